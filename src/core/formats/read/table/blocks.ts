// A sheet or a text may hold several tables: below one another, under titles or counts, or side by side.

import { counted, formatNumber } from '../../../wording';
import { says, mentions } from '../text/headings';
import { isNumeric } from '../values/numbers';
import { bareBlocks } from './bare-numbers';
import { blockOf, filled, sameCells, textAt, widthOf, type Grid, type Row } from './cells/grid';
import { TITLE_ROWS } from './layout';
import { isPlainHeader } from './list/header-words';

const MOST_GAPS = 2000;
const MOST_COLUMNS = 100;

/** The tables of one sheet or text. `lines` are where the planner says that they begin. */
export function blocksOf(grid: Grid, lines?: readonly number[]): Grid[] {
  const { rows } = grid;
  if (!lines) return bareBlocks(grid) ?? cutAt(grid, countedStarts(rows) ?? startsIn(rows)).flatMap(sideBySide);
  const starts = lines.map((start) => rows.findIndex(({ line }) => line >= start)).filter((index) => index > 0);
  return cutAt(
    grid,
    [...new Set([0, ...starts])].sort((a, b) => a - b),
  );
}

function cutAt(grid: Grid, starts: readonly number[]): Grid[] {
  return starts.map((start, i) => {
    const [title, ...rows] = grid.rows.slice(start, starts[i + 1]);
    const [count, caption] = [countIn(title), captionIn(title)];
    if (count === undefined && starts.length === 1) return grid;
    // The count may or may not leave a row for the header.
    if (count !== undefined && ![0, 1].includes(rows.length - count))
      grid.origin.warn(title.line, `it announces ${counted(count, 'row')}, but ${formatNumber(rows.length)} follow.`);
    const isSpent = rows.length > 0 && (subjectOf(caption) !== undefined || isNumeric(caption));
    return blockOf(grid, i, isSpent ? rows : [title, ...rows], caption);
  });
}

/** Where the text is nothing but counts, each followed by so many rows. */
function countedStarts(rows: readonly Row[]): number[] | undefined {
  const starts: number[] = [];
  let index = 0;
  for (; index < rows.length && /^[1-9]\d*$/.test(captionIn(rows[index])); index += 1 + Number(rows[index].cells[0]))
    starts.push(index);
  return index === rows.length && starts.length > 1 && filled(rows[1]).length > 1 ? starts : undefined;
}

/** What a section's title says that it lists. A title such as LSP_TABLE is a subject of its own. */
function subjectOf(title: string): string | undefined {
  const topic = (['demands', 'sites', 'links'] as const).find((each) => mentions(title, each));
  return title.split(' ').length > 3 ? undefined : (topic ?? /^[A-Z]+(_[A-Z]+)+$/.exec(title)?.[0]);
}

/** The count in a title such as "EDGES 28". */
function countIn(row: Row): number | undefined {
  const [, title, count] = /^(\p{L}+):? (\d+)$/u.exec(widthOf(row) <= 2 ? filled(row).join(' ') : '') ?? [];
  return title && /^(nodes|vertices|sites|edges|links|arcs|demands)$/i.test(title) ? Number(count) : undefined;
}

function captionIn(row: Row): string {
  return filled(row).length === 1 || countIn(row) !== undefined ? String(filled(row)[0]) : '';
}

/** Lists next to each other, each with a header of its own after a blank column. They keep their column numbers. */
function sideBySide(grid: Grid): Grid[] {
  const { rows, title } = grid;
  const header = rows.slice(0, TITLE_ROWS).find(isPlainHeader);
  if (!header) return [grid];
  const part = (row: Row, start: number, end?: number): Row => ({
    line: row.line,
    cells: row.cells.slice(0, end).fill('', 0, start),
  });
  // A long list is printed in several blocks, which may touch.
  const isRepeat = (start: number, column: number): boolean =>
    header.cells.slice(start, column).every((cell, i) => cell === header.cells[column + i]);
  const starts = [0];
  for (let column = 1; column < Math.min(widthOf(header), MOST_COLUMNS); column++) {
    const followsGap =
      header.cells[column] !== '' && rows.every((row) => row.line < header.line || textAt(row, column - 1) === '');
    const startsAgain = says(textAt(header, column), 'source') && isRepeat(starts[starts.length - 1], column);
    if (
      (followsGap || startsAgain) &&
      isPlainHeader(part(header, starts[starts.length - 1], column)) &&
      isPlainHeader(part(header, column))
    )
      starts.push(column);
  }
  // A list of links may give each end's coordinates after a gap.
  const isWhole = (start: number, i: number): boolean => {
    const words = filled(part(header, start, starts[i + 1])).map(String);
    return words.some((word) => says(word, 'name') || says(word, 'id') || says(word, 'source'));
  };
  if (starts.length === 1 || !starts.every(isWhole)) return [grid];
  return starts.map((start, i) => ({
    ...grid,
    title: i === 0 ? title : `${title} from column ${start + 1}`.trim(),
    rows: rows.map((row) => part(row, start, starts[i + 1])).filter((row) => filled(row).length > 0),
  }));
}

/** The labels of a matrix's columns: the first row under them has one of them as its own. */
function headsMatrix(row: Row, below: Row | undefined): boolean {
  const labels = row.cells.slice(1).filter((cell) => cell !== '');
  return labels.length > 2 && !labels.some(isNumeric) && below?.cells[0] === labels[0] && below.cells.some(isNumeric);
}

/** A table begins at a header of its own after a blank row or a caption, or at a title that changes the subject. */
function startsIn(rows: readonly Row[]): number[] {
  const starts = [0];
  let header: Row | undefined;
  let subject: string | undefined;
  for (let index = 0, gaps = 0; index < rows.length && gaps < MOST_GAPS; index++) {
    const [above, row] = [rows[index - 1], rows[index]];
    const caption = above && widthOf(above) <= 2 && above.cells[0] !== '' ? captionIn(above) : '';
    if (above && !caption && row.line === above.line + 1) continue;
    gaps++;
    const own = filled(row).length > 1 ? subjectOf(caption) : undefined;
    const isList = isPlainHeader(row) && (caption || !sameCells(row, header));
    const isHeader = (isList || headsMatrix(row, rows[index + 1])) && !(header && row.cells.some(isNumeric));
    const follows =
      header !== undefined ||
      (subject !== undefined && rows.slice(2, index).some((each) => each.cells.some(isNumeric)));
    if ((isHeader && follows) || (own && subject && own !== subject)) starts.push(caption ? index - 1 : index);
    if (isHeader) header = row;
    if (isHeader || index === 1 || subject) subject = own ?? (isHeader ? undefined : subject);
  }
  return starts;
}
