/** Rows that were copied from one of Twopath's own tables have the screen's headings, which are not those of files. */
import { ATTRIBUTES, LINK_FLAGS } from '../../core/network/attributes';
import { setExcluded } from '../../core/network/edits/links';
import type { Network } from '../../core/network/network';
import { tabbedLines } from '../ui/table/columns';
import { pastedCells } from '../ui/table/paste';

export interface PastedFile {
  readonly text: string;
  /** Applies what no file can say, once the rest is imported. */
  readonly complete?: (network: Network) => Network;
}

/** Any other text is left as it is. */
export function asFile(text: string): PastedFile {
  const [header = []] = pastedCells(text.split('\n', 1)[0]);
  const isOfPairs = header[0] === 'From' && header[1] === 'To';
  const has = (label: string): boolean => header.includes(label);
  const kind = isOfPairs
    ? has('Status')
      ? 'links'
      : has('Via') && 'demands'
    : header[0] === 'Name' && has('No transit') && 'sites';
  if (!kind) return { text };

  const rows = pastedCells(text).slice(1);
  const status = header.indexOf('Status');
  const statuses = ['candidate', 'excluded', ...LINK_FLAGS.map(({ label }) => label.toLowerCase())];
  if (kind === 'links' && !rows.every((cells) => statuses.includes(cells[status]))) return { text };
  // What the design does with a row is no part of the network.
  const dropped = { sites: [], links: ['Routes', 'Status'], demands: ['Via'] }[kind] as string[];
  const kept = (cells: string[]): string[] => cells.filter((_, place) => !dropped.includes(header[place]));
  const marks = kind === 'links' ? LINK_FLAGS : [];
  const headings = kept(header).map((label) => ATTRIBUTES[kind].find((each) => each.label === label)?.column ?? label);
  const lines = [
    [...headings, ...marks.map(({ column }) => column)],
    ...rows.map((cells) => [
      ...kept(cells),
      ...marks.map(({ label }) => (cells[status] === label.toLowerCase() ? 'yes' : 'no')),
    ]),
  ];
  const excluded = rows.filter((cells) => cells[status] === 'excluded');
  return { text: tabbedLines(lines), complete: (network) => exclude(network, excluded) };
}

function exclude(network: Network, rows: readonly string[][]): Network {
  const ids = new Map(network.sites.map(({ name, id }) => [name, id]));
  const pairs = rows.flatMap(([from, to]) => {
    const [source, target] = [ids.get(from), ids.get(to)];
    return source === undefined || target === undefined ? [] : { source, target };
  });
  return pairs.length > 0 ? setExcluded(network, pairs, true) : network;
}
