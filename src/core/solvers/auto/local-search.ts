import { WORK_BETWEEN_PAUSES, type Task, type WorkingDesign } from '../local-search/working-design';
import { limitsPorts } from '../problem';
import { TUNING } from './tuning';
import { WorkShares } from './work-shares';

const MOVES_PER_STAGE = 32;

/** The local searches make their moves at these sites, and spread from there. */
export function focusOn({ kernel }: WorkingDesign, sites: Iterable<number>): void {
  kernel.clearFocus();
  for (const site of sites) kernel.addToFocus(site);
}

/** For a design that lacks no route. The first temperature is a share of a typical link's price. */
export function* anneal(design: WorkingDesign, movesPerSite: number, first: number): Task {
  const { kernel } = design;
  const typicalPrice = kernel.typicalPrice();
  kernel.setPenalty(TUNING.localSearch.penalty * typicalPrice);
  let pauseAt = design.work + WORK_BETWEEN_PAUSES;
  for (let moves = 0; moves < movesPerSite * kernel.focusCount.value; moves += MOVES_PER_STAGE) {
    const cooled = moves / (TUNING.localSearch.coolingShare * movesPerSite * kernel.focusCount.value);
    kernel.anneal(
      MOVES_PER_STAGE,
      cooled < 1 ? typicalPrice * first * (TUNING.localSearch.lastTemperature / first) ** cooled : 0,
    );
    if (design.work < pauseAt) continue;
    yield 'pause';
    pauseAt = design.work + WORK_BETWEEN_PAUSES;
  }
}

/** Leaves the design no worse. */
export function* searchByWeights(design: WorkingDesign, movesPerSite: number): Task {
  const { kernel } = design;
  kernel.setPenalty(TUNING.localSearch.penalty * kernel.typicalPrice());
  kernel.keepAsBest();
  // Whole, since the kernel would do nothing for a last fraction of work.
  const lastWork = design.work + Math.ceil(movesPerSite * kernel.focusCount.value * TUNING.localSearch.workPerMove);
  for (;;) {
    kernel.searchByWeights(Math.min(WORK_BETWEEN_PAUSES, lastWork - design.work));
    if (design.work >= lastWork) break;
    yield 'pause';
  }
  kernel.endWeighting();
}

export type LocalSearch = (design: WorkingDesign, movesPerSite: number, firstTemperature: number) => Task;

/** Annealing cannot start from a design that lacks routes. */
const annealOnceComplete: LocalSearch = (design, movesPerSite, firstTemperature) =>
  design.shortfall > 0 ? searchByWeights(design, movesPerSite) : anneal(design, movesPerSite, firstTemperature);

/** With no requirements, annealing alone does better. */
export function localSearches(design: WorkingDesign): WorkShares<LocalSearch> {
  const { withPorts, withOtherRequirements } = TUNING.localSearch.weightingShares;
  const share = limitsPorts(design.problem) ? withPorts : design.problem.hasRequirements ? withOtherRequirements : 0;
  return new WorkShares(design, [
    [annealOnceComplete, 1 - share],
    [searchByWeights, share],
  ]);
}
