import type { Design } from '../../design/design';
import { InputError } from '../../input-error';
import {
  ATTRIBUTES,
  isYesOrNo,
  joinNames,
  type AttributeValue,
  type Keyed,
  type LinkAttributes,
  type RowAttribute,
} from '../../network/attributes';
import { candidatesOf } from '../../network/candidates';
import { LIMITS } from '../../network/limits';
import {
  hasEnds,
  isGeographic,
  tariffOf,
  type Network,
  type Pair,
  type Site,
  type SiteId,
  type TariffRow,
} from '../../network/network';
import { byPair, keyOf } from '../../network/pairs';
import { siteName } from '../../network/sites';
import { TARIFF_FIGURES } from '../../network/tariff-columns';
import { formatNumber } from '../../wording';

export type Cell = string | number | boolean | null;

/** What every format writes, so that a column has one name and one meaning in all of them. */
export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export interface WrittenLink extends Pair, LinkAttributes {
  readonly cost: number | null;
}

/** An item's cell. `undefined` is an empty one, and an optional column with no other is left out. */
export type Column<Item> = (item: Item) => Cell | undefined;
export type Columns<Item> = Record<string, Column<Item>>;

export function tabulate<Item>(items: readonly Item[], required: Columns<Item>, optional: Columns<Item>): Table {
  const used = Object.entries(optional).filter(([, cell]) => items.some((item) => cell(item) !== undefined));
  const columns = [...Object.entries(required), ...used];
  return {
    columns: columns.map(([name]) => name),
    rows: items.map((item) => columns.map(([, cell]) => cell(item) ?? null)),
  };
}

export function ends(network: Network): Record<'source' | 'target', Column<Pair>> {
  return { source: ({ source }) => siteName(network, source), target: ({ target }) => siteName(network, target) };
}

/** A yes-or-no column is left out where it is all no. */
export function attributeColumns<Key extends string, Item extends Partial<Record<Key, AttributeValue>>>(
  items: readonly Item[],
  attributes: readonly Keyed<RowAttribute, Key>[],
): Columns<Item> {
  const cellOf = (value?: AttributeValue): Cell | undefined => (typeof value === 'object' ? joinNames(value) : value);
  const columns = attributes.map((attribute): [string, Column<Item>] => {
    const { key, column } = attribute;
    if (!isYesOrNo(attribute)) return [column, (item) => cellOf(item[key])];
    const unset = items.some((item) => item[key]) ? false : undefined;
    return [column, (item) => Boolean(item[key]) || unset];
  });
  return Object.fromEntries(columns);
}

/** Scripts count on each column's place, so the attributes of the traffic rules stand after what a design adds. */
export function columnsByAge<Key extends string, Item extends Partial<Record<Key, AttributeValue>>>(
  items: readonly Item[],
  attributes: readonly Keyed<RowAttribute, Key>[],
): [early: Columns<Item>, late: Columns<Item>] {
  const [early, late] = [attributes.filter(({ since }) => since < 3), attributes.filter(({ since }) => since >= 3)];
  return [attributeColumns(items, early), attributeColumns(items, late)];
}

/** The design's links or, without one, every candidate that is not excluded. */
export function linksToWrite(network: Network, design?: Design): readonly WrittenLink[] {
  if (design) return design.links;
  const candidates = candidatesOf(network);
  const { count } = candidates.totals;
  if (count > LIMITS.links) {
    throw new InputError(
      `${formatNumber(count)} candidate links are more than the ${formatNumber(LIMITS.links)} that can be listed. ` +
        'A project file keeps the rule that makes them.',
    );
  }
  if (network.settings.linkRule !== 'listed') return [...candidates].filter((link) => !link.excluded);

  // Listed links keep their order and direction, so that a file read back numbers its sites as before.
  const pairs = byPair<Pair>(network.links);
  for (const override of network.overrides) if (!pairs.has(keyOf(override))) pairs.set(keyOf(override), override);
  return [...pairs.values()].flatMap(({ source, target }) => {
    const link = candidates.get(source, target);
    return link && !link.excluded ? [link] : [];
  });
}

export function linkTable(network: Network, links = linksToWrite(network)): Table {
  return tabulate(links, { ...ends(network), cost: (link) => link.cost }, attributeColumns(links, ATTRIBUTES.links));
}

export function demandTable(network: Network): Table {
  return tabulate(network.demands, ends(network), attributeColumns(network.demands, ATTRIBUTES.demands));
}

export function siteTable({ sites, settings }: Network, added: Columns<Site> = {}): Table {
  const x = (site: Site): number | undefined => site.location?.x;
  const y = (site: Site): number | undefined => site.location?.y;
  const coordinates: Columns<Site> = isGeographic(settings) ? { latitude: y, longitude: x } : { x, y };
  const [early, late] = columnsByAge(sites, ATTRIBUTES.sites);
  return tabulate(sites, { name: (site) => site.name }, { ...coordinates, ...early, ...added, ...late });
}

/** It has only the rows for these links, as a quote for a link that is not listed could not be read back. */
export function tariffTable(network: Network, links: readonly Pair[]): Table {
  const written = byPair(links);
  return tariffRowTable(
    network,
    tariffOf(network).filter((row) => !hasEnds(row) || written.has(keyOf(row))),
    {},
  );
}

/** For a design's reader: every row, also those of the links that it cancels or passes over. */
export function wholeTariffTable(network: Network): Table {
  const kind = (row: TariffRow): string => (row.inPlace ? 'in place' : hasEnds(row) ? 'quote' : 'any link');
  return tariffRowTable(network, tariffOf(network), { kind });
}

function tariffRowTable(
  network: Network,
  rows: readonly TariffRow[],
  leading: Record<string, Column<TariffRow>>,
): Table {
  const end = (site?: SiteId): string | undefined => (site === undefined ? undefined : siteName(network, site));
  return tabulate(rows, leading, {
    source: ({ source }) => end(source),
    target: ({ target }) => end(target),
    name: ({ name }) => name,
    ...attributeColumns(rows, TARIFF_FIGURES),
  });
}

/** Each row as an object, for the formats that name every value. Empty cells are left out. */
export function records({ columns, rows }: Table): Record<string, Cell>[] {
  return rows.map((row) => {
    const record: Record<string, Cell> = {};
    row.forEach((cell, column) => cell !== null && (record[columns[column]] = cell));
    return record;
  });
}
