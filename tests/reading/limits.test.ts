import { expect, test } from 'vitest';
import { READ_LIMITS } from '../../src/core/formats/read/limits';
import { Origin, Warnings } from '../../src/core/formats/read/origin';
import { rowCounter } from '../../src/core/formats/read/oversize';
import { LIMITS } from '../../src/core/network/limits';
import { file, read, refusal, workbook } from './support';

const star = (sites) => Array.from({ length: sites - 1 }, (_, i) => `hub,s${i},1`).join('\n');

test('the last site within the limit is read, and the next is refused by its line', async () => {
  expect((await read(star(6000))).sites).toHaveLength(6000);
  expect(await refusal(star(6001))).toBe('file, line 6000: there are more sites than the limit of 6,000.');
});

test.each([
  ['bytes', () => new Uint8Array(READ_LIMITS.fileBytes + 1), /file is 201 MB, more than the limit of 200 MB/],
  ['lines', () => `graph [${'\n'.repeat(READ_LIMITS.lines + 1)}]`, /more lines than the limit/],
  ['rows', () => 'a\n'.repeat(READ_LIMITS.rows + 1), /more rows than the limit/],
  ['columns', () => 'a,'.repeat(READ_LIMITS.columns), /line 1: there are more columns than the limit/],
  ['letters in a name', () => `${'a'.repeat(501)},b,1`, /line 1: .* is longer than 500 characters/],
])('too many %s are refused', async (_, content, message) => {
  expect(await refusal(file(content()))).toMatch(message);
});

// Each is large enough to be counted before it is read, and has a fault that reading it would find first.
const PADDING = 'x'.repeat(700);
const many = (count, item) => Array.from({ length: count }, (_, i) => item(i, PADDING)).join('');
const LARGE = {
  CSV: (n) => `from,to,cost,note\nhub,s0,-5,\n${many(n - 1, (i, pad) => `hub,"s${i}",1,${pad}\n`)}`,
  'CSV with blank rows': (n) => LARGE.CSV(n).replace(/^hub,"s\d*00"/gm, '\n$&'),
  'CSV of two tables': (n) => `name,x,y\nhub,1,2\ns0,3,4\n\n${LARGE.CSV(n)}`,
  GraphML: (n) =>
    `<graphml><graph><hyperedge/>${many(n, (i, pad) => `<node id="${i}"><!-- ${pad} --></node>`)}</graph></graphml>`,
  GML: (n) => `graph [ edge [ source 0 ] ${many(n, (i, pad) => `node [ id ${i} note "${pad}" ]\n`)}]`,
  'node-link JSON': (n) =>
    `{"links": [{"source": 0}, ${many(n - 1, (i, pad) => `{"source": "hub", "target": ${i}, "note": "[{${pad}"},`).slice(0, -1)}]}`,
};

test.each(Object.entries(LARGE))(
  'a large %s file is refused for one site too many before it is read',
  async (_, text) => {
    expect(await refusal(text(6001))).toMatch(/more sites than the limit/);
    expect(await refusal(text(6000))).toMatch(/is negative|hyperedge|no node|end is missing|has no target/);
  },
);

test('so is a large workbook', async () => {
  const rows = (count) => [
    ['from', 'to', 'cost', 'note'],
    ['hub', 's0', -5],
    ...Array.from({ length: count - 1 }, (_, i) => ['hub', `s${i}`, 1, PADDING + i]),
  ];
  expect(await refusal(await workbook({ Links: rows(6001) }))).toMatch(/row 6002: there are more sites than the limit/);
  expect(await refusal(await workbook({ Links: rows(6000) }))).toMatch(/is negative/);
});

test('a large map is refused for its points before it is read', async () => {
  const point = (i) => `{"note": "${'x'.repeat(150)}", "geometry": {"type": "Point", "coordinates": [${i}, 0]}}`;
  const points = Array.from({ length: READ_LIMITS.lineEnds + 1 }, (_, i) => point(i));
  expect(await refusal(`{"features": [${points}, oops]}`)).toMatch(/more sites than the limit/);
});

test('a demand that is listed in both directions counts once', () => {
  const origin = new Origin('file', new Warnings());
  const context = { role: 'demands', corrections: {}, knownNetwork: { hasSite: () => false } };
  const count = rowCounter({ title: '', origin }, context);
  let [line, pairs] = [0, 0];
  const add = (...cells) => count({ line: ++line, cells });
  add('from', 'to');
  for (let a = 1; pairs < LIMITS.demands; a++) {
    for (let b = 0; b < a && pairs < LIMITS.demands; b++, pairs++) {
      add(a, b);
      if (b === 0) add(b, a);
    }
  }
  expect(() => add(0, 5000)).toThrow(`line ${line + 1}: there are more demands than the limit of 500,000`);
});

test('a matrix without labels is refused for too many pairs before it is read', async () => {
  const row = (i) => Array.from({ length: 2470 }, (_, j) => (i === j ? 0 : i + j === 1 ? 7 : 5)).join(',');
  // Reading it would stop at the negative cost above the diagonal.
  const text = Array.from({ length: 2470 }, (_, i) => row(i))
    .join('\n')
    .replace('0,7,5', '0,7,-5');
  expect(await refusal(text)).toMatch(/more links than the limit/);
});

test('a matrix that is labelled only down its side is refused for too many sites before it is read', async () => {
  // Reading it would stop at the second row with the first one's name.
  const row = (i: number): string => `s${Math.max(i, 1)},${','.repeat(i)}0,5`.padEnd(6030, ',');
  const text = Array.from({ length: 6020 }, (_, i) => row(i)).join('\n');
  expect(await refusal(text.replace(/0,5(?=,*$)/, '0'))).toMatch(/^file: there are more sites than the limit/);
});

test('so is a large matrix in JSON, for its links', async () => {
  const row = `[${Array(2600).fill(7)}]`;
  expect(await refusal(`[${Array(2600).fill(row).join(',\n')}, oops]`)).toMatch(/more links than the limit/);
});
