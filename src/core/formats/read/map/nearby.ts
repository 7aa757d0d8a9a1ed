import { DISTANCES } from '../../../network/distance';
import type { Point } from '../../../network/network';

const KILOMETRES_PER_DEGREE = 111;

/** Kilometres between degrees, or else the straight distance in the points' own unit. */
export function distanceBetween(a: Point, b: Point, inDegrees: boolean): number {
  return DISTANCES[inDegrees ? 'great-circle' : 'euclidean'](a, b);
}

export function lengthOf(path: readonly Point[], inDegrees: boolean): number {
  let length = 0;
  for (let at = 1; at < path.length; at++) length += distanceBetween(path[at - 1], path[at], inDegrees);
  return length;
}

/** Finds the items within a distance of a point, the nearest first. */
export function nearbyFinder<Item extends { readonly location?: Point }>(
  items: readonly Item[],
  inDegrees: boolean,
): (point: Point, reach: number) => { item: Item; distance: number }[] {
  const sorted = items
    .flatMap((item) => (item.location ? { item, location: item.location } : []))
    .sort((a, b) => a.location.y - b.location.y);
  return (point, reach) => {
    const band = inDegrees ? reach / KILOMETRES_PER_DEGREE : reach;
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (sorted[middle].location.y < point.y - band) low = middle + 1;
      else high = middle;
    }
    const found = [];
    for (let at = low; at < sorted.length && sorted[at].location.y <= point.y + band; at++) {
      const distance = distanceBetween(point, sorted[at].location, inDegrees);
      if (distance <= reach) found.push({ item: sorted[at].item, distance });
    }
    return found.sort((a, b) => a.distance - b.distance);
  };
}
