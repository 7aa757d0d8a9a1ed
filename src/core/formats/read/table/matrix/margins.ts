// What stands beside a matrix and is no site: totals, remarks, and facts such as each site's population.

import { quoted, type Origin } from '../../origin';
import { mentions, says } from '../../text/headings';
import type { Topic } from '../../text/vocabulary';
import { isVoid } from '../../values/blanks';
import { isNumeric, roughNumber } from '../../values/numbers';
import type { Cell, Row } from '../cells/grid';
import type { Layout } from '../layout';
import type { Axes, MatrixColumn, MatrixRow } from './axes';
import { labelKey } from './labelled-block';

const SAMPLE = 50;

const ROUNDING = 0.02;

const FACTS: readonly Topic[] = ['other', 'latitude', 'longitude', 'id', 'name', 'volume'];

export function withoutMargins(axes: Axes, layout: Layout, origin: Origin): Axes {
  return withoutFacts(withoutSums(withoutOthers(axes, layout, origin), origin), layout.kind === 'cost-matrix', origin);
}

/** Those that show by their labels, or by holding no numbers. */
function withoutOthers({ rows, columns }: Axes, { kind, fields, firstValue = 0 }: Layout, origin: Origin): Axes {
  const [rowSites, columnSites] = [rows, columns].map(
    (axis) => new Set(axis.map(({ site }) => labelKey(site)).filter(Boolean)),
  );
  const holdsSite = (site: string, cells: readonly Cell[]): boolean =>
    cells.some(isNumeric) || (site !== '' && cells.every(isVoid));

  // Between the labels and a full square of costs there is room only for other facts, whatever they are called.
  const square = columns.filter(({ site }) => rowSites.has(labelKey(site))).map(({ index }) => index);
  const isFilled = ({ cells }: Row): boolean => square.filter((index) => !roughNumber(cells[index] ?? '')).length <= 1;
  const isFull = kind === 'cost-matrix' && square.length === rows.length && rows.length > 2 && rows.every(isFilled);
  // Or for a site whose row is lost, which shows by values like those in the square.
  const isLikeCosts = (index: number): boolean => {
    const top = rows.slice(0, SAMPLE);
    const dearest = Math.max(
      ...top.flatMap(({ cells }) => square.slice(0, SAMPLE).map((each) => roughNumber(cells[each] ?? '') || 0)),
    );
    const values = top.map(({ cells }) => roughNumber(cells[index] ?? ''));
    return (
      index === square[0] - 1 &&
      values.every((value) => value <= 1.5 * dearest) &&
      values.some((value, i) => value !== values[0] + i)
    );
  };
  const isBesideSquare = (index: number): boolean =>
    isFull && (index < square[0] || square[0] < (fields.name ?? 0)) && !isLikeCosts(index);

  // A town may be called Soma. Unlike a total, it has a zero where its row meets its column.
  const crossing = (label: string): Cell | undefined => {
    const [row, column] = [rows.find(({ site }) => site === label), columns.find(({ site }) => site === label)];
    return row && column && (row.cells[column.index] ?? '');
  };
  const sums = kind === 'od-matrix' ? rows.slice(0, -1).find(({ site }) => says(site, 'total')) : undefined;
  const isTotal = (label: string): boolean => {
    if (says(label, 'total')) return kind !== 'cost-matrix' || roughNumber(crossing(label) ?? '') !== 0;
    // Beside the sums may stand what they should come to, such as "new sum" or "Productions".
    const index = columns.find(({ site }) => site === label)?.index ?? -1;
    const isUnsummed = sums !== undefined && index >= 0 && isVoid(sums.cells[index]) && sums.cells.some(isNumeric);
    if (!mentions(label, 'total') && !says(label, 'margin') && !isUnsummed) return false;
    const [own, usual] = [crossing(label), crossing(rows[0].site)];
    const isLast = [rows, columns].some((axis) => axis.slice(-2).some(({ site }) => site === label));
    if (own === undefined) return isLast && usual !== undefined && (kind === 'od-matrix' || says(label, 'margin'));
    return isLast && (roughNumber(own) > 0 || (isVoid(own) && !isVoid(usual)));
  };
  const siteColumns = columns.filter(({ site, index }) => {
    if (isTotal(site)) return false;
    if (rowSites.has(labelKey(site))) return true;
    if (index < firstValue) return false;
    const isFact = FACTS.some((topic) => says(site, topic)) || isBesideSquare(index);
    const cells = rows.map((row) => row.cells[index] ?? '');
    if (!isFact && holdsSite(site, cells)) return true;
    if (site !== '') origin.warn(0, `the column ${quoted(site)} is no site, and is skipped.`);
    return false;
  });
  const siteRows = rows.filter(({ site, line, cells }) => {
    if ((site === '' ? cells : [site]).some((cell) => isTotal(String(cell)))) return false;
    if (columnSites.has(labelKey(site))) return true;
    const values = siteColumns.map(({ index }) => cells[index] ?? '').filter((cell) => cell !== '');
    if (values.length > 0 && holdsSite(site, values)) return true;
    if (site !== '') origin.warn(line, `${quoted(site)} has no values and no column, and is skipped.`);
    return false;
  });
  return { rows: siteRows, columns: siteColumns };
}

