import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { file, read, refusal, sites } from './support';

const PLACES = { A: [10, 50], B: [11, 50], C: [12, 50], D: [11, 51] };
const { A, B, C, D } = PLACES;

const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const points = (names = 'ABCD') => [...names].map((name) => feature('Point', PLACES[name], { name }));
const line = (path, properties = { cost: 6 }) => feature('LineString', path, properties);
const parts = (paths, properties = { cost: 6 }) => feature('MultiLineString', paths, properties);
const map = (features, extras = {}) => JSON.stringify({ type: 'FeatureCollection', ...extras, features });

describe('lines as links', () => {
  test.each([
    [
      'parts that lie apart are links of their own',
      [
        parts([
          [A, B],
          [C, [13, 50]],
        ]),
      ],
      ['A-B 3', 'C-End 1 3'],
      /several parts/,
    ],
    [
      'parts that meet at a site are cut there',
      [
        parts([
          [A, B],
          [C, B],
        ]),
      ],
      ['A-B 3', 'B-C 3'],
      /share of that line's cost/,
    ],
    [
      'parts that meet elsewhere are one link, in any order',
      [
        parts([
          [
            [10.5, 49],
            [11.5, 49],
          ],
          [C, [11.5, 49]],
          [A, [10.5, 49]],
        ]),
      ],
      ['A-C 6'],
      /no line ends at 1 point: “B”/,
    ],
    ['a trunk is cut at the sites on its way', [line([A, B, C])], ['A-B 3', 'B-C 3'], /passes “B”, and is cut/],
    ['an express route is not', [line([A, B, C]), line([A, B], { cost: 1 })], ['A-B 1', 'A-C 6'], /read as one link/],
    [
      'an end drawn by hand finds its site',
      [line([[10.004, 50], B]), line([B, C])],
      ['A-B 6', 'B-C 6'],
      /ends 286 m from “A”/,
    ],
    [
      'an end far from any site becomes one',
      [line([A, [10.5, 50]]), line([B, C])],
      ['A-End 1 6', 'B-C 6'],
      /where no site is/,
    ],
    [
      'a misspelt end is found on the map',
      [line([A, B], { from: 'A', to: 'Bee', cost: 1 })],
      ['A-B 1'],
      /“Bee” names no one point/,
    ],
    [
      'named ends come before the drawing',
      [line([A, B], { from: 'A', to: 'C', cost: 1 })],
      ['A-C 1'],
      /names “C”, but ends 71.5 km/,
    ],
    [
      'dates are no ends',
      [line([A, B], { start: '2020-01-01', end: '2021-01-01', cost: 1 })],
      ['A-B 1'],
      /no line ends at/,
    ],
  ])('%s', async (_, lines, links, warning) => {
    expect(await read(map([...points('ABC'), ...lines]))).toMatchObject({
      links,
      warned: expect.stringMatching(warning),
    });
  });

  test('a ring through its sites is a link from each to the next', async () => {
    const { links } = await read(map([...points('ABD'), line([A, B, D, A], {})]));
    expect(links).toEqual(['A-B 71.474', 'A-D 131.78', 'B-D 111.195']);
  });

  test('a line that is cut at the antimeridian is one link', async () => {
    const { links } = await read(
      map([
        parts([
          [
            [179, 0],
            [180, 1],
          ],
          [
            [-180, 1],
            [-179, 2],
          ],
        ]),
      ]),
    );
    expect(links).toEqual(['1-2 6']);
  });

  test('a site that only lines name stands where they meet, whichever way they are drawn', async () => {
    const end = (name) => ({ id: `id-${name}`, name });
    const { network } = await read(
      map([line([B, A], { start: end('A'), end: end('B') }), line([B, D], { start: end('B'), end: end('D') })]),
    );
    expect(network.sites.map(({ name, location }) => [name, location.x, location.y])).toEqual([
      ['A', ...A],
      ['B', ...B],
      ['D', ...D],
    ]);
  });

  test('ends may be any attribute of the points', async () => {
    const nodes = points('AB').map((point, i) => ({ ...point, properties: { ...point.properties, osmid: 70 + i } }));
    expect((await read(map([...nodes, { properties: { u: 71, v: 70, length: 5 }, geometry: null }]))).links).toEqual([
      'A-B 5',
    ]);
  });

  test('lines in one file find the points in another, and two files of lines stay apart', async () => {
    const lines = map([line([A, B]), line([B, D])]);
    expect((await read(lines, sites(map(points('DBA'))))).links).toEqual(['A-B 6', 'B-D 6']);
    expect((await read(lines, sites('name,lat,lon\nD,51,11\nB,50,11\nA,50,10'))).links).toEqual(['A-B 6', 'B-D 6']);
    expect((await read(lines, map([line([C, D])]))).links).toEqual(['1-2 6', '2-3 6', '3-End 1 6']);
  });

  test('a bent line is priced by the straight distance, and its drawn length is on offer', async () => {
    const text = map([...points('AB'), line([A, [10, 51], B], {})]);
    const { links, files } = await read(text);
    expect(links).toEqual(['A-B 71.474']);
    expect((await read(file(text, { corrections: files[0].offers[0].corrections }))).links).toEqual(['A-B 242.975']);
  });

  test("a GIS program's length in degrees is no cost", async () => {
    expect((await read(map([...points('AB'), line([A, B], { Shape_Length: 1 })]))).links).toEqual(['A-B 71.474']);
  });

  test('a network reads the same however its lines are ordered, directed, split and bent', async () => {
    const pairs = ['AB', 'BC', 'BD', 'AD', 'CD'];
    const styles = fc.array(fc.record({ isReversed: fc.boolean(), isSplit: fc.boolean(), miss: fc.nat(3) }), {
      minLength: 5,
      maxLength: 5,
    });
    const same = fc.asyncProperty(
      styles,
      fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
      async (drawn, order) => {
        const lines = order.map((i) => {
          const [from, to] = [...pairs[i]].map((name) => [PLACES[name][0] + drawn[i].miss / 1000, PLACES[name][1]]);
          const bend = [(from[0] + to[0]) / 2 + 0.05, (from[1] + to[1]) / 2 - 0.05];
          const path = drawn[i].isReversed ? [to, bend, from] : [from, bend, to];
          return drawn[i].isSplit ? parts([path.slice(1), path.slice(0, 2)], { cost: i }) : line(path, { cost: i });
        });
        expect((await read(map([...lines, ...points()]))).links).toEqual(['A-B 0', 'A-D 3', 'B-C 1', 'B-D 2', 'C-D 4']);
      },
    );
    await fc.assert(same, { seed: 1, numRuns: 50 });
  });
});

