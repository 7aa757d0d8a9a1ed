import type { Comparison, ComparisonSummary } from '../../../contract/comparisons';
import type { RunSummary } from '../../../contract/runs';
import { describeShortfall } from '../../../core/study/conditions';
import { describeStop, entryLabel } from '../../../core/study/labels';
import type { TrialGroup } from '../../../core/study/study';
import { ALGORITHMS, ALGORITHM_IDS } from '../../../core/runs/algorithms';
import { counted, formatNumber, listed } from '../../../core/wording';

/** The runs that become one series. Each has a design, or the reasons why it has none. */
export interface RunGroup extends Omit<
  TrialGroup,
  'trials' | 'emptyTrials' | 'requirements' | 'costParts' | 'measure'
> {
  readonly runs: readonly RunSummary[];
}

/** The stored runs that make a study, and what they lack. */
export interface Choice {
  readonly groups: readonly RunGroup[];
  readonly shortfalls: readonly string[];
}

/** A run that was cut short had less time than the others, so only finished ones count. */
export function groupsOfComparison({ plan, runs }: Comparison): RunGroup[] {
  return plan.entries.map((entry, index) => ({
    ...entry,
    runs: runs.filter(({ comparison, status }) => comparison?.entry === index && status === 'done'),
  }));
}

/** What a comparison's results lack. */
export function shortfallsOf({ runs, doneRuns, plannedRuns }: Comparison): string[] {
  if (doneRuns === plannedRuns) return [];
  const failures = new Set(
    runs.flatMap(({ request, error }) => (error ? `${entryLabel(request)} failed: ${error}` : [])),
  );
  return [describeShortfall(doneRuns, plannedRuns), ...(failures.size > 0 ? [listed([...failures], 2)] : [])];
}

/** A comparison's run counts only if it finished, as it does there. Any other counts once it has ended with a design. */
export function countsWhenPicked({ status, comparison, cost }: RunSummary): boolean {
  if (status === 'done') return true;
  return comparison === null && cost !== null && status !== 'running' && status !== 'queued';
}

export function shortfallsOfPicks(ticked: readonly RunSummary[], comparisons: readonly ComparisonSummary[]): string[] {
  const leftOut = ticked.filter((run) => !countsWhenPicked(run)).length;
  const origins = new Set(ticked.map(({ comparison }) => comparison?.id));
  return [
    ...comparisons
      .filter(({ id, doneRuns, plannedRuns }) => origins.has(id) && doneRuns < plannedRuns)
      .map(
        ({ doneRuns, plannedRuns }) =>
          `Runs here come from a comparison that is not complete: ${formatNumber(doneRuns)} of its ${counted(plannedRuns, 'run')} finished.`,
      ),
    ...(leftOut > 0 ? [`Left out: ${counted(leftOut, 'ticked run')} that did not finish.`] : []),
  ];
}

/** Runs picked from History go together where they differ only in their seed. A label says what sets its group apart. */
export function groupsOfPicks(picks: readonly RunSummary[]): RunGroup[] {
  const groups = new Map<string, RunSummary[]>();
  for (const run of picks.toSorted((a, b) => a.id - b.id)) {
    const { fingerprint, request, isRepair, status } = run;
    const key = JSON.stringify([
      fingerprint,
      entryLabel(request),
      stopOf(run),
      request.jobs,
      isRepair,
      status === 'done',
    ]);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(run);
  }
  const leaders = [...groups.values()].map(([first]) => first);
  const order = (run: RunSummary): number => ALGORITHM_IDS.indexOf(run.request.algorithm);
  const problemOrder = (run: RunSummary): number =>
    leaders.findIndex(({ fingerprint }) => fingerprint === run.fingerprint);
  return [...groups.values()]
    .sort(([a], [b]) => problemOrder(a) - problemOrder(b) || order(a) - order(b))
    .map((runs) => {
      const [{ request, fingerprint }] = runs;
      const qualifiers = qualifiersOf(runs[0], leaders);
      return { algorithm: request.algorithm, parameters: request.parameters, problem: fingerprint, qualifiers, runs };
    });
}

function stopOf({ request, unit }: RunSummary): string {
  return ALGORITHMS[request.algorithm].seeded ? describeStop(request, unit) : '';
}

function qualifiersOf(run: RunSummary, leaders: readonly RunSummary[]): string[] {
  const strangers = leaders.filter(({ fingerprint }) => fingerprint !== run.fingerprint);
  const namesakes = leaders.filter(({ request }) => request.algorithm === run.request.algorithm);
  const qualifiers = [
    strangers.some(({ networkId }) => networkId !== run.networkId) && run.networkName,
    strangers.some(({ networkId }) => networkId === run.networkId) && `revision ${run.revisionNumber}`,
    run.isRepair && 'repair',
    run.status !== 'done' && 'cut short',
    namesakes.some((other) => stopOf(other) !== stopOf(run)) && stopOf(run),
    namesakes.some(({ request }) => request.jobs !== run.request.jobs) &&
      counted(run.request.jobs, 'process', 'processes'),
  ];
  return qualifiers.filter((qualifier) => qualifier !== false);
}
