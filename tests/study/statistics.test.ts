import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deviation, mean, isSignificant, tTest } from '../../src/core/study/statistics';
import { summarise } from '../../src/core/study/study';
import { conclusionOf, verdictsOf } from '../../src/core/study/verdicts';
import { group, MINED_COSTS, PLAIN_COSTS, studyOf } from './studies';

describe('the t-test', () => {
  // Worked with SciPy 1.17: scipy.stats.ttest_ind(first, second).
  test.each([
    [PLAIN_COSTS, MINED_COSTS, 3.436754257502885, 18, 0.0029418903987091937],
    [[10.5, 11.25, 9.75], [10.1, 12.4, 11.9, 13.3, 12.2], -1.9274493659613063, 6, 0.1022050136479396],
    [[2, 3, 4], [1], 1.7320508075688774, 2, 0.22540333075851665],
    [[5, 5, 5], [6, 7, 9], -2.6457513110645907, 4, 0.05723523110663151],
  ])('agrees with SciPy on %j and %j', (first, second, t, degrees, p) => {
    expect(tTest(first, second)).toEqual({ t: expect.closeTo(t, 10), degrees, p: expect.closeTo(p, 10) });
  });

  test('is significant only below 0.01', () => {
    const shifted = (by: number) =>
      tTest(
        [1, 2, 3, 4, 5],
        [1, 2, 3, 4, 5].map((value) => value + by),
      );
    // SciPy gives p = 0.01086 and 0.00936.
    expect([3.3, 3.4].map((by) => isSignificant(shifted(by)))).toEqual([false, true]);
  });

  test('without variance, is sure of a difference and of none', () => {
    expect(tTest([0.1, 0.1, 0.1], [0.1, 0.1])).toEqual({ t: null, degrees: 3, p: 1 });
    expect(tTest([0.1, 0.1, 0.1], [0.3, 0.3])).toEqual({ t: null, degrees: 3, p: 0 });
  });

  test('gives nothing for two single runs, or an empty sample', () => {
    expect([tTest([1], [2]), tTest([], [1, 2, 3])]).toEqual([null, null]);
  });

  test('is symmetric, and always gives a probability', () => {
    const costs = fc.array(
      fc.integer({ min: 0, max: 6 }).map((tenths) => tenths / 10),
      { minLength: 2, maxLength: 6 },
    );
    const holds = fc.property(costs, costs, (first, second) => {
      const p = tTest(first, second)?.p;
      expect(p).toBeGreaterThanOrEqual(0);
      expect(p).toBeLessThanOrEqual(1);
      expect(tTest(second, first)?.p).toBe(p);
    });
    fc.assert(holds, { seed: 1, numRuns: 300 });
  });
});

describe('a summary', () => {
  test('has the best, mean, sample deviation, gap and mean time', () => {
    const timed = PLAIN_COSTS.map((cost, index) => ({ cost, seconds: index + 1 }));
    const study = studyOf(group('grasp-pr', timed), group('star', [500]));
    expect(summarise(study.series[0], study)).toEqual({
      runs: 10,
      best: 679,
      mean: 687.5,
      worst: 692,
      deviation: expect.closeTo(4.034572812303401, 12),
      gap: 0.375,
      meanSeconds: 5.5,
    });
    expect(summarise(study.series[1], study)).toMatchObject({ deviation: null, gap: 0 });
  });

  test('has no binary noise', () => {
    expect([mean([0.1, 0.2, 0.6]), deviation([0.1, 0.1, 0.1])]).toEqual([0.3, 0]);
  });

  test('has no gap above a free design, nor to another problem’s', () => {
    const study = studyOf(group('auto', [0]), group('star', [4]), group('star', [9], { problem: 'other' }));
    expect(study.series.map((series) => summarise(series, study)?.gap)).toEqual([0, null, 0]);
  });
});

