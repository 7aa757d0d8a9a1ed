import { dot, line } from '@observablehq/plot';
import { formatCost, formatPercent, formatSeconds } from '../../wording';
import { greatest } from '../../study/statistics';
import { describeBreaches } from '../../study/breaches';
import { contenders, timesOf, type Study } from '../../study/study';
import { arrivals, secondsToTarget } from '../../study/over-time';
import { dashOf, keyItemOf, symbolOf, titled, type Chart } from './chart';

export function targetChart(study: Study, target: number): Chart {
  const curves = contenders(study).map((series) => ({ series, points: arrivals(series, target) }));
  const reached = curves.flatMap(({ points }) => points.map(({ seconds }) => seconds));
  const latest = greatest(reached.length > 0 ? reached : curves.flatMap(({ series }) => timesOf(series)));
  const place = { x: 'seconds', y: 'probability' };
  return {
    title: titled(study, `Time to reach ${formatCost(target, study.unit)}`),
    caption: 'Each dot is a run that got there. A curve that rises sooner is better, and one that ends low has misses.',
    key: curves.map(({ series, points }) =>
      keyItemOf(series, `${points.length} of ${series.trials.length} reached it`),
    ),
    leastHeight: 220,
    plot: {
      x: { label: 'Time (s)', domain: [0, latest * 1.04 || 1] },
      y: { label: 'Probability of reaching it', domain: [0, 1], tickFormat: '.0%' },
      marks: curves.map(({ series, points }) => [
        line(points, { ...place, stroke: series.colour, strokeDasharray: dashOf(series) }),
        dot(points, { ...place, fill: series.colour, symbol: symbolOf(series), r: points.length > 40 ? 2 : 3.5 }),
      ]),
    },
    readings: curves.flatMap(({ series, points }) =>
      points.map(({ trial, seconds, probability }) => ({
        x: seconds,
        y: probability,
        text: `${series.label}, seed ${trial.request.seed}\n${formatSeconds(seconds)}, probability ${formatPercent(probability)}`,
      })),
    ),
    table: {
      columns: ['algorithm', 'target', 'seed', 'reached', 'seconds', 'probability', 'breaks'],
      rows: curves.flatMap(({ series: { label, trials }, points }) => [
        ...points.map(({ trial, seconds, probability }) => [
          label,
          target,
          trial.request.seed,
          true,
          seconds,
          probability,
          '',
        ]),
        ...trials
          .filter((trial) => secondsToTarget(trial, target) === Infinity)
          .map(({ request, breaches }) => [label, target, request.seed, false, null, null, describeBreaches(breaches)]),
      ]),
    },
  };
}
