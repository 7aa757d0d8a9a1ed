import { InputError } from '../../input-error';
import { formatNumber, listed as inWords } from '../../wording';
import { ATTRIBUTES, type LinkAttributes } from '../attributes';
import { candidatesOf } from '../candidates';
import { MAX_COST } from '../limits';
import type { Link, Network, Override, Pair } from '../network';
import { byPair, keyOf } from '../pairs';
import { distanceOf, hasNoRate, hasQuotes, ownCosts, quotedRate } from '../quoted-prices';
import { pairName } from '../sites';
import { estimatedAfter } from './pricing';
import { attributeSetter, withField } from './with-field';

/** Nothing tells what these new links cost, so the planner has to. */
export class PriceNeeded extends InputError {
  readonly pairs: readonly Pair[];

  constructor(network: Network, pairs: readonly Pair[]) {
    super(`Give a cost for ${inWords(pairs.map((pair) => pairName(network, pair)))}: nothing else can price it.`);
    this.pairs = pairs;
  }
}

/** Whether `addLink` must be given a cost for the pair. Where every link costs 1, so does a new one. */
export function needsPrice(network: Network, pair: Pair): boolean {
  const { linkRule, metric } = network.settings;
  if (network.links.some((link) => keyOf(link) === keyOf(pair) && link.cost !== null) && linkRule !== 'direct')
    return false;
  if (linkRule !== 'routed' && typeof candidatesOf(network).get(pair.source, pair.target)?.cost === 'number')
    return false;
  if (!metric) return ownCosts(network).some(({ cost }) => cost !== 1);
  if (distanceOf(network, pair) === undefined) return true;
  // An estimate for a span would pass unmarked into every link over it.
  return hasQuotes(network) && (linkRule === 'routed' || (hasNoRate(network.settings) && !quotedRate(network)));
}

/**
 * Makes the pair a candidate, or under `routed` a span. Without a `cost` it is priced by distance, at the quotes' rate
 * if there are quotes. Under the `direct` rule, where the list plays no part, it gets an override if it needs one.
 */
export function addLink(network: Network, { source, target }: Pair, cost?: number): Network {
  if (source === target) throw new InputError('A link joins two different sites.');
  const pair = { source, target };
  const { linkRule, metric } = network.settings;
  if (cost === undefined && needsPrice(network, pair)) throw new PriceNeeded(network, [pair]);
  let next = setExcluded(network, [pair], false);
  if (linkRule !== 'direct' && !next.links.some((link) => keyOf(link) === keyOf(pair)))
    next = { ...next, links: [...next.links, { ...pair, cost: cost ?? (metric ? null : 1) }] };
  if (cost !== undefined) return (linkRule === 'routed' ? setSpanCost : setLinkCost)(next, [pair], cost);
  next = estimatedAfter(network, next);
  if (candidatesOf(next).get(source, target)) return next;

  const unlimited = { ...next, settings: { ...next.settings, maxLength: null } };
  const byRule = candidatesOf(unlimited).get(source, target)?.cost ?? 1;
  return updateOverrides(next, [pair], (override) => withField(override, 'cost', byRule));
}

function checkCost(cost: number | null): void {
  if (cost !== null && !(cost >= 0 && cost <= MAX_COST))
    throw new InputError(`A cost must be a number from 0 to ${formatNumber(MAX_COST)}.`);
}

const withQuote = (link: Link, cost: number | null): Link =>
  withField(withField(link, 'cost', cost), 'estimate', undefined);

/** Under `routed`, what these listed links add to every link that runs over them. `null` is their distance. */
export function setSpanCost(network: Network, pairs: readonly Pair[], cost: number | null): Network {
  checkCost(cost);
  const next = updateLinks(network, listedAmong(network, pairs), (link) => withQuote(link, cost));
  return estimatedAfter(network, next);
}

/** `null` hands the price back to the rule, or to distance. */
export function setLinkCost(network: Network, pairs: readonly Pair[], cost: number | null): Network {
  checkCost(cost);
  const listed = network.settings.linkRule === 'listed' ? listedAmong(network, pairs) : new Set<number>();
  const next = estimatedAfter(
    network,
    updateLinks(network, listed, (link) => withQuote(link, cost)),
  );
  // A listed link past the longest allowed is a candidate only through its override.
  const byList = candidatesOf({ ...next, overrides: [] });
  const needsOverride = (pair: Pair): boolean =>
    !listed.has(keyOf(pair)) || (next.settings.maxLength !== null && !byList.get(pair.source, pair.target));
  return updateOverrides(next, pairs, (override) =>
    withField(override, 'cost', cost !== null && needsOverride(override) ? cost : undefined),
  );
}

/** A listed link holds its own attributes, and any other pair gets an override. Marking one lifts an exclusion. */
export function setLinkAttributes(network: Network, pairs: readonly Pair[], values: LinkAttributes): Network {
  const listed = listedAmong(network, pairs);
  const next = updateLinks(network, listed, attributeSetter<Link>(ATTRIBUTES.links, values));
  const set = attributeSetter<Override>(ATTRIBUTES.links, values);
  const clear = attributeSetter<Override>(
    ATTRIBUTES.links,
    Object.fromEntries(Object.keys(values).map((key) => [key, undefined])),
  );
  return updateOverrides(next, pairs, (override) => {
    const marked = listed.has(keyOf(override)) ? clear(override) : set(override);
    return Object.values(values).includes(true) ? withField(marked, 'excluded', undefined) : marked;
  });
}

export function setExcluded(network: Network, pairs: readonly Pair[], excluded: boolean): Network {
  return updateOverrides(network, pairs, (override) => withField(override, 'excluded', excluded || undefined));
}

/** A link that a rule makes would come straight back, so it is excluded instead. Under `routed`, a span does go. */
export function deleteLinks(network: Network, pairs: readonly Pair[]): Network {
  if (pairs.length === 0) return network;
  const { linkRule } = network.settings;
  if (linkRule === 'direct') return setExcluded(network, pairs, true);
  const gone = linkRule === 'routed' ? listedAmong(network, pairs) : byPair(pairs);
  const stays = (pair: Pair): boolean => !gone.has(keyOf(pair));
  const rest = { ...network, links: network.links.filter(stays), overrides: network.overrides.filter(stays) };
  return setExcluded(gone.size > 0 ? rest : network, pairs.filter(stays), true);
}

function listedAmong(network: Network, pairs: readonly Pair[]): Set<number> {
  const chosen = byPair(pairs);
  return new Set(network.links.map(keyOf).filter((key) => chosen.has(key)));
}

function updateLinks(network: Network, keys: ReadonlySet<number>, update: (link: Link) => Link): Network {
  if (keys.size === 0) return network;
  return { ...network, links: network.links.map((link) => (keys.has(keyOf(link)) ? update(link) : link)) };
}

/** Overrides appear when they first say something, and go when they say nothing. */
function updateOverrides(network: Network, pairs: readonly Pair[], update: (override: Override) => Override): Network {
  const overrides = byPair(network.overrides);
  for (const { source, target } of pairs) {
    const key = keyOf({ source, target });
    const next = update(overrides.get(key) ?? { source, target });
    const said = Object.values(next).filter((value) => value !== undefined).length;
    const hasOnlyEnds = said === 2;
    if (hasOnlyEnds) overrides.delete(key);
    else overrides.set(key, next);
  }
  return { ...network, overrides: [...overrides.values()] };
}
