import type { ComparisonSummary } from '../../contract/comparisons';
import type { RunStatus } from '../../contract/runs';
import { describeSeeds, describeStopping } from '../../core/study/labels';
import type { ComparisonPlan } from '../../core/study/plan';
import { isBaseline } from '../../core/study/study';
import { counted, formatNumber } from '../../core/wording';

/** A comparison that ran to its end is `incomplete` if one of its runs failed or has been deleted. */
export type Status = RunStatus | 'incomplete';

export const STATUSES: Record<Status, { label: string; tone: 'plain' | 'info' | 'warning' | 'error' }> = {
  queued: { label: 'Queued', tone: 'info' },
  running: { label: 'Running', tone: 'info' },
  done: { label: 'Done', tone: 'plain' },
  stopped: { label: 'Stopped', tone: 'warning' },
  interrupted: { label: 'Interrupted', tone: 'warning' },
  incomplete: { label: 'Incomplete', tone: 'warning' },
  failed: { label: 'Failed', tone: 'error' },
};

export function statusOf({ status, isQueued, doneRuns, plannedRuns }: ComparisonSummary): Status {
  if (isQueued) return 'queued';
  return status === 'done' && doneRuns < plannedRuns ? 'incomplete' : status;
}

const moments = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function formatMoment(iso: string): string {
  return moments.format(new Date(iso));
}

export function describePlan({ entries, seeds, stop, ignoresRequirements }: ComparisonPlan): string {
  const { algorithm } = entries.find((entry) => !isBaseline(entry) && entry.algorithm !== 'auto') ?? entries[0];
  const without = ignoresRequirements ? 'without the requirements · ' : '';
  return `${without}${describeSeeds(seeds)} · a run stops ${describeStopping({ algorithm, stop })}`;
}

export function describeRunCount({ doneRuns, plannedRuns }: ComparisonSummary): string {
  return (doneRuns < plannedRuns ? `${formatNumber(doneRuns)} of ` : '') + counted(plannedRuns, 'run');
}
