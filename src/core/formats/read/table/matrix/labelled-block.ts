import { foldName, withoutPointZero } from '../../text/names';
import { isEmpty, isVoid } from '../../values/blanks';
import { isNumeric } from '../../values/numbers';
import { textAt, widest, widthOf, type Cell, type Row } from '../cells/grid';
import { TITLE_ROWS } from '../layout';
import { isPlainHeader } from '../list/header-words';

/** A block of a table that may be a matrix. */
export interface Block {
  readonly header?: Row;
  readonly body: readonly Row[];
  /** The column of the rows' labels. */
  readonly labels?: number;
  /** The column where the values begin. */
  readonly first: number;
}

/** The rows' labels are this near to one edge or the other. */
const MARGIN = [0, 1, 2, 3, 4, 5];

export const isValue = (cell: Cell | undefined): boolean => isVoid(cell) || isNumeric(cell ?? '');

export function areMostlyValues(cells: readonly (Cell | undefined)[]): boolean {
  return cells.filter(isValue).length >= 0.7 * cells.length;
}

/** The same for two labels of one site. */
export const labelKey = (label: string): string => foldName(withoutPointZero(label)).replace(/^0+(?=\d+$)/, '');

/** The row and the column that have most names in common, if they have a block of values between them. */
export function labelledBlock(rows: readonly Row[], headerRow: number | undefined): Block | undefined {
  const headers = rows
    .slice(0, TITLE_ROWS)
    .flatMap(({ line }, index) => ((headerRow ?? line) === line ? [index] : []))
    .filter((index) => headerRow !== undefined || !continuesList(rows, index));

  let best: (Block & { agreeing: number }) | undefined;
  const width = widest(rows);
  for (const labels of new Set([...MARGIN, ...MARGIN.map((offset) => Math.max(0, width - 1 - offset))])) {
    const lastRowOf = new Map(rows.map((row, i) => [labelKey(textAt(row, labels)), i]));
    for (const index of headers) {
      const row = rows[index];
      const header = isCornerless(rows, index, labels) ? { ...row, cells: ['', ...row.cells] } : row;
      const agreeing = [...header.cells.keys()].filter(
        (i) => i !== labels && header.cells[i] !== '' && (lastRowOf.get(labelKey(textAt(header, i))) ?? 0) > index,
      );
      // Of names and numbers that label the same rows, the numbers are what other tables refer to.
      const areNumbers =
        best?.header === rows[index - 1] &&
        Math.abs(labels - Number(best?.labels)) === 1 &&
        isNumbered(header, agreeing) &&
        !isNumbered(rows[index - 1], agreeing);
      if (agreeing.length + Number(areNumbers) <= (best?.agreeing ?? 1)) continue;
      const body = rows.slice(index + 1);
      if (labelsValues(header, body, labels, agreeing))
        best = { header, body, labels, first: labels + 1, agreeing: agreeing.length };
    }
  }
  return best;
}

const isNumbered = ({ cells }: Row, columns: readonly number[]): boolean =>
  columns.every((i) => isNumeric(cells[i] ?? ''));

function labelsValues(header: Row, body: readonly Row[], column: number, agreeing: readonly number[]): boolean {
  const across = header.cells.filter((cell, i) => cell !== '' && i !== column);
  const down = body.map((row) => textAt(row, column)).filter(Boolean);
  const distinct = new Set(agreeing.map((i) => header.cells[i])).size;
  if (distinct < 2 || distinct * 2 <= Math.min(across.length, down.length) || new Set(down).size < 0.75 * down.length)
    return false;
  if (!areMostlyValues(body.slice(0, 30).flatMap(({ cells }) => agreeing.slice(0, 30).map((i) => cells[i]))))
    return false;
  if (!agreeing.every((i) => isValue(header.cells[i]))) return true;
  // Any row and column of a symmetric matrix agree, so numbers can be labels only along its top and left edges.
  const corner = textAt(header, column);
  const isAtEdge = header.cells.slice(0, column).every(isEmpty) && (corner === '' || down.length >= 3);
  return agreeing[0] > column && (isAtEdge || !isValue(corner));
}

/** A row under a list's header or under another of its rows, or one of two names and a number, labels no columns. */
function continuesList(rows: readonly Row[], index: number): boolean {
  const { cells } = rows[index];
  if (cells.length === 3 && cells[0] !== '' && isNumeric(cells[1]) !== isNumeric(cells[2])) return true;
  const isAsFull = (above: Row): boolean => cells.every((cell, i) => cell === '' || textAt(above, i) !== '');
  const isOfList = (above: Row): boolean =>
    isPlainHeader(above) || (cells[0] !== '' && [above.cells, cells].every((each) => each.some(isNumeric)));
  return rows.slice(0, index).some((above) => isAsFull(above) && isOfList(above));
}

/** R, and tables lined up with spaces, leave out the corner, so that the header is one cell short. */
function isCornerless(rows: readonly Row[], index: number, column: number): boolean {
  const [header, first, second] = rows.slice(index, index + 3);
  if (column > 0 || !second || textAt(header, 0) === '') return false;
  const longest = widest(rows.slice(index + 1, index + 3).concat(rows.slice(-1)));
  const repeats = textAt(header, 0) === textAt(first, 0) && textAt(header, 1) === textAt(second, 0);
  // The links 1 2, 1 3 and 2 3 repeat in the same way, but their rows are no longer than the first.
  const needed = widthOf(header) + Number(header.cells.slice(0, 2).every(isNumeric));
  return repeats && longest >= needed && !header.cells.slice(1).includes(first.cells[0]);
}
