import { expect, test } from 'vitest';
import { evaluateDesign } from '../../src/core/design/evaluation';
import { basicObstacle } from '../../src/core/network/diagnosis';
import { createNetwork, type Network } from '../../src/core/network/network';
import { choosesRoutes } from '../../src/core/network/traffic';
import { ThesisRandom } from '../../src/core/random';
import { createRequest } from '../../src/core/runs/request';
import type { ConcentratorProblem } from '../../src/core/solvers/concentrators/problem';
import { ConcentratorSearch } from '../../src/core/solvers/concentrators/search';
import { solve } from '../../src/core/solvers/solve';
import { cheapestByBruteForce, IDS } from './traffic-brute-force';

const SEEDS = Number(process.env.TWOPATH_SEEDS ?? 100);

function dice(seed: number) {
  const random = new ThesisRandom(7919 * seed);
  const below = (count: number) => (random.draw(1_000_000) >> 3) % count;
  const sometimes = (oneIn: number, values: object) => (below(oneIn) === 0 ? values : {});
  return { below, sometimes };
}

/** Five facilities and ten clients, with whole prices or not, and capacities from plenty to too little. */
function smallProblem(seed: number): ConcentratorProblem {
  const { below } = dice(seed);
  const unit = [1, 0.01, Math.PI][below(3)];
  const clients = Array.from({ length: 10 }, (_, site) => ({ site, load: below(12) * (unit === 1 ? 1 : 0.1) }));
  const whole = clients.reduce((sum, { load }) => sum + load, 0);
  const facilities = Array.from({ length: 5 }, (_, place) => ({
    site: 100 + place,
    openingPrice: below(30) === 0 ? 1e12 : below(200) * unit,
    capacity: below(8) === 0 ? Infinity : (whole * (10.01 + below(40))) / 100,
    isHub: below(5) > 0,
    offers: clients.flatMap(({ load }, client) =>
      below(5) === 0 ? [] : { client, price: below(50) * unit, load: below(10) === 0 ? load / 2 : load },
    ),
  }));
  return { facilities, clients, maxHubs: 2 + below(5), hasCapacities: true, givesBounds: true };
}

function optimumOf({ facilities, clients, maxHubs }: ConcentratorProblem): number {
  const [used, users] = [facilities.map(() => 0), facilities.map(() => 0)];
  let best = Infinity;
  const assign = (client: number, price: number, hubs: number) => {
    if (price >= best || hubs > maxHubs) return;
    if (client === clients.length) return void (best = price);
    facilities.forEach(({ openingPrice, capacity, isHub, offers }, place) => {
      const [offer, before] = [offers.find((each) => each.client === client), used[place]];
      if (!offer || before + offer.load > capacity) return;
      const opens = Number(users[place]++ === 0);
      used[place] += offer.load;
      assign(client + 1, price + offer.price + opens * openingPrice, hubs + opens * Number(isHub));
      [used[place], users[place]] = [before, users[place] - 1];
    });
  };
  assign(0, 0, 0);
  return best;
}

