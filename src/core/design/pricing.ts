/** Sizes and prices a layout. Every cost of a design comes from here. */
import { memoizeBoth } from '../memoize';
import { candidatesOf } from '../network/candidates';
import { sumDecimals, tidy } from '../network/decimals';
import { cheapestMix } from '../network/module-mix';
import { hasTariff, type Network, type Pair, type SiteId } from '../network/network';
import { byPair, keyOf } from '../network/pairs';
import { ownCostOf, type LaidLink } from '../network/paths';
import { required } from '../network/requirements';
import { pairName } from '../network/sites';
import { capacityNeeded, linksInPlace, linkTariff, spread, type Charge, type Circuits } from '../network/tariff';
import { trafficOf } from '../network/traffic';
import { builtLinks, priceBusiestFirst } from './built-links';
import { hubCostOf, hubsOf, type Design, type DesignLink, type Layout, type LinkModule } from './design';
import { demandOf } from './loads';
import { peakLoads } from './peak-loads';

/** Circuits in place that a design gives up. The price and the exit fee are for one of them. */
export interface Cancellation extends Pair, Circuits {}

/** All per period, but for `oneOffCost`. `cost` is `recurringCost + oneOffCost / horizon`. */
export interface Costs {
  readonly cost: number;
  readonly linkCost: number;
  readonly hubCost: number;
  readonly trafficCost: number;
  /** The exit fees, spread over the horizon. With the three above, that is all of `cost`. */
  readonly exitCost: number;
  readonly recurringCost: number;
  /** The ordering charges and the exit fees, not spread. */
  readonly oneOffCost: number;
}

export interface Pricing extends Costs {
  /** In the layout's order; `undefined` for a link that is no usable candidate. */
  readonly links: readonly (DesignLink | undefined)[];
  /** In the network's order. */
  readonly hubs: readonly SiteId[];
  readonly cancelled: readonly Cancellation[];
}

interface SizedLink extends Charge {
  readonly link: DesignLink;
  readonly cancelled: readonly Cancellation[];
  /** The exit fees of the circuits that it keeps. */
  readonly sparedFees: number;
}

/** A link at the network's price before any tariff; `undefined` where it is no usable candidate. */
export function priceLink(network: Network, link: LaidLink): DesignLink | undefined {
  const { source, target, path } = link;
  const cost = ownCostOf(network, link);
  if (cost === undefined) return undefined;
  const isExisting = candidatesOf(network).isExisting(link);
  const priced: DesignLink = isExisting ? { source, target, cost: 0, existing: true } : { source, target, cost };
  return path ? { ...priced, path } : priced;
}

/** What the links would cost without a tariff. The thesis's algorithms search by this. */
export function ownCostOfLinks(network: Network, links: readonly LaidLink[]): number {
  priceBusiestFirst(network, links);
  return sumDecimals(links.map((link) => priceLink(network, link)?.cost ?? 0));
}

/** The link with the cheapest modules that carry this load. Where those that can be had do not, it has them all. */
export function sizeLink(network: Network, laid: LaidLink, load: number): SizedLink | undefined {
  const link = priceLink(network, laid);
  if (!link) return undefined;
  const { setUp, onSale, inPlace, isSized } = linkTariff(network, link, ownCostOf(network, laid) ?? 0, link.existing);
  if (!isSized)
    return { ...setUp, link: { ...link, cost: tidy(spread(network, setUp)) }, cancelled: [], sparedFees: 0 };

  const counts = cheapestMix(
    [
      // Keeping a circuit spares its exit fee.
      ...inPlace.map(({ capacity, price, exitFee, count }) => ({
        capacity,
        price: spread(network, { price, oneOff: -exitFee }),
        most: count,
      })),
      ...onSale.map((module) => ({ capacity: module.capacity, price: spread(network, module), most: Infinity })),
    ],
    capacityNeeded(network, load),
  );
  const modules = [...inPlace, ...onSale].flatMap(({ name, capacity, price, oneOff }, index): LinkModule | [] =>
    counts[index] > 0 ? { name, capacity, count: counts[index], kept: index < inPlace.length, price, oneOff } : [],
  );
  const total = (part: keyof Charge): number =>
    sumDecimals([setUp[part], ...modules.map((each) => each.count * each[part])]);
  const charge = { price: total('price'), oneOff: total('oneOff') };
  const cancelled = cancellations(link, inPlace, counts);
  const sparedFees = sumDecimals(inPlace.map(({ exitFee }, index) => counts[index] * exitFee));
  return { ...charge, link: { ...link, cost: tidy(spread(network, charge)), modules }, cancelled, sparedFees };
}

