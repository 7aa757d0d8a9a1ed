import type { Network } from '../../network/network';
import { hasOwnLinks, type Inventory } from './inventory';
import type { KnownNetwork } from './origin';
import { foldName, withoutPointZero } from './text/names';

function nameTest(names: () => Iterable<string>): (name: string) => boolean {
  let folded: Set<string> | undefined;
  const fold = (name: string): string => foldName(withoutPointZero(name));
  return (name) => (folded ??= new Set(Array.from(new Set(names()), fold))).has(fold(name));
}

export function fromNetwork({ sites, links, settings }: Network, fileCount: number): KnownNetwork {
  return {
    hasLinks: links.length > 0 || settings.linkRule !== 'listed',
    hasSite: nameTest(() => sites.map((site) => site.name)),
    accompanied: fileCount > 1 || sites.length > 0,
  };
}

/** Every way that an inventory refers to its sites, with repeats. Demands only refer to the sites of others. */
export function* namesIn({ sites, links }: Inventory): Generator<string> {
  for (const { key, label = key } of sites) yield* [key, label];
  if (sites.length === 0) for (const { source, target } of links) yield* [source, target];
}

export function withInventories(knownNetwork: KnownNetwork, inventories: readonly Inventory[]): KnownNetwork {
  const inInventories = nameTest(function* () {
    for (const inventory of inventories) yield* namesIn(inventory);
  });
  return {
    hasLinks: knownNetwork.hasLinks || inventories.some(hasOwnLinks),
    hasSite: (name) => knownNetwork.hasSite(name) || inInventories(name),
    accompanied: knownNetwork.accompanied,
  };
}
