import { filled, textAt, widest, type Grid, type Row } from './cells/grid';
import { chosenColumns, columnsOf } from './columns';
import { isMatrixKind, type Expectations, type Layout } from './layout';
import { headerOptions } from './list/header';
import { pairLayouts } from './list/pair-layout';
import { siteLayouts } from './list/site-layout';
import { matrixLayouts } from './matrix/matrix-layout';
import { withWholeDegrees } from './tidy/split-degrees';
import { WEIGHTS } from './weights';

export interface ScoredLayout extends Layout {
  readonly score: number;
}

const SAMPLE_ROWS = 100;
/** No list has this many rows and columns that make a matrix by chance, and it would be slow to try. */
const LARGE_MATRIX = 30;

/** Every way to read a table that the planner's corrections allow, the best first. There is at least one. */
export function rankLayouts(grid: Grid, expected: Expectations): ScoredLayout[] {
  const { kind, columns = {} } = expected.corrections;
  const { role } = expected;
  const mayBeMatrix = kind ? isMatrixKind(kind) : role !== 'sites' && !columns.source && !columns.target;
  const matrices = mayBeMatrix ? matrixLayouts(grid, expected) : [];
  const isLargeMatrix = matrices.some(
    ({ body, plausibility }) => plausibility >= 10 && body.length > LARGE_MATRIX && widest(body) > LARGE_MATRIX,
  );
  const layouts = [
    ...matrices,
    ...(isMatrixKind(kind) || isLargeMatrix ? [] : listLayouts(grid, expected, matrices.length > 0)),
  ];
  if (layouts.length === 0) {
    const isWide = grid.rows.some((row) => filled(row).length > 1);
    const first = headerOptions(grid, expected)[0].body.at(0);
    const advice = `Correct the ${isWide ? 'columns' : 'separator'}, or the kind of table, or say where each of several tables begins.`;
    throw grid.origin.error(first?.line ?? 0, `expected two columns of sites, or a matrix. ${advice}`);
  }
  return layouts
    .map((layout) => ({ ...layout, score: layout.plausibility + WEIGHTS.explaining * shareExplained(grid, layout) }))
    .sort((a, b) => b.score - a.score);
}

function listLayouts(grid: Grid, expected: Expectations, hasOthers: boolean): Layout[] {
  const { corrections, role } = expected;
  const { kind } = corrections;
  return headerOptions(grid, expected).flatMap((option, place) => {
    const { header, body } = withWholeDegrees(option);
    const columns = columnsOf(header, body);
    const chosen = chosenColumns(columns, corrections);
    // A column that the planner names must be under the likeliest header, and rules out the others that lack it.
    if (typeof chosen === 'string') {
      if (place === 0 && !hasOthers) throw grid.origin.error(0, chosen);
      return [];
    }
    const table = { ...option, header, body, columns, chosen, origin: grid.origin };
    const namesSites = !chosen.source && !chosen.target && Boolean(chosen.name ?? chosen.latitude ?? chosen.point);
    const isSites = kind ? kind === 'sites' : role === 'sites' || (role !== 'demands' && namesSites);
    const isPairs = kind ? !isSites : !isSites && (role === 'demands' || Boolean(chosen.source ?? chosen.target));
    return [
      ...(isSites ? [] : pairLayouts(table, expected)),
      ...(isPairs ? [] : siteLayouts(table, expected, isSites)),
    ];
  });
}

/** Of the cells at the top. Lists often have columns that are no part of a network, so those count half. */
function shareExplained({ rows }: Grid, { header, body, fields, kind }: Layout): number {
  const top = rows.slice(0, SAMPLE_ROWS);
  const lines = new Set([header, ...body.slice(0, SAMPLE_ROWS + 1)].map((row) => row?.line));
  const used = [...new Set(Object.values(fields))];
  const explained = (row: Row): number =>
    isMatrixKind(kind)
      ? filled(row).length
      : (filled(row).length + used.filter((column) => textAt(row, column) !== '').length) / 2;
  const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
  return sum(top.filter(({ line }) => lines.has(line)).map(explained)) / sum(top.map((row) => filled(row).length));
}
