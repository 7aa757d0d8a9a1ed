import { dot, ruleX, ruleY } from '@observablehq/plot';
import { formatRoundedCost, formatSeconds } from '../../wording';
import { greatest, least, mean } from '../../study/statistics';
import { describeBreaches } from '../../study/breaches';
import {
  alwaysMeets,
  contenders,
  costsOf,
  markedLabel,
  meetsRequirements,
  withRuns,
  type Series,
  type Study,
} from '../../study/study';
import { meanFormat, withUnit } from '../../study/tables';
import { BASELINE_DASH, placeBaselines } from './baselines';
import { symbolOf, titled, type Chart, type Reading } from './chart';
import { textWidth, wrapText } from './key';

const MOST_LABEL_WIDTH = 190;
const [LINE_HEIGHT, LEAST_ROW_HEIGHT] = [12, 40];

export function spreadChart(study: Study): Chart {
  const rows = contenders(study);
  const costs = rows.flatMap(costsOf);
  const formatMean = meanFormat(costs, study.unit);
  const baselines = placeBaselines(study, least(costs), greatest(costs));
  const dots = rows.map((series, row) => stack(series, row, study.unit));
  const means = rows.map((series, y) => ({ x: mean(costsOf(series)), y, label: markedLabel(series) }));
  // Plot may put ticks at two thirds of the spacing that it is given.
  const tickSpacing = Math.max(80, 2 * textWidth(formatRoundedCost(baselines.domain[1])));
  return {
    title: titled(study, 'Spread over seeds'),
    caption: `Each dot is one run, and each upright bar a mean. Further left is cheaper.${rows.every(alwaysMeets) ? '' : ' A hollow dot breaks a requirement.'}`,
    leastHeight:
      rows.length *
      Math.max(LEAST_ROW_HEIGHT, LINE_HEIGHT * (1 + greatest(rows.map((series) => linesOf(series).length)))),
    key: baselines.key,
    plot: {
      opacity: { type: 'identity' },
      marginLeft: Math.min(MOST_LABEL_WIDTH, greatest(rows.flatMap((series) => linesOf(series).map(textWidth)))) + 16,
      x: { label: withUnit('Cost', study.unit), domain: baselines.domain, grid: true, tickSpacing },
      y: {
        label: null,
        domain: [rows.length - 0.5, -0.5],
        ticks: [...rows.keys()],
        tickSize: 0,
        fontVariant: 'normal',
        tickFormat: (row: number) => linesOf(rows[row]).join('\n'),
        grid: false,
      },
      marks: [
        ruleY([...rows.keys()], { strokeOpacity: 0.12 }),
        ruleX(baselines.drawn, { x: 'cost', stroke: 'colour', strokeDasharray: BASELINE_DASH }),
        rows.map((series, row) =>
          dot(dots[row], {
            x: 'x',
            y: 'y',
            r: dots[row].length > 50 ? 2.5 : 4.5,
            fill: series.colour,
            fillOpacity: ({ isValid }) => (isValid ? 0.8 : 0),
            stroke: series.colour,
            strokeWidth: 1,
            symbol: symbolOf(series),
          }),
        ),
        ruleX(means, { x: 'x', y1: ({ y }) => y - 0.3, y2: ({ y }) => y + 0.3, strokeWidth: 2 }),
      ],
    },
    readings: [
      ...dots.flat(),
      ...means.map(({ x, y, label }) => ({ x, y: y - 0.3, text: `${label}\nMean ${formatMean(x)}` })),
    ],
    table: {
      columns: ['algorithm', 'seed', 'cost', 'seconds', 'iterations', 'breaks'],
      rows: withRuns(study).flatMap(({ label, trials }) =>
        trials.map(({ request, cost, seconds, iterations, breaches }) => [
          label,
          request.seed,
          cost,
          seconds,
          iterations,
          describeBreaches(breaches),
        ]),
      ),
    },
  };
}

/** Runs of equal cost stand one above the other, so that none hides another. */
function stack({ label, trials }: Series, row: number, unit: string): (Reading & { isValid: boolean })[] {
  const counts = new Map<number, number>();
  const levels = trials.map(({ cost }) => {
    const level = counts.get(cost) ?? 0;
    counts.set(cost, level + 1);
    return level;
  });
  const step = Math.min(0.16, 0.7 / greatest([...counts.values()]));
  return trials.map((trial, index) => {
    const equals = counts.get(trial.cost) ?? 1;
    const offset = (levels[index] - (equals - 1) / 2) * step;
    const text = `${label}, seed ${trial.request.seed}\n${formatRoundedCost(trial.cost, unit)} in ${formatSeconds(trial.seconds)}`;
    const isValid = meetsRequirements(trial);
    return { x: trial.cost, y: row + offset, text: isValid ? text : `${text}\nNot valid`, isValid };
  });
}

function linesOf(series: Series): string[] {
  return wrapText(markedLabel(series), MOST_LABEL_WIDTH);
}
