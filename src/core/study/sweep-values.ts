/** The values of a requirement that are worth trying on a network. */
import { builtLinks } from '../design/built-links';
import { hubsOf, type Design } from '../design/design';
import { portsUsed } from '../design/evaluation';
import { demandOf } from '../design/loads';
import { peakLoads, peakTransits, type PeakLoad } from '../design/peak-loads';
import { isInRange, REQUIREMENTS, type RequirementKey } from '../network/attributes';
import { candidatesOf } from '../network/candidates';
import { sumDecimals } from '../network/decimals';
import type { Demand, Network } from '../network/network';
import { required } from '../network/requirements';
import { routeRulesOf } from '../network/routes';
import { loadOf, totalTraffic, trafficOf } from '../network/traffic';
import { roundedUp } from '../wording';
import { greatest, quantile } from './statistics';
import { ascending, checkSweepValues, type SweepValue } from './sweep';

const STEPS = 6;

/** Measuring a demand takes a pass over the sites. Past this much work, a sample of the demands stands for all. */
const MOST_WORK = 2e6;

const PROPOSERS: Record<RequirementKey, (network: Network, design?: Design) => number[]> = {
  minRoutes: () => [1, 2, 3],
  maxDetour: () => [1.1, 1.25, 1.5, 2, 3, 5],
  maxRouteLength(network) {
    const rules = routeRulesOf(network);
    const needed = sampleOf(network).map((demand) => rules.shortestLengths(demand, rules.routesWanted(demand)).at(-1));
    const tightest = greatest([0, ...needed.filter((length): length is number => Number.isFinite(length))]);
    return [1, 1.1, 1.2, 1.35, 1.5].map((factor) => roundedUp(tightest * factor));
  },
  maxPorts(network, design) {
    const routesEnded = new Map<number, number>();
    for (const demand of network.demands)
      for (const end of [demand.source, demand.target])
        routesEnded.set(end, (routesEnded.get(end) ?? 0) + required(network, 'minRoutes', demand));
    // With d ports everywhere a site can end at most d² routes, and designs near that count are rare.
    const tightest = Math.ceil(1.5 * Math.sqrt(greatest([1, ...routesEnded.values()])));
    const isFree = design && network.settings.maxPorts === undefined;
    const enough = isFree ? greatest([1, ...portsUsed(design).values()]) : routesEnded.size - 1;
    return wholeSteps(Math.min(tightest, Math.ceil(enough / 2)), enough - 1);
  },
  hubCost(network) {
    const candidates = candidatesOf(network);
    const prices = sampleOf(network).flatMap(({ source, target }) => candidates.get(source, target)?.cost ?? []);
    const usual = Number((quantile(prices.length > 0 ? prices : [1], 0.5) || 1).toPrecision(1));
    return [0, 0.5, 1, 2, 5, 10].map((factor) => Number((usual * factor).toPrecision(2)));
  },
  maxHubs(network, design) {
    const isFree = design && network.settings.maxHubs === undefined;
    const enough = isFree ? hubsOf(network, design.routes).length : Math.ceil(network.sites.length / 2);
    const tightest = required(network, 'minRoutes');
    return wholeSteps(tightest, Math.max(tightest + 2, enough - 1));
  },
  maxHops: () => [1, 2, 3],
  maxLoad: (network, design) => belowPeak(network, design && peakLoads(network, design)),
  maxTransit: (network, design) => belowPeak(network, design && peakTransits(network, design)),
  maxUtilisation: () => [50, 60, 70, 80, 90],
  trafficFactor: () => [0.5, 1.5, 2, 3, 5],
  trafficCost(network, design) {
    const built = design && builtLinks(network, design);
    const carried = design?.routes.map(
      (route) => trafficOf(network, demandOf(network, route)) * (built?.routeLength(route, route.via) ?? 0),
    );
    // The rate at which traffic would cost as much as the design does.
    const even = (design?.cost ?? 0) / sumDecimals(carried ?? []) || 1;
    return [0.1, 0.3, 1, 3].map((factor) => Number((even * factor).toPrecision(1)));
  },
  horizon: () => [12, 24, 48, 60],
};

/** From about the tightest that has a design to no limit at all, with the network's own value among them. */
export function proposeValues(network: Network, key: RequirementKey, design?: Design): SweepValue[] {
  const proposed = PROPOSERS[key](network, design).filter((value) => isInRange(value, REQUIREMENTS[key].range));
  return checkSweepValues(key, [...proposed, network.settings[key] ?? null, null]).sort(ascending);
}

/** Limits that would bind the design, down to the largest single demand. */
function belowPeak(network: Network, peaks?: ReadonlyMap<number, PeakLoad>): number[] {
  const highest = peaks ? greatest([0, ...[...peaks.values()].map(({ volume }) => volume)]) : totalTraffic(network);
  const least = greatest([0, ...network.demands.map((demand) => loadOf(network, demand))]);
  return [0.2, 0.35, 0.5, 0.75].map((share) => roundedUp(Math.max(least, share * highest)));
}

/** Each a like multiple of the last, since cost changes fastest at the tight end. */
function wholeSteps(first: number, last: number): number[] {
  return Array.from({ length: STEPS }, (_, step) => Math.round(first * (last / first) ** (step / (STEPS - 1))));
}

function sampleOf({ sites, demands }: Network): readonly Demand[] {
  const stride = Math.ceil((sites.length * demands.length) / MOST_WORK);
  return demands.filter((_, index) => index % stride === 0);
}
