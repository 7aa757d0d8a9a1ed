/** Whether a network can be solved, as far as that can be told without a search. `ways-out.ts` has the remedies. */
import { InputError } from '../input-error';
import { memoize } from '../memoize';
import { counted, formatCost, formatNumber, listed, roundedUp } from '../wording';
import { tooLargeDemands } from './bottlenecks';
import { candidatesOf } from './candidates';
import { cheapestIsShortest, lengthUnit } from './lengths';
import type { Network } from './network';
import { PortCounts } from './port-counts';
import { hasRequirements, isRequired, required, type Violation } from './requirements';
import { allowsTransit, demandsToServe, describeHops, routeRulesOf, unroutableDemands } from './routes';
import { pairName, siteIndex } from './sites';
import { choosesPaths } from './traffic';

/** What stops every solver: no demands, or demands without a route that the network does not skip. */
export function basicObstacle(network: Network): Violation | undefined {
  if (network.demands.length === 0) return { rule: 'no-demands', sites: [], message: 'The network has no demands.' };
  return network.settings.skipUnroutable ? undefined : unroutableObstacle(network);
}

/** The demands without a route, whether or not the network skips them. */
export function unroutableObstacle(network: Network): Violation | undefined {
  const unroutable = unroutableDemands(network);
  if (unroutable.length === 0) return undefined;
  const examples = listed(unroutable.map((demand) => pairName(network, demand)));
  const have = unroutable.length === 1 ? 'has' : 'have';
  const isUnlocated =
    network.sites.every((site) => !site.location) && candidatesOf(network).count === candidatesOf(network).unpriced;
  const cause = isUnlocated ? ' The sites have no usable coordinates, and no link with a cost is listed.' : '';
  return {
    rule: 'no-route',
    sites: [...new Set(unroutable.flatMap(({ source, target }) => [source, target]))],
    message: `${counted(unroutable.length, 'demand')} of ${formatNumber(network.demands.length)} ${have} no route of ${describeHops(Math.max(2, routeRulesOf(network).mostLinks(unroutable[0])))}: ${examples}.${cause}`,
  };
}

/** Refuses what no solver could take. A network without demands is solved, by building nothing. */
export function checkRoutable(network: Network): void {
  const obstacle = basicObstacle(network);
  if (obstacle?.rule === 'no-route') throw new InputError(obstacle.message);
}

/** Every reason, proved without a search, why the network has no design. An empty list proves nothing. */
export const diagnose = memoize((network: Network): readonly Violation[] => {
  const basic = basicObstacle(network);
  if (basic) return [basic];
  if (!hasRequirements(network)) return [];
  const direct = [...unbuildableLinks(network), ...tooFewRoutes(network)];
  // The counts below take it that every demand can have its routes.
  return direct.length > 0 ? direct : [...tooFewHubs(network), ...tooFewPorts(network), ...tooLargeDemands(network)];
});

function* unbuildableLinks(network: Network): Generator<Violation> {
  const candidates = candidatesOf(network);
  for (const link of candidates.mustBuild) {
    if (candidates.isUsable(siteIndex(network, link.source), siteIndex(network, link.target))) continue;
    const message = `${pairName(network, link)} must be built, but it has no price or is longer than links may be.`;
    yield { rule: 'must-build', sites: [link.source, link.target], message };
  }
}

/** A design that chooses its paths may find a dearer one that is shorter, so the cheapest paths' lengths prove nothing. */
function knowsLeastLengths(network: Network): boolean {
  return !choosesPaths(network) || cheapestIsShortest(network);
}

function* tooFewRoutes(network: Network): Generator<Violation> {
  if (network.settings.skipUnroutable) return;
  const rules = routeRulesOf(network);
  const length = (value: number): string => formatCost(value, lengthUnit(network));
  for (const demand of network.demands) {
    const wanted = rules.routesWanted(demand);
    if (rules.countAllowed(demand, wanted) === wanted) continue;
    const [name, sites] = [pairName(network, demand), [demand.source, demand.target]];
    const possible = rules.countPossible(demand, wanted);
    if (possible < wanted && rules.mostLinks(demand) === 1 && rules.countPossible(demand, wanted, 2) === wanted) {
      const message = `${name} needs ${counted(wanted, 'route')}, but has ${possible === 0 ? 'none' : 'only one'} of a single link.`;
      yield { rule: 'max-hops', sites, message, wouldDo: 2 };
      continue;
    }
    if (possible < wanted) {
      const message = `${name} needs ${wanted} routes, but the candidate links give it only ${possible}.`;
      yield { rule: 'min-routes', sites, message, wouldDo: possible };
      continue;
    }
    if (!knowsLeastLengths(network)) continue;
    const wouldDo = roundedUp(rules.shortestLengths(demand, wanted)[wanted - 1]);
    const limit = length(required(network, 'maxRouteLength', demand));
    const message = `${name} needs ${counted(wanted, 'route')} within ${limit}, which takes a limit of ${length(wouldDo)}.`;
    yield { rule: 'max-route-length', sites, message, wouldDo };
  }
}