test('the search ends with the optimum that brute force finds, and its bound never passes that', () => {
  const seen = { solved: 0, impossible: 0, branched: 0 };
  for (let seed = 1; seed <= 2 * SEEDS; seed++) {
    const problem = smallProblem(seed);
    const optimum = optimumOf(problem);
    const search = new ConcentratorSearch(problem, seed, 0);
    let turns = 0;
    for (; search.isDue(Infinity); turns++) {
      search.advance();
      expect(search.bound, `seed ${seed}`).toBeLessThanOrEqual(optimum * (1 + 1e-9));
    }
    seen[optimum < Infinity ? 'solved' : 'impossible']++;
    seen.branched += Number(turns > 50);
    if (optimum === Infinity) expect(search.price, `seed ${seed}`).toBe(Infinity);
    else
      expect([search.price / optimum, search.bound / optimum], `seed ${seed}`).toEqual([
        expect.closeTo(1, 8),
        expect.closeTo(1, 8),
      ]);
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(4);
});

/** Four sites whose demands all end at one of them, with or without rules on traffic. */
function tinyRootedNetwork(seed: number): Network {
  const { below, sometimes } = dice(seed);
  const [root, hasTraffic] = [IDS[below(4)], below(3) > 0];
  const ifTraffic = (oneIn: number, values: object) => (hasTraffic ? sometimes(oneIn, values) : {});
  const pairs = IDS.flatMap((source, i) => IDS.slice(i + 1).map((target) => ({ source, target })));
  return createNetwork({
    sites: IDS.map((id) => ({
      id,
      name: `S${id}`,
      location: { x: below(30), y: below(30) },
      ...sometimes(8, { noTransit: true }),
      ...ifTraffic(3, { maxTransit: 4 + below(10) }),
    })),
    links: pairs
      .filter(() => below(6) > 0)
      .map((pair) => ({
        ...pair,
        cost: 1 + below(pair.source === root || pair.target === root ? 60 : 15),
        ...sometimes(10, { existing: true }),
        ...sometimes(10, { mustBuild: true }),
        ...ifTraffic(2, { maxLoad: 5 + below(15) }),
      })),
    demands: pairs
      .filter(({ source, target }) => (source === root || target === root) && below(6) > 0)
      .map((pair) => ({ ...pair, volume: 1 + below(12), ...ifTraffic(10, { maxHops: 1 }) })),
    settings: {
      linkRule: 'listed',
      metric: 'euclidean',
      maxHops: 2,
      diversity: 'link',
      ...ifTraffic(4, { trafficCost: 0.1 }),
      ...sometimes(3, { hubCost: below(10) }),
      ...sometimes(4, { maxHubs: 1 }),
      ...sometimes(6, { maxDetour: 1.6 }),
    },
  });
}

test('where all demands end at one site, Auto reaches what brute force finds, and proves no more than that', async () => {
  const proofs = { withTraffic: 0, without: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    const network = tinyRootedNetwork(seed);
    const optimum = basicObstacle(network) ? Infinity : cheapestByBruteForce(network, 2500);
    if (optimum === Infinity) continue;
    const { design, lowerBound, optimal } = await solve(network, createRequest('auto', { stop: { iterations: 60 } }));
    expect([design?.cost, design && evaluateDesign(network, design).isValid], `seed ${seed}`).toEqual([
      expect.closeTo(optimum, 6),
      true,
    ]);
    expect(lowerBound ?? 0, `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-6);
    proofs[choosesRoutes(network) ? 'withTraffic' : 'without'] += Number(optimal);
  }
  expect(Math.min(...Object.values(proofs))).toBeGreaterThan(10);
});

test('two hubs that carry each other’s demand pay once for the link between them', async () => {
  const network = createNetwork({
    sites: ['Root', 'A', 'B'].map((name, id) => ({ id, name })),
    links: [
      { source: 0, target: 1, cost: 10, maxLoad: 5 },
      { source: 0, target: 2, cost: 10, maxLoad: 9 },
      { source: 1, target: 2, cost: 3 },
    ],
    demands: [
      { source: 0, target: 1, volume: 9 },
      { source: 0, target: 2, volume: 5 },
    ],
  });
  const { design, lowerBound } = await solve(network, createRequest('auto', { stop: { iterations: 50 } }));
  expect(design?.cost).toBe(23);
  expect(lowerBound ?? 0).toBeLessThanOrEqual(23);
});

test('a link to the root is not bought twice, with its hub and without', async () => {
  const network = createNetwork({
    sites: ['Root', 'A', 'B'].map((name, id) => ({ id, name })),
    links: [
      { source: 0, target: 1, cost: 2, maxLoad: 14 },
      { source: 0, target: 2, cost: 38 },
      { source: 1, target: 2, cost: 1 },
    ],
    demands: [
      { source: 0, target: 1, volume: 6, maxHops: 1 },
      { source: 0, target: 2, volume: 10 },
    ],
    settings: { hubCost: 3 },
  });
  expect(await solve(network, createRequest('auto'))).toMatchObject({ design: { cost: 40 }, optimal: true });
});

test('Auto fills concentrators of 30 to the last unit, and proves that optimal', async () => {
  // The volumes make four threes of 30 each.
  const volumes = [7, 11, 12, 5, 6, 19, 8, 9, 13, 3, 10, 17];
  const [hubs, branches] = [[1, 2, 3, 4], volumes.map((_, place) => 5 + place)];
  const network = createNetwork({
    sites: [0, ...hubs, ...branches].map((id) => ({ id, name: `S${id}` })),
    links: hubs.flatMap((hub) => [
      { source: 0, target: hub, cost: 100, maxLoad: 30 },
      ...branches.map((branch) => ({ source: hub, target: branch, cost: 5 })),
    ]),
    demands: branches.map((branch, place) => ({ source: 0, target: branch, volume: volumes[place] })),
  });
  expect(await solve(network, createRequest('auto'))).toMatchObject({
    design: { cost: 4 * 100 + 12 * 5 },
    optimal: true,
  });
});
