import { isGeographic, type Link, type Metric, type Network } from '../../../network/network';
import { counted, listed } from '../../../wording';
import type { Inventory } from '../inventory';
import { quoted, type Warnings } from '../origin';
import type { SiteBook } from './site-book';
import type { EndFinder } from './sites';

export function sharedMetric(base: Network, inventories: readonly Inventory[]): Metric | null {
  let metric = base.sites.some((site) => site.location) ? base.settings.metric : null;
  for (const inventory of inventories) {
    if (!inventory.metric || !inventory.sites.some((site) => site.location)) continue;
    if (metric && isGeographic({ metric }) !== isGeographic({ metric: inventory.metric })) {
      const [has, others] = isGeographic({ metric }) ? ['x and y', 'degrees'] : ['degrees', 'x and y'];
      throw inventory.origin.error(
        0,
        `its coordinates are ${has}, but the network's are ${others}. Correct their meaning.`,
      );
    }
    metric ??= inventory.metric;
  }
  return metric ?? base.settings.metric;
}

export function hasCosts({ links }: Inventory): boolean {
  return links.some((link) => link.cost !== null);
}

/** Says how links without a cost are priced, and refuses to let a distance pass for one cost among others. */
export function explainPricing(
  inventory: Inventory,
  othersHaveCosts: boolean,
  metric: Metric | null,
  isPriced: (link: Pick<Link, 'source' | 'target'>) => boolean,
  book: SiteBook,
  find: EndFinder,
): void {
  const { origin } = inventory;
  for (const { line, cost, existing, ...ends } of inventory.links.filter((link) => link.cost === null)) {
    const [source, target] = [find(ends.source, line), find(ends.target, line)];
    if (cost !== null || existing || source === target || isPriced({ source, target })) continue;
    if (!othersHaveCosts) {
      if (inventory.tariff) return;
      const distance = isGeographic({ metric }) ? 'its great-circle distance in km' : 'the distance between its ends';
      origin.warn(
        0,
        `it has ${inventory.hasModules ? 'prices only for modules, and no set-up costs' : 'no costs'}${metric ? `, so a link costs ${distance}` : ' or real coordinates, so every link costs 1'}.`,
      );
      return;
    }
    const lack = `${book.nameOfPair({ source, target })} has no cost, though other links have.`;
    const isLocated = book.get(source).location && book.get(target).location;
    if (isLocated && inventory.costsAreLengths && inventory.unit === 'km' && isGeographic({ metric })) {
      origin.tally('measured', line, () => `${lack} Those are in km, so it takes its great-circle distance.`);
      continue;
    }
    if (isLocated)
      throw origin.error(line, `${lack} Give it one, or leave out the costs to price every link by distance.`);
    origin.tally('unpriced', line, () => `${lack} It is left out of solving until it is priced.`);
  }
}

export function flagUnlocated({ sites, links }: Network, warnings: Warnings): void {
  const unlocated = sites.filter((site) => !site.location);
  if (unlocated.length === 0 || unlocated.length === sites.length) return;
  const ids = new Set(unlocated.map((site) => site.id));
  const unpriced = links.filter(
    (link) => link.cost === null && !link.existing && (ids.has(link.source) || ids.has(link.target)),
  );
  const names = listed(unlocated.map((site) => quoted(site.name)));
  const consequence =
    unpriced.length > 0 ? ` That leaves ${counted(unpriced.length, 'link')} out of solving until priced.` : '';
  warnings.say(`${counted(unlocated.length, 'site has', 'sites have')} no coordinates: ${names}.${consequence}`);
}
