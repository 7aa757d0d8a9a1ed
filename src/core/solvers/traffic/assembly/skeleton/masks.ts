// Sets of risks as rows of bits, which the skeleton intersects many times in each move.
import { allocate } from '../../../assembly/memory';
import { List } from '../list';
import { firstLinkRisk } from '../problem';

export type Mask = usize;

/** A link's own failure has no bit: different routes of one demand that share no hub share no link. */
export const maskBytes = usize((firstLinkRisk + 127) >> 7) << 4;

export function createMask(): Mask {
  return allocate(maskBytes);
}

/** @inline */
export function addBit(mask: Mask, risk: i32): void {
  store<u8>(mask + (risk >> 3), i32(load<u8>(mask + (risk >> 3))) | (1 << (risk & 7)));
}

/** @inline */
export function hasBit(mask: Mask, risk: i32): bool {
  return (i32(load<u8>(mask + (risk >> 3))) & (1 << (risk & 7))) != 0;
}

export function setMask(mask: Mask, risks: List<i32>): void {
  for (let offset: usize = 0; offset < maskBytes; offset += 16) v128.store(mask + offset, i64x2.splat(0));
  for (let place = 0; place < risks.length; place++) if (risks.at(place) < firstLinkRisk) addBit(mask, risks.at(place));
}

/** @inline */
export function copyMask(to: Mask, from: Mask): void {
  for (let offset: usize = 0; offset < maskBytes; offset += 16) v128.store(to + offset, v128.load(from + offset));
}

/** @inline */
export function countBits(mask: Mask): i32 {
  let count: i64 = 0;
  for (let offset: usize = 0; offset < maskBytes; offset += 8) count += popcnt(load<i64>(mask + offset));
  return i32(count);
}
