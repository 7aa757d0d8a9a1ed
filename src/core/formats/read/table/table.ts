// Reads one table: by its best layout, with an account of every row and column, and an offer of any close rival.

import { InputError } from '../../../input-error';
import { counted } from '../../../wording';
import type { TableCorrections, TableKind } from '../corrections';
import { pairName, type Inventory } from '../inventory';
import { Origin, Warnings, type FileContext } from '../origin';
import type { TableAccount } from '../reading';
import { collapsesBlanks, textAt, widest, widthOf, type Grid } from './cells/grid';
import { guessNumberFormat } from './cells/number-format';
import { isMatrixKind, voice, type Expectations, type Layout } from './layout';
import { readPairList } from './list/pair-list';
import { pointOrderOf } from './list/places';
import { readSiteList } from './list/site-list';
import { aligned, byKnownNames, labelledAxes, paired } from './matrix/axes';
import { isTotalLabel } from './matrix/bare-blocks';
import { withoutMargins } from './matrix/margins';
import { readCostMatrix, readOdMatrix } from './matrix/matrix';
import { captionsOf } from './matrix/matrix-layout';
import { rankLayouts, type ScoredLayout } from './rank-layouts';
import { checkSense, leftOutOf, type Used } from './sense';
import { CLOSE, UNCLEAR } from './weights';

const SAMPLE = { rows: 30, columns: 40, characters: 80 };

/** A rival is tried on this many rows. */
const TRIAL_ROWS = 10_000;

/** The account of a table that is not understood yet: enough to correct it by. */
export function blankAccount(
  { title, rows }: Grid,
  { kind = 'ignored', headerRow = 0, numberFormat = 'point' }: TableCorrections,
): TableAccount {
  const shown = rows.slice(0, SAMPLE.rows);
  const headings = Array<string>(Math.min(SAMPLE.columns, widest(shown))).fill('');
  const sample = shown.map((row) => ({
    line: row.line,
    cells: headings.map((_, i) => textAt(row, i).slice(0, SAMPLE.characters)),
  }));
  return { title, kind, headerRow, numberFormat, columns: {}, headings, sample, rowCount: rows.length };
}

/** Reads a table by its best layout. A fault in it is an error: the next best is offered, but never taken unasked. */
export function readTable(grid: Grid, expected: Expectations, account: TableAccount, context: FileContext): Inventory {
  const { kind, columns = {} } = expected.corrections;
  // Until a layout is found, which may fail.
  account.isUnclear = kind === undefined && Object.keys(columns).length === 0;
  const [best, ...others] = rankLayouts(grid, expected);
  const isRagged =
    !isMatrixKind(best.kind) && new Set(best.body.slice(0, 500).map(widthOf)).size > 2 && collapsesBlanks(grid);
  if (best.sure || (best.score >= UNCLEAR && !isRagged) || !account.isUnclear) delete account.isUnclear;
  else {
    const message = `no reading explains it well. It is taken as ${NOUNS[best.kind]}: check its columns, and whether it is several tables.`;
    voice(grid, [{ message, instead: ['It is right', { kind: best.kind }] }]);
  }
  const isRoutes = ['via', 'hops'].every((word) => best.columns.some(({ heading }) => heading === word));
  if (isRoutes && best.kind === 'links' && !kind)
    throw grid.origin.error(0, "it lists a design's routes, not its links. Use the edge list, or read it as demands.");
  offerRival(grid, best, others, expected, context);
  voice(grid, best.doubts);
  const { inventory, used } = readAs(grid, best, expected, account, context);
  account.leftOut = leftOutOf(grid, used);
  checkSense(grid, best, used, expected.corrections);
  return inventory;
}

