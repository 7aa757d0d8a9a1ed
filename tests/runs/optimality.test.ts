import { expect, test } from 'vitest';
import { describeOptimality } from '../../src/core/runs/optimality';

test.each([
  [100, 100, true, 'proved optimal'],
  [100, 100, false, 'within 0.01% of the best possible'],
  [105, 100, false, 'within 5% of the best possible'],
  [136.2, 100, false, 'not proved to be the cheapest'],
  [103.21, 100, false, 'within 3.3% of the best possible'],
  [100.251, 100, false, 'within 0.26% of the best possible'],
  [100, 0, false, null],
  [100, null, false, null],
])('a cost of %d over a bound of %s (proved: %s) is %j', (cost, lowerBound, optimal, words) => {
  expect(describeOptimality({ cost, lowerBound, optimal })).toBe(words);
});
