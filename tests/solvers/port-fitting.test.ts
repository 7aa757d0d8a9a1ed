import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diagnose } from '../../src/core/network/diagnosis';
import type { Network, Pair } from '../../src/core/network/network';
import { ThesisRandom } from '../../src/core/random';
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
import { bruteForceOptimum, networksWithRequirements } from './with-requirements';

/** Three random rings are today's design. Each site has just its ports, and most pairs with two routes in it need them. */
function tightNetwork(siteCount: number, seed: number): Network {
  const random = new ThesisRandom(seed);
  const network = planeNetwork(siteCount, 1, seed, { minRoutes: 2 });
  const neighbours = network.sites.map(() => new Set<number>());
  for (let rings = 3; rings > 0; rings--) {
    const ring: number[] = [];
    for (const { id } of network.sites) ring.splice(random.draw(id + 1), 0, id);
    for (const [place, site] of ring.entries())
      neighbours[site].add(ring.at(place - 1)).add(ring[(place + 1) % siteCount]);
  }
  const routes = ({ source, target }: Pair) =>
    [...neighbours[source]].filter((via) => via === target || neighbours[target].has(via)).length;
  const pairs = network.sites.flatMap(({ id }) => Array.from({ length: id }, (_, target) => ({ source: id, target })));
  return {
    ...network,
    sites: network.sites.map((site) => ({ ...site, maxPorts: neighbours[site.id].size })),
    demands: pairs.filter((pair) => routes(pair) >= 2 && random.draw(10) > 0),
  };
}

test('Auto finds two routes within the ports of an existing design', async () => {
  const network = tightNetwork(20, 2);
  const { design } = await solve(network, createRequest('auto', { stop: { iterations: 1000, target: 1e9 } }));
  expect(design).not.toBeNull();
  expect(designFaults(network, design)).toEqual([]);
});

test('a turn of port fitting from nothing gives a valid design, under any mix of requirements that has one', () => {
  const networks = networksWithRequirements({ maxSites: 5 }).filter((network) => diagnose(network).length === 0);
  const holds = fc.property(networks, (network) => {
    const problem = buildProblem(network);
    fc.pre(problem.origin.length > 0 && problem.maxHubs === problem.siteCount && bruteForceOptimum(network) < Infinity);
    const [design, pool] = [new WorkingDesign(problem), new Pool()];
    pool.admit(design.snapshot());
    Array.from(new PortFitting({ design, random: new Random(design.kernel, 1, 0), hubs: [] }, pool).takeTurn());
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
