import { untrack } from 'svelte';
import { SvelteSet } from 'svelte/reactivity';
import type { Profile } from '../../../core/report/charts/phases';
import type { Exhibit } from '../../../core/report/exhibits';
import { bestTrial, seedsOf, trialsOf, withRuns, type Series, type Study, type Trial } from '../../../core/study/study';
import { targetRange } from '../../../core/study/over-time';
import { ALGORITHMS } from '../../../core/runs/algorithms';
import type { Mining } from '../../../core/runs/run';
import { call } from '../../state/workbench';
import { loaded, type Loaded } from '../loaded.svelte';
import type { Choice } from './groups';
import { recent } from './recent';
import { studyLoader } from './study-loader';

export interface RunExhibit extends Exhibit {
  /** Stays the same when a series finds a better design, so that its canvas stays too. */
  readonly key: string;
  readonly runId: number;
  readonly minings: readonly Mining[];
}

/** With no more runs than this, each has a canvas of its own. */
const FEW_RUNS = 6;

/** The study that some stored runs make, and what the reader has chosen to see of it. For use in components. */
export class ShownStudy {
  /** By label. */
  readonly hidden = new SvelteSet<string>();
  chosenTarget = $state<number>();
  chosenSeed = $state<number>();

  readonly #study: Loaded<Study>;
  readonly #eachRun: boolean;
  readonly #run = recent(36, (runId) => call('runs.get', { runId }));
  readonly #revision = recent(12, (revisionId) => call('revisions.get', { revisionId }));

  /** `eachRun` shows the design of every run, where they are few, instead of each series' best. */
  constructor(choose: () => Choice, eachRun = false) {
    const loadStudy = studyLoader(this.#revision);
    const choice = $derived(choose());
    // The groups are made anew at every event, but the study changes only with the runs in them.
    const members = $derived(
      JSON.stringify([choice.groups.map(({ runs }) => runs.map(({ id }) => id)), choice.shortfalls]),
    );
    this.#eachRun = eachRun;
    this.#study = loaded(() => {
      void members;
      return loadStudy(untrack(() => choice));
    });
  }

  /** Every series, hidden or not. There is none while loading. */
  get whole(): Study {
    return this.#study.value ?? { name: '', unit: '', series: [] };
  }

  readonly study: Study = $derived({
    ...this.whole,
    series: this.whole.series.filter(({ label }) => !this.hidden.has(label)),
  });

  readonly targets = $derived(targetRange(this.study));
  readonly target = $derived(Math.max(this.targets.floor, this.chosenTarget ?? this.targets.suggested));

  /** Only the thesis's algorithms have phases. */
  readonly #phased = $derived(withRuns(this.study).filter(({ algorithm }) => ALGORITHMS[algorithm].defaultIterations));
  readonly seeds = $derived(seedsOf(this.#phased));
  readonly seed = $derived(this.seeds.find((seed) => seed === this.chosenSeed) ?? this.seeds.at(0));

  async exhibits(): Promise<RunExhibit[]> {
    const all = this.study.series;
    const eachRun = this.#eachRun && trialsOf(all).length <= FEW_RUNS;
    const exhibits = all.flatMap((series) =>
      (eachRun ? series.trials : [bestTrial(series) ?? []].flat()).map((trial) => this.#exhibit(series, trial)),
    );
    return (await Promise.all(exhibits)).flat();
  }

  /** The run of the chosen seed for each series, or its first where it lacks that one. */
  async profiles(): Promise<Profile[]> {
    const profiles = this.#phased.map(async (series) => {
      const { id, request } = series.trials.find((trial) => trial.request.seed === this.seed) ?? series.trials[0];
      const { trace, revisionId } = await this.#run(id);
      return { series, seed: request.seed, trace, unit: (await this.#revision(revisionId)).settings.unit };
    });
    return (await Promise.all(profiles)).filter(({ trace }) => trace.samples.length > 0);
  }

  async #exhibit(series: Series, { id, request }: Trial): Promise<RunExhibit[]> {
    const { design, trace, revisionId } = await this.#run(id);
    const network = await this.#revision(revisionId);
    const key = this.#eachRun ? String(id) : series.label;
    return design ? [{ key, runId: id, series, seed: request.seed, network, design, minings: trace.minings }] : [];
  }
}
