import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diagnose } from '../../src/core/network/diagnosis';
import { createNetwork, type Network, type Settings } from '../../src/core/network/network';
import { createRequest } from '../../src/core/runs/request';
import { solve, type SolveHooks } from '../../src/core/solvers/solve';
import { designFaults } from '../design/faults';
import { planeNetwork } from './networks';
import { bruteForceOptimum, networksWithRequirements } from './with-requirements';

const auto = (network: Network, iterations: number, hooks?: SolveHooks) =>
  solve(network, createRequest('auto', { stop: { iterations } }), hooks);

/** Every pair is a demand, and a link of cost 1. */
function unitNetwork(siteCount: number, settings: Partial<Settings>): Network {
  const sites = Array.from({ length: siteCount }, (_, id) => ({ id, name: `S${id}` }));
  const demands = sites.flatMap(({ id }) => sites.slice(id + 1).map((other) => ({ source: id, target: other.id })));
  return createNetwork({ sites, demands, links: demands.map((pair) => ({ ...pair, cost: 1 })), settings });
}

test('finds the brute-force optimum under any mix of requirements, and no design where there is none', async () => {
  const networks = networksWithRequirements({ maxSites: 5 }).filter((network) => diagnose(network).length === 0);
  const optima: number[] = [];
  const holds = fc.asyncProperty(networks, async (network) => {
    const optimum = bruteForceOptimum(network);
    optima.push(optimum);
    const result = await auto(network, 300);
    expect(result.design?.cost ?? Infinity).toBe(optimum);
    if (result.design) expect(designFaults(network, result.design)).toEqual([]);
    else expect(result.reasons).not.toEqual([]);
  });
  await fc.assert(holds, { seed: 1, numRuns: 150 });
  expect(optima.filter((optimum) => optimum === Infinity).length).toBeGreaterThan(2);
});

test.each([
  { graph: 'the Petersen graph', sites: 10, maxPorts: 3 },
  { graph: 'Elspas’s graph', sites: 15, maxPorts: 4 },
])('finds $graph, the largest that $maxPorts ports can join', async ({ sites, maxPorts }) => {
  const cost = (sites * maxPorts) / 2;
  const request = createRequest('auto', { stop: { iterations: 3000, target: cost } });
  expect((await solve(unitNetwork(sites, { maxPorts }), request)).design?.cost).toBe(cost);
});

test('ends by itself where it finds no design, and says what its nearest one breaks', async () => {
  // Counting ports does not rule this out, but no graph with 3 ports has 9 sites within two links of each other.
  const network = unitNetwork(9, { maxPorts: 3 });
  expect(diagnose(network)).toEqual([]);
  const result = await solve(network, createRequest('auto'));
  expect(result).toMatchObject({ design: null, proved: false, ending: 'finished' });
  expect(result).toHaveProperty('reasons.0.rule', 'max-ports');
  expect(result.iterations).toBeGreaterThanOrEqual(3000);
});

describe.each<Partial<Settings>>([
  { minRoutes: 2, maxDetour: 1.3, hubCost: 300 },
  { minRoutes: 3, maxPorts: 20 },
  { maxPorts: 6 },
  { maxHubs: 4, maxPorts: 15, maxRouteLength: 1500 },
])('on 40 sites with %o', (settings) => {
  const network = planeNetwork(40, 150, 4, settings);

  test('streams only valid designs, and a seed always gives the same', async () => {
    const faults: string[] = [];
    const { design } = await auto(network, 30, { onDesign: (each) => faults.push(...designFaults(network, each)) });
    expect(design).not.toBeNull();
    expect(faults).toEqual([]);
    expect((await auto(network, 30)).design).toEqual(design);
  });

  test('mends a start that was made without them', async () => {
    const start = (await auto(planeNetwork(40, 150, 4), 5)).design;
    expect(designFaults(network, start)).not.toEqual([]);
    expect(designFaults(network, (await auto(network, 30, { start })).design)).toEqual([]);
  });
});

test('of very many demands, some that its nearest design fails stand for the rest', async () => {
  const network = unitNetwork(110, { maxPorts: 11 });
  const result = await auto(network, 1);
  expect(result).toMatchObject({ design: null, proved: false });
  const rules = 'reasons' in result ? result.reasons.map(({ rule }) => rule) : [];
  expect(rules).toEqual(Array(200).fill('max-ports'));
});
