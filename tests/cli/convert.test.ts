import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, NET, SAMPLE } from './twopath';

const project = readFileSync(new URL('../fixtures/version-1.twopath', import.meta.url), 'utf8');

test("a thesis instance in the thesis's two files solves as it does by name", async () => {
  const { json } = folderWith();
  expect(await json('convert a30-1 --out a.txt')).toMatchObject({ files: ['a.txt', 'a.demands.txt'] });
  const solve = (network: string) => json(`solve ${network} --algorithm grasp-pr --iterations 5`);
  expect((await solve('a.txt --demands a.demands.txt')).routes).toEqual((await solve('a30-1')).routes);
});

test('the candidates of a rule are written as links', async () => {
  const folder = folderWith({ 'net.csv': 'source,target,cost\nA,B,2\nB,C,3\n' });
  await folder.run('convert net.csv --links routed --out all.csv');
  expect(folder.read('all.csv')).toBe('source,target,cost\r\nA,B,2\r\nA,C,5\r\nB,C,3\r\n');
});

test('it says what a format leaves out', async () => {
  const { status, stderr } = await folderWith().run(`convert ${NET} --out net.graphml`);
  expect([status, stderr]).toEqual([0, expect.stringContaining('leaves out 1 demand')]);
});

test('a file beside the one asked for never replaces an input', async () => {
  const folder = folderWith({ 'net.csv': SAMPLE['net.csv'], 'copy.demands.csv': SAMPLE['demands.csv'] });
  expect((await folder.run('convert net.csv --demands copy.demands.csv --out copy.csv')).status).toBe(2);
  expect(folder.names()).toEqual(['copy.demands.csv', 'net.csv']);
});

test('a project keeps its runs, and gains the run that solves it', async () => {
  const folder = folderWith({ 'old.twopath': project });
  await folder.run('convert old.twopath --out same.twopath');
  await folder.run('solve old.twopath --out more.twopath');
  const [old, same, more] = ['old', 'same', 'more'].map((name) => JSON.parse(folder.read(`${name}.twopath`)));
  expect(same).toEqual(old);
  expect(more.runs).toEqual([...old.runs, expect.objectContaining({ revision: 1 })]);
});

test('--design writes the design of a run file', async () => {
  const folder = folderWith();
  await folder.run(`solve ${NET} --out run.json`);
  await folder.run('convert run.json --design --out best.routes.csv');
  expect(folder.read('best.routes.csv')).toBe('source,target,via,hops,length\r\nA,C,B,2,5\r\n');
});

test('a project from a newer version is refused, and nothing is written', async () => {
  const folder = folderWith({ 'new.twopath': project.replace('"version": 1', '"version": 99') });
  const { status, stderr } = await folder.run('convert new.twopath --out net.csv');
  expect([status, stderr, folder.names()]).toEqual([1, expect.stringContaining('newer version'), ['new.twopath']]);
});
