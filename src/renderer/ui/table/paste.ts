import { unescapeCell } from '../../../core/formats/cell-text';
import { splitText } from '../../../core/formats/read/table/delimited/split';
import { InputError } from '../../../core/input-error';
import { counted } from '../../../core/wording';
import { exactText, type Column, type Entry } from './columns';

export interface PasteTarget<Row, Model> {
  readonly columns: readonly Column<Row, Model>[];
  readonly rows: readonly Row[];
  /** The cell that the pasted block begins at. */
  readonly corner: { readonly row: number; readonly column: number };
  readonly selected: readonly Row[];
}

/** The clipboard's cells, as a spreadsheet writes them. */
export function pastedCells(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  return splitText(lines, 'tab').rows.map((cells) => cells.map((cell) => unescapeCell(cell.trim())));
}

/** What a paste puts into each column; `undefined` where it is not for this table's cells, and may be new rows. */
export function pasteEntries<Row, Model>(
  text: string,
  target: PasteTarget<Row, Model>,
): Entry<Row, Model>[] | undefined {
  const lines = pastedCells(text);
  if (!lines.some((cells) => cells.some(Boolean))) return undefined;
  return asOwnRows(lines, target) ?? asBlock(lines, target);
}

/** Rows that were copied from this table go back to the rows that they name, and change only what differs. */
function asOwnRows<Row, Model>(lines: string[][], { columns, rows }: PasteTarget<Row, Model>) {
  const labelled = lines[0].flatMap((label) => columns.find((column) => column.label === label) ?? []);
  const hasHeader = labelled.length === lines[0].length;
  const [order, body] = hasHeader
    ? [labelled, lines.slice(1).filter((cells) => cells.some(Boolean))]
    : [columns, lines];
  const keys = columns.filter((column) => column.isKey);
  const hasOwnWords = order.some(
    ({ choices }, place) => choices && body.every((cells) => choices.includes(cells[place])),
  );
  const isOwn = hasOwnWords || (hasHeader && order.length === columns.length);
  if (!isOwn || body.length === 0 || keys.length === 0 || !keys.every((key) => order.includes(key))) return undefined;

  // A pair is the same whichever end comes first.
  const nameOf = (parts: string[]): string => parts.sort().join('\t');
  const byName = new Map(rows.map((row) => [nameOf(keys.map((key) => key.text(row))), row]));
  const named = body
    .map((cells) => byName.get(nameOf(keys.map((key) => cells[order.indexOf(key)]))))
    .filter((row) => row !== undefined);
  if (named.length < body.length) return undefined;
  return order.flatMap((column, place): Entry<Row, Model>[] => {
    const cells = named.map((row, line) => [row, body[line][place] ?? ''] as const);
    const changed = cells.filter(([row, cell]) => cell !== exactText(column, row));
    return column.enter && !column.isKey && changed.length > 0 ? [{ column, cells: changed }] : [];
  });
}

/** As in a spreadsheet, one line goes into every selected row, and several go into the rows from the corner down. */
function asBlock<Row, Model>(pasted: string[][], { columns, rows, corner, selected }: PasteTarget<Row, Model>) {
  const width = pasted.reduce((most, cells) => Math.max(most, cells.length), 0);
  const under = columns.slice(corner.column, corner.column + width);
  const hasHeader = pasted.length > 1 && under.every(({ label }, place) => pasted[0][place] === label);
  const lines = hasHeader ? pasted.slice(1) : pasted;
  const isOneCell = width === 1 && lines.length === 1 && selected.length === 1;
  const takes = (column: Column<Row, Model>, place: number): boolean => {
    const filled = lines.map((cells) => cells[place]).filter(Boolean);
    if (!column.enter || (column.isKey && !isOneCell)) return false;
    return filled.length === 0 || filled.some((cell) => column.accepts?.(cell) ?? true);
  };
  if (under.length < width || !under.every(takes)) return undefined;

  const repeats = lines.length === 1 && selected.length > 0;
  const targets = repeats ? selected : rows.slice(corner.row, corner.row + lines.length);
  if (targets.length < lines.length)
    throw new InputError(
      `${counted(lines.length, 'value')} do not fit in the ${counted(targets.length, 'row')} from here down.`,
    );
  return under.map((column, place) => ({
    column,
    cells: targets.map((row, line) => [row, lines[repeats ? 0 : line][place] ?? ''] as const),
  }));
}
