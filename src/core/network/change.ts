import { tariffOf, withTariff } from './network';
import type { Demand, Link, Network, Override, Settings, Site, TariffRow } from './network';

/** Rising indexes: those removed count in the list before the change, those inserted in the list after it. */
export interface ListChange<Item> {
  readonly removed: readonly (readonly [index: number, item: Item])[];
  readonly inserted: readonly (readonly [index: number, item: Item])[];
}

/** What one edit did, as plain data that can be stored, replayed and reversed whatever the edit was. */
export interface Change {
  readonly sites?: ListChange<Site>;
  readonly links?: ListChange<Link>;
  readonly overrides?: ListChange<Override>;
  readonly demands?: ListChange<Demand>;
  readonly tariff?: ListChange<TariffRow>;
  readonly settings?: { readonly before: Settings; readonly after: Settings };
}

/** Compares by identity, so an edit must reuse the items that it leaves alone. */
export function diffNetworks(before: Network, after: Network): Change {
  return {
    sites: diffLists(before.sites, after.sites),
    links: diffLists(before.links, after.links),
    overrides: diffLists(before.overrides, after.overrides),
    demands: diffLists(before.demands, after.demands),
    tariff: diffLists(tariffOf(before), tariffOf(after)),
    settings: before.settings === after.settings ? undefined : { before: before.settings, after: after.settings },
  };
}

export function isEmptyChange(change: Change): boolean {
  return Object.values(change).every((part) => part === undefined);
}

export function applyChange(network: Network, change: Change): Network {
  const changed = {
    sites: applyToList(network.sites, change.sites),
    links: applyToList(network.links, change.links),
    overrides: applyToList(network.overrides, change.overrides),
    demands: applyToList(network.demands, change.demands),
    settings: change.settings?.after ?? network.settings,
  };
  return withTariff(changed, applyToList(tariffOf(network), change.tariff));
}

export function invertChange({ sites, links, overrides, demands, tariff, settings }: Change): Change {
  return {
    sites: invertList(sites),
    links: invertList(links),
    overrides: invertList(overrides),
    demands: invertList(demands),
    tariff: invertList(tariff),
    settings: settings && { before: settings.after, after: settings.before },
  };
}

function invertList<Item>(change?: ListChange<Item>): ListChange<Item> | undefined {
  return change && { removed: change.inserted, inserted: change.removed };
}

function diffLists<Item>(before: readonly Item[], after: readonly Item[]): ListChange<Item> | undefined {
  if (before === after) return undefined;
  let start = 0;
  let [beforeEnd, afterEnd] = [before.length, after.length];
  while (start < beforeEnd && start < afterEnd && before[start] === after[start]) start++;
  while (start < beforeEnd && start < afterEnd && before[beforeEnd - 1] === after[afterEnd - 1]) {
    beforeEnd--;
    afterEnd--;
  }

  const places = new Map<Item, number>();
  for (let index = start; index < afterEnd; index++) places.set(after[index], index);
  const removed: [number, Item][] = [];
  const inserted: [number, Item][] = [];
  let next = start;
  for (let index = start; index < beforeEnd; index++) {
    const place = places.get(before[index]) ?? -1;
    if (place < next) removed.push([index, before[index]]);
    else for (next++; next <= place; next++) inserted.push([next - 1, after[next - 1]]);
  }
  for (; next < afterEnd; next++) inserted.push([next, after[next]]);
  return removed.length + inserted.length > 0 ? { removed, inserted } : undefined;
}

function applyToList<Item>(list: readonly Item[], change?: ListChange<Item>): readonly Item[] {
  if (!change) return list;
  const { removed, inserted } = change;
  // Most edits change items in place, which a plain copy does many times faster than the walk below.
  if (
    removed.length === inserted.length &&
    removed.every(([index], i) => index === inserted[i][0] && index < list.length)
  ) {
    const copy = list.slice();
    for (const [index, item] of inserted) copy[index] = item;
    return copy;
  }
  const result: Item[] = [];
  let [nextRemoved, nextInserted] = [0, 0];
  for (let index = 0; index <= list.length; index++) {
    while (inserted[nextInserted]?.[0] === result.length) result.push(inserted[nextInserted++][1]);
    if (index === list.length) break;
    if (removed[nextRemoved]?.[0] === index) nextRemoved++;
    else result.push(list[index]);
  }
  if (nextRemoved < removed.length || nextInserted < inserted.length)
    throw new Error('The change does not fit this network');
  return result;
}