describe('a verdict', () => {
  const said = (...groups) => verdictsOf(studyOf(...groups)).map(({ headline, detail }) => `${headline} ${detail}`);

  test('names the cheaper algorithm where the difference is significant', () => {
    expect(said(group('grasp-pr', PLAIN_COSTS), group('dm-grasp-pr', MINED_COSTS))).toEqual([
      'DM-GRASP-PR finds cheaper designs than GRASP-PR. Its mean is 0.80% lower (p = 0.003).',
    ]);
  });

  // Here t is the shift, and p is 0.01 at t = 3.355.
  test.each([
    [3.4, 'p = 0.009)'],
    [3.3575, 'p = 0.00997)'],
    [3.3, 'p = 0.011)'],
  ])('rounds p, but never across the threshold (a shift of %d)', (shift, words) => {
    const costs = [1, 2, 3, 4, 5];
    expect(
      said(
        group('auto', costs),
        group(
          'grasp-pr',
          costs.map((cost) => cost + shift),
        ),
      )[0],
    ).toContain(words);
  });

  test('tests no run that was cut short', () => {
    const cut = group(
      'grasp-pr',
      [90, 91].map((cost) => ({ cost, ending: 'stopped' as const })),
    );
    expect(verdictsOf(studyOf(group('auto', [1, 2]), cut))).toMatchObject([{ better: null, test: null }]);
  });

  test('finds no clear difference otherwise', () => {
    expect(said(group('auto', [5, 5, 5]), group('grasp-pr', [6, 7, 9]))).toEqual([
      'No clear difference between Auto and GRASP-PR. Auto’s mean is 31.8% lower (p = 0.057). More seeds may settle it.',
    ]);
    expect(said(group('auto', [5, 5]), group('star', [5]))).toEqual([
      'No clear difference between Auto and Star. Both average 5 (neither varies with the seed).',
    ]);
  });

  test('does not judge a search by one run, but does the star', () => {
    expect(said(group('auto', [1]), group('grasp-pr', [6, 6, 6]))[0]).toMatch(/^Too few runs/);
    expect(said(group('star', [471]), group('grasp-pr', PLAIN_COSTS))[0]).toMatch(/^Star finds cheaper .*p < 0.001/);
  });

  test('tests a search against the star as one sample against a value', () => {
    // t = 2.333 / √(2.333 / 3) = √7. With 2 degrees of freedom, p = 1 − t / √(2 + t²) = 1 − √7 / 3.
    const [star, search] = [group('star', [5]), group('grasp-pr', [6, 7, 9])];
    const [t, p] = [Math.sqrt(7), expect.closeTo(1 - Math.sqrt(7) / 3, 10)];
    expect(verdictsOf(studyOf(search, star))[0].test).toEqual({ t: expect.closeTo(t, 10), degrees: 2, p });
    expect(verdictsOf(studyOf(star, search))[0].test).toEqual({ t: expect.closeTo(-t, 10), degrees: 2, p });
    expect(said(star, group('grasp-pr', [6]))[0]).toMatch(/^Too few runs/);
  });

  test('remarks on time only where it differs clearly', () => {
    const taking = (algorithm, times: number[]) =>
      group(
        algorithm,
        times.map((seconds) => ({ cost: 5, seconds })),
      );
    expect(said(taking('grasp-pr', [9.9, 10, 10.1]), taking('auto', [7.9, 8, 8.1]))[0]).toMatch(
      /Auto takes 20% less time.$/,
    );
    expect(said(taking('grasp-pr', [5, 10, 15]), taking('auto', [3, 8, 13]))[0]).not.toMatch(/time/);
  });

  test('is not given across problems, nor for an algorithm without runs', () => {
    expect(said(group('auto', [1, 2], { problem: 'a' }), group('auto', [8, 9], { problem: 'b' }))).toEqual([]);
    expect(said(group('auto', [1, 2]), group('grasp-pr', []))).toEqual([]);
  });
});

test.each([
  [[100, 101, 102], 'Auto finds the cheapest designs here.'],
  [[679, 682, 685.5], 'DM-GRASP-PR has the lowest mean, but Auto is not clearly worse.'],
  [[100], null],
])('beside the thesis’s algorithms, costs of %j lead to the conclusion: %s', (costs, conclusion) => {
  const study = studyOf(group('grasp-pr', PLAIN_COSTS), group('dm-grasp-pr', MINED_COSTS), group('auto', costs));
  expect(conclusionOf(study)).toBe(conclusion);
});

test('the conclusion leaves out whatever any other algorithm clearly beats', () => {
  const wide = group('mdm-grasp-pr', [3791, 3951, 4089]);
  expect(conclusionOf(studyOf(wide, group('star', [2525]), group('auto', [2525, 2525, 2525])))).toBe(
    'Star and Auto tie: each of their runs costs 2,525.',
  );
  expect(conclusionOf(studyOf(wide, group('star', [3900]), group('auto', [3800, 4000])))).toBe(
    'No algorithm is clearly the best here.',
  );
});

test('where all the runs cost the same, no algorithm leads', () => {
  const equals = (['grasp-pr', 'dm-grasp-pr', 'mdm-grasp-pr'] as const).map((id) => group(id, [7, 7, 7]));
  expect(conclusionOf(studyOf(...equals, group('star', [9])))).toBe(
    'GRASP-PR, DM-GRASP-PR and MDM-GRASP-PR tie: each of their runs costs 7.',
  );
  expect(conclusionOf(studyOf(equals[0], group('auto', [6, 7, 8]), group('star', [99])))).toBe(
    'GRASP-PR and Auto share the lowest mean.',
  );
});
