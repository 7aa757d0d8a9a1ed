// The blocks that could be a matrix without labels that agree: with labels on one side or none, or as a triangle.

import { says } from '../../text/headings';
import { roughNumber } from '../../values/numbers';
import { isUnit } from '../../values/units';
import { filled, firstWithCells, textAt, widest, widthOf, type Cell, type Grid, type Row } from '../cells/grid';
import type { Headed } from '../layout';
import { isRemark } from '../list/list-rows';
import { areMostlyValues, isValue, type Block } from './labelled-block';

/** Labels for the columns may follow this many rows of titles that have several cells. */
const WIDE_TITLES = 3;

const indentOf = ({ cells }: Row): number => cells.findIndex((cell) => cell !== '');
const startOf = (rows: readonly Row[]): number => rows.reduce((least, row) => Math.min(least, indentOf(row)), Infinity);
const hasWords = ({ cells }: Row): boolean => !cells.every(isValue);

/** One unit under each label. */
function isOfUnits(row: Row): boolean {
  const [first = '', ...others] = filled(row).map(String);
  return others.length > 1 && others.every((cell) => cell === first) && isUnit(first);
}

/** The rows of a table, cut in each likely way into a header and a body. */
export function splitsOf({ rows: all }: Grid, headerRow: number | undefined): Headed[] {
  // Notes under a matrix are no row of it. The last row of an upper triangle may be a lone name, but follows at once.
  const end = all.findLastIndex(
    (row, i) => filled(row).length > 1 || !hasWords(row) || row.line === all[i - 1]?.line + 1,
  );
  const rows = all.slice(0, end + 1).filter((row) => !(isRemark(row) || isOfUnits(row)) || row.line === headerRow);
  const at = (i: number): Headed => ({ header: rows[i], body: rows.slice(i + 1) });
  const last = rows.length - 1;
  const below = (start: number): Headed => ({ header: rows[last], body: rows.slice(start, last) });
  const start = firstWithCells(rows, 2);
  if (headerRow) return rows.flatMap(({ line }, i) => (line !== headerRow ? [] : i === last ? below(start) : at(i)));

  // A lower triangle begins with a row of one cell, just as a title does.
  const starts = [start, start - 1].filter((i) => i >= 0 && i <= last);
  for (let i = start; i < Math.min(start + WIDE_TITLES, last) && hasWords(rows[i]); i++) starts.push(i + 1);
  const bare = starts.map((i) => ({ body: rows.slice(i) }));
  if (headerRow === 0) return bare;
  const isLabelledBelow = last > 1 && filled(rows[last]).filter(isValue).length * 2 < filled(rows[last]).length - 1;
  return [...starts.flatMap((i, n) => [bare[n], at(i)]), ...(isLabelledBelow ? starts.map(below) : [])];
}

/** `labels` is the planner's column of labels, or `null` for none. */
export function blocksOf({ header, body }: Headed, labels: number | null | undefined): Block[] {
  if (body.length === 0) return [];
  const [left, right] = [startOf(header ? [header, ...body] : body), widest(body) - 1];
  if (typeof labels === 'number') return [{ header, body, labels, first: labels === right ? left : labels + 1 }];
  const holdsNames = (column: number): boolean => body.every(({ cells }) => !isValue(cells[column]));
  const blocks: Block[] = [left, left - 1].filter((first) => first >= 0).map((first) => ({ header, body, first }));
  const sorted = header && hasWords(header) && sortedByZeros(body, left);
  if (sorted) blocks.push({ header, body: sorted, first: left });
  if (labels === undefined) {
    const side = startOf(body);
    // A name may have a code or an address before it.
    const column = !header && holdsNames(side + 1) ? side + 1 : side;
    blocks.push({ header, body, labels: column, first: column + 1 });
    if (right > column && holdsNames(right))
      blocks.push(...blocks.slice(0, -1).map((block) => ({ ...block, labels: right })));
  }
  return [...triangles(header, body, left), ...blocks.filter(holdsValues)];
}

/** Rows without labels, in another order than the columns: each has its zero under its own site. */
function sortedByZeros(body: readonly Row[], first: number): Row[] | undefined {
  if (body.length < 3 || widthOf(body[0]) > first + body.length || widthOf(body[0]) < first + body.length - 1)
    return undefined;
  const sorted: Row[] = [];
  for (const row of body) sorted[row.cells.slice(first).findIndex((cell) => !isCost(cell))] = row;
  const mirrors = (_: Row, i: number): boolean =>
    i in sorted && sorted.slice(0, i).every(({ cells }, j) => cells[first + i] === sorted[i].cells[first + j]);
  return body.some((row, i) => row !== sorted[i]) && body.every(mirrors) ? sorted : undefined;
}

