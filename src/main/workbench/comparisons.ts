import { randomUUID } from 'node:crypto';
import type { Handlers } from '../../contract';
import type { Comparison, comparisonCalls } from '../../contract/comparisons';
import { checkEntries, plannedRuns, type ComparisonPlan } from '../../core/study/plan';
import { InputError } from '../../core/input-error';
import type { Network } from '../../core/network/network';
import { withoutRequirements } from '../../core/network/requirements';
import type { Context } from './context';
import { refuseIfUnderWay } from './runs';
import { haltAll, type Scheduler } from './scheduler';
import { prepareRuns } from './solvable';

export function comparisonHandlers(context: Context, scheduler: Scheduler): Handlers<keyof typeof comparisonCalls> {
  function get(comparisonId: number): Comparison {
    const { comparisons, history } = context.store;
    return { ...comparisons.summary(comparisonId), runs: history.ofComparison(comparisonId) };
  }

  function checkPlan(network: Network, plan: ComparisonPlan): Promise<void> {
    const requests = plannedRuns(plan).map(({ request }) => request);
    return prepareRuns(context, network, requests);
  }

  function refuseIfElsewhere(comparisonId: number): void {
    refuseIfUnderWay('comparison', context.store.comparisons.summary(comparisonId));
  }

  return {
    async 'comparisons.start'({ revisionId, plan }) {
      const repeated = plan.seeds.find((seed, index) => plan.seeds.indexOf(seed) < index);
      if (repeated) throw new InputError(`The seed ${repeated} is listed twice.`);
      checkEntries(plan.entries);
      const { revisions, comparisons } = context.store;
      const network = revisions.load(revisionId);
      const posed = plan.ignoresRequirements ? withoutRequirements(network) : network;
      await checkPlan(posed, plan);
      const record = (): number => {
        const posedId = posed === network ? revisionId : revisions.addAside(revisions.networkIdOf(revisionId), posed);
        return comparisons.add(posedId, { uid: randomUUID(), plan, createdAt: new Date().toISOString() });
      };
      return get(scheduler.startComparison(record));
    },
    async 'comparisons.resume'({ comparisonId }) {
      const { revisionId, plan } = context.store.comparisons.summary(comparisonId);
      await checkPlan(context.store.revisions.load(revisionId), plan);
      if (!scheduler.comparison(comparisonId)) {
        scheduler.startComparison(() => {
          refuseIfElsewhere(comparisonId);
          return comparisonId;
        });
      }
      return get(comparisonId);
    },
    async 'comparisons.stop'({ comparisonId }) {
      const comparison = scheduler.comparison(comparisonId);
      if (comparison) await haltAll([comparison], 'stop');
      else refuseIfElsewhere(comparisonId);
      return null;
    },
    'comparisons.get': ({ comparisonId }) => get(comparisonId),
    'comparisons.list': ({ networkId }) => context.store.comparisons.list(networkId),
    async 'comparisons.delete'({ comparisonId }) {
      await haltAll([scheduler.comparison(comparisonId)], 'kill');
      context.store.write(() => {
        refuseIfElsewhere(comparisonId);
        context.store.comparisons.delete(comparisonId);
      });
      context.emit({ type: 'history' });
      return null;
    },
  };
}
