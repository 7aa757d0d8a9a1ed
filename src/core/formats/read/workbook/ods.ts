import { READ_LIMITS } from '../limits';
import type { Origin } from '../origin';
import type { Cell } from '../table/cells/grid';
import type { XmlAttributes } from '../text/xml';
import type { Parts } from './parts';
import { minutesText, SheetCells, UNSAVED_FORMULA } from './sheet-cells';

const SPACES: Readonly<Partial<Record<string, string>>> = { s: ' ', tab: '\t', 'line-break': '\n' };

const countOf = (value: string | undefined): number => Math.max(1, Math.trunc(Number(value)) || 1);
const isHidden = (attributes: XmlAttributes): boolean => (attributes['table:visibility'] ?? 'visible') !== 'visible';

/** OpenDocument 1.3, part 3, section 9. Equal neighbouring rows and cells are written once, with a count. */
export async function readOds(parts: Parts, origin: Origin): Promise<SheetCells[]> {
  const sheets: SheetCells[] = [];
  const count = { cells: 0 };
  const hiddenStyles = new Set<string | undefined>();
  let merges: [column: number, top: number, bottom: number][] = [];
  let [row, cell, style]: XmlAttributes[] = [{}, {}, {}];
  let cells: [column: number, content: Cell][] = [];
  let [line, column, text, paragraphs, asides] = [1, 0, '', 0, 0];
  // Comments and drawings have paragraphs too, and a drawing may hold a table.
  const isAside = (name: string): boolean => /^(annotation|frame|shapes|custom-shape|dde-links)$/.test(name);

  await parts.visit('content.xml', {
    open(name, attributes) {
      if (isAside(name)) asides++;
      if (asides > 0) return;
      if (name === 'table-cell' || name === 'covered-table-cell') [cell, text] = [attributes, ''];
      else if (name === 'p') [text, paragraphs] = [text && `${text}\n`, paragraphs + 1];
      else if (name === 'table-row') [row, cells, column] = [attributes, [], 0];
      else if (Object.hasOwn(SPACES, name))
        text += (SPACES[name] ?? '').repeat(Math.min(100, countOf(attributes['text:c'])));
      else if (name === 'style') style = attributes;
      else if (name === 'table-properties' && attributes['table:display'] === 'false')
        hiddenStyles.add(style['style:name']);
      else if (name === 'table') {
        const hidden = hiddenStyles.has(attributes['table:style-name']);
        sheets.push(new SheetCells(attributes['table:name'] ?? '', origin, count, hidden));
        [line, column, merges] = [1, 0, []];
      } else if (name === 'table-column') {
        const end = Math.min(column + countOf(attributes['table:number-columns-repeated']), READ_LIMITS.columns);
        for (; column < end; column++) if (isHidden(attributes)) sheets.at(-1)?.hiddenColumns.push(column);
      }
    },
    text(more) {
      if (paragraphs > 0 && asides === 0) text += more;
    },
    close(name) {
      const sheet = sheets.at(-1);
      if (isAside(name)) asides--;
      else if (asides > 0 || !sheet) return;
      else if (name === 'p') paragraphs--;
      else if (name === 'table-cell' || name === 'covered-table-cell') {
        const [content, end] = [contentOf(cell, text.trim()), column + countOf(cell['table:number-columns-repeated'])];
        const height = countOf(cell['table:number-rows-spanned']);
        if (height > 1 && countOf(cell['table:number-columns-spanned']) === 1)
          merges.push([column, line, line + height - 1]);
        for (; content !== '' && column < end && column <= READ_LIMITS.columns; column++) cells.push([column, content]);
        column = end;
      } else if (name === 'table-row') {
        const end = line + countOf(row['table:number-rows-repeated']);
        sheet.expect(line, (end - line) * cells.length, cells.length > 0 ? end - line : 0);
        for (; cells.length > 0 && line < end; line++) {
          for (const [at, content] of cells) sheet.put(line, at, content);
          if (isHidden(row)) sheet.hiddenLines.push(line);
        }
        line = end;
      } else if (name === 'table') for (const merge of merges) sheet.mergeDown(...merge);
    },
  });
  if (sheets.length === 0) throw origin.error(0, 'it is an OpenDocument file, but has no sheet.');
  return sheets;
}

function contentOf(cell: XmlAttributes, shown: string): Cell {
  if (cell['calcext:value-type'] === 'error') return shown;
  const type = cell['office:value-type'];
  if (type === 'boolean') return cell['office:boolean-value'] === 'true' ? 'TRUE' : 'FALSE';
  if (type === 'date') return cell['office:date-value']?.slice(0, 10) ?? shown;
  if (type === 'time') {
    const [, hours, minutes, seconds] =
      /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(cell['office:time-value'] ?? '')?.map(Number) ?? [];
    return hours === undefined ? shown : minutesText((hours + minutes / 60 + seconds / 3600) / 24);
  }
  const number = Number(cell['office:value'] ?? NaN);
  // 7 shown as 007 is a name.
  if (!Number.isNaN(number) && type !== 'string') return /^0\d+$/.test(shown) ? shown : number;
  return shown || (cell['office:string-value'] ?? (cell['table:formula'] && !type ? UNSAVED_FORMULA : ''));
}
