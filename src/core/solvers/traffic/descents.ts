/** How a design is improved with a given amount of work: by its skeleton where that tells, and by its routes. */
import type { Snapshot } from './snapshot';
import { TUNING } from './tuning';
import type { Task, WorkingDesign } from './working-design';

/** A fresh design around these hubs. */
export function* enter(design: WorkingDesign, hubs: readonly number[], work: number): Task<Snapshot> {
  if (goesBySkeleton(design)) return yield* reshapeAndPolish(design, work, hubs);
  const { riskCount, siteCount, spans } = design.problem;
  const sharesSpans = spans.length > 0 && riskCount > siteCount && riskCount <= TUNING.skeleton.mostRisks;
  if (sharesSpans && design.random() < TUNING.skeleton.starsChance) yield* design.reshape(work / 2, hubs);
  else yield* design.buildAround(hubs);
  return yield* anneal(design, work);
}

export function* refine(design: WorkingDesign, start: Snapshot, work: number): Task<Snapshot> {
  yield* design.load(start.numbers);
  return yield* goesBySkeleton(design) ? reshapeAndPolish(design, work) : anneal(design, work);
}

function goesBySkeleton(design: WorkingDesign): boolean {
  return (
    design.isUnloaded &&
    design.problem.riskCount <= TUNING.skeleton.mostRisks &&
    design.random() < TUNING.skeleton.chance
  );
}

function anneal(design: WorkingDesign, work: number): Task<Snapshot> {
  return design.anneal({ work, from: design.between(TUNING.annealing.hot), to: TUNING.annealing.cold });
}

function* reshapeAndPolish(design: WorkingDesign, work: number, stars?: readonly number[]): Task<Snapshot> {
  const { polishShare, polishTemperature } = TUNING.skeleton;
  yield* design.reshape(work * (1 - polishShare), stars);
  return yield* design.anneal({ work: work * polishShare, from: polishTemperature, to: TUNING.annealing.cold });
}
