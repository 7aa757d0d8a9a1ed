import type { TableKind } from './corrections';
import type { Inventory } from './inventory';
import { recordRows, tableOfRecords } from './json-records';
import { Origin, quoted, type FileContext } from './origin';
import { cellOf, widthOf, type Grid } from './table/cells/grid';
import { readTables } from './table/tables';
import { plainNumber } from './text/amounts';
import { bestHeading, mentions } from './text/headings';
import { isObject, membersOf, type JsonObject } from './text/json';
import { isVoid } from './values/blanks';

type Rows = readonly (readonly unknown[])[];

/** A table that JSON holds, under the name of its member. */
interface JsonTable {
  readonly title: string;
  readonly rows: Rows;
  /** Where its shape or its title tells. A matrix is of costs unless it is named or given for demands. */
  readonly kind?: 'matrix' | 'bare-matrix' | 'sites' | 'demands';
  /** The members that it was made from. */
  readonly uses: readonly string[];
}

const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;
const isRow = (value: unknown): value is unknown[] => Array.isArray(value) && value.every(isScalar);
const isRows = (value: unknown): value is Rows => Array.isArray(value) && value.length > 0 && value.every(isRow);
const isAmount = (value: unknown): boolean => isVoid(value) || !Number.isNaN(plainNumber(value));

/** Triangular, or square with a diagonal or halves that are alike. Other rows of numbers are as likely links. */
function isMatrix(value: unknown): value is Rows {
  if (!isRows(value) || value.length < 2 || !value.every((row) => row.every(isAmount))) return false;
  const step = value[1].length - value[0].length;
  if (Math.abs(step) > 1 || value.some((row, i) => row.length !== value[0].length + i * step)) return false;
  if (step !== 0) return value.length > 2;
  if (value[0].length !== value.length) return false;
  const isSymmetric = (): boolean =>
    value.length > 3 && value.every((row, i) => row.every((cell, j) => cell === value[j][i]));
  return value.length > 6 || value.every((row, i) => !Number(row[i]) || row[i] === value[0][0]) || isSymmetric();
}

/** Matrices, and tables as pandas writes them. Records that name their ends are left to the reader of nodes and links. */
export function jsonTables(json: unknown): JsonTable[] | undefined {
  if (isRows(json)) {
    const isName = (cell: unknown): boolean => typeof cell !== 'number' || Number.isInteger(cell);
    const isPairs = json.every((row) => row.length <= 3 && row.slice(0, 2).every(isName) && typeof row[2] !== 'string');
    const hasHeader = (['source', 'target'] as const).every((end) => bestHeading(json[0].map(String), end));
    if (isMatrix(json)) return [{ title: '', rows: json, kind: 'bare-matrix', uses: [] }];
    return !isPairs || hasHeader ? [{ title: '', rows: json, uses: [] }] : undefined;
  }
  if (!isObject(json)) return recordTable(json);
  const { columns, index, data } = json;
  if (isRow(columns) && isRows(data)) {
    const labels = isRow(index) && String(index) === String(columns) ? index : undefined;
    const rows = labels ? labelled(data, labels) : [columns, ...data];
    return [{ title: '', rows, uses: ['columns', 'index', 'data'] }];
  }
  const found = matricesIn(json) ?? byColumns(json);
  const [only, second] = membersOf(json).filter(([, member]) => isObject(member));
  return found ?? (only && !second ? matricesIn(only[1] as JsonObject) : undefined) ?? recordTable(json);
}

function matricesIn(json: JsonObject): JsonTable[] | undefined {
  const members = membersOf(json);
  const isLinks = (key: string): boolean => /^(links|edges|arcs)$/i.test(key);
  if (members.some(([key, member]) => isLinks(key) && !isScalar(member) && !(isMatrix(member) && member.length > 3)))
    return undefined;
  const tables = members.flatMap(([title, matrix]): JsonTable | [] => {
    if (!isMatrix(matrix) || mentions(title, 'point')) return [];
    // A triangle without its diagonal lacks a row too.
    const [first, last] = [matrix[0].length, matrix[matrix.length - 1].length];
    const isShort = first !== last && labelsIn(members, matrix.length + 1);
    const rows = !isShort ? matrix : first < last ? [[], ...matrix] : [...matrix, []];
    const [key, labels] = labelsIn(members, rows.length) ?? [];
    return {
      title,
      rows: labels ? labelled(rows, labels) : rows,
      kind: labels ? 'matrix' : 'bare-matrix',
      uses: [title, key ?? ''],
    };
  });
  if (tables.length === 0) return undefined;
  const lists = members.flatMap(([title, list]): JsonTable | [] => {
    const rows = recordRows(list);
    const has = (topic: 'latitude' | 'x' | 'target'): boolean =>
      Boolean(bestHeading(rows?.[0].map(String) ?? [], topic));
    if (rows && has('target') && mentions(title, 'demands')) return { title, rows, kind: 'demands', uses: [title] };
    return rows && (has('latitude') || has('x')) ? { title, rows, kind: 'sites', uses: [title] } : [];
  });
  return [...lists, ...tables];
}

