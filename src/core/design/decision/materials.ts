/** The bill of materials: modules by type, and ports by site. */
import { sumDecimals } from '../../network/decimals';
import type { Network, SiteId } from '../../network/network';
import { volumeUnit } from '../../network/units';
import { formatCost } from '../../wording';
import type { Item } from './holdings';
import type { LinkOrder, Orders } from './orders';

export interface ModuleTotal {
  /** Circuits in place each have a name of their own, so those are known by their size alone. */
  readonly name: string;
  readonly capacity: number;
  readonly kept: number;
  readonly ordered: number;
  /** Of all of them, per period. */
  readonly price: number;
  /** For those that are ordered. */
  readonly oneOff: number;
}

/** Each module takes a port at both ends of its link, and so does a link without a size. */
export interface SitePorts {
  readonly site: SiteId;
  readonly links: number;
  readonly ports: number;
  /** The ports for what is ordered. */
  readonly ordered: number;
  /** Largest first. Each is named by its size. */
  readonly bySize: readonly { readonly name: string; readonly count: number }[];
}

export interface Materials {
  /** Largest first. */
  readonly modules: readonly ModuleTotal[];
  /** The sites with the most ports first. */
  readonly sites: readonly SitePorts[];
}

interface Bought extends Item {
  readonly isOrdered: boolean;
}

export function materialsOf(network: Network, orders: Orders): Materials {
  const links = [...orders.order, ...orders.resize, ...orders.keep];
  const sizeName = (capacity = 0): string => formatCost(capacity, volumeUnit(network));
  const nameOf = ({ name, capacity, isInPlace }: Item): string =>
    isInPlace ? `${sizeName(capacity)}, in place` : name;

  const sized = links.flatMap(portsOf).filter(({ capacity }) => capacity !== undefined);
  const modules = grouped(sized, (item) => `${item.capacity} ${nameOf(item)}`).map((items) => ({
    name: nameOf(items[0]),
    capacity: items[0].capacity ?? 0,
    kept: total(items, ({ isOrdered }) => Number(!isOrdered)),
    ordered: total(items, ({ isOrdered }) => Number(isOrdered)),
    price: total(items, ({ price }) => price),
    oneOff: total(items, ({ isOrdered, oneOff }) => (isOrdered ? oneOff : 0)),
  }));

  const ends = links.flatMap((link) => [link.source, link.target].map((site) => ({ site, link })));
  const sites = grouped(ends, ({ site }) => site).map((atSite): SitePorts => {
    const items = atSite.flatMap(({ link }) => portsOf(link));
    const bySize = grouped(
      items.filter(({ capacity }) => capacity !== undefined).sort(largestFirst),
      ({ capacity }) => capacity,
    );
    return {
      site: atSite[0].site,
      links: atSite.length,
      ports: total(items, () => 1),
      ordered: total(items, ({ isOrdered }) => Number(isOrdered)),
      bySize: bySize.map((alike) => ({ name: sizeName(alike[0].capacity), count: total(alike, () => 1) })),
    };
  });
  return {
    modules: modules.sort((one, other) => largestFirst(one, other) || one.name.localeCompare(other.name, 'en')),
    sites: sites.sort((one, other) => other.ports - one.ports || one.site - other.site),
  };
}

/** All that the link pays for, but its set-up charges. */
function portsOf({ kept, ordered, capacity }: LinkOrder): Bought[] {
  return [
    ...kept.map((item) => ({ ...item, isOrdered: false })),
    ...ordered.map((item) => ({ ...item, isOrdered: true })),
  ].filter((item) => capacity === undefined || item.capacity !== undefined);
}

function largestFirst(one: Pick<Item, 'capacity'>, other: Pick<Item, 'capacity'>): number {
  return (other.capacity ?? 0) - (one.capacity ?? 0);
}

function total(items: readonly Bought[], each: (item: Bought) => number): number {
  return sumDecimals(items.map((item) => item.count * each(item)));
}

function grouped<Member>(members: readonly Member[], keyOf: (member: Member) => unknown): Member[][] {
  const groups = new Map<unknown, Member[]>();
  for (const member of members) if (!groups.get(keyOf(member))?.push(member)) groups.set(keyOf(member), [member]);
  return [...groups.values()];
}
