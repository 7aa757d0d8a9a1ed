/** Between a search's site indexes and keys, and the network's designs. */
import { hubsOf, type Design } from '../design/design';
import { designFromRoutes, designFromSelection } from '../design/from-search';
import type { Network, Pair } from '../network/network';
import { siteIndexes } from '../network/sites';
import { linkKey, type Problem, type Selection, type Vias } from './problem';

/** What a search offers: a route for each demand, or links and hubs. */
export type Proposal = { readonly vias: Int32Array } | Selection;

export function linkOfKey({ sites }: Network, key: number): Pair {
  return { source: sites[Math.floor(key / sites.length)].id, target: sites[key % sites.length].id };
}

export function designOf(network: Network, { origin, destination }: Problem, proposal: Proposal): Design {
  const id = (index: number): number => network.sites[index].id;
  if ('links' in proposal)
    return designFromSelection(
      network,
      Array.from(proposal.links, (key) => linkOfKey(network, key)),
      Array.from(proposal.hubs, id),
    );
  const routes = Array.from(origin, (from, demand) => ({
    source: id(from),
    target: id(destination[demand]),
    via: proposal.vias[demand] === destination[demand] ? null : id(proposal.vias[demand]),
  }));
  return designFromRoutes(network, routes);
}

/** What is left of a design, perhaps of another revision: the links that are still candidates, and the possible hubs. */
export function selectionOf(network: Network, { siteCount, price, transit }: Problem, design: Design): Selection {
  const indexes = siteIndexes(network);
  const links = design.links.flatMap(({ source, target }) => {
    const [a, b] = [indexes.get(source), indexes.get(target)];
    return a !== undefined && b !== undefined && price[a * siteCount + b] < Infinity ? linkKey(siteCount, a, b) : [];
  });
  const hubs = hubsOf(network, design.routes).flatMap((hub) => indexes.get(hub) ?? []);
  return { links: Int32Array.from(links).sort(), hubs: Int32Array.from(hubs.filter((hub) => transit[hub] === 1)) };
}

/** The price of the links and hubs that these routes use. GRASP-PR asks at every improvement, so it builds no lists. */
export function priceOfRoutes({ siteCount, origin, destination, price, hubPrice }: Problem, vias: Vias): number {
  const paid = new Int32Array((siteCount * siteCount + 31) >> 5);
  let total = 0;
  for (let demand = 0; demand < origin.length; demand++) {
    const via = vias[demand];
    const first = linkKey(siteCount, origin[demand], via);
    if (marksAnew(paid, first)) total += price[first];
    if (via === destination[demand]) continue;
    const second = linkKey(siteCount, destination[demand], via);
    if (marksAnew(paid, second)) total += price[second];
    // A hub is marked like a link from its site to itself.
    if (marksAnew(paid, linkKey(siteCount, via, via))) total += hubPrice[via];
  }
  return total;
}

/** Sets a bit, and returns whether it was clear. */
function marksAnew(bits: Int32Array, place: number): boolean {
  const wasClear = (bits[place >> 5] & (1 << place)) === 0;
  bits[place >> 5] |= 1 << place;
  return wasClear;
}

/** Without `fixedPrice`, as searches count. */
export function priceOf({ price, hubPrice }: Problem, { links, hubs }: Selection): number {
  return links.reduce((sum, key) => sum + price[key], 0) + hubs.reduce((sum, hub) => sum + hubPrice[hub], 0);
}
