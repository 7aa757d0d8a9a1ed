import { describe, expect, test } from 'vitest';
import { demands, file, read, refusal } from './support';

describe('the Open Fibre Data Standard', () => {
  const node = (id, name, x) => ({ id, name, location: { type: 'Point', coordinates: [x, 50] } });
  const route = (from, to) => ({
    type: 'LineString',
    coordinates: [
      [from, 50],
      [to, 50],
    ],
  });
  const links = [{ rel: 'describedby', href: 'https://example.org/network-schema.json' }];
  const west = {
    links,
    nodes: [node('1', 'A', 10), node('2', 'B', 11)],
    spans: [{ start: '1', end: '2', fibreLength: 90, capacity: 400 }],
  };
  const east = {
    links,
    nodes: [node('1', 'C', 12), node('2', 'D', 13)],
    spans: [{ start: '2', end: '1', route: route(12, 13) }],
  };

  test('ids count within their network, and a span without a length is measured', async () => {
    const reading = await read(JSON.stringify({ networks: [west, east] }));
    expect(reading).toMatchObject({ sites: ['A', 'B', 'C', 'D'], links: ['A-B 90', 'C-D 71.474'] });
    expect(reading.warned).toMatch(/a span has no fibreLength/);
    expect(reading.network.settings).toMatchObject({ unit: 'km', costsAreLengths: true });
  });

  test('one network may stand alone, and its spans may have only routes', async () => {
    expect((await read(JSON.stringify({ ...west, spans: [{ route: route(11, 10) }] }))).links).toEqual(['A-B 71.474']);
  });
});

describe('GNPy', () => {
  const fibre = (uid, length, unit = 'km') => ({ uid, type: 'Fiber', params: { length, length_units: unit } });
  const roadm = (city) => ({
    uid: `roadm ${city}`,
    type: 'Roadm',
    metadata: { location: { city, latitude: 0, longitude: 0 } },
  });
  const chain = (...uids) => uids.slice(1).map((uid, i) => ({ from_node: uids[i], to_node: uid }));
  const topology = {
    elements: [
      ...[roadm('A'), roadm('B'), { uid: 'trx A', type: 'Transceiver' }, { uid: 'C', type: 'Transceiver' }],
      ...[fibre('f1', 70), { uid: 'amp', type: 'Edfa' }, fibre('f2', '30500', 'm'), { uid: 'splice', type: 'Fused' }],
      ...[fibre('f3', 5), fibre('spare', 9)],
    ],
    connections: [
      ...chain('trx A', 'roadm A', 'f1', 'amp', 'f2', 'splice', 'roadm B', 'f3', 'C'),
      ...chain('roadm A', 'trx A'),
    ],
  };

  test.each([topology, { 'gnpy-network-topology:topology': topology }])(
    'a chain of fibres and amplifiers is one link',
    async (json) => {
      const reading = await read(JSON.stringify(json));
      expect(reading).toMatchObject({ sites: ['A', 'B', 'C'], links: ['A-B 100.5', 'B-C 5'] });
      expect(reading.warnings).toEqual(['file: 1 element lies on no fibre between two sites: “spare”.']);
      expect(reading.network.sites.filter((site) => site.location)).toEqual([]);
    },
  );

  test('a connection to nothing is refused', async () => {
    expect(await refusal(JSON.stringify({ ...topology, connections: chain('f1', 'gone') }))).toMatch(
      /no element “gone”/,
    );
  });
});

describe('Net2Plan', () => {
  const link = (from, to, km) => `<link originNodeId="${from}" destinationNodeId="${to}" lengthInKm="${km}"/>`;
  const layered = `<network version="6">
    <node id="3" name="ANYWHERE" xCoord="0" yCoord="0"><tag value="$$$TAGNODE_INDICATIONVIRTUALORIGINNODE"/></node>
    <node id="5" name="A" xCoord="10.5" yCoord="50.5"/><node id="8" name="B" xCoord="11.5" yCoord="50.5"/>
    <node id="9" name="C" xCoord="12.5" yCoord="50.5"/>
    <layer id="2" name="IP" isDefaultLayer="false">${link(3, 5, 1)}${link(5, 9, 170)}
      <demand ingressNodeId="5" egressNodeId="9" offeredTraffic="2.5"/></layer>
    <layer id="1" name="WDM" isDefaultLayer="true">${link(5, 8, 80)}${link(8, 5, 80)}${link(8, 9, 90)}</layer>
  </network>`;

  test("the default layer's links are read, or those of the layer that is asked for", async () => {
    const reading = await read(layered);
    expect(reading).toMatchObject({ sites: ['A', 'B', 'C'], links: ['A-B 80', 'B-C 90'], demands: ['A-C 2.5'] });
    expect(reading.warned).toMatch(/Those of “IP” are left out/);
    expect((await read(file(layered, { corrections: { sheet: 'ip' } }))).links).toEqual(['A-C 170']);
  });

  test('lightpaths are no traffic, and lengths are to the metre', async () => {
    const lightpath = '<demand id="7" ingressNodeId="5" egressNodeId="8" offeredTraffic="100"/>';
    const text = layered.replace(link(8, 9, 90), link(8, 9, 90.12345678901) + lightpath);
    expect(await read(text)).toMatchObject({ links: ['A-B 80', 'B-C 90.123'], demands: ['A-C 2.5'] });
  });

  test('the first version numbers nodes by their order, in a file of traffic too', async () => {
    const nodes = ['A', 'B'].map((name, x) => `<node name="${name}" xCoord="${x}" yCoord="2"/>`).join('');
    const network = `<network><physicalTopology>${nodes}<link originNodeId="1" destinationNodeId="0" linkLengthInKm="5"/></physicalTopology></network>`;
    const traffic =
      '<network><demandSet><demandEntry ingressNodeId="0" egressNodeId="1" offeredTrafficInErlangs="3"/></demandSet></network>';
    expect(await read(network, demands(traffic))).toMatchObject({ links: ['A-B 5'], demands: ['A-B 3'] });
  });
});

describe('tables in JSON', () => {
  const matrix = [
    [0, 1, 2],
    [1, 0, 3],
    [2, 3, 0],
  ];
  const names = ['A', 'B', 'C'];
  const byName = (values) => Object.fromEntries(values.map((value, i) => [names[i], value]));

  test.each([
    { cities: names, distances: matrix },
    {
      durations: matrix.map((row) => row.map((cell) => 9 * cell)),
      distances: matrix,
      sources: names.map((name) => ({ name })),
    },
    { columns: names, index: names, data: matrix },
    byName(matrix),
    byName(matrix.map(byName)),
    { from: ['A', 'A', 'B'], to: ['B', 'C', 'C'], cost: [1, 2, 3] },
    [
      ['from', 'to', 'cost'],
      ['A', 'B', 1],
      ['A', 'C', 2],
      ['B', 'C', 3],
    ],
  ])('%j', async (json) => {
    expect((await read(JSON.stringify(json))).links).toEqual(['A-B 1', 'A-C 2', 'B-C 3']);
  });

  test('three rows of three are a matrix only if the diagonal is empty', async () => {
    expect((await read(JSON.stringify(matrix))).links).toEqual(['1-2 1', '1-3 2', '2-3 3']);
    expect((await read('[[1,2,5],[2,3,4],[1,3,7]]')).links).toEqual(['1-2 5', '1-3 7', '2-3 4']);
  });
});
