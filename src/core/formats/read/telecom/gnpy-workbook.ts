// GNPy's workbooks, as its manual's "Excel (XLS, XLSX) input files" describes them. Their sheets are plain tables, but
// three of them list pairs of sites that are no links, a blank distance has a meaning, and some nodes are only huts.

import { tidy } from '../../../network/decimals';
import { counted } from '../../../wording';
import type { Field, TableKind } from '../corrections';
import { textAt, type Grid, type Row } from '../table/cells/grid';
import { TITLE_ROWS } from '../table/layout';
import { foldName } from '../text/names';
import { roughNumber } from '../values/numbers';

/** What GNPy takes a span's length to be where the sheet leaves it blank, in km. */
const DEFAULT_SPAN = 80;

const SPAN = [/^nodea$/, /^nodez$/, /^distance/];

const columnOf = (header: Row, heading: RegExp): number =>
  header.cells.findIndex((cell) => heading.test(foldName(String(cell))));

function headerOf(grid: Grid | undefined, ...headings: RegExp[]): Row | undefined {
  return grid?.rows.slice(0, TITLE_ROWS).find((row) => headings.every((heading) => columnOf(row, heading) >= 0));
}

const withCells = ({ line, cells }: Row, changes: Record<number, string | number>): Row => ({
  line,
  cells: Array.from(Object.assign([...cells], changes), (cell) => cell ?? ''),
});

/** The sheets with what each is, or `undefined` for any other workbook. */
export function gnpySheets(grids: readonly Grid[]): Grid[] | undefined {
  const [nodes, links, service] = ['Nodes', 'Links', 'Service'].map((name) =>
    grids.find(({ title }) => title === name),
  );
  const [siteHeader, linkHeader] = [headerOf(nodes, /^city$/), headerOf(links, ...SPAN, /^lineicatt/)];
  if (!nodes || !links || !siteHeader || !linkHeader) return undefined;
  const demandHeader = headerOf(service, /^source$/, /^destination$/);

  // A node of no known type is an amplifier too. One that has not just two spans, or has traffic, is a site all the same.
  const [city, type] = [/^city$/, /^type$/].map((heading) => columnOf(siteHeader, heading));
  const served = new Set(service?.rows.flatMap(({ cells }) => cells.map(String)));
  let spans = withDefaultSpans(links, linkHeader);
  const sites = nodes.rows.filter((row) => {
    const isHut = type >= 0 && row.line > siteHeader.line && !/roadm/i.test(textAt(row, type));
    const joined = isHut && !served.has(textAt(row, city)) && joinedAt(textAt(row, city), spans, linkHeader);
    if (joined) spans = joined;
    return !joined;
  });
  const huts = nodes.rows.length - sites.length;
  const lost = counted(huts, 'amplifier or splice is no site', 'amplifiers and splices are no sites');
  if (huts > 0) nodes.origin.warn(0, `${lost}. The spans on either side make one link.`);

  const [source, target, cost] = SPAN;
  return grids.map((grid): Grid => {
    if (grid === nodes) return known({ ...grid, rows: sites }, 'sites', siteHeader, { name: /^city$/ });
    if (grid === links) return known({ ...grid, rows: spans }, 'links', linkHeader, { source, target, cost });
    if (grid === service && demandHeader && grid.rows.at(-1) !== demandHeader)
      return known(grid, 'demands', demandHeader, { volume: /bandwidth/ });
    return /^(Eqpt|Roadms|Service)$/.test(grid.title) ? { ...grid, preset: { kind: 'ignored' } } : grid;
  });
}

function known(grid: Grid, kind: TableKind, header: Row, headings: Partial<Record<Field, RegExp>>): Grid {
  const columns = Object.entries(headings).map(([field, heading]) => [field, columnOf(header, heading) + 1 || null]);
  return { ...grid, preset: { kind, headerRow: header.line, columns: { id: null, ...Object.fromEntries(columns) } } };
}

function withDefaultSpans({ rows, origin }: Grid, header: Row): readonly Row[] {
  const [, end, distance] = SPAN.map((heading) => columnOf(header, heading));
  return rows.map((row) => {
    if (row.line <= header.line || textAt(row, end) === '' || textAt(row, distance) !== '') return row;
    origin.warn(row.line, `a link has no distance. GNPy takes that for ${DEFAULT_SPAN} km, and so it is read.`);
    return withCells(row, { [distance]: DEFAULT_SPAN });
  });
}

/** The rows with the two spans that meet at a hut made one, if there are just two. */
function joinedAt(hut: string, rows: readonly Row[], header: Row): Row[] | undefined {
  const [a, z, distance] = SPAN.map((heading) => columnOf(header, heading));
  const met = rows.filter((row) => row.line > header.line && [textAt(row, a), textAt(row, z)].includes(hut));
  const [from, to] = met.map((row) => textAt(row, textAt(row, a) === hut ? z : a));
  const length = tidy(met.reduce((sum, { cells }) => sum + roughNumber(cells[distance] ?? ''), 0));
  if (met.length !== 2 || from === to || Number.isNaN(length)) return undefined;
  const whole = withCells(met[0], { [a]: from, [z]: to, [distance]: length });
  return rows.flatMap((row) => (row === met[0] ? whole : row === met[1] ? [] : row));
}
