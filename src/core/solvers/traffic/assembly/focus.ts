// Where moves begin: anywhere, or at the demands that a kick has moved.
import { spend } from '../../assembly/work';
import { anyOf, below, chance } from './chance';
import { exists, list, none } from './list';
import { links, linksAt, Part } from './parts';
import { Demand, demands, NONE } from './problem';
import { demandOfUse, nextUse, partOf, routeOf, sizeOf } from './routes';

export const focus = list<Demand>();

export function clearFocus(): void {
  focus.clear();
}

export function anyDemand(): Demand {
  return anyOf(focus.length > 0 ? focus : demands);
}

export function anyEnd(demand: Demand): i32 {
  return chance(0.5) ? demand.from : demand.to;
}

/** It may be none. */
export function anyLink(): Part {
  return focus.length > 0 ? anyLinkAt(anyEnd(anyDemand())) : links.length > 0 ? anyOf(links) : none<Part>();
}

export function anyLinkAt(site: i32): Part {
  return linksAt[site].length > 0 ? anyOf(linksAt[site]) : none<Part>();
}

export function anyLinkOf(demand: Demand): Part {
  if (demand.routeCount == 0) return none<Part>();
  const route = routeOf(demand, below(demand.routeCount));
  return partOf(route, below(sizeOf(route) + 1) & ~1);
}

/** One of the part's longest-standing users, or none. */
export function anyUserOf(part: Part): Demand {
  if (!exists(part) || part.firstUse == NONE) return none<Demand>();
  const skipped = below(min(part.users, 24));
  let use = part.firstUse;
  for (let count = 0; count < skipped; count++) use = nextUse[use];
  spend(10 + 2 * skipped);
  return demandOfUse(use);
}
