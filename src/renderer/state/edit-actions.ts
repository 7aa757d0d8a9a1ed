import { InputError } from '../../core/input-error';
import { LINK_FLAGS } from '../../core/network/attributes';
import { setExcluded, setLinkAttributes, setLinkCost, setSpanCost } from '../../core/network/edits/links';
import { renameSite } from '../../core/network/edits/sites';
import type { Candidate } from '../../core/network/candidates';
import type { Network, Pair, SiteId } from '../../core/network/network';
import { distanceOf } from '../../core/network/quoted-prices';
import { listedUnit } from '../../core/network/units';
import { editor } from './editor.svelte';
import { enterTyped } from '../ui/enter-typed';
import type { Edit } from '../ui/table/columns';
import { mapTyped, readNumbers, type Typed } from '../ui/typed-number';

// The edits that the canvas, the tables and the inspector share.

export const rename = (id: SiteId, name: string): Promise<boolean> =>
  editor.edit('Rename a site', (network) => renameSite(network, id, name));

/** Makes the edit that some typed text stands for. */
export const editTyped = (label: string, read: () => Typed<Edit<Network>>): Promise<boolean> =>
  enterTyped(read, (edit) => editor.edit(label, edit));

function withCost(network: Network, links: readonly Pair[], cost: number | null = null): Network {
  const { linkRule, metric } = network.settings;
  if (cost === null && linkRule === 'listed' && !metric)
    throw new InputError('A link needs a cost here, since the sites have no coordinates to price it by.');
  return setLinkCost(network, links, cost);
}

export function readCosts(links: readonly Pair[], texts: readonly string[]): Typed<Edit<Network>> {
  return mapTyped(readNumbers(texts, { unit: editor.network.settings.unit }), (costs) =>
    eachValue(links, costs, withCost),
  );
}

export function readSpanCosts(spans: readonly Pair[], texts: readonly string[]): Typed<Edit<Network>> {
  return mapTyped(readNumbers(texts, { unit: listedUnit(editor.network) }), (costs) =>
    eachValue(spans, costs, (network, same, cost) => {
      if (cost === undefined && same.some((span) => distanceOf(network, span) === undefined))
        throw new InputError('A span needs a cost here, since its ends have no coordinates to price it by.');
      return setSpanCost(network, same, cost ?? null);
    }),
  );
}

export const setCost = (links: readonly Pair[], text: string): Promise<boolean> =>
  editTyped('Change a cost', () => readCosts(links, [text]));

/** What a link can be besides a plain candidate. It is one of these at most. */
export const LINK_MARKS = [...LINK_FLAGS, { key: 'excluded', label: 'Excluded', help: 'In no design' } as const].map(
  ({ key, label, help }) => ({ key, label, help, status: label.toLowerCase() }),
);

export const LINK_STATUSES = ['candidate', ...LINK_MARKS.map(({ status }) => status)];

export function statusOf(link: Candidate): string {
  return LINK_MARKS.find(({ key }) => link[key])?.status ?? 'candidate';
}

export function withStatus(network: Network, links: readonly Pair[], typed: string): Network {
  const status = typed.toLowerCase() || 'candidate';
  if (!LINK_STATUSES.includes(status))
    throw new InputError(`“${typed}” is no status. Use one of: ${LINK_STATUSES.join(', ')}.`);
  const { excluded, ...attributes } = Object.fromEntries(LINK_MARKS.map((mark) => [mark.key, mark.status === status]));
  return setExcluded(setLinkAttributes(network, links, attributes), links, excluded);
}

export const setStatus = (links: readonly Pair[], status: string): Promise<boolean> =>
  editor.edit(`Mark as ${status}`, (network) => withStatus(network, links, status));

/** Each different value takes a pass over the network's rows. More rows in all would stall the window. */
const MOST_ROWS_PASSED = 2e7;

/** The edit that gives each row its value. A single value goes to all of them. */
export function eachValue<Row, Value>(
  rows: readonly Row[],
  values: readonly Value[],
  withValue: (network: Network, rows: readonly Row[], value: Value) => Network,
): Edit<Network> {
  return (network) => {
    const rowsByValue = new Map(values.map((value) => [value, [] as Row[]]));
    rows.forEach((row, index) => rowsByValue.get(values[values.length === 1 ? 0 : index])?.push(row));
    const { sites, links, demands } = network;
    if ((rowsByValue.size - 1) * (sites.length + links.length + demands.length + rows.length) > MOST_ROWS_PASSED)
      throw new InputError('For so many values, paste only the columns that name the sites and the column of values.');
    return [...rowsByValue].reduce((next, [value, same]) => withValue(next, same, value), network);
  };
}
