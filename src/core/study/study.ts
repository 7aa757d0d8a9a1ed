import { measureOf } from '../design/differences';
import { hasTariff, tariffOf, type Network } from '../network/network';
import { describeRequirements, isRequired } from '../network/requirements';
import { ALGORITHMS, type AlgorithmId } from '../runs/algorithms';
import type { Ending, Improvement, Machine, NoDesign, RunRequest } from '../runs/run';
import type { Breach } from './breaches';
import { entryLabel, unique } from './labels';
import type { Entry } from './plan';
import { deviation, greatest, mean } from './statistics';

/** One run with a design, as far as the statistics need it. */
export interface Trial {
  /** Unique in its study. */
  readonly id: number;
  readonly request: RunRequest;
  readonly cost: number;
  readonly breaches: readonly Breach[];
  readonly seconds: number;
  readonly iterations: number;
  /** `null` for a run that was cut off. */
  readonly ending: Ending | null;
  readonly lowerBound: number | null;
  readonly optimal: boolean;
  readonly machine: Machine;
  readonly concurrency: number;
  readonly solverVersion: number;
  /** The cost of the design that it held at each moment. */
  readonly improvements: readonly Improvement[];
  /** Its improvements were recorded in another measure than its cost, so all but the last are left out. */
  readonly lacksEarlierCosts?: boolean;
}

/** A run that ended without a design. It has no cost, so it counts in no statistic. */
export interface EmptyTrial extends Pick<
  Trial,
  'request' | 'seconds' | 'iterations' | 'ending' | 'machine' | 'concurrency'
> {
  readonly noDesign: Pick<NoDesign, 'proved' | 'reasons'>;
}

export interface TrialGroup extends Entry {
  readonly trials: readonly Trial[];
  readonly emptyTrials?: readonly EmptyTrial[];
  /** Those of its problem, a phrase each. */
  readonly requirements?: readonly string[];
  /** What its costs are made of, where that is more than the links' listed costs. */
  readonly costParts?: readonly string[];
  /** What its costs are in: "km", "€ a month". */
  readonly measure?: string;
  /** What else sets it apart from other groups, such as a revision. */
  readonly qualifiers?: readonly string[];
  /** Where a study spans several problems, which one these runs solved. Only runs of one are tested against each other. */
  readonly problem?: string;
}

/** The runs of one algorithm with one setting: a row of the tables and a line of the charts. */
export interface Series extends TrialGroup {
  /** Unique in its study. */
  readonly label: string;
  readonly colour: string;
  /** Counts the earlier series of the same algorithm. They share its colour, and differ by dashes and symbols. */
  readonly variant: number;
}

export interface Study {
  /** The network's. */
  readonly name: string;
  readonly unit: string;
  readonly series: readonly Series[];
  /** Which of the planned or chosen runs it lacks, a sentence each. With any, it is partial. */
  readonly shortfalls?: readonly string[];
}

/** What a study must know of the network that a group's runs solved. */
export function termsOf(network: Network): Pick<TrialGroup, 'requirements' | 'costParts' | 'measure'> {
  const parts = [
    hasTariff(network) ? 'links at the tariff’s prices' : 'links',
    isRequired(network, 'hubCost') && 'hubs',
    isRequired(network, 'trafficCost') && 'traffic',
    tariffOf(network).some(({ exitFee }) => exitFee) && 'exit fees',
  ].filter((part) => part !== false);
  return {
    requirements: describeRequirements(network),
    costParts: hasTariff(network) || parts.length > 1 ? parts : [],
    measure: measureOf(network),
  };
}

export function isPartial({ shortfalls = [] }: Study): boolean {
  return shortfalls.length > 0;
}

/** Earlier releases traced the thesis's algorithms by their links alone, although their designs pay for hubs too. */
function inOneMeasure(trial: Trial): Trial {
  const { cost, improvements } = trial;
  const last = improvements.at(-1);
  if (!last || Math.abs(last.cost - cost) <= 1e-9 * cost) return trial;
  return { ...trial, improvements: [{ ...last, cost }], lacksEarlierCosts: true };
}

export function seriesOf(groups: readonly TrialGroup[]): Series[] {
  const labels = unique(groups.map((group) => entryLabel(group, group.qualifiers)));
  return groups.map((group, index) => ({
    ...group,
    trials: group.trials.map(inOneMeasure).sort((a, b) => a.request.seed - b.request.seed || a.id - b.id),
    label: labels[index],
    colour: ALGORITHMS[group.algorithm].colour,
    variant: groups.slice(0, index).filter(({ algorithm }) => algorithm === group.algorithm).length,
  }));
}

