import { InputError } from '../../core/input-error';
import { LINK_FLAGS } from '../../core/network/attributes';
import { setExcluded, setLinkAttributes, setLinkCost } from '../../core/network/edits/links';
import { locateSite, renameSite } from '../../core/network/edits/sites';
import type { Candidate } from '../../core/network/candidates';
import type { Network, Pair, Point, SiteId } from '../../core/network/network';
import { findSite } from '../../core/network/sites';
import { editor } from './editor.svelte';
import { parseTypedNumber } from '../ui/typed-number';

// The edits that the canvas, the tables and the inspector share. Text is read inside the edit, which reports its faults.

type Axis = keyof Point;

export const rename = (id: SiteId, name: string): Promise<boolean> =>
  editor.edit('Rename a site', (network) => renameSite(network, id, name));

/** Emptying either coordinate removes both. A site that has none needs both, typed with a space between. */
export const setCoordinate = (id: SiteId, axis: Axis, text: string, order: readonly Axis[]): Promise<boolean> =>
  editor.edit('Change coordinates', (network) => {
    const typed = text.split(/[,;]?\s+|;/).flatMap((part) => parseTypedNumber(part) ?? []);
    const location = findSite(network, id)?.location;
    if (typed.length === 0) return locateSite(network, id, undefined);
    if (typed.length === 2)
      return locateSite(network, id, { x: typed[order.indexOf('x')], y: typed[order.indexOf('y')] });
    if (typed.length === 1 && location) return locateSite(network, id, { ...location, [axis]: typed[0] });
    throw new InputError('Enter both coordinates, with a space between them, like 40.42 -3.70.');
  });

function withCost(network: Network, links: readonly Pair[], text: string): Network {
  const cost = parseTypedNumber(text) ?? null;
  const { linkRule, metric } = network.settings;
  if (cost === null && linkRule === 'listed' && !metric)
    throw new InputError('A link needs a cost here, since the sites have no coordinates to price it by.');
  return setLinkCost(network, links, cost);
}

export const setCost = (links: readonly Pair[], text: string): Promise<boolean> =>
  editor.edit('Change a cost', (network) => withCost(network, links, text));

/** What a link can be besides a plain candidate. It is one of these at most. */
export const LINK_MARKS = [...LINK_FLAGS, { key: 'excluded', label: 'Excluded', help: 'In no design' } as const].map(
  ({ key, label, help }) => ({ key, label, help, status: label.toLowerCase() }),
);

export const LINK_STATUSES = ['candidate', ...LINK_MARKS.map(({ status }) => status)];

export function statusOf(link: Candidate): string {
  return LINK_MARKS.find(({ key }) => link[key])?.status ?? 'candidate';
}

export const setStatus = (links: readonly Pair[], status: string): Promise<boolean> =>
  editor.edit(`Mark as ${status}`, (network) => {
    const { excluded, ...attributes } = Object.fromEntries(
      LINK_MARKS.map((mark) => [mark.key, mark.status === status]),
    );
    return setExcluded(setLinkAttributes(network, links, attributes), links, excluded);
  });

/** Each different value takes a pass over the network's rows. More rows in all would stall the window. */
const MOST_ROWS_PASSED = 2e7;

/** The edit that puts a pasted column into its rows, as one step. */
export function filling<Row>(
  label: string,
  withValue: (network: Network, rows: readonly Row[], text: string) => Network,
) {
  return (cells: readonly (readonly [Row, string])[]): Promise<boolean> =>
    editor.edit(label, (network) => {
      const rowsByText = new Map(cells.map(([, text]) => [text, [] as Row[]]));
      for (const [row, text] of cells) rowsByText.get(text)?.push(row);
      const { sites, links, demands } = network;
      if ((rowsByText.size - 1) * (sites.length + links.length + demands.length + cells.length) > MOST_ROWS_PASSED)
        throw new InputError('For so many values, paste the columns that name the sites with them.');
      return [...rowsByText].reduce((next, [text, rows]) => withValue(next, rows, text), network);
    });
}

export const fillCosts = filling('Paste costs', withCost);
