import { describe, expect, test } from 'vitest';
import { demands, file, read, refusal, sites } from './support';

describe('SNDlib', () => {
  const native = (setupCost, point = '1.5 0.0') => `?SNDlib native format; type: network; version: 1.0
# a comment
META (
  origin = a survey :-) of 2026
)
NODES (
  A ( 0.5 0.0 )
  B ( ${point} )
  C ( 0.5 1.0 )
)
LINKS (
  L1 ( A B ) 0.00 0.00 7.00 ${setupCost} ( 40.00 3290.00 )
  L2 ( A C ) 0.00 0.00 7.00 0.00 ( )
)
DEMANDS (
  D1 ( B C ) 1 34.00 UNLIMITED
  D2 ( C B ) 1 6.00 UNLIMITED
)
ADMISSIBLE_PATHS (
  D1 (
    P_0 ( L1 L2 )
  )
)
`;

  test('a link costs its setup cost where any is above zero', async () => {
    expect(await read(native('156.00'))).toMatchObject({
      links: ['A-B 156', 'A-C 0'],
      demands: ['B-C 40'],
      warnings: ['file: it lists modules with their prices, which are left out.'],
    });
  });

  test('and otherwise its length, or 1 in a drawing', async () => {
    expect((await read(native('0.00'))).links).toEqual(['A-B 111.195', 'A-C 111.195']);
    expect((await read(native('0.00', '283.00 248.00'))).links).toEqual(['A-B 1', 'A-C 1']);
  });

  test('demands from a second file replace its own', async () => {
    expect((await read(native('1'), demands('from,to\nA,C'))).demands).toEqual(['A-C']);
  });

  test.each([
    ['geographical', '', 111.195],
    ['pixel', '', 1],
    ['pixel', '<setupCost>9.5</setupCost>', 9.5],
  ])('XML with %s coordinates %s', async (type, cost, expected) => {
    const node = (id, x) => `<node id="${id}"><coordinates><x>${x}</x><y>0</y></coordinates></node>`;
    const ends = '<source>A</source><target>B</target>';
    const xml = `<network xmlns="http://sndlib.zib.de/network"><networkStructure><nodes coordinatesType="${type}">${node('A', 0)}${node('B', 1)}</nodes>
      <links><link id="L">${ends}${cost}<additionalModules><addModule><cost>77</cost></addModule></additionalModules></link></links></networkStructure>
      <demands><demand id="D">${ends}<demandValue>52.0</demandValue></demand></demands></network>`;
    expect(await read(xml)).toMatchObject({ links: [`A-B ${expected}`], demands: ['A-B 52'] });
  });

  test.each([
    [native('-1'), /line 12.*negative/],
    [native('1').replace('( A C )', '( A Z )'), /line 13: the file has no node “Z”/],
    [native('1').split('  D2')[0], /line 15: the DEMANDS section is never closed/],
    ['?SNDlib native format; type: solution; version: 1.0', /solution, not a network/],
  ])('refusal %#', async (text, message) => {
    expect(await refusal(text)).toMatch(message);
  });
});

describe('TSPLIB', () => {
  const explicit = (format, weights) =>
    `NAME: four\nTYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${format}\nEDGE_WEIGHT_SECTION\n${weights}\nDISPLAY_DATA_SECTION\n1 0 0\n2 0 1\n3 1 0\n4 1 1\nEOF\n`;

  test.each([
    ['FULL_MATRIX', '9999 12 13 14 12 9999\n23 24 13 23 9999 34 14 24 34 9999'],
    ['UPPER_ROW', '12 13 14\n23 24\n34'],
    ['LOWER_ROW', '12 13 23 14 24 34'],
    ['UPPER_DIAG_ROW', '0 12 13 14 0 23 24 0 34 0'],
    ['LOWER_DIAG_ROW', '0 12 0 13 23 0 14 24 34 0'],
    ['UPPER_COL', '12 13 23 14 24 34'],
    ['LOWER_COL', '12 13 14 23 24 34'],
    ['UPPER_DIAG_COL', '0 12 0 13 23 0 14 24 34 0'],
    ['LOWER_DIAG_COL', '0 12 13 14 0 23 24 0 34 0'],
  ])('%s', async (format, weights) => {
    expect(await read(explicit(format, weights))).toMatchObject({
      links: ['1-2 12', '1-3 13', '1-4 14', '2-3 23', '2-4 24', '3-4 34'],
      warnings: [],
    });
  });

  const located = (type, first, second) =>
    `NAME : two\nTYPE : CVRP\nDIMENSION : 2\nEDGE_WEIGHT_TYPE : ${type}\nNODE_COORD_SECTION\n 0001 ${first}\n 0002 ${second}\nDEMAND_SECTION\n1 0\n2 9\nDEPOT_SECTION\n1\n-1`;

  test.each([
    ['EUC_2D', '0 0', '1.0e+01 2', 10],
    ['CEIL_2D', '0 0', '10 2', 11],
    ['MAN_2D', '0 0', '10 2', 12],
    ['MAX_2D', '0 0', '10 2', 10],
    ['ATT', '0 0', '10 2', 4],
    ['EUC_3D', '0 0 0', '2 3 6', 7],
    ['MAN_3D', '0 0 0', '2 3 -6', 11],
    ['MAX_3D', '0 0 0', '2 3 -6', 6],
    // 55 minutes either side of the equator are 1°50′, or 204.09 km on TSPLIB's sphere, which it rounds up.
    ['GEO', '0.55 0', '-0.55 0', 205],
  ])('%s', async (type, first, second, cost) => {
    expect((await read(located(type, first, second))).links).toEqual([`1-2 ${cost}`]);
  });

  test.each([
    ['EDGE_LIST', '1 2\n1 3\n-1'],
    ['ADJ_LIST', '1 2 3 -1\n-1'],
  ])('a graph as an %s', async (format, edges) => {
    expect(
      (await read(`TYPE : HCP\nDIMENSION : 3\nEDGE_DATA_FORMAT : ${format}\nEDGE_DATA_SECTION\n${edges}\nEOF`)).links,
    ).toEqual(['1-2 1', '1-3 1']);
  });

  test.each([
    [explicit('UPPER_ROW', '12 13 14 23 24'), /line 6: UPPER_ROW of 4 nodes has 6 weights, but this section has 5/],
    [explicit('UPPER_ROW', '12 13 14\nx 24 34'), /line 8: the cost “x” is not a number/],
    [located('XRAY1', '0 0', '1 1'), /line 4.*“XRAY1” cannot be worked out/],
    [located('EUC_2D', '0 0', '1 1').replace(': 2', ': 3'), /DIMENSION is 3, but this section has 2 nodes/],
    [located('EUC_2D', '0 0', '1 1').replace(': 2', ': 85900'), /limit of 6,000/],
  ])('refusal %#', async (text, message) => {
    expect(await refusal(text)).toMatch(message);
  });
});

