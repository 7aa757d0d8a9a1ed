import { expect, test } from 'vitest';
import { allPairs } from '../../src/core/network/demand-rules';
import { diagnose } from '../../src/core/network/diagnosis';
import { setSiteAttributes } from '../../src/core/network/edits/sites';
import { setTariff } from '../../src/core/network/edits/tariff';
import { loosened } from '../../src/core/network/loosening';
import { createNetwork, type Network } from '../../src/core/network/network';
import { wayOutBy } from '../../src/core/network/ways-out';
import { createRequest } from '../../src/core/runs/request';
import { solve } from '../../src/core/solvers/solve';
import { findRemedies, TRIAL_REQUEST } from '../../src/core/study/remedies';
import { networkOf, pairs } from '../design/by-hand';

// Counted work alone, so that a slow machine gives the same answers.
const request = { ...TRIAL_REQUEST, stop: { ...TRIAL_REQUEST.stop, seconds: undefined, iterations: 3 } };

async function adviceOn(network: Network) {
  const result = await solve(network, request);
  if (result.design) throw new Error('It has a design');
  const remedies = await findRemedies(network, result.reasons, {
    solve: async (edited) => (await solve(edited, request)).design,
    isOver: () => false,
  });
  for (const remedy of remedies)
    expect((await solve(loosened(network, remedy), createRequest('exact'))).design).not.toBeNull();
  return {
    rules: [...new Set(result.reasons.map(({ rule }) => rule))],
    offers: remedies.map((remedy) => wayOutBy(network, remedy, '').label),
  };
}

const six = (settings) =>
  createNetwork({
    sites: Object.entries({
      Centre: [0, 0],
      North: [0, 30],
      East: [40, 0],
      South: [0, -50],
      West: [-60, 0],
      Far: [48, 64],
    }).map(([name, [x, y]], id) => ({ id, name, location: { x, y } })),
    demands: allPairs([0, 1, 2, 3, 4, 5]),
    settings: { linkRule: 'direct', metric: 'euclidean', ...settings },
  });
const withVolumes = (network: Network, volume: number) => ({
  ...network,
  demands: network.demands.map((demand) => ({ ...demand, volume })),
});

test('a chain that is short of hubs does not blame its thousand ports', async () => {
  const chain = networkOf('AB1 BC1 CD1 DE1 EF1 FG1', 'AC CE EG', { maxHubs: 2, maxPorts: 1000 });
  expect(await adviceOn(chain)).toEqual({ rules: ['max-hubs'], offers: ['Set hub limit to 3'] });
});

test('two routes with one hub are offered three hubs, since two have no design either', async () => {
  expect((await adviceOn(six({ minRoutes: 2, maxHubs: 1 }))).offers).toEqual(['Set hub limit to 3', 'Set routes to 1']);
});

test('two ports, which no count rules out, are offered the least that works', async () => {
  const { offers } = await adviceOn(six({ maxPorts: 2 }));
  expect(offers).toEqual(expect.arrayContaining(['Set ports to 3', 'Set links in a route to 3']));
});

test('where one demand cannot have two routes, changing that demand comes first', async () => {
  const spur = networkOf('AB1 BC1 AC1 CD1', 'AB BC CD', { minRoutes: 2 });
  expect((await adviceOn(spur)).offers).toEqual(['Set routes to 1 for C – D', 'Set routes to 1']);
});

test('where no one change is enough, the two that are come as one offer', async () => {
  const star = setSiteAttributes(networkOf('AB1 BC1 BD1', 'AC AD', { maxHubs: 0 }), [1], { maxPorts: 1 });
  expect((await adviceOn(star)).offers).toEqual(['Set ports to 3 for B, and set hub limit to 1']);
});

test('a load limit that only the sum of the demands breaks is raised on that link, or everywhere', async () => {
  const star = withVolumes(networkOf('AB1 BC1 BD1', 'AC AD', { maxLoad: 7 }), 5);
  expect(await adviceOn(star)).toEqual({
    rules: ['max-load'],
    offers: ['Set load limit to 10 for A – B', 'Set load limit to 10'],
  });
});

test('a demand that is too large for every route is proved so, with the link or hub at fault', () => {
  const network = withVolumes(networkOf('AB1 BC1 AC1', 'AC', { maxTransit: 20, volumeUnit: 'Gbps' }), 25);
  const [inPlace] = pairs('AC').map((link) => ({ ...link, capacity: 10, inPlace: 1 }));
  expect(diagnose(network)).toEqual([]);
  expect(diagnose(setTariff(network, [inPlace]))).toEqual([
    {
      rule: 'max-transit',
      sites: [1],
      wouldDo: 25,
      message:
        'A – C has 25 Gbps, and on its roomiest route the hub B takes only 20 Gbps. It needs a limit of 25 Gbps.',
    },
  ]);
});
