import type { Design } from '../../core/design/design';
import { boundedBy } from '../../core/runs/optimality';
import {
  ENDINGS,
  type Improvement,
  type NoDesign,
  type Progress,
  type Solution,
  type Trace,
} from '../../core/runs/run';
import { thinImprovements } from '../../core/solvers/trace-recorder';
import type { Lane } from './lane';

export const EMPTY_TRACE: Trace = { improvements: [], samples: [], stride: 1, minings: [] };

/** The lanes of a run work side by side, so the run has come as far as the furthest, and ends with the slowest. */
export function mergeProgress(lanes: readonly Lane[]): Progress {
  const known = (field: 'fraction' | 'cost' | 'lowerBound', pick: (...values: number[]) => number): number | null => {
    const values = lanes.flatMap((lane) => lane.progress[field] ?? []);
    return values.length > 0 ? pick(...values) : null;
  };
  return {
    iterations: Math.max(...lanes.map((lane) => lane.progress.iterations)),
    seconds: Math.max(...lanes.map((lane) => lane.seconds)),
    fraction: known('fraction', Math.min),
    cost: known('cost', Math.min),
    lowerBound: known('lowerBound', Math.max),
  };
}

/** Adds those that beat the record so far and returns them. Lanes' clocks differ a little, but a trace never runs back. */
export function recordImprovements(record: Improvement[], news: readonly Improvement[]): Improvement[] {
  const before = record.length;
  for (const { iteration, seconds, cost } of news) {
    const last = record.at(-1) ?? { iteration, seconds, cost: Infinity };
    if (cost >= last.cost) continue;
    record.push({ iteration: Math.max(iteration, last.iteration), seconds: Math.max(seconds, last.seconds), cost });
  }
  const added = record.slice(before);
  record.splice(0, record.length, ...thinImprovements(record));
  return added;
}

/** The run's solution as it stands. `streamed` stands in for the trace of a lane that has not given its own. */
export function mergeSolution(lanes: readonly Lane[], design: Design, streamed: readonly Improvement[]): Solution {
  const [first] = lanes;
  // A proof is about the lane's last design, which may have failed its check.
  const isProved = ({ figures }: Lane): boolean =>
    figures?.optimal === true && boundedBy(design.cost, figures.lowerBound).optimal;
  if (lanes.length === 1 && first.figures) return { ...first.figures, optimal: isProved(first), design };

  const improvements: Improvement[] = [];
  const reported = [...streamed, ...lanes.flatMap((lane) => lane.figures?.trace.improvements ?? [])];
  recordImprovements(
    improvements,
    reported.filter(({ cost }) => cost >= design.cost).sort((a, b) => a.seconds - b.seconds),
  );
  const { iterations, seconds, lowerBound } = mergeProgress(lanes);
  // A design arrives just ahead of the report that lists it.
  recordImprovements(improvements, [{ iteration: iterations, seconds, cost: design.cost }]);
  const optimal = lanes.some(isProved);
  const endings = lanes.map((lane) => lane.ending ?? 'stopped');
  const cutShort = endings.includes('stopped') ? 'stopped' : ENDINGS.find((ending) => endings.includes(ending));
  const ending = lanes.find(settlesRun)?.ending ?? cutShort ?? 'stopped';
  return { design, iterations, seconds, lowerBound, optimal, ending, trace: { ...EMPTY_TRACE, improvements } };
}

/** Where no lane has a design: a proof, or else the attempt that breaks the least. */
export function mergeNoDesign(lanes: readonly Lane[]): NoDesign | undefined {
  const results = lanes.flatMap((lane) => lane.noDesign ?? []);
  return results.sort((a, b) => Number(b.proved) - Number(a.proved) || a.reasons.length - b.reasons.length)[0];
}

/** Whether this lane's result leaves the others nothing to do. */
export function settlesRun({ figures, noDesign }: Lane): boolean {
  return figures ? figures.optimal || figures.ending === 'target' : noDesign?.proved === true;
}
