import { unescapeControls } from '../../cell-text';
import type { FileContext } from '../origin';
import { LARGE_BYTES, rowCounter } from '../oversize';
import { all, descendants, type XmlAttributes } from '../text/xml';
import type { Parts } from './parts';
import { SheetCells } from './sheet-cells';
import { readSheet } from './xlsx-sheet';

/** Streams its sheets. The libraries that tell of hidden rows and number formats hold a whole sheet's XML in memory. */
export async function readXlsx(parts: Parts, context: FileContext): Promise<SheetCells[]> {
  const elements = async (path: string, name: string): Promise<XmlAttributes[]> =>
    descendants(await parts.tree(path), name).map(({ attributes }) => attributes);
  const relations = (await elements('xl/_rels/workbook.xml.rels', 'Relationship')).map(
    ({ Id, Type = '', Target = '' }) => ({
      id: Id,
      type: Type.slice(Type.lastIndexOf('/') + 1),
      path: Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`,
    }),
  );
  const pathOf = (type: string): string | undefined =>
    relations.find((part) => part.type === type && parts.has(part.path))?.path;
  const sheets = (await elements('xl/workbook.xml', 'sheet')).flatMap(
    ({ name: title = '', state = 'visible', ...rest }) => {
      const id = Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1];
      const part = relations.find((each) => each.id === id);
      return part?.type === 'worksheet' ? { title, path: part.path, hidden: state !== 'visible' } : [];
    },
  );
  const formats = await numberFormats(parts, pathOf('styles'));
  const strings = await sharedStrings(parts, pathOf('sharedStrings'));
  const count = { cells: 0 };
  const filled: SheetCells[] = [];
  // One sheet among several may be no part of the network, however large it is.
  const isWatched = parts.size > LARGE_BYTES && sheets.length === 1;
  for (const { title, path, hidden } of sheets) {
    const sheet = new SheetCells(title, context.origin, count, hidden);
    await readSheet({ parts, strings, formats }, path, sheet, isWatched ? rowCounter(sheet, context) : undefined);
    filled.push(sheet);
  }
  return filled;
}

async function sharedStrings(parts: Parts, path?: string): Promise<string[]> {
  const strings: string[] = [];
  let [text, inText, inPhonetics] = ['', false, false];
  if (path) {
    await parts.visit(path, {
      open(name) {
        inText = name === 't';
        inPhonetics ||= name === 'rPh';
      },
      text: (more) => inText && !inPhonetics && (text += more),
      close(name) {
        inText = false;
        inPhonetics &&= name !== 'rPh';
        if (name !== 'si') return;
        strings.push(unescapeControls(text).trim());
        text = '';
      },
    });
  }
  return strings;
}

/** Of Excel's numbered formats, only the dates and times matter. */
function builtInFormat(id = ''): string {
  if (/^(1[4-7]|2[27-9]|3[0-16]|5[0-8])$/.test(id)) return 'yyyy-mm-dd';
  return /^(1[89]|2[01]|4[5-7])$/.test(id) ? 'h:mm' : '';
}

/** The format code of each cell style. */
async function numberFormats(parts: Parts, path?: string): Promise<string[]> {
  const styles = path ? await parts.tree(path) : undefined;
  const custom = new Map(
    all(styles, 'numFmts', 'numFmt').map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return all(styles, 'cellXfs', 'xf').map(
    ({ attributes: { numFmtId } }) => custom.get(numFmtId) ?? builtInFormat(numFmtId),
  );
}
