import type { Design, DesignLink, Route, Via } from '../../core/design/design';
import { ATTRIBUTES, hasAnyOf } from '../../core/network/attributes';
import type { Demand, Link, Network, Pair } from '../../core/network/network';

/**
 * A list of pairs as columns of numbers, which cross to another process and compress many times faster than objects.
 * The database holds this form too, so a change to it needs a migration.
 */
interface Columns<Item, Value = number | null> {
  readonly source: number[];
  readonly target: number[];
  readonly value: Value[];
  /** The few items that say more than the columns can, by index. */
  readonly whole: [number, Item][];
}

export interface PackedNetwork extends Omit<Network, 'links' | 'demands'> {
  readonly links: Columns<Link>;
  readonly demands: Columns<Demand>;
}

export interface PackedDesign {
  readonly cost: number;
  readonly links: Columns<DesignLink>;
  readonly routes: Columns<Route, Via>;
  /** One list for each route. Absent where no route has a backup. */
  readonly backups?: (readonly Via[])[];
}

export function packNetwork(network: Network): PackedNetwork {
  return {
    ...network,
    links: toColumns(network.links, (link) => link.cost, hasAnyOf([...ATTRIBUTES.links, { key: 'estimate' } as const])),
    demands: toColumns(
      network.demands,
      (demand) => demand.volume ?? null,
      hasAnyOf(ATTRIBUTES.demands.filter(({ key }) => key !== 'volume')),
    ),
  };
}

export function unpackNetwork(packed: PackedNetwork): Network {
  return {
    ...packed,
    links: fromColumns(packed.links, (source, target, cost) => ({ source, target, cost })),
    demands: fromColumns(packed.demands, (source, target, volume) =>
      volume === null ? { source, target } : { source, target, volume },
    ),
  };
}

/** Where each field of a design is packed. A field that is added to its types must be added here, or this does not compile. */
const PLACES = {
  design: { cost: 'own', links: 'own', routes: 'own' },
  link: { source: 'column', target: 'column', cost: 'column', existing: 'whole', path: 'whole', modules: 'whole' },
  route: { source: 'column', target: 'column', via: 'column', backups: 'own' },
} as const satisfies { design: Places<Design>; link: Places<DesignLink>; route: Places<Route> };

type Places<Item> = Record<keyof Item, 'column' | 'whole' | 'own'>;

const keptWhole = (Object.keys(PLACES.link) as (keyof DesignLink)[]).filter((key) => PLACES.link[key] === 'whole');

export function packDesign({ cost, links, routes }: Design): PackedDesign {
  return {
    cost,
    links: toColumns(links, (link) => link.cost, hasAnyOf(keptWhole.map((key) => ({ key })))),
    routes: toColumns(
      routes,
      (route) => route.via,
      () => false,
    ),
    ...(routes.some((route) => route.backups) && { backups: routes.map((route) => route.backups ?? []) }),
  };
}

export function unpackDesign({ cost, links, routes, backups }: PackedDesign): Design {
  return {
    cost,
    links: fromColumns(links, (source, target, paid) => ({ source, target, cost: paid ?? 0 })),
    routes: fromColumns(routes, (source, target, via, index) =>
      backups?.[index].length ? { source, target, via, backups: backups[index] } : { source, target, via },
    ),
  };
}

function toColumns<Item extends Pair, Value>(
  items: readonly Item[],
  valueOf: (item: Item) => Value,
  isWhole: (item: Item) => boolean,
): Columns<Item, Value> {
  const whole: [number, Item][] = [];
  items.forEach((item, index) => isWhole(item) && whole.push([index, item]));
  return {
    source: items.map((item) => item.source),
    target: items.map((item) => item.target),
    value: items.map(valueOf),
    whole,
  };
}

function fromColumns<Item, Value>(
  { source, target, value, whole }: Columns<Item, Value>,
  build: (source: number, target: number, value: Value, index: number) => Item,
): Item[] {
  const items = source.map((from, index) => build(from, target[index], value[index], index));
  for (const [index, item] of whole) items[index] = item;
  return items;
}
