import { expect, test } from 'vitest';
import { legsVia, viasOf, type Design } from '../../src/core/design/design';
import { evaluateDesign } from '../../src/core/design/evaluation';
import { allPairs } from '../../src/core/network/demand-rules';
import { createNetwork, type Network, type Settings } from '../../src/core/network/network';
import { keyOf } from '../../src/core/network/pairs';
import { createRequest } from '../../src/core/runs/request';
import { solve, type SolveHooks } from '../../src/core/solvers/solve';
import { buildTrafficProblem } from '../../src/core/solvers/traffic/problem';
import { networkOf } from '../design/by-hand';

const WAVES = [
  { capacity: 10, cost: 40, rate: 1 },
  { capacity: 100, cost: 140, rate: 3 },
];

/** A grid of spans with one duct, and a last site that only one span reaches. Every pair has traffic. */
function fibreGrid(settings: Partial<Settings>, tariff?: Network['tariff']): Network {
  const ids = Array.from({ length: 13 }, (_, id) => id);
  const spans = allPairs(ids).filter(
    ({ source, target }) => target - source === 4 || (target - source === 1 && target % 4 > 0),
  );
  return {
    ...createNetwork({
      sites: ids.map((id) => ({ id, name: `S${id}` })),
      links: spans.map((span, place) => ({
        ...span,
        cost: 10 + ((place * 37) % 23),
        ...(span.source === 5 && { riskGroups: ['duct'] }),
      })),
      demands: allPairs(ids).map((demand, place) => ({ ...demand, volume: 0.1 + ((place * 7) % 11) })),
      settings: { linkRule: 'routed', ...settings },
    }),
    ...(tariff && { tariff }),
  };
}

const run = (network: Network, iterations: number, seed = 1, hooks?: SolveHooks) =>
  solve(network, createRequest('auto', { seed, stop: { iterations } }), hooks);

async function designOf(...args: Parameters<typeof run>): Promise<Design> {
  const { design } = await run(...args);
  if (!design) throw new Error('No design was found');
  return design;
}

const protectedGrid = fibreGrid({ minRoutes: 2, diversity: 'span', hubCost: 50 }, WAVES);

test.each<[string, Network]>([
  ['sizes and a transit limit', fibreGrid({ maxTransit: 90, maxUtilisation: 80 }, WAVES)],
  ['shared spare capacity against cuts', protectedGrid],
  [
    'dedicated spare capacity and a detour limit',
    fibreGrid({ minRoutes: 2, spare: 'dedicated', maxDetour: 1.3 }, WAVES),
  ],
  ['whole sites and three hops', fibreGrid({ minRoutes: 2, diversity: 'site', maxHops: 3 })],
  ['three routes and a hub limit', fibreGrid({ minRoutes: 3, maxHops: 3, maxHubs: 4, trafficCost: 0.1 })],
  ['ports and a load limit', fibreGrid({ maxHops: 3, maxPorts: 4, maxLoad: 120 })],
])('under %s, the design is valid, costs what the search counted, and has no idle link', async (_, network) => {
  const counted: number[] = [];
  const onProgress: SolveHooks['onProgress'] = (__, improvements) =>
    counted.push(...improvements.map(({ cost }) => cost));
  const design = await designOf(network, 40, 1, { onProgress });
  expect(evaluateDesign(network, design).violations.filter(({ excused }) => !excused)).toEqual([]);
  expect(counted.at(-1)).toBeCloseTo(design.cost, 4);
  const used = design.routes.flatMap((route) => viasOf(route).flatMap((via) => legsVia(route, via).map(keyOf)));
  expect(new Set(used)).toEqual(new Set(design.links.map(keyOf)));
});

test('only the cut that strands a site is excused, for its own demands', () => {
  const excused = buildTrafficProblem(protectedGrid).demands.filter((demand) => demand.excused.length > 0);
  expect(excused.map(({ to, excused: risks }) => [to, risks.length])).toEqual(Array(12).fill([12, 1]));
});

test('the same seed gives the same design, and another lane searches elsewhere', async () => {
  const first = await designOf(protectedGrid, 10, 7);
  expect(await designOf(protectedGrid, 10, 7)).toEqual(first);
  expect(await designOf(protectedGrid, 10, 7, { lane: 1 })).not.toEqual(first);
});

test('a start comes back first, with its paths and routes, and so does a design from another lane', async () => {
  const start = await designOf(protectedGrid, 100);
  expect(start.links.some(({ path }) => path)).toBe(true);
  const shown: Design[] = [];
  await run(protectedGrid, 1, 2, { start, onDesign: (design) => shown.push(design) });
  expect(shown[0]).toEqual(start);

  const handed = [start, undefined];
  expect((await designOf(protectedGrid, 3, 2)).cost).toBeGreaterThan(start.cost);
  expect((await designOf(protectedGrid, 3, 2, { takeShared: () => handed.pop() })).cost).toBeLessThanOrEqual(
    start.cost,
  );
});

test('a start that breaks the rules of this revision is mended', async () => {
  const start = await designOf(fibreGrid({ maxHops: 3 }), 5);
  expect(evaluateDesign(protectedGrid, await designOf(protectedGrid, 10, 1, { start })).isValid).toBe(true);
});

test('where the order of two routes changes no cost, the shorter is the main one', async () => {
  const ring = networkOf('AB1 BC1 CD1 DE1 AE1', 'AC', { linkRule: 'routed', minRoutes: 2, diversity: 'span' });
  for (const seed of [1, 2, 3, 4]) {
    const design = await designOf(ring, 3, seed);
    expect(evaluateDesign(ring, design).routeLength(design.routes[0])).toBe(2);
  }
});

test('where two demands cannot both pass a link, it ends by itself and names that link', async () => {
  const line = networkOf('AB1 BC1 BD1', 'AC AD', { maxLoad: 10 });
  const network = { ...line, demands: line.demands.map((demand) => ({ ...demand, volume: 6 })) };
  expect(await solve(network, createRequest('auto'))).toMatchObject({
    design: null,
    reasons: [{ rule: 'max-load', wouldDo: 12 }],
  });
});