/** What the last value of each line says about being the sum of the others. */
interface Sums {
  /** To within 2%, as a table of rounded figures adds up. */
  readonly exact: boolean;
  /** True to within what rounding each value could lose. */
  readonly rough: boolean;
  /** Several lines add up several values, which is no chance. */
  readonly telling: boolean;
}

function sumsOf<Line>(lines: readonly Line[], valuesOf: (line: Line) => number[]): Sums {
  let [telling, total, gaps] = [0, 0, 0];
  const rough = lines.every((line) => {
    const values = valuesOf(line);
    const last = values.pop() ?? 0;
    const gap = Math.abs(values.reduce((sum, each) => sum + each, 0) - last);
    telling += Number(values.filter(Boolean).length > 1);
    total += last;
    gaps += gap;
    return gap <= Math.max(values.length / 2, ROUNDING * last);
  });
  return {
    exact: rough && total > 0 && gaps <= (telling > 2 ? ROUNDING : 1e-6) * total,
    rough: rough && total > 0,
    telling: telling >= 2,
  };
}

/** Totals under a name that is not known, or under none, show by adding up. */
function withoutSums({ rows, columns }: Axes, origin: Origin): Axes {
  const across = sumsOf(rows, (row) => columns.map((column) => valueAt(row, column) || 0));
  const down = sumsOf(columns, (column) => rows.map((row) => valueAt(row, column) || 0));
  const isTotal = (sums: Sums, own: readonly { site: string }[], other: readonly { site: string }[]): boolean => {
    const label = own.at(-1)?.site ?? '';
    if (label !== '' && other.some(({ site }) => site === label)) return false;
    const spoilsSquare =
      other.length > 2 &&
      own.length === other.length + 1 &&
      own.slice(0, -1).every(({ site }, i) => site === other[i].site);
    return (sums.rough && mentions(label, 'total')) || (sums.exact && (sums.telling || label === '' || spoilsSquare));
  };
  // A label that heads both a row and a column is a site, unless both add up and meet in a grand total.
  const both = across.exact && down.exact && rows.length > 2 && columns.length > 2;
  const dropsRow = both || isTotal(down, rows, columns);
  const dropsColumn = both || isTotal(across, columns, rows);
  if (dropsRow) origin.warn(rows.at(-1)?.line ?? 0, 'it is the sum of the rows above, and is skipped as a total.');
  if (dropsColumn) origin.warn(0, 'the last column is the sum of the others, and is skipped as a total.');
  return { rows: dropsRow ? rows.slice(0, -1) : rows, columns: dropsColumn ? columns.slice(0, -1) : columns };
}

const valueAt = ({ cells }: MatrixRow, { index }: MatrixColumn): number => roughNumber(cells[index] ?? '');

/** Beside a whole square, a row without a column, or the reverse, may be a fact about each site, such as its size. */
function withoutFacts({ rows, columns }: Axes, holdsCosts: boolean, origin: Origin): Axes {
  const [down, across] = [rows, columns].map((axis) => new Set(axis.map(({ site }) => labelKey(site))));
  const squareRows = rows.filter(({ site }) => across.has(labelKey(site)));
  const squareColumns = columns.filter(({ site }) => down.has(labelKey(site)));
  const isWhole = squareRows.length === rows.length || squareColumns.length === columns.length;
  if (squareRows.length < 3 || !isWhole || rows.length === columns.length) return { rows, columns };

  const [someRows, someColumns] = [squareRows.slice(0, SAMPLE), squareColumns.slice(0, SAMPLE)];
  const dearest = Math.max(...someRows.flatMap((row) => someColumns.map((column) => valueAt(row, column) || 0)));
  // However remote a site is, its costs to two others differ by little more than the cost between those two.
  const areUnlikeCosts = (values: readonly number[]): boolean => {
    const gaps = values.flatMap((a, i) => values.slice(0, i).map((b) => Math.abs(a - b)));
    return holdsCosts && dearest > 0 && gaps.filter((gap) => gap > 2 * dearest).length * 2 > gaps.length;
  };
  const isSite = <Line>(
    what: string,
    site: string,
    lines: readonly Line[],
    valueIn: (line: Line) => number,
  ): boolean => {
    if (!says(site, 'other') && !says(site, 'volume') && !areUnlikeCosts(lines.map(valueIn))) return true;
    origin.warn(0, `the ${what} ${quoted(site)} is no site, and is skipped.`);
    return false;
  };
  const isSiteRow = (row: MatrixRow): boolean =>
    across.has(labelKey(row.site)) || isSite('row', row.site, someColumns, (column) => valueAt(row, column));
  const isSiteColumn = (column: MatrixColumn): boolean =>
    down.has(labelKey(column.site)) || isSite('column', column.site, someRows, (row) => valueAt(row, column));
  return { rows: rows.filter(isSiteRow), columns: columns.filter(isSiteColumn) };
}
