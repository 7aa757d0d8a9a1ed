import { READ_LIMITS, tooMany } from '../limits';
import type { Origin } from '../origin';
import type { Cell, Grid, Row } from '../table/cells/grid';

const DAYS_BEFORE_1970 = 25_569;

export const UNSAVED_FORMULA = '=formula with no saved result';

/** Gathers the cells of one sheet, in whatever format. Lines count from 1 and columns from 0. */
export class SheetCells {
  readonly origin: Origin;
  readonly hiddenLines: number[] = [];
  readonly hiddenColumns: number[] = [];
  readonly #rows = new Map<number, Cell[]>();

  constructor(
    readonly title: string,
    workbook: Origin,
    /** Shared by a workbook's sheets. It counts the blanks before a cell too, since they take room. */
    readonly count: { cells: number },
    readonly hidden = false,
  ) {
    this.origin = workbook.sheet(title);
  }

  put(line: number, column: number, content: Cell): void {
    if (content === '') return;
    const cells = this.#rows.get(line) ?? [];
    this.count.cells += Math.max(1, column + 1 - cells.length);
    if (column >= READ_LIMITS.columns) throw this.origin.error(line, tooMany('columns'));
    if (this.count.cells > READ_LIMITS.cells) throw this.origin.error(line, tooMany('cells'));
    if (cells.length === 0 && this.#rows.set(line, cells).size > READ_LIMITS.rows)
      throw this.origin.error(line, tooMany('rows'));
    cells[column] = content;
  }

  rowAt(line: number): Row {
    return { line, cells: Array.from(this.#rows.get(line) ?? [], (cell) => cell ?? '') };
  }

  /** Refuses at once what a count of repeats would take long to reach. */
  expect(line: number, cells: number, rows: number): void {
    if (this.count.cells + cells > READ_LIMITS.cells) throw this.origin.error(line, tooMany('cells'));
    if (this.#rows.size + rows > READ_LIMITS.rows) throw this.origin.error(line, tooMany('rows'));
  }

  /** A name merged down over several rows is meant for each of them. */
  mergeDown(column: number, top: number, bottom: number): void {
    const content = this.#rows.get(top)?.[column] ?? '';
    for (let below = top + 1; below <= bottom && this.#rows.has(below); below++) this.put(below, column, content);
  }

  /** Only now are the gaps filled in, so that a sheet past the limit never takes their room. */
  grid(): Grid {
    const { title, origin, hidden, hiddenColumns } = this;
    const rows = Array.from(this.#rows, ([line, cells]) => {
      for (let column = 0; column < cells.length; column++) cells[column] ??= '';
      return { line, cells };
    });
    const hiddenLines = this.hiddenLines.filter((line) => this.#rows.has(line));
    return { title, origin, rows, hidden, hiddenLines, hiddenColumns };
  }
}

/** A workbook keeps a time as a share of a day. */
export function minutesText(days: number): string {
  return `${Number((days * 24 * 60).toFixed(2))} min`;
}

/** Where a format changes what a number means: 7 shown as 007 is a name, and 1.5 turned into 1 May is no cost. */
export function displayOf(format: string): ((value: number) => Cell) | undefined {
  if (/^00+$/.test(format))
    return (value) => (Number.isInteger(value) && value >= 0 ? String(value).padStart(format.length, '0') : value);
  const code = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  // Some programs leave a currency unquoted: 0.00 USD.
  if (!/[dy]|mmm/i.test(code) || /[#0]/.test(code.replace(/s\.0+/i, '')))
    return /:(mm|ss)/i.test(code) ? minutesText : undefined;
  return (value) => new Date((value - DAYS_BEFORE_1970) * 86_400_000).toJSON()?.slice(0, 10) ?? value;
}
