import type { Coordinates, Separator, TableCorrections } from '../../corrections';
import type { Origin } from '../../origin';

/** Trimmed text, '' for a blank, or a workbook's own number, which no number format can change. */
export type Cell = string | number;

export interface Row {
  readonly line: number;
  readonly cells: readonly Cell[];
}

/** The cells of a text file or a sheet. Blank rows are left out, and show only as gaps in the line numbers. */
export interface Grid {
  readonly title: string;
  readonly origin: Origin;
  readonly rows: readonly Row[];
  /** A workbook has none. */
  readonly separator?: Separator;
  readonly hidden?: boolean;
  /** The rows that a workbook hides or filters out, by their lines, and its hidden columns, from 0. */
  readonly hiddenLines?: readonly number[];
  readonly hiddenColumns?: readonly number[];
  /** The text just above a table that is not the first in its grid. */
  readonly caption?: string;
  /** What its format or its neighbours tell of it. The planner's own corrections come before these. */
  readonly preset?: TableCorrections;
  /** What its points are, where no heading says. */
  readonly coordinates?: Coordinates;
  /** The lines of comments and notes that have been taken out of `rows`. */
  readonly setAside?: readonly number[];
}

/** Some rows as a table of their own. The first of a grid's tables keeps its title. */
export function blockOf(grid: Grid, place: number, rows: readonly Row[], caption: string): Grid {
  const title = place === 0 ? grid.title : `${grid.title} from ${grid.origin.unit} ${rows[0].line}`.trim();
  return { ...grid, title, caption, rows };
}

/** What a spreadsheet shows where a formula has failed. */
export const SHEET_ERROR = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NULL!|NUM!)/;

/** Values other than numbers and texts, such as NetworkX's tuples, keep their JSON form. */
export function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  return (value && typeof value === 'object' ? JSON.stringify(value) : String(value ?? '')).trim();
}

export function textAt({ cells }: Row, column: number | undefined): string {
  return column === undefined ? '' : String(cells[column] ?? '');
}

export function filled({ cells }: Row): Cell[] {
  return cells.filter((cell) => cell !== '');
}

/** The index of the first row that fills so many cells, or 0 if none does. */
export function firstWithCells(rows: readonly Row[], count: number): number {
  const index = rows.findIndex((row) => filled(row).length >= count);
  return Math.max(0, index);
}

/** Up to the last cell that is not blank. */
export function widthOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

export function widest(rows: readonly Row[]): number {
  return rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
}

/** Between white space, a blank cell leaves no trace. */
export function collapsesBlanks({ separator }: Grid): boolean {
  return separator === 'space' || separator === 'aligned';
}

/** Among equally common values, the first to be seen twice, or else the last. */
export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  let [best, most] = [0, 0];
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > most || most === 1) [best, most] = [value, count];
  }
  return best;
}

export function sameCells(a: Row, b: Row | undefined): boolean {
  return b !== undefined && a.cells.every((cell, column) => cell === (b.cells[column] ?? ''));
}
