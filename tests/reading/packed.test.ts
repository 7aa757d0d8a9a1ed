import { gzipSync, strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { file, read, refusal, workbook } from './support';

const CSV = 'from,to,cost\nA,B,2\nB,C,3\n';
const LINKS = ['A-B 2', 'B-C 3'];

const zip = (files, options = {}) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, typeof content === 'string' ? strToU8(content) : content]),
    ),
    options,
  );

test('any format is read inside gzip or zip', async () => {
  const book = await workbook({
    Links: CSV.trim()
      .split('\n')
      .map((line) => line.split(',')),
  });
  const stored = zip({ 'folder/a.csv': CSV, '__MACOSX/folder/._a.csv': 'x' }, { level: 0 });
  for (const bytes of [gzipSync(strToU8(CSV)), stored, zip({ 'a.xlsx': book }), gzipSync(zip({ 'a.csv': CSV }))])
    expect(await read(bytes)).toMatchObject({ links: LINKS, warnings: [] });
});

test("an archive's files make one network, and the rest is listed", async () => {
  const files = {
    'demands.csv': 'from,to\nA,C\n',
    'edges.csv': CSV,
    'nodes.csv': 'name,lat,lon\nA,1,1\nB,2,2\nC,3,3\n',
    'README.txt': 'Ours',
  };
  expect(await read(zip(files))).toMatchObject({
    links: LINKS,
    demands: ['A-C'],
    warnings: ['file: these files in it are left out: “README.txt”.'],
  });
});

test('of two networks in an archive, one must be chosen', async () => {
  const bytes = zip({ 'a.csv': CSV, 'b.csv': 'from,to,cost\nX,Y,1\n' });
  expect(await refusal(bytes)).toMatch(/links in several files: “a.csv”, “b.csv”/);
  expect((await read(file(bytes, { corrections: { sheet: 'b.csv' } }))).links).toEqual(['X-Y 1']);
  expect((await read(file(bytes, { corrections: { tables: { 'b.csv': { kind: 'ignored' } } } }))).links).toEqual(LINKS);
});

test('a KMZ may keep each layer in a file of its own', async () => {
  const kml = (body) => `<kml>${body}</kml>`;
  const pin = (name, at) =>
    `<Placemark><name>${name}</name><Point><coordinates>${at}</coordinates></Point></Placemark>`;
  const bytes = zip({
    'doc.kml': kml('<NetworkLink><Link><href>layers/lines.kml</href></Link></NetworkLink>'),
    'layers/lines.kml': kml('<Placemark><LineString><coordinates>10,50 11,50</coordinates></LineString></Placemark>'),
    'layers/points.kml': kml(pin('A', '10,50') + pin('B', '11,50')),
    'files/icon.png': 'x',
  });
  expect(await read(bytes)).toMatchObject({ links: ['A-B 71.474'], warnings: [expect.stringContaining('no costs')] });
});

test('a fault names the file inside, and damage is noticed', async () => {
  expect(await refusal(zip({ 'a.csv': `${CSV}A,C,x\n` }))).toMatch(/^file\/a.csv, line 4/);
  const stored = Buffer.from(zip({ 'a.csv': CSV }, { level: 0 }));
  stored.write('7', stored.indexOf('A,B,2') + 4);
  expect(await refusal(stored)).toMatch(/damaged/);
  expect(await refusal(gzipSync(strToU8(CSV)).slice(0, -9))).toMatch(/damaged or cut short/);
  expect(await refusal([1, 2, 3, 4].reduce((bytes) => gzipSync(bytes), strToU8(CSV)))).toMatch(
    /packed more than 3 times/,
  );
});

// LibreOffice saved both from a workbook with formulas, a comment, a hidden row and a hidden sheet.
test.each(['links.ods', 'links.xls'])(
  '%s is read without its hidden sheet, and tells of its hidden row',
  async (name) => {
    expect(await read(readFileSync(new URL(`../fixtures/${name}`, import.meta.url)))).toMatchObject({
      links: ['Borås-Lund 40', 'Borås-Växjö 20.5', 'Kalmar-Växjö 30', 'Lund-Växjö 10'],
      warned: expect.stringMatching(/1 hidden row is read: 3/),
    });
  },
);

// LibreOffice saved these two. The first has a chart of its costs, and a text formula that is filled down.
test('XLS is read as its cells are shown', async () => {
  const [formulas, currencies] = await Promise.all(
    ['formulas', 'currencies'].map((name) => read(readFileSync(new URL(`../fixtures/${name}.xls`, import.meta.url)))),
  );
  expect(formulas.links).toEqual([
    'Ayr-Bath 10.5',
    'Ayr-Ely 50.5',
    'Bath-Cork 20.5',
    'Cork-Deal 30.5',
    'Deal-Ely 40.5',
  ]);
  expect(currencies.network.links.map(({ cost }) => cost)).toEqual(Array.from({ length: 13 }, (_, i) => 100 + i));
});

test.each([
  [Uint8Array.of(0, 0, 0x27, 0x0a, 0, 0), /shapefile.*ogr2ogr/],
  [zip({ 'roads.shp': 'x', 'roads.dbf': 'x', 'roads.prj': 'x' }), /shapefile.*vsizip/],
  ['% a comment\n*Vertices 2\n1 "A"\n2 "B"\n*Arcs\n1 2 4\n', /Pajek.*GraphML/],
  ['c roads\nc\np sp 3 2\na 1 2 40\na 2 3 60\n', /DIMACS/],
  ['p edge 3 2\ne 1 2\ne 2 3\n', /DIMACS/],
  ['SECTION Graph\nNodes 3\nEdges 1\nE 1 2 5\nEND\n', /SteinLib/],
  ['/* made by a script */\ngraph {\n a -- b\n}', /Graphviz/],
  ['<?xml version="1.0"?><gpx/>', /GPX.*KML/],
])('a format that is not read is refused by its name: %#', async (content, message) => {
  expect(await refusal(file(content))).toMatch(message);
});

test('notes and properties beside the data are left out', async () => {
  const members = {
    'edges.csv': strToU8('from,to,cost\nA,B,1\nB,C,2\n'),
    'about.txt': strToU8('These roads were measured in 2020.\nPlease cite the paper, if you use it.\n'),
    'datapackage.json': strToU8('{"name": "roads"}'),
    '~$edges.xlsx': strToU8('owner'),
  };
  const { sites, links, warned } = await read(file(zipSync(members)));
  expect([sites, links]).toEqual([
    ['A', 'B', 'C'],
    ['A-B 1', 'B-C 2'],
  ]);
  expect(warned).toContain('about.txt: it is not imported');
});
