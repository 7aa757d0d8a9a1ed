import { decimalPlaces } from '../network/decimals';
import { greatest, least, mean } from './statistics';
import { contenders, meetsRequirements, trialsOf, type Series, type Study, type Trial } from './study';

export interface Arrival {
  readonly trial: Trial;
  readonly seconds: number;
  readonly probability: number;
}

/**
 * From when the run held a design that costs `target` or less; infinite if it ended with a dearer or an invalid one.
 * A search that sees only its links can give up a design for one that costs more in all.
 */
export function secondsToTarget(trial: Trial, target: number): number {
  if (!meetsRequirements(trial)) return Infinity;
  const { improvements } = trial;
  return improvements[improvements.findLastIndex(({ cost }) => cost > target) + 1]?.seconds ?? Infinity;
}

/** The runs that reach the target, soonest first. The i-th stands at (i − ½)/N, where N counts the misses too. */
export function arrivals({ trials }: Series, target: number): Arrival[] {
  return trials
    .map((trial) => ({ trial, seconds: secondsToTarget(trial, target) }))
    .filter(({ seconds }) => seconds < Infinity)
    .sort((a, b) => a.seconds - b.seconds)
    .map((arrival, index) => ({ ...arrival, probability: (index + 0.5) / trials.length }));
}

/** The share of all pairs of their runs in which the first gets there sooner. A tie, or two misses, counts half. */
export function chanceOfFirst(first: Series, second: Series, target: number): number {
  const [ours, theirs] = [first, second].map(({ trials }) => trials.map((trial) => secondsToTarget(trial, target)));
  let wins = 0;
  for (const our of ours) for (const their of theirs) wins += our < their ? 1 : our === their ? 0.5 : 0;
  return wins / (ours.length * theirs.length);
}

export interface TargetRange {
  /** No target below this can be judged, since runs stopped on reaching it. 0 where none did. */
  readonly floor: number;
  /** The span in which moving the target changes most. */
  readonly hardest: number;
  readonly easiest: number;
  readonly step: number;
  readonly suggested: number;
}

/** Suggests the target that the runs were given or, like the thesis's average target, the weakest series' mean. */
export function targetRange(study: Study): TargetRange {
  const trials = trialsOf(contenders(study));
  // An invalid design is no yardstick, unless there is no other to draw the scale by.
  const counts = trials.some(meetsRequirements) ? meetsRequirements : () => true;
  const costsBySeries = contenders(study)
    .map((series) => series.trials.filter(counts).map(({ cost }) => cost))
    .filter(({ length }) => length > 0);
  const costs = costsBySeries.flat();
  const stoppedAt = trials.flatMap(({ ending, request }) => (ending === 'target' ? (request.stop.target ?? []) : []));
  const given = trials.flatMap(({ request }) => request.stop.target ?? []);
  const floor = greatest([0, ...stoppedAt]);
  const ownPlaces = [floor, ...costs].reduce((places, cost) => decimalPlaces(cost, places), 0);
  const places = least(costs) >= 1000 ? 0 : ownPlaces;
  const scale = 10 ** places;
  const roundDown = (cost: number): number => Math.floor(cost * scale + 1e-6) / scale;
  // Rounded down to fewer places than the costs have, a mean could lie below every run.
  const roundMean = (cost: number): number => (places < ownPlaces ? Math.ceil(cost) : roundDown(cost));

  const suggested = greatest(given.length > 0 ? given : costsBySeries.map((own) => roundMean(mean(own))));
  const hardest = floor || Math.min(suggested, least(costs));
  const worst = Math.max(suggested, greatest(costs));
  const easiest = roundDown(worst + Math.max((worst - hardest) / 2, worst / 100));
  return { floor, hardest, easiest, step: 1 / scale, suggested };
}

export type Clock = 'seconds' | 'iteration';

/** The best cost so far at one moment, over a series' runs. */
export interface Standing {
  readonly at: number;
  readonly mean: number;
  readonly best: number;
  readonly worst: number;
}

const MOST_MOMENTS = 300;

/**
 * From the moment when every run has a design until the last one ends. A run that has ended keeps its final cost,
 * so the mean is always over all of them.
 */
export function convergence(series: Series, clock: Clock): Standing[] {
  const trials = series.trials.filter(({ improvements }) => improvements.length > 0);
  if (trials.length === 0) return [];
  const reached = trials.map(() => 0);
  return momentsOf(trials, clock).map((at) => {
    const costs = trials.map(({ improvements }, run) => {
      while (improvements[reached[run] + 1]?.[clock] <= at) reached[run]++;
      return improvements[reached[run]].cost;
    });
    return { at, mean: mean(costs), best: least(costs), worst: greatest(costs) };
  });
}

/** Every moment at which a run improved or, of very many, an even selection with the first and the last. */
function momentsOf(trials: readonly Trial[], clock: Clock): number[] {
  const start = greatest(trials.map(({ improvements }) => improvements[0][clock]));
  const end = greatest(trials.map(({ seconds, iterations }) => (clock === 'seconds' ? seconds : iterations)));
  const changes = trials.flatMap(({ improvements }) => improvements.map((step) => step[clock]));
  const moments = [...new Set([start, end, ...changes])].filter((at) => at >= start).sort((a, b) => a - b);
  if (moments.length <= 2 * MOST_MOMENTS) return moments;
  // Evenly by rank follows the steep start; evenly by time follows the long tail.
  const byRank = Math.ceil(moments.length / MOST_MOMENTS);
  const slot = (at: number): number => Math.floor((MOST_MOMENTS * at) / end);
  return moments.filter((at, index) => index % byRank === 0 || slot(at) !== slot(moments[index + 1] ?? Infinity));
}
