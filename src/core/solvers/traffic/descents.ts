/** How a design is improved with a given amount of work: by its skeleton where that tells, and by its routes. */
import type { Snapshot } from './snapshot';
import { TUNING } from './tuning';
import type { Reshaping, Task, WorkingDesign } from './working-design';

/** A fresh design around these hubs. */
export function* enter(design: WorkingDesign, stars: readonly number[], work: number): Task<Snapshot> {
  if (goesBySkeleton(design)) return yield* reshapeAndPolish(design, { work, firstWeight: drawWeight(design), stars });
  const { riskCount, siteCount, spans } = design.problem;
  const sharesSpans = spans.length > 0 && riskCount > siteCount && riskCount <= TUNING.skeleton.mostRisks;
  if (sharesSpans && design.random() < TUNING.skeleton.starsChance)
    yield* design.reshape({ work: work / 2, firstWeight: drawWeight(design), stars });
  else yield* design.buildAround(stars);
  return yield* anneal(design, work);
}

export function* refine(design: WorkingDesign, start: Snapshot, work: number): Task<Snapshot> {
  yield* design.load(start.numbers, start.firstWeight);
  if (!goesBySkeleton(design)) return yield* anneal(design, work);
  return yield* reshapeAndPolish(design, { work, firstWeight: drawWeight(design, start) });
}

export function goesBySkeleton(design: WorkingDesign): boolean {
  return (
    design.isUnloaded &&
    design.problem.riskCount <= TUNING.skeleton.mostRisks &&
    design.random() < TUNING.skeleton.chance
  );
}

/** Under a low weight stars melt into a mesh, which suits some fibre maps and not others. So designs pass theirs on. */
export function drawWeight(design: WorkingDesign, parent?: Snapshot): number {
  const { firstWeights, weightDrift } = TUNING.skeleton;
  const [[least, most], own] = [firstWeights, parent?.firstWeight];
  return design.between(own ? [Math.max(least, own / weightDrift), Math.min(most, own * weightDrift)] : firstWeights);
}

function anneal(design: WorkingDesign, work: number): Task<Snapshot> {
  return design.anneal({ work, from: design.between(TUNING.annealing.hot), to: TUNING.annealing.cold });
}

function* reshapeAndPolish(design: WorkingDesign, { work, ...start }: Reshaping): Task<Snapshot> {
  const { polishShare, polishTemperature } = TUNING.skeleton;
  yield* design.reshape({ ...start, work: work * (1 - polishShare) });
  return yield* design.anneal({ work: work * polishShare, from: polishTemperature, to: TUNING.annealing.cold });
}
