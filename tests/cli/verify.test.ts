import { expect, test } from 'vitest';
import { folderWith, NET, SAMPLE } from './twopath';

const withDesign = (design: string, files = {}) => folderWith({ ...SAMPLE, ...files, 'design.csv': design });
const VERIFY = `verify ${NET} design.csv`;

test.each([
  ['without costs', 'from,to\nB,A\nB,C\n'],
  ['without a header', 'A B\nC B\n'],
  ['in another case', 'source;target\na;b\nb;c\n'],
])('an edge list %s is priced and routed', async (_, design) => {
  expect(await withDesign(design).json(VERIFY)).toMatchObject({
    valid: true,
    cost: 5,
    routes: [{ source: 'A', target: 'C', via: 'B' }],
  });
});

test("the network's prices count, and the list's own get a warning", async () => {
  const verdict = await withDesign('source,target,cost\nA,C,1\nD,E,1\n').json(VERIFY);
  expect(verdict).toMatchObject({ valid: true, cost: 10, unused: [{ source: 'D', target: 'E' }] });
  expect(verdict.warnings).toEqual([expect.stringMatching(/A – C.* 1.* 9/)]);
});

test('an unserved demand and a link that is no candidate are named, with status 1', async () => {
  const folder = withDesign('source,target\nA,D\nD,C\n');
  expect(await folder.json(VERIFY, 1)).toMatchObject({
    valid: false,
    unserved: [{ source: 'A', target: 'C' }],
    notCandidates: [{ source: 'A', target: 'D' }],
  });
  expect(await folder.run(VERIFY)).toMatchObject({ status: 1, stdout: expect.stringMatching(/A – D.*A – C/s) });
});

test('a route through a no-transit site does not count', async () => {
  const sites = 'name,no_transit\nA,no\nB,yes\nC,no\nD,no\nE,no\n';
  const folder = withDesign('source,target\nA,B\nB,C\n', { 'sites.csv': sites });
  expect(await folder.json(`${VERIFY} --sites sites.csv`, 1)).toMatchObject({ unserved: [{ source: 'A' }] });
});

test('an existing link need not be listed', async () => {
  const folder = withDesign('source,target\nA,B\n', {
    'net.csv': 'source,target,cost,existing\nA,B,2,no\nB,C,3,yes\n',
  });
  expect(await folder.json(VERIFY)).toMatchObject({ valid: true, cost: 2 });
});

test('--skip-unroutable excuses only the demands that no design can serve', async () => {
  const files = { 'demands.csv': 'source,target\nA,C\nA,E\n' };
  const line = `${VERIFY} --skip-unroutable`;
  expect(await withDesign('source,target\nA,C\n', files).json(line)).toMatchObject({ skipped: [{ target: 'E' }] });
  expect(await withDesign('source,target\nA,B\n', files).json(line, 1)).toMatchObject({ unserved: [{ target: 'C' }] });
});

test('what reading the design skipped is among the warnings', async () => {
  const { warnings } = await withDesign('source,target\nA,C\nB,B\n').json(VERIFY);
  expect(warnings).toEqual([expect.stringMatching(/design\.csv, line 3.*to itself/)]);
});

test('a site that the network lacks is an error that names its line', async () => {
  expect(await withDesign('source,target\nA,B\nB,Zed\n').run(VERIFY)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/design\.csv.*line 3.*Zed/),
  });
});

test.each(['csv', 'xlsx', 'graphml', 'json', 'txt', 'twopath'])('a design written as .%s verifies', async (ending) => {
  const { json } = folderWith();
  const { cost } = await json(`solve a30-1 --algorithm grasp-pr --iterations 3 --out design.${ending}`);
  expect(await json(`verify a30-1 design.${ending}`)).toMatchObject({ valid: true, cost, warnings: [] });
});

test('verify judges a file by its own routes, and says where it had to choose some', async () => {
  const links = [
    ['A', 'B'],
    ['B', 'C'],
    ['A', 'D'],
    ['D', 'C'],
  ].map(([source, target]) => ({ source, target }));
  const through = (via: string) => JSON.stringify({ links, routes: [{ source: 'C', target: 'A', via, backups: [] }] });
  const folder = folderWith({
    'net.csv': 'source,target,cost\nA,B,1\nB,C,1\nA,D,5\nD,C,5\nA,E,1\nE,C,1\n',
    'demands.csv': 'source,target\nA,C\n',
    'sites.csv': 'name,no_transit\nA,\nB,\nC,\nD,yes\nE,\n',
    'long.json': through('D'),
    'stale.json': through('E'),
  });
  const verify = 'verify net.csv --demands demands.csv';
  expect(await folder.json(`${verify} long.json`)).toMatchObject({ hubs: ['D'], warnings: [] });
  expect(await folder.json(`${verify} stale.json`)).toMatchObject({
    hubs: ['B'],
    warnings: [expect.stringContaining('For 1 demand, the file has no routes over its links')],
  });
  expect(await folder.json(`${verify} long.json --sites sites.csv`, 1)).toMatchObject({
    valid: false,
    violations: [{ rule: 'no-transit' }],
  });
});
