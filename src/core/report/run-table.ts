import type { Table } from '../formats/write/tables';
import { describeBreaches } from '../study/breaches';
import { isPartial, type Study } from '../study/study';

/** One row per run, for a spreadsheet or R. */
export function runTable(studies: readonly Study[]): Table {
  return {
    columns: [
      'network',
      'label',
      'algorithm',
      'seed',
      'cost',
      'seconds',
      'iterations',
      'ending',
      'runs_at_once',
      'cpu',
      'breaks',
      'comparison_complete',
    ],
    rows: studies.flatMap((study) =>
      study.series.flatMap(({ label, algorithm, trials, emptyTrials = [] }) =>
        [...trials, ...emptyTrials].map((trial) => {
          const { request, seconds, iterations, ending, concurrency, machine } = trial;
          const [cost, breaks] = 'cost' in trial ? [trial.cost, describeBreaches(trial.breaches)] : [null, 'no design'];
          return [
            study.name,
            label,
            algorithm,
            request.seed,
            cost,
            seconds,
            iterations,
            ending,
            concurrency,
            machine.cpu,
            breaks,
            !isPartial(study),
          ];
        }),
      ),
    ),
  };
}
