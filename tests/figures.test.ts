import { expect, test } from 'vitest';
import { describeModules, formatAvailability, formatDelay, formatDowntime } from '../src/core/design/phrases';
import { describeDifference, formatBound, formatChange, formatFactor, formatShare } from '../src/core/figures';

test('a detour is rounded up, so that a limit of that figure allows it', () => {
  expect([1, 1.1134, 1.5, 1.5001, 0.3 / 0.2].map(formatFactor)).toEqual(['1×', '1.12×', '1.5×', '1.51×', '1.5×']);
});

test('a bound is rounded down', () => {
  const bounds = [4763.8, 999.99, 12.349, 0.3, 0];
  expect(bounds.map((bound) => formatBound(bound, 'km'))).toEqual([
    '4,763 km',
    '999.9 km',
    '12.34 km',
    '0.3 km',
    '0 km',
  ]);
});

test('a share that is neither none nor all says so', () => {
  expect([0, 1, 999, 1000].map((part) => formatShare(part, 1000))).toEqual(['0%', 'under 1%', 'over 99%', '100%']);
  expect([formatShare(0.554), formatShare(0, 0)]).toEqual(['55%', '0%']);
});

test('a difference has the same percentage in a sentence and in a table', () => {
  expect([describeDifference(150, 100, '€'), formatChange(150, 100)]).toEqual(['€50 (50%) more', '+50%']);
  expect([describeDifference(100.1, 100.3, 'km'), formatChange(100.1, 100.3)]).toEqual(['0.2 km (0.2%) less', '−0.2%']);
  expect([describeDifference(5, 0, ''), formatChange(5, 0), formatChange(5, 5)]).toEqual(['5 more', '', 'the same']);
});

test('sizes, delays and availabilities read as a planner writes them', () => {
  const modules = [
    { name: '100G', count: 2 },
    { name: '10G', count: 1 },
  ];
  expect(describeModules(modules)).toBe('2 × 100G + 10G');
  expect([4.2549, 27_000_000].map(formatDelay)).toEqual(['4.25 ms', '7 h 30 min']);
  const availabilities = [0.9999429, 0.99455, 0.85, 1 - 1e-13, 1];
  expect(availabilities.map(formatAvailability)).toEqual(['99.9942%', '99.45%', '85.0%', '99.9999999%', '100%']);
  expect([0.9999429, 0.99455].map(formatDowntime)).toEqual(['30 minutes a year', '2,865 minutes a year']);
});
