import type { NamedDesign } from '../../design/decision/baseline';
import type { Design } from '../../design/design';
import { chosenScenarios, handoverOf } from '../../network/handover';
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
  /** The network has been edited since the design was made, and `network` is what it was then. */
  readonly isOutOfDate?: boolean;
  /** Without it, that is what the project or the network holds. */
  readonly handover?: Additions;
  /** What the project format writes. Without it, that is the network and the run. */
  readonly project?: Project;
}

export const OUT_OF_DATE =
  'The network was edited after this design was made. Every figure here is for the network as it was then.';

export function designOf({ design, run }: ExportContent): Design | undefined {
  return design ?? run?.solution.design;
}

/** What the planner adds to a report or a workbook, with each chosen scenario looked up. */
export interface Additions<Scenario = NamedDesign> {
  readonly note?: string;
  readonly baseline?: Scenario;
  readonly alternatives: readonly Scenario[];
}

export function additionsTo({ handover, network, project }: ExportContent): Additions {
  if (handover) return handover;
  const current = project?.revisions.at(-1) ?? network;
  const scenarios = project?.scenarios?.map((each) => ({ ...each, network: project.revisions[each.revision] }));
  return { note: handoverOf(current).note, ...chosenScenarios(current, scenarios ?? []) };
}

export interface Export {
  /** The file that was asked for, then any that belong beside it. */
  readonly files: readonly OutputFile[];
  /** Sentences for the user, on what the format could not keep. */
  readonly notes: readonly string[];
  /** The one of them that the Export menu has said beforehand. */
  readonly omission?: string;
}
