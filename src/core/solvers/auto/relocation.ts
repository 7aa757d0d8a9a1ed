// Where many demands end at a few roots, such as a head office, and the rest of the design stands still, the cheapest
// way to serve them is a facility location problem. A facility is a site linked to the roots, and the clients are the
// demands' other ends.
import type { WorkingDesign } from '../local-search/working-design';
import { FacilitySearch, type FacilityProblem } from './facility-location';
import type { Random } from './random';
import { TUNING } from './tuning';

/** A relocation does not pause, so it must be brief. */
const MOST_WORK = 12e6;
/** What the moves of one pass take, beside reading the table. */
const WORK_PER_CLIENT = 100;
const WORK_PER_PRICE = 3;

/** The share of the demands that join a root to a client. */
export function shareOfRootDemands(design: WorkingDesign): number {
  const { origin, destination } = design.problem;
  const count = origin.filter((from, demand) => rootOf(design, from, destination[demand]) !== undefined).length;
  return count / origin.length;
}

function rootOf(design: WorkingDesign, a: number, b: number): number | undefined {
  const { rootRatio } = TUNING.relocation;
  if (design.demandsAt(a) >= rootRatio * design.demandsAt(b)) return a;
  return design.demandsAt(b) >= rootRatio * design.demandsAt(a) ? b : undefined;
}

/** Takes out all that only some roots' demands need, and serves those anew. Some demand must have a root. */
export function relocateFacilities(design: WorkingDesign, random: Random): void {
  const { roots, centre } = drawRoots(design, random);
  const quotasByClient = quotasOfClients(design, roots, centre);
  const clients = [...quotasByClient.keys()];
  const inUse = new Set([...roots, ...nearestFew(design, centre, design.chosenNeighbours(roots[0]))]);
  const facilities = [...inUse, ...otherFacilities(design, roots[0], centre, inUse)];
  const penalty = design.price + 1;

  const quotas = [...quotasByClient.values()].flat();
  for (const quota of quotas) design.kernel.setWeight(quota, 0);
  design.removeSpares();
  for (const quota of quotas) design.kernel.setWeight(quota, 1);

  const demands = [...quotasByClient.values()].map((own) => own.map((quota) => design.demandOfQuota[quota]));
  const problem = facilityProblem(design, { roots, facilities, clients, demands }, penalty);
  const search = new FacilitySearch(problem);
  const entries = facilities.length * clients.length;
  search.search(
    [...facilities.keys()].slice(0, inUse.size),
    Math.min(MOST_WORK, TUNING.relocation.passes * (entries + WORK_PER_CLIENT * clients.length)),
    random,
  );
  design.kernel.spend(search.work / 2 + WORK_PER_PRICE * entries);
  demands.forEach((own, client) => {
    for (const facility of search.facilitiesOf(client)) {
      for (const demand of own) design.offerRoute(demand, facilities[facility]);
    }
  });
}

/** One root, with or without the others of its clients, and one of those clients. */
function drawRoots(design: WorkingDesign, random: Random): { roots: number[]; centre: number } {
  const { origin, destination } = design.problem;
  for (;;) {
    const demand = random.below(origin.length);
    const root = rootOf(design, origin[demand], destination[demand]);
    if (root === undefined) continue;
    const roots = new Set([root]);
    const clients = design.partnersOf(root);
    for (
      let draws = random.chance(TUNING.relocation.loneRootChance)
        ? 0
        : 1 + random.rank(4 * TUNING.relocation.mostRoots);
      draws > 0;
      draws--
    ) {
      const client = random.pick(clients);
      const partner = random.pick(design.partnersOf(client));
      if (rootOf(design, client, partner) === partner && roots.size < TUNING.relocation.mostRoots) roots.add(partner);
    }
    return { roots: [...roots], centre: origin[demand] + destination[demand] - root };
  }
}

