// Which site each row and each column of a matrix stands for.

import { checkLimit } from '../../../../network/limits';
import { listed } from '../../../../wording';
import { quoted, type Origin } from '../../origin';
import { isVoid } from '../../values/blanks';
import { isNumeric, roughNumber } from '../../values/numbers';
import { collapsesBlanks, filled, sameCells, textAt, widest, widthOf, type Grid, type Row } from '../cells/grid';
import type { Layout } from '../layout';
import { isValue, labelKey } from './labelled-block';

export interface MatrixRow extends Row {
  readonly site: string;
  /** Its name, where `site` is a number. */
  readonly label?: string;
}

export interface MatrixColumn {
  readonly index: number;
  readonly site: string;
}

export interface Axes {
  readonly rows: readonly MatrixRow[];
  readonly columns: readonly MatrixColumn[];
}

// Room for totals and notes beside the most sites that a network may have.
const SPARE = 10;

/** Where only one side has labels, it lends them to the other. With none, the sites are numbered. */
export function labelledAxes(layout: Layout): Axes {
  const { header, body, firstValue: first = 0 } = layout;
  const { name } = layout.fields;
  const width = header ? widest([header, ...body]) : Math.max(widest(body), first + body.length);
  checkLimit('sites', Math.max(body.length, width) - SPARE);
  const heading = (index: number): string => (header ? textAt(header, index) : '');
  // Under their names, the columns may have their numbers too.
  const numbersColumns = (row: Row): boolean =>
    header !== undefined &&
    name !== undefined &&
    textAt(row, name) === '' &&
    filled(row).length > 2 &&
    filled(row).every((cell, i) => Number(cell) === i + 1);
  const rows = body
    .filter((row, i) => i > 0 || !numbersColumns(row))
    .filter((row) => name === undefined || filled(row).length === 1 || !sameCells(row, header))
    .map((row, i) => ({
      ...row,
      site: name !== undefined ? textAt(row, name) : header ? heading(first + i) : String(i + 1),
    }));
  const columns = Array.from({ length: width }, (_, index) => ({
    index,
    site: header ? heading(index) : (rows[index - first]?.site ?? ''),
  }));
  return withNames({ rows, columns: columns.filter(({ index }) => index !== name) }, layout);
}

/** To keep a matrix narrow, its columns bear only numbers, and each row has a name beside its number. */
function withNames({ rows, columns }: Axes, { fields: { name = -1 } }: Layout): Axes {
  const numbered = rows.filter(({ site }) => isNumeric(site));
  const holdsNames = ({ index }: MatrixColumn): boolean =>
    Math.abs(index - name) === 1 && numbered.every(({ cells }) => !isValue(cells[index]));
  const names = name >= 0 && numbered.length * 2 > rows.length ? columns.find(holdsNames) : undefined;
  if (!names || numbered.some(({ site }) => site === names.site)) return { rows, columns };
  return {
    rows: rows.map((row) => ({ ...row, label: textAt(row, names.index) || undefined })),
    columns: columns.filter((column) => column !== names),
  };
}

/** An upper triangle typed without its leading blanks ends at the right edge. Any other gap between spaces is lost. */
export function aligned({ rows, columns }: Axes, grid: Grid, first: number): Axes {
  const lengths = rows.map(({ cells }) => cells.length - first);
  const steps = (step: number): boolean => lengths.every((length, i) => length === lengths[0] + step * i);
  const end = (columns.at(-1)?.index ?? 0) + 1;
  const inOrder = [0, 1].some((shift) => rows.slice(shift).every(({ site }, i) => site === (columns[i]?.site ?? site)));
  const fromDiagonal = rows.every(({ cells }) => cells[first] !== '' && !roughNumber(cells[first] ?? ''));
  if (rows.length > 2 && steps(-1) && inOrder && lengths[0] <= end - first && (fromDiagonal || collapsesBlanks(grid))) {
    const padding = (i: number): string[] => Array<string>(end - first - lengths[i]).fill('');
    return { rows: rows.map((row, i) => ({ ...row, cells: row.cells.toSpliced(first, 0, ...padding(i)) })), columns };
  }
  // A cell left out of a full row moves its zero off the diagonal.
  const isShifted = ({ cells }: Row, i: number): boolean =>
    cells.length === end - 1 &&
    roughNumber(cells[columns[i]?.index - 1] ?? '') === 0 &&
    rows[i].site === columns[i].site;
  const shifted = lengths.filter((length) => length < end - first).length === 1 && rows.find(isShifted);
  if (shifted && !steps(1))
    throw grid.origin.error(shifted.line, 'it is one cell short, so its values are in the wrong columns.');
  const short = collapsesBlanks(grid) && !steps(1) && rows.find((row) => widthOf(row) < end);
  if (short)
    throw grid.origin.error(
      short.line,
      'a value is missing, and between spaces there is no telling which. Write - for none.',
    );
  return { rows, columns };
}

