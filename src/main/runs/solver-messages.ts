import type { Design } from '../../core/design/design';
import type { Improvement, NoDesign, Progress, RunRequest, Solution } from '../../core/runs/run';
import type { PackedDesign, PackedNetwork } from './packing';

export interface SolveOrder {
  readonly type: 'solve';
  readonly network: PackedNetwork;
  readonly request: RunRequest;
  readonly start?: Design;
  readonly lane: number;
}

export type ToSolver =
  | SolveOrder
  | { readonly type: 'stop' }
  /** Another lane's best. */
  | { readonly type: 'shared'; readonly design: PackedDesign };

/** A solution but for its design, which travels packed. */
export type SolutionFigures = Omit<Solution, 'design'>;

export type FromSolver =
  /** The solver's clock has begun. */
  | { readonly type: 'started' }
  | { readonly type: 'progress'; readonly progress: Progress; readonly improvements: readonly Improvement[] }
  | { readonly type: 'design'; readonly design: PackedDesign }
  /** Without a design, the last one that was sent stands. */
  | { readonly type: 'done'; readonly design?: PackedDesign; readonly figures: SolutionFigures }
  | { readonly type: 'no-design'; readonly result: NoDesign }
  | { readonly type: 'failed'; readonly message: string; readonly input: boolean };
