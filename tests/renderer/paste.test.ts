import { expect, test } from 'vitest';
import { readNetwork } from '../../src/core/formats/read';
import { asFile } from '../../src/renderer/import/copied-rows';
import { doubtAbout, filterRows } from '../../src/renderer/ui/filter';
import { tabSeparated, type Column } from '../../src/renderer/ui/table/columns';
import { pasteEntries } from '../../src/renderer/ui/table/paste';
import { readCoordinates } from '../../src/renderer/ui/typed-point';

type Row = string[];
const rows = [
  ['A', 'B', '5', 'existing'],
  ['=A', 'C "x"', '7', 'candidate'],
];
const column = (label: string, place: number, more: Partial<Column<Row>>): Column<Row> => ({
  label,
  text: (row) => row[place],
  sortKey: () => 0,
  ...more,
});
const enter = () => ({ value: (model) => model });
const columns = [
  column('From', 0, { isKey: true }),
  column('To', 1, { isKey: true }),
  column('Cost', 2, { enter, accepts: (text) => /^\d+$/.test(text) }),
  column('Status', 3, { enter, choices: ['candidate', 'existing', 'excluded'] }),
];
const pasted = (text: string, at = 2, selected: Row[] = []) =>
  pasteEntries(text, { columns, rows, corner: { row: 0, column: at }, selected })?.map(
    ({ column: { label }, cells }) => `${label}: ${cells.map(([row, cell]) => `${rows.indexOf(row)}=${cell}`)}`,
  );

test('a block fills the cells from the cursor, and anything else is left to the importer', () => {
  expect(pasted('1\texcluded\r\n\texisting\r\n')).toEqual(['Cost: 0=1,1=', 'Status: 0=excluded,1=existing']);
  expect(pasted('Cost\n1\n2')).toEqual(['Cost: 0=1,1=2']);
  expect(pasted('9', 2, rows)).toEqual(['Cost: 0=9,1=9']);
  expect(() => pasted('1\n2\n3')).toThrow('3 values do not fit in the 2 rows');
  for (const text of ['A\tB\t9', 'A,B,9', 'From\tTo\tCost\nA\tB\t9', '\n']) expect(pasted(text)).toBeUndefined();
});

test('copied rows go back to their own rows, and change only what differs', () => {
  const copied = tabSeparated(columns, rows.toReversed());
  expect(pasted(copied, 0)).toEqual([]);
  expect(pasted(copied.replace('candidate', 'excluded'), 0)).toEqual(['Status: 1=excluded']);
  expect(pasted('B\tA\t6\texisting', 0)).toEqual(['Cost: 0=6']);
});

test('copied rows that are new to the network keep their status and requirements', async () => {
  const { text, complete } = asFile(
    'From\tTo\tCost\tRoutes\tStatus\tLoad limit\nA\tB\t5\t3\texisting\t\nB\tC\t6\t\tmust build\t40\nA\tC\t7\t\texcluded\t\n',
  );
  const reading = await readNetwork([{ name: 'cells', bytes: new TextEncoder().encode(text) }]);
  expect(complete(reading['network'])).toMatchObject({
    links: [{ cost: 5, existing: true }, { cost: 6, mustBuild: true, maxLoad: 40 }, { cost: 7 }],
    overrides: [{ source: 0, target: 2, excluded: true }],
  });
});

test.each([
  ['38.72,-9.14', true, { y: 38.72, x: -9.14 }],
  ['38,72 -9,14', true, { y: 38.72, x: -9.14 }],
  ['40 -3', true, { y: 40, x: -3 }],
  ['9,140', true, { x: 9.14 }],
  ['9°30′W', true, { x: -9.5 }],
  ['532 700', false, { x: 532_700 }],
  ['532 700; 180 400', false, { x: 532_700, y: 180_400 }],
  ['10 20', false, { x: 10, y: 20 }],
])('“%s” in the column of x (degrees: %s) is %j', (text, inDegrees, point) => {
  expect(readCoordinates([text], 'x', inDegrees)).toEqual({ value: [point] });
});

test('a filter reads its figures as a cell does', () => {
  const found = (query: string) => filterRows([950, 951, 1300], query, [], { sitesOf: () => [], figureOf: Number });
  expect(['>950,75', '> 1 200', '<1.200,5 >950'].map(found)).toEqual([[951, 1300], [1300], [951]]);
  // Which reading comes first depends on this machine's locale.
  const counts = [found('>1,250').length, found(doubtAbout('>1,250').value).length];
  expect(counts.sort()).toEqual([1, 3]);
});