/** The quotas that join each client to the roots. Of too many clients, it takes those nearest to the centre. */
function quotasOfClients(design: WorkingDesign, roots: readonly number[], centre: number): Map<number, number[]> {
  const { origin, destination } = design.problem;
  const quotas = new Map<number, number[]>();
  design.demandOfQuota.forEach((demand, quota) => {
    const [from, to] = [origin[demand], destination[demand]];
    if (roots.includes(from) === roots.includes(to)) return;
    const client = roots.includes(from) ? to : from;
    quotas.set(client, [...(quotas.get(client) ?? []), quota]);
  });
  design.kernel.spend(4 * design.demandOfQuota.length);
  const kept = new Set(nearestFew(design, centre, [...quotas.keys()]));
  return new Map([...quotas].filter(([client]) => kept.has(client)));
}

function otherFacilities(design: WorkingDesign, root: number, centre: number, inUse: Set<number>): number[] {
  const { siteCount, price, transit } = design.problem;
  const sites = [...transit.keys()].filter(
    (site) => transit[site] === 1 && !inUse.has(site) && price[root * siteCount + site] <= design.price,
  );
  return nearestFew(design, centre, sites);
}

function nearestFew({ problem: { siteCount, price } }: WorkingDesign, centre: number, sites: number[]): number[] {
  if (sites.length <= TUNING.relocation.largestSide) return sites;
  const row = price.subarray(centre * siteCount);
  return sites.sort((a, b) => (row[a] === row[b] ? 0 : row[a] - row[b])).slice(0, TUNING.relocation.largestSide);
}

interface Parties {
  readonly roots: readonly number[];
  readonly facilities: readonly number[];
  readonly clients: readonly number[];
  /** Each client's demands to the roots. */
  readonly demands: readonly number[][];
}

/** What is built costs nothing more. Ports are left to the repair that follows. */
function facilityProblem(design: WorkingDesign, parties: Parties, penalty: number): FacilityProblem {
  const { roots, facilities, clients, demands } = parties;
  const { kernel, problem } = design;
  const { siteCount, price, transit, routesNeeded, hubPrice } = problem;
  const priceToAdd = (a: number, b: number): number =>
    a === b || kernel.isBuilt(a, b) ? 0 : Math.min(penalty, price[a * siteCount + b]);
  const isNewHub = (site: number): boolean =>
    kernel.canBuild(site, site) === 1 && !(roots.length === 1 && site === roots[0]);

  const servicePrice = new Float64Array(facilities.length * clients.length);
  facilities.forEach((site, facility) => {
    const needsCheck = problem.length !== null || transit[site] === 0;
    for (let client = 0; client < clients.length; client++) {
      const isAllowed = !needsCheck || demands[client].every((demand) => allowsRoute(design, demand, site));
      servicePrice[facility * clients.length + client] = isAllowed ? priceToAdd(site, clients[client]) : penalty;
    }
  });
  return {
    openingPrice: Float64Array.from(facilities, (site) =>
      roots.reduce((sum, root) => sum + priceToAdd(root, site), isNewHub(site) ? hubPrice[site] : 0),
    ),
    needed: Uint8Array.from(demands, (own) => Math.max(...own.map((demand) => routesNeeded[demand]))),
    servicePrice,
    penalty,
    isLimited: Uint8Array.from(facilities, (site) => Number(isNewHub(site))),
    limit: problem.maxHubs - kernel.hubCount.value,
  };
}

/** A site at either end stands for the direct link. A demand with backups is held to their limit only. */
function allowsRoute({ problem }: WorkingDesign, demand: number, via: number): boolean {
  const { siteCount, transit, length, routesNeeded, longestRoute, longestMainRoute } = problem;
  const [from, to] = [problem.origin[demand], problem.destination[demand]];
  if (transit[via] === 0 && via !== from && via !== to) return false;
  const longest = Math.min(longestRoute[demand], routesNeeded[demand] === 1 ? longestMainRoute[demand] : Infinity);
  return !length || length[from * siteCount + via] + length[to * siteCount + via] <= longest;
}
