import { problemFingerprint } from '../../../core/network/fingerprint';
import { withoutRequirements } from '../../../core/network/requirements';
import type { ComparisonPlan } from '../../../core/study/plan';
import { costShownAs } from '../../../core/study/tables';
import { editor } from '../../state/editor.svelte';
import { call } from '../../state/workbench';

const LATEST = { sort: 'created', descending: true, offset: 0, limit: 1000 } as const;

/** A target is often an earlier run's cost, typed as it was shown. Rounded down, no run would ever reach it. */
export async function withExactTarget(plan: ComparisonPlan): Promise<ComparisonPlan> {
  const [{ target }, { networkId, network }] = [plan.stop, editor];
  if (target === undefined || networkId === null) return plan;
  const problem = problemFingerprint(plan.ignoresRequirements ? withoutRequirements(network) : network);
  const { runs } = await call('runs.list', { networkId, ...LATEST });
  const earlier = runs.filter(({ fingerprint }) => fingerprint === problem);
  const costs = earlier.flatMap(({ cost }) => cost ?? []);
  return { ...plan, stop: { ...plan.stop, target: costShownAs(target, costs, earlier.at(0)?.unit) } };
}
