import type { Plan } from './plan';

/** A plan in the kernel's form, with the kernel's word on it. */
export interface Snapshot {
  readonly numbers: Int32Array;
  /** Without the problem's `fixedCost`. */
  readonly cost: number;
  /** 0 if it meets every rule. */
  readonly violation: number;
  /** Of the search of the skeleton that it came from, if any. */
  readonly firstWeight?: number;
}

export type Standing = Pick<Snapshot, 'cost' | 'violation'>;

const NONE = -1;
/** Costs that differ by a smaller share than this differ by rounding. */
const TIE = 2e-9;

export function isBetter(one: Standing, other?: Standing): boolean {
  if (!other || one.violation !== other.violation) return !other || one.violation < other.violation;
  return one.cost < other.cost - TIE * Math.abs(other.cost);
}

/** Best first. */
export function byStanding(one: Standing, other: Standing): number {
  return one.violation - other.violation || one.cost - other.cost;
}

/** The count of links; each link's ends, count of spans and spans; each demand's count of routes and two middles for each. */
export function encode({ links, routes }: Plan): Int32Array {
  return Int32Array.from([
    links.length,
    ...links.flatMap(({ a, b, spans }) => [a, b, spans.length, ...spans]),
    ...routes.flatMap((own) => [own.length, ...own.flatMap(([first = NONE, second = NONE]) => [first, second])]),
  ]);
}

export function decode(numbers: Int32Array): Plan {
  let cursor = 0;
  const next = (): number => numbers[cursor++];
  const several = <Item>(read: () => Item): Item[] => Array.from({ length: next() }, read);
  const links = several(() => ({ a: next(), b: next(), spans: several(next) }));
  const routes: number[][][] = [];
  while (cursor < numbers.length) routes.push(several(() => [next(), next()].filter((site) => site !== NONE)));
  return { links, routes };
}
