// The first halves of the moves that lift a few related demands.
import { anyOf, below, chance, fewUpTo } from './chance';
import { anyDemand, anyEnd, anyLink, anyLinkAt, anyLinkOf, anyUserOf } from './focus';
import { lift, lifted } from './journal';
import { exists } from './list';
import { move, settle } from './loads';
import { hubAt, Part } from './parts';
import { Demand, demandsAt, NONE } from './problem';
import { demandOfUse } from './routes';
import { style } from './style';
import * as tuning from './tuning';

export function liftUsers(part: Part): void {
  while (part.firstUse != NONE) lift(demandOfUse(part.firstUse));
}

export function liftSomeUsers(part: Part, count: i32): void {
  for (; count > 0 && part.firstUse != NONE; count--) lift(anyUserOf(part));
}

export function liftSomeAt(site: i32, count: i32): void {
  const own = demandsAt[site];
  for (let left = min(count, own.length), place = below(own.length); left > 0; left--) {
    lift(own.at(place));
    if (++place == own.length) place = 0;
  }
}

/** A demand, and others that take up room where it could go. Each may be pushed off one of its links. */
export function liftChain(first: Demand): void {
  let demand = first;
  const pushesFirst = chance(tuning.pushChance);
  for (let count = fewUpTo(tuning.longestChain); count > 0 && exists(demand); count--) {
    const link = anyLinkOf(demand);
    const next = anyUserOf(chance(0.25) ? link : anyLinkAt(anyEnd(demand)));
    lift(demand);
    if (demand == first && pushesFirst && exists(link) && link.users == 0) link.barredIn = move;
    demand = exists(next) && next.liftedIn != move ? next : anyDemand();
  }
}

export function ruinChain(): void {
  const first = anyDemand();
  style.keepsRoutes = style.reordersRoutes = first.routeCount > 1 && chance(tuning.reorderChance);
  liftChain(first);
}

/** Some users of each of a few links at one site, so that they can change places. */
export function ruinBundle(): void {
  const site = anyEnd(anyDemand());
  for (let count = 2 + below(2); count > 0; count--) {
    const link = anyLinkAt(site);
    if (exists(link)) liftSomeUsers(link, fewUpTo(tuning.mostPerLink));
  }
}

export function ruinSite(): void {
  const site = anyEnd(anyDemand());
  liftSomeAt(site, chance(0.5) ? tuning.mostLifted : fewUpTo(tuning.mostLifted));
  if (chance(0.3)) liftSomeUsers(hubAt[site], tuning.mostLifted);
}

/** Enough users of a link for it to do with fewer modules. */
export function ruinStep(): void {
  const link = anyLink();
  if (!exists(link) || !link.stairs.terms.isSized) return;
  const bottom = link.step.bottom;
  while (link.peak > bottom && link.firstUse != NONE && lifted.length < tuning.mostLifted) {
    lift(anyUserOf(link));
    settle();
  }
  if (chance(0.5)) link.barredIn = move;
  else liftSomeUsers(link, below(4));
  if (lifted.length > 0 && chance(0.5)) liftSomeAt(anyEnd(anyOf(lifted)), fewUpTo(tuning.longestChain));
}
