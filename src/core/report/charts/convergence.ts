import { areaY, dot, line, ruleY } from '@observablehq/plot';
import { formatNumber, formatSeconds, rounded } from '../../wording';
import { convergence, type Clock, type Standing } from '../../study/over-time';
import { greatest, least } from '../../study/statistics';
import { describeCostParts } from '../../study/conditions';
import { alwaysMeets, contenders, costsOf, markedLabel, type Study } from '../../study/study';
import { meanFormat, withUnit } from '../../study/tables';
import { BASELINE_DASH, placeBaselines } from './baselines';
import { dashOf, keyItemOf, titled, type Chart } from './chart';

const CLOCKS = {
  seconds: { title: 'Best cost against time', axis: 'Time (s)', at: formatSeconds },
  iteration: {
    title: 'Best cost against iterations',
    axis: 'Iteration',
    at: (at: number) => `iteration ${formatNumber(at)}`,
  },
};

/** On a linear axis the first designs, which are far dearer than the rest, would take up all the height. */
const OPENING_SHARE = 0.02;

export function convergenceChart(study: Study, clock: Clock, logarithmic = false): Chart {
  const { title, axis, at: describeMoment } = CLOCKS[clock];
  const curves = contenders(study).map((series) => ({ series, points: convergence(series, clock) }));
  const all = curves.flatMap(({ points }) => points);
  const formatMean = meanFormat(
    curves.flatMap(({ series }) => costsOf(series)),
    study.unit,
  );
  const top = greatest(
    curves.flatMap(({ series, points }) => [highestShown(points, logarithmic ? 0 : OPENING_SHARE), ...costsOf(series)]),
  );
  const baselines = placeBaselines(study, least(all.map(({ best }) => best)), top);
  const rises = curves.some(({ points }) => points.some(({ mean }, index) => mean > points[index - 1]?.mean));
  const steps = { x: 'at', curve: 'step-after', clip: true } as const;
  return {
    title: titled(study, title),
    caption: [
      'Each line is the mean over the seeds. Its band runs from the best seed to the worst.',
      describeCostParts(study),
      rises && 'A line can rise where a search judges designs by their links alone.',
    ]
      .filter(Boolean)
      .join(' '),
    key: [...curves.map(({ series }) => keyItemOf(series)), ...baselines.key],
    plot: {
      x: logarithmic ? { label: axis, type: 'log', tickFormat: ',~g' } : { label: axis, zero: true },
      y: { label: withUnit('Best cost so far', study.unit), domain: baselines.domain },
      marks: [
        ruleY(baselines.drawn, { y: 'cost', stroke: 'colour', strokeDasharray: BASELINE_DASH }),
        curves.map(({ series, points }) =>
          areaY(points, { ...steps, y1: 'best', y2: 'worst', fill: series.colour, fillOpacity: 0.13 }),
        ),
        // A hybrid follows GRASP-PR until it mines. With GRASP-PR on top, it is seen to branch off.
        curves.toReversed().map(({ series, points }) => [
          line(points, {
            ...steps,
            y: 'mean',
            stroke: series.colour,
            strokeWidth: 2,
            strokeDasharray: dashOf(series),
          }),
          dot(points.slice(-1), { x: 'at', y: 'mean', fill: series.colour }),
        ]),
      ],
    },
    readings: curves.flatMap(({ series, points }) =>
      points
        .filter(({ mean }) => mean <= baselines.domain[1])
        .map(({ at, mean, best, worst }) => ({
          x: at,
          y: mean,
          text: `${markedLabel(series)} at ${describeMoment(at)}\nMean ${formatMean(mean)}, from ${formatNumber(rounded(best))} to ${formatNumber(rounded(worst))}`,
        })),
    ),
    table: {
      columns: ['algorithm', clock, 'mean', 'best', 'worst', 'all_valid'],
      rows: curves.flatMap(({ series, points }) =>
        points.map(({ at, mean, best, worst }) => [series.label, at, mean, best, worst, alwaysMeets(series)]),
      ),
    },
  };
}

function highestShown(points: readonly Standing[], skippedShare: number): number {
  const from = skippedShare * (points.at(-1)?.at ?? 0);
  return (points.findLast(({ at }) => at <= from) ?? points.at(0))?.mean ?? 0;
}
