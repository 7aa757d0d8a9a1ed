import type { Network } from '../../network/network';
import type { RunContext } from '../search';
import type { Plan } from './plan';
import type { TrafficProblem } from './problem';

/** What a search of this family is given, and how it reports. Costs and bounds are whole costs, `fixedCost` included. */
export interface TrafficContext extends RunContext {
  readonly network: Network;
  readonly problem: TrafficProblem;
  /** What is left of an earlier design. It may leave demands unserved, and break rules. */
  readonly start?: Plan;
  /**
   * Offers a design that meets every rule, and costs no more than this. The plan is asked for only when the design is
   * shown or the run ends, and the core then sizes and prices it, so an offer takes no time.
   */
  found(cost: number, plan: () => Plan): void;
  /** While there is no design: the attempt that breaks the least. The run may end once it has one. */
  nearest(plan: () => Plan): void;
  /** A design that another lane has found since the last call, if any. */
  shared(): Plan | undefined;
}
