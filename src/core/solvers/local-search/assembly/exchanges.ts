// Moves that need no free port. Each is priced before it is made, so that a hopeless one costs next to nothing.
import { change } from './journal';
import { canBuild, chosenDegree, chosenNeighbour, degree, isLinked, isOpenHub } from './links';
import { ports, price, siteCount, spend } from './network';
import { below, fraction } from './random';
import { makeTabu } from './tabu';
import { passOverChance } from './tuning';

/** Two sites with more links than this, between them, do not trade. */
const MOST_LINKS_EXCHANGED = 40;

/** The site moves one link to a full `target`, whose neighbour that can do so cheapest takes the site's old place. */
export function exchangeEnds(site: i32, target: i32, allowance: f64): void {
  if (degree[target] < ports[target] || target == site || chosenDegree(site) == 0 || !canBuild(site, target)) return;
  const old = chosenNeighbour(site, below(chosenDegree(site)));
  let lowest = allowance - price[site * siteCount + target] + price[site * siteCount + old];
  let chosen = old;
  for (let place = 0; place < chosenDegree(target); place++) {
    const other = chosenNeighbour(target, place);
    const rise = price[old * siteCount + other] - price[target * siteCount + other];
    // Passing over some lets the second cheapest have a turn, where the cheapest cannot do without its link.
    if (rise > lowest || other == old || isLinked(old, other) || fraction() < passOverChance) continue;
    lowest = rise;
    chosen = other;
  }
  spend(2 * chosenDegree(target));
  if (chosen == old) return;
  moveEnd(site, old, target);
  moveEnd(chosen, target, old);
}

/** Two sites trade all their chosen links. */
export function exchangeSites(a: i32, b: i32, allowance: f64): void {
  if (chosenDegree(a) + chosenDegree(b) > MOST_LINKS_EXCHANGED || isOpenHub(a) != isOpenHub(b)) return;
  if (!(riseOfMovingAll(a, b) + riseOfMovingAll(b, a) <= allowance)) return;
  const countOfA = listMovable(a, b, 0);
  const count = listMovable(b, a, countOfA);
  const gainOfA = count - 2 * countOfA;
  if (degree[a] + gainOfA > ports[a] || degree[b] - gainOfA > ports[b]) return;
  for (let place = 0; place < count; place++) {
    if (place < countOfA) moveEnd(movable[place], a, b);
    else moveEnd(movable[place], b, a);
  }
}

const movable = changetype<StaticArray<i32>>(memory.data(4 * MOST_LINKS_EXCHANGED));

function riseOfMovingAll(from: i32, to: i32): f64 {
  let rise: f64 = 0;
  for (let place = 0; place < chosenDegree(from); place++) {
    const other = chosenNeighbour(from, place);
    if (other != to && !isLinked(to, other)) rise += price[to * siteCount + other] - price[from * siteCount + other];
  }
  spend(2 * chosenDegree(from));
  return rise;
}

function listMovable(from: i32, to: i32, first: i32): i32 {
  let end = first;
  for (let place = 0; place < chosenDegree(from); place++) {
    const other = chosenNeighbour(from, place);
    if (other != to && !isLinked(to, other)) movable[end++] = other;
  }
  return end;
}

function moveEnd(site: i32, from: i32, to: i32): void {
  change(site, to);
  change(site, from);
  makeTabu(site, from, 1);
}
