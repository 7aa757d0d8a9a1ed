// A circuit can cost less to keep than to cancel. Its link is then worth having with no route on it, if it has the ports.
import { array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { exists, list, record } from './list';
import { linkOfPair } from './parts';
import { pairOf, ports, siteCount } from './problem';
import { degree } from './score';

class IdleLink {
  a: i32;
  b: i32;
  /** Less than nothing. */
  price: f64;
}

const candidates = list<IdleLink>();
export const idleLinks = list<IdleLink>();
const idleDegree = array<i32>(siteCount);

/** Give the greatest saving first. */
export function addIdleLink(a: i32, b: i32, price: f64): void {
  const link = record<IdleLink>();
  link.a = a;
  link.b = b;
  link.price = price;
  candidates.push(link);
}

/** Lists in `idleLinks` those that the working design has room for, and returns their price. */
export function chooseIdleLinks(): f64 {
  while (idleLinks.length > 0) {
    const link = idleLinks.pop();
    idleDegree[link.a] = idleDegree[link.b] = 0;
  }
  let price = 0.0;
  for (let place = 0; place < candidates.length; place++) {
    const link = candidates.at(place);
    if (exists(linkOfPair[pairOf(link.a, link.b)]) || !hasFreePort(link.a) || !hasFreePort(link.b)) continue;
    idleLinks.push(link);
    idleDegree[link.a]++;
    idleDegree[link.b]++;
    price += link.price;
  }
  spend(5 * candidates.length);
  return price;
}

/** @inline */
function hasFreePort(site: i32): bool {
  return degree[site] + idleDegree[site] < ports[site];
}
