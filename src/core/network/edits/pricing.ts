/** The edits that change how links are priced. Each keeps all of a network's costs in one unit. */
import { InputError } from '../../input-error';
import { tidy } from '../decimals';
import { isLengthUnit, listsLengthsToPrice } from '../lengths';
import { hasTariff, isGeographic, type Link, type LinkRule, type Network, type Settings } from '../network';
import { byPair, keyOf } from '../pairs';
import { distanceOf, estimatedLinks, hasNoRate, hasQuotes, pricesByDistance, quotedRate } from '../quoted-prices';
import { withField } from './with-field';

export type Prices = Pick<Settings, 'unit' | 'rate' | 'fixedCharge'>;

const withSettings = (network: Network, changes: Partial<Settings>): Network => ({
  ...network,
  settings: { ...network.settings, ...changes },
});

const priceAt = ({ fixedCharge, rate }: Omit<Prices, 'unit'>, length: number): number =>
  tidy(Math.round((fixedCharge + rate * length) * 1e6) / 1e6);

/** Prices the links without a quote at `rate`. Under `routed` the network's own rate multiplies the quotes too. */
export function withEstimates(network: Network, rate = quotedRate(network)): Network {
  if (rate === undefined)
    throw new InputError(
      'No quoted link has coordinates to estimate other links by. Set a rate under Rule and prices.',
    );
  const isRouted = network.settings.linkRule === 'routed';
  return isRouted ? withListPriced(network, { rate, fixedCharge: 0 }) : withSettings(network, { rate });
}

/** Where an edit leaves links to be priced by distance for the first time, they take the quotes' price per km. */
export function estimatedAfter(before: Network, after: Network): Network {
  const hasRate = !hasNoRate(after.settings) && after.settings.linkRule !== 'routed';
  if (hasRate || !pricesByDistance(after) || pricesByDistance(before)) return after;
  if (hasQuotes(after)) return withEstimates(after, quotedRate(after) ?? quotedRate(before));
  return after.settings.unit !== '' && hasQuotes(before) ? withEstimates(after, quotedRate(before)) : after;
}

/** Gives each listed link without a cost the price of its distance, as an estimate. */
function withListPriced(network: Network, prices: Omit<Prices, 'unit'>): Network {
  const priced = (link: Link): Link => {
    const distance = link.cost === null ? distanceOf(network, link) : undefined;
    if (distance === undefined) return link;
    const cost = priceAt(prices, distance);
    return { ...link, cost, estimate: cost };
  };
  return { ...network, links: network.links.map(priced) };
}

/** Makes the listed costs hold under a rule that would pass them over. An estimate gives way to the rule's own. */
export function withListAsOverrides(network: Network, price = (cost: number) => cost): Network {
  const overrides = byPair(network.overrides);
  for (const { source, target, cost } of network.links) {
    const known = overrides.get(keyOf({ source, target })) ?? { source, target };
    if (cost !== null && known.cost === undefined && !estimatedLinks(network).has(keyOf(known)))
      overrides.set(keyOf(known), { ...known, cost: price(cost) });
  }
  return { ...network, overrides: [...overrides.values()] };
}

function withoutRepeatedCosts(network: Network): Network {
  const listed = byPair(network.links);
  const overrides = network.overrides
    .map((each) => (each.cost === listed.get(keyOf(each))?.cost ? withField(each, 'cost', undefined) : each))
    .filter((each) => Object.keys(each).some((key) => key !== 'source' && key !== 'target'));
  return { ...network, overrides };
}

/** Quoted links keep their prices under the new rule, and the other links are estimated from them. */
export function changeLinkRule(network: Network, linkRule: LinkRule): Network {
  const { settings } = network;
  if (linkRule === settings.linkRule) return network;
  const next = withSettings(network, { linkRule });
  if (linkRule === 'listed' && listsLengthsToPrice(network)) return withLengthsPriced(next);
  if (!hasQuotes(network) || network.links.every(({ cost }) => cost === null)) {
    const isInKm =
      linkRule === 'direct' && hasNoRate(settings) && isGeographic(settings) && isLengthUnit(settings.unit);
    return isInKm ? withSettings(next, { unit: 'km' }) : next;
  }
  if (linkRule === 'direct') {
    if (settings.linkRule === 'listed') return withListAsOverrides(hasNoRate(settings) ? withEstimates(next) : next);
    const rate = quotedRate(network);
    return withListAsOverrides(withEstimates(next, rate && tidy(rate * settings.rate)), (cost) =>
      priceAt(settings, cost),
    );
  }
  const unrepeated = settings.linkRule === 'direct' ? withoutRepeatedCosts(next) : next;
  if (linkRule === 'listed') return settings.linkRule === 'routed' ? estimatedAfter(network, next) : unrepeated;
  // Over a path the rate would multiply the quotes, so the estimates become costs of their own.
  if (!hasNoRate(settings)) return withSettings(withListPriced(unrepeated, settings), { rate: 1, fixedCharge: 0 });
  return pricesByDistance(unrepeated) ? withEstimates(unrepeated) : unrepeated;
}

/** Whether these prices turn a network that is costed in distance into one that is costed in money. */
export function convertsToMoney({ settings }: Network, prices: Prices): boolean {
  const isMoney = prices.unit !== '' && !isLengthUnit(prices.unit);
  return isLengthUnit(settings.unit) && hasNoRate(settings) && isMoney && !hasNoRate(prices);
}

/** Giving distance a price converts every cost that was a distance: listed ones, typed ones and those of hubs. */
export function changePrices(network: Network, prices: Prices): Network {
  const { settings } = network;
  const next = withSettings(network, prices);
  if (!convertsToMoney(network, prices)) {
    const isRelabelled = isLengthUnit(settings.unit) && prices.unit !== '' && !isLengthUnit(prices.unit);
    return isRelabelled && hasNoRate(prices)
      ? { ...next, settings: withField(next.settings, 'costsAreLengths', undefined) }
      : next;
  }

  const price = (cost: number): number => priceAt(prices, cost);
  // Under a tariff, hubs cost money already.
  const withHubPriced = <Item extends { hubCost?: number }>(item: Item): Item =>
    item.hubCost && !hasTariff(network) ? { ...item, hubCost: tidy(item.hubCost * prices.rate) } : item;
  const listsKm = settings.unit === 'km' && settings.costsAreLengths !== false && network.links.length > 0;
  const converted = {
    ...next,
    sites: network.sites.map(withHubPriced),
    overrides: network.overrides.map((each) => (each.cost ? { ...each, cost: price(each.cost) } : each)),
    settings: withHubPriced({ ...next.settings, ...(listsKm && { costsAreLengths: true }) }),
  };
  return settings.linkRule === 'listed' ? withLengthsPriced(converted) : converted;
}

/** Under `listed` no rate applies to a link's own cost, so a list of lengths has to become one of prices. */
function withLengthsPriced(network: Network): Network {
  const { links, settings } = network;
  return {
    ...network,
    links: links.map((link) => (link.cost === null ? link : { ...link, cost: priceAt(settings, link.cost) })),
    settings: withField(settings, 'costsAreLengths', undefined),
  };
}
