import type { Scenario } from '../../contract/designs';
import type { Draft } from '../../contract/drafts';
import type { Design } from '../../core/design/design';
import type { ExportFormatId } from '../../core/formats/export-formats';
import type { ProjectComparison, ProjectDraft, ProjectRun, ProjectScenario } from '../../core/formats/project';
import type { Additions, ExportContent } from '../../core/formats/write/content';
import type { Network } from '../../core/network/network';
import { checkBelongs, type Claim } from '../../core/study/scenario';
import { replay, type Recipe } from '../store/blobs';
import type { PastStep } from '../store/drafts';
import { toRecord, type StoredRun } from '../store/run-data';

/** What to export, as it lies in the database: all the decoding is left to the export process. */
export interface ExportOrder {
  readonly format: ExportFormatId | 'html';
  readonly name: string;
  /** By id. Each may build on those before it, and the last is the one to write. */
  readonly revisions: readonly (readonly [id: number, recipe: Recipe])[];
  /** The run whose design to write. */
  readonly run?: StoredRun;
  /** The design to write, where no run made it, or where its modules may have been renamed since. */
  readonly design?: Design;
  readonly claim?: Claim;
  readonly isOutOfDate?: boolean;
  /** The revisions of its scenarios are among `revisions`. */
  readonly handover?: Additions<Scenario>;
  readonly history?: {
    readonly comparisons: ReadonlyMap<number, ProjectComparison>;
    readonly runs: readonly StoredRun[];
    readonly scenarios: readonly Scenario[];
    readonly draft: Draft | null;
    readonly steps: readonly PastStep[];
  };
}

export function contentOf(order: ExportOrder): ExportContent {
  const { name, revisions: recipes, run, design, claim, isOutOfDate, handover, history } = order;
  const networks = new Map<number, Network>();
  for (const [id, recipe] of recipes) networks.set(id, replay(recipe, networks));
  const revisions = [...networks.values()];
  const network = revisions[revisions.length - 1];
  if (design) checkBelongs(network, design);
  const record = run && toRecord(run);
  const content = record
    ? { name, network, run: { ...record, solution: { ...record.solution, design: design ?? record.solution.design } } }
    : { name, network, design, claim };
  if (handover) {
    const { note, baseline, alternatives } = handover;
    const placed = (scenario: Scenario) => ({ ...scenario, network: networks.get(scenario.revisionId) ?? network });
    return {
      ...content,
      isOutOfDate,
      handover: { note, baseline: baseline && placed(baseline), alternatives: alternatives.map(placed) },
    };
  }
  if (!history) return content;

  const [revisionIds, comparisonIds] = [[...networks.keys()], [...history.comparisons.keys()]];
  const runs = history.runs.flatMap((stored): ProjectRun[] => {
    const { revisionId, comparison } = stored.summary;
    const saved = toRecord(stored);
    const place = comparison ? { index: comparisonIds.indexOf(comparison.id), entry: comparison.entry } : undefined;
    return saved ? [{ ...saved, revision: revisionIds.indexOf(revisionId), comparison: place }] : [];
  });
  const scenarios = history.scenarios.map((scenario): ProjectScenario => {
    const { uid, name, source, design, lowerBound, optimal, createdAt, revisionId } = scenario;
    return { uid, name, source, design, lowerBound, optimal, createdAt, revision: revisionIds.indexOf(revisionId) };
  });
  const comparisons = [...history.comparisons.values()];
  const inFile = (draft: Draft | null) => (draft ? projectDraft(draft, revisionIds, history.runs) : undefined);
  const draft = inFile(history.draft);
  const draftSteps = history.steps.map(({ label, before }) => ({ label, before: inFile(before) }));
  return { ...content, project: { name, revisions, comparisons, runs, scenarios, draft, draftSteps } };
}

function projectDraft(
  { revisionId, design, origin }: Draft,
  revisionIds: readonly number[],
  runs: readonly StoredRun[],
): ProjectDraft | undefined {
  if (origin.kind !== 'run') return { revision: revisionIds.indexOf(revisionId), design, origin };
  const run = runs.findIndex(({ summary }) => summary.id === origin.run.id);
  return run >= 0 ? { run, choices: origin.choices } : undefined;
}
