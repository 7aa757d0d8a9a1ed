/** What to keep, resize, cancel and order, link by link. */
import { sumDecimals } from '../../network/decimals';
import type { Pair } from '../../network/network';
import { byPair, keyOf } from '../../network/pairs';
import { isSameKind, priceOfItems, type Holding, type Item } from './holdings';

export const ACTIONS = ['order', 'resize', 'cancel', 'keep'] as const;
/** A link is resized where it stays and any of its circuits change, be it for others of the same size. */
export type Action = (typeof ACTIONS)[number];

export interface LinkOrder extends Pair, Pick<Holding, 'ends' | 'through'> {
  readonly action: Action;
  readonly kept: readonly Item[];
  readonly ordered: readonly Item[];
  readonly cancelled: readonly Item[];
  /** Absent where the link has no size, or is not there. */
  readonly capacityBefore?: number;
  readonly capacity?: number;
  /** Per period. */
  readonly priceBefore: number;
  readonly price: number;
  /** The charges for what is ordered, and the exit fees of what is cancelled. */
  readonly oneOff: number;
}

/** What can become of a circuit. */
export type Part = 'kept' | 'ordered' | 'cancelled';

export type Orders = Readonly<Record<Action, readonly LinkOrder[]>>;

const inOrder = new Intl.Collator('en', { numeric: true }).compare;

/** Each list is in the order of the links' names. */
export function ordersBetween(before: readonly Holding[], after: readonly Holding[]): Orders {
  const [old, current] = [byPair(before), byPair(after)];
  const all = [...new Map([...old, ...current]).values()]
    .map((link) => orderFor(link, old.get(keyOf(link)), current.get(keyOf(link))))
    .sort((one, other) => inOrder(one.ends[0], other.ends[0]) || inOrder(one.ends[1], other.ends[1]));
  const under = (action: Action): LinkOrder[] => all.filter((order) => order.action === action);
  return { order: under('order'), resize: under('resize'), cancel: under('cancel'), keep: under('keep') };
}

function orderFor({ source, target, ends, through }: Holding, before?: Holding, after?: Holding): LinkOrder {
  const left = (before?.items ?? []).map((item) => ({ ...item }));
  const [kept, ordered]: Item[][] = [[], []];
  const passed = before?.source === source ? before.through : before?.through.toReversed();
  const isSamePath = JSON.stringify(passed) === JSON.stringify(through);
  for (const item of after?.items ?? []) {
    let wanted = item.count;
    const likeness = (old: Item): number => 2 * Number(old.price === item.price) + Number(old.exitFee === item.exitFee);
    for (const old of left.toSorted((one, other) => likeness(other) - likeness(one))) {
      if (!canStandFor(old, item, isSamePath)) continue;
      const count = Math.min(wanted, old.count);
      [wanted, old.count] = [wanted - count, old.count - count];
    }
    if (wanted < item.count) kept.push({ ...item, count: item.count - wanted });
    if (wanted > 0) ordered.push({ ...item, count: wanted });
  }
  const cancelled = left.filter(({ count }) => count > 0);
  const isUnchanged = ordered.length + cancelled.length === 0;
  return {
    source,
    target,
    ends,
    through,
    action: !before ? 'order' : !after ? 'cancel' : isUnchanged ? 'keep' : 'resize',
    kept,
    ordered,
    cancelled,
    capacityBefore: before?.capacity,
    capacity: after?.capacity,
    priceBefore: priceOfItems(before?.items ?? []),
    price: priceOfItems(after?.items ?? []),
    oneOff: sumDecimals([
      ...ordered.map(({ count, oneOff }) => count * oneOff),
      ...cancelled.map(({ count, exitFee }) => count * exitFee),
    ]),
  };
}

function canStandFor(old: Item, wanted: Item, isSamePath: boolean): boolean {
  // The path of a circuit in place is not known, and one that the design orders afresh is a new contract.
  if (old.isInPlace) return wanted.isInPlace && isSameKind(old, wanted);
  if (old.capacity === undefined && wanted.capacity === undefined) return isSamePath;
  return isSameKind(old, wanted) && (isSamePath || wanted.isInPlace);
}

/** Every link that changes. */
export function changesIn(orders: Orders): LinkOrder[] {
  return [...orders.order, ...orders.resize, ...orders.cancel];
}

export function oneOffOf(orders: Orders): number {
  return sumDecimals(changesIn(orders).map(({ oneOff }) => oneOff));
}

/** How many circuits, or links without a size, are kept, ordered or cancelled in all. */
export function countOf(orders: Orders, part: Part): number {
  const counts = ACTIONS.flatMap((action) => orders[action]).flatMap((order) => {
    const isSized = (part === 'cancelled' ? order.capacityBefore : order.capacity) !== undefined;
    return order[part].map(({ count, capacity }) => (isSized && capacity === undefined ? 0 : count));
  });
  return sumDecimals(counts);
}
