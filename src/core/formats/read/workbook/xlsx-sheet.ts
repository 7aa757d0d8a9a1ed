import { unescapeControls } from '../../cell-text';
import { READ_LIMITS } from '../limits';
import type { Cell, Row } from '../table/cells/grid';
import type { XmlAttributes } from '../text/xml';
import type { Parts } from './parts';
import { displayOf, UNSAVED_FORMULA, type SheetCells } from './sheet-cells';

export interface Workbook {
  readonly parts: Parts;
  readonly strings: readonly string[];
  /** The number format of each cell style. */
  readonly formats: readonly string[];
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return column - 1;
}

export async function readSheet(
  workbook: Workbook,
  path: string,
  sheet: SheetCells,
  onRow?: (row: Row) => void,
): Promise<void> {
  const { origin } = sheet;
  const display = workbook.formats.map(displayOf);
  let [line, column] = [0, -1];
  let cell: XmlAttributes = {};
  let [value, element, hasFormula, inPhonetics] = ['', '', false, false];

  const contentOf = (): Cell => {
    if (value === '' && hasFormula && cell.t !== 'str') {
      origin.warn(line, 'a formula has no saved result. Open the workbook and save it again.');
      return UNSAVED_FORMULA;
    }
    if (value === '') return '';
    if (cell.t === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    if (cell.t !== undefined && cell.t !== 'n' && cell.t !== 's') return unescapeControls(value).trim();
    const content = cell.t === 's' ? workbook.strings.at(Number(value)) : Number(value);
    if (content === undefined || Number.isNaN(content)) throw origin.error(line, 'the workbook is damaged.');
    return typeof content === 'number' ? (display[Number(cell.s ?? 0)]?.(content) ?? content) : content;
  };
  const merge = (range: string): void => {
    const [, letters, top, bottom] = /^([A-Z]+)(\d+):\1(\d+)$/.exec(range) ?? [];
    if (letters) sheet.mergeDown(columnOf(letters), Number(top), Number(bottom));
  };
  const isHidden = ({ hidden }: XmlAttributes): boolean => hidden === '1' || hidden === 'true';

  await workbook.parts.visit(path, {
    open(name, attributes) {
      element = name;
      if (name === 'c') {
        [cell, value, hasFormula] = [attributes, '', false];
        column = attributes.r ? columnOf(attributes.r) : column + 1;
      } else if (name === 'row') {
        [line, column] = [Number(attributes.r) || line + 1, -1];
        if (isHidden(attributes)) sheet.hiddenLines.push(line);
      } else if (name === 'col' && isHidden(attributes)) {
        const last = Math.min(Number(attributes.max), READ_LIMITS.columns);
        for (let at = Math.max(1, Number(attributes.min)); at <= last; at++) sheet.hiddenColumns.push(at - 1);
      } else if (name === 'f') hasFormula = true;
      else if (name === 'rPh') inPhonetics = true;
      else if (name === 'mergeCell') merge(attributes.ref ?? '');
    },
    text(text) {
      if (element === 'v' || (element === 't' && !inPhonetics)) value += text;
    },
    close(name) {
      element = '';
      if (name === 'rPh') inPhonetics = false;
      if (name === 'c') sheet.put(line, column, contentOf());
      else if (name === 'row') onRow?.(sheet.rowAt(line));
    },
  });
}
