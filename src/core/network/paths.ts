/** Under the `routed` rule a link runs over spans, and its cost and length follow the path that it takes. */
import { memoize } from '../memoize';
import { candidatesOf, isUsable } from './candidates';
import { sumDecimals, tidy } from './decimals';
import type { Network, Pair, SiteId } from './network';
import { byPair, keyOf } from './pairs';
import { findSite, siteIndex, siteIndexes } from './sites';

export interface LaidLink extends Pair {
  /** The sites that it passes, from `source` to `target`. Absent where it takes the cheapest path. */
  readonly path?: readonly SiteId[];
}

/** The steps from each site of a list to the next. */
export function stepsOf(sites: readonly SiteId[]): Pair[] {
  return sites.slice(1).map((target, place) => ({ source: sites[place], target }));
}

export function pathOf(network: Network, link: LaidLink): readonly SiteId[] {
  return link.path ?? candidatesOf(network).cheapestPath(link);
}

/** Under the `routed` rule, the listed links that this one runs over, in order from `source`. Otherwise none. */
export function spansOf(network: Network, link: LaidLink): Pair[] {
  return network.settings.linkRule === 'routed' ? stepsOf(pathOf(network, link)) : [];
}

const listedLinks = memoize(({ links }: Network) => byPair(links));

/** A span's or link's ends in the one order that names it: as it is listed, or else in the order of the sites. */
export function asListed(network: Network, pair: Pair): Pair {
  const listed = listedLinks(network).get(keyOf(pair));
  const { source, target } = listed ?? pair;
  const isTurned = !listed && (siteIndexes(network).get(source) ?? 0) > (siteIndexes(network).get(target) ?? 0);
  return isTurned ? { source: target, target: source } : { source, target };
}

/** What the link costs before any tariff; `undefined` where it is no usable candidate, or cannot take its path. */
export function ownCostOf(network: Network, link: LaidLink): number | undefined {
  const candidates = candidatesOf(network);
  const candidate = candidates.get(link.source, link.target);
  if (!candidate || !isUsable(candidate)) return undefined;
  if (!link.path || isCheapest(network, link)) return candidate.cost ?? 0;
  // An existing link lies where it lies.
  if (network.settings.linkRule !== 'routed' || candidate.existing || !isPath(network, link)) return undefined;
  const along = sumAlong(network, link.path, 'cost');
  const cheapest = (): number => sumAlong(network, candidates.cheapestPath(link), 'cost');
  // The planner's own price is for the cheapest path, so a longer way costs the difference more.
  const cost = candidate.overridden
    ? tidy((candidate.cost ?? 0) + network.settings.rate * (along - cheapest()))
    : candidates.rule.priceOf(along);
  return Number.isFinite(cost) ? cost : undefined;
}

/** `undefined` where the link has no figure at all. */
export function lengthOf(network: Network, link: LaidLink): number | undefined {
  if (link.path && !isCheapest(network, link) && isPath(network, link)) return sumAlong(network, link.path, 'length');
  return candidatesOf(network).length(siteIndex(network, link.source), siteIndex(network, link.target));
}

/** The length of one span of a path. */
export function lengthOfSpan(network: Network, { source, target }: Pair): number {
  return sumAlong(network, [source, target], 'length');
}

/** Whether the link takes the path that it would take if none were chosen. */
export function isCheapest(network: Network, link: LaidLink): boolean {
  return !link.path || link.path.join() === candidatesOf(network).cheapestPath(link).join();
}

function isPath(network: Network, { source, target, path = [] }: LaidLink): boolean {
  const isSimple = new Set(path).size === path.length && path.every((site) => findSite(network, site));
  return isSimple && path[0] === source && path.at(-1) === target;
}

function sumAlong(network: Network, path: readonly SiteId[], figure: 'cost' | 'length'): number {
  const { rule } = candidatesOf(network);
  const figures = stepsOf(path).map(
    ({ source, target }) => rule.span(siteIndex(network, source), siteIndex(network, target))[figure],
  );
  return figures.includes(Infinity) ? Infinity : sumDecimals(figures);
}
