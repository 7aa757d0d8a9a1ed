import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../src/core/formats/read';
import { demands, file, read, refusal, sites, workbook } from './support';

const offersOf = ({ files }) => files.flatMap(({ offers = [] }) => offers);

describe('a close second reading', () => {
  test.each([
    ['0,1,2\n1,0,3\n2,3,0', /list of links.*but could be a cost matrix/, ['1-2 1', '1-3 2', '2-3 3']],
    ['0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0', /could be a cost matrix with no header/, expect.arrayContaining(['1-4 3'])],
    ['Uno,Due\nA,B\nB,C', /could be a list of links headed by line 1/, ['A-B 1', 'B-C 1']],
    ['name,city,country\nN1,Ulm,DE\nN2,Pau,FR', /list of sites.*could be a list of links/, ['DE-Ulm 1', 'FR-Pau 1']],
  ])('of %j is offered, and its correction gives it', async (text, message, links) => {
    const [offer] = offersOf(await read(text));
    expect(offer.warning).toMatch(message);
    const other = await read(file(text, { corrections: offer.corrections }));
    expect(other.links).toEqual(links);
    expect(other.warned).not.toMatch(/but could be/);
  });

  test.each(['from,to,cost\nA,B,1\nB,C,2', 'A,B,1\nB,C,2', ',A,B\nA,0,1\nB,1,0', 'name,lat,lon\nA,1.5,2\nB,2.5,3'])(
    'is not made up for %j',
    async (text) => expect((await read(text)).warnings).toEqual([]),
  );

  test('is never taken because the best one has a fault', async () => {
    expect(await refusal('A,B,C,D\n,far,30,45\n12,,21,38\n30,21,,17\n45,38,17,')).toMatch(/line 2.*“far”/);
    expect((await readNetwork([file('Porto,Braga,80\nBraga,Faro,ask\nFaro,Porto,3')])).error).toMatch(/line 2.*“ask”/);
  });
});

describe('the first row and column of numbers', () => {
  test.each([
    ['zones in a corner of 0', '0,501,502,510\n501,0,340,510\n502,340,0,455\n510,510,455,0', ['501', '502', '510']],
    ['zones in two spellings', ',11.0,12.0,15.0\n11,0,4.5,5\n12,4.5,0,7\n15,5,7,0', ['11', '12', '15']],
    ['costs under names', 'A,B,C\n,5,7\n5,,9\n7,9,', ['A', 'B', 'C']],
    ['costs along a road', '0,10,25,45\n10,0,15,35\n25,15,0,20\n45,35,20,0', ['1', '2', '3', '4']],
  ])('may be %s', async (_, text, names) => expect((await read(text)).sites).toEqual(names));
});

describe('what is left out', () => {
  test('is listed, row by row and column by column', async () => {
    const text = 'Quotes\n# second round\nfrom,to,cost,note,empty\nA,B,1,dug,\nB,C,2,,\nTotal,,3,,';
    expect((await read(text)).files[0].tables[0].leftOut).toEqual({ rowCount: 3, rows: [1, 2, 6], columns: [4] });
    const matrix = ',A,B,C,Total\nA,0,1,2,3\nB,1,0,4,5\nC,2,4,0,6\n\nSource: an atlas';
    expect((await read(matrix)).files[0].tables[0].leftOut).toEqual({ rowCount: 1, rows: [6], columns: [5] });
  });

  test.each([
    ['name,lat,lon,parent\nA,52.1,5.1,\nB,52.2,5.2,A\nC,52.3,5.1,A', /“parent”\) looks like the far end/],
    ['from,to,cost,branch\nA,B,1,C\nB,C,2,A', /“branch”\) names sites too/],
    ['name,lat,lon,price\nA,52.1,5.1,7\nB,52.2,5.2,8', /“price”\) looks like a cost/],
    ['from,to,cost,lat,lon\nA,B,1,52.1,5.1\nB,C,2,52.2,5.2', /“lat”.*“lon”\) look like coordinates/],
    ['name,geom\nA,0101000020E610\nB,0101000020E611', /“geom”\) looks like coordinates[^]*no usable coordinates/],
    ['P,Q,7\n\nfrom,to,cost\nA,B,1\nB,C,2', /line 1: this is above the header/],
    ['from,to,cost\n2024-01-01,2024-01-05,3\n2024-01-05,2024-01-09,4', /names the sites, but holds values such as/],
    ['name,lat,lon\nMast,1.5,2\nMast,2.5,2\nMast,3.5,2', /only 1 name among them/],
    ['1,0,3,5\n2,3,0,7\n4,5,7,0', /lost its first row/],
    [',A,B,C,D\nB,1,0,3,5\nC,2,3,0,7\nD,4,5,7,0', /a row or a column, but not both: “A”/],
    ['1 565 575\n2 25 185\n3 345 750\n4 945 685', /no two of them meet/],
  ])('or makes no sense in %j is a warning', async (text, message) => {
    expect((await read(text)).warned).toMatch(message);
  });

  test('hidden rows are read, and said to be', async () => {
    const rows = [
      ['from', 'to', 'cost'],
      ['A', 'B', 1],
      ['B', 'C', 2],
    ];
    const bytes = await workbook({ Links: rows }, { Links: { rowDefs: new Map([[2, { hidden: true }]]) } });
    expect(await read(bytes)).toMatchObject({
      links: ['A-B 1', 'B-C 2'],
      warned: expect.stringMatching(/1 hidden row is read: 3\./),
    });
  });
});

