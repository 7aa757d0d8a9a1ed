import type { Design } from '../../design/design';
import type { Network } from '../../network/network';
import type { RunRecord } from '../../runs/run';
import type { Claim } from '../../study/scenario';
import type { OutputFile } from '../export-formats';
import type { Project } from '../project';

export interface ExportContent {
  readonly name: string;
  readonly network: Network;
  /** With a run, formats write its design; without one, the network and its candidate links. */
  readonly run?: RunRecord;
  /** A design that no run made: one that was edited by hand, or loaded. */
  readonly design?: Design;
  /** What made that design and is proved of it, as for a scenario whose run History does not have. */
  readonly claim?: Claim;
  /** What the project format writes. Without it, that is the network and the run. */
  readonly project?: Project;
}

export function designOf({ design, run }: ExportContent): Design | undefined {
  return design ?? run?.solution.design;
}

export interface Export {
  /** The file that was asked for, then any that belong beside it. */
  readonly files: readonly OutputFile[];
  /** Sentences for the user, on what the format could not keep. */
  readonly notes: readonly string[];
}
