import { below, fraction } from '../../local-search/assembly/random';
import { List } from './list';

export { below, fraction, seedRandom } from '../../local-search/assembly/random';

/** @inline */
export function chance(probability: f64): bool {
  return fraction() < probability;
}

/** @inline */
export function anyOf<T>(items: List<T>): T {
  return items.at(below(items.length));
}

/** From 1 to `most`, with each order of magnitude as likely as the next. */
export function fewUpTo(most: f64): i32 {
  return i32(Math.pow(most + 1, fraction()));
}

export function shuffle<T>(items: List<T>): void {
  for (let place = items.length - 1; place > 0; place--) items.swap(place, below(place + 1));
}
