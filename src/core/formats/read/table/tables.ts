// Which of a file's tables are parts of its network.

import { listed } from '../../../wording';
import { isDesignSheet } from '../../design-columns';
import { isAside } from '../asides';
import type { Corrections, Role, TableCorrections, TableKind } from '../corrections';
import { designRecords } from '../design-routes';
import { pairName, type Inventory } from '../inventory';
import { namesIn, withInventories } from '../known-network';
import { quoted, type FileContext } from '../origin';
import { readTariffTables, type Table } from '../tariff/tariff-tables';
import { gnpySheets } from '../telecom/gnpy-workbook';
import { says } from '../text/headings';
import { foldName } from '../text/names';
import { blocksOf } from './blocks';
import type { Grid } from './cells/grid';
import { hintOf, isMatrixKind, type Expectations, type Layout } from './layout';
import { rankLayouts } from './rank-layouts';
import { blankAccount, readTable, silently } from './table';
import { withNeighboursPaired } from './tidy/adjacency';
import { withoutFootnotes } from './tidy/footnotes';
import { withSplitEnds } from './tidy/split-ends';

const ROLE_OF: Record<TableKind, Role | undefined> = {
  sites: 'sites',
  links: 'network',
  'cost-matrix': 'network',
  demands: 'demands',
  'od-matrix': 'demands',
  tariff: 'modules',
  circuits: 'modules',
  ignored: undefined,
};

interface ReadTable extends Table {
  readonly inventory: Inventory;
}

const inventoriesOf = (parts: readonly ReadTable[]): Inventory[] => parts.map(({ inventory }) => inventory);
const sameTitle = (a: string, b: string): boolean => foldName(a) === foldName(b);

/** The line of one table among several in a sheet or a text, or 0 for the whole of it. */
const startOf = ({ caption, rows }: Grid): number => (caption === undefined ? 0 : rows[0].line);
const nameOf = (grid: Grid): string =>
  startOf(grid) ? `the table at ${grid.origin.unit} ${startOf(grid)}` : grid.origin.name;

/** Reads the one table of a text file, or those of a workbook's tables that hold a part of a network. */
export function readTables(sheets: readonly Grid[], context: FileContext): Inventory[] {
  const { origin, corrections, account, role } = context;
  if (context.records) for (const record of sheets.flatMap(designRecords)) context.records.push(record);
  const tables = tablesIn(sheets, context);
  account.tables = tables.map((table) => table.account);
  if (tables.length === 0) throw origin.error(0, 'it is empty.');
  const titles = tables.map(({ grid }) => grid.title);
  const unknown = [corrections.sheet ?? '', ...Object.keys(corrections.tables ?? {})].find(
    (title) => title !== '' && !titles.some((own) => sameTitle(own, title)),
  );
  if (unknown !== undefined && origin.unit !== tables[0].grid.origin.unit)
    throw origin.error(0, `it has no sheet ${quoted(unknown)}. It has ${listed(titles.map(quoted), 12)}.`);

  const wanted = tables.filter((table) => table.corrections.kind !== 'ignored');
  const hidden = tables.filter(({ grid }) => grid.hidden && !ownCorrections(grid, corrections) && !corrections.sheet);
  for (const { grid } of hidden) grid.origin.warn(0, 'it is hidden, and is not imported.');
  const tariffs = readTariffTables(wanted, context);
  if (tariffs.size > 0 || role === 'modules') {
    const others = role === 'modules' ? [] : wanted.filter((table) => !tariffs.has(table));
    const known = withInventories(context.knownNetwork, [...tariffs.values()]);
    // Unless a sheet is titled as the links, the quotes name them, and other pairs are demands.
    const quotesLinks =
      [...tariffs.values()].some(({ links }) => links.length > 0) &&
      !others.some(({ grid }) => hintOf(grid.caption || grid.title) === 'links');
    const beside = { ...context, knownNetwork: { ...known, hasLinks: known.hasLinks || quotesLinks } };
    return [...inventoriesOf(withoutAsides(readParts(others, beside), beside)), ...tariffs.values()];
  }
  if (wanted.length === 1) {
    const [table] = wanted;
    const expected = { ...expectationsOf(table, context), role, isWholeNetwork: role === 'network' };
    return [readTable(table.grid, expected, table.account, context)];
  }
  const parts = withoutUnrelated(withoutAsides(readParts(wanted, context), context), context);
  if (parts.length === 0)
    throw origin.error(0, 'it has no table of sites, links or demands. Choose a sheet and its kind.');
  return inventoriesOf(parts);
}

