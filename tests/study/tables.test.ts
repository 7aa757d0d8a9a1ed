import { describe, expect, test } from 'vitest';
import { caveatsOf, describeConditions } from '../../src/core/study/conditions';
import { describeSeeds } from '../../src/core/study/labels';
import { checkEntries, plannedRuns, parseSeeds } from '../../src/core/study/plan';
import { costShownAs, raceTable, summaryTable, type ShownTable } from '../../src/core/study/tables';
import { thesisTables } from '../../src/core/study/thesis-tables';
import { createRequest } from '../../src/core/runs/request';
import { group, MACHINE, MINED_COSTS, PLAIN_COSTS, studyOf } from './studies';

const text = ({ rows }: ShownTable) =>
  rows.map(({ label, cells }) =>
    [label, ...cells.map((cell) => (cell.strong ? `*${cell.text}` : cell.text))].join(' | '),
  );

test('the summary marks the best, and has a row for an algorithm that has not run yet', () => {
  const study = studyOf(group('grasp-pr', PLAIN_COSTS), group('dm-grasp-pr', MINED_COSTS), group('star', []));
  expect(text(summaryTable(study))).toEqual([
    'GRASP-PR | 10 | 679 | 687.5 | 4.0 | 1.70% | 1.00 s',
    'DM-GRASP-PR | 10 | *676 | *682.0 | 3.1 | 0.89% | 1.00 s',
    'Star | 0 | – | – | – | – | –',
  ]);
});

test.each([
  ['km', '*200.1'],
  ['€', '*200.13'],
])('a cost in %s is summarised as %s', (unit, best) => {
  const study = { ...studyOf(group('grasp-pr', [200.125, 300.5])), unit };
  expect(text(summaryTable(study))[0].split(' | ')[2]).toBe(best);
});

test('a target that is typed as a cost is shown means that cost', () => {
  const costs = [11634.412, 11634.7, 11700];
  expect([11634, 11635, 11633, 11650].map((typed) => costShownAs(typed, costs))).toEqual([
    11634.412, 11635, 11633, 11650,
  ]);
  expect(costShownAs(200.1, [200.125, 300.5])).toBe(200.125);
  expect(raceTable(studyOf(group('auto', costs)), 11634).note).toContain('its cost before rounding is 11634.412.');
});

describe('the thesis’s tables', () => {
  const network = (name, sites, plain: number[], mined: number[], seconds) => ({
    ...studyOf(
      group('grasp-pr', plain),
      group(
        'dm-grasp-pr',
        mined.map((cost) => ({ cost, seconds })),
      ),
    ),
    name,
    sites,
  });
  const [cost, time, wins] = thesisTables([
    network('clear', 100, PLAIN_COSTS, MINED_COSTS, 0.8),
    network('close', 100, [6, 7, 9], [5, 5, 5], 0.5),
    network('lost', 200, [5, 5, 5], [6, 7, 9], 1.1),
    network('tied', 200, [1, 3], [2, 2], 1),
    network('unfinished', 200, [1], [], 1),
  ]);

  test('give the best and the mean', () => {
    expect(text(cost).slice(-2)).toEqual(['tied | *1 | *2.0 | 2 | *2.0', 'unfinished | *1 | *1.0 | – | –']);
  });

  test('give the change in time, and its mean', () => {
    expect(text(time).slice(2)).toEqual([
      'lost | 1.000 | 1.100 | +10.0%',
      'tied | 1.000 | 1.000 | 0.0%',
      'unfinished | 1.000 | – | –',
      'Mean | 1.000 | 0.850 | -15.0%',
    ]);
  });

  test('count wins by size, with the significant ones in brackets, and a tie for neither', () => {
    expect(wins.columns).toEqual(['Pair', '100 sites', '200 sites', 'All']);
    expect(text(wins)).toEqual(['GRASP-PR : DM-GRASP-PR | 0 (0) : 2 (1) | 1 (0) : 0 (0) | 1 (0) : 2 (1)']);
  });
});

describe('a plan', () => {
  const entry = (algorithm, parameters = {}) => ({ algorithm, parameters });

  test('interleaves the algorithms, and runs the star once', () => {
    const runs = plannedRuns({
      entries: ['grasp-pr', 'star', 'auto'].map((id) => entry(id)),
      seeds: [4, 9],
      stop: {},
      jobs: 1,
    });
    expect(runs.map(({ request }) => `${request.algorithm} ${request.seed}`).join()).toBe(
      'grasp-pr 4,star 4,auto 4,grasp-pr 9,auto 9',
    );
  });

  test('takes an algorithm twice only with other parameters, which its label then names', () => {
    expect(() => checkEntries([entry('grasp-pr'), entry('grasp-pr', { poolSize: 10 })])).toThrow(
      'GRASP-PR is there twice',
    );
    const { series } = studyOf(group('grasp-pr', []), group('grasp-pr', [], { parameters: { poolSize: 5 } }));
    expect(() => checkEntries(series)).not.toThrow();
    expect(series.map(({ label, variant }) => [label, variant])).toEqual([
      ['GRASP-PR', 0],
      ['GRASP-PR (pool size 5)', 1],
    ]);
  });

  test('reads seeds as people write them', () => {
    expect(describeSeeds(parseSeeds('7, 1 – 3; 2 9..10'))).toBe('seeds 1–3, 7, 9–10');
    expect(parseSeeds('1-1000')).toHaveLength(1000);
    expect([parseSeeds(' 3 '), parseSeeds('3-3')]).toEqual([[1, 2, 3], [3]]);
  });

  test.each(['', '0', '5-2', '1.5', 'x', '-3', '1-1001', '1-2000000000', '2147483647'])(
    'refuses the seeds “%s”',
    (seeds) => {
      expect(() => parseSeeds(seeds)).toThrow(/seed/);
    },
  );
});

describe('the conditions', () => {
  test('name the seeds, the stop, the load and the machine', () => {
    const study = studyOf(group('grasp-pr', [1, { cost: 2, concurrency: 4 }]), group('star', [3]));
    expect(describeConditions(study)).toBe(
      'The runs had seeds 1–2. Each run was set to stop after 1,000 iterations. Up to 4 runs went at once, on Test processor, 4 cores, linux x64, Node 24.',
    );
    expect(caveatsOf(study)).toEqual([]);
  });

  test('say which algorithm had which seeds and which stop, where they differ', () => {
    expect(describeConditions(studyOf(group('grasp-pr', [1, 2, 3]), group('auto', [1, 2])))).toContain(
      'The runs of GRASP-PR had seeds 1–3. The runs of Auto had seeds 1–2. ' +
        'Each run of GRASP-PR was set to stop after 1,000 iterations. Each run of Auto was set to stop by itself.',
    );
  });

  test.each([
    [{ machine: { ...MACHINE, cpu: 'Another' } }, 'different processors'],
    [{ concurrency: 5 }, 'than the machine has cores'],
    [{ solverVersion: 2 }, 'different versions'],
    [{ ending: 'target' as const }, 'stopped at a target'],
    [{ ending: 'stopped' as const }, '1 run ended early'],
    [{ request: createRequest('auto', { seed: 1 }) }, 'more than once'],
  ])('warn of %j', (odd, caveat) => {
    expect(caveatsOf(studyOf(group('auto', [1, odd])))).toEqual([expect.stringContaining(caveat)]);
  });
});
