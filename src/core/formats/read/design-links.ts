import { routeOf, viaOf, type Route } from '../../design/design';
import { createNetwork, type Link, type Network } from '../../network/network';
import { keyOf, pairKey } from '../../network/pairs';
import { isCheapest, type LaidLink } from '../../network/paths';
import { latestDesign } from '../project';
import { namedLayout } from '../solution-document';
import { enterLinks } from './assemble/pairs';
import { SiteBook } from './assemble/site-book';
import { endFinder } from './assemble/sites';
import { jsonRecords, pathsIn, routesIn } from './design-routes';
import { byLabel, inventoryOf, type Inventory } from './inventory';
import { readFiles, emptyAccounts } from './read-files';
import { Warnings, type DesignRecord } from './origin';
import type { InputFile } from './reading';

export interface DesignLinks {
  /** Each once, with the cost that the file claims for it, if any, and its path where that is not the cheapest. */
  readonly links: readonly (Link & LaidLink)[];
  /** Empty for a bare list of links. */
  readonly routes: readonly Route[];
  readonly warnings: readonly string[];
}

/** The design in a file of any format, on a network's sites. A project file gives its draft, or else its last run's. */
export async function readDesignLinks(network: Network, file: InputFile): Promise<DesignLinks> {
  const [warnings, records]: [Warnings, DesignRecord[]] = [new Warnings(), []];
  const files: InputFile[] = [{ ...file, role: 'network' }];
  const inventories = await readFiles(files, emptyAccounts(files), createNetwork(), warnings, records);
  const book = new SiteBook(network.sites);
  const links = new Map<number, Link & LaidLink>();
  for (const inventory of inventories) {
    const named = inventory.project
      ? lastDesign(inventory, records)
      : inventoryOf(inventory.origin, { links: byLabel(inventory).links });
    enterLinks(links, named, endFinder(book, named, new Map(), 'refuse'), book);
  }
  if (links.size === 0) warnings.say(`${file.name}: it has no links.`);

  const sitesOf = (names: string[]) => names.map((name) => book.find(name, inventories[0].origin, 0));
  for (const path of network.settings.linkRule === 'routed' ? records.flatMap(pathsIn).map(sitesOf) : []) {
    const link = path.length > 1 && links.get(pairKey(path[0], path[path.length - 1]));
    const laid = link && { ...link, path: path[0] === link.source ? path : path.toReversed() };
    if (laid && !isCheapest(network, laid)) links.set(keyOf(laid), laid);
  }
  const routes = records.flatMap((record) => {
    const all = routesIn(record).map(sitesOf);
    if (all.length === 0 || all.some(({ length }) => length < 2 || length > 4)) return [];
    const vias = all.map((sites) => viaOf(sites.slice(1, -1)));
    return routeOf({ source: all[0][0], target: all[0][all[0].length - 1] }, vias);
  });
  return { links: [...links.values()], routes, warnings: warnings.sentences };
}

function lastDesign({ origin, project }: Inventory, records: DesignRecord[]): Inventory {
  const placed = project && latestDesign(project);
  if (!placed) throw origin.error(0, 'it holds a network, but no design.');
  const named = namedLayout(placed.network, placed.design);
  for (const record of jsonRecords(named)) records.push(record);
  return inventoryOf(origin, {
    links: named.links.map(({ source, target, cost }) => ({ line: 0, source, target, cost })),
  });
}
