import { expect, onTestFinished, test, vi } from 'vitest';
import { completeDesign } from '../../src/core/design/complete';
import { detourOf, weaknessesOf } from '../../src/core/design/weaknesses';
import { randomNetwork } from '../../src/core/network/random-network';
import { RouteRules } from '../../src/core/network/routes';

/** A chain with some chords. With odd seeds, the spans have listed lengths that owe nothing to the map. */
function routedStar(seed: number) {
  const plain = randomNetwork({ sites: 14, demands: 91, seed, clustered: seed % 3 === 0 });
  const links = plain.demands
    .filter(({ source, target }) => Math.abs(source - target) === 1 || (source * target + seed) % 7 === 0)
    .map(({ source, target }) => ({ source, target, cost: seed % 2 ? 1 + ((37 * source + 91 * target) % 900) : null }));
  const network = { ...plain, links, settings: { ...plain.settings, linkRule: 'routed' as const, unit: 'km' } };
  const spokes = network.sites.slice(1).map(({ id }) => ({ source: network.sites[0].id, target: id }));
  return { network, design: completeDesign(network, { links: spokes }).design };
}

test('the longest detour is that of all routes, though most are never measured', () => {
  for (let seed = 1; seed <= 40; seed++) {
    const { network, design } = routedStar(seed);
    const longest = Math.max(...design.routes.map((route) => detourOf(network, design, route).factor));
    expect(weaknessesOf(network, design).longestDetour?.factor, `seed ${seed}`).toBe(longest);
  }
  const { network, design } = routedStar(2);
  const measured = vi.spyOn(RouteRules.prototype, 'shortestPossible');
  onTestFinished(() => measured.mockRestore());
  weaknessesOf(network, design);
  expect(measured.mock.calls.length).toBeLessThan(design.routes.length);
});
