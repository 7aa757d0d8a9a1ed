import { describe, expect, test } from 'vitest';
import { demands, file, read, refusal } from './support';

const DISTANCES = '0 3 4 5\n3 0 5 4\n4 5 0 3\n5 4 3 0';
const FLOWS = '0 90 0 1\n0 0 2 0\n7 0 0 0\n0 0 0 0';
const LINKS = ['1-2 3', '1-3 4', '1-4 5', '2-3 5', '2-4 4', '3-4 3'];
const DEMANDS = ['1-2 90', '1-3 7', '1-4 1', '2-3 2'];

describe('bare numbers, as in the data sets of hub location', () => {
  test.each([
    ['flows first, as CAB has them', `4\n\n${FLOWS}\n\n${DISTANCES}\n`],
    ['distances first', `4\n${DISTANCES}\n\n${FLOWS}\n`],
    ['with no gap between them', `4\n${FLOWS}\n${DISTANCES}\n`],
    ['under captions', `Flows\n${FLOWS}\nDistances\n${DISTANCES}\n`],
  ])('two matrices are the traffic and the costs: %s', async (_, text) => {
    expect(await read(text)).toMatchObject({ links: LINKS, demands: DEMANDS });
  });

  test('every pair on a line, with its flow and its distance', async () => {
    const [flows, distances] = [FLOWS, DISTANCES].map((matrix) => matrix.split(/\s/));
    const lines = flows.map((flow, at) => `${(at >> 2) + 1} ${(at % 4) + 1} ${flow} ${distances[at]}`);
    expect(await read(`4\n${lines.join('\n')}`)).toMatchObject({ links: LINKS, demands: DEMANDS });
  });

  test('points, flows and then parameters, as Australia Post has them', async () => {
    const reading = await read(`4\n1000 1000\n1003 1000\n1000 1004\n1003 1004\n${FLOWS}\n2\n3.0\n0.75\n2.0\n`);
    expect(reading).toMatchObject({ links: LINKS, demands: DEMANDS });
    expect(reading.warned).toMatch(/line 10: these numbers are in none of its tables/);
  });
});

describe('sections', () => {
  const POINTS = 'A 1.5 2.5\nB 3.5 4.5\nC 5.5 1.5';

  test.each([
    ['titled', `[nodes]\n${POINTS}\n[links]\nA B 5\nB C 6\n[demands]\nA C 10`],
    ['counted, with ends that are places in the list', `NODES 3\n${POINTS}\nEDGES 2\n1 2 5\n2 3 6\nDEMANDS 1\n1 3 10`],
    ['with the demands first', 'Demands\nfrom,to,Mbps\nA,C,10\nLinks\nfrom,to,price\nA,B,5\nB,C,6'],
    [
      'as pyNTM has them, where tunnels are no demands',
      'INTERFACES_TABLE\nnode_object_name\tremote_node_object_name\tname\tcost\tcapacity\n' +
        'A\tB\tA-to-B\t5\t100\nB\tA\tB-to-A\t5\t100\nB\tC\tB-to-C\t6\t100\nC\tB\tC-to-B\t6\t100\n\n' +
        'NODES_TABLE\nname\tlon\tlat\nA\t0\t0\nB\t0\t0\nC\t0\t0\n\n' +
        'DEMANDS_TABLE\nsource\tdest\ttraffic\tname\nA\tC\t10\td1\n\nRSVP_LSP_TABLE\nsource\tdest\tname\nA\tB\tlsp1',
    ],
  ])('%s', async (_, text) => {
    expect(await read(text)).toMatchObject({ sites: ['A', 'B', 'C'], links: ['A-B 5', 'B-C 6'], demands: ['A-C 10'] });
  });

  test('REPETITA counts nodes from 0, in its file of demands too', async () => {
    const graph =
      'NODES 3\nlabel x y\nAyr 0.0 0.0\nBath 0.0 0.0\nCork 0.0 0.0\n\nEDGES 4\nlabel src dest weight bw delay\n' +
      'e0 0 1 10 9000 13\ne1 1 0 10 9000 13\ne2 1 2 20 9000 55\ne3 2 1 20 9000 55\n';
    expect(await read(graph, demands('DEMANDS 2\nlabel src dest bw\nd0 0 2 300\nd1 2 0 100\n'))).toMatchObject({
      links: ['Ayr-Bath 10', 'Bath-Cork 20'],
      demands: ['Ayr-Cork 400'],
    });
  });

  test('a count that its rows do not match is announced', async () => {
    const { warned } = await read(`NODES 3\n${POINTS}\nEDGES 5\nA B 5\nB C 6`);
    expect(warned).toMatch(/line 5: it announces 5 rows, but 2 follow/);
  });

  test('the planner can say where a table begins, and what it is', async () => {
    const text = 'A,B,5\nB,C,6\nA,C,10';
    const { files } = await read(file(text, { corrections: { table: { blocks: [3] } } }));
    const tables = { [files[0].tables[1].title]: { kind: 'demands' } };
    expect(await read(file(text, { corrections: { table: { blocks: [3] }, tables } }))).toMatchObject({
      links: ['A-B 5', 'B-C 6'],
      demands: ['A-C 10'],
    });
  });
});

describe("VISUM's matrices", () => {
  const ZONES = 'from,to,cost\n1,2,1\n2,3,1';

  test.each([
    ['$O;D3\n* From To\n0.00 24.00\n* Factor\n0.5\n1 2 10\n2 3 4\n2 1 2\n'],
    ['$VMR\n* mode\n4\n7.00 8.00\n0.50\n* zones\n3\n1 2 3\n0 10\n0\n2 0 4\n0 0 0\n$NAMES\n1 "North"\n'],
    ['$ON\n1 2 6\n2 3 2\n'],
  ])('are multiplied by their factor: %#', async (text) => {
    expect((await read(ZONES, demands(text))).demands).toEqual(['1-2 6', '2-3 2']);
  });

  test('are refused when cut short', async () => {
    expect(await refusal(ZONES, demands('$V\n0 24\n1\n3\n1 2 3\n0 1 2\n'))).toMatch(/3 values for 3 zones/);
  });
});
