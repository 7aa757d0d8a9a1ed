import { availableParallelism } from 'node:os';
import type { Handlers } from '../../contract';
import type { Sweep, sweepCalls } from '../../contract/sweeps';
import { InputError } from '../../core/input-error';
import { problemFingerprint } from '../../core/network/fingerprint';
import { createRequest } from '../../core/runs/request';
import { checkSweepValues, loosestNetwork } from '../../core/study/sweep';
import type { SweepRun } from '../runs/sweep-run';
import { encodeSolution } from '../store/run-data';
import type { Context } from './context';
import { keepScenario } from './designs';
import { newRun } from './live-run';
import type { Scheduler } from './scheduler';
import { prepareRuns } from './solvable';

/** Each holds a design for every value. */
const MOST_REMEMBERED = 12;

interface Remembered extends Omit<Sweep, 'points' | 'isRunning'> {
  readonly run: SweepRun;
  isRunning: boolean;
}

const describe = ({ run, ...sweep }: Remembered): Sweep => ({ ...sweep, points: run.points });

export function sweepHandlers(context: Context, scheduler: Scheduler): Handlers<keyof typeof sweepCalls> {
  /** Oldest first. */
  let sweeps: Remembered[] = [];
  let lastId = 0;

  function find(sweepId: number): Remembered {
    const found = sweeps.find(({ id }) => id === sweepId);
    if (!found) throw new InputError('A newer chart has taken the place of that one.');
    return found;
  }

  function pointOf({ sweepId, place }: { sweepId: number; place: number }) {
    const { run, networkId } = find(sweepId);
    const solution = place < run.points.length && run.solution(place);
    if (!solution) throw new InputError('That value has no design.');
    return { networkId, solution, network: run.network(place), request: run.request };
  }

  return {
    async 'sweeps.start'({ revisionId, key, values: given, stop }) {
      const { revisions } = context.store;
      const [network, networkId] = [revisions.load(revisionId), revisions.networkIdOf(revisionId)];
      const values = checkSweepValues(key, given);
      const request = createRequest('auto', { stop, jobs: availableParallelism() });
      await prepareRuns(context, loosestNetwork(network, key, values), [request]);

      for (const other of sweeps) if (other.networkId === networkId) other.run.halt('kill');
      const announce = (): void => context.emit({ type: 'sweep', networkId });
      const run = scheduler.startSweep(networkId, { network, key, values, request }, announce);
      const sweep: Remembered = { id: ++lastId, networkId, revisionId, key, run, isRunning: true };
      void run.ended.then(() => {
        sweep.isRunning = false;
        announce();
      });
      sweeps = [...sweeps.filter((other) => other.networkId !== networkId || other.key !== key), sweep].filter(
        ({ isRunning }, place, all) => isRunning || place >= all.length - MOST_REMEMBERED,
      );
      return describe(sweep);
    },
    async 'sweeps.stop'({ sweepId }) {
      const { run } = find(sweepId);
      run.halt('stop');
      await run.ended;
      return null;
    },
    'sweeps.list': ({ networkId }) => sweeps.filter((sweep) => sweep.networkId === networkId).map(describe),
    'sweeps.design': (point) => pointOf(point).solution.design,
    'sweeps.record'({ revisionId, ...point }) {
      const { network, solution, request } = pointOf(point);
      const { revisions, runs, history } = context.store;
      if (problemFingerprint(revisions.load(revisionId)) !== problemFingerprint(network))
        throw new InputError('The network has changed since this design was found. Chart it again.');
      const { design, ending, isCarried } = solution;
      // A repeat would not find a design that came from another value, unless it began there.
      const runId = runs.add(newRun({ revisionId, request, start: isCarried ? design : undefined }), {
        status: ending === 'stopped' ? 'stopped' : 'done',
        ending,
        concurrency: find(point.sweepId).run.concurrency(point.place),
        solution: encodeSolution(solution, []),
      });
      const run = history.summary(runId);
      context.emit({ type: 'run', run });
      return run;
    },
    'sweeps.keep'({ name, ...point }) {
      const { networkId, network, solution } = pointOf(point);
      const { design, lowerBound, optimal } = solution;
      return context.store.write(() => {
        const revisionId = context.store.revisions.addAside(networkId, network);
        return keepScenario(context, revisionId, { name, source: 'auto', design, lowerBound, optimal });
      });
    },
  };
}