/** A baseline gives the same design with every seed, so one run tells all. */
export function isBaseline({ algorithm }: { algorithm: AlgorithmId }): boolean {
  return !ALGORITHMS[algorithm].seeded;
}

export function withRuns({ series }: Study): Series[] {
  return series.filter(({ trials }) => trials.length > 0);
}

/** The series that the charts draw in full. A baseline is one only where there is nothing else. */
export function contenders(study: Study): Series[] {
  const searches = withRuns(study).filter((series) => !isBaseline(series));
  return searches.length > 0 ? searches : withRuns(study);
}

export function trialsOf(series: readonly Series[]): Trial[] {
  return series.flatMap(({ trials }) => trials);
}

export function costsOf({ trials }: TrialGroup): number[] {
  return trials.map(({ cost }) => cost);
}

export function timesOf({ trials }: TrialGroup): number[] {
  return trials.map(({ seconds }) => seconds);
}

export function meetsRequirements({ breaches }: Pick<Trial, 'breaches'>): boolean {
  return breaches.length === 0;
}

/** Negative where the first is the better. However cheap, a design that breaks a requirement comes after any that meets them. */
export function byMerit(one: Pick<Trial, 'cost' | 'breaches'>, other: Pick<Trial, 'cost' | 'breaches'>): number {
  return Number(meetsRequirements(other)) - Number(meetsRequirements(one)) || one.cost - other.cost;
}

/** Of equals, the first. */
export function bestTrial({ trials }: Pick<TrialGroup, 'trials'>): Trial | undefined {
  return trials.reduce<Trial | undefined>(
    (best, trial) => (best && byMerit(best, trial) <= 0 ? best : trial),
    undefined,
  );
}

/** The share of its designs that meet the requirements. */
export function meetingShare({ trials }: TrialGroup): number {
  return trials.filter(meetsRequirements).length / trials.length;
}

/** Only such a series can have the best mean, or a gap. */
export function alwaysMeets({ trials }: TrialGroup): boolean {
  return trials.every(meetsRequirements);
}

export function wasCutShort({ ending }: Pick<Trial, 'ending'>): boolean {
  return ending === null || ending === 'stopped';
}

/** Costs say which is better only where every run of both ran to its end, and met the requirements. */
export function haveComparableCosts(first: Series, second: Series): boolean {
  const isSound = (series: Series): boolean => alwaysMeets(series) && !series.trials.some(wasCutShort);
  return first.problem === second.problem && isSound(first) && isSound(second);
}

/** The series that solved the same problem as this one, itself among them. */
export function rivalsOf({ problem }: Series, study: Study): Series[] {
  return withRuns(study).filter((other) => other.problem === problem);
}

/** For a chart, in which a low cost would otherwise read as a good one. */
export function markedLabel(series: Series): string {
  if (alwaysMeets(series)) return series.label;
  return `${series.label} (${meetingShare(series) > 0 ? 'some runs ' : ''}not valid)`;
}

export function seedsOf(series: readonly Series[]): number[] {
  return [...new Set(trialsOf(series).map(({ request }) => request.seed))].sort((a, b) => a - b);
}

export interface Summary {
  readonly runs: number;
  readonly best: number;
  readonly mean: number;
  readonly worst: number;
  readonly deviation: number | null;
  /** How far the mean lies above the best valid design, as a ratio. `null` if that is free, or a run is not valid. */
  readonly gap: number | null;
  readonly meanSeconds: number;
}

/** `null` until the series has a design. */
export function summarise(series: Series, study: Study): Summary | null {
  const [best, bestOfAll] = [bestTrial(series), bestTrial({ trials: trialsOf(rivalsOf(series, study)) })];
  if (!best || !bestOfAll) return null;
  const costs = costsOf(series);
  const average = mean(costs);
  const gap = bestOfAll.cost > 0 ? (average - bestOfAll.cost) / bestOfAll.cost : average === 0 ? 0 : null;
  return {
    runs: costs.length,
    best: best.cost,
    mean: average,
    worst: greatest(costs),
    deviation: deviation(costs),
    gap: alwaysMeets(series) ? gap : null,
    meanSeconds: mean(timesOf(series)),
  };
}
