/** Running HiGHS for a proof. The call blocks, and is stopped by killing the process, so news is sent on as it comes. */
import loadHighs, { type Highs, type Model, type ModelData } from 'highs';
import type { RunContext } from '../search';

const SECONDS_BETWEEN_FLUSHES = 0.2;
const MOST_NODES = 2 ** 31 - 1;

/**
 * Auto's design is usually the best already. HiGHS's searches for another, and its trial branches, then only take time.
 */
const FOR_A_PROOF = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_pscost_minreliable: 0,
};

let loaded: Promise<Highs> | undefined;

export function highsSolver(): Promise<Highs> {
  return (loaded ??= loadHighs());
}

export interface Goal {
  /** Only solutions below this are wanted. Without it, HiGHS also uses its own searches. */
  readonly below?: number;
  /** It may stop at a solution below this. */
  readonly enough?: number;
  /** The model has its own cuts, and looking for more at every node would only take time. */
  readonly hasCuts?: boolean;
  solved(values: Float64Array): void;
  /** As HiGHS has it, within its tolerances. */
  bounded(bound: number): void;
}

/** Each node of the tree counts as an iteration. `isOptimal` and `isEmpty` speak only of solutions below the goal. */
export function runHighs(
  highs: Highs,
  data: ModelData,
  context: RunContext,
  { below, enough, hasCuts = false, solved, bounded }: Goal,
): { isOptimal: boolean; isEmpty: boolean; bound: number } {
  const { callbackType, modelStatus } = highs.constants;
  let nextFlush = 0;

  function takeSolution(values?: Float64Array): void {
    if (!values) return;
    solved(values);
    context.flush();
  }

  function takeProgress(bound: number, nodes: number): undefined {
    context.counted(Math.max(0, nodes));
    if (Number.isFinite(bound)) bounded(bound);
    if (context.seconds() < nextFlush) return;
    context.flush();
    nextFlush = context.seconds() + SECONDS_BETWEEN_FLUSHES;
  }

  return highs.withModel(data, (model) => {
    setStops(model, context);
    model.options.set({ mip_allow_cut_separation_at_nodes: !hasCuts });
    if (below !== undefined)
      model.options.set({
        ...FOR_A_PROOF,
        objective_bound: below,
        ...(enough !== undefined && { objective_target: enough }),
      });
    const result = model.run({
      [callbackType.mipImprovingSolution]: (event) => void takeSolution(event.data.mip_solution),
      [callbackType.mipInterrupt]: (event) =>
        takeProgress(event.data.mip_dual_bound ?? 0, Number(event.data.mip_node_count ?? 0)),
    });
    const [bound, isOptimal] = [Number(model.info.get('mip_dual_bound')), result.modelStatus === modelStatus.optimal];
    if (isOptimal) takeSolution(model.getSolution().colValue);
    takeProgress(bound, Number(model.info.get('mip_node_count')));
    return { isOptimal, isEmpty: result.modelStatus === modelStatus.infeasible, bound };
  });
}

function setStops(model: Model, context: RunContext): void {
  const { seconds = Infinity, iterations = Infinity } = context.stop;
  model.options.set({
    output_flag: false,
    mip_rel_gap: 0,
    mip_abs_gap: 0,
    random_seed: context.seed,
    mip_max_nodes: Math.min(iterations, MOST_NODES),
    ...(seconds < Infinity && { time_limit: Math.max(0, seconds - context.seconds()) }),
  });
}