function cancellations(
  { source, target }: Pair,
  inPlace: readonly Circuits[],
  kept: readonly number[] = [],
): Cancellation[] {
  return inPlace
    .map((circuits, index) => ({ ...circuits, source, target, count: circuits.count - (kept[index] ?? 0) }))
    .filter(({ count }) => count > 0);
}

export const priceLayout = memoizeBoth((network: Network, layout: Layout): Pricing => {
  priceBusiestFirst(network, layout.links);
  const sized = hasTariff(network) ? sizeLinks(network, layout) : undefined;
  const links = sized?.map((each) => each?.link) ?? layout.links.map((link) => priceLink(network, link));
  const cancelled = sized ? [...sized.flatMap((each) => each?.cancelled ?? []), ...abandoned(network, links)] : [];
  const hubs = hubsOf(network, layout.routes);

  const [paid, hubCosts] = [links.map((link) => link?.cost ?? 0), hubs.map((hub) => hubCostOf(network, hub))];
  const trafficCost = trafficCostOf(network, layout);
  const exitFees = sumDecimals(cancelled.map(({ count, exitFee }) => count * exitFee));
  const exitCost = tidy(exitFees / required(network, 'horizon'));
  return {
    links,
    hubs,
    cancelled,
    cost: sumDecimals([...paid, ...hubCosts, trafficCost, exitCost]),
    linkCost: sumDecimals(paid),
    hubCost: sumDecimals(hubCosts),
    trafficCost,
    exitCost,
    recurringCost: sumDecimals([...(sized?.map((each) => each?.price ?? 0) ?? paid), ...hubCosts, trafficCost]),
    oneOffCost: sumDecimals([...(sized?.map((each) => each?.oneOff ?? 0) ?? []), exitFees]),
  };
});

function sizeLinks(network: Network, layout: Layout): (SizedLink | undefined)[] {
  const peaks = peakLoads(network, layout);
  return layout.links.map((link) => sizeLink(network, link, peaks.get(keyOf(link))?.volume ?? 0));
}

/** What is in place on links that the design does without. */
function abandoned(network: Network, links: readonly (DesignLink | undefined)[]): Cancellation[] {
  const built = byPair(links.filter((link) => link !== undefined));
  return linksInPlace(network)
    .filter((link) => !built.has(keyOf(link)))
    .flatMap((link) => {
      const ownCost = candidatesOf(network).get(link.source, link.target)?.cost ?? 0;
      return cancellations(link, linkTariff(network, link, ownCost).inPlace);
    });
}

function trafficCostOf(network: Network, layout: Layout): number {
  const rate = required(network, 'trafficCost');
  if (rate === 0) return 0;
  const built = builtLinks(network, layout);
  const carried = layout.routes.map(
    (route) => trafficOf(network, demandOf(network, route)) * built.routeLength(route, route.via),
  );
  return tidy(rate * sumDecimals(carried));
}

/** The layout with its sizes and prices. Each of its links must be a candidate. */
export function createDesign(network: Network, layout: Layout): Design {
  const { cost, links } = priceLayout(network, layout);
  const priced = links.map((link, index) => {
    if (!link) throw new Error(`${pairName(network, layout.links[index])} is not a candidate link`);
    return link;
  });
  return { cost, links: priced, routes: layout.routes };
}
