// Accounts for what a reading left out of a table, and checks that what it took makes sense.

import { counted, listed } from '../../../wording';
import { FIELDS_OF, type Field, type TableCorrections } from '../corrections';
import { quoted } from '../origin';
import type { LeftOut } from '../reading';
import { isNumeric } from '../values/numbers';
import { commonest, filled, textAt, widest, type Grid, type Row } from './cells/grid';
import { areNeighbours, hasFractions, headed, headedExactly, isAbout, nameOfColumn, overlap } from './columns';
import { shareAlike, shareOf, variety, withValues, type Column } from './columns';
import { isMatrixKind, voice, type Doubt, type Layout } from './layout';
import { isLikelyAttribute } from './list/attribute-columns';
import { namedEnds } from './list/ends';
import { looksSurveyed, placesIn } from './list/places';

/** The parts of a table that a reading took something from. */
export interface Used {
  readonly header?: Row;
  readonly rows: readonly Row[];
  readonly columns: readonly number[];
}

const MOST_LISTED = 100;

export function leftOutOf({ rows, setAside = [] }: Grid, used: Used): LeftOut {
  const lines = [...setAside];
  // Both lists are in the order of their lines.
  let next = 0;
  for (const { line } of rows) {
    while (used.rows[next]?.line < line) next++;
    if (used.rows[next]?.line !== line && used.header?.line !== line) lines.push(line);
  }
  const taken = new Set(used.columns);
  const others = Array.from({ length: widest(used.rows) }, (_, index) => index).filter((index) => !taken.has(index));
  const columns = others.filter((index) => used.rows.some((row) => (row.cells[index] ?? '') !== ''));
  return {
    rowCount: lines.length,
    rows: lines.sort((a, b) => a - b).slice(0, MOST_LISTED),
    columns: columns.map((index) => index + 1),
  };
}

interface Checked extends Layout {
  readonly grid: Grid;
  readonly used: Used;
  readonly corrections: TableCorrections;
  /** The columns with values that nothing was taken from. */
  readonly spare: readonly Column[];
  readonly isOpen: (field: Field) => boolean;
  readonly columnsOf: (...fields: Field[]) => Column[];
  readonly warn: (message: string, instead?: Doubt['instead'], line?: number) => void;
}

export function checkSense(grid: Grid, layout: Layout, used: Used, corrections: TableCorrections): void {
  const table: Checked = {
    ...layout,
    grid,
    used,
    corrections,
    spare: withValues(layout.columns).filter(({ index }) => !used.columns.includes(index)),
    isOpen: (field) => corrections.columns?.[field] === undefined,
    columnsOf: (...fields) => fields.flatMap((field) => layout.columns[layout.fields[field] ?? -1] ?? []),
    warn: (message, instead, line) => voice(grid, [{ line, message, instead }]),
  };
  const ofLists = [spareCosts, emptyPrices, spareCoordinates, spareEnds, betterEnds, namesakes, oddNames];
  for (const check of [lostRows, hiddenCells, ...(isMatrixKind(layout.kind) ? [oddLabels] : ofLists)]) check(table);
}

/** A row above the first one read that is as full of numbers as those below may be one of them. */
function lostRows({ grid: { rows, origin }, used, corrections }: Checked): void {
  const sample = used.rows.slice(0, 200);
  const usual = commonest(sample.map((row) => filled(row).length));
  const hasNumbers = sample.some(({ cells }) => cells.some(isNumeric));
  const top = Math.min(used.header?.line ?? Infinity, sample.find(({ line }) => line > 0)?.line ?? Infinity);
  const isFull = (row: Row): boolean => filled(row).length >= Math.max(usual - Number(usual > 3), 2);
  const above = rows.slice(
    0,
    Math.max(
      0,
      rows.findIndex(({ line }) => line === top),
    ),
  );
  const lost = above.find((row) => isFull(row) && (!hasNumbers || row.cells.some(isNumeric)));
  const where = used.header?.line === top ? `the header, in ${origin.unit} ${top}` : 'the table';
  if (lost && corrections.headerRow === undefined) origin.warn(lost.line, `this is above ${where}, and is skipped.`);
}

