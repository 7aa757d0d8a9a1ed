import type { WorkingDesign } from '../local-search/working-design';
import type { Random } from './random';
import { TUNING } from './tuning';

const WORK_PER_SITE_SORTED = 25;

/** Up to `count` sites from `centre` outwards, by link price. On a sparse network they go on beyond its own links. */
export function sitesAround(design: WorkingDesign, centre: number, count: number): number[] {
  const nearest = design.nearestTo(centre);
  const region = new Set([centre, ...(count <= nearest.length + 1 ? nearest : allByPrice(design, centre))]);
  for (const site of region) {
    if (region.size >= count) break;
    for (const other of design.nearestTo(site)) region.add(other);
  }
  return [...region].slice(0, count);
}

/** From a handful of sites to half of the network, more often few than many. */
export function regionSize({ problem }: WorkingDesign, random: Random): number {
  const { fewestSites, widestShare, skew } = TUNING.kicks.region;
  const size = fewestSites * ((widestShare * problem.siteCount) / fewestSites) ** (random.fraction() ** skew);
  return Math.min(Math.ceil(size), problem.siteCount >> 1);
}

/** The few other sites that could take over a hub's links at the lowest price, the best first. */
export function medianSites(design: WorkingDesign, hub: number, random: Random): number[] {
  const { siteCount, price, transit } = design.problem;
  const { mostNeighbours, kept, outOfReach } = TUNING.kicks.medians;
  const all = design.chosenNeighbours(hub);
  const neighbours = all.length <= mostNeighbours ? all : all.filter(() => random.chance(mostNeighbours / all.length));
  const total = new Float64Array(siteCount);
  for (const neighbour of neighbours) {
    const row = neighbour * siteCount;
    const worst = outOfReach * price[row + hub];
    for (let site = 0; site < siteCount; site++) total[site] += Math.min(worst, price[row + site]);
  }
  design.kernel.spend(siteCount * (2 + neighbours.length / 2));
  const best: number[] = [];
  for (let site = 0; site < siteCount; site++) {
    const isOutdone = best.length === kept && total[site] >= total[best[kept - 1]];
    if (site === hub || transit[site] === 0 || isOutdone) continue;
    best.splice(best.findLastIndex((other) => total[other] <= total[site]) + 1, 0, site);
    best.length = Math.min(best.length, kept);
  }
  return best;
}

function allByPrice({ problem: { siteCount, price }, kernel }: WorkingDesign, site: number): number[] {
  const row = price.subarray(site * siteCount, (site + 1) * siteCount);
  const reachable: number[] = [];
  for (let other = 0; other < siteCount; other++) if (row[other] < Infinity) reachable.push(other);
  kernel.spend(siteCount + WORK_PER_SITE_SORTED * reachable.length);
  return reachable.sort((a, b) => row[a] - row[b]);
}
