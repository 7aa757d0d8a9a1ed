import { megabytes, READ_LIMITS } from '../limits';
import type { FileContext } from '../origin';
import type { ZipEntry } from '../packed/zip';
import { readOds } from './ods';
import { Parts } from './parts';
import type { SheetCells } from './sheet-cells';
import { readXlsx } from './xlsx';

/** XLSX, XLSB and ODS are zip archives, whose `entries` are given. XLS is not. */
export async function sheetsIn(
  bytes: Uint8Array,
  entries: readonly ZipEntry[] | undefined,
  context: FileContext,
): Promise<SheetCells[]> {
  const parts = entries && new Parts(entries, context.origin);
  if (parts?.has('xl/workbook.xml')) return readXlsx(parts, context);
  if (parts && !parts.has('content.xml') && !parts.has('xl/workbook.bin'))
    throw context.origin.error(0, 'it is an Office document, but no workbook. Copy its table into a spreadsheet.');
  const size = parts?.size ?? bytes.length;
  if (size > READ_LIMITS.otherWorkbookBytes) {
    const limit = `the limit of ${megabytes(READ_LIMITS.otherWorkbookBytes)} for XLS, XLSB and ODS`;
    throw context.origin.error(0, `it holds ${megabytes(size)}, more than ${limit}. Save it as .xlsx or CSV.`);
  }
  if (parts?.has('content.xml')) return readOds(parts, context.origin);
  return (await import('./binary-workbook')).readBinaryWorkbook(bytes, context.origin);
}