/** A filter or a folded group hides rows that the planner may believe to be gone. */
function hiddenCells({ grid: { hiddenLines = [], hiddenColumns = [] }, used, warn }: Checked): void {
  const hidden = new Set(hiddenLines);
  const rows = used.rows.filter(({ line }) => hidden.has(line)).map(({ line }) => String(line));
  const advice = 'To leave rows out, delete them, or copy the visible ones and paste them.';
  if (rows.length > 0)
    warn(`${counted(rows.length, 'hidden row is', 'hidden rows are')} read: ${listed(rows, 5)}. ${advice}`);
  const names = hiddenColumns
    .filter((index) => used.columns.includes(index))
    .map((index) => (used.header?.cells[index] ? quoted(used.header.cells[index]) : String(index + 1)));
  if (names.length > 0)
    warn(`${counted(names.length, 'hidden column is', 'hidden columns are')} read: ${listed(names)}.`);
}

/** Numbers that are taken as labels may be a row or a column of costs. */
function oddLabels({ header, fields, used: { rows, columns }, corrections, warn }: Checked): void {
  const labels = header ? columns.map((column) => textAt(header, column)) : rows.map((row) => textAt(row, fields.name));
  const odd = header && labels.find((label) => /^\d+[.,]\d*[1-9]/.test(label) && isNumeric(label));
  if (odd && corrections.headerRow === undefined)
    warn(`${quoted(odd)} is taken as the name of a site.`, ['Read with no header', { headerRow: 0 }], header.line);
  const areCounts = labels.every((label, i) => Number(label) === Number(labels[0]) + i);
  if (header || !labels.every(isNumeric) || areCounts || corrections.columns?.name) return;
  const risk = 'If they are costs, the matrix has lost its first row.';
  warn(`the numbers ${listed(labels)} are taken as the names of its sites. ${risk}`);
}

const digitsIn = (column: Column): number => shareOf(column, (value) => /\d/.test(value));

/** Where a cost was chosen, the choice has named its rivals already. */
function spareCosts({ kind, fields, spare, isOpen, warn }: Checked): void {
  if (kind === 'demands' || fields.cost !== undefined || !isOpen('cost')) return;
  const column = headed(spare, 'cost').find((each) => digitsIn(each) > 0 && !isLikelyAttribute(each, 'sites'));
  if (!column || (kind === 'sites' && !isAbout(column, ['price', 'distance']))) return;
  const instead = ['Use it', { columns: { cost: column.index + 1 } }] as const;
  warn(`${nameOfColumn(column)} looks like a cost, but is left out.`, kind === 'links' ? instead : undefined);
}

/** Prices that were never filled in, or whose formulas have no saved results. */
function emptyPrices({ columns, columnsOf, isOpen, warn }: Checked): void {
  const [[taken], price] = [columnsOf('cost'), headedExactly(columns, 'price')];
  if (taken && price?.values.length === 0 && !isAbout(taken, ['price']) && isOpen('cost'))
    warn(`${nameOfColumn(price)} is empty, so costs are taken from ${nameOfColumn(taken)}.`);
}

function spareCoordinates({ kind, spare, columnsOf, isOpen, warn }: Checked): void {
  const placeFields = FIELDS_OF[kind].filter((field) => /itude$|point$|^route$/i.test(field));
  if (!placeFields.every(isOpen)) return;
  const placed = placesIn(spare).flatMap((places) =>
    places.flatMap((place) => (!place.isUnheaded || looksSurveyed(place) ? [place.y, place.x, place.point] : [])),
  );
  const points = columnsOf(...placeFields).length > 0 ? [] : headed(spare, 'point');
  const lone = [...headed(spare, 'latitude'), ...headed(spare, 'longitude'), ...points];
  const isLone = (column: Column): boolean =>
    lone.includes(column) && !isAbout(column, ['cost']) && digitsIn(column) > 0.5;
  const names = spare
    .filter((column) => placed.includes(column) || column.geometry || isLone(column))
    .map(nameOfColumn);
  const [look, are] = names.length > 1 ? ['look', 'are'] : ['looks', 'is'];
  if (names.length > 0) warn(`${listed(names, 4)} ${look} like coordinates, but ${are} left out.`);
}

