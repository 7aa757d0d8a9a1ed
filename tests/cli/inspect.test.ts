import { expect, test } from 'vitest';
import { folderWith, NET } from './twopath';

test('reports what was read, and unroutable demands with status 0', async () => {
  const report = await folderWith().json('inspect net.csv --demands all');
  expect(report).toMatchObject({
    sites: 5,
    links: 5,
    demands: 10,
    unroutable: 2,
    totalLinkCost: 19,
    names: [...'ABCDE'],
  });
  expect(report.warnings).toEqual([expect.stringMatching(/2 demands of 10 have no route.*--links routed/s)]);
  const skipping = await folderWith().json('inspect net.csv --demands all --skip-unroutable');
  expect(skipping.warnings).toEqual([expect.stringMatching(/A design leaves them out\.$/)]);
  expect(await folderWith().json('inspect net.csv --demands all --links routed')).toMatchObject({
    links: 10,
    unroutable: 0,
  });
});

test('adds up the volumes in one unit', async () => {
  const folder = folderWith({
    'net.csv': 'A,B,1\nB,C,2',
    'd.csv': 'from,to,volume\nA,B,0.1 Gbps\nA,C,0.2 Gbps\nB,C,500 Mb/s',
  });
  expect(await folder.json('inspect net.csv --demands d.csv')).toMatchObject({ totalVolume: 0.8 });
});

test('says in words how each file was understood', async () => {
  const { stdout } = await folderWith().run(`inspect ${NET}`);
  expect(stdout).toMatch(/Total link cost +19\n[^]*Cost +column 3 \(cost\)[^]*demands.csv[^]*List of demands/);
});

test('takes a thesis instance, unless a file has that name, and other demands for it', async () => {
  const folder = folderWith({ 'a30-1': 'A,B,1', 'two.txt': '2\n1 2\n3 4\n' });
  expect(await folder.json('inspect a100-1')).toMatchObject({ sites: 100, links: 4950, demands: 1000 });
  expect(await folder.json('inspect a100-1 --demands two.txt')).toMatchObject({ links: 4950, demands: 2 });
  expect(await folder.json('inspect a30-1')).toMatchObject({ sites: 2 });
});

test('has a flag for each correction, for the network or a second file', async () => {
  const folder = folderWith({ 'net.csv': 'x;y;z;w\nA;B;1.200;7\nB;C;800;8', 'd.csv': 'A|C\nA|B' });
  const flags = '--separator ; --decimal point --header-row 1 --columns source=1,target=y,cost=z --kind links';
  expect(await folder.json(`inspect net.csv ${flags} --demands d.csv --header-row demands:1`)).toMatchObject({
    totalLinkCost: 801.2,
    demands: 1,
  });
  expect(
    await folder.json('inspect net.csv --kind links --columns source=1,target=2 --cost-attribute w'),
  ).toMatchObject({ totalLinkCost: 15 });
});

test.each([
  ['inspect missing.csv', 1, /missing.csv: there is no such file/],
  ['inspect .', 1, /it is a folder/],
  ['inspect bad.csv', 1, /bad.csv, line 2: the cost “-1” is negative/],
  ['inspect bad.csv --kind pie', 2, /must be one of links, sites/],
  ['inspect bad.csv --columns cost', 2, /must be like/],
])('%s ends with status %i', async (line, status, message) => {
  const result = await folderWith({ 'bad.csv': 'from,to,cost\nA,B,-1' }).run(`${line} --json`);
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
});

test('names both readings and the flags that choose, and those flags work', async () => {
  const folder = folderWith({
    'net.csv': '0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0\n',
    'sites.csv': 'name,Ports\n1,2\n2,2\n3,2\n',
  });
  const line = 'inspect net.csv --sites sites.csv';
  const { stdout, stderr } = await folder.run(line);
  expect(stderr).toMatch(/\(3 sites, 3 links\), but could be .* \(4 sites, 6 links\)\. .*: --header-row none\n/);
  expect(stderr).toMatch(/“Ports”.*: --columns sites:max-ports=2\n/);
  expect(stdout).toMatch(/Left out +column “Ports”/);

  const chosen = await folder.run(`${line} --header-row none --columns sites:max-ports=2`);
  expect(chosen.stderr).toBe('');
  expect(chosen.stdout).toMatch(/Sites +4 [^]*Ports: set for 3 sites/);
});

test("a flag after a table's name and a ! is for that table alone", async () => {
  const folder = folderWith({ 'net.csv': 'name,lat,lon,ports\nA,1.5,2,2\nB,2.5,2,2\n\nfrom,to,cost\nA,B,1\n' });
  expect((await folder.run('inspect net.csv')).stderr).toContain("--columns '!max-ports=4'");
  expect((await folder.run('inspect net.csv --columns !max-ports=4')).stdout).toContain('Ports: set for 2 sites');
});
