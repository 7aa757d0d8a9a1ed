import { hasTariff, type Network, type Pair } from '../../network/network';
import type { OutputFile } from '../export-formats';
import { designOf, type ExportContent } from './content';
import { csvBytes, type Dialect } from './csv';
import { designLinkTable } from './design-tables';
import { companionName } from './file-names';
import { demandTable, linksToWrite, linkTable, siteTable, tariffTable, type Table } from './tables';

/** A design is one file. A network's demands, sites and tariff go beside it, where the links alone would lose them. */
export function writeEdgeList(content: ExportContent, fileName: string, dialect: Dialect): OutputFile[] {
  const { network } = content;
  const design = designOf(content);
  if (design) return [{ name: fileName, bytes: csvBytes(designLinkTable(network, design), dialect) }];
  const links = linksToWrite(network);
  const files = [{ name: fileName, bytes: csvBytes(linkTable(network, links), dialect) }];

  const addBeside = (suffix: string, table: Table): void => {
    files.push({ name: companionName(fileName, suffix), bytes: csvBytes(table, dialect) });
  };
  if (network.demands.length > 0) addBeside('.demands.csv', demandTable(network));
  const sites = siteTable(network);
  if (sites.columns.length > 1 || hasUnlinkedSite(network, links)) addBeside('.sites.csv', sites);
  if (hasTariff(network)) addBeside('.modules.csv', tariffTable(network, links));
  return files;
}

function hasUnlinkedSite({ sites }: Network, links: readonly Pair[]): boolean {
  const linked = new Set<number>();
  for (const { source, target } of links) linked.add(source).add(target);
  return linked.size < sites.length;
}
