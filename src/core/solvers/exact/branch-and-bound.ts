import type { Highs } from 'highs';
import { isPlainlyImpossible, priceStep, selectionOfItems, type Relaxation } from '../bound/relaxation';
import type { SearchContext } from '../search';
import { runHighs } from './highs';
import type { Incumbent } from './incumbent';
import { modelOf } from './model';

/** HiGHS works to tolerances, so its bounds are lowered by this much before they are rounded up to a whole price. */
const MARGIN = { absolute: 1e-4, relative: 1e-9 };

/** Has HiGHS find the cheapest design below the incumbent or, where there is no incumbent, any design at all. */
export function branchAndBound(
  highs: Highs,
  context: SearchContext,
  relaxation: Relaxation,
  incumbent: Incumbent,
): void {
  if (isPlainlyImpossible(relaxation)) return incumbent.boundCheaper(Infinity);
  const { problem, stop } = context;
  const wantsCheapest = incumbent.price < Infinity;
  // HiGHS counts in steps of price, which keeps its numbers small.
  const step = priceStep(relaxation);
  const costs = relaxation.itemPrice.map((price) => (wantsCheapest ? price / step : 0));
  const inSteps = (cost: number): number =>
    Math.floor((cost * problem.scale - problem.fixedPrice) / step + MARGIN.absolute);

  const { isOptimal, isEmpty, bound } = runHighs(highs, modelOf(relaxation, costs), context, {
    below: wantsCheapest ? Math.ceil(incumbent.price / step) - 0.5 : undefined,
    enough: stop.target === undefined ? undefined : inSteps(stop.target) + 0.5,
    solved: (values) => incumbent.offer(selectionOfItems(relaxation, (item) => values[item] > 0.5)),
    bounded: (least) =>
      incumbent.boundCheaper(step * Math.ceil(least - MARGIN.absolute - MARGIN.relative * Math.abs(least))),
  });
  // At an optimum, no price fits between the bound and the incumbent.
  if (isEmpty || (isOptimal && incumbent.price / step - bound < 0.5)) incumbent.boundCheaper(Infinity);
}