function holdsValues({ body, first, labels }: Block): boolean {
  const valuesOf = ({ cells }: Row): readonly Cell[] => cells.slice(first, Number(labels) > first ? labels : undefined);
  const edges = [valuesOf(body[0]), body.slice(0, 50).map(({ cells }) => cells[first])];
  return (
    areMostlyValues(body.slice(0, 30).flatMap((row) => valuesOf(row).slice(0, 30))) &&
    edges.every((cells) => cells.filter(isValue).length * 2 > cells.length || cells.length === 0)
  );
}

export function isTotalLabel(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && says(cell, 'total');
}

/** One way to type a triangle, told by the filled cells of each row. */
interface Shape {
  readonly half: 'lower' | 'upper' | 'both';
  /** What a row has for its own site. A road atlas has the name on the diagonal. */
  readonly own: 'name' | 'name first' | 'zero' | 'nothing';
  /** Fewer rows than this may fit by chance. */
  readonly fewest: number;
}

const SHAPES: readonly Shape[] = [
  { half: 'lower', own: 'name', fewest: 3 },
  { half: 'upper', own: 'name', fewest: 3 },
  { half: 'both', own: 'name', fewest: 4 },
  { half: 'lower', own: 'name first', fewest: 4 },
  { half: 'upper', own: 'zero', fewest: 4 },
  { half: 'lower', own: 'nothing', fewest: 3 },
  { half: 'upper', own: 'nothing', fewest: 3 },
];

const isCost = (cell: Cell | undefined): boolean => roughNumber(cell ?? '') > 0;
const nameAt = ({ half, own }: Shape, row: number): number => (own === 'name' && half !== 'upper' ? row : 0);

function fits(shape: Shape, cells: readonly Cell[], row: number, size: number): boolean {
  if (cells.length !== { lower: row + 1, upper: size - row, both: size }[shape.half]) return false;
  if (shape.own === 'nothing') return cells.every(isCost);
  if (shape.own === 'zero') return roughNumber(cells[0]) === 0 && cells.every(isValue);
  return cells.every((cell, i) => isValue(cell) !== (i === nameAt(shape, row)));
}

/** The row as a full matrix has it: a name or a blank, and then a cell for each site. */
function spread(shape: Shape, cells: readonly Cell[], row: number): readonly Cell[] {
  const { half, own } = shape;
  const indent = Array<Cell>(half === 'upper' ? row + Number(own === 'nothing') : 0).fill('');
  if (own === 'name') return [cells[nameAt(shape, row)], ...indent, ...cells.with(nameAt(shape, row), '')];
  return own === 'name first' ? cells : ['', ...indent, ...cells];
}

/** The body spread out as a full matrix, with its labels in a new first column, if it is a triangle. */
function triangles(header: Row | undefined, body: readonly Row[], left: number): Block[] {
  const isUnbroken = (row: Row): boolean => widthOf(row) - startOf([row]) === filled(row).length;
  // Under names, blanks where the diagonal would be say as much as another row does.
  const isIndented = header !== undefined && body.every((row, i) => startOf([row]) === left + i + 1);
  const isOf = (shape: Shape): boolean =>
    body.every((row, i) => isUnbroken(row) && fits(shape, filled(row), i, body.length));
  const shape = SHAPES.find((each) => body.length + Number(isIndented) >= each.fewest && isOf(each));
  // Rows that all end alike have a diagonal after all, and the lone name above them is a title.
  const ends = new Set(body.slice(1).map((row) => filled(row).at(-1)));
  if (!shape || (filled(body[0]).length === 1 && ends.size === 1)) return [];
  const rows = body.map((row, i) => ({ line: row.line, cells: spread(shape, filled(row), i) }));
  // Without its diagonal, it has nothing to write for its first or its last site.
  if (shape.own === 'nothing') rows[shape.half === 'lower' ? 'unshift' : 'push']({ line: 0, cells: [] });
  // One word all along the diagonal, such as "max", names no sites.
  const isNamed = textAt(rows[1], 0) !== '' && rows.some((row) => textAt(row, 0) !== textAt(rows[1], 0));
  if (!header) return [{ body: rows, labels: isNamed ? 0 : undefined, first: 1 }];
  const names = header.cells.slice(left).filter((cell) => cell !== '');
  const fitsHeader = !isNamed && names.length === rows.length && !names.every(isValue);
  return fitsHeader ? [{ header: { ...header, cells: ['', ...names] }, body: rows, first: 1 }] : [];
}
