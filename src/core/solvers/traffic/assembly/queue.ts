// A binary heap of sites, least key first.
import { list } from './list';

const sites = list<i32>();
const keys = list<f64>();

export function clearQueue(): void {
  sites.clear();
  keys.clear();
}

/** @inline */
export function isQueueEmpty(): bool {
  return sites.length == 0;
}

export function enqueue(site: i32, key: f64): void {
  let place = sites.length;
  sites.push(site);
  keys.push(key);
  for (; place > 0 && keys.at((place - 1) >> 1) > key; place = (place - 1) >> 1) copy((place - 1) >> 1, place);
  sites.items[place] = site;
  keys.items[place] = key;
}

export function dequeue(): i32 {
  const first = sites.at(0);
  const site = sites.pop();
  const key = keys.pop();
  let place = 0;
  for (let child = 1; child < sites.length; child = 2 * place + 1) {
    if (child + 1 < sites.length && keys.at(child + 1) < keys.at(child)) child++;
    if (keys.at(child) >= key) break;
    copy(child, place);
    place = child;
  }
  sites.items[place] = site;
  keys.items[place] = key;
  return first;
}

/** @inline */
function copy(from: i32, to: i32): void {
  sites.items[to] = sites.at(from);
  keys.items[to] = keys.at(from);
}
