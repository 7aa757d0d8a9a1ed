import { priceOf } from '../proposals';
import type { SearchContext, Steps } from '../search';
import { Bounding } from './bounding';
import { improve } from './improve';
import { workPerIteration } from './reporting';
import { TUNING } from './tuning';

/** The search, with the lower bound beside it on the first lane. With no limit on iterations or time, it ends by itself. */
export function* auto(context: SearchContext): Steps {
  const { problem, stop } = context;
  const bounding = context.lane === 0 ? new Bounding(context) : undefined;
  const endsByItself = stop.iterations === undefined && stop.seconds === undefined;
  const progress = { iterations: 0, improvedIn: 0, hasDesign: false };
  let fraction = 0;

  const steps = improve({
    ...context,
    found(selection) {
      Object.assign(progress, { improvedIn: progress.iterations, hasDesign: true });
      if (bounding) bounding.designPrice = priceOf(problem, selection);
      context.found(selection);
    },
    shared: () => context.shared() ?? bounding?.starts.shift(),
  });
  for (const step of steps) {
    yield step;
    if (step !== 'iteration') continue;
    progress.iterations++;
    // Where the search finds no design, the bound may prove that there is none.
    const mayBound = progress.hasDesign || progress.iterations > TUNING.ending.leastPatience;
    if (bounding && mayBound) yield* bounding.keepUp(workPerIteration(problem));
    if (!endsByItself) continue;

    const shareOfWait = progress.iterations / lastIteration(problem.siteCount, progress);
    const waitsForBound = progress.hasDesign && bounding?.isNearlyDone === false;
    const shareOfTime = context.seconds() / mostSeconds(problem.siteCount);
    fraction = Math.max(fraction, shareOfTime, waitsForBound ? Math.min(0.99, shareOfWait) : shareOfWait);
    context.advanced(fraction);
    if (fraction >= 1) return;
  }
}

/** The best design must stand for a while that grows with the network, and for as long as it took to find. */
function lastIteration(
  siteCount: number,
  { improvedIn, hasDesign }: { improvedIn: number; hasDesign: boolean },
): number {
  const { leastPatience, patiencePerSite, patienceFactorWithoutDesign } = TUNING.ending;
  const patience = Math.max(leastPatience, patiencePerSite * siteCount) * (hasDesign ? 1 : patienceFactorWithoutDesign);
  return improvedIn + Math.max(patience, improvedIn);
}

function mostSeconds(siteCount: number): number {
  const { seconds, upToSites, power } = TUNING.ending.longestRun;
  return seconds * Math.max(1, siteCount / upToSites) ** power;
}
