/** What is paid for on each link, item by item, so that two designs can be set against each other. */
import { sumDecimals } from '../../network/decimals';
import type { Network, Pair } from '../../network/network';
import { ownCostOf, pathOf } from '../../network/paths';
import { siteName } from '../../network/sites';
import { linkTariff, type Charge } from '../../network/tariff';
import { capacityOf, type DesignLink } from '../design';

/** Modules of one kind, a link's set-up charges, or a link that has no size. Each charge is for one of them. */
export interface Item extends Charge {
  readonly name: string;
  /** Only a module has one. */
  readonly capacity?: number;
  readonly count: number;
  readonly isInPlace: boolean;
  readonly exitFee: number;
}

export interface Holding extends Pair {
  readonly ends: readonly [string, string];
  /** Under the `routed` rule, the sites that it passes between its ends. */
  readonly through: readonly string[];
  readonly capacity?: number;
  readonly items: readonly Item[];
}

export function holdingsOf(network: Network, links: readonly DesignLink[]): Holding[] {
  const isRouted = network.settings.linkRule === 'routed';
  return links.map((link) => ({
    source: link.source,
    target: link.target,
    ends: [siteName(network, link.source), siteName(network, link.target)],
    through: (isRouted ? pathOf(network, link).slice(1, -1) : []).map((site) => siteName(network, site)),
    capacity: capacityOf(link),
    items: itemsOf(network, link),
  }));
}

function itemsOf(network: Network, link: DesignLink): Item[] {
  const { setUp, inPlace } = linkTariff(network, link, ownCostOf(network, link) ?? 0, link.existing);
  const single = { ...setUp, count: 1, isInPlace: Boolean(link.existing), exitFee: 0 };
  if (!link.modules) return [{ ...single, name: link.existing ? 'Existing link' : 'Link' }];
  // Circuits in place may be alike in all but their exit fee, and those that are dearer to leave are kept first.
  const rows = inPlace.map((row) => ({ ...row })).sort((one, other) => other.exitFee - one.exitFee);
  const modules = link.modules.flatMap(({ kept, ...module }): Item[] => {
    const alike = kept ? rows.filter((row) => isSameKind(row, module) && row.price === module.price) : [];
    let left = module.count;
    const items = alike.map((row) => {
      const count = Math.min(left, row.count);
      [left, row.count] = [left - count, row.count - count];
      return { ...module, count, isInPlace: true, exitFee: row.exitFee };
    });
    return [...items, { ...module, count: left, isInPlace: kept, exitFee: 0 }].filter(({ count }) => count > 0);
  });
  return setUp.price + setUp.oneOff > 0 ? [...modules, { ...single, name: 'Set-up' }] : modules;
}

export function isSameKind(one: Pick<Item, 'name' | 'capacity'>, other: Pick<Item, 'name' | 'capacity'>): boolean {
  return one.name === other.name && one.capacity === other.capacity;
}

/** Per period. */
export function priceOfItems(items: readonly Pick<Item, 'count' | 'price'>[]): number {
  return sumDecimals(items.map(({ count, price }) => count * price));
}
