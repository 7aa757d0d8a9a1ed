// A working design, and the local searches that improve it, in AssemblyScript. `../kernel.ts` describes the exports.
import { array, unallocated } from '../../assembly/memory';
import { allocateAnnealing } from './annealing';
import { closeExcessHubs, freePorts } from './ejection';
import { allocateFocus } from './focus';
import { allocateJournal, clearJournal } from './journal';
import { allocateLinks, degree, hubCount, listChosen } from './links';
import { allocateNearest } from './nearest';
import { indexDemands, maxHubs, NONE, ports, price, siteCount, spend, work } from './network';
import { allocateRepair } from './repair';
import { allocateRoutes, fixLink, isSpare, totalPrice } from './routes';
import { allocateTabu, tick } from './tabu';
import { allocateUnmet } from './unmet';
import { allocateWeighting } from './weighting';

export { anneal } from './annealing';
export { setPenalty } from './ejection';
export { addToFocus, clearFocus, focusCount, typicalPrice } from './focus';
export { canBuild, chosenDegree, chosenNeighbour, hubCount, isBuilt, listChosen } from './links';
export { nearestCount, nearestSite } from './nearest';
export { addQuota, allocateNetwork, firstPlace, length, partner, ports, price } from './network';
export { setRequirements, spend, transit } from './network';
export { fraction, seedRandom } from './random';
export { priceLimit, repairMany } from './repair';
export { fixLink, flipAlone, isSpare, listRoutes, setWeight, shortfall, vias } from './routes';
export { unmet, unmetCount } from './unmet';
export { endWeighting, keepAsBest, searchByWeights } from './weighting';

/** Room to list every link and hub. Only what is written takes up memory. */
export let keys = unallocated<i32>();

/** Call it once the network is written. */
export function allocateDesign(): void {
  indexDemands();
  allocateUnmet();
  allocateLinks();
  allocateRoutes();
  allocateJournal();
  allocateTabu();
  allocateRepair();
  allocateNearest();
  allocateFocus();
  allocateAnnealing();
  allocateWeighting();
  keys = array<i32>((siteCount * (siteCount + 1)) >> 1);
}

/** Fixes the links that cost nothing and take no port that could be missed. Lists them in `keys`, and counts them. */
export function fixFreeLinks(): i32 {
  let count = 0;
  for (let a = 0; a < siteCount; a++) {
    if (ports[a] < siteCount - 1) continue;
    for (let b = a + 1; b < siteCount; b++) {
      if (price[a * siteCount + b] != 0 || ports[b] < siteCount - 1) continue;
      fixLink(a, b);
      keys[count++] = a * siteCount + b;
    }
  }
  return count;
}

/** Brings the design within its ports and the hub limit, sparing this site's hub and links where it can. */
export function ejectExcess(favoured: i32): void {
  tick();
  clearJournal();
  closeExcessHubs(favoured);
  for (let site = 0; site < siteCount; site++) {
    clearJournal();
    freePorts(site, favoured, NONE);
  }
  spend(siteCount);
}

/** Like `listChosen`, for those that no demand depends on. */
export function listSpare(spare: StaticArray<i32>): i32 {
  let count = 0;
  const chosen = listChosen(spare);
  for (let place = 0; place < chosen; place++) if (isSpare(spare[place])) spare[count++] = spare[place];
  spend(2 * (chosen + siteCount));
  return count;
}

export function hasExcess(): bool {
  spend(siteCount >> 2);
  for (let site = 0; site < siteCount; site++) if (degree[site] > ports[site]) return true;
  return hubCount > maxHubs;
}

export function workDone(): f64 {
  return f64(work);
}

export function pricePaid(): f64 {
  return f64(totalPrice);
}