/** All but one of a demand's routes have a hub of their own. So has a hub's own demand, beside that hub. */
function* tooFewHubs(network: Network): Generator<Violation> {
  const maxHubs = required(network, 'maxHubs');
  if (maxHubs >= 3) return;
  const [rules, candidates] = [routeRulesOf(network), candidatesOf(network)];
  const hubsAtOwnDemands = new Int32Array(network.sites.length);
  let worst = { hubs: 0, demand: network.demands[0] };
  for (const demand of demandsToServe(network)) {
    const [from, to] = [siteIndex(network, demand.source), siteIndex(network, demand.target)];
    const longest = knowsLeastLengths(network) ? rules.longestRoute(demand) : Infinity;
    const hasDirect =
      candidates.isUsable(from, to) && (longest === Infinity || candidates.lengths(from)[to] <= longest);
    const hubs = rules.routesNeeded(demand) - Number(hasDirect);
    if (hubs > worst.hubs) worst = { hubs, demand };
    for (const end of [from, to]) hubsAtOwnDemands[end] = Math.max(hubsAtOwnDemands[end], hubs);
  }
  const besideAnyHub = Math.min(...hubsAtOwnDemands.filter((_, site) => allowsTransit(network.sites[site])));
  const wouldDo = worst.hubs === 0 ? 0 : Math.max(worst.hubs, besideAnyHub + 1);
  if (wouldDo <= maxHubs) return;
  const why =
    worst.hubs === wouldDo
      ? `${pairName(network, worst.demand)} needs ${counted(wouldDo, 'hub')}`
      : `A hub's own demands need other hubs, so the routes take at least ${wouldDo} hubs`;
  const sites = worst.hubs === wouldDo ? [worst.demand.source, worst.demand.target] : [];
  yield { rule: 'max-hubs', sites, message: `${why}, but the limit is ${maxHubs}.`, wouldDo };
}

function* tooFewPorts(network: Network): Generator<Violation> {
  if (!isRequired(network, 'maxPorts')) return;
  const counts = new PortCounts(network);
  const { existing, mustBuild } = candidatesOf(network);
  const fixedLinks = new Int32Array(network.sites.length);
  for (const { source, target } of [...existing, ...mustBuild])
    for (const end of [source, target]) fixedLinks[siteIndex(network, end)]++;

  for (const [index, site] of network.sites.entries()) {
    const ports = required(network, 'maxPorts', site);
    const fits = (raisedTo: number, maxHubs?: number): boolean => {
      const least = Math.max(fixedLinks[index], counts.leastLinks(index, raisedTo, maxHubs));
      return least < Infinity && least <= Math.max(ports, raisedTo);
    };
    if (fits(0)) continue;
    const [has, routes] = [`has ${counted(ports, 'port')}`, counted(counts.routesEnded[index], 'route')];
    if (!fits(network.sites.length)) {
      const message = `${site.name} ends ${routes}, more than its links can reach through the hubs allowed.`;
      yield {
        rule: 'max-hubs',
        sites: [site.id],
        message,
        wouldDo: lowest((hubs) => fits(network.sites.length, hubs), network.sites.length),
      };
      continue;
    }
    const wouldDo = lowest(fits, network.sites.length);
    let message = `${site.name} ends ${routes}, more than the ports at it and at its neighbours can carry`;
    message += `${fits(0, Infinity) ? ' within the hub limit' : ''}. That takes at least ${wouldDo} ports at each.`;
    if (counts.mostForOneDemand[index] > ports)
      message = `${site.name} needs ${counts.mostForOneDemand[index]} routes but ${has}.`;
    if (fixedLinks[index] > ports)
      message = `${site.name} has ${fixedLinks[index]} existing and must-build links but ${has}.`;
    yield { rule: 'max-ports', sites: [site.id], message, wouldDo };
  }
}

/** The lowest whole number up to `most` that is enough, by bisection. */
function lowest(isEnough: (value: number) => boolean, most: number): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isEnough(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
