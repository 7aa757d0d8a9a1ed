// Research data has no headings: a count, and then blocks of numbers that only their shapes and values tell apart.

import type { TableCorrections } from '../corrections';
import { isNumeric, roughNumber } from '../values/numbers';
import { blockOf, filled, widthOf, type Grid, type Row } from './cells/grid';
import { hintOf } from './layout';
import { isValue } from './matrix/labelled-block';

const MOST_RUNS = 100;
const SAMPLE = 30;
/** Distances stray less than this from being a metric, and traffic strays more. */
const METRIC = 0.03;

/** The tables in a grid of several bare matrices, perhaps with the sites' points, or `undefined` for any other grid. */
export function bareBlocks(grid: Grid): Grid[] | undefined {
  const runs = runsOf(grid.rows);
  const numbers = runs.filter((run) => run.length > 2 && run.slice(0, SAMPLE).every((row) => row.cells.every(isValue)));
  const size = Math.max(...numbers.map(([row]) => widthOf(row)));
  if (size < 3) return undefined;
  const captionOf = ([{ line }]: readonly Row[]): string => {
    const above = grid.rows.findLast((row) => row.line < line);
    return above && filled(above).length < size && !above.cells.every(isValue) ? filled(above).join(' ') : '';
  };
  if (numbers.length === 1 && size === 4 && listsEveryPair(numbers[0])) return costsBesideVolumes(grid, numbers[0]);

  // A point may follow its site's number.
  const points = numbers.find(
    (run) => run.length === size && [2, 3].includes(widthOf(run[0])) && widthOf(run[0]) < size,
  );
  const squares = numbers
    .filter((run) => widthOf(run[0]) === size && run.length % size === 0 && run.length <= 5 * size)
    .flatMap((run) => Array.from({ length: run.length / size }, (_, i) => run.slice(i * size, (i + 1) * size)))
    .map((rows) => ({ rows, hint: hintOf(captionOf(rows)), stray: strayOf(size, (i, j) => rows[i].cells[j]) }));
  const hasDiagonal = squares.some(({ rows }) => rows.every(({ cells }, i) => roughNumber(cells[i]) === 0));
  if (points ? squares.length === 0 : squares.length < 2 || !hasDiagonal) return undefined;
  const used = new Set([...(points ?? []), ...squares.flatMap(({ rows }) => rows)]);
  const rest = grid.rows.filter((row) => !used.has(row) && row.line > numbers[0][0].line && row.cells.some(isNumeric));
  if (rest.filter((row) => filled(row).length > 1).length >= size) return undefined;
  for (const { line } of rest) grid.origin.warn(line, 'these numbers are in none of its tables, and are left out.');

  const [furthest] = squares.filter(({ hint, stray }) => !hint && stray > METRIC).sort((a, b) => b.stray - a.stray);
  const flows = squares.find(({ hint }) => hint === 'demands') ?? furthest;
  const costs =
    squares.find(({ hint }) => hint === 'links') ?? squares.find((square) => square !== flows && !square.hint);
  if (flows && !flows.hint)
    grid.origin.warn(flows.rows[0].line, 'this matrix is taken as traffic, since its values are unlike distances.');
  const tables = squares.map((square, i): Grid => {
    const kind = square === flows ? 'od-matrix' : square === costs ? 'cost-matrix' : undefined;
    const block = blockOf(grid, points ? i + 1 : i, square.rows, captionOf(square.rows));
    return { ...block, preset: { kind, headerRow: 0, columns: { name: null } } };
  });
  if (!points) return tables;
  const columns = { longitude: widthOf(points[0]) - 1, latitude: widthOf(points[0]), name: null, id: null };
  return [
    { ...blockOf(grid, 0, points, ''), coordinates: 'plane', preset: { kind: 'sites', headerRow: 0, columns } },
    ...tables,
  ];
}

/** Rows that follow each other and are equally wide. None where there are too many kinds for a file of blocks. */
function runsOf(rows: readonly Row[]): Row[][] {
  const runs: Row[][] = [];
  for (const [i, row] of rows.entries()) {
    const above = rows[i - 1] as Row | undefined;
    const goesOn = row.line === Number(above?.line) + 1 && widthOf(row) === widthOf(above ?? row);
    if (goesOn) runs[runs.length - 1].push(row);
    else if (runs.push([row]) > MOST_RUNS) return [];
  }
  return runs;
}

/** The share of a square that no metric could hold: its diagonal, its asymmetry, and what a detour would save. */
function strayOf(size: number, cellAt: (row: number, column: number) => Row['cells'][number]): number {
  const sites = Array.from({ length: Math.min(size, SAMPLE) }, (_, i) => i);
  // A zero or a 99999 is no link.
  const values = sites.map((i) =>
    sites.map((j) => (/^9{3,}$/.test(String(cellAt(i, j))) ? 0 : roughNumber(cellAt(i, j)) || 0)),
  );
  const hasSide = (side: number): boolean =>
    values.some((row, i) => row.some((value, j) => value * side * (j - i) > 0));
  const isTriangle = !hasSide(1) || !hasSide(-1);
  let [total, excess] = [0, 0];
  values.forEach((row, i) =>
    row.forEach((value, j) => {
      const detours = sites.map((via) => (row[via] || Infinity) + (values[via][j] || Infinity));
      total += value;
      excess += value - (i === j ? 0 : Math.min(value, isTriangle ? value : values[j][i], ...detours));
    }),
  );
  return excess / total;
}

/** "i j flow distance", for every i and j in turn. */
function listsEveryPair(rows: readonly Row[]): boolean {
  const [size, first] = [Math.sqrt(rows.length), Number(rows[0].cells[0])];
  return (
    size > 2 &&
    rows.every(({ cells }, i) => +cells[0] === first + Math.floor(i / size) && +cells[1] === first + (i % size))
  );
}

function costsBesideVolumes(grid: Grid, all: readonly Row[]): Grid[] | undefined {
  const size = Math.sqrt(all.length);
  const [third, fourth] = [2, 3].map((column) => strayOf(size, (i, j) => all[i * size + j].cells[column]) > METRIC);
  if (third === fourth || grid.rows.some((row) => row.line === all[0].line - 1 && widthOf(row) === 4)) return undefined;
  const [volume, cost] = third ? [3, 4] : [4, 3];
  grid.origin.warn(
    0,
    `column ${volume} is taken as traffic, since its values are unlike distances, and column ${cost} as costs.`,
  );
  const rows = all.filter(({ cells }) => +cells[0] !== +cells[1]);
  const presets: TableCorrections[] = [
    { kind: 'links', headerRow: 0, columns: { source: 1, target: 2, cost } },
    { kind: 'demands', headerRow: 0, columns: { source: 1, target: 2, volume } },
  ];
  return presets.map((preset, place) => ({ ...blockOf(grid, place, rows, ''), preset }));
}
