import type { Handlers } from '../../contract';
import type { runCalls, RunSummary } from '../../contract/runs';
import type { Design } from '../../core/design/design';
import { InputError } from '../../core/input-error';
import { ALGORITHMS } from '../../core/runs/algorithms';
import type { LinkChoices } from '../../core/runs/run';
import { keepableChoices, withChoices } from '../../core/study/repair';
import { Checker } from '../runs/checker';
import { decodeDesign } from '../store/blobs';
import { choicesOf } from '../store/run-data';
import type { Context } from './context';
import type { RunOrder } from './live-run';
import { haltAll, type Scheduler } from './scheduler';
import { prepareRuns } from './solvable';

/** For work that this process does not hold: only the copy of the app that started it can reach its solvers. */
export function refuseIfUnderWay(what: string, { status }: Pick<RunSummary, 'status'>): void {
  if (status === 'queued' || status === 'running')
    throw new InputError(`Another copy of Twopath is working on this ${what}. Stop it there.`);
}

export function runHandlers(context: Context, scheduler: Scheduler): Handlers<keyof typeof runCalls> {
  const summaryOf = (runId: number): RunSummary => context.store.history.summary(runId);

  const decoded = (design: Uint8Array | null): Design | undefined => (design ? decodeDesign(design) : undefined);

  async function launch(order: Omit<RunOrder, 'network' | 'repair'>, choices?: LinkChoices): Promise<RunSummary> {
    const network = context.store.revisions.load(order.revisionId);
    await prepareRuns(context, network, [order.request]);
    if (!choices) return start({ ...order, network });

    const { label, supports } = ALGORITHMS[order.request.algorithm];
    if (!supports.includes('must-build')) throw new InputError(`${label} cannot repair a design. Use Auto or Exact.`);
    const narrowed = withChoices(network, choices);
    await Checker.once(context.host.spawn, network, (checker) => checker.ask('repairable', choices));
    return start({ ...order, network, repair: { choices: keepableChoices(network, choices), narrowed } });
  }

  function start(order: RunOrder): RunSummary {
    const { networks, revisions } = context.store;
    networks.checkNotDeleted(revisions.networkIdOf(order.revisionId));
    return scheduler.startRun(order);
  }

  /** No solver has answered yet: that takes at least a turn of the event loop. */
  function forScreen(run: RunSummary): RunSummary {
    context.attempt(() => context.store.drafts.awaitRun(run.networkId, run.id));
    context.emit({ type: 'networks' });
    return run;
  }

  return {
    'runs.start'({ startFrom, ...order }) {
      const start = startFrom ? decoded(context.store.history.stored(summaryOf(startFrom)).design) : order.start;
      return launch({ ...order, start }).then(forScreen);
    },
    'runs.repair': ({ added, dropped, ...order }) => launch(order, { added, dropped }).then(forScreen),
    'runs.repeat'({ runId }) {
      const run = context.store.history.stored(summaryOf(runId));
      const { revisionId, request } = run.summary;
      return launch({ revisionId, request, start: decoded(run.start) }, choicesOf(run));
    },
    'runs.stop'({ runId }) {
      const run = scheduler.run(runId);
      if (run) run.halt('stop');
      else refuseIfUnderWay('run', summaryOf(runId));
      return null;
    },
    'runs.get': ({ runId }) => context.store.history.get(runId),
    'runs.improvements': ({ runIds }) => runIds.map((runId) => context.store.history.improvements(runId)),
    'runs.list': (query) => context.store.history.list(query),
    'runs.annotate'({ runId, note }) {
      context.store.runs.annotate(runId, note);
      context.emit({ type: 'run', run: summaryOf(runId) });
      return null;
    },
    async 'runs.delete'({ runIds }) {
      await haltAll(
        runIds.map((runId) => scheduler.run(runId)),
        'kill',
      );
      const { store } = context;
      store.write(() => {
        for (const run of store.history.among(runIds)) refuseIfUnderWay('run', run);
        store.runs.delete(runIds);
      });
      context.emit({ type: 'history' });
      return null;
    },
  };
}
