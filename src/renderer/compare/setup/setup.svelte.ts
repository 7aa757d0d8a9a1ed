import { checkEntries, parseSeeds, type ComparisonPlan } from '../../../core/study/plan';
import { InputError } from '../../../core/input-error';
import type { AlgorithmId } from '../../../core/runs/algorithms';
import type { Stop } from '../../../core/runs/run';
import { formatNumber } from '../../../core/wording';
import { app } from '../../state/app.svelte';

export interface SetupEntry {
  readonly algorithm: AlgorithmId;
  /** A further entry of an algorithm, which can be removed again. */
  readonly variant: boolean;
  ticked: boolean;
  parameters: Record<string, number>;
}

const entry = (algorithm: AlgorithmId, ticked: boolean): SetupEntry => ({
  algorithm,
  variant: false,
  ticked,
  parameters: {},
});

/** The set-up as typed so far. It is kept between comparisons: one tries one thing after another. */
class ComparisonSetup {
  entries = $state([
    entry('grasp-pr', true),
    entry('dm-grasp-pr', true),
    entry('mdm-grasp-pr', true),
    entry('star', true),
    entry('auto', false),
    entry('exact', false),
  ]);
  seeds = $state('10');
  stopKind = $state<'iterations' | 'time' | 'target'>('iterations');
  /** Left empty, the thesis's algorithms make their 1,000 and Auto ends by itself. */
  iterations = $state<number | null>(null);
  seconds = $state<number | null>(5);
  target = $state<number | null>(null);
  patience = $state<number | null>(60);
  /** Leaves a core for the window, where there are cores to spare. */
  jobs = $state<number | null>(app.info.cores > 2 ? app.info.cores - 1 : app.info.cores);

  #isAutoProposed = false;

  /** Ticks Auto on coming to a network whose requirements the others would ignore, and unticks it on leaving. */
  proposeAuto(isNeeded: boolean): void {
    if (isNeeded === this.#isAutoProposed) return;
    this.#isAutoProposed = isNeeded;
    for (const entry of this.entries) if (entry.algorithm === 'auto') entry.ticked = isNeeded;
  }

  addVariant(original: SetupEntry): void {
    const variant = { ...original, variant: true, ticked: true, parameters: { ...original.parameters } };
    this.entries.splice(
      this.entries.findLastIndex(({ algorithm }) => algorithm === original.algorithm) + 1,
      0,
      variant,
    );
  }

  remove(variant: SetupEntry): void {
    this.entries = this.entries.filter((other) => other !== variant);
  }

  /** Throws an `InputError` that says what is still missing or wrong. */
  plan(): ComparisonPlan {
    const entries = this.entries
      .filter(({ ticked }) => ticked)
      .map(({ algorithm, parameters }) => ({ algorithm, parameters: { ...parameters } }));
    checkEntries(entries);
    if (this.stopKind === 'iterations' && entries.some(({ algorithm }) => algorithm === 'exact')) {
      throw new InputError('Exact needs a time limit: stop the runs after equal time, or at a target cost.');
    }
    return {
      entries,
      seeds: parseSeeds(this.seeds),
      stop: this.#stop(),
      jobs: count(this.jobs, 'Runs at once', app.info.cores),
    };
  }

  #stop(): Stop {
    if (this.stopKind === 'iterations')
      return this.iterations === null ? {} : { iterations: count(this.iterations, 'Iterations') };
    const seconds = this.stopKind === 'time' ? this.seconds : this.patience;
    if (seconds === null || seconds <= 0) throw new InputError('Give a number of seconds above 0.');
    if (this.stopKind === 'time') return { seconds };
    const { target } = this;
    if (target === null) throw new InputError('Give a target cost of 0 or more.');
    return { target, seconds };
  }
}

function count(value: number | null, label: string, most = 1e9): number {
  if (value !== null && Number.isInteger(value) && value >= 1 && value <= most) return value;
  throw new InputError(`${label} must be a whole number from 1 to ${formatNumber(most)}.`);
}

export const setup = new ComparisonSetup();
