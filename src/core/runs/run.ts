import type { Design } from '../design/design';
import type { Pair } from '../network/network';
import type { Violation } from '../network/requirements';
import type { AlgorithmId } from './algorithms';

/** Rises whenever a change lets the same request give another design. */
export const SOLVER_VERSION = 3;

/** A run ends at the first of these that is met. With none, the algorithm's own default applies. */
export interface Stop {
  readonly iterations?: number;
  readonly seconds?: number;
  readonly target?: number;
}

export interface RunRequest {
  readonly algorithm: AlgorithmId;
  /** By the names that the algorithm declares; those left out take their defaults. */
  readonly parameters: Readonly<Record<string, number>>;
  readonly seed: number;
  readonly stop: Stop;
  /** The most processes that this one run may use. */
  readonly jobs: number;
}

/** A new best design, with its full cost. That can rise, in a search that counts only links. Iterations count from 1; seconds from the start of the solver's set-up. */
export interface Improvement {
  readonly iteration: number;
  readonly seconds: number;
  readonly cost: number;
}

export interface Phase {
  readonly cost: number;
  readonly seconds: number;
}

/** One iteration of a thesis algorithm or, in a long run, the mean of `Trace.stride` iterations that end here. */
export interface IterationSample {
  readonly iteration: number;
  readonly construction: Phase;
  readonly localSearch: Phase;
  /** Its cost is that of the iteration's design. */
  readonly relinking: Phase;
}

export interface Mining {
  /** The number of iterations finished before it. */
  readonly iteration: number;
  readonly seconds: number;
  /** The links of each pattern, largest first. Empty for a mining whose patterns the trace had no room for. */
  readonly patterns: readonly (readonly Pair[])[];
}

/** Bounded in size, however long the run. */
export interface Trace {
  readonly improvements: readonly Improvement[];
  readonly samples: readonly IterationSample[];
  readonly stride: number;
  readonly minings: readonly Mining[];
}

export interface Progress {
  readonly iterations: number;
  readonly seconds: number;
  /** From 0 to 1, or `null` where the end cannot be foreseen. */
  readonly fraction: number | null;
  readonly cost: number | null;
  readonly lowerBound: number | null;
}

export const ENDINGS = ['iterations', 'time', 'target', 'finished', 'stopped'] as const;

/** Why a run ended: a stop that was met, the algorithm's own end (`finished`), or a request (`stopped`). */
export type Ending = (typeof ENDINGS)[number];

export interface Solution {
  readonly design: Design;
  readonly iterations: number;
  readonly seconds: number;
  readonly lowerBound: number | null;
  /** True only when proved. */
  readonly optimal: boolean;
  readonly ending: Ending;
  readonly trace: Trace;
}

/** How a run ends where the requirements leave no design, or none was found. */
export interface NoDesign extends Pick<Solution, 'iterations' | 'seconds' | 'ending'> {
  readonly design: null;
  /** Otherwise the search merely found none in its time, and the reasons are what its nearest design breaks. */
  readonly proved: boolean;
  /** Never empty. Under each rule, the hardest to mend come first. */
  readonly reasons: readonly Violation[];
}

export type RunResult = Solution | NoDesign;

export interface Machine {
  readonly cpu: string;
  readonly cores: number;
  readonly platform: string;
  readonly runtime: string;
}

/** The links that a repair must keep, and those that it must do without. */
export interface LinkChoices {
  readonly added: readonly Pair[];
  readonly dropped: readonly Pair[];
}

/** A run as it travels in run files and project files, beside the network that it was made on. */
export interface RunRecord {
  /** A UUID, so that importing a run twice keeps one copy. */
  readonly uid: string;
  readonly request: RunRequest;
  readonly solution: Solution;
  readonly solverVersion: number;
  readonly machine: Machine;
  /** How many runs shared the machine with it at most, itself included. */
  readonly concurrency: number;
  /** ISO 8601. */
  readonly startedAt: string;
  readonly note: string;
  /** The earlier design that it began from, kept so that it can be repeated. */
  readonly start?: Design;
  /** Where it repaired a design that was edited by hand. */
  readonly choices?: LinkChoices;
}