/** Gives each column the name of its row: by name, or else by position in a square whose labels mostly agree. */
export function paired({ rows, columns }: Axes, origin: Origin, headerLine: number): Axes {
  const unlabelled = columns.find(({ site }) => site === '');
  const stray = unlabelled && rows.find(({ cells }) => !isVoid(cells[unlabelled.index]));
  if (stray) throw origin.error(stray.line, `column ${unlabelled.index + 1} has values but no label.`);
  checkLabels(rows, 'row', origin);
  checkLabels(
    columns.map(({ site }) => ({ site, line: headerLine })),
    'column',
    origin,
  );

  const byName = new Map([
    ...rows.map(({ site }) => [labelKey(site), site] as const),
    ...rows.map(({ site }) => [site, site] as const),
  ]);
  const matches = columns.map(({ site }) => byName.get(site) ?? byName.get(labelKey(site)));
  const taken = new Set(matches);
  const inPlace = matches.filter((site, i) => site !== undefined && site === rows[i]?.site).length;
  const emptyDiagonal = (): boolean =>
    rows.length > 2 && rows.every(({ cells }, i) => !roughNumber(cells[columns[i].index] ?? ''));
  const byPosition =
    rows.length === columns.length &&
    (inPlace * 2 > rows.length || (inPlace === matches.filter(Boolean).length && emptyDiagonal()));

  // Pandas writes the names along the top, and its own index down the side.
  if (byPosition && rows.every(({ site }) => isNumeric(site)) && !columns.some(({ site }) => isNumeric(site))) {
    origin.warn(0, 'its numbered rows are named after the columns, by their position.');
    return { rows: rows.map((row, i) => ({ ...row, site: columns[i].site })), columns };
  }

  const sites = columns.map(({ site }, i) => {
    if (matches[i] !== undefined || !byPosition || taken.has(rows[i].site)) return matches[i] ?? site;
    origin.warn(
      rows[i].line,
      `the row ${quoted(rows[i].site)} and the column ${quoted(site)} are taken as one site, by their position.`,
    );
    return rows[i].site;
  });
  const [inRows, inColumns] = [new Set(rows.map(({ site }) => site)), new Set(sites)];
  const lone = [...sites.filter((site) => !inRows.has(site)), ...[...inRows].filter((site) => !inColumns.has(site))];
  if (lone.length > 0) origin.warn(0, `these have a row or a column, but not both: ${listed(lone.map(quoted))}.`);
  return { rows, columns: columns.map(({ index }, i) => ({ index, site: sites[i] })) };
}

/** Where rows have both a number and a name, the names are surer to mean the same in another table. */
export function byKnownNames(axes: Axes, isSite: (name: string) => boolean): Axes {
  const names = new Map(axes.rows.flatMap(({ site, label }) => (label && isSite(label) ? [[site, label]] : [])));
  if (new Set(names.values()).size < axes.rows.length) return axes;
  const named = <Line extends { site: string }>(line: Line): Line => ({
    ...line,
    site: names.get(line.site) ?? line.site,
  });
  return { rows: axes.rows.map(named), columns: axes.columns.map(named) };
}

function checkLabels(axis: readonly { site: string; line: number }[], what: string, origin: Origin): void {
  const seen = new Set<string>();
  for (const { site, line } of axis) {
    if (site === '') throw origin.error(line, `a ${what} has values but no label.`);
    if (seen.has(site)) throw origin.error(line, `a second ${what} is labelled ${quoted(site)}.`);
    seen.add(site);
  }
}
