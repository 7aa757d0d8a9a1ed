/** What a design changes and what that saves. */
import { sumDecimals } from '../../network/decimals';
import type { Placed } from '../align-sites';
import { priceLayout } from '../pricing';
import { linksToday, scenarioBaseline, todayOf, type Baseline, type NamedDesign } from './baseline';
import { holdingsOf } from './holdings';
import { changesIn, oneOffOf, ordersBetween, type Orders } from './orders';

export interface Decision {
  /** Absent where nothing is in place and no scenario is chosen. Then all but the existing links are orders. */
  readonly baseline?: Baseline;
  readonly orders: Orders;
  /** The design's cost per period, with no one-off charge spread over it. */
  readonly cost: number;
  /** Ordering charges and exit fees. */
  readonly oneOff: number;
  /** Per period, against the baseline. It is negative where the design costs more. */
  readonly saving?: number;
  /** The periods until the saving has paid for the one-off cost. Absent where nothing is saved. */
  readonly payback?: number;
}

/** Against the scenario or, without one, against the circuits in place. */
export function decisionOf({ network, design }: Placed, scenario?: NamedDesign): Decision {
  const given = scenario ? scenarioBaseline(network, scenario) : todayOf(network);
  const before = given?.holdings ?? holdingsOf(network, linksToday(network));
  const orders = ordersBetween(before, holdingsOf(network, design.links));
  const { recurringCost: cost } = priceLayout(network, design);
  const oneOff = oneOffOf(orders);
  if (!given) return { orders, cost, oneOff };

  // A design of exactly today's circuits says how they are routed, which the documented rule can only guess.
  const isToday = given.kind === 'today' && changesIn(orders).length === 0;
  const baseline = isToday ? { ...given, network, design, cost } : given;
  const saving = sumDecimals([baseline.cost, -cost]);
  return { baseline, orders, cost, oneOff, saving, ...(saving > 0 && { payback: oneOff / saving }) };
}
