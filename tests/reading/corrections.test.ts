import { describe, expect, test } from 'vitest';
import { readInto, readNetwork } from '../../src/core/formats/read';
import { readDesignLinks } from '../../src/core/formats/read/design-links';
import { diffNetworks, isEmptyChange } from '../../src/core/network/change';
import { demands, file, outline, read, refusal } from './support';

describe('the account', () => {
  test('is there when reading fails, for every file', async () => {
    const reading = await readNetwork([file('Quotes\n\nFrom;To;Price;km\nA;B;ask;1,5'), demands('A\tB')]);
    expect(reading.error).toMatch(/line 4/);
    expect(JSON.parse(JSON.stringify(reading.files))).toMatchObject([
      {
        format: 'table',
        encoding: 'utf-8',
        separator: 'semicolon',
        error: reading.error,
        tables: [
          {
            kind: 'links',
            headerRow: 3,
            numberFormat: 'comma',
            columns: { source: 1, target: 2, cost: 3 },
            headings: ['From', 'To', 'Price', 'km'],
          },
        ],
      },
      { separator: 'tab', tables: [{ kind: 'demands', sample: [{ line: 1, cells: ['A', 'B'] }] }] },
    ]);
  });
});

describe('each guess can be corrected', () => {
  test.each([
    ['From;To;Price;km\nA;B;ask;1,5', { table: { columns: { cost: 'KM' } } }, ['A-B 1.5']],
    ['From,To,Price\nA,B,7', { table: { columns: { cost: null } } }, ['A-B 1']],
    ['x,A,B,7\ny,A,B,8', { table: { columns: { source: 1, target: 3 } } }, ['B-x 7', 'B-y 8']],
    ['From,To,Via,Cost\nA,B,C,7', { table: { columns: { target: 3 } } }, ['A-C 7']],
    ['Uno,Due\nA,B', { table: { headerRow: 1 } }, ['A-B 1']],
    ['From,To\nA,B', { table: { headerRow: 0 } }, ['A-B 1', 'From-To 1']],
    ['A;x,B;y,3', { separator: 'comma' }, ['A;x-B;y 3']],
    ['1 0 0\n2 3 4', { table: { kind: 'sites' } }, ['1-2 5']],
    ['3 1\n1 2', { format: 'table' }, ['1-2 1', '1-3 1']],
    [
      'Site,a,b\nP,0,0\nQ,4,3',
      { coordinates: 'plane', tables: { '': { columns: { name: 1, latitude: 2, longitude: 3 } } } },
      ['P-Q 5'],
    ],
  ])('%j with %j', async (text, corrections, links) => {
    expect((await read(file(text, { corrections }))).links).toEqual(links);
  });

  test('a column that is not there is named', async () => {
    expect(await refusal(file('From,To\nA,B', { corrections: { table: { columns: { cost: 'Price' } } } }))).toMatch(
      /no column “Price”. It has “From”, “To”/,
    );
  });

  test('a link rule needs what it prices by', async () => {
    expect(outline((await readNetwork([file('A,B,1\nB,C,2')], { linkRule: 'routed' })).network).links).toEqual([
      'A-B 1',
      'A-C 3',
      'B-C 2',
    ]);
    expect((await readNetwork([file('A,B,1')], { linkRule: 'direct' })).error).toMatch(/no real coordinates/);
    expect((await readNetwork([file('name,x,y\nA,0,0')], { linkRule: 'routed' })).error).toMatch(/lists none/);
  });
});

describe('reading into a network', () => {
  const start = async () =>
    (await read('from,to,cost,existing\nA,B,5,yes\nB,C,6,no', demands('from,to,volume\nA,C,3'))).network;

  test('updates and adds, and leaves all else as the same objects', async () => {
    const before = await start();
    const { network } = await readInto(before, [file('b\tc\t9\nC\tD\t1')]);
    expect(outline(network).links).toEqual(['A-B 5 existing', 'B-C 9', 'C-D 1']);
    const { sites, links, demands, settings } = diffNetworks(before, network);
    expect([sites.removed.length, sites.inserted.length, links.removed.length, links.inserted.length]).toEqual([
      0, 1, 1, 2,
    ]);
    expect([demands, settings]).toEqual([undefined, undefined]);
  });

  test('what it already has changes nothing', async () => {
    const before = await start();
    const { network } = await readInto(before, [file('B,A,5'), demands('C,A')]);
    expect(isEmptyChange(diffNetworks(before, network))).toBe(true);
  });

  test('two columns are demands, and a list of sites locates them', async () => {
    const { network } = await readInto(await start(), [file('A\tB'), file('name,lat,lon\nA,1,2')]);
    expect(outline(network)).toMatchObject({ demands: ['A-B', 'A-C 3'], links: ['A-B 5 existing', 'B-C 6'] });
    expect(network.sites[0].location).toEqual({ x: 2, y: 1 });
  });

  test('under the direct rule with a rate, a cost overrides the distance', async () => {
    const { network: sites } = await read('name,x,y\nA,0,0\nB,3,4\nC,0,4');
    const { network } = await readInto({ ...sites, settings: { ...sites.settings, rate: 2 } }, [file('A,B,99')]);
    expect(outline(network).links).toEqual(['A-B 99', 'A-C 8', 'B-C 6']);
  });

  test('x and y do not join degrees', async () => {
    const { error } = await readInto((await read('name,lat,lon\nA,1,1')).network, [file('name,x,y\nB,500,500')]);
    expect(error).toMatch(/its coordinates are x and y, but the network's are degrees/);
  });
});

test("a design's links are matched to the network's sites", async () => {
  const { network } = await read('A,B,5\nB,C,6');
  expect((await readDesignLinks(network, file('c b\nB C'))).links).toEqual([{ source: 2, target: 1, cost: null }]);
  const written = '{"cost": 5, "links": [{"source": "A", "target": "B", "cost": 5}], "routes": []}';
  expect((await readDesignLinks(network, file(written))).links).toEqual([{ source: 0, target: 1, cost: 5 }]);
  await expect(readDesignLinks(network, file('from,to\nA,Z'))).rejects.toThrow(/line 2: the network has no site “Z”/);
});