describe('a value means the same in a list and in a matrix', () => {
  test.each([
    ['NULL', []],
    ['-1', []],
    ['99999', []],
    ['inf', []],
    ['850 m', ['A-C 0.85']],
  ])('%s', async (value, more) => {
    const links = ['A-B 4', ...more, 'B-C 6'];
    expect((await read(`from,to,km\nA,B,4\nB,C,6\nA,C,${value}\nC,A,${value}`)).links).toEqual(links);
    expect((await read(`km,A,B,C\nA,0,4,${value}\nB,4,0,6\nC,${value},6,0`)).links).toEqual(links);
  });

  test('a site with no link is still a site', async () => {
    expect(await read('from,to,cost\nA,B,4\nA,Isle,NULL')).toMatchObject({
      sites: ['A', 'B', 'Isle'],
      warned: expect.stringMatching(/line 3.*no link/),
    });
  });

  test('9999 is a cost near other costs, or when the planner says so', async () => {
    expect((await read('A,B,9999\nB,C,9999\nA,C,4500')).links).toHaveLength(3);
    expect((await read(file('A,B,99999\nB,C,4', { corrections: { placeholders: 'literal' } }))).links).toHaveLength(2);
  });

  test('0, 0 is no location among real ones, and a place in a made-up network', async () => {
    expect((await read('name,lat,lon\nA,52.1,5.1\nB,0,0\nC,52.4,4.9')).links).toEqual(['A-C 36.03']);
    expect((await read('name,lat,lon\nA,0,0\nB,10,0')).links).toEqual(['A-B 1111.949']);
  });

  test.each([
    ['from,to,Distance\nA,B,2', true],
    ['Distances in km\n,A,B\nA,0,2\nB,2,0', true],
    ['from,to,price per km\nA,B,2', false],
    ['from,to,cost\nA,B,2', undefined],
  ])('whether the costs of %j are lengths', async (text, areLengths) => {
    expect((await read(text)).network.settings.costsAreLengths).toBe(areLengths);
  });

  test('a blank among distances in km is measured', async () => {
    const { links, warned } = await read('from,to,km\nA,B,120\nB,C,', sites('name,lat,lon\nA,1,1\nB,2,1\nC,3,1'));
    expect(links).toEqual(['A-B 120', 'B-C 111.195']);
    expect(warned).toMatch(/line 3.*great-circle/);
  });
});

describe('2 and 2.0', () => {
  test('are one site where all sites are numbered, across files too', async () => {
    expect(await read('from,to,cost\n1,2.0,3\n2,3.0,4', demands('from,to\n1.0,3.0'))).toMatchObject({
      links: ['1-2 3', '2-3 4'],
      demands: ['1-3'],
    });
  });

  test('are two beside other names, and keep their spelling where nothing clashes', async () => {
    expect((await read('from,to\n2,2.0\n2,02', demands('2.0,2'))).demands).toEqual(['2-2.0']);
    expect((await read('from,to\n1.0,2.0')).sites).toEqual(['1.0', '2.0']);
  });
});

describe('coordinates', () => {
  test.each([
    ["nombre;latitud;longitud\nA;42°15'N;8°45'O", -8.75],
    ["Ort;Breite;Länge\nA;42°15'N;8°45'O", 8.75],
    ['name,lat,lon\n-,deg,deg\nA,42.25,8.75-', -8.75],
    ['name,where\nA,4215N00845W', -8.75],
    ['name,where\nA,+4215-00845', -8.75],
    ['город;координаты\nA;42°15′ с. ш. 8°45′ в. д.', 8.75],
    ['name,coordinates\nA,"8.75,42.25,0"', 8.75],
    ['name,type,location\nA,Point,8.75;42.25', 8.75],
    ['name,shape\nA,"{""type"": ""Point"", ""coordinates"": [8.75, 42.25]}"', 8.75],
  ])('in %j', async (text, x) => expect((await read(text)).network.sites[0].location).toEqual({ x, y: 42.25 }));

  test('in several UTM zones become degrees', async () => {
    // Each zone's meridian has the easting 500,000, and 45° north is 4,982,950.4 m up it.
    const text = 'site,zone,easting,northing\nA,31T,500000,4982950.4\nB,32T,500000,4982950.4\nC,33G,500000,5017049.6';
    const { network, warned } = await read(text);
    const near = (x, y) => ({ x: expect.closeTo(x, 5), y: expect.closeTo(y, 5) });
    expect(network.sites.map(({ location }) => location)).toEqual([near(3, 45), near(9, 45), near(15, -45)]);
    expect(warned).toMatch(/UTM zones 31, 32, 33 south/);
  });

  test('at the edge of a UTM zone', async () => {
    // On the equator, three degrees east of the meridian is the easting 833,978.556.
    const { location } = (await read('site,where\nA,31N 833978.556 0000000')).network.sites[0];
    expect(location).toEqual({ x: expect.closeTo(6, 6), y: 0 });
  });

  test('points among the lines of a layer name their ends', async () => {
    const text =
      'WKT,name,cost\nPOINT (1.5 2.5),A,\nPOINT (2.5 2.5),B,\n"MULTILINESTRING Z ((1.5 2.5 9,2 3 9),(2 3 9,2.5 2.5 9))",Route,7';
    expect((await read(text)).links).toEqual(['A-B 7']);
    expect(await refusal('WKT,cost\n"LINESTRING (1.5 2.5, 3",7')).toMatch(/line 2: the shape .* is cut short/);
  });

  test('trips between coordinates find the sites that stand there', async () => {
    const trips = demands('o_lat,o_lon,d_lat,d_lon,trips\n52.5,13.4,48.1,11.5,4');
    expect((await read('id,lat,lon\n1,50.1,8.6\n2,48.1,11.5\n3,52.5,13.4', trips)).demands).toEqual(['2-3 4']);
  });
});

