/** What a design is set against: today's circuits or a scenario, as they are and under the network's present traffic. */
import { memoize, memoizeBoth } from '../../memoize';
import { candidatesOf } from '../../network/candidates';
import { sumDecimals } from '../../network/decimals';
import { addLink, setExcluded } from '../../network/edits/links';
import { hasTariff, type Network, type Pair } from '../../network/network';
import { byPair, keyOf } from '../../network/pairs';
import { ownCostOf, type LaidLink } from '../../network/paths';
import { findSite } from '../../network/sites';
import { linksInPlace, linkTariff } from '../../network/tariff';
import { costUnit } from '../../network/units';
import { alignSites, type Placed } from '../align-sites';
import { completeDesign } from '../complete';
import type { Design, DesignLink, Route } from '../design';
import { priceLayout } from '../pricing';
import { laidAsBuilt, routesAsBuilt } from './as-built';
import { holdingsOf, priceOfItems, type Holding } from './holdings';

/** A design under a name, on the network that it was made for. */
export interface NamedDesign extends Placed {
  readonly name: string;
}

/** Its `design` has the sizes that are there, which may be too small, so ask `standingOf` and not `evaluateDesign`. */
export interface Baseline extends NamedDesign {
  readonly kind: 'today' | 'scenario';
  readonly holdings: readonly Holding[];
  /** Per period: its circuits at their own prices, its hubs and its traffic. */
  readonly cost: number;
}

/**
 * Every circuit in place, at its real price; `undefined` where none is. Paths and routes are those that were built,
 * where that is known, and otherwise those of the documented rule.
 */
export const todayOf = memoize((network: Network): Baseline | undefined => {
  if (linksInPlace(network).length === 0) return undefined;
  const [links, routes] = [laidAsBuilt(network, linksToday(network)), routesAsBuilt(network)];
  return judged(network, { kind: 'today', name: 'Today', links, routes, holdings: holdingsOf(network, links) });
});

/** The circuits in place and the existing links. */
export function linksToday(network: Network): DesignLink[] {
  const candidates = candidatesOf(network);
  const pairs = byPair<Pair>([...candidates.existing, ...linksInPlace(network)]);
  return [...pairs.values()].map(({ source, target }) => {
    const { inPlace } = linkTariff(network, { source, target }, candidates.get(source, target)?.cost ?? 0);
    const modules = inPlace.map(({ name, capacity, count, price }) => ({
      name,
      capacity,
      count,
      price,
      oneOff: 0,
      kept: true,
    }));
    return {
      source,
      target,
      cost: priceOfItems(modules),
      ...(candidates.isExisting({ source, target }) && { existing: true }),
      ...(modules.length > 0 && { modules }),
    };
  });
}

/** A scenario as if it were built: its own sizes, prices and routes, under this network's traffic and failures. */
export const scenarioBaseline = memoizeBoth((network: Network, scenario: NamedDesign): Baseline => {
  const blank: Design = { cost: 0, links: [], routes: [] };
  const [, own] = alignSites<Placed>([{ network, design: blank }, scenario]);
  // Prices in km cannot be set against prices in money, so such a scenario is sized and priced afresh.
  const isAlike = hasTariff(own.network) === hasTariff(network) && costUnit(own.network) === costUnit(network);
  const priced = isAlike ? own : { network, design: completeDesign(network, own.design).design };
  const { links, routes } = priced.design;
  const holdings = holdingsOf(priced.network, links);
  return judged(network, { kind: 'scenario', name: scenario.name, links, routes, holdings });
});

interface Built extends Pick<Baseline, 'kind' | 'name' | 'holdings'> {
  readonly links: readonly DesignLink[];
  readonly routes?: readonly Route[];
}

function judged(given: Network, { links, routes, ...built }: Built): Baseline {
  const placed = links.filter(({ source, target }) => findSite(given, source) && findSite(given, target));
  const network = allowing(given, placed);
  const [own, laid] = [byPair(placed), placed.map((link) => onItsPath(network, link))];
  const routed = completeDesign(network, { links: laid, routes }).design;
  const { hubCost, trafficCost } = priceLayout(network, routed);
  const cost = sumDecimals([...built.holdings.map(({ items }) => priceOfItems(items)), hubCost, trafficCost]);
  const asBuilt = routed.links.map(({ source, target, path, existing }): DesignLink => {
    const { cost: price = 0, modules } = own.get(keyOf({ source, target })) ?? {};
    return {
      source,
      target,
      cost: price,
      ...(existing && { existing }),
      ...(path && { path }),
      ...(modules && { modules }),
    };
  });
  return { ...built, network, cost, design: { cost, links: asBuilt, routes: routed.routes } };
}

/** A link that is there carries traffic, even though the planner has ruled it out for the future. */
function allowing(network: Network, links: readonly Pair[]): Network {
  const isRuledOut = (on: Network) => (link: Pair) =>
    ownCostOf(on, { source: link.source, target: link.target }) === undefined;
  const ruledOut = links.filter(isRuledOut(network));
  if (ruledOut.length === 0) return network;
  const open = setExcluded({ ...network, settings: { ...network.settings, maxLength: null } }, ruledOut, false);
  return ruledOut.filter(isRuledOut(open)).reduce(addLink, open);
}

/** Where a span of its path is gone, it is judged on the cheapest one. */
function onItsPath(network: Network, link: LaidLink): LaidLink {
  return ownCostOf(network, link) === undefined ? { source: link.source, target: link.target } : link;
}
