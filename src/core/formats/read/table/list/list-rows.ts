import { sumDecimals } from '../../../../network/decimals';
import type { Inventory } from '../../inventory';
import { quoted, type Origin } from '../../origin';
import { mentions, says } from '../../text/headings';
import { collapsesBlanks, commonest, filled, sameCells, SHEET_ERROR, textAt, widthOf } from '../cells/grid';
import type { Grid, Row } from '../cells/grid';
import type { Layout } from '../layout';
import { isRetired } from '../../values/blanks';
import { isNumeric, roughNumber } from '../../values/numbers';

/** What a list says, and the rows that say it. */
export interface ReadList {
  readonly inventory: Inventory;
  readonly rows: readonly Row[];
  /** Columns that were read besides the layout's fields, such as a currency. */
  readonly alsoUsed?: readonly number[];
}

/** A lone cell that reads like a sentence, such as "Source: operator quotes". */
export function isRemark(row: Row): boolean {
  const [text, ...others] = filled(row);
  return others.length === 0 && /^[*(©]|[:：]|\S+\s+\S+\s+\S+\s+\S|\s.*\.$/.test(String(text).slice(0, 200));
}

/** For a filter of rows: says what a row is taken as, and drops it. */
export function skip(row: Row, what: string, origin: Origin): false {
  origin.warn(row.line, `${quoted(filled(row).join(', '))} is taken as ${what}, and skipped.`);
  return false;
}

/** A spreadsheet's error is no more a name than a blank is. */
const isName = (text: string): boolean => text !== '' && !SHEET_ERROR.test(text);

/** A list's rows of data, without repeated headers, totals and remarks. `keys` are the columns that name sites. */
export function dataRows(grid: Grid, layout: Layout, keys: readonly number[]): Row[] {
  const { origin } = grid;
  const { header, body, fields } = layout;
  const lengths = body.slice(0, 200).map(({ cells }) => cells.length);
  const width = header?.cells.length ?? commonest(lengths.reverse());
  const numbers = [fields.cost, fields.volume, fields.latitude, fields.longitude].filter(
    (column) => column !== undefined,
  );
  const needed = Math.max(...keys, ...numbers) + 1;
  const lastFull = body.findLastIndex((row) => filled(row).length > 1);
  const isShort = (row: Row): boolean => collapsesBlanks(grid) && row.cells.length < needed;
  const isComplete = (row: Row): boolean => !isShort(row) && keys.every((key) => isName(textAt(row, key)));
  const namesIn = (row: Row): string[] => keys.map((key) => textAt(row, key)).filter(isName);
  let sites: Set<string> | undefined;
  const isSite = (name: string): boolean => (sites ??= new Set(body.filter(isComplete).flatMap(namesIn))).has(name);

  const isRemarkAt = (row: Row, index: number): boolean =>
    isRemark(row) && lastFull >= 0 && (keys.length === 1 ? index > lastFull : !namesIn(row).some(isSite));
  // "Total Gas Station" with its other end missing is no total if it is less than the row just above.
  const isTotal = (name: string, index: number): boolean => {
    const [above, own] = [index - 1, index].map((i) => roughNumber(textAt(body[Math.max(i, 0)], numbers[0])));
    const isTooSmall = body[index - 1]?.line === body[index].line - 1 && isComplete(body[index - 1]) && own < above;
    return !isSite(name) && (says(name, 'total') || (mentions(name, 'total') && !isTooSmall));
  };
  // Under the closing total come tax, discounts and the like.
  const lastComplete = body.findLastIndex(isComplete);
  let isClosed = false;
  const skipOrRefuse = (row: Row, index: number): false => {
    const [name] = namesIn(row);
    if (name !== undefined) {
      if (isTotal(name, index)) {
        isClosed = index > lastComplete;
        return index < lastFull && skip(row, 'a total', origin);
      }
      if (isClosed && !isSite(name)) return skip(row, 'a total', origin);
      const cause = isShort(row)
        ? `expected ${needed} values, and found ${row.cells.length}.`
        : `one end is missing beside ${quoted(name)}.`;
      throw origin.error(row.line, cause);
    }
    if (
      row.cells.some((cell) => mentions(String(cell), 'total')) ||
      !numbers.some((column) => isNumeric(textAt(row, column)))
    )
      return false;
    if (keys.length === 1) throw origin.error(row.line, 'a site has no name.');
    return skip(row, 'a total', origin);
  };

  const status = layout.kind === 'links' ? layout.columns.findIndex(({ heading }) => /status$/i.test(heading)) : -1;
  return body.filter((row, index) => {
    if (status >= 0 && isRetired(row.cells[status])) return skip(row, 'out of service', origin);
    if (header && row.cells[keys[0]] === header.cells[keys[0]] && repeatsHeader(row, header)) return false;
    if (index < lastFull && isComplete(row) && row.cells.length <= width) return true;
    if (isRemarkAt(row, index)) return skip(row, 'a remark', origin);
    if (!isComplete(row)) return skipOrRefuse(row, index);
    if (index >= lastFull && isClosingTotal(row, layout, keys)) return skip(row, 'a total', origin);
    if (row.cells.length > width) checkOverflow(grid, row, width, needed, header !== undefined);
    return true;
  });
}

/** Under the header "A, B", the row "A, B" is a pair like any other. */
function repeatsHeader(row: Row, header: Row): boolean {
  return sameCells(row, header) && sameCells(header, row) && filled(row).some((cell) => String(cell).length > 1);
}

/** A total that leaves no name blank: "Total, 12 links, 950". A site may be called Total too. */
function isClosingTotal(row: Row, { body, fields }: Layout, keys: readonly number[]): boolean {
  const label = String(filled(row)[0]);
  const others = body.filter((other) => other !== row);
  if (!says(label, 'total') || others.some(({ cells }) => cells.includes(label))) return false;
  if (keys.length > 1) {
    const beside = textAt(row, keys[1]);
    const amount = fields.cost ?? fields.volume;
    const isSite = others.some((other) => keys.some((key) => textAt(other, key) === beside));
    if (/^(\d+ |-$)/.test(beside) || Number(beside) === others.length) return true;
    if (isSite || amount === undefined) return false;
    const sum = sumDecimals(others.map((other) => roughNumber(textAt(other, amount)) || 0));
    const isSum = others.length > 1 && roughNumber(textAt(row, amount)) === sum;
    return isSum || beside === label || (isNumeric(beside) && textAt(row, amount) === '');
  }
  const latitudeOf = (each: Row): number => roughNumber(textAt(each, fields.latitude)) || 0;
  if (textAt(row, fields.point ?? fields.latitude) === '') return row.cells.some(isNumeric);
  return (
    others.length > 1 && latitudeOf(row) !== 0 && Math.abs(sumDecimals(others.map(latitudeOf)) - latitudeOf(row)) < 0.01
  );
}

/** An unquoted separator inside a name or a number moves every later cell, and 1,200 would be read as 1. */
function checkOverflow(grid: Grid, row: Row, width: number, needed: number, hasHeader: boolean): void {
  const splitNumber = grid.separator === 'comma' && /^\d/.test(textAt(row, needed));
  const extra = widthOf(row) > width;
  if (splitNumber || (extra && (collapsesBlanks(grid) || (hasHeader && grid.separator === 'comma')))) {
    throw grid.origin.error(
      row.line,
      `it has ${row.cells.length} cells where ${hasHeader ? 'the header has' : 'others have'} ${width}. ` +
        `Put quotation marks around a name or a number that has a ${grid.separator === 'comma' ? 'comma' : 'space'} in it.`,
    );
  }
  if (extra) grid.origin.tally('extra', row.line, () => `the cells after column ${width} are not read.`);
}
