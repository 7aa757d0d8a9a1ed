import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diagnose } from '../../src/core/network/diagnosis';
import { crossWith } from '../../src/core/solvers/auto/crossover';
import { anneal, focusOn, searchByWeights } from '../../src/core/solvers/auto/local-search';
import { compare } from '../../src/core/solvers/local-search/snapshot';
import { WorkingDesign } from '../../src/core/solvers/local-search/working-design';
import { buildProblem, isAllowedRoute, mayBeMain, type Problem } from '../../src/core/solvers/problem';
import { smallNetworks } from '../support/arbitraries';
import { listedNetwork } from './networks';
import { networksWithRequirements } from './with-requirements';

const size = { maxSites: 9, maxDemands: 20 };
const problems = fc
  .oneof({ weight: 1, arbitrary: smallNetworks(size) }, { weight: 3, arbitrary: networksWithRequirements(size) })
  .filter((network) => diagnose(network).length === 0)
  .map(buildProblem);

/** How many routes the demands lack with these links and hubs, by the definition. A missing main route counts too. */
function shortfallOf(design: WorkingDesign, keys: number[]): number {
  const { problem } = design;
  const built = new Set([...keys, ...design.freeLinks, ...problem.fixedLinks]);
  const has = (a: number, b: number) => built.has(design.keyOf(a, b));
  return problem.origin.reduce((sum, from, demand) => {
    const to = problem.destination[demand];
    const routes = [...problem.transit.keys()].filter(
      (via) =>
        isAllowedRoute(problem, demand, via) &&
        has(from, via) &&
        (via === to || (has(to, via) && (!problem.countsHubs || has(via, via)))),
    );
    const lacksMain = Number(!routes.some((via) => mayBeMain(problem, demand, via)));
    const needed = problem.routesNeeded[demand];
    if (needed === 1) return sum + lacksMain;
    const limitsMain = problem.longestMainRoute[demand] < problem.longestRoute[demand];
    return sum + Math.max(0, needed - routes.length) + (limitsMain ? lacksMain : 0);
  }, 0);
}

/** Checks all that the design keeps track of against the definitions, and returns what is wrong with it. */
function audit(design: WorkingDesign) {
  const { price, hubPrice, ports, maxHubs, fixedLinks } = design.problem;
  const keys = [...design.keys()];
  const shortfall = shortfallOf(design, keys);
  const without = (key: number) => keys.filter((other) => other !== key);
  const spare = keys.filter((key) => shortfallOf(design, without(key)) === shortfall);
  const hubs = keys.map((key) => design.endsOf(key)).flatMap(([a, b]) => (a === b ? [a] : []));
  const links = [...keys, ...fixedLinks].map((key) => design.endsOf(key)).filter(([a, b]) => a !== b);
  const hasExcess =
    hubs.length > maxHubs || ports.some((most, site) => links.filter((ends) => ends.includes(site)).length > most);

  const prices = [...keys.map((key) => price[key]), ...hubs.map((hub) => hubPrice[hub])];
  expect(design.price).toBe(prices.reduce((sum, each) => sum + each, 0));
  expect(design.shortfall).toBe(shortfall);
  expect(keys.filter((key) => design.kernel.isSpare(key))).toEqual(spare);
  return { spare, hasExcess };
}

function emptyDesign(problem: Problem): WorkingDesign {
  const design = new WorkingDesign(problem);
  design.repairsAtRandom = true;
  return design;
}

function repairedAround(design: WorkingDesign, hub: number) {
  const { siteCount, transit } = design.problem;
  design.clear();
  for (const site of transit.keys()) design.offer(hub % siteCount, site);
  Array.from(design.repair());
  focusOn(design, transit.keys());
  return design.snapshot();
}

const SOUND = { spare: [], hasExcess: false };

test('after any flips, a design knows its links, its hubs, its price, its shortfall and what is spare', () => {
  const holds = fc.property(problems, fc.array(fc.nat(), { maxLength: 60, size: 'max' }), (problem, draws) => {
    const design = emptyDesign(problem);
    const choices = [...problem.price.keys()].filter((key) => {
      const [a, b] = design.endsOf(key);
      return a <= b && design.kernel.canBuild(a, b);
    });
    fc.pre(choices.length > 0);
    const flipped = draws.map((draw) => choices[draw % choices.length]);
    design.flip(flipped);
    expect([...design.keys()]).toEqual(choices.filter((key) => flipped.filter((other) => other === key).length % 2));
    audit(design);
    Array.from(design.repair());
    expect(audit(design)).toEqual(SOUND);
  });
  fc.assert(holds, { seed: 1, numRuns: 300 });
});

test('annealing loses no route, exceeds no limit and leaves nothing spare, however hot it is', () => {
  const holds = fc.property(problems, fc.nat(), fc.integer({ min: 1, max: 200 }), (problem, hub, moves) => {
    const design = emptyDesign(problem);
    fc.pre(repairedAround(design, hub).shortfall === 0);
    design.kernel.anneal(moves, problem.highestPrice);
    expect([design.shortfall, audit(design)]).toEqual([0, SOUND]);
    Array.from(anneal(design, 10, 0.5));
    expect([design.shortfall, audit(design)]).toEqual([0, SOUND]);
  });
  fc.assert(holds, { seed: 1, numRuns: 200 });
});

test('the weighted search ends within the limits, and no worse than it began', () => {
  const holds = fc.property(problems, fc.nat(), fc.integer({ min: 1, max: 30 }), (problem, hub, movesPerSite) => {
    const design = emptyDesign(problem);
    const before = repairedAround(design, hub);
    Array.from(searchByWeights(design, movesPerSite));
    expect(audit(design)).toEqual(SOUND);
    expect(compare(design, before)).toBeLessThanOrEqual(0);
  });
  fc.assert(holds, { seed: 1, numRuns: 200 });
});

test('the weighted search ends where only a fraction of a unit of work is left', () => {
  const design = emptyDesign(buildProblem(listedNetwork('A-B 5, A-C 1, C-B 1', 'A-B')));
  repairedAround(design, 0);
  expect(searchByWeights(design, 1e-6).next().done).toBe(true);
});

test('crossing two designs gives one within the limits that is no worse than either', () => {
  const holds = fc.property(problems, fc.nat(), fc.nat(), (problem, ...hubs) => {
    const design = emptyDesign(problem);
    const parents = hubs.map((hub) => repairedAround(design, hub));
    crossWith(design, parents[0]);
    expect(audit(design)).toEqual(SOUND);
    for (const parent of parents) expect(compare(design, parent)).toBeLessThanOrEqual(0);
  });
  fc.assert(holds, { seed: 1, numRuns: 200 });
});

test('crossing takes each independent part from the design that has it cheaper', () => {
  const design = emptyDesign(buildProblem(listedNetwork('A-B 5, A-C 1, C-B 1, D-E 3, D-F 4, F-E 4', 'A-B, D-E')));
  const [B, C, E, F] = [1, 2, 4, 5];
  const [direct, indirect] = [
    [B, E],
    [C, F],
  ].map((vias) => {
    design.clear();
    vias.forEach((via, demand) => design.offerRoute(demand, via));
    return design.snapshot();
  });
  expect([direct.price, indirect.price]).toEqual([8, 10]);
  crossWith(design, direct);
  expect(design.price).toBe(5);
});
