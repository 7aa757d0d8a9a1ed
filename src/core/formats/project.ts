import type { ComparisonPlan } from '../study/plan';
import type { Placed } from '../design/align-sites';
import type { Design } from '../design/design';
import type { Network } from '../network/network';
import type { LinkChoices, RunRecord } from '../runs/run';
import { placeChosen, type ChosenOrigin } from '../study/draft';
import type { ScenarioRecord } from '../study/scenario';

export interface ProjectRun extends RunRecord {
  /** Its network, as an index into `Project.revisions`. */
  readonly revision: number;
  /** Its comparison, as an index into `Project.comparisons`, and its entry in that plan. */
  readonly comparison?: { readonly index: number; readonly entry: number };
}

export interface ProjectComparison {
  readonly uid: string;
  readonly plan: ComparisonPlan;
  readonly createdAt: string;
}

export interface ProjectScenario extends ScenarioRecord {
  /** Its network, as an index into `Project.revisions`. */
  readonly revision: number;
}

/** The design on screen: a chosen one on one of the revisions, or one of the runs. Both are by index. */
export type ProjectDraft =
  | { readonly revision: number; readonly design: Design; readonly origin: ChosenOrigin }
  | { readonly run: number; readonly choices?: LinkChoices };

/** A step that led to the design on screen, and that Undo can take back. */
export interface ProjectStep {
  readonly label: string;
  /** Absent where no design was on screen. */
  readonly before?: ProjectDraft;
}

/** A network with its history, as project files and run files hold it. */
export interface Project {
  readonly name: string;
  /** The revisions that runs, scenarios and the draft were made on, oldest first, and last of all the current one. */
  readonly revisions: readonly Network[];
  readonly comparisons: readonly ProjectComparison[];
  readonly runs: readonly ProjectRun[];
  /** Absent where there are none. */
  readonly scenarios?: readonly ProjectScenario[];
  /** Absent where the design on screen is simply a run's. */
  readonly draft?: ProjectDraft;
  /** Those that led to `draft`, oldest first. Absent where there are none. */
  readonly draftSteps?: readonly ProjectStep[];
}

/** The design that a project has on screen: its draft, or else its last run's. */
export function latestDesign({ revisions, runs, draft }: Project): Placed | undefined {
  if (draft && 'origin' in draft)
    return placeChosen(
      { network: revisions[draft.revision], design: draft.design },
      draft.origin,
      revisions[revisions.length - 1],
    );
  const run = runs.at(draft?.run ?? -1);
  return run && { network: revisions[run.revision], design: run.solution.design };
}
