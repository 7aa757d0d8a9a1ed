import { listed } from '../../../wording';
import type { Field, TableCorrections } from '../corrections';
import { quoted } from '../origin';
import { mentions, rankHeadings, says } from '../text/headings';
import { foldName, withoutPointZero } from '../text/names';
import type { Topic } from '../text/vocabulary';
import { textAt, widest, type Row } from './cells/grid';
import { isBlank } from '../values/blanks';
import { splitPoint } from '../values/degrees';
import { isNumeric } from '../values/numbers';
import { geometryKind } from '../values/wkt';

/** What the first rows show of a column. */
export interface Column {
  readonly index: number;
  readonly heading: string;
  /** One for each row that was looked at. */
  readonly cells: readonly string[];
  /** Those that are not blank. */
  readonly values: readonly string[];
  /** At least half of its values are numbers. */
  readonly numeric: boolean;
  /** Most of its values are a pair of coordinates, or some are lines or areas on a map. */
  readonly geometry?: 'point' | 'line' | 'area';
  /** It is an attribute of a graph's nodes or edges, and has no number that the planner could see. */
  readonly isAttribute?: boolean;
}

/** Column indexes, from 0. */
export type Fields = Partial<Record<Field, number>>;

export const SAMPLE_ROWS = 500;
const GEOMETRY_SAMPLE = 40;
const MOST_COLUMNS = 200;

export function columnsOf(header: Row | undefined, body: readonly Row[]): Column[] {
  // The ends of a long table are unlike each other where it is sorted.
  const rows = body.length > 2 * SAMPLE_ROWS ? [...body.slice(0, SAMPLE_ROWS), ...body.slice(-SAMPLE_ROWS)] : body;
  const width = Math.min(MOST_COLUMNS, widest(header ? [header, ...rows] : rows));
  const cellsAt = (index: number): string[] => rows.map((row) => textAt(row, index));
  return Array.from({ length: width }, (_, index) =>
    columnOf(index, header ? textAt(header, index) : '', cellsAt(index)),
  );
}

export function columnOf(index: number, heading: string, cells: readonly string[]): Column {
  const values = cells.filter(Boolean);
  const given = values.filter((value) => !isBlank(value));
  // A shape in hexadecimal may happen to have only digits and an E.
  const numeric =
    !geometryKind(given[0] ?? '') && given.length > 0 && given.filter(isNumeric).length * 2 >= given.length;
  const geometry = numeric ? undefined : geometryOf(given.slice(0, GEOMETRY_SAMPLE), given);
  return { index, heading, cells, values, numeric, geometry };
}

function geometryOf(sample: readonly string[], all: readonly string[]): Column['geometry'] {
  const kinds = sample.flatMap((value) => geometryKind(value) ?? (splitPoint(value) ? ('point' as const) : []));
  if (kinds.length * 2 <= sample.length) return undefined;
  if (all.some((value) => geometryKind(value) === 'line')) return 'line';
  return kinds.includes('point') ? 'point' : 'area';
}

export function withValues(columns: readonly Column[]): Column[] {
  return columns.filter(({ values }) => values.length > 0);
}

export function holdsWords({ values, numeric, geometry }: Column): boolean {
  return values.length > 0 && !numeric && !geometry;
}

export function variety(...columns: readonly Column[]): number {
  return new Set(columns.flatMap(({ values }) => values)).size;
}

/** How many of its values pass a test, from 0 to 1. */
export function shareOf({ cells, values }: Column, test: (value: string, row: number) => unknown): number {
  return values.length === 0 ? 0 : cells.filter((cell, row) => cell !== '' && test(cell, row)).length / values.length;
}

/** On how many of its rows a column says what another does, from 0 to 1. */
export function shareAlike(a: Column, b: Column): number {
  return shareOf(a, (value, row) => value === b.cells[row]);
}

/** The columns whose headings are about a topic, the likeliest first. */
export function headed(columns: readonly Column[], topic: Topic): Column[] {
  const ranked = rankHeadings([...new Set(columns.map(({ heading }) => heading))], topic);
  return ranked.flatMap((heading) => columns.filter((column) => column.heading === heading));
}

