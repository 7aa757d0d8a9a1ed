import { createNetwork, type Link, type Network, type Pair } from '../../network/network';
import { siteName } from '../../network/sites';
import { enterLinks } from './assemble/pairs';
import { SiteBook } from './assemble/site-book';
import { endFinder } from './assemble/sites';
import { byLabel, inventoryOf, type Inventory } from './inventory';
import { readFiles, emptyAccounts } from './read-files';
import { Warnings } from './origin';
import type { InputFile } from './reading';

export interface DesignLinks {
  /** Each once, with the cost that the file claims for it, if any. */
  readonly links: readonly Link[];
  readonly warnings: readonly string[];
}

/** The links of a file in any format, as pairs of a network's sites. A run or project file gives its last design. */
export async function readDesignLinks(network: Network, file: InputFile): Promise<DesignLinks> {
  const warnings = new Warnings();
  const files: InputFile[] = [{ ...file, role: 'network' }];
  const inventories = await readFiles(files, emptyAccounts(files), createNetwork(), warnings);
  const book = new SiteBook(network.sites);
  const links = new Map<number, Link>();
  for (const inventory of inventories) {
    const named = inventory.project
      ? lastDesign(inventory)
      : inventoryOf(inventory.origin, { links: byLabel(inventory).links });
    enterLinks(links, named, endFinder(book, named, new Map(), 'refuse'), book);
  }
  if (links.size === 0) warnings.say(`${file.name}: it has no links.`);
  return { links: [...links.values()], warnings: warnings.sentences };
}

function lastDesign({ origin, project }: Inventory): Inventory {
  const run = project?.runs.at(-1);
  if (!project || !run) throw origin.error(0, 'it holds a network, but no design.');
  const name = (end: Pair['source']): string => siteName(project.revisions[run.revision], end);
  const { links } = run.solution.design;
  return inventoryOf(origin, {
    links: links.map(({ source, target, cost }) => ({ line: 0, source: name(source), target: name(target), cost })),
  });
}
