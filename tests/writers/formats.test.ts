import { readXlsx } from 'hucre/xlsx';
import { describe, expect, test } from 'vitest';
import { writeExport } from '../../src/core/formats/write';
import { createNetwork } from '../../src/core/network/network';
import { chain, exportedText, HOSTILE_NAMES, runOn } from './samples';

const solved = { network: chain, run: await runOn(chain) };
const lines = (...rows: string[]) => `${rows.join('\r\n')}\r\n`;
const starOf = (names: string[]) =>
  createNetwork({
    sites: names.map((name, id) => ({ id, name })),
    links: names.slice(1).map((_, i) => ({ source: 0, target: i + 1, cost: 1 })),
  });

describe('CSV', () => {
  test("a design's edge list has what each link costs and carries", async () => {
    expect(await exportedText('links-csv', solved)).toEqual({
      'net.links.csv': lines(
        'source,target,cost,routes,volume,existing,length,peak_routes,peak_volume',
        'A,B,1.5,2,0.3,no,499.981,2,0.3',
        'B,C,2.25,1,0.1,no,508.08,1,0.1',
        'C,D,0,0,0,yes,337.28,0,0',
      ),
    });
  });

  test('European routes have semicolons and decimal commas', async () => {
    expect(await exportedText('routes-csv-european', solved)).toEqual({
      'net.routes.csv': lines(
        'source;target;via;hops;volume;length;delay_ms;availability',
        'A;C;B;2;0,1;1008,061;5,040305;0,9944991774',
        'B;A;;1;0,2;499,981;2,499905;0,9972678631',
      ),
    });
  });

  test("a network's demands and sites go beside its links", async () => {
    expect(await exportedText('links-csv', { network: chain })).toEqual({
      'net.links.csv': lines('source,target,cost,existing', 'A,B,1.5,no', 'B,C,2.25,no', 'C,D,7,yes'),
      'net.demands.csv': lines('source,target,volume', 'A,C,0.1', 'B,A,0.2'),
      'net.sites.csv': lines(
        'name,latitude,longitude,no_transit',
        'A,38.7,-9.1,no',
        'B,40.4,-3.7,no',
        'C,41.4,2.2,no',
        'D,43.3,5.4,yes',
      ),
    });
  });

  test('formulas are escaped, and number-like names are quoted', async () => {
    expect(await exportedText('links-csv', { network: starOf(['=1+1', '007', '7', 'a;=2']) })).toEqual({
      'net.links.csv': lines('source,target,cost', `'=1+1,"007",1`, `'=1+1,7,1`, `'=1+1,"a;=2",1`),
    });
  });

  test('it begins with the mark that tells Excel it is UTF-8', async () => {
    const { files } = await writeExport('links-csv', { name: 'net', ...solved });
    expect([...files[0].bytes.slice(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  });

  test("a network's links are its candidates, after the planner's overrides", async () => {
    const overrides = [
      { source: 4, target: 3, excluded: true },
      { source: 3, target: 2, cost: 9 },
      { source: 4, target: 1, cost: 5 },
    ];
    const files = await exportedText('links-csv', { network: { ...chain, overrides } });
    expect(files['net.links.csv']).toBe(lines('source,target,cost,existing', 'B,C,9,no', 'C,D,7,yes', 'A,D,5,no'));
  });
});

describe('XLSX', () => {
  async function workbookOf(content: Parameters<typeof exportedText>[1]) {
    const { files } = await writeExport('xlsx', { name: 'net', ...content });
    return readXlsx(files[0].bytes);
  }

  test("a design's workbook has its links first, with costs as numbers", async () => {
    const { sheets } = await workbookOf(solved);
    expect(sheets.map((sheet) => sheet.name)).toEqual([
      'Links',
      'Routes',
      'Sites',
      'Demands',
      'Summary',
      'Hubs',
      'Failures',
    ]);
    expect(sheets[0].rows[1]).toEqual(['A', 'B', 1.5, 2, 0.3, 'no', 499.981, 2, 0.3]);
  });

  test('every name is a text cell that holds the name', async () => {
    const names = [...HOSTILE_NAMES, '#N/A'];
    const workbook = await workbookOf({ network: starOf(names) });
    expect(workbook.sheets[1].rows.slice(1).map(([name]) => name)).toEqual(names);
  });

  test('more links than a worksheet has rows are refused', async () => {
    const sites = Array.from({ length: 1449 }, (_, id) => ({ id, name: `S${id}`, location: { x: id, y: 0 } }));
    const network = createNetwork({ sites, settings: { linkRule: 'direct', metric: 'euclidean' } });
    await expect(workbookOf({ network })).rejects.toThrow('1,049,076 links are more than the 1,048,575 rows');
  });
});

describe('GraphML', () => {
  test('markup and controls in a name are escaped', async () => {
    const { 'net.graphml': text } = await exportedText('graphml', { network: starOf(['<b>&amp;', 'a\x01']) });
    expect(text).toContain('<data key="label">&lt;b&gt;&amp;amp;</data>');
    expect(text).toContain('<data key="label">a_x0001_</data>');
  });
});

describe('GeoJSON', () => {
  async function lineBetween(from: [number, number], to: [number, number] | undefined) {
    const sites = [from, to].map((place, id) => ({
      id,
      name: `S${id}`,
      location: place && { x: place[0], y: place[1] },
    }));
    const links = [{ source: 0, target: 1, cost: 1 }];
    const network = createNetwork({ sites, links, settings: { metric: 'great-circle' } });
    return JSON.parse((await exportedText('geojson', { network }))['net.geojson']).features[2].geometry;
  }

  test('a link is a line from longitude and latitude, with its load', async () => {
    const { features } = JSON.parse((await exportedText('geojson', solved))['net.geojson']);
    expect(features[4].geometry.coordinates.flat()).toEqual([-9.1, 38.7, -3.7, 40.4]);
    expect(features[4].properties).toMatchObject({ kind: 'link', source: 'A', target: 'B', cost: 1.5, routes: 2 });
  });

  test('a link across the antimeridian is cut there, in either direction', async () => {
    const halves = '[[[170,10],[180,20]],[[-180,20],[-160,40]]]';
    expect(await lineBetween([170, 10], [-160, 40])).toEqual({
      type: 'MultiLineString',
      coordinates: JSON.parse(halves),
    });
    expect((await lineBetween([-160, 40], [170, 10])).coordinates.flat(2)).toEqual([
      -160, 40, -180, 20, 180, 20, 170, 10,
    ]);
  });

  test('a site on the antimeridian is reached from the near side', async () => {
    expect((await lineBetween([180, 0], [-170, 5])).coordinates.flat()).toEqual([-180, 0, -170, 5]);
  });

  test('longitudes past 180 are brought into range', async () => {
    expect((await lineBetween([350.1, 0], [10, 5])).coordinates.flat()).toEqual([-9.9, 0, 10, 5]);
  });

  test('a link to a site without coordinates has no geometry', async () => {
    expect(await lineBetween([0, 0], undefined)).toBeNull();
  });

  test('a network without coordinates is refused', async () => {
    await expect(exportedText('geojson', { network: starOf(['A', 'B']) })).rejects.toThrow('latitude and a longitude');
  });
});

describe("the thesis's format", () => {
  test('sites are numbered in order, and an existing link costs 0', async () => {
    expect(await exportedText('thesis', { network: chain })).toEqual({
      'net.links.txt': '4 3\n1 2 1.5\n2 3 2.25\n3 4 0\n',
      'net.demands.txt': '2\n1 3\n2 1\n',
    });
  });

  test('sites that are already numbered keep their numbers', async () => {
    const files = await exportedText('thesis', { network: starOf(['3', '1', '2']) });
    expect(files['net.links.txt']).toBe('3 2\n3 1 1\n3 2 1\n');
  });
});

describe('notes', () => {
  const notesOf = async (format: 'graphml' | 'thesis' | 'xlsx') =>
    (await writeExport(format, { name: 'net', network: chain })).notes.join();

  test('they name what the format leaves out', async () => {
    expect(await notesOf('graphml')).toContain('leaves out 2 demands.');
    expect(await notesOf('thesis')).toMatch(
      /site names.*coordinates; the column no_transit; the column existing.*volume/,
    );
  });

  test('there are none where nothing is lost', async () => {
    expect(await notesOf('xlsx')).toBe('');
  });
});

test("a network's name cannot lead its file out of the folder", async () => {
  const { files } = await writeExport('json', { name: '../a/b: c', network: chain });
  expect(files[0].name).toBe('a b  c.json');
});

test('node-link JSON has its links under the names that old and new NetworkX look for', async () => {
  const { links, edges } = JSON.parse((await exportedText('json', { network: chain }))['net.json']);
  expect([links.length, edges]).toEqual([chain.links.length, links]);
});
