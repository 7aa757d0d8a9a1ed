import { isBetter, type Snapshot } from '../local-search/snapshot';
import type { Task, WorkingDesign } from '../local-search/working-design';
import type { Problem } from '../problem';
import type { SearchContext, Steps } from '../search';
import type { Pool } from './pool';

/** The host routes and checks each design, so a search in full flow reports only this often. */
const WORK_PER_DEMAND_BETWEEN_REPORTS = 1000;

/** An iteration is a fixed amount of work: a few milliseconds of it, and much less on a small network. */
export function workPerIteration({ origin }: Problem): number {
  return Math.min(5e5, 100 * origin.length ** 1.5);
}

/** Runs a search, counts its work in iterations, and tells the host of each better design, from the pool's first on. */
export function* reporting(search: Task, design: WorkingDesign, pool: Pool, context: SearchContext): Steps {
  const { problem } = context;
  const iterationWork = workPerIteration(problem);
  let reported = { price: Infinity, shortfall: Infinity };
  let [nextReport, iterationEnd] = [0, design.work + iterationWork];

  function report(snapshot: Snapshot): void {
    reported = snapshot;
    nextReport = design.work + WORK_PER_DEMAND_BETWEEN_REPORTS * problem.origin.length;
    if (snapshot.shortfall > 0) return context.nearest(design.selectionOf(snapshot), snapshot.unmet);
    design.kernel.priceLimit.value = snapshot.price;
    context.found(design.selectionOf(snapshot));
  }

  do {
    if (isBetter(pool.best, reported)) report(pool.best);
    if (design.work >= nextReport && design.shortfall === 0 && isBetter(design, reported)) report(design.snapshot());
    if (reported.shortfall === 0 && reported.price === 0) return context.bounded(0);
    if (design.work < iterationEnd) yield 'pause';
    for (; design.work >= iterationEnd; iterationEnd += iterationWork) yield 'iteration';
  } while (!search.next().done);
}
