import { memoizeBoth } from '../memoize';
import { candidatesOf } from '../network/candidates';
import { distanceBetween } from '../network/distance';
import { lengthBasis, spanLength } from '../network/lengths';
import type { Demand, Network, Pair, SiteId } from '../network/network';
import { isRequired } from '../network/requirements';
import { routeRulesOf } from '../network/routes';
import { siteIndex } from '../network/sites';
import type { Design, Route } from './design';
import { evaluateDesign, portsUsed } from './evaluation';
import { designFailures, sharedSpans, type Failure } from './failures';
import { demandOf } from './loads';

export interface Detour {
  readonly route: Route;
  readonly length: number;
  readonly shortest: number;
  /** `length / shortest`. */
  readonly factor: number;
}

/** What an engineer would ask of a design first. Each part is absent where the design has no link or no route. */
export interface Weaknesses {
  /** It may lose nothing. */
  readonly worstFailure?: Failure;
  /** Of the main routes. A demand whose ends lie in one place has no detour to speak of. */
  readonly longestDetour?: Detour;
  readonly busiestSite?: { readonly site: SiteId; readonly links: number };
  /** The demands whose main route shares a span with a backup. */
  readonly sharingSpans: readonly Route[];
}

/** Above this many demands times sites, a direct link as the crow flies is taken as the shortest, give or take rounding. */
const MOST_EXACT_WORK = 2e7;

export const weaknessesOf = memoizeBoth((network: Network, design: Design): Weaknesses => {
  const [busiest] = [...portsUsed(design)].sort((one, other) => other[1] - one[1]);
  return {
    worstFailure: designFailures(network, design).all[0],
    busiestSite: busiest && { site: busiest[0], links: busiest[1] },
    ...routeWeaknessesOf(network, design),
  };
});

export const routeWeaknessesOf = memoizeBoth(
  (network: Network, design: Design): Pick<Weaknesses, 'longestDetour' | 'sharingSpans'> => ({
    longestDetour: longestDetourOf(network, design),
    sharingSpans: design.routes.filter((route) => sharedSpans(network, design, route).length > 0),
  }),
);

/** The demands with no route after the worst failure. Those that had none before it do not survive it. */
export function mostDemandsDown(network: Network, design: Design): number {
  const lost = designFailures(network, design).all.at(0)?.lost.length ?? 0;
  return evaluateDesign(network, design).unserved.length + lost;
}

/**
 * A demand's shortest route may take two searches to find. So the routes go in order of the largest detour that they
 * could have, until none could beat the longest so far.
 */
function longestDetourOf(network: Network, design: Design): Detour | undefined {
  const [evaluation, leastLength] = [evaluateDesign(network, design), leastLengthOf(network)];
  const contenders = design.routes
    .map((route) => ({ route, atMost: evaluation.routeLength(route) / leastLength(route) || Infinity }))
    .sort((one, other) => other.atMost - one.atMost || 0);
  let longest: Detour | undefined;
  for (const { route, atMost } of contenders) {
    if (atMost < (longest?.factor ?? 0)) break;
    const detour = detourOf(network, design, route);
    if (detour.shortest > 0 && detour.factor > (longest?.factor ?? 0)) longest = detour;
  }
  return longest;
}

/** Distances are rounded to thousandths. */
const ROUNDING = 0.001;

/** Under `routed`, no route is shorter than the distance between its ends, scaled as the most direct span is. Else 0. */
function leastLengthOf(network: Network): (demand: Pair) => number {
  const { sites, links, settings } = network;
  const isMetric = settings.metric === 'great-circle' || settings.metric === 'euclidean';
  if (settings.linkRule !== 'routed' || !isMetric || sites.some((site) => !site.location)) return () => 0;
  const ends = ({ source, target }: Pair) => [siteIndex(network, source), siteIndex(network, target)] as const;
  const distance = (pair: Pair): number => distanceBetween(network, ...ends(pair)) ?? 0;
  const scale = links.reduce(
    (least, link) => Math.min(least, (spanLength(network, ...ends(link), link) ?? 0) / (distance(link) + ROUNDING)),
    1,
  );
  return (demand) => scale * Math.max(0, distance(demand) - 2 * ROUNDING);
}

export function detourOf(network: Network, design: Design, route: Route): Detour {
  const length = evaluateDesign(network, design).routeLength(route);
  const shortest = Math.min(length, shortestOf(network, demandOf(network, route) ?? route));
  return { route, length, shortest, factor: length === shortest ? 1 : length / shortest };
}

function shortestOf(network: Network, demand: Demand): number {
  const { sites, demands, settings } = network;
  const isLarge = sites.length * demands.length > MOST_EXACT_WORK && !isRequired(network, 'maxDetour');
  const isDirectShortest = (lengthBasis(network) === 'locations') !== (settings.linkRule === 'routed');
  const [from, to] = [siteIndex(network, demand.source), siteIndex(network, demand.target)];
  const candidates = candidatesOf(network);
  if (isLarge && isDirectShortest && candidates.isUsable(from, to)) return candidates.length(from, to) ?? 0;
  return routeRulesOf(network).shortestPossible(demand);
}
