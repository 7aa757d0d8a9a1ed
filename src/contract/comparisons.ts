import { z } from 'zod';
import type { ComparisonPlan } from '../core/study/plan';
import { planSchema } from '../core/study/schema';
import { id, takes } from './call';
import type { RunSummary } from './runs';

export interface ComparisonSummary {
  readonly id: number;
  readonly networkId: number;
  readonly networkName: string;
  readonly revisionId: number;
  readonly revisionNumber: number;
  readonly plan: ComparisonPlan;
  readonly status: 'running' | 'done' | 'stopped' | 'interrupted';
  /** It is `running`, but waits for other work and has not begun a run. */
  readonly isQueued: boolean;
  readonly plannedRuns: number;
  readonly doneRuns: number;
  readonly createdAt: string;
}

export interface Comparison extends ComparisonSummary {
  /** The runs that have begun, oldest first. One that was cut short stays here beside its later repeat. */
  readonly runs: readonly RunSummary[];
}

const comparison = z.object({ comparisonId: id });

export const comparisonCalls = {
  'comparisons.start': takes(z.object({ revisionId: id, plan: planSchema })).gives<Comparison>(),
  'comparisons.stop': takes(comparison).gives<null>(),
  /** Runs whatever part of the plan has no `done` run yet. */
  'comparisons.resume': takes(comparison).gives<Comparison>(),
  'comparisons.get': takes(comparison).gives<Comparison>(),
  /** Newest first. */
  'comparisons.list': takes(z.object({ networkId: id.optional() })).gives<ComparisonSummary[]>(),
  /** Deletes its runs too. */
  'comparisons.delete': takes(comparison).gives<null>(),
};
