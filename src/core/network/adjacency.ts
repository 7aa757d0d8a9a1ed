import type { Network, Pair } from './network';
import { siteIndex } from './sites';

/** Site i's pairs are the slots from `first[i]` up to `first[i + 1]`. */
export interface Adjacency {
  readonly first: Int32Array;
  /** The index of the site at the other end. */
  readonly neighbour: Int32Array;
  /** The pair's place in the list that the adjacency was built from. */
  readonly entry: Int32Array;
}

export function buildAdjacency(network: Network, pairs: readonly Pair[]): Adjacency {
  const first = new Int32Array(network.sites.length + 1);
  const ends = new Int32Array(2 * pairs.length);
  for (let i = 0; i < pairs.length; i++) {
    first[(ends[2 * i] = siteIndex(network, pairs[i].source)) + 1]++;
    first[(ends[2 * i + 1] = siteIndex(network, pairs[i].target)) + 1]++;
  }
  for (let site = 1; site < first.length; site++) first[site] += first[site - 1];

  const next = first.slice();
  const neighbour = new Int32Array(ends.length);
  const entry = new Int32Array(ends.length);
  for (let end = 0; end < ends.length; end++) {
    const slot = next[ends[end]]++;
    neighbour[slot] = ends[end ^ 1];
    entry[slot] = end >> 1;
  }
  return { first, neighbour, entry };
}
