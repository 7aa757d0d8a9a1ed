import { expect, test } from 'vitest';
import type { Comparison } from '../../src/contract/comparisons';
import type { RunSummary } from '../../src/contract/runs';
import { entryLabel } from '../../src/core/study/labels';
import { createRequest } from '../../src/core/runs/request';
import { statusOf } from '../../src/renderer/compare/wording';
import {
  countsWhenPicked,
  groupsOfComparison,
  groupsOfPicks,
  shortfallsOf,
  shortfallsOfPicks,
} from '../../src/renderer/compare/results/groups';

const USUAL = {
  networkId: 1,
  networkName: 'North',
  revisionNumber: 1,
  fingerprint: 'a',
  unit: '',
  status: 'done',
  isRepair: false,
  comparison: null,
  cost: 5,
};

const runsOf = (...sketches: object[]) =>
  sketches.map(
    (sketch, index) => ({ ...USUAL, id: index + 1, request: createRequest('grasp-pr'), ...sketch }) as RunSummary,
  );

const grouped = (...sketches: object[]) =>
  groupsOfPicks(runsOf(...sketches)).map(
    (group) => `${entryLabel(group, group.qualifiers)}: ${group.runs.map(({ id }) => id)}`,
  );

test('picked runs go together across seeds, spelt-out defaults and edits that change no cost', () => {
  const spelt = createRequest('grasp-pr', { seed: 2, parameters: { poolSize: 10 }, stop: { iterations: 1000 } });
  expect(grouped({}, { request: spelt }, { revisionNumber: 2 })).toEqual(['GRASP-PR: 1,2,3']);
});

test.each([
  [
    { request: createRequest('grasp-pr', { stop: { seconds: 5 } }) },
    'GRASP-PR (1,000 iterations): 1',
    'GRASP-PR (5 s): 2',
  ],
  [{ request: createRequest('grasp-pr', { parameters: { poolSize: 3 } }) }, 'GRASP-PR: 1', 'GRASP-PR (pool size 3): 2'],
  [{ status: 'stopped' }, 'GRASP-PR: 1', 'GRASP-PR (cut short): 2'],
  [{ fingerprint: 'b', revisionNumber: 4 }, 'GRASP-PR (revision 1): 1', 'GRASP-PR (revision 4): 2'],
  [{ fingerprint: 'b', networkId: 2, networkName: 'South' }, 'GRASP-PR (North): 1', 'GRASP-PR (South): 2'],
])('picked runs that differ otherwise are told apart (%#)', (odd, ...labels) => {
  expect(grouped({}, odd)).toEqual(labels);
});

test('a comparison counts only its finished runs, and says why others are missing', () => {
  const place = { comparison: { id: 1, entry: 0 } };
  const runs = runsOf(place, { ...place, status: 'stopped' }, { ...place, status: 'failed', error: 'Out of memory.' });
  const plan = { entries: [{ algorithm: 'grasp-pr', parameters: {} }] };
  const comparison = { plan, runs, status: 'stopped', doneRuns: 1, plannedRuns: 3 } as unknown as Comparison;
  expect(groupsOfComparison(comparison)[0].runs).toEqual([runs[0]]);
  expect(shortfallsOf(comparison)).toEqual([
    'This comparison is not complete: 1 of 3 runs finished, and only those count here.',
    'GRASP-PR failed: Out of memory.',
  ]);
});

test('picked from History too, a comparison’s cut-short runs do not count, and its runs without a design do', () => {
  const place = { comparison: { id: 1, entry: 0 } };
  const runs = runsOf(place, { ...place, status: 'stopped' }, { ...place, cost: null }, { status: 'running' });
  expect(runs.map(countsWhenPicked)).toEqual([true, false, true, false]);
  const comparisons = [1, 2].map((id) => ({ id, doneRuns: 15, plannedRuns: 31 }) as Comparison);
  expect(shortfallsOfPicks(runs, comparisons)).toEqual([
    'Runs here come from a comparison that is not complete: 15 of its 31 runs finished.',
    'Left out: 2 ticked runs that did not finish.',
  ]);
});

test.each([
  [{ status: 'running', isQueued: true, doneRuns: 0 }, 'queued'],
  [{ status: 'done', doneRuns: 30 }, 'incomplete'],
  [{ status: 'done', doneRuns: 31 }, 'done'],
])('a comparison of 31 runs that is %j reads as %s', (state, status) => {
  expect(statusOf({ ...state, plannedRuns: 31 } as Comparison)).toBe(status);
});
