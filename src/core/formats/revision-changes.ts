import { applyChange, diffNetworks, type Change } from '../network/change';
import { tariffOf, withTariff, type Network, type Pair } from '../network/network';
import { keyOf } from '../network/pairs';

/** The changes that lead from the last revision back to each earlier one, newest first. */
export function changesBackwards(revisions: readonly Network[]): Change[] {
  const changes: Change[] = [];
  let later = revisions[revisions.length - 1];
  for (const revision of revisions.slice(0, -1).reverse()) {
    const earlier = sharingItems(revision, later);
    changes.push(diffNetworks(later, earlier));
    later = earlier;
  }
  return changes;
}

/** The revisions, oldest first, that `changesBackwards` was given. */
export function revisionsFrom(current: Network, changes: readonly Change[]): Network[] {
  const revisions = [current];
  for (const change of changes) revisions.push(applyChange(revisions[revisions.length - 1], change));
  return revisions.reverse();
}

/** `diffNetworks` compares by identity, and revisions that were loaded apart have no object in common. */
function sharingItems(network: Network, model: Network): Network {
  const rows = new Map(tariffOf(model).map((row) => [JSON.stringify(row), row]));
  const shared = {
    sites: shareList(network.sites, model.sites, (site) => site.id),
    links: shareList(network.links, model.links, keyOf),
    overrides: shareList(network.overrides, model.overrides, keyOf),
    demands: shareList(network.demands, model.demands, keyOf),
    settings: shareItem(network.settings, model.settings),
  };
  return withTariff(
    shared,
    tariffOf(network).map((row) => rows.get(JSON.stringify(row)) ?? row),
  );
}

function shareList<Item extends Pair | { id: number }>(
  list: readonly Item[],
  model: readonly Item[],
  key: (item: Item) => number,
): readonly Item[] {
  if (list === model) return list;
  const known = new Map(model.map((item) => [key(item), item]));
  return list.map((item) => shareItem(item, known.get(key(item))));
}

function shareItem<Item>(item: Item, model: Item | undefined): Item {
  return model !== undefined && (model === item || JSON.stringify(model) === JSON.stringify(item)) ? model : item;
}