/** Runs a reading that may never be used, so that it says nothing. `undefined` where it fails. */
export function silently<Result>(grid: Grid, attempt: (grid: Grid) => Result): Result | undefined {
  try {
    return attempt({ ...grid, origin: new Origin('', new Warnings()) });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Fills in the account before reading, which may fail. Returns what settles its number format by some of its columns. */
export function enterLayout(
  account: TableAccount,
  grid: Grid,
  { kind, header, fields }: Pick<Layout, 'kind' | 'header' | 'fields'>,
  corrections: TableCorrections,
) {
  const mapped = Object.entries(fields).filter(([, index]) => index !== undefined);
  account.kind = kind;
  account.headerRow = header?.line ?? 0;
  account.headings = account.headings.map((_, i) => (header ? textAt(header, i).slice(0, SAMPLE.characters) : ''));
  account.columns = Object.fromEntries(mapped.map(([field, index]) => [field, index + 1]));
  return (rows: Layout['body'], read: number[], others: number[] = []): TableAccount['numberFormat'] => {
    if (corrections.numberFormat) return corrections.numberFormat;
    const { format, doubts } = guessNumberFormat(grid, rows, read, others);
    voice(grid, doubts);
    return (account.numberFormat = format);
  };
}

function readAs(
  grid: Grid,
  layout: Layout,
  { corrections, label, knownNetwork }: Expectations,
  account: TableAccount,
  context: FileContext,
): { inventory: Inventory; used: Used } {
  const { kind, header, body, fields } = layout;
  const { origin } = grid;
  const formatOf = enterLayout(account, grid, layout, corrections);
  const columns = Object.values(fields).filter((index) => index !== undefined);

  if (isMatrixKind(kind)) {
    const sites = withoutMargins(labelledAxes(layout), layout, origin);
    const axes = paired(aligned(sites, grid, layout.firstValue ?? 0), origin, header?.line ?? 0);
    const values = axes.columns.map(({ index }) => index);
    // Totals are the largest numbers, and so the likeliest to show which mark groups thousands.
    const totals = header?.cells.flatMap((cell, index) => (isTotalLabel(cell) ? index : [])) ?? [];
    const format = formatOf(axes.rows, values, totals);
    const captions = captionsOf(grid, layout, label);
    const inventory =
      kind === 'cost-matrix'
        ? readCostMatrix(axes, format, origin, captions, context.corrections)
        : readOdMatrix(byKnownNames(axes, knownNetwork.hasSite), format, origin, captions);
    const rows = axes.rows.toSorted((a, b) => a.line - b.line);
    if (axes.rows.some(({ line }, i) => line > 0 && line < axes.rows[i - 1]?.line))
      origin.warn(0, 'its rows have no labels, so each is taken as the site in whose column it has no cost.');
    return { inventory, used: { header, rows, columns: [...columns, ...values] } };
  }

  layout = { ...layout, coordinates: layout.coordinates ?? grid.coordinates };
  const coordinates = context.corrections.coordinates ?? layout.coordinates;
  const isOf = (pattern: RegExp): number[] =>
    Object.entries(fields).flatMap(([field, index]) => (pattern.test(field) ? index : []));
  const names = isOf(/^(source|target|name|id)$/);
  // In degrees either mark is a decimal one, so they leave no doubt of their own.
  const degrees = coordinates === 'plane' || coordinates === 'screen' ? [] : isOf(/itude$/);
  const amounts = columns.filter(
    (index) => !names.includes(index) && !degrees.includes(index) && layout.columns[index].numeric,
  );
  const others = layout.columns.flatMap(({ numeric, index }) => (numeric && !names.includes(index) ? index : []));
  const format = formatOf(body, amounts, others);
  const guessed = pointOrderOf(layout);
  if (guessed) account.pointOrder = corrections.pointOrder ?? guessed.order;
  if (guessed && !corrections.pointOrder) voice(grid, guessed.doubts);
  const rules = { origin, format, coordinates, pointOrder: account.pointOrder ?? 'lat-lon' };
  const readList = kind === 'sites' ? readSiteList : readPairList;
  const { inventory, rows, alsoUsed = [] } = readList(grid, layout, rules, context);
  return { inventory, used: { header, rows, columns: [...columns, ...alsoUsed] } };
}

const NOUNS: Record<TableKind, string> = {
  links: 'a list of links',
  sites: 'a list of sites',
  demands: 'a list of demands',
  'cost-matrix': 'a cost matrix',
  'od-matrix': 'an O-D matrix',
  tariff: 'a tariff',
  circuits: 'a list of circuits',
  ignored: 'nothing',
};

/** Offers the next layout that scores nearly as well, can be read, and gives another network. */
function offerRival(
  whole: Grid,
  best: ScoredLayout,
  others: readonly ScoredLayout[],
  expected: Expectations,
  context: FileContext,
): void {
  const close = others.filter(({ score }) => score > best.score - CLOSE);
  if (close.length === 0) return;
  const grid = { ...whole, rows: whole.rows.slice(0, TRIAL_ROWS) };
  const attempt = (corrections: TableCorrections): { layout: Layout; inventory: Inventory } | undefined =>
    silently(grid, (muted) => {
      const corrected = { ...expected, corrections: { ...expected.corrections, ...corrections } };
      const [layout] = rankLayouts(muted, corrected);
      const aside = { ...context, origin: muted.origin, account: { ...context.account } };
      return { layout, inventory: readAs(muted, layout, corrected, blankAccount(muted, {}), aside).inventory };
    });
  const placeOf = ({ kind, header, fields }: Layout): string =>
    `${kind} ${header?.line} ${isMatrixKind(kind) && fields.name}`;
  const taken = attempt({})?.inventory;
  const describe = ({ kind, header }: Layout, other: Layout, inventory?: Inventory): string => {
    const top = header ? ` headed by ${whole.origin.unit} ${header.line}` : ' with no header';
    const size = inventory && whole.rows.length <= TRIAL_ROWS ? ` (${sizeOf(inventory)})` : '';
    return NOUNS[kind] + (header?.line === other.header?.line ? '' : top) + size;
  };

  for (const rival of close.filter((layout) => placeOf(layout) !== placeOf(best))) {
    const [{ kind, fields }, headerRow] = [rival, rival.header?.line ?? 0];
    const columns = { name: fields.name === undefined ? null : fields.name + 1 };
    // The fewest corrections that lead to it.
    for (const corrections of [{ kind }, { headerRow }, { kind, headerRow }, { kind, headerRow, columns }]) {
      const other = attempt(corrections);
      if (!other || placeOf(other.layout) !== placeOf(rival)) continue;
      const [first, second] = [describe(best, rival, taken), describe(rival, best, other.inventory)];
      const { sites, links, demands } = other.inventory;
      if (first === second || sites.length + links.length + demands.length === 0) break;
      const byHeader = headerRow ? `Take row ${headerRow} as the header` : 'Read with no header';
      const instead = [kind === best.kind ? byHeader : `Read as ${NOUNS[kind]}`, corrections] as const;
      return voice(whole, [{ message: `it is read as ${first}, but could be ${second}.`, instead }]);
    }
  }
}

function sizeOf({ sites, links, demands }: Inventory): string {
  const pairs = [...links, ...demands];
  const names = new Set([...sites.map(({ key }) => key), ...pairs.flatMap(({ source, target }) => [source, target])]);
  const distinct = new Set(pairs.filter(({ source, target }) => source !== target).map(pairName));
  const between = pairs.length > 0 ? `, ${counted(distinct.size, links.length > 0 ? 'link' : 'demand')}` : '';
  return counted(names.size, 'site') + between;
}
