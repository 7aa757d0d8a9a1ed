import type { Imported } from '../../contract/imports';
import type { ProjectDraft } from '../../core/formats/project';
import type { EncodedProject } from '../files/encode-project';
import type { Store } from '../store';
import type { NewDraft } from '../store/drafts';
import type { Context } from './context';

export interface Arrival {
  readonly project: EncodedProject;
  /** For a run file: its runs join the stored network that they were made on, if there is one. */
  readonly merge: boolean;
}

/** Stores all of them or none. */
export function addProjects(context: Context, arrivals: readonly Arrival[]): Imported[] {
  const { store } = context;
  const added = store.write(() => arrivals.map((arrival) => addProject(store, arrival)));
  context.emit({ type: 'networks' });
  if (added.some(({ addedRuns }) => addedRuns > 0)) context.emit({ type: 'history' });
  return added;
}

function addProject(store: Store, arrival: Arrival): Imported {
  const { comparisons, runs, scenarios = [], draft, draftSteps = [] } = arrival.project;
  const { networkId, revisionIds } = placeRevisions(store, arrival);
  const comparisonIds = comparisons.map((comparison, index) => {
    const revision = runs.find((run) => run.comparison?.index === index)?.revision ?? revisionIds.length - 1;
    return store.comparisons.add(revisionIds[revision], comparison);
  });

  const runIds = new Map<number, number>();
  for (const [index, run] of runs.entries()) {
    if (store.history.has(networkId, run.uid)) continue;
    const { solution, ending } = run;
    const comparison = run.comparison ? { id: comparisonIds[run.comparison.index], entry: run.comparison.entry } : null;
    const runId = store.runs.add(
      { ...run, revisionId: revisionIds[run.revision], comparison },
      { status: ending === 'stopped' ? 'stopped' : 'done', ending, concurrency: run.concurrency, solution },
    );
    runIds.set(index, runId);
  }
  for (const id of comparisonIds) {
    const { doneRuns, plannedRuns } = store.comparisons.summary(id);
    if (doneRuns >= plannedRuns) store.comparisons.setStatus(id, 'done');
  }
  for (const { revision, ...scenario } of scenarios) store.scenarios.add(revisionIds[revision], scenario);

  const stored = (each?: ProjectDraft): NewDraft | null => {
    if (!each) return null;
    if ('origin' in each) return { revisionId: revisionIds[each.revision], design: each.design, origin: each.origin };
    const runId = runIds.get(each.run);
    return runId === undefined ? null : { runId, choices: each.choices };
  };
  if (draft) {
    const drafts = [...draftSteps.map(({ before }) => before), draft].map(stored);
    store.drafts.retrace(
      networkId,
      drafts,
      draftSteps.map(({ label }) => label),
    );
  }
  return { networkId, addedRuns: runIds.size, knownRuns: runs.length - runIds.size };
}

function placeRevisions(store: Store, { project, merge }: Arrival): { networkId: number; revisionIds: number[] } {
  const { revisions, runs } = project;
  const name = project.name.trim() || 'Untitled';
  const uids = runs.map(({ uid }) => uid);
  const like = merge && revisions.length === 1 && store.revisions.findLike(revisions[0], name, uids);
  if (like) return { networkId: like.networkId, revisionIds: [like.revisionId] };
  return store.networks.createEncoded(name, revisions);
}
