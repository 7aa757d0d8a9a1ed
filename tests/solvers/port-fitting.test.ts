import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diagnose } from '../../src/core/network/diagnosis';
import { createRequest } from '../../src/core/runs/request';
import { Pool } from '../../src/core/solvers/auto/pool';
import { PortFitting } from '../../src/core/solvers/auto/port-fitting';
import { Random } from '../../src/core/solvers/auto/random';
import { WorkingDesign } from '../../src/core/solvers/local-search/working-design';
import { buildProblem } from '../../src/core/solvers/problem';
import { designOf } from '../../src/core/solvers/proposals';
import { solve } from '../../src/core/solvers/solve';
import { designFaults } from '../design/faults';
import { planeNetwork } from './networks';
import { plantedNetwork } from './planted-network';
import { bruteForceOptimum, networksWithRequirements } from './with-requirements';

test.each([
  ['a small mesh', plantedNetwork(20, 6, 2)],
  ['a mesh too large for the opinions alone', plantedNetwork(60, 8, 1, 7)],
])('Auto finds two routes within the ports of %s', async (_, network) => {
  const { design } = await solve(network, createRequest('auto', { stop: { iterations: 1000, target: 1e9 } }));
  expect(design).not.toBeNull();
  expect(designFaults(network, design)).toEqual([]);
});

test('two turns of port fitting from nothing give a valid design, under any mix of requirements that has one', () => {
  const networks = networksWithRequirements({ maxSites: 5 }).filter((network) => diagnose(network).length === 0);
  const holds = fc.property(networks, (network) => {
    const problem = buildProblem(network);
    fc.pre(problem.origin.length > 0 && problem.maxHubs === problem.siteCount && bruteForceOptimum(network) < Infinity);
    const [design, pool] = [new WorkingDesign(problem), new Pool()];
    pool.admit(design.snapshot());
    const fitting = new PortFitting({ design, random: new Random(design.kernel, 1, 0), hubs: [] }, pool);
    for (let turn = 0; turn < 2; turn++) Array.from(fitting.takeTurn());
    expect(designFaults(network, designOf(network, problem, design.selectionOf(pool.best)))).toEqual([]);
  });
  fc.assert(holds, { seed: 1, numRuns: 60 });
});

test('port fitting stays retired after another search’s design, even if a restart then lacks routes', () => {
  const [design, pool] = [new WorkingDesign(buildProblem(planeNetwork(10, 5, 1, { maxPorts: 5 }))), new Pool()];
  const fitting = new PortFitting({ design, random: new Random(design.kernel, 1, 0), hubs: [] }, pool);
  const empty = design.snapshot();
  Array.from(design.repair());
  design.kernel.spend(1e9);
  const isDue = [empty, design.snapshot(), empty].map((best) => {
    pool.members = [best];
    return fitting.isDue();
  });
  expect(isDue).toEqual([true, false, false]);
});
