import { seriesOf, termsOf, type Study } from '../../../core/study/study';
import type { Network } from '../../../core/network/network';
import type { Improvement } from '../../../core/runs/run';
import { listed } from '../../../core/wording';
import { call } from '../../state/workbench';
import type { Choice } from './groups';

const RUNS_PER_CALL = 200;

/** Adds to runs the improvements that the charts need, and asks for those of each run once. */
export function studyLoader(networkOf: (revisionId: number) => Promise<Network>): (choice: Choice) => Promise<Study> {
  const known = new Map<number, readonly Improvement[]>();
  return async ({ groups, shortfalls }) => {
    const all = groups.flatMap(({ runs }) => runs);
    const missing = all.map(({ id }) => id).filter((id) => !known.has(id));
    while (missing.length > 0) {
      const runIds = missing.splice(0, RUNS_PER_CALL);
      (await call('runs.improvements', { runIds })).forEach((steps, index) => known.set(runIds[index], steps));
    }
    const withTrials = await Promise.all(
      groups.map(async ({ runs, ...group }) => ({
        ...group,
        trials: runs.flatMap(({ cost, ...run }) =>
          cost === null ? [] : { ...run, cost, improvements: known.get(run.id) ?? [] },
        ),
        emptyTrials: runs.flatMap(({ noDesign, ...run }) => (noDesign ? { ...run, noDesign } : [])),
        ...(runs.length > 0 && termsOf(await networkOf(runs[0].revisionId))),
      })),
    );
    const names = new Set(all.map(({ networkName }) => networkName));
    const [unit = '', ...otherUnits] = new Set(all.map((run) => run.unit));
    return {
      name: listed([...names]),
      unit: otherUnits.length > 0 ? '' : unit,
      series: seriesOf(withTrials),
      shortfalls,
    };
  };
}
