import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convergence, arrivals, chanceOfFirst, targetRange } from '../../src/core/study/over-time';
import { describeTimeLeft, Forecast } from '../../src/core/study/time-remaining';
import { createRequest } from '../../src/core/runs/request';
import { group, PLAIN_COSTS, MINED_COSTS, stepping, studyOf } from './studies';

/** Runs that reach cost 50 at these times, or never. */
const reaching = (algorithm, times: (number | null)[]) =>
  group(
    algorithm,
    times.map((time) =>
      stepping(
        time === null
          ? [[0.1, 51]]
          : [
              [0.1, 90],
              [time, 50],
              [time + 0.5, 40],
            ],
      ),
    ),
  );

describe('time to target', () => {
  const [ours, theirs] = studyOf(
    reaching('auto', [4, null, 2, null, null]),
    reaching('grasp-pr', [1, 4, 9, null]),
  ).series;

  test('puts the i-th time at (i − ½)/N, with the misses counted in N', () => {
    expect(arrivals(ours, 50).map(({ seconds, probability }) => [seconds, probability])).toEqual([
      [2, 0.1],
      [4, 0.3],
    ]);
  });

  test('counts a cost equal to the target, and none above it', () => {
    expect([51, 50, 49.9].map((target) => arrivals(ours, target)[0].seconds)).toEqual([0.1, 2, 2.5]);
  });

  test('counts only a cost that the run kept to its end', () => {
    const [series] = studyOf(
      group('grasp-pr', [
        stepping([
          [1, 48],
          [2, 55],
          [3, 50],
        ]),
      ]),
    ).series;
    expect([55, 50, 49].map((target) => arrivals(series, target)[0]?.seconds)).toEqual([1, 3, undefined]);
  });

  test('takes no cost from a trace that left the hubs out', () => {
    const [series] = studyOf(
      group('grasp-pr', [
        {
          ...stepping([
            [1, 60],
            [2, 40],
          ]),
          cost: 70,
        },
      ]),
    ).series;
    expect([69, 70].map((target) => arrivals(series, target)[0]?.seconds)).toEqual([undefined, 2]);
    expect(convergence(series, 'seconds').map(({ mean }) => mean)).toEqual([70, 70]);
  });

  test('counts ties and double misses as half', () => {
    // SciPy's Mann–Whitney U for these times, with infinity for a miss, is 13 of the 20 pairs.
    expect([chanceOfFirst(theirs, ours, 50), chanceOfFirst(ours, theirs, 50)]).toEqual([13 / 20, 7 / 20]);
    expect(chanceOfFirst(ours, theirs, 1)).toBe(0.5);
  });

  test('suggests the weakest mean, whatever the baseline costs', () => {
    const study = studyOf(group('grasp-pr', PLAIN_COSTS), group('dm-grasp-pr', MINED_COSTS), group('star', [9000]));
    expect(targetRange(study)).toMatchObject({ floor: 0, hardest: 676, suggested: 687, step: 1 });
  });

  test('suggests a target that decimal costs reach', () => {
    expect(targetRange(studyOf(group('auto', [0.29, 0.29]))).suggested).toBe(0.29);
    expect(targetRange(studyOf(group('auto', [123456789.123, 123456789.123]))).suggested).toBe(123456790);
  });

  test('cannot go below a target that stopped a run, but can below one that did not', () => {
    const request = createRequest('auto', { stop: { target: 60 } });
    const ending = (how, cost) => targetRange(studyOf(group('auto', [{ request, cost, ending: how }])));
    expect(ending('target', 55)).toMatchObject({ floor: 60, hardest: 60, suggested: 60 });
    expect(ending('time', 70)).toMatchObject({ floor: 0, suggested: 60 });
  });
});

describe('convergence', () => {
  test('begins once every run has a design, and holds the cost of one that has ended', () => {
    const [series] = studyOf(
      group('auto', [
        stepping(
          [
            [1, 100],
            [3, 60],
          ],
          4,
        ),
        stepping(
          [
            [2, 80],
            [5, 40],
          ],
          8,
        ),
      ]),
    ).series;
    expect(convergence(series, 'seconds')).toEqual([
      { at: 2, mean: 90, best: 80, worst: 100 },
      { at: 3, mean: 70, best: 60, worst: 80 },
      { at: 5, mean: 50, best: 40, worst: 60 },
      { at: 8, mean: 50, best: 40, worst: 60 },
    ]);
    expect(convergence(series, 'iteration').map(({ at, mean }) => [at, mean])).toEqual([
      [1, 90],
      [2, 50],
      [1000, 50],
    ]);
  });

  test('stays small, and true at each moment that it keeps', () => {
    const times = fc.uniqueArray(fc.integer({ min: 1, max: 99_999 }), { minLength: 1, maxLength: 900, size: 'max' });
    const holds = fc.property(fc.array(times, { minLength: 1, maxLength: 4 }), (runs) => {
      const steps = runs.map((run) => run.toSorted((a, b) => a - b).map((at, i): [number, number] => [at, 1000 - i]));
      const curve = convergence(
        studyOf(
          group(
            'auto',
            steps.map((run) => stepping(run, 100_000)),
          ),
        ).series[0],
        'seconds',
      );
      expect(curve.length).toBeLessThanOrEqual(602);
      expect(curve.at(-1)?.at).toBe(100_000);
      const worstAt = (at: number) => Math.max(...steps.map((run) => 1001 - run.filter(([time]) => time <= at).length));
      expect(curve.map(({ worst }) => worst)).toEqual(curve.map(({ at }) => worstAt(at)));
    });
    fc.assert(holds, { seed: 1, numRuns: 15 });
  });
});

describe('the time left', () => {
  const entries = (['grasp-pr', 'dm-grasp-pr', 'star'] as const).map((algorithm) => ({ algorithm, parameters: {} }));
  const plan = { entries, seeds: [1, 2, 3], stop: {}, jobs: 2 };

  test('is unknown until a run has shown its pace, unless runs have a time limit', () => {
    const begun = [
      { entry: 0, seconds: 0, fraction: 0.01 },
      { entry: 2, seconds: 0, fraction: 1 },
    ];
    expect(new Forecast(plan).secondsLeft(begun, 0)).toBeNull();
    expect(new Forecast({ ...plan, stop: { seconds: 10 } }).secondsLeft([], 0)).toBe(30);
  });

  test('takes each algorithm at its own pace, and then the pace seen on the clock', () => {
    const forecast = new Forecast(plan);
    const first = { entry: 0, seconds: 10, fraction: 1 };
    // Two more runs of 10 s, and two and a half of 4 s, over two jobs.
    expect(forecast.secondsLeft([first, { entry: 1, seconds: 2, fraction: 0.5 }], 100)).toBe(15);
    // 2 s of work took 4 s, and 28 s are left.
    expect(forecast.secondsLeft([first, { entry: 1, seconds: 4, fraction: 1 }], 104)).toBe(56);
  });

  test('is said roughly', () => {
    expect([0, 23, 100, 9000].map(describeTimeLeft)).toEqual(
      ['1 s', '25 s', '2 min', '2.5 h'].map((time) => `about ${time} left`),
    );
  });
});
