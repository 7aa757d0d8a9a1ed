import type { Design } from '../design/design';
import type { Network } from '../network/network';
import { describeShortfall } from '../study/conditions';
import { costUnit } from '../network/units';
import type { RunResult, Trace } from '../runs/run';
import { breachesOf } from '../study/breaches';
import { plannedRuns, type ComparisonPlan, type PlannedRun } from '../study/plan';
import type { Chapter } from './study-page';
import { byMerit, seriesOf, termsOf, type EmptyTrial, type Trial } from '../study/study';
import type { SizedStudy } from '../study/thesis-tables';

export interface SizedChapter extends Chapter {
  readonly study: SizedStudy;
}

interface Kept {
  readonly trials: Trial[];
  readonly emptyTrials: EmptyTrial[];
  best?: { readonly seed: number; readonly trial: Trial; readonly design: Design };
  first?: { readonly seed: number; readonly trace: Trace };
}

/** Gathers one network's runs in memory. Of each entry it keeps one design and one trace, however many seeds there are. */
export class Tally {
  readonly #name: string;
  readonly #network: Network;
  readonly #plan: ComparisonPlan;
  readonly #kept: Kept[];
  #count = 0;

  constructor(name: string, network: Network, plan: ComparisonPlan) {
    this.#name = name;
    this.#network = network;
    this.#plan = plan;
    this.#kept = plan.entries.map(() => ({ trials: [], emptyTrials: [] }));
  }

  add(
    { entry, request }: PlannedRun,
    result: RunResult,
    setting: Pick<Trial, 'machine' | 'concurrency' | 'solverVersion'>,
  ): void {
    const { seed } = request;
    const kept = this.#kept[entry];
    if (!result.design) return void kept.emptyTrials.push({ request, ...result, ...setting, noDesign: result });
    const { design, trace, ...figures } = result;
    const trial: Trial = {
      id: ++this.#count,
      request,
      cost: design.cost,
      breaches: breachesOf(this.#network, design),
      improvements: trace.improvements,
      ...figures,
      ...setting,
    };
    kept.trials.push(trial);
    // Ties go to the lower seed, so that the order in which runs finish changes nothing.
    if (!kept.best || (byMerit(trial, kept.best.trial) || seed - kept.best.seed) < 0)
      kept.best = { seed, trial, design };
    if (trace.samples.length > 0 && seed < (kept.first?.seed ?? Infinity)) kept.first = { seed, trace };
  }

  chapter(): SizedChapter {
    const network = this.#network;
    const finished = this.#kept.reduce((sum, { trials, emptyTrials }) => sum + trials.length + emptyTrials.length, 0);
    const planned = plannedRuns(this.#plan).length;
    const shortfalls = finished < planned ? [describeShortfall(finished, planned)] : [];
    const all = seriesOf(
      this.#kept.map(({ trials, emptyTrials }, index) => ({
        ...this.#plan.entries[index],
        trials,
        emptyTrials,
        ...termsOf(network),
      })),
    );
    return {
      study: { name: this.#name, unit: costUnit(network), sites: network.sites.length, series: all, shortfalls },
      exhibits: this.#kept.flatMap(({ best }, index) => (best ? { ...best, network, series: all[index] } : [])),
      profiles: this.#kept.flatMap(({ first }, index) =>
        first ? { ...first, series: all[index], unit: network.settings.unit } : [],
      ),
      target: this.#plan.stop.target,
    };
  }
}
