import { expect, test } from 'vitest';
import { folderWith, NET } from './twopath';

// A–C is 5 through B, or 9 direct. Two routes take all three links, and no third exists.
test('each value gets its design, in the order given', async () => {
  const { vary, points } = await folderWith().json(`sweep ${NET} --vary min-routes=2,3,1 --iterations 20`);
  expect(vary).toBe('min-routes');
  expect(points).toMatchObject([
    { value: 2, feasible: true, cost: 14, hubs: ['B'] },
    { value: 3, feasible: false, proved: true, reasons: [{ rule: 'min-routes', sites: ['A', 'C'] }] },
    { value: 1, feasible: true, cost: 5 },
  ]);
});

test('the table gives the extra cost, and other requirements hold at every value', async () => {
  const { stdout } = await folderWith().run(`sweep ${NET} --vary max-hubs=0,none --hub-cost 1 --algorithm exact`);
  expect(stdout).toMatch(/^0 +9 +\+50% +1 +0 +proved optimal$/m);
  expect(stdout).toMatch(/^No limit +6 +2 +1 +proved optimal$/m);
});

test('a hop limit that leaves a demand no route is impossible, and no failure', async () => {
  const folder = folderWith({
    'chain.csv': 'source,target,cost\nA,B,1\nB,C,1\nC,D,1\n',
    'far.csv': 'source,target\nA,D\n',
  });
  const { stdout } = await folder.run('sweep chain.csv --demands far.csv --vary max-hops=2,3 --iterations 5');
  expect(stdout).toMatch(/^2 +Impossible$/m);
  expect(stdout).toMatch(/^3 +3 +3 +2\b/m);
});

test('the status is 1 where no value has a design', async () => {
  const { points } = await folderWith().json(`sweep ${NET} --vary max-route-length=1,4.5`, 1);
  expect(points).toMatchObject([{ feasible: false }, { feasible: false }]);
});

test.each([
  ['', "'--vary <name=values>' not specified"],
  [' --vary speed=1', 'must begin with one of min-routes'],
  [' --vary max-detour=1.2,0.8', '“0.8” is no value of max-detour'],
  [' --vary max-ports=', '“” is no value of max-ports'],
  [' --vary max-ports=2 --vary max-hubs=1', 'varies one requirement'],
  [' --vary max-ports=2 --algorithm star', 'auto, exact'],
])('sweep%s is a misuse', async (flags, words) => {
  expect(await folderWith().run(`sweep ${NET}${flags}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});
