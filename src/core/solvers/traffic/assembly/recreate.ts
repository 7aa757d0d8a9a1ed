// The second half of every move: the lifted demands are put back, one at a time.
import { spend } from '../../assembly/work';
import { below, chance, fraction, shuffle } from './chance';
import { formerParts, formerRouteCount, lifted, recallRoute } from './journal';
import { list } from './list';
import { adoptRoute, beginPlacing, finishPlacing } from './placing';
import { Demand, NONE } from './problem';
import { score } from './score';
import { style } from './style';
import * as tuning from './tuning';

/** Gives up as soon as the score passes `limit`, and returns whether it stayed within it. */
export function recreate(limit: f64): bool {
  orderLifted();
  for (let place = 0; place < lifted.length; place++) {
    putBack(lifted.at(place));
    if (score() > limit) return false;
  }
  return true;
}

export function putBack(demand: Demand): void {
  if (demand.routeCount > 0) return;
  beginPlacing();
  if (style.keepsRoutes) adoptFormerRoutes(demand);
  finishPlacing(demand);
}

function adoptFormerRoutes(demand: Demand): void {
  const count = formerRouteCount(demand);
  const firstRank = style.reordersRoutes ? below(count) : 0;
  for (let turn = 0; turn < count; turn++) {
    const size = recallRoute(demand, (firstRank + turn) % count);
    const first = size > 1 ? exchanged(formerParts[1].a) : NONE;
    const second = size > 3 ? exchanged(formerParts[3].a) : NONE;
    // A route that the exchange leads through one of its own ends does without that stop.
    const keepsFirst = first != demand.from && first != demand.to;
    const keepsSecond = second != demand.from && second != demand.to;
    if (keepsFirst) adoptRoute(demand, first, keepsSecond ? second : NONE);
    else adoptRoute(demand, keepsSecond ? second : NONE, NONE);
  }
}

/** @inline */
function exchanged(site: i32): i32 {
  return site == style.replaced ? style.replacement : site == style.replacement ? style.replaced : site;
}

const keys = list<f64>();

/** At random, or roughly the largest first, since small ones fit into the gaps. */
export function orderLifted(): void {
  shuffle(lifted);
  spend(10 * lifted.length);
  if (!chance(tuning.largestFirstChance)) return;
  keys.clear();
  for (let place = 0; place < lifted.length; place++) keys.push(lifted.at(place).load * (1 + 0.5 * fraction()));
  // Shell's sort.
  for (let gap = lifted.length >> 1; gap > 0; gap = gap == 2 ? 1 : i32(gap / 2.3)) {
    for (let next = gap; next < lifted.length; next++) {
      for (let place = next; place >= gap && keys.at(place - gap) < keys.at(place); place -= gap) {
        keys.swap(place, place - gap);
        lifted.swap(place, place - gap);
      }
    }
    spend(5 * lifted.length);
  }
}
