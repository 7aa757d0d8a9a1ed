import { unescapeCell } from '../../../cell-text';
import { idsOf, type Separator } from '../../corrections';
import type { Inventory } from '../../inventory';
import { READ_LIMITS, tooMany } from '../../limits';
import type { FileContext, Origin } from '../../origin';
import { countLineBreaks } from '../../text/lines';
import { commonest, filled, SHEET_ERROR, type Row } from '../cells/grid';
import { isPlainHeader } from '../list/header-words';
import { isNumeric } from '../../values/numbers';
import { guessSeparator } from './separator';
import { DELIMITERS, splitText } from './split';
import { readTables } from '../tables';
import { unwrapped } from './unwrap';

export function readDelimited(whole: string, context: FileContext): Inventory[] {
  const { origin, corrections, account } = context;
  // Excel honours a first line such as `sep=;`.
  const [declaration = '', mark = ''] = /^"?sep=(.)"?[,; \t]*$/im.exec(whole.slice(0, 100).split('\n')[0]) ?? [];
  const declared = idsOf(DELIMITERS).find((each) => DELIMITERS[each] === mark);
  const text = unwrapped(whole.slice(declaration.length));
  const isSites = [context.role, corrections.table?.kind, corrections.tables?.['']?.kind].includes('sites');
  const separator = (account.separator = corrections.separator ?? declared ?? guessSeparator(text, isSites));
  const all = rowsOf(text, separator, origin);
  const rows = withoutComments(all, text, origin);
  const kept = new Set(rows.length < all.length ? rows.map(({ line }) => line) : []);
  const setAside = kept.size > 0 ? all.map(({ line }) => line).filter((line) => !kept.has(line)) : [];
  return readTables([{ title: '', origin, rows, separator, setAside }], context);
}

function rowsOf(text: string, separator: Separator, origin: Origin): Row[] {
  const { rows, misquoted } = splitText(text, separator);
  const hasQuotes = text.includes('"');
  const found: Row[] = [];
  let nextLine = 1;
  rows.forEach((cells, index) => {
    const line = nextLine++;
    if (index === misquoted)
      throw origin.error(line, 'a quotation mark is out of place or never closed. Inside quotes, write it twice.');
    if (cells.length > READ_LIMITS.columns) throw origin.error(line, tooMany('columns'));
    let blank = true;
    for (let column = 0; column < cells.length; column++) {
      if (hasQuotes) nextLine += countLineBreaks(cells[column]);
      cells[column] = cleaned(cells[column]);
      blank &&= cells[column] === '';
    }
    if (!blank && !isRule(cells)) found.push({ line, cells });
  });
  return found;
}

function cleaned(raw: string): string {
  const cell = raw.trim();
  if (cell[0] === "'") return unescapeCell(cell).trim();
  // Programs write ="007" to stop Excel from dropping the zeros.
  return cell[0] === '=' ? cell.replace(/^="([^"]*)"$/, '$1').trim() : cell;
}

/** The line of dashes under a typed header. */
function isRule(cells: readonly string[]): boolean {
  return cells.every((cell) => cell === '' || /^([-=:+|]{3,}|:-|-:)$/.test(cell));
}

/** A comment that names the columns is the header, and a row that begins with `#1` is about a site. */
function withoutComments(rows: Row[], text: string, origin: Origin): Row[] {
  if (!/^[ \t]*(#|%|\/\/)/m.test(text)) return rows;
  const lines = text.split('\n');
  const begins = (mark: RegExp, { line }: Row): boolean => mark.test(lines[line - 1].trimStart());
  const firstPlain = rows.find((row) => !begins(/^(#|%|\/\/)/, row))?.line ?? Infinity;
  const tagged = new Set(rows.flatMap(({ cells }) => cells.slice(1).filter((cell) => /^#\S/.test(String(cell)))));
  const isName = ({ cells }: Row): boolean => tagged.has(cells[0]) || SHEET_ERROR.test(String(cells[0]));
  const isComment = (row: Row): boolean =>
    (begins(/^#(?![\d,;])/, row) && !isName(row)) ||
    (begins(/^(%|\/\/)/, row) && (row.line < firstPlain || row.cells.length === 1));
  const data = rows.filter((row) => !isComment(row));
  const width = commonest(data.slice(0, 200).map((row) => filled(row).length));
  return rows.flatMap((row) => {
    if (!isComment(row)) return row;
    const first = String(row.cells[0]).replace(/^(#+|%+|\/\/)\s*/, '');
    const bare = {
      ...row,
      cells: first === '' && row.cells.length > width ? row.cells.slice(1) : [first, ...row.cells.slice(1)],
    };
    const fits = filled(bare).length >= width - 1 && bare.cells.length <= (data[0]?.cells.length ?? 0);
    if (fits && row.line < data[0]?.line && isPlainHeader(bare) && !isPlainHeader(data[0])) return bare;
    if (
      filled(bare).length > 1 &&
      (row.line > firstPlain || (filled(bare).length === width && bare.cells.some(isNumeric)))
    )
      origin.warn(row.line, 'it begins with a comment mark, and is skipped.');
    return [];
  });
}
