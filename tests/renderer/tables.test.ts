import { expect, test } from 'vitest';
import { filterRows } from '../../src/renderer/ui/filter';
import { figureColumn } from '../../src/renderer/network/tables/shared-columns';
import { sortRows, tabSeparated } from '../../src/renderer/ui/table/columns';

test('a filter wants every term, in any case or accent', () => {
  const sites = ['Köln', 'Bonn', 'New York'].map((name, id) => ({ id, name }));
  const rows = [
    [0, 1, 30],
    [0, 2, 6000],
    [1, 2, NaN],
  ];
  const found = (query: string) =>
    filterRows(rows, query, sites, { sitesOf: ([a, b]) => [a, b], figureOf: (row) => row[2] }).map((row) =>
      rows.indexOf(row),
    );
  expect(['KOLN', 'new york bonn', '>30', '>= 30', 'york <7,000', ''].map(found)).toEqual([
    [0, 1],
    [2],
    [1],
    [0, 1],
    [1],
    [0, 1, 2],
  ]);
});

test('blanks sort last in both directions', () => {
  const column = figureColumn('Cost', [], (row: number | null) => row);
  expect(sortRows([2, null, 10, 0], column, false)).toEqual([0, 2, 10, null]);
  expect(sortRows([2, null, 10, 0], column, true)).toEqual([10, 2, 0, null]);
});

test('copied rows keep every digit, and a name never becomes a formula', () => {
  const columns = [{ label: 'Name', text: () => '=1+1', sortKey: () => 0 }, figureColumn('x', [0], () => -1234.56789)];
  expect(tabSeparated(columns, [0])).toBe("Name\tx\n'=1+1\t-1234.56789\n");
});

test.each([
  [
    [1, 20],
    ['1', '20'],
  ],
  [
    [0.5, 20.25],
    ['0.50', '20.25'],
  ],
  [
    [10607.682, 7760.3, 0.04, 0],
    ['10,608', '7,760', '0.04', '0'],
  ],
])('the figures %j are shown as %j', (figures, shown) => {
  const { text } = figureColumn('Cost', figures, (figure) => figure);
  expect(figures.map(text)).toEqual(shown);
});
