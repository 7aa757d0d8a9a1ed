/**
 * A design set aside. A link's key is `a * siteCount + b` with a < b, and a hub's is that of a link from its site to
 * itself. These are the keys of all that it has chosen, in ascending order; fixed links are left out.
 */
export interface Snapshot {
  readonly keys: Int32Array;
  readonly price: number;
  /** How many routes its demands lack. */
  readonly shortfall: number;
  /** Some of the demands that lack one. */
  readonly unmet: readonly number[];
}

type Rated = Pick<Snapshot, 'price' | 'shortfall'>;

/** Negative where the first is the better design: it lacks fewer routes, or as many and is cheaper. */
export function compare(one: Rated, other: Rated): number {
  return one.shortfall - other.shortfall || one.price - other.price;
}

export function isBetter(one: Rated, other: Rated): boolean {
  return compare(one, other) < 0;
}

/** The keys that `one` has and `other` lacks. Both are in ascending order. */
export function onlyIn(one: Int32Array, other: Int32Array): number[] {
  const only: number[] = [];
  let place = 0;
  for (let own = 0; own < one.length; own++) {
    const key = one[own];
    while (place < other.length && other[place] < key) place++;
    if (place === other.length || other[place] !== key) only.push(key);
  }
  return only;
}

export function differingKeys(one: Int32Array, other: Int32Array): number[] {
  return onlyIn(one, other).concat(onlyIn(other, one));
}