function recordTable(json: unknown): JsonTable[] | undefined {
  const found = tableOfRecords(json);
  return found && [{ title: '', rows: found.rows, uses: found.members }];
}

/** A list of as many different names as the matrix has rows, bare or in records. */
function labelsIn(members: readonly [string, unknown][], size: number): [string, unknown[]] | undefined {
  for (const [key, list] of members) {
    if (!Array.isArray(list) || list.length !== size) continue;
    const names = membersOf(list[0]).map(([name]) => name);
    const field = bestHeading(names, 'name') ?? bestHeading(names, 'id') ?? '';
    const labels = list.map((item: unknown) => (isObject(item) ? item[field] : item));
    const areNumbers = /^(ids?|nodes|sites|zones|labels|names)$/i.test(key) && labels.every(Number.isInteger);
    const areNames = labels.every((label) => typeof label === 'string' && label.trim() !== '');
    if ((areNames || areNumbers) && new Set(labels).size === size) return [key, labels];
  }
  return undefined;
}

function labelled(rows: Rows, labels: readonly unknown[]): Rows {
  // An upper triangle's rows end in the last column.
  const indent = (row: readonly unknown[]): null[] =>
    Array<null>(rows[0].length > (rows[1]?.length ?? Infinity) ? Math.max(0, labels.length - row.length) : 0).fill(
      null,
    );
  return [['', ...labels], ...rows.map((row, i) => [labels[i], ...indent(row), ...row])];
}

/** `{ "from": [...], "to": [...] }`, the same with row numbers for keys, and a matrix whose rows are named. */
function byColumns(json: JsonObject): JsonTable[] | undefined {
  const members = membersOf(json);
  const names = members.map(([name]) => name);
  const columns: unknown = members.map(([, column]) =>
    isObject(column) ? membersOf(column).map(([, cell]) => cell) : column,
  );
  if (members.length < 2 || !isRows(columns) || columns.some(({ length }) => length !== columns[0].length))
    return undefined;
  const keys = members.map(([, column]) => String(membersOf(column).map(([key]) => key)));
  if (keys.some((each) => each !== keys[0])) return undefined;
  const table = (rows: Rows): JsonTable[] => [{ title: '', rows, uses: names }];
  if (keys[0] === String(names) || (keys[0] === '' && isMatrix(columns) && !bestHeading(names, 'target')))
    return table(labelled(columns, names));
  const hasHeadings = (['source', 'name', 'latitude'] as const).some((topic) => bestHeading(names, topic));
  if (!hasHeadings || !/^[\d,]*$/.test(keys[0])) return undefined;
  return table([names, ...columns[0].map((_, row) => columns.map((column) => column[row]))]);
}

export function readJsonTables(tables: readonly JsonTable[], context: FileContext, json: unknown): Inventory[] {
  const { origin, corrections, role } = context;
  const used = new Set(tables.flatMap(({ uses }) => uses));
  for (const [key, member] of membersOf(json))
    if (Array.isArray(member) && !used.has(key)) origin.warn(0, `its list ${quoted(key)} is left out.`);
  const kindOf = ({ title, kind }: JsonTable): TableKind | undefined => {
    if (kind !== 'matrix' && kind !== 'bare-matrix') return kind;
    const isDemands =
      mentions(title, 'demands') || mentions(title, 'volume') || (role === 'demands' && tables.length === 1);
    return isDemands ? 'od-matrix' : 'cost-matrix';
  };
  const prices = tables.filter((table) => kindOf(table) === 'cost-matrix').map(({ title }) => title);
  const singular = prices.map((title) => title.replace(/s$/, ''));
  const chosen = corrections.sheet ?? prices[Math.max(0, singular.indexOf(bestHeading(singular, 'cost') ?? ''))];
  const grids = tables.map((table): Grid => {
    const { title, rows, kind } = table;
    const isRival = prices.includes(title) && title !== chosen && title !== '';
    const message = `costs are taken from ${quoted(chosen)}, not ${quoted(title)}.`;
    if (isRival && corrections.sheet === undefined) origin.offer(0, message, `Take ${quoted(title)}`, { sheet: title });
    return {
      title,
      origin: new Origin(title ? `${origin.name}, ${quoted(title)}` : origin.name, origin.warnings, 'row'),
      rows: rows.map((cells, i) => ({ line: i + 1, cells: cells.map(cellOf) })).filter((row) => widthOf(row) > 0),
      preset: kind && { kind: isRival ? 'ignored' : kindOf(table), ...(kind === 'bare-matrix' && { headerRow: 0 }) },
    };
  });
  const sheet = prices.includes(chosen) ? undefined : corrections.sheet;
  return readTables(grids, { ...context, corrections: { ...corrections, sheet } });
}