describe('GeoJSON', () => {
  const system = (name) => ({ crs: { type: 'name', properties: { name } } });
  const towns = (west, east) => [feature('MultiPoint', [west], { name: 'A' }), feature('Point', east, { name: 'B' })];

  // The projected coordinates of 10° E and 11° E at 50° N are GDAL's.
  test.each([
    ['urn:ogc:def:crs:EPSG::3857', 6446275.841],
    ['EPSG:900913', 6446275.841],
    ['http://www.opengis.net/def/crs/EPSG/0/3395', 6413524.594],
  ])("Mercator's metres become degrees: %s", async (name, y) => {
    expect((await read(map(towns([1113194.908, y], [1224514.399, y]), system(name)))).links).toEqual(['A-B 71.474']);
  });

  test("a national grid's metres are distances, and a world map's are refused", async () => {
    const features = towns([500000, 6200000], [503000, 6204000]);
    expect((await read(map(features, system('urn:ogc:def:crs:EPSG::25832')))).links).toEqual(['A-B 5000']);
    expect(await refusal(map(features, system('EPSG:4087')))).toMatch(/metres are not distances.*ogr2ogr/);
    expect(await read(map(features))).toMatchObject({
      links: [],
      warned: expect.stringMatching(/names no projection/),
    });
  });

  const whole = [...points('AB'), line([A, B])];
  test.each([
    ['a list of features', JSON.stringify(whole)],
    ['a sequence', whole.map((each) => `\u001e${JSON.stringify(each)}\n`).join('')],
    ['layers by name', `{"nodes": ${map(points('AB'))}, "edges": ${map([line([A, B])])}}`],
    [
      "Esri's JSON",
      JSON.stringify({
        features: [
          { attributes: { name: 'A' }, geometry: { x: 10, y: 50 } },
          { attributes: { name: 'B' }, geometry: { x: 11, y: 50 } },
          { attributes: { cost: 6 }, geometry: { paths: [[A, B]] } },
        ],
      }),
    ],
    [
      'TopoJSON',
      JSON.stringify({
        type: 'Topology',
        arcs: [[A, B]],
        objects: {
          all: {
            type: 'GeometryCollection',
            geometries: [
              ...points('AB').map(({ geometry, properties }) => ({ ...geometry, properties })),
              { type: 'LineString', arcs: [0], properties: { cost: 6 } },
            ],
          },
        },
      }),
    ],
  ])('%s is read too', async (_, text) => {
    expect(await read(text)).toMatchObject({ links: ['A-B 6'], warnings: [] });
  });

  test('what is neither a point nor a line is listed as left out', async () => {
    const { files, warned } = await read(map([...whole, feature('Polygon', [[A, B, D, A]], { name: 'Zone' })]));
    expect(warned).toMatch(/an area \(“Zone”\) is left out/);
    expect(files[0].leftOut).toEqual(['1 feature that is no site or link']);
  });
});

