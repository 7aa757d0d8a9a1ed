import { memoize } from '../../../core/memoize';
import type { LinkAttributes } from '../../../core/network/attributes';
import { candidatesOf, type Candidate, type Candidates } from '../../../core/network/candidates';
import type { Network, Pair, SiteId } from '../../../core/network/network';
import { byPair, keyOf } from '../../../core/network/pairs';
import { distanceOf } from '../../../core/network/quoted-prices';
import { siteIndexes } from '../../../core/network/sites';

/** Past this many candidates, the table lists those of chosen sites only. */
export const MOST_LINK_ROWS = 300_000;

export const everyCandidate = memoize((candidates: Candidates): readonly Candidate[] => [...candidates]);

export function candidatesAt(network: Network, sites: Iterable<SiteId>): Candidate[] {
  const indexes = [...sites].flatMap((id) => siteIndexes(network).get(id) ?? []);
  const mostSites = Math.ceil(MOST_LINK_ROWS / network.sites.length);
  return [...byPair(indexes.slice(0, mostSites).flatMap((index) => candidatesOf(network).at(index))).values()];
}

/** Leaves out the pairs that are no candidates. */
export function candidatesBetween(network: Network, pairs: Iterable<Pair>): Candidate[] {
  const candidates = candidatesOf(network);
  return [...pairs].flatMap(({ source, target }) => candidates.get(source, target) ?? []);
}

export function candidatesWith(network: Network, key: keyof LinkAttributes): Candidate[] {
  const stating = [...network.links, ...network.overrides].filter((row) => row[key] !== undefined);
  return candidatesBetween(network, byPair(stating).values()).filter((link) => (link[key] ?? false) !== false);
}

/** The listed links at their own costs. The link between a span's ends may cost less, by a way round. */
export function spanRows(network: Network): Candidate[] {
  const overrides = byPair(network.overrides);
  return network.links.map((span) => {
    const { existing = false, excluded = false, ...stated } = { ...span, ...overrides.get(keyOf(span)) };
    return { ...stated, existing, excluded, cost: span.cost ?? distanceOf(network, span) ?? null, overridden: false };
  });
}
