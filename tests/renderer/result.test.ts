import { expect, test } from 'vitest';
import { designFailures } from '../../src/core/design/failures';
import { completeDesign } from '../../src/core/design/complete';
import { changeSettings } from '../../src/core/network/edits/settings';
import { randomNetwork } from '../../src/core/network/random-network';
import { fixForDetour, fixForHubs, fixForPorts } from '../../src/renderer/network/result/fixes';
import { describeDifference, describeLoss, formatBound, formatShare } from '../../src/renderer/network/result/phrases';
import { blame } from '../../src/renderer/state/blame';

const network = randomNetwork({ sites: 5, demands: 10, seed: 1, clustered: false });

test("a hub's loss is a share of the demands between other sites", () => {
  const links = [...[1, 2, 3, 4].map((target) => ({ source: 0, target })), { source: 1, target: 2 }];
  const { design } = completeDesign(network, { links });
  const [worst] = designFailures(network, design).all;
  expect(describeLoss({ network, design }, worst)).toBe('5 of the 6 demands between other sites (83%)');
});

test('a share reads as none or all only when it is', () => {
  expect([0, 1, 999, 1000].map((part) => formatShare(part, 1000))).toEqual(['0%', 'under 1%', 'over 99%', '100%']);
});

test('a bound is never rounded up', () => {
  expect([11_634.9, 999.99, 12.349, 0.3].map((bound) => formatBound(bound, ''))).toEqual([
    '11,634',
    '999.9',
    '12.34',
    '0.3',
  ]);
});

test('a difference in cost is measured from the other design', () => {
  expect(describeDifference(150, 100, '€')).toBe('€50 (50%) more');
  expect(describeDifference(100.1, 100.3, 'km')).toBe('0.2 km (0.2%) less');
  expect(describeDifference(5, 0, '')).toBe('5 more');
});

test('a fix is offered only where it would tighten what is asked', () => {
  const fifty = randomNetwork({ sites: 50, demands: 100, seed: 1, clustered: false });
  const detour = (factor: number) => ({ route: { source: 0, target: 1, via: 2 }, length: factor, shortest: 1, factor });
  expect([14, 1.99, 1.12].map((factor) => fixForDetour(fifty, detour(factor))?.value)).toEqual([2, 1.5, undefined]);
  expect(fixForDetour(changeSettings(fifty, { maxDetour: 1.5 }), detour(14))).toBeUndefined();
  expect([49, 12, 11].map((links) => fixForPorts(fifty, { site: 0, links })?.value)).toEqual([25, 11, undefined]);
  expect([46, 13].map((hubs) => fixForHubs(fifty, hubs)?.value)).toEqual([7, undefined]);
  expect(fixForHubs(changeSettings(fifty, { hubCost: 5 }), 46)).toBeUndefined();
});

test('of many broken demands only the site that they share is marked, and of one both ends', () => {
  const broken = (...ends: number[][]) => ends.map((sites) => ({ rule: 'min-routes' as const, sites, message: '' }));
  expect([...blame(broken([1, 7], [7, 2], [3, 7], [4, 5]))]).toEqual([7, 4, 5]);
  expect(blame(broken(...Array.from({ length: 7 }, (_, pair) => [2 * pair, 2 * pair + 1]))).size).toBe(0);
});
