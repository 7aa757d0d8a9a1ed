// Mends the records of an XLS workbook (Microsoft's [MS-XLS], 2.1.4) where `hucre` would misread them. Each has a type
// and a length of two bytes, and one of an unknown type is passed over, so nothing needs to move.

import * as compound from 'cfb';
import { displayOf } from './sheet-cells';

const [BEGIN, END, PASSWORD, SHEET, FORMAT, ROW, UNKNOWN] = [0x809, 0x0a, 0x2f, 0x85, 0x41e, 0x208, 0];
const [FORMULA, TEXT, RICH_TEXT] = [0x06, 0x204, 0xd6];
/** A filled-down, an array and a table formula. They stand between a formula and its text result. */
const DEFINITIONS = [0x4bc, 0x221, 0x236];
const CHART = 0x20;
const SECTOR = 4096;

export interface Hiding {
  readonly hidden: boolean;
  readonly lines: number[];
}

/** The workbook as the library can read it, and what each of its sheets hides. Throws for one that is damaged. */
export function mendedXls(bytes: Uint8Array): { bytes: Uint8Array; sheets: Hiding[] } {
  // Some programs leave the last sector short.
  const padded = new Uint8Array(Math.ceil(bytes.length / SECTOR) * SECTOR);
  padded.set(bytes);
  const { FileIndex, FullPaths } = compound.read(padded, { type: 'buffer' });
  const stream = Uint8Array.from(FileIndex[FullPaths.findIndex((path) => /^[^/]*\/(work)?book$/i.test(path))].content);
  const sheets = mendRecords(stream);
  const file = compound.utils.cfb_new();
  compound.utils.cfb_add(file, 'Workbook', stream);
  return { bytes: Uint8Array.from(compound.write(file) as ArrayLike<number>), sheets };
}

function mendRecords(stream: Uint8Array): Hiding[] {
  const view = new DataView(stream.buffer);
  const word = (at: number): number => view.getUint16(at, true);
  const sheets = new Map<number, Hiding>();
  const open: number[] = [];
  for (let [at, formula] = [0, 0]; at + 4 <= stream.length;) {
    const [type, data, end] = [word(at), at + 4, at + 4 + word(at + 2)];
    const retype = (other: number): void => view.setUint16(at, other, true);
    if (type === PASSWORD) throw new Error('The workbook has a password.');
    if (type === BEGIN) open.push(at);
    // A chart keeps a copy of its numbers in records that look like a sheet's cells.
    const isInChart = open.length > 1 || (open.length > 0 && word(open[0] + 6) === CHART && type !== END);
    if (isInChart) retype(UNKNOWN);
    else if (type === SHEET) sheets.set(view.getUint32(data, true), { hidden: (stream[data + 4] & 3) > 0, lines: [] });
    else if (type === ROW && word(data + 12) & 0x20) sheets.get(open[0])?.lines.push(word(data) + 1);
    else if (type === RICH_TEXT) retype(TEXT);
    else if (type === FORMULA) formula = at;
    else if (DEFINITIONS.includes(type) && formula + 4 + word(formula + 2) === at)
      view.setUint16(formula + 2, end - formula - 4, true);
    else if (type === FORMAT) {
      // The library takes the letters of some currencies for those of a date.
      const code = new TextDecoder(stream[data + 4] & 1 ? 'utf-16le' : 'latin1').decode(stream.subarray(data + 5, end));
      if (!displayOf(code)) retype(UNKNOWN);
    }
    if (type === END) open.pop();
    at = end;
  }
  if (open.length > 0) throw new Error('The workbook is cut short.');
  return [...sheets.values()];
}
