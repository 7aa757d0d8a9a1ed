import { DisjointSets } from '../disjoint-sets';
import type { Problem } from '../problem';
import type { Work } from './relaxation';

/**
 * A weak bound that needs no memory to speak of. Sites that demands chain together must be joined by a tree, in which
 * every site but the root has a link of its own, no cheaper than that site's cheapest.
 */
export function* forestBound(problem: Pick<Problem, 'siteCount' | 'price' | 'origin' | 'destination'>): Work<number> {
  const { siteCount, origin, destination } = problem;
  const groups = new DisjointSets(siteCount);
  const hasDemand = new Uint8Array(siteCount);
  origin.forEach((from, demand) => {
    groups.join(from, destination[demand]);
    hasDemand[from] = hasDemand[destination[demand]] = 1;
  });

  const ends: { site: number; cheapest: number }[] = [];
  for (let site = 0; site < siteCount; site++) {
    if (hasDemand[site]) ends.push({ site, cheapest: cheapestLinkAt(problem, site) });
    yield Math.ceil(siteCount / 8);
  }

  const rooted = new Set<number>();
  let bound = 0;
  for (const { site, cheapest } of ends.sort((one, other) => one.cheapest - other.cheapest)) {
    if (rooted.has(groups.find(site))) bound += cheapest;
    else rooted.add(groups.find(site));
  }
  return bound;
}

function cheapestLinkAt({ siteCount, price }: Pick<Problem, 'siteCount' | 'price'>, site: number): number {
  let cheapest = Infinity;
  for (let other = 0; other < siteCount; other++) {
    if (other !== site && price[site * siteCount + other] < cheapest) cheapest = price[site * siteCount + other];
  }
  return cheapest;
}
