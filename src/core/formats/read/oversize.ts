// Reading a file that is past a limit would find that out only after many seconds and gigabytes. So the sites and pairs
// of a large file are counted as it streams by. A count may fall short, which leaves the refusal to the reader.

import { LIMITS } from '../../network/limits';
import { textFormat } from './detect-format';
import { READ_LIMITS, tooMany } from './limits';
import type { FileContext, Origin } from './origin';
import { blocksOf } from './table/blocks';
import { textAt, type Grid, type Row } from './table/cells/grid';
import { overlap } from './table/columns';
import { guessSeparator } from './table/delimited/separator';
import { splitText } from './table/delimited/split';
import { rankLayouts } from './table/rank-layouts';
import { silently } from './table/table';
import { markedEncoding } from './text/decode';

/** A smaller file is read whole in less time than a refusal may take. */
export const LARGE_BYTES = 4 * 2 ** 20;

const PIECE_BYTES = 2 ** 17;
const TRIAL_ROWS = 200;
/** A narrower matrix cannot pass any limit, and no list has so many columns. */
const WIDE = Math.sqrt(LIMITS.demands);
/** How far titles and labels may shift a matrix's diagonal. */
const MARGIN = 10;

/** Counts different sites, and different pairs of them. */
class Tally {
  readonly #indexes = new Map<string, number>();
  readonly #seen = new Uint8Array(LIMITS.sites ** 2 / 8);
  #pairs = 0;

  constructor(readonly origin: Origin) {}

  addSite(name: string, line = 0): number {
    // A name that is not copied keeps alive the whole piece of text that it was cut from.
    const index = this.#indexes.get(name) ?? this.#indexes.set([...name].join(''), this.#indexes.size).size - 1;
    if (index >= LIMITS.sites) throw this.origin.error(line, tooMany('sites'));
    return index;
  }