function tablesIn(sheets: readonly Grid[], { corrections, role }: FileContext): Table[] {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const areSites = role === 'sites' || corrections.table?.kind === 'sites';
  // Paired neighbours make two columns, so whoever names a third means the table as it is written.
  const isAsWritten = Object.values(corrections.table?.columns ?? {}).some((column) => Number(column) > 2);
  const paired = isAsWritten ? (grid: Grid) => grid : withNeighboursPaired;
  const tidied = (grid: Grid): Grid => {
    if (filled.length > 1 && isDesignSheet(grid.title, grid.rows[0].cells))
      return { ...grid, preset: { kind: 'ignored' } };
    if (grid.preset) return grid;
    if (role === 'modules') return withSplitEnds(withoutFootnotes(grid));
    return areSites ? withoutFootnotes(grid) : paired(withSplitEnds(withoutFootnotes(grid)));
  };
  return (gnpySheets(filled) ?? filled).flatMap((sheet) => {
    const lines = ownCorrections(sheet, corrections)?.blocks ?? corrections.table?.blocks;
    const blocks = (sheet.preset ? [sheet] : blocksOf(sheet, lines)).map(tidied);
    const starts = lines ?? [...new Set(blocks.map(({ rows }) => rows[0].line))].slice(1);
    return blocks.map((grid, i) => {
      const own = correctionsOf(grid, corrections);
      return {
        grid,
        corrections: own,
        account: { ...blankAccount(grid, own), ...(i === 0 && !sheet.preset && { blocks: starts }) },
      };
    });
  });
}

function ownCorrections({ title }: Grid, { tables = {} }: Corrections): TableCorrections | undefined {
  return Object.entries(tables).find(([name]) => sameTitle(name, title))?.[1];
}

function correctionsOf(grid: Grid, corrections: Corrections): TableCorrections {
  const { title, hidden, preset } = grid;
  const { sheet, table } = corrections;
  const own = ownCorrections(grid, corrections);
  const isPicked = sheet !== undefined && title !== '' ? sameTitle(sheet, title) : undefined;
  const passedOver = isPicked === undefined ? hidden || preset?.kind === 'ignored' : !isPicked;
  const known = preset?.kind === 'ignored' ? undefined : preset;
  const kind = own?.kind ?? (passedOver ? 'ignored' : (table?.kind ?? known?.kind));
  const usual = kind === (known?.kind ?? kind) ? known : undefined;
  return { ...usual, ...table, ...own, kind, columns: { ...usual?.columns, ...table?.columns, ...own?.columns } };
}

function expectationsOf({ grid, corrections }: Table, { origin, role, knownNetwork }: FileContext): Expectations {
  const fileName = role ? '' : origin.name.replace(/^.*[/\\]|\.\w+$/g, '');
  return { corrections, label: grid.caption || grid.title || fileName, knownNetwork, isWholeNetwork: false };
}

/** Each table in the light of those read before it. Of two that say the same, the first is kept. */
function readParts(tables: readonly Table[], context: FileContext): ReadTable[] {
  const { role } = context;
  const isPart = role === 'sites' || role === 'demands';
  const parts: ReadTable[] = [];
  const expect = (table: Table, as: Role): Expectations => {
    const known = withInventories(context.knownNetwork, inventoriesOf(parts));
    return { ...expectationsOf(table, context), role: as, knownNetwork: { ...known, accompanied: true } };
  };
  const layoutOf = (table: Table, as: Role): Layout | undefined =>
    silently(table.grid, (grid) => rankLayouts(grid, expect(table, as))[0]);

  const trials = tables.map((table) => {
    const layout = layoutOf(table, 'network');
    const { caption = '', title } = table.grid;
    const isTitled = hintOf(caption || title) !== undefined || says(caption, 'sites');
    const isSure = Boolean(table.corrections.kind ?? (layout && (layout.sure || isTitled)));
    return { table, isSure, suits: ROLE_OF[layout?.kind ?? 'ignored'] === role };
  });
  const candidates = isPart && trials.some(({ suits }) => suits) ? trials.filter(({ suits }) => suits) : trials;
  // What is plainly a table comes first, so that a page of notes cannot take its place.
  for (const { table, isSure } of candidates.toSorted((a, b) => Number(b.isSure) - Number(a.isSure))) {
    const { grid, corrections, account } = table;
    const as = isPart ? role : 'network';
    const [expected, layout] = [expect(table, as), layoutOf(table, as)];
    const brings = ROLE_OF[layout?.kind ?? 'ignored'];
    const twin = parts.find((part) => ROLE_OF[part.account.kind] === brings);
    // Beside a section that is titled as the demands, other pairs are something else, such as tunnels.
    const isOutranked =
      brings === 'demands' && hintOf(twin?.grid.caption ?? '') && grid.caption && !hintOf(grid.caption);
    if (layout && twin && ((!isSure && isMatrixKind(layout.kind)) || (isOutranked && !corrections.kind))) {
      leaveOut(table, layout.kind, `${nameOf(twin.grid)} takes its place`, twin);
    } else if (
      !isSure &&
      (!layout ||
        twin ||
        (parts.some(({ account }) => ROLE_OF[account.kind] !== 'demands') && !isAboutSites(layout, expected)))
    ) {
      grid.origin.warn(startOf(grid), 'it is not imported, since it does not look like a part of the network.');
    } else {
      // Tried in silence first, since the warnings of a table that is left out would only confuse.
      const mayRepeat = twin && !corrections.kind;
      const own = { ...context, knownNetwork: { ...context.knownNetwork, hasLinks: expected.knownNetwork.hasLinks } };
      const inventory = mayRepeat && silently(grid, (muted) => readTable(muted, expected, account, own));
      const rival = inventory && parts.find((other) => areAlternatives({ ...table, inventory }, other));
      if (rival) leaveOut(table, account.kind, `${nameOf(rival.grid)} takes its place`, rival);
      else parts.push({ ...table, inventory: readTable(grid, expected, account, own) });
    }
  }
  return parts;
}

