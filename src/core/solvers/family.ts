import type { Design } from '../design/design';
import type { AlgorithmId } from '../runs/algorithms';
import type { Measure, RunState } from './run-state';
import type { RunContext, Steps } from './search';

/** The designs that a run is handed, perhaps of another revision. */
export interface Starts {
  readonly start?: Design;
  takeShared(): Design | undefined;
}

/** Searches that see a network as the same problem. It stands between them and a run, which knows only designs. */
export interface Family {
  readonly measure: Measure;
  begin(algorithm: AlgorithmId, context: RunContext, state: RunState, starts: Starts): Promise<Steps>;
}