  addPair(kind: 'links' | 'demands', source: string, target: string, line = 0): void {
    const [a, b] = [this.addSite(source, line), this.addSite(target, line)];
    const bit = Math.max(a, b) * LIMITS.sites + Math.min(a, b);
    if (a === b || this.#seen[bit >> 3] & (1 << (bit & 7))) return;
    this.#seen[bit >> 3] |= 1 << (bit & 7);
    if (++this.#pairs > LIMITS[kind]) throw this.origin.error(line, tooMany(kind));
  }
}

type RowCounter = (row: Row) => void;

/** Judges a table by its first rows, as reading it would, and counts the rest by that. */
export function rowCounter(sheet: Omit<Grid, 'rows'>, context: FileContext): RowCounter {
  const rows: Row[] = [];
  let count: RowCounter | undefined;
  return (row) => {
    if (count) count(row);
    else if (row.cells.some((cell) => cell !== '') && (rows.push(row) === TRIAL_ROWS || row.cells.length > WIDE)) {
      const { title, origin, separator } = sheet;
      const grid = { title, origin, separator, rows };
      count = row.cells.length > WIDE ? matrixCounter(origin, context) : listCounter(grid, context);
      rows.forEach(count);
    }
  };
}

function listCounter(grid: Grid, { corrections, role, knownNetwork }: FileContext): RowCounter {
  const own = { ...corrections.table, ...corrections.tables?.[grid.title] };
  const expected = { corrections: own, role, label: grid.title, knownNetwork, isWholeNetwork: role === 'network' };
  // Of several tables, the last is the one that runs on.
  const layout = silently(grid, (muted) => rankLayouts(blocksOf(muted).at(-1) ?? muted, expected)[0]);
  if (!layout) return () => {};
  const { kind, body, fields, columns, sure } = layout;
  const { source, target, id, name, cost, volume } = fields;
  const arePairs =
    source !== undefined && target !== undefined && (sure || overlap(columns[source], columns[target]) > 0);
  const [tally, amount] = [new Tally(grid.origin), cost ?? volume];
  let [isOpen, next] = [true, body[0]?.line];
  return (row) => {
    const { line, cells } = row;
    if (!isOpen || line < body[0]?.line || cells.every((cell) => cell === '')) return;
    // Another table begins at a title, or after a gap, unless the amounts go on in their column.
    isOpen = textAt(row, 1) !== '' && (line === next || parseFloat(textAt(row, amount)) > 0);
    next = line + 1;
    if (isOpen && kind === 'sites' && sure) tally.addSite(textAt(row, id ?? name), line);
    else if (isOpen && arePairs && (amount === undefined || parseFloat(textAt(row, amount)) > 0))
      tally.addPair(kind === 'demands' ? kind : 'links', textAt(row, source).trim(), textAt(row, target).trim(), line);
  };
}

/** A pair may stand on both sides of the diagonal, so only the fuller side is certain. */
function matrixCounter(origin: Origin, { role }: FileContext): RowCounter {
  const kind = role === 'demands' ? role : 'links';
  let [index, below, above] = [0, 0, 0];
  return ({ cells }) => {
    if (++index > cells.length) return;
    if (index > LIMITS.sites + MARGIN) throw origin.error(0, tooMany('sites'));
    cells.forEach((cell, column) => {
      if (Math.abs(column - index) <= MARGIN || !(Number(cell) > 0)) return;
      if ((column < index ? ++below : ++above) > LIMITS[kind]) throw origin.error(0, tooMany(kind));
    });
  };
}

/** XML, JSON and GML spell a node's id, a pair's ends and the start of a shape alike, but for their punctuation. */
const RECORD =
  /\bnode\W+id\W+([\w.-]+)\W|\bsource\W+([\w.-]+)\W+target\W+([\w.-]+)\W|(?:Point|LineString)\W+coordinates\W+?([-\d.]+\W+[\d.]+)[^\d.]/g;

/** Takes a piece of a text, and returns its end where that must be seen again with the next. */
type TextCounter = (text: string) => string;

function recordCounter({ origin, role }: FileContext): TextCounter {
  const [tally, starts] = [new Tally(origin), new Set<string>()];
  return (text) => {
    for (const [, node, source, target, start] of text.matchAll(RECORD)) {
      if (node) tally.addSite(node);
      else if (source) tally.addPair(role === 'demands' ? role : 'links', source, target);
      else if (starts.add(start).size > READ_LIMITS.lineEnds) throw origin.error(0, tooMany('sites'));
    }
    return text.slice(-200);
  };
}

function tableCounter(start: string, context: FileContext): TextCounter {
  const separator = context.corrections.separator ?? guessSeparator(start, context.role === 'sites');
  const count = rowCounter({ title: '', origin: context.origin, separator }, context);
  let [line, size, isSound] = [0, 0, true];
  return (text) => {
    const end = text.lastIndexOf('\n');
    if (end < 0) return text;
    const { rows, misquoted } = splitText(text.slice(0, end), separator);
    isSound &&= misquoted === undefined;
    for (const cells of rows) {
      if (++line > READ_LIMITS.rows) throw context.origin.error(0, tooMany('rows'));
      if ((size += cells.length) > READ_LIMITS.cells) throw context.origin.error(0, tooMany('cells'));
      if (isSound) count({ line, cells });
    }
    return text.slice(end + 1);
  };
}

export function refuseOversizedText(bytes: Uint8Array, context: FileContext): void {
  const encoding = markedEncoding(bytes) ?? 'utf-8';
  const decoder = new TextDecoder(encoding.startsWith('utf-16') ? encoding : 'utf-8');
  const pieceAt = (at: number): string =>
    decoder
      .decode(bytes.subarray(at, at + PIECE_BYTES), { stream: true })
      .replace(/\r+(\n|$)/g, '$1')
      .replaceAll('\r', '\n');
  let text = pieceAt(0);
  const format = context.corrections.format ?? textFormat(text, context.origin);
  // A project holds its network once for each revision.
  if (encoding.startsWith('utf-32') || /^\s*\{\s*"format":\s*"twopath-/.test(text)) return;
  // But for its brackets, a wide matrix in JSON is a table.
  const isMatrix = format === 'json' && /^\s*\[\s*\[[\d.,\s]{1000}/.test(text);
  const asTable = (piece: string): string => (isMatrix ? piece.replace(/\s+/g, '').replaceAll('],[', '\n') : piece);
  const count = format === 'table' || isMatrix ? tableCounter(asTable(text), context) : recordCounter(context);
  for (let at = PIECE_BYTES; text.length < LARGE_BYTES && at < bytes.length; at += PIECE_BYTES)
    text = count(asTable(text)) + pieceAt(at);
  if (text.length > LARGE_BYTES && format === 'table') throw context.origin.error(0, tooMany('columns'));
  count(text.endsWith('\n') ? text : `${text}\n`);
}
