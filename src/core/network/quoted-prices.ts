/** Links may have prices of their own while others are priced by distance. A km must then never count as a euro. */
import { memoize } from '../memoize';
import { formatCost } from '../wording';
import { distanceBetween } from './distance';
import { isLengthUnit } from './lengths';
import { isGeographic, type Link, type Network, type Override, type Pair, type Settings } from './network';
import { byPair, keyOf } from './pairs';
import { spansOf, type LaidLink } from './paths';
import { siteIndex } from './sites';

/** Costs without a unit pass for distances while they are within this factor of them, as roads and ducts are. */
const MOST_WINDING = 3;

/** Whether a link that is priced by distance costs just that distance. */
export function hasNoRate({ rate, fixedCharge }: Pick<Settings, 'rate' | 'fixedCharge'>): boolean {
  return rate === 1 && fixedCharge === 0;
}

export function distanceOf(network: Network, { source, target }: Pair): number | undefined {
  return distanceBetween(network, siteIndex(network, source), siteIndex(network, target));
}

/** The links and overrides that have a cost of their own. */
export function ownCosts({ links, overrides }: Network): (Link | Override)[] {
  return [...links, ...overrides].filter(({ cost }) => typeof cost === 'number');
}

/** What those cost for each unit of distance, to three digits. `undefined` where none of them has located ends. */
export const quotedRate = memoize((network: Network): number | undefined => {
  let [costs, distances] = [0, 0];
  for (const link of byPair(ownCosts(network)).values()) {
    const distance = link.cost && distanceOf(network, link);
    if (distance) [costs, distances] = [costs + (link.cost ?? 0), distances + distance];
  }
  return distances > 0 ? Number((costs / distances).toPrecision(3)) : undefined;
});

export function isFarFromDistance(rate?: number): boolean {
  return rate !== undefined && (rate > MOST_WINDING || rate < 1 / MOST_WINDING);
}

/** Whether some links have costs of their own that are prices, and not distances. */
export const hasQuotes = memoize((network: Network): boolean => {
  const { unit, costsAreLengths = isLengthUnit(unit) } = network.settings;
  if (costsAreLengths) return false;
  return unit === '' ? isFarFromDistance(quotedRate(network)) : ownCosts(network).length > 0;
});

/** Whether a design could pay for some link by the distance between its ends. */
export const pricesByDistance = memoize((network: Network): boolean => {
  const { links, settings } = network;
  if (settings.linkRule === 'direct') return true;
  // Under `routed`, other links run over an existing one.
  const isPaid = (link: Link): boolean => !link.existing || settings.linkRule === 'routed';
  return links.some((link) => link.cost === null && isPaid(link) && distanceOf(network, link) !== undefined);
});

/** Whether bare distances stand beside prices. No edit leads to this unasked, but a file or a typed rate can. */
export function mixesPricesAndDistances(network: Network): boolean {
  const { settings } = network;
  // A drawing on a plane has no units to confuse.
  if (settings.unit === '' && !isGeographic(settings)) return false;
  if (!(settings.linkRule === 'routed' || hasNoRate(settings)) || !pricesByDistance(network)) return false;
  return hasQuotes(network) && isFarFromDistance(quotedRate(network));
}

/** By `keyOf`, the listed links that have an estimate as a cost of their own, as spans do. */
export const estimatedLinks = memoize(({ links }: Network) =>
  byPair(links.filter(({ cost, estimate }) => cost === estimate)),
);

/** Tells the links whose price is worked out from a distance, in a network where others are quoted. */
export const estimateTest = memoize((network: Network): ((link: LaidLink) => boolean) => {
  const [{ linkRule }, estimated] = [network.settings, estimatedLinks(network)];
  const isByRate = linkRule !== 'routed' && pricesByDistance(network) && hasQuotes(network);
  if (!isByRate && estimated.size === 0) return () => false;
  const listed = linkRule === 'listed' ? network.links.filter((link) => !estimated.has(keyOf(link))) : [];
  const quoted = byPair(ownCosts({ ...network, links: listed }));
  return (link) => {
    if (quoted.has(keyOf(link))) return false;
    if (linkRule === 'routed') return spansOf(network, link).some((span) => estimated.has(keyOf(span)));
    return isByRate ? distanceOf(network, link) !== undefined : estimated.has(keyOf(link));
  };
});

/** "€1,190 per km". */
export function describeRate({ settings }: Network, rate: number): string {
  return `${formatCost(rate, settings.unit)} per ${isGeographic(settings) ? 'km' : 'unit of distance'}`;
}
