import { readXls, readXlsb } from 'hucre/xlsx';
import { messageOf } from '../../../input-error';
import type { Origin } from '../origin';
import type { Cell } from '../table/cells/grid';
import { minutesText, SheetCells } from './sheet-cells';
import { mendedXls, type Hiding } from './xls';

/** Where the library puts a time that has no date. */
const DAY_ZERO = Date.UTC(1899, 11, 31);
const DAY = 86_400_000;

/** Excel's two binary formats: `.xls` of 1997 to 2003, and `.xlsb`. */
export async function readBinaryWorkbook(bytes: Uint8Array, origin: Origin): Promise<SheetCells[]> {
  let hidings: readonly Hiding[] | undefined;
  const read = async (): ReturnType<typeof readXls> => {
    if (bytes[0] === 0x50) return readXlsb(bytes);
    const mended = mendedXls(bytes);
    hidings = mended.sheets;
    return readXls(mended.bytes);
  };
  const workbook = await read().catch((error: unknown) => {
    const cause = /BIFF/.test(messageOf(error))
      ? 'a workbook of Excel 95 or earlier. Save it as .xlsx or CSV'
      : 'an Office file that has a password, is damaged, or is no workbook. Save it as .xlsx or CSV, without a password';
    throw origin.error(0, `it is ${cause}.`);
  });
  const count = { cells: 0 };
  if (!hidings) origin.warn(0, 'in this format, hidden rows and sheets cannot be told from others, and are read too.');
  return workbook.sheets.map(({ name, rows, merges = [] }, place) => {
    const sheet = new SheetCells(name, origin, count, hidings?.[place].hidden);
    sheet.hiddenLines.push(...(hidings?.[place].lines ?? []));
    rows.forEach((row, index) => row?.forEach((value, column) => sheet.put(index + 1, column, cellOf(value))));
    for (const { startRow, endRow, startCol, endCol } of merges)
      if (startCol === endCol) sheet.mergeDown(startCol, startRow + 1, endRow + 1);
    return sheet;
  });
}

function cellOf(value: string | number | boolean | Date | null): Cell {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (!(value instanceof Date)) return typeof value === 'number' ? value : (value?.trim() ?? '');
  const days = (value.getTime() - DAY_ZERO) / DAY;
  return days < 31 ? minutesText(days) : (value.toJSON()?.slice(0, 10) ?? '');
}
