import { checkLimit } from '../../../network/limits';
import { changeSettings } from '../../../network/edits/settings';
import { isGeographic, type Demand, type Link, type Network, type Pair } from '../../../network/network';
import { byPair, keyOf } from '../../../network/pairs';
import type { Inventory } from '../inventory';
import { withEndsNamed } from '../map/unnamed-ends';
import type { Warnings } from '../origin';
import { isLengthUnit } from '../values/units';
import { mergeDemands, mergeLinks, sameOr } from './merge';
import { enterDemands, enterLinks } from './pairs';
import { explainPricing, flagUnlocated, hasCosts, sharedMetric } from './pricing';
import { aliasPlacesInList, withoutOpenEnds, withZonesAsSites } from './references';
import { SiteBook } from './site-book';
import { endFinder, enterSites } from './sites';
import { withWholeNumbersMatched } from './whole-numbers';

/** Adds inventories to a network, which may be empty: sites first, then links, then demands. */
export function assemble(base: Network, read: readonly Inventory[], warnings: Warnings): Network {
  const listed = withWholeNumbersMatched(base, withZonesAsSites(withEndsNamed(base, read)));
  const book = new SiteBook(base.sites);
  const metric = sharedMetric(base, listed);
  const keys = listed.map((inventory) => enterSites(book, inventory));
  const inventories = listed.map((inventory) => withoutOpenEnds(inventory, book));
  for (const inventory of inventories) aliasPlacesInList(inventory, book);
  const finder = (inventory: Inventory, unknown: 'refuse' | 'create') =>
    endFinder(book, inventory, keys[inventories.indexOf(inventory)], unknown);

  const links = new Map<number, Link>();
  const linkInventories = inventories.filter((inventory) => inventory.links.length > 0);
  const finders = linkInventories.map((inventory) => {
    const find = finder(inventory, 'create');
    enterLinks(links, inventory, find, book);
    return find;
  });
  const costed = linkInventories.some(hasCosts);
  const known = byPair(linkInventories.length > 0 ? base.links : []);
  const isPriced = (pair: Pair): boolean => links.get(keyOf(pair))?.cost !== null || known.has(keyOf(pair));
  linkInventories.forEach((inventory, i) => explainPricing(inventory, costed, metric, isPriced, book, finders[i]));

  const demands = new Map<number, Demand>();
  const unknownEnds = book.sites.length > 0 ? 'refuse' : 'create';
  for (const inventory of inventories) enterDemands(demands, inventory, finder(inventory, unknownEnds), book);

  const added: Network = {
    ...base,
    sites: sameOr(base.sites, book.sites),
    ...mergeLinks(base, links, () => (metric || costed ? null : 1)),
    demands: mergeDemands(base.demands, demands),
  };
  checkLimit('links', added.links.length + added.overrides.length);
  checkLimit('demands', added.demands.length);
  if (added.sites !== base.sites) flagUnlocated(added, warnings);

  // A network that had links keeps its rule and unit. One that is only now priced takes them from what was read.
  if (base.links.length > 0 || base.settings.linkRule !== 'listed') return changeSettings(added, { metric });
  const unit = costed
    ? linkInventories.find((inventory) => inventory.unit)?.unit
    : isGeographic({ metric })
      ? 'km'
      : '';
  const linkRule = linkInventories.length === 0 && metric && metric !== base.settings.metric ? 'direct' : 'listed';
  const said = linkInventories.filter(hasCosts).map(({ costsAreLengths }) => costsAreLengths);
  const areLengths = said.length > 0 && said.every(Boolean);
  // Where the files say nothing the unit tells, so a no is needed only against a unit such as km.
  const costsAreLengths = areLengths || (said.includes(false) && isLengthUnit(unit ?? '') ? false : undefined);
  if (
    linkInventories.length === 0 &&
    !metric &&
    base.sites.length === 0 &&
    inventories.some(({ sites }) => sites.length > 0)
  )
    warnings.say('The sites have no usable coordinates, and no links are listed, so there are no candidate links yet.');
  return changeSettings(added, { metric, linkRule, unit: base.settings.unit || (unit ?? ''), costsAreLengths });
}