describe('KML', () => {
  const placemark = (name, body) => `<Placemark><name>${name}</name>${body}</Placemark>`;
  const pin = (name) => placemark(name, `<Point><coordinates>${PLACES[name]},0</coordinates></Point>`);
  const path = '<LineString><coordinates>\n\t10,50,0 10.5, 50.01, 0\n11,50,0 </coordinates></LineString>';
  const kml = (body) =>
    `<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder>${pin('A')}${pin('B')}</Folder>${body}</Document></kml>`;

  test.each([
    ['data', `<ExtendedData><Data name="cost"><value>6</value></Data></ExtendedData>${path}`],
    [
      'a schema',
      `<ExtendedData><SchemaData><SimpleData name="Cost">6</SimpleData></SchemaData></ExtendedData><MultiGeometry>${path}</MultiGeometry>`,
    ],
    [
      "ArcGIS's table",
      `<description><![CDATA[<table><tr><td>Span</td></tr><tr><td><table><tr><td>FID</td><td>0</td></tr><tr bgcolor="#eee"><td>Cost</td><td>6</td></tr></table></td></tr></table>]]></description>${path}`,
    ],
    [
      'a description',
      `<description>Owner: us&lt;br&gt;Cost: 6</description><gx:Track><gx:coord>10 50 0</gx:coord><gx:coord>11 50 0</gx:coord></gx:Track>`,
    ],
  ])('a cost may come in %s', async (_, body) => {
    expect(await read(kml(placemark('Span', body)))).toMatchObject({
      sites: ['A', 'B'],
      links: ['A-B 6'],
      warnings: [],
    });
  });

  test('pictures, links to other files and hidden placemarks are announced', async () => {
    const extras = '<GroundOverlay/><NetworkLink><Link><href>https://example.org/a.kml</href></Link></NetworkLink>';
    const { warned } = await read(kml(`${extras}<Folder><visibility>0</visibility>${pin('C')}</Folder>`));
    for (const phrase of ['a picture is left out', 'is not followed', 'hidden on the map'])
      expect(warned).toContain(phrase);
  });

  test('decimal commas are refused by their line', async () => {
    expect(await refusal(kml(placemark('C', '<Point><coordinates>12,5,50,5</coordinates></Point>')))).toMatch(
      /line 2: expected “longitude,latitude” with decimal points/,
    );
  });
});

const marked = (site: string, path: string): string =>
  `<kml><Document><Placemark>${site}<Point><coordinates>1,50</coordinates></Point></Placemark>` +
  '<Placemark><name>B</name><Point><coordinates>2,51</coordinates></Point></Placemark>' +
  `<Placemark>${path}<LineString><coordinates>1,50 2,51</coordinates></LineString></Placemark></Document></kml>`;

test.each([
  '<description>Type:&nbsp;duct &amp; pole<br>Cost: 12</description>',
  '<description><table><tr><td>Type</td><td>duct</td></tr><tr><td>Cost</td><td>12</td></tr></table></description>',
  '<description><![CDATA[R&D<br>Cost: 12]]></description>',
  '<ExtendedData><Data name="f1"><displayName>Cost</displayName><value>12</value></Data></ExtendedData>',
  '<ExtendedData xmlns:own="urn:own"><own:cost>12</own:cost></ExtendedData>',
])('KML may have a bare ampersand, and its cost in %s', async (path) => {
  expect((await read(marked('<name>AT&T</name>', path))).links).toEqual(['AT&T-B 12']);
});

test('a field names a placemark better than a converter does', async () => {
  const site = '<name>kml_1</name><ExtendedData><Data name="name"><value>A</value></Data></ExtendedData>';
  expect((await read(marked(site, ''))).sites).toEqual(['A', 'B']);
});

test('one weight beside a colour is the width of a line', async () => {
  const style = '<Data name="weight"><value>3</value></Data><Data name="color"><value>red</value></Data>';
  expect((await read(marked('<name>A</name>', `<ExtendedData>${style}</ExtendedData>`))).warned).toContain('no costs');
});

test('shapes may be well-known binary, or text between apostrophes', async () => {
  const hex = (...axes: number[]): string => Buffer.from(Float64Array.from(axes).buffer).toString('hex');
  const [point, line, lines] = ['0101000020E6100000', '010200000002000000', '010500000001000000'];
  const { network } = await read(`name,geom\nA,${point}${hex(1, 50)}\nB,${point}${hex(2, 51)}`);
  expect(network.sites[1].location).toEqual({ x: 2, y: 51 });
  const table = `cost,geom\n5,${line}${hex(1, 50, 2, 51)}\n7,${lines}${line}${hex(2, 51, 3, 50)}`;
  expect((await read(table)).links).toEqual(['1-2 5', '2-3 7']);
  expect(await refusal(table.slice(0, -4))).toMatch(/line 3: .* is cut short/);
  expect((await read("a,b,cost,wkt\nA,B,5,'SRID=4326;LINESTRING(1 50,2 51)'")).links).toEqual(['A-B 5']);
});

test('drawings and MapInfo files are refused by name', async () => {
  expect(await refusal('  0\nSECTION\n  2\nHEADER\n')).toContain('DXF');
  expect(await refusal('Version 300\nCharset "Neutral"\n')).toContain('MapInfo');
});