/** `rival` is left out instead if the planner takes the offer. */
function leaveOut({ grid, account }: Table, kind: TableKind, cause: string, rival?: Table): void {
  account.kind = 'ignored';
  delete account.leftOut;
  const tables = { [grid.title]: { kind }, ...(rival && { [rival.grid.title]: { kind: 'ignored' as const } }) };
  grid.origin.offer(startOf(grid), `it is not imported, since ${cause}.`, rival ? 'Use it instead' : 'Import it too', {
    tables,
  });
}

function isAboutSites({ kind, columns, fields, body }: Layout, { knownNetwork }: Expectations): boolean {
  const labels = body.map(({ cells }, i) => String(fields.name === undefined ? i + 1 : cells[fields.name]));
  const keys = [fields.source ?? fields.name ?? 0, fields.id ?? -1].map((index) => columns[index]?.values ?? []);
  return (isMatrixKind(kind) ? [labels] : keys).some(
    (names) => names.filter(knownNetwork.hasSite).length * 2 > names.length,
  );
}

/**
 * Tables of the same pairs or the same located sites are alternatives, such as two years' prices. So are tables whose
 * costs mean different things. Tables of other pairs are parts of one list.
 */
function areAlternatives(a: ReadTable, b: ReadTable): boolean {
  const role = ROLE_OF[a.account.kind];
  if (role !== ROLE_OF[b.account.kind]) return false;
  const costsOf = ({ account: { kind, headings, columns } }: ReadTable): string =>
    `${kind} ${columns.cost && foldName(headings[columns.cost - 1] ?? '')}`;
  if (role === 'network' && costsOf(a) !== costsOf(b)) return true;
  const itemsOf = ({ sites, links, demands }: Inventory): string[] =>
    role === 'sites'
      ? sites.flatMap(({ key, location }) => (location ? key : []))
      : [...links, ...demands].map(pairName);
  const [first, second] = [a, b].map(({ inventory }) => new Set(itemsOf(inventory)));
  const shared = [...first].filter((item) => second.has(item)).length;
  return shared > 0 && shared * 2 >= Math.min(first.size, second.size);
}

function withoutAsides(parts: readonly ReadTable[], { knownNetwork }: FileContext): readonly ReadTable[] {
  const all = inventoriesOf(parts);
  const asides = parts.filter(
    ({ inventory, grid, corrections }) =>
      grid.title !== '' && !corrections.kind && isAside([inventory], grid.caption || grid.title, all, knownNetwork),
  );
  for (const part of asides) leaveOut(part, part.account.kind, 'it names no site of the network');
  return parts.filter((part) => !asides.includes(part));
}

/** Links that no site ties to the first table of links are another network's. */
function withoutUnrelated(parts: readonly ReadTable[], { knownNetwork }: FileContext): readonly ReadTable[] {
  const hasLinks = ({ account }: ReadTable): boolean => ROLE_OF[account.kind] === 'network';
  const [first, ...others] = parts.filter(hasLinks);
  if (others.length === 0) return parts;
  const names = new Map(parts.map((part) => [part, new Set(Array.from(namesIn(part.inventory), foldName))]));
  const tied = new Set([first]);
  for (const part of tied) {
    for (const other of parts)
      if ([...(names.get(other) ?? [])].some((name) => names.get(part)?.has(name))) tied.add(other);
  }
  // Lines on a map meet by their places, and have no names to share.
  const isApart = (part: ReadTable): boolean =>
    !tied.has(part) &&
    !part.corrections.kind &&
    !part.inventory.sites.some(({ reach }) => reach !== undefined) &&
    ![...namesIn(part.inventory)].some(knownNetwork.hasSite);
  const apart = others.filter(isApart);
  for (const part of apart) leaveOut(part, part.account.kind, `it has no site in common with ${nameOf(first.grid)}`);
  return parts.filter((part) => !apart.includes(part));
}