describe('TNTP', () => {
  const net = `<NUMBER OF ZONES> 2\n<NUMBER OF NODES> 3\n<FIRST THRU NODE> 3\n<NUMBER OF LINKS> 3\n<END OF METADATA>\n
~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\t;\n\t3\t1\t900\t6\t2\t;\n\t1\t3\t900\t6\t2\t;\n 2 3 900 4.5 1;\n`;
  const trips =
    '<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 30.0\n<END OF METADATA>\n\nOrigin \t1\n 1 : 0.0; 2 : 10.0;\nOrigin 2\n1:20;';

  test('links cost their length, and zones below the first through node are no-transit', async () => {
    const reading = await read(net, demands(trips), sites('Node\tX\tY\t;\n1\t0.5\t0.5\t;\n2\t1.5\t0.5\t;\n3\t1\t1\t;'));
    expect(reading).toMatchObject({ sites: ['1', '2', '3'], links: ['1-3 6', '2-3 4.5'], demands: ['1-2 30'] });
    expect(reading.network.sites[0]).toEqual({ id: 0, name: '1', noTransit: true, location: { x: 0.5, y: 0.5 } });
    expect(reading.network.sites[2].noTransit).toBeUndefined();
  });

  test('columns in another order are found by their headings', async () => {
    const reordered = net.replace('length\tfree_flow_time', 'Free Flow Time (min)\tLength (ft)');
    const reading = await read(reordered, sites('Node\tY\tX\t;\n1\t0.5\t7.5\t;\n2\t1.5\t7\t;\n3\t1\t8\t;'));
    expect(reading.links).toEqual(['1-3 2', '2-3 1']);
    expect(reading.network.sites[0].location).toEqual({ x: 7.5, y: 0.5 });
  });

  test('another column can be the cost', async () => {
    expect((await read(file(net, { corrections: { costAttribute: 'free_flow_time' } }))).links).toEqual([
      '1-3 2',
      '2-3 1',
    ]);
  });

  test('files that fall short of what they announce say so', async () => {
    const { warned } = await read(net.replace(' 2 3 900 4.5 1;', ''), demands(trips.replace('1:20;', '')));
    expect(warned).toMatch(/announces 3 links, but has 2[^]*announces 30 trips, but has 10/);
  });
});

describe("the thesis's format", () => {
  test('keeps a site that has no link', async () => {
    expect(await read('3 1\n1 2 0.5\n', demands('1\n3 1\n'))).toMatchObject({
      sites: ['1', '2', '3'],
      links: ['1-2 0.5'],
      demands: ['1-3'],
    });
  });

  test.each([
    ['3 3\n1 2 5\n2 3 6', /line 1: it announces 3 links, but the file has 2/],
    ['3 2\n1 2 5\n2 4 6', /line 3: “4” is not a site's number, from 1 to 3/],
    ['3 3\n1 2 5\n1 3 1\n2 3', /line 4: expected “i j cost”/],
    ['3 1\n1 2 -5', /line 2.*negative/],
    ['999999999 1\n1 2 5', /limit of 6,000/],
  ])('refuses %j', async (text, message) => {
    expect(await refusal(text)).toMatch(message);
  });
});
