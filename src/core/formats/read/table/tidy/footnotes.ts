import { commonest, filled, type Grid, type Row } from '../cells/grid';
import { isNumeric } from '../../values/numbers';
import { skip } from '../list/list-rows';

const MOST_NOTES = 20;

const isLabelled = (row: Row): boolean => /^[*©]|^\p{L}[\p{L} ]{1,30}(:\s|:$|：)/u.test(String(filled(row)[0]));

/** What a form or a program's input closes with: "Approved by", "Legend", "END OF INPUT". */
const isClosing = (row: Row): boolean =>
  (/^(\p{L}+ed by|drawn by|signature|legend)$/iu.test(String(filled(row)[0])) && !row.cells.some(isNumeric)) ||
  /^(EOF|END( OF \w+)?)$/.test(filled(row).join(' '));

/** A sentence that its own commas have cut into cells. */
function isProse(row: Row): boolean {
  const [start, next = ''] = filled(row).map(String);
  return start.split(' ').length > 2 && /^\p{Ll}.* /u.test(next);
}

/** Drops the notes under a table. One with a comma in it, such as "Source: survey, 2024", would pass for a row. */
export function withoutFootnotes(grid: Grid): Grid {
  const { rows, origin } = grid;
  const usual = commonest(rows.slice(0, 200).map((row) => filled(row).length));
  const opens = (row: Row): boolean => isLabelled(row) || isProse(row) || (usual > 1 && isClosing(row));
  for (let start = Math.max(2, rows.length - MOST_NOTES); start < rows.length; start++) {
    if (!opens(rows[start])) continue;
    const [table, notes] = [rows.slice(0, start), rows.slice(start)];
    const isApart = notes[0].line > rows[start - 1].line + 1;
    const isNote = (row: Row): boolean => filled(row).length < usual || ((isApart || isClosing(row)) && opens(row));
    const areLone = notes.every((row) => filled(row).length === 1) && !isClosing(notes[0]);
    if (!notes.every(isNote) || areLone || opens(rows[start - 1])) continue;
    const words = new Set(notes.flatMap(filled).filter((cell) => !isNumeric(cell)));
    if (table.some(({ cells }) => cells.some((cell) => words.has(cell)))) continue;
    for (const row of notes) skip(row, 'a remark', origin);
    return { ...grid, rows: table, setAside: [...(grid.setAside ?? []), ...notes.map(({ line }) => line)] };
  }
  return grid;
}
