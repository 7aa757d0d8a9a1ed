import { expect, test } from 'vitest';
import { folderWith } from './twopath';

/** A ring of fibre, A – B – C – D, with a spur to E. */
const FILES = {
  'spans.csv': 'source,target,Distance (km)\nA,B,100\nB,C,100\nC,D,150\nD,A,150\nD,E,50\n',
  'demands.csv': 'source,target,volume\nA,E,8\nE,A,6\n',
  'tariff.csv':
    'source,target,name,capacity,cost,one_off,in_place,exit_fee\n,,Wave,10,100,360,,\nB,C,Old,10,70,,1,720\n',
};
const NET = 'spans.csv --demands demands.csv';

test('a sized design gives its modules, what it cancels, its two kinds of cost and its years', async () => {
  const design = await folderWith(FILES).json(
    `solve ${NET} --modules tariff.csv --growth 50 --years 2 --algorithm exact`,
  );
  const sized = {
    cost: 110,
    peakLoad: 8,
    capacity: 10,
    modules: [{ name: 'Wave', capacity: 10, count: 1, kept: false }],
  };
  expect(design).toMatchObject({
    cost: 240,
    optimal: true,
    recurringCost: 200,
    oneOffCost: 1440,
    links: [sized, sized],
    cancelled: [{ source: 'B', target: 'C', name: 'Old', count: 1, exitFee: 720 }],
    routes: [{ via: 'D', delay: 1, availability: expect.closeTo(4380 / (4380 + 3.6) / (1 + 1.2 / 4380), 12) }],
    years: [
      { year: 1, cost: 460 },
      { year: 2, cost: 460 },
    ],
  });
});

test('a design that survives cuts names the one that it cannot, and verify judges it by its own paths', async () => {
  const { run, json } = folderWith(FILES);
  const rules = '--links routed --min-routes 2 --diversity span';
  const { status, stdout, stderr } = await run(`solve ${NET} ${rules} --iterations 5 --jobs 1 --out run.json --json`);
  const design = JSON.parse(stdout);
  expect([status, design.cost, design.unavoidable]).toMatchObject([
    0,
    600,
    [{ kind: 'span', sites: expect.arrayContaining(['D', 'E']) }],
  ]);
  expect(stderr).toMatch(/Only one span reaches E/);
  const verdict = await json(`verify spans.csv run.json --demands demands.csv ${rules}`);
  expect([verdict.cost, verdict.links]).toEqual([600, design.links]);
  expect(verdict.failures.filter(({ demandsLost }) => demandsLost > 0)).toHaveLength(1);
  expect(stderr).not.toContain('protects nothing');
  const unprotected = await run(`solve ${NET} --links routed --diversity span --iterations 1 --jobs 1`);
  expect(unprotected.stderr).toContain('--diversity protects nothing while every demand has one route.');
});

test('a route of three links names both hubs, in order from its source', async () => {
  const { json } = folderWith({
    'chain.csv': 'source,target,cost\nA,B,1\nB,C,1\nC,D,1\n',
    'far.csv': 'source,target\nD,A\n',
  });
  const { routes } = await json('solve chain.csv --demands far.csv --max-hops 3 --iterations 1 --jobs 1');
  expect(routes).toMatchObject([{ source: 'D', target: 'A', via: ['C', 'B'] }]);
});

test.each([
  ['--modules 10:x', 2, /--modules: “10:x” must be a capacity and a rate/],
  ['--diversity duct', 2, /Allowed choices are link, span, site/],
  ['--modules missing.csv', 1, /missing.csv: there is no such file/],
])('%s is refused', async (flags, wanted, message) => {
  expect(await folderWith(FILES).run(`solve ${NET} ${flags}`)).toMatchObject({
    status: wanted,
    stderr: expect.stringMatching(message),
  });
});