export function headedExactly(columns: readonly Column[], topic: Topic): Column | undefined {
  return headed(columns, topic).find(({ heading }) => says(heading, topic));
}

export function isDistinct({ values }: Column): boolean {
  return new Set(values).size === values.length;
}

/** 1, 2, 3 or L1, L2, L3. */
export function countsRows({ values }: Column): boolean {
  const numbers = values.slice(0, SAMPLE_ROWS).map((value) => Number(/\d+$/.exec(value.slice(-15))?.[0]));
  return numbers.length > 1 && numbers.every((number, i) => number === numbers[0] + i);
}

/** NumPy saves the site 12 as 1.200000000000000000e+01. */
export const isWholeExponent = (value: string): boolean => value.includes('e') && withoutPointZero(value) !== value;

const isFraction = (value: string): boolean =>
  /\d[.,]\d/.test(value) && !/^\d+[.,]0$/.test(value) && !isWholeExponent(value) && isNumeric(value);

export function hasFractions(column: Column): boolean {
  return column.numeric && shareOf(column, isFraction) > 0.5;
}

export function overlap(a: Column, b: Column): number {
  const seen = new Set(a.values.map(withoutPointZero));
  return new Set(b.values.filter((value) => seen.has(withoutPointZero(value)))).size;
}

/** Half of one column's values, or more, are in the other too. */
export function shareSites(a: Column, b: Column): boolean {
  return overlap(a, b) * 2 >= Math.max(1, Math.min(variety(a), variety(b)));
}

/** "City, Neighbour": the same names, on different rows. */
export function areNeighbours(a: Column, b: Column): boolean {
  return shareSites(a, b) && shareAlike(a, b) < 0.25;
}

/** What a correction calls it. */
export function referenceTo({ index, heading, isAttribute }: Column): number | string {
  return isAttribute ? heading : index + 1;
}

export function nameOfColumn({ index, heading, isAttribute }: Column): string {
  if (isAttribute) return `the attribute ${quoted(heading)}`;
  return heading === '' ? `column ${index + 1}` : `column ${index + 1} (${quoted(heading)})`;
}

/** `null` for a field that the table is said not to have. */
export type Chosen = Partial<Record<Field, Column | null>>;

/** The columns that the planner has named, or else a sentence about the one that is not there. */
export function chosenColumns(columns: readonly Column[], { columns: wanted = {} }: TableCorrections): Chosen | string {
  const chosen: Chosen = {};
  for (const [field, which] of Object.entries(wanted) as [Field, number | string | null | undefined][]) {
    if (which === undefined) continue;
    const isIt = ({ index, heading }: Column): boolean =>
      typeof which === 'string' ? foldName(heading) === foldName(which) : index + 1 === which;
    chosen[field] = which === null ? null : columns.find(isIt);
    if (chosen[field] !== undefined) continue;
    const headings = columns.flatMap(({ heading }) => (heading === '' ? [] : quoted(heading)));
    const known = typeof which === 'string' && headings.length > 0 ? listed(headings, 12) : columns.length;
    return `it has no column ${typeof which === 'number' ? which : quoted(which)}. It has ${known}.`;
  }
  return chosen;
}

/** Gives out columns to fields, each at most once: the planner's choices first, and then guesses among the rest. */
export class Assignment {
  readonly fields: Fields = {};
  free: Column[];

  constructor(
    columns: readonly Column[],
    readonly chosen: Chosen,
  ) {
    this.free = columns.filter((column) => !Object.values(chosen).includes(column));
  }

  isOpen(field: Field): boolean {
    return this.chosen[field] === undefined;
  }

  assign(field: Field, guess: Column | undefined): Column | undefined {
    const column = this.isOpen(field) ? guess : (this.chosen[field] ?? undefined);
    if (column) this.fields[field] = column.index;
    this.free = this.free.filter((other) => other !== column);
    return column;
  }
}

export function isAbout({ heading }: Column, topics: readonly Topic[]): boolean {
  return topics.some((topic) => mentions(heading, topic));
}
