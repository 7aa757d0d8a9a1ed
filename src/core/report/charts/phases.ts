import { line, ruleX } from '@observablehq/plot';
import type { IterationSample, Phase, Trace } from '../../runs/run';
import { counted, formatNumber, listed } from '../../wording';
import { greatest, least, mean, quantile } from '../../study/statistics';
import { markedLabel, type Series } from '../../study/study';
import { withUnit } from '../../study/tables';
import { padded, type Chart } from './chart';

/** One run of a thesis algorithm, iteration by iteration. */
export interface Profile {
  readonly series: Series;
  readonly seed: number;
  readonly trace: Trace;
  /** Of the links' listed costs, which the phases are measured in. */
  readonly unit: string;
}

type Measure = keyof Phase;

const PHASES = [
  { id: 'construction', label: 'Construction', column: 'construction' },
  { id: 'localSearch', label: 'Local search', column: 'local_search' },
  { id: 'relinking', label: 'Relinking', column: 'relinking' },
] as const;
type PhaseId = (typeof PHASES)[number]['id'];

// A few iterations are held up by the system or by warming up. They would throw a mean, and flatten a full scale.
const AVERAGES = {
  cost: { name: 'Mean', of: mean },
  seconds: { name: 'Median', of: (values: readonly number[]) => quantile(values, 0.5) },
};

const MINING_DASH = '3 3';
const WINDOWS_PER_RUN = 100;

/** A cost chart and a time chart for each run. Charts of one kind share their scale, so that they can be compared. */
export function phaseCharts(profiles: readonly Profile[]): Record<Measure, Chart>[] {
  const costs = profiles.flatMap(({ trace }) =>
    trace.samples.flatMap((sample) => PHASES.map(({ id }) => sample[id].cost)),
  );
  const slowestPhases = profiles.flatMap(({ trace }) =>
    windowsOf(trace).map((window) => greatest(PHASES.map(({ id }) => averageOf(window, id, 'seconds')))),
  );
  const usualTime = quantile(slowestPhases, 0.9);
  return profiles.map((profile) => ({
    cost: phaseChart(profile, 'cost', costAxis(profile), padded(least(costs), greatest(costs))),
    seconds: phaseChart(profile, 'seconds', 'Time (ms)', [0, 1.6 * usualTime || 1]),
  }));
}

function costAxis({ series, unit }: Profile): string {
  return withUnit(series.costParts?.length ? 'Listed cost of the links alone' : 'Cost', unit);
}

function valueOf(sample: IterationSample, phase: PhaseId, measure: Measure): number {
  return sample[phase][measure] * (measure === 'seconds' ? 1000 : 1);
}

function averageOf(window: readonly IterationSample[], phase: PhaseId, measure: Measure): number {
  return AVERAGES[measure].of(window.map((sample) => valueOf(sample, phase, measure)));
}

function phaseChart({ series, seed, trace }: Profile, measure: Measure, axis: string, domain: number[]): Chart {
  const { samples, stride, minings } = trace;
  const windows = windowsOf(trace);
  const average = AVERAGES[measure];
  const looks = {
    construction: { colour: 'currentColor', opacity: 0.45 },
    localSearch: { colour: 'currentColor', opacity: 0.95 },
    relinking: { colour: series.colour, opacity: 1 },
  };
  const curves = PHASES.map(({ id, label }) => ({
    label,
    ...looks[id],
    raw: samples.map((sample) => [sample.iteration, valueOf(sample, id, measure)]),
    averages: windows.map((window) => ({
      x: mean(window.map(({ iteration }) => iteration)),
      y: averageOf(window, id, measure),
    })),
  }));
  const mined = minings.map(({ iteration }) => iteration);
  const describeWindow = (index: number): string => {
    const [first, last] = [windows[index - 1]?.at(-1)?.iteration ?? 0, windows[index].at(-1)?.iteration ?? 0];
    const span = last > first + 1 ? `${average.name} of iterations ${first + 1}–${last}` : `Iteration ${last}`;
    const values = curves.map(
      ({ label, averages }) => `${label} ${formatNumber(averages[index].y)}${measure === 'seconds' ? ' ms' : ''}`,
    );
    return [span + (mined.includes(first) ? ', just after a mining' : ''), ...values].join('\n');
  };
  return {
    title: `${markedLabel(series)}, seed ${seed}: ${measure === 'cost' ? 'cost' : 'time'} per iteration`,
    caption: [
      `Bold lines are ${average.name.toLowerCase()}s of up to ${counted(stride * greatest(windows.map(({ length }) => length)), 'iteration')}.`,
      mined.length > 0 ? `Mined after iteration ${listed(mined.map(String), 6)}.` : 'No mining.',
    ].join(' '),
    key: [
      ...curves,
      ...(mined.length > 0 ? [{ label: 'Mining', colour: 'currentColor', dash: MINING_DASH, opacity: 0.6 }] : []),
    ],
    plot: {
      x: { label: 'Iteration', zero: true },
      y: { label: axis, domain },
      marks: [
        curves.map(({ raw, colour, opacity }) =>
          line(raw, { stroke: colour, strokeOpacity: opacity / 6, strokeWidth: 0.6, clip: true }),
        ),
        ruleX(mined, { strokeDasharray: MINING_DASH, strokeOpacity: 0.6 }),
        curves.map(({ averages, colour, opacity }) =>
          line(averages, {
            x: 'x',
            y: 'y',
            stroke: colour,
            strokeOpacity: opacity,
            strokeWidth: 1.75,
            clip: true,
            marker: averages.length === 1,
          }),
        ),
      ],
    },
    readings: curves.flatMap(({ averages }) =>
      averages.map(({ x, y }, index) => ({ x, y: Math.min(y, domain[1]), text: describeWindow(index) })),
    ),
    table: {
      columns: ['iteration', ...PHASES.map(({ column }) => `${column}_${measure}`), 'mined_after'],
      rows: samples.map((sample, index) => [
        sample.iteration,
        ...PHASES.map(({ id }) => sample[id][measure]),
        mined.some((at) => at > (samples[index - 1]?.iteration ?? 0) && at <= sample.iteration),
      ]),
    },
  };
}

/** No window spans a mining, so that the mean keeps the step that a mining makes. */
function windowsOf({ samples, minings }: Trace): IterationSample[][] {
  const size = Math.ceil(samples.length / WINDOWS_PER_RUN);
  const windows: IterationSample[][] = [];
  for (const sample of samples) {
    const open = windows.at(-1);
    const unbroken =
      open && !minings.some(({ iteration }) => iteration >= open[0].iteration && iteration < sample.iteration);
    if (unbroken && open.length < size) open.push(sample);
    else windows.push([sample]);
  }
  return windows;
}
