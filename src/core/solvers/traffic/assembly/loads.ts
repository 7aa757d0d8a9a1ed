// Peak loads. Under shared spare capacity each part keeps, for every failure, how much that changes its load.
import { addressOf, array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { exists, list } from './list';
import { Part, riskCount } from './parts';
import { reprice } from './score';

/** Risks from this one on share a few columns, and free no capacity. That overstates peaks, in very large designs only. */
export declare const ownColumns: i32;
const SHARED_COLUMNS = 256;

/** Moves are numbered, so that a mark from an earlier one needs no clearing. */
export let move = 1;
/** The parts whose load or use this move has changed. */
export const touched = list<Part>();
const unsettled = list<Part>();

export function nextMove(): void {
  move++;
  touched.clear();
}

/** @inline */
export function touch(part: Part): void {
  if (part.isUnsettled) return;
  part.isUnsettled = true;
  unsettled.push(part);
  if (part.touchedIn == move) return;
  part.touchedIn = move;
  part.riseBeforeMove = part.rise;
  touched.push(part);
  if (part.tracksFailures && !exists(part.changes)) part.changes = array<f64>(ownColumns + SHARED_COLUMNS + 8);
}

/** @inline */
export function columnOf(risk: i32): i32 {
  return risk < ownColumns ? risk : ownColumns + (risk & (SHARED_COLUMNS - 1));
}

/** @inline */
export function freesCapacity(risk: i32): bool {
  return risk < ownColumns;
}

/**
 * For a part that has been touched.
 * @inline
 */
export function changeUnderFailure(part: Part, risk: i32, load: f64): void {
  const column = columnOf(risk);
  const before = part.changes[column];
  part.changes[column] = before + load;
  if (load > 0) {
    if (before + load > part.rise) part.rise = before + load;
  } else if (before == part.rise && before > 0) part.isRiseStale = true;
}

/** Works out the peak and the price of every part that has changed. */
export function settle(): void {
  spend(12 * unsettled.length);
  while (unsettled.length > 0) {
    const part = unsettled.pop();
    if (part.isRiseStale) part.rise = greatestChange(part);
    part.isUnsettled = part.isRiseStale = false;
    part.peak = part.normalLoad + part.rise;
    reprice(part);
  }
}

function greatestChange(part: Part): f64 {
  if (part.users == 0) return 0;
  const columns = min(riskCount, ownColumns) + (riskCount > ownColumns ? SHARED_COLUMNS : 0);
  let one = f64x2.splat(0);
  let other = one;
  const end = addressOf(part.changes) + (usize(columns) << 3);
  for (let address = addressOf(part.changes); address < end; address += 64) {
    one = f64x2.pmax(one, f64x2.pmax(v128.load(address), v128.load(address, 16)));
    other = f64x2.pmax(other, f64x2.pmax(v128.load(address, 32), v128.load(address, 48)));
  }
  spend(columns >> 2);
  one = f64x2.pmax(one, other);
  return max(f64x2.extract_lane(one, 0), f64x2.extract_lane(one, 1));
}