/** A column that names the same sites as the ones that were read is the far end of something. */
function spareEnds({ kind, spare, columnsOf, isOpen, warn }: Checked): void {
  const keys = columnsOf('source', 'target', 'name', 'id');
  const namesSites = (column: Column): boolean =>
    (!column.numeric || (isAbout(column, ['target', 'neighbour']) && !isAbout(column, ['socket']))) &&
    keys.some((key) => overlap(key, column) > 0 && areNeighbours(key, column)) &&
    keys.every((key) => shareAlike(column, key) < 0.5);
  const column = spare.find(namesSites) ?? (kind === 'sites' ? headedExactly(spare, 'target') : undefined);
  if (!column || !isOpen(kind === 'sites' ? 'name' : 'target') || /^(via|backup)/.test(column.heading)) return;
  if (kind !== 'sites') return warn(`${nameOfColumn(column)} names sites too, but is left out: a row joins only two.`);
  const source = keys.reduce((best, key) => (overlap(key, column) > overlap(best, column) ? key : best), keys[0]);
  const instead =
    source && ({ kind: 'links', columns: { source: source.index + 1, target: column.index + 1 } } as const);
  warn(
    `${nameOfColumn(column)} looks like the far end of a link, but is left out.`,
    instead && ['Read as links', instead],
  );
}

/** A cable's ends may be named twice, as devices and as their ports. Links that never meet were read by the ports. */
function betterEnds({ spare, columnsOf, isOpen, warn }: Checked): void {
  const taken = columnsOf('source', 'target');
  const ends = taken.length === 2 && isOpen('source') && overlap(taken[0], taken[1]) === 0 && namedEnds(spare);
  if (!ends || !areNeighbours(...ends)) return;
  const [source, target] = ends.map(({ index }) => index + 1);
  const [used, others] = [taken, ends].map((pair) => pair.map(nameOfColumn).join(' and '));
  warn(`the two ends are taken from ${used}, not ${others}.`, ['Use those', { columns: { source, target } }]);
}

/** Portland in Oregon and Portland in Maine are one site, if only the towns are read. */
function namesakes({ spare, columnsOf, warn }: Checked): void {
  const regions = namedEnds(spare.filter((column) => isAbout(column, ['region'])));
  const places = columnsOf('source', 'target')
    .flatMap(({ cells }, end) => cells.map((name, row) => [name, regions?.[end].cells[row]] as const))
    .filter(([, region]) => region);
  const regionOf = new Map(places);
  const [name, region] = places.find(([name, region]) => regionOf.get(name) !== region) ?? [];
  if (name === undefined) return;
  const both = `${quoted(name)} is in both ${quoted(region)} and ${quoted(regionOf.get(name))}`;
  warn(`${both}, and is read as one site. If these are two, give them different names.`);
}

const DITTO = /^(["”″〃]|''|-+ ?(do|"|ditto) ?-+|ditto|同上)$/i;
const DATA = /^\d{4}-\d\d-\d\d|^\d\d?:\d\d$|:\/\/|^[[{]|^(true|false|yes|no)$|.{100}/i;

/** Names that are all alike, or that are dates, amounts or sentences, come from the wrong column. */
function oddNames({ kind, columnsOf, isOpen, warn }: Checked): void {
  const keys = columnsOf(...(kind === 'sites' ? (['name'] as const) : (['source', 'target'] as const)).filter(isOpen));
  const odd = keys.find(
    (key) => shareOf(key, (value) => DATA.test(value)) > 0.5 || (kind === 'sites' && hasFractions(key)),
  );
  const example = `holds values such as ${quoted(odd?.values[0])}`;
  if (odd) return warn(`${nameOfColumn(odd)} names the sites, but ${example}. Correct the columns.`);
  const ditto = keys.flatMap(({ values }) => values).find((value) => DITTO.test(value));
  if (ditto) return warn(`${quoted(ditto)} is read as a site. If it is a ditto mark, write the name instead.`);
  const [rows, distinct] = [keys[0]?.values.length ?? 0, variety(...keys)];
  const areAlike =
    kind === 'sites' ? distinct * 2 <= rows && rows > 2 : rows > 3 && rows > 2 * distinct * (distinct - 1);
  // Many services between two sites are no slip where the headings name the ends.
  if (!areAlike || headedExactly(keys, 'source')) return;
  const few = `only ${counted(distinct, 'name')} among them, in ${listed(keys.map(nameOfColumn))}`;
  warn(`its rows have ${few}. If those are no sites, correct the columns.`);
}
