import { withField } from '../../../network/edits/with-field';
import type { Demand, Link, Network, Override, Pair } from '../../../network/network';
import { byPair, keyOf } from '../../../network/pairs';
import { attributesIn, withAttributes } from './attributes';

// What was read comes before what the network had. Whatever stays the same keeps its identity, so that the edit is small.

function merged<Item extends Pair, Read extends Pair>(
  items: readonly Item[],
  read: ReadonlyMap<number, Read>,
  update: (known: Item | undefined, read: Read) => Item,
): readonly Item[] {
  if (read.size === 0) return items;
  if (items.length === 0) return Array.from(read.values(), (item) => update(undefined, item));
  const all = byPair(items);
  for (const [key, item] of read) all.set(key, update(all.get(key), item));
  return sameOr(items, [...all.values()]);
}

export function sameOr<Item>(before: readonly Item[], after: readonly Item[]): readonly Item[] {
  return before.length === after.length && before.every((item, i) => item === after[i]) ? before : after;
}

export function mergeDemands(demands: readonly Demand[], read: ReadonlyMap<number, Demand>): readonly Demand[] {
  return merged(demands, read, (known, demand) => {
    if (!known) return demand;
    const isOutdated = demand.volume !== undefined && demand.largerVolume === undefined;
    return withAttributes(isOutdated ? withField(known, 'largerVolume', undefined) : known, demand, 'demands');
  });
}

/** `unpriced` is the cost of a new link that was read without one. */
export function mergeLinks(
  { links, overrides, settings }: Network,
  read: ReadonlyMap<number, Link>,
  unpriced: (link: Link) => number | null,
): Pick<Network, 'links' | 'overrides'> {
  // Under the direct rule the list plays no part, so a cost counts only as an override.
  const direct = settings.linkRule === 'direct';
  const restated = (override: Override, link: Link): Override => {
    const { cost } = link;
    const priced = cost === null ? override : withField(override, 'cost', direct ? cost : undefined);
    // The listed link carries what was read, and an override would hide it.
    const stated = Object.keys(attributesIn(link, 'links') ?? {}) as (keyof Override)[];
    return stated.reduce((rest, key) => withField(rest, key, undefined), priced);
  };
  const allOverrides = direct
    ? merged(overrides, read, (known, link) => restated(known ?? { source: link.source, target: link.target }, link))
    : overrides.map((override) => {
        const link = read.get(keyOf(override));
        return link ? restated(override, link) : override;
      });

  return {
    overrides: sameOr(overrides, allOverrides.filter(saysSomething)),
    links: merged(links, read, (known, link) => {
      const priced = withField(known ?? link, 'cost', link.cost ?? (known ? known.cost : unpriced(link)));
      return withAttributes(priced, link, 'links');
    }),
  };
}

function saysSomething(override: Override): boolean {
  return (
    override.cost !== undefined || override.excluded !== undefined || attributesIn(override, 'links') !== undefined
  );
}
