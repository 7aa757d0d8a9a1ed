import { ALGORITHMS } from '../runs/algorithms';
import { resolveStop } from '../runs/request';
import type { Machine, RunRequest } from '../runs/run';
import { counted, formatCost, formatNumber, listed } from '../wording';

type Entry = Pick<RunRequest, 'algorithm' | 'parameters'>;

/** The parameters that are not at their defaults: "minimum support 3". */
export function changedParameters({ algorithm, parameters }: Entry): string[] {
  return ALGORITHMS[algorithm].parameters
    .filter(({ name, default: usual }) => (parameters[name] ?? usual) !== usual)
    .map(({ name, label }) => `${label.toLowerCase()} ${formatNumber(parameters[name])}`);
}

export function entryLabel(entry: Entry, qualifiers: readonly string[] = []): string {
  const details = [...changedParameters(entry), ...qualifiers];
  return ALGORITHMS[entry.algorithm].label + (details.length > 0 ? ` (${details.join(', ')})` : '');
}

/** Numbers the repeats: "Auto", "Auto #2". */
export function unique(labels: readonly string[]): string[] {
  return labels.map((label, index) => {
    const repeats = labels.slice(0, index).filter((other) => other === label).length;
    return repeats === 0 ? label : `${label} #${repeats + 1}`;
  });
}

/** "1,000 iterations", "cost 2,820 or 60 s". */
export function describeStop(request: Pick<RunRequest, 'algorithm' | 'stop'>, unit = ''): string {
  const { target, iterations, seconds } = resolveStop(request);
  const stops = [
    target !== undefined && `cost ${formatCost(target, unit)}`,
    iterations !== undefined && counted(iterations, 'iteration'),
    seconds !== undefined && `${formatNumber(seconds)} s`,
  ];
  return stops.filter(Boolean).join(' or ') || 'no limit';
}

/** Completes "Each run stops …": "after 1,000 iterations", "at a cost of 2,820 or after 60 s", "by itself". */
export function describeStopping(request: Pick<RunRequest, 'algorithm' | 'stop'>, unit = ''): string {
  const { target, iterations, seconds } = resolveStop(request);
  const stops = [
    target !== undefined && `at a cost of ${formatCost(target, unit)}`,
    iterations !== undefined && `after ${counted(iterations, 'iteration')}`,
    seconds !== undefined && `after ${formatNumber(seconds)} s`,
  ];
  return stops.filter(Boolean).join(' or ') || 'by itself';
}

/** "A, B and C". */
export function allOf(names: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(names);
}

/** "seeds 1–10", "seeds 1–3, 7". */
export function describeSeeds(seeds: readonly number[]): string {
  const sorted = [...new Set(seeds)].sort((a, b) => a - b);
  const starts = sorted.filter((seed, index) => sorted[index - 1] !== seed - 1);
  const ends = sorted.filter((seed, index) => sorted[index + 1] !== seed + 1);
  const ranges = starts.map((start, index) => (start === ends[index] ? `${start}` : `${start}–${ends[index]}`));
  return `${sorted.length === 1 ? 'seed' : 'seeds'} ${listed(ranges, 6)}`;
}

export function describeMachine({ cpu, cores, platform, runtime }: Machine): string {
  return `${cpu}, ${counted(cores, 'core')}, ${platform}, ${runtime}`;
}