test.each([
  ['from,to,entry_cost,line_cost,total_cost\nA,B,1,4,5\nB,C,2,4,6'],
  ['from,to,civil cost,fibre cost,Sum\nA,B,1,4,5\nB,C,2,4,6'],
])('a total beside its parts is the cost in %j', async (text) => {
  expect((await read(text)).links).toEqual(['A-B 5', 'B-C 6']);
});

test.each(['A,B,C\nB,A,D\nC,A\nD,B', 'A: B, C\nB: D\nC: A', 'node,neighbours\nA,"B,C"\nB,D'])(
  '%j lists neighbours',
  async (text) => {
    expect((await read(text)).links).toEqual(['A-B 1', 'A-C 1', 'B-D 1']);
  },
);

test('rows that could list neighbours are read as written once a third column is named', async () => {
  const corrections = { table: { kind: 'links', headerRow: 0, columns: { source: 1, target: 2, cost: 3 } } };
  expect((await read(file('1,2,3,4\n2,3,1,4\n3,4,2,1\n4,1,3,2', { corrections }))).links).toEqual([
    '1-2 3',
    '1-4 3',
    '2-3 1',
    '3-4 2',
  ]);
});

describe('sheets', () => {
  const square = (size) =>
    Array.from({ length: size }, (_, a) => Array.from({ length: size }, (_, b) => (a === b ? 0 : 9 + ((a * b) % 7))));
  const list = (...rows) => [['from', 'to', 'cost'], ...rows];

  test('of several instances are not mixed, and the next is offered', async () => {
    const bytes = await workbook({ small_cost: square(4), large_cost: square(9) });
    const first = await read(bytes);
    expect(first.sites).toHaveLength(4);
    const { corrections } = offersOf(first).find(({ warning }) => /“large_cost”: it is not imported/.test(warning));
    expect((await read(file(bytes, { corrections }))).sites).toHaveLength(9);
  });

  test('with no site in common are two networks, unless a third joins them', async () => {
    const [North, South] = [list(['A', 'B', 1]), list(['X', 'Y', 2])];
    expect(await read(await workbook({ North, South }))).toMatchObject({
      links: ['A-B 1'],
      warned: expect.stringMatching(/no site in common/),
    });
    expect((await read(await workbook({ North, South, Bridge: list(['B', 'X', 3]) }))).links).toHaveLength(3);
  });

  test("of GNPy's are sites, spans and services, and its huts are no sites", async () => {
    const bytes = await workbook({
      Nodes: [
        ['A study'],
        ['City', 'State', 'Latitude', 'Longitude', 'Type'],
        ['A', 'x', 1.5, 2, 'ROADM'],
        ['B', 'y', 2.5, 2, 'ILA'],
        ['C', 'z', 3.5, 2],
      ],
      Links: [
        ['A study', null, 'spans from a to z'],
        ['Node A', 'Node Z', 'Distance (km)', 'Fiber type', 'lineic att', 'Distance (km)'],
        ['A', 'B', 50, 'SSMF', 0.2, 51],
        ['B', 'C'],
      ],
      Eqpt: [
        ['Node A', 'Node Z', 'amp gain'],
        ['A', 'C', 20],
      ],
      Service: [
        ['route id', 'Source', 'Destination', 'System: spacing', 'path bandwidth'],
        [0, 'A', 'C', 50, 100],
      ],
    });
    expect(await read(bytes)).toMatchObject({
      links: ['A-C 130'],
      demands: ['A-C 100'],
      warnings: [
        expect.stringMatching(/row 4: a link has no distance.*80 km/),
        expect.stringMatching(/1 amplifier or splice is no site/),
      ],
    });
  });
});
