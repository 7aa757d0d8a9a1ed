import type { Steps } from '../search';
import type { TrafficContext } from './context';
import { improve } from './improve';
import { lowerBound } from './lower-bound';
import { decode, encode, type Snapshot } from './snapshot';
import { TUNING } from './tuning';
import { WorkingDesign } from './working-design';

/** Auto, where designs choose their routes. With no limit on iterations or time, it ends by itself. */
export function* auto(context: TrafficContext): Steps {
  const { problem, stop } = context;
  const design = new WorkingDesign(problem, context.seed, context.lane);
  const endsByItself = stop.iterations === undefined && stop.seconds === undefined;
  const iterationWork = Math.min(TUNING.iteration.mostWork, TUNING.iteration.workPerRoute * design.size);
  let [reported, improvedAt, iterationEnd, fraction] = [design.best, 0, 0, 0];

  const bound = context.lane === 0 ? yield* lowerBound(problem) : undefined;
  if (bound !== undefined && bound < Infinity) context.bounded(bound);

  const starts = context.start ? [context.start] : [];
  const nextStart = (): Int32Array | undefined => {
    const plan = starts.pop() ?? context.shared();
    return plan && encode(plan);
  };
  for (const pause of improve(design, context, nextStart)) {
    if (design.best && design.best !== reported) {
      report(context, (reported = design.best));
      improvedAt = design.work;
    }
    iterationEnd ||= reported ? design.work + iterationWork : 0;
    if (!reported || design.work < iterationEnd) yield pause;
    for (; reported && design.work >= iterationEnd; iterationEnd += iterationWork) yield 'iteration';
    if (!reported || !endsByItself) continue;

    const shareOfWait = design.work / (improvedAt + Math.max(improvedAt, patience(design.size, reported)));
    fraction = Math.max(fraction, shareOfWait, context.seconds() / mostSeconds(problem.siteCount));
    context.advanced(fraction);
    if (fraction >= 1) return;
  }
}

function report(context: TrafficContext, { numbers, cost, violation }: Snapshot): void {
  if (violation > 0) return context.nearest(() => decode(numbers));
  const whole = Math.max(0, cost + context.problem.fixedCost);
  context.found(whole, () => decode(numbers));
  if (whole === 0) context.bounded(0);
}

/** The work for which the best design must stand. It must also stand for as long as it took to find. */
function patience(size: number, { violation }: Snapshot): number {
  const { patiencePerRoute, patienceFactorWithoutDesign } = TUNING.ending;
  return patiencePerRoute * size * (violation > 0 ? patienceFactorWithoutDesign : 1);
}

function mostSeconds(siteCount: number): number {
  return TUNING.ending.mostSeconds * Math.max(1, siteCount / 500) ** 0.35;
}
