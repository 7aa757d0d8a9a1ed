import { expect, onTestFinished, test, vi } from 'vitest';
import type { Placed } from '../../src/core/design/align-sites';
import { adoptAnalysis, analyse } from '../../src/core/design/analysis/analysis';
import { Router } from '../../src/core/design/router';
import { completeDesign } from '../../src/core/design/complete';
import { evaluateDesign } from '../../src/core/design/evaluation';
import { designFailures } from '../../src/core/design/failures';
import { peakLoads, peakTransits } from '../../src/core/design/peak-loads';
import { serviceOf } from '../../src/core/design/service';
import { weaknessesOf } from '../../src/core/design/weaknesses';
import { CheapestPaths } from '../../src/core/network/cheapest-paths';
import { createNetwork } from '../../src/core/network/network';
import { ownCostOf, pathOf } from '../../src/core/network/paths';
import { risksOf } from '../../src/core/network/risks';
import { drawing } from '../support/drawing';

/** A ring with chords and one spur, and a design of two or three hubs that may fall short. Ids are not indexes. */
function drawn(seed: number): Placed {
  const { below } = drawing(seed);
  const ids = Array.from({ length: 9 }, (_, place) => 40 - 3 * place);
  const pairs = ids.flatMap((source, place) => ids.slice(place + 1).map((target) => ({ source, target })));
  const links = pairs
    .filter(({ source, target }) => source - target === 3 || (source < 40 && below(3) === 0))
    .map((pair) => ({ ...pair, cost: 10 + below(90) / 10, ...(below(4) === 0 && { riskGroups: ['Bridge'] }) }));
  const network = createNetwork({
    sites: ids.map((id) => ({ id, name: `S${id}` })),
    links,
    demands: pairs.filter(() => below(3) > 0).map((pair) => ({ ...pair, volume: 1 + below(9) })),
    settings: {
      linkRule: seed % 4 ? 'routed' : 'listed',
      unit: 'km',
      minRoutes: 2,
      maxHops: 2 + (seed % 2),
      diversity: (['link', 'span', 'site'] as const)[seed % 3],
    },
  });
  const sized = seed % 5 < 2 ? { ...network, tariff: [{ capacity: 20, cost: 5, rate: 1 }] } : network;
  const hubs = ids.slice(2, 4 + below(2));
  const built = pairs.filter(({ source, target }) => hubs.includes(source) || hubs.includes(target));
  return { network: sized, design: completeDesign(sized, { links: built }).design };
}

function answersOf({ network, design }: Placed) {
  const { linkLength, routeLength, ...evaluation } = evaluateDesign(network, design);
  const failures = designFailures(network, design);
  return {
    evaluation,
    links: design.links.map((link) => [linkLength(link), pathOf(network, link), ownCostOf(network, link)]),
    lengths: design.routes.map((route) => routeLength(route)),
    failures: [failures.all, failures.sites],
    peaks: [peakLoads(network, design), peakTransits(network, design)],
    weaknesses: weaknessesOf(network, design),
    service: serviceOf(network, design),
  };
}

test('an analysis from another thread gives the same answers, and no path or route is searched for again', () => {
  const searches = [vi.spyOn(CheapestPaths.prototype, 'searchFrom'), vi.spyOn(Router.prototype, 'allowedVias')];
  onTestFinished(() => searches.forEach((search) => search.mockRestore()));
  const met = new Set<string>();
  for (let seed = 1; seed <= 20; seed++) {
    const own = drawn(seed);
    const [expected, analysis] = [answersOf(own), structuredClone(analyse(own))];
    const { network, design } = structuredClone(own);
    searches.forEach((search) => search.mockClear());
    adoptAnalysis({ network, design }, analysis);
    const answers = answersOf({ network, design });
    expect(answers, `seed ${seed}`).toEqual(expected);
    for (const search of searches) expect(search).not.toHaveBeenCalled();

    // Callers compare failures and risks by identity.
    const slowest = answers.service?.afterFailure?.failure;
    const sizedFor = [...answers.peaks[0].values()].flatMap(({ failure }) => failure ?? []);
    for (const failure of [slowest ?? [], sizedFor].flat())
      expect(designFailures(network, design).of(failure)).toBe(failure);
    for (const risk of answers.evaluation.unavoidable.keys()) expect(risksOf(network).own(risk)).toBe(risk);
    const { unavoidable, unserved, violations } = answers.evaluation;
    const has = {
      slowest,
      sizedFor: sizedFor.length,
      unavoidable: unavoidable.size,
      unserved: unserved.length,
      violations: violations.length,
    };
    for (const [name, count] of Object.entries(has)) if (count) met.add(name);
  }
  expect([...met].sort()).toEqual(['sizedFor', 'slowest', 'unavoidable', 'unserved', 'violations']);
});
