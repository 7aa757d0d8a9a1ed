// A change that the skeleton's moves would hardly ever make: a hub loses its spokes, and another site gets a star.
import { anyOf, below, chance, fewUpTo } from '../chance';
import { list } from '../list';
import { discardLink, links, linksAt, Part } from '../parts';
import { NONE, pairBasis, pairOf, siteCount, transit } from '../problem';
import * as tuning from '../tuning';
import { setStanding } from './edits';
import { addStar } from './search';

const dropped = list<Part>();

/** Call it after `beginSkeleton`. */
export function kickSkeleton(): void {
  if (links.length == 0) return;
  let hub = hubOf(anyOf(links));
  for (let draws = below(tuning.minorDraws); draws > 0; draws--) {
    const other = hubOf(anyOf(links));
    if (linksAt[other].length < linksAt[hub].length) hub = other;
  }
  const takesLesser = chance(tuning.lesserHubsChance);
  dropped.clear();
  for (let place = 0; place < links.length; place++) {
    const link = links.at(place);
    const own = hubOf(link);
    if (!link.isFixed && (own == hub || (takesLesser && linksAt[own].length < linksAt[hub].length))) dropped.push(link);
  }
  for (let place = 0; place < dropped.length; place++) {
    setStanding(dropped.at(place), false);
    discardLink(dropped.at(place));
  }
  const heir = anySiteNear(hub);
  if (heir != NONE && chance(tuning.heirChance)) addStar(heir);
}

function hubOf(link: Part): i32 {
  return linksAt[link.a].length > linksAt[link.b].length ? link.a : link.b;
}

function anySiteNear(hub: i32): i32 {
  let nearest = NONE;
  for (let draws = fewUpTo(siteCount >> 1); draws > 0; draws--) {
    const site = below(siteCount);
    if (!transit[site] || site == hub) continue;
    if (nearest == NONE || pairBasis[pairOf(hub, site)] < pairBasis[pairOf(hub, nearest)]) nearest = site;
  }
  return nearest;
}
