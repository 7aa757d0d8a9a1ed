import type { NamedDesign } from '../../design/decision/baseline';
import type { Design } from '../../design/design';
import { handoverOf } from '../../network/handover';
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
  /** What the planner adds to the report. Without it, that is what the network holds, and no scenario. */
  readonly handover?: {
    readonly note?: string;
    readonly baseline?: NamedDesign;
    readonly alternatives: readonly NamedDesign[];
  };
  /** What the project format writes. Without it, that is the network and the run. */
  readonly project?: Project;
}

export function designOf({ design, run }: ExportContent): Design | undefined {
  return design ?? run?.solution.design;
}

export function noteOf({ handover, network }: ExportContent): string | undefined {
  return (handover ?? handoverOf(network)).note;
}

export interface Export {
  /** The file that was asked for, then any that belong beside it. */
  readonly files: readonly OutputFile[];
  /** Sentences for the user, on what the format could not keep. */
  readonly notes: readonly string[];
  /** The one of them that the Export menu has said beforehand. */
  readonly omission?: string;
}
