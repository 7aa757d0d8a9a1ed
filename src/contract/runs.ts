import { z } from 'zod';
import type { Design } from '../core/design/design';
import { designSchema } from '../core/design/schema';
import type { Ending, Improvement, LinkChoices, Machine, NoDesign, RunRequest, Trace } from '../core/runs/run';
import { algorithmSchema, choicesSchema, requestSchema } from '../core/runs/schema';
import type { Breach } from '../core/study/breaches';
import { id, takes } from './call';

/** `stopped` was asked to end early; `interrupted` was cut off by the app's end. Both keep their best design. */
export const RUN_STATUSES = ['queued', 'running', 'done', 'stopped', 'interrupted', 'failed'] as const;
export type RunStatus = (typeof RUN_STATUSES)[number];

export interface RunSummary {
  readonly id: number;
  readonly networkId: number;
  readonly networkName: string;
  readonly revisionId: number;
  readonly revisionNumber: number;
  /** The revision's `problemFingerprint`: the design is out of date for a network with another. */
  readonly fingerprint: string;
  readonly unit: string;
  readonly comparison: { readonly id: number; readonly entry: number } | null;
  readonly request: RunRequest;
  readonly status: RunStatus;
  readonly ending: Ending | null;
  /** Why a failed run failed. */
  readonly error: string | null;
  readonly cost: number | null;
  readonly linkCount: number | null;
  readonly lowerBound: number | null;
  readonly optimal: boolean;
  readonly iterations: number;
  readonly seconds: number;
  readonly solverVersion: number;
  readonly machine: Machine;
  readonly concurrency: number;
  readonly createdAt: string;
  readonly note: string;
  /** Why it ended without a design. That is a result, and no failure. */
  readonly noDesign: Pick<NoDesign, 'proved' | 'reasons'> | null;
  /** One for each requirement that its design breaks. */
  readonly breaches: readonly Breach[];
  /** It kept to a planner's choice of links, so it has no bound, and its `noDesign` speaks of that choice. */
  readonly isRepair: boolean;
}

export interface Run extends RunSummary {
  /** The best so far while it runs. */
  readonly design: Design | null;
  readonly trace: Trace;
  /** Of a repair. */
  readonly choices: LinkChoices | null;
}

const RUN_SORTS = ['created', 'network', 'algorithm', 'seed', 'status', 'cost', 'seconds', 'iterations'] as const;

const runQuery = z.object({
  networkId: id.optional(),
  algorithm: algorithmSchema.optional(),
  status: z.enum(RUN_STATUSES).optional(),
  /** Whether the run's design meets the requirements. A run without a design is neither. */
  validity: z.enum(['valid', 'invalid']).optional(),
  /** Found in the note or the network's name. */
  text: z.string().max(200).optional(),
  /** `true` leaves out the runs that belong to a comparison. */
  standalone: z.boolean().optional(),
  comparisonId: id.optional(),
  /** `true` lists only the first run of each comparison, to stand for the rest. */
  grouped: z.boolean().optional(),
  sort: z.enum(RUN_SORTS),
  descending: z.boolean(),
  offset: z.int().min(0),
  limit: z.int().min(1).max(1000),
});
export type RunQuery = z.infer<typeof runQuery>;

export interface RunPage {
  /** The rows on all pages. */
  readonly total: number;
  /** The runs that pass the filters: more than `total`, where they are grouped. */
  readonly matching: number;
  readonly runs: RunSummary[];
  /** Where they are grouped, how many runs each comparison's row stands for, by the comparison's id. */
  readonly groupSizes: Readonly<Record<number, number>>;
}

const run = z.object({ runId: id });

export const runCalls = {
  /** Goes ahead of any comparison's queued runs. It may begin from a run's design (`startFrom`), or any (`start`). */
  'runs.start': takes(
    z.object({ revisionId: id, request: requestSchema, startFrom: id.optional(), start: designSchema.optional() }),
  ).gives<RunSummary>(),
  /** A run from `start` that builds the `added` links and none of the `dropped`. The network itself is not changed. */
  'runs.repair': takes(
    choicesSchema.extend({ revisionId: id, request: requestSchema, start: designSchema }),
  ).gives<RunSummary>(),
  /** A new run with the same revision, request and starting design. */
  'runs.repeat': takes(run).gives<RunSummary>(),
  'runs.stop': takes(run).gives<null>(),
  'runs.get': takes(run).gives<Run>(),
  /** In the order asked for; empty for a run that has none or is gone. */
  'runs.improvements': takes(z.object({ runIds: z.array(id).max(1000) })).gives<Improvement[][]>(),
  /** Leaves out the runs of deleted networks. */
  'runs.list': takes(runQuery).gives<RunPage>(),
  'runs.annotate': takes(run.extend({ note: z.string().max(2000) })).gives<null>(),
  'runs.delete': takes(z.object({ runIds: z.array(id) })).gives<null>(),
};
