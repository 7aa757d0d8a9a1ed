import { escapeCell } from '../../../core/formats/cell-text';
import type { Network } from '../../../core/network/network';
import { mapTyped, type Typed } from '../typed-number';

export type Edit<Model> = (model: Model) => Model;

/** `Model` is what the table's rows are part of, and what its cells edit. */
export interface Column<Row, Model = Network> {
  readonly label: string;
  readonly hint?: string;
  /** In pixels. Columns without one share what is left. */
  readonly width?: number;
  readonly numeric?: boolean;
  /** Text that is too long for its cell takes a second line, for which the table's rows are made higher. */
  readonly wraps?: boolean;
  text(row: Row): string;
  /** The cell in full, for editing and copying, where `text` rounds it. */
  exact?(row: Row): string;
  /** Names sort by a rank worked out once, since comparing text 124,750 times over is slow. Blanks go last. */
  sortKey(row: Row): number | null | undefined;
  tone?(row: Row): 'muted' | 'warning' | undefined;
  /** Makes the column editable. Reads what was typed or pasted, one text for each row. '' clears a cell. */
  enter?(rows: readonly Row[], texts: readonly string[]): Typed<Edit<Model>>;
  /** Whether pasted text looks as if it were meant for this column. Other text is left to the importer. */
  accepts?(text: string): boolean;
  /** It names the row, alone or with others: it cannot be cleared, and pasted rows are matched by it. */
  readonly isKey?: boolean;
  /** Makes the editor a list to choose from. */
  readonly choices?: readonly string[];
  /** Makes the cell a checkbox, ticked where `sortKey` is 1, which enters "yes" or "no". */
  readonly isFlag?: boolean;
}

/** Text for some cells of one column. */
export interface Entry<Row, Model> {
  readonly column: Column<Row, Model>;
  readonly cells: readonly (readonly [Row, string])[];
}

/** The entries as one edit, so that a pasted block is one step to undo. */
export function readEntries<Row, Model>(entries: readonly Entry<Row, Model>[]): Typed<Edit<Model>> {
  const edits = entries.flatMap(
    ({ column, cells }) =>
      column.enter?.(
        cells.map(([row]) => row),
        cells.map(([, text]) => text),
      ) ?? [],
  );
  const doubt = edits.find((edit) => edit.doubt)?.doubt;
  const readings = {
    value: edits.map(({ value }) => value),
    doubt: doubt && { ...doubt, value: edits.map((edit) => (edit.doubt ?? edit).value) },
  };
  return mapTyped(readings, (steps) => (model: Model) => steps.reduce((edited, step) => step(edited), model));
}

export interface Sort {
  readonly label: string;
  readonly descending: boolean;
}

export function sortRows<Row, Model>(rows: readonly Row[], column: Column<Row, Model>, descending: boolean): Row[] {
  const sign = descending ? -1 : 1;
  const keys = Float64Array.from(rows, (row) => sign * (column.sortKey(row) ?? sign * Number.MAX_VALUE));
  const order = rows.map((_, index) => index).sort((a, b) => keys[a] - keys[b]);
  return order.map((index) => rows[index]);
}

/** Ascending, descending, then the table's own order. Figures begin with the largest. */
export function nextSort<Row, Model>(sort: Sort | null, { label, numeric = false }: Column<Row, Model>): Sort | null {
  if (sort?.label !== label) return { label, descending: numeric };
  return sort.descending === numeric ? { label, descending: !numeric } : null;
}

export function exactText<Row, Model>(column: Column<Row, Model>, row: Row): string {
  return column.exact?.(row) ?? column.text(row);
}

/** As a spreadsheet pastes them, with a header. */
export function tabSeparated<Row, Model>(columns: readonly Column<Row, Model>[], rows: readonly Row[]): string {
  const cell = (column: Column<Row, Model>, row: Row): string =>
    column.numeric ? exactText(column, row) : escapeCell(exactText(column, row));
  return tabbedLines([columns.map(({ label }) => label), ...rows.map((row) => columns.map((each) => cell(each, row)))]);
}

export function tabbedLines(lines: readonly (readonly string[])[]): string {
  const quoted = (text: string): string => (/["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return lines.map((cells) => `${cells.map(quoted).join('\t')}\n`).join('');
}
