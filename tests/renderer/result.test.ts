import { expect, test } from 'vitest';
import { designFailures } from '../../src/core/design/failures';
import { completeDesign } from '../../src/core/design/complete';
import { describeLoss } from '../../src/core/design/phrases';
import { changeSettings } from '../../src/core/network/edits/settings';
import { randomNetwork } from '../../src/core/network/random-network';
import {
  applyFix,
  fixForDetour,
  fixForFailure,
  fixForHubs,
  fixForPorts,
} from '../../src/renderer/network/result/fixes';
import { blame } from '../../src/renderer/state/blame';

const network = randomNetwork({ sites: 5, demands: 10, seed: 1, clustered: false });

test("a hub's loss is a share of the demands between other sites", () => {
  const links = [...[1, 2, 3, 4].map((target) => ({ source: 0, target })), { source: 1, target: 2 }];
  const { design } = completeDesign(network, { links });
  const [worst] = designFailures(network, design).all;
  expect(describeLoss({ network, design }, worst)).toBe('5 of the 6 demands between other sites (83%)');
});

test('a fix is offered only where it would tighten what is asked', () => {
  const fifty = randomNetwork({ sites: 50, demands: 100, seed: 1, clustered: false });
  const detour = (factor: number) => ({ route: { source: 0, target: 1, via: 2 }, length: factor, shortest: 1, factor });
  expect([14, 1.99, 1.4].map((factor) => fixForDetour(fifty, detour(factor))?.changes.maxDetour)).toEqual([
    2,
    1.5,
    undefined,
  ]);
  expect(fixForDetour(changeSettings(fifty, { maxDetour: 1.5 }), detour(14))).toBeUndefined();
  expect([49, 26, 25].map((links) => fixForPorts(fifty, { site: 0, links })?.changes.maxPorts)).toEqual([
    25,
    13,
    undefined,
  ]);
  expect([46, 13].map((hubs) => fixForHubs(fifty, hubs)?.changes.maxHubs)).toEqual([7, undefined]);
  expect(fixForHubs(changeSettings(fifty, { hubCost: 5 }), 46)).toBeUndefined();
});

test('of many broken demands only the site that they share is marked, and of one both ends', () => {
  const broken = (...ends: number[][]) => ends.map((sites) => ({ rule: 'min-routes' as const, sites, message: '' }));
  expect([...blame(broken([1, 7], [7, 2], [3, 7], [4, 5]))]).toEqual([7, 4, 5]);
  expect(blame(broken(...Array.from({ length: 7 }, (_, pair) => [2 * pair, 2 * pair + 1]))).size).toBe(0);
});

test('no limit on ports is proposed for a site at which most demands end', () => {
  const twenty = randomNetwork({ sites: 20, demands: 40, seed: 1, clustered: false });
  const toCentre = { ...twenty, demands: twenty.sites.slice(1).map(({ id }) => ({ source: 0, target: id })) };
  expect([twenty, toCentre].map((each) => fixForPorts(each, { site: 0, links: 19 })?.label)).toEqual([
    'Limit to 10 ports',
    undefined,
  ]);
});

test('on a routed network, surviving any one failure includes cuts', () => {
  const links = [1, 2, 3, 4].map((target) => ({ source: 0, target }));
  const [worst] = designFailures(network, completeDesign(network, { links }).design).all;
  expect(fixForFailure(network, worst)?.changes).toEqual({ minRoutes: 2 });
  expect(fixForFailure(changeSettings(network, { linkRule: 'routed' }), worst)).toMatchObject({
    label: 'Survive any one failure',
    changes: { minRoutes: 2, diversity: 'span' },
  });
});

test('protecting every demand includes those that ask for one route of their own', () => {
  const links = [1, 2, 3, 4].map((target) => ({ source: 0, target }));
  const [worst] = designFailures(network, completeDesign(network, { links }).design).all;
  const demands = network.demands.map((demand, place) => ({ ...demand, minRoutes: place === 0 ? 3 : 1 }));
  const own = changeSettings({ ...network, demands }, { minRoutes: 2 });
  const fix = fixForFailure(own, worst);
  expect(fix && applyFix(own, fix).demands.flatMap(({ minRoutes }) => minRoutes ?? [])).toEqual([3]);
});
