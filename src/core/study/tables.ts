import { decimalPlaces } from '../network/decimals';
import { formatCost, formatNumber, formatPercent, formatSeconds, isCurrency, rounded } from '../wording';
import { greatest, least, mean } from './statistics';
import { describeCostParts } from './conditions';
import { alwaysMeets, bestTrial, byMerit, contenders, costsOf, haveComparableCosts, meetsRequirements } from './study';
import { markedLabel, rivalsOf, summarise, trialsOf, type Series, type Study } from './study';
import { arrivals, chanceOfFirst } from './over-time';

export interface ShownCell {
  readonly text: string;
  /** The best of its kind. */
  readonly strong?: boolean;
}

export interface ShownRow {
  readonly label: string;
  readonly colour?: string;
  readonly cells: readonly ShownCell[];
}

/** Figures as they are read: on screen, in the report and in a terminal. */
export interface ShownTable {
  readonly title: string;
  /** The first is that of the rows' labels. */
  readonly columns: readonly string[];
  /** Headings that each span several of the other columns. */
  readonly groups?: readonly { readonly label: string; readonly span: number }[];
  readonly rows: readonly ShownRow[];
  readonly note: string;
}

export const NO_FIGURE: ShownCell = { text: '–' };

export const INVALID_NOTE = '* From a design that breaks a requirement, so it is not ranked.';

/** A figure of a design that breaks a requirement is starred, and never the best. */
export function rankedCell(text: string, isValid: boolean, isBest = false): ShownCell {
  return isValid ? { text, strong: isBest } : { text: `${text}*` };
}

/** Writes means aligned on the point: with one place for whole costs, as the thesis does, and otherwise like the costs. */
export function meanFormat(costs: readonly number[], unit: string): (value: number) => string {
  return alignedFormat(costs, unit, 1);
}

/** Writes each of these costs with the same number of decimals: whole from 1,000 up, and four digits below. */
export function alignedFormat(costs: readonly number[], unit = '', morePlaces = 0): (value: number) => string {
  const own = costs.reduce((places, cost) => decimalPlaces(cost, places), 0);
  const magnitude = Math.floor(Math.log10(mean(costs) || 1));
  const telling = Math.max(isCurrency(unit) && magnitude < 3 ? 2 : morePlaces, 3 - magnitude);
  // In millions, decimals only crowd the table.
  const places = least(costs) >= 1e6 ? 0 : Math.min(own + morePlaces, telling, 15);
  return new Intl.NumberFormat('en-US', { minimumFractionDigits: places, maximumFractionDigits: places }).format;
}

/** Costs are shown rounded. A target that is typed as one of them is shown means that cost, to its last digit. */
export function costShownAs(typed: number, costs: readonly number[], unit = ''): number {
  const formats = [alignedFormat(costs, unit), formatNumber];
  const isShownSo = (cost: number): boolean =>
    rounded(cost) === typed || formats.some((format) => Number(format(cost).replaceAll(',', '')) === typed);
  return greatest([typed, ...costs.filter(isShownSo)]);
}

export function withUnit(label: string, unit: string): string {
  return unit ? `${label} (${unit})` : label;
}

export function summaryTable(study: Study): ShownTable {
  const costs = study.series.flatMap(costsOf);
  const [formatBest, formatMean] = [alignedFormat(costs, study.unit), meanFormat(costs, study.unit)];
  const hasRequirements = study.series.some(({ requirements = [] }) => requirements.length > 0);
  const figuresOf = (series: Series): ShownCell[] => {
    const [summary, best] = [summarise(series, study), bestTrial(series)];
    if (!summary || !best) return Array<ShownCell>(5).fill(NO_FIGURE);
    const rivals = rivalsOf(series, study);
    const means = rivals.filter(alwaysMeets).map((rival) => mean(costsOf(rival)));
    const isBest = trialsOf(rivals).every((trial) => byMerit(best, trial) <= 0);
    return [
      rankedCell(formatBest(summary.best), meetsRequirements(best), isBest),
      rankedCell(formatMean(summary.mean), alwaysMeets(series), summary.mean === least(means)),
      summary.deviation === null ? NO_FIGURE : { text: formatMean(summary.deviation) },
      summary.gap === null ? NO_FIGURE : { text: formatPercent(summary.gap, 2) },
      { text: formatSeconds(summary.meanSeconds) },
    ];
  };
  const countsOf = ({ trials, emptyTrials = [] }: Series): ShownCell[] =>
    [trials.length + emptyTrials.length, ...(hasRequirements ? [trials.filter(meetsRequirements).length] : [])].map(
      (count) => ({ text: formatNumber(count) }),
    );
  const gap = hasRequirements
    ? 'A valid run has a design that meets the requirements. The gap is from the mean to the cheapest valid design.'
    : 'The gap is from the mean to the cheapest design found.';
  const starred = !study.series.every(alwaysMeets) && INVALID_NOTE;
  return {
    title: withUnit('Cost', study.unit) + ' and time',
    columns: ['Algorithm', 'Runs', ...(hasRequirements ? ['Valid'] : []), 'Best', 'Mean', 'Deviation', 'Gap', 'Time'],
    rows: study.series.map((series) => ({
      label: series.label,
      colour: series.colour,
      cells: [...countsOf(series), ...figuresOf(series)],
    })),
    note: [describeCostParts(study), gap, 'The time is the mean per run.', starred].filter(Boolean).join(' '),
  };
}

/** With more runners than this, their names would not fit above the columns, which are numbered instead. */
export const MOST_NAMED_RUNNERS = 4;

export function raceTable(study: Study, target: number): ShownTable {
  const runners = contenders(study);
  const isNumbered = runners.length > MOST_NAMED_RUNNERS;
  const chance = (first: Series, second: Series): ShownCell => {
    if (first === second || !haveComparableCosts(first, second)) return NO_FIGURE;
    const share = chanceOfFirst(first, second, target);
    return { text: formatPercent(share), strong: share > 0.5 };
  };
  return {
    title: `Who reaches ${formatCost(target, study.unit)} first`,
    groups: [
      { label: '', span: 1 },
      { label: 'Probability of getting there before', span: runners.length },
    ],
    columns: ['Algorithm', 'Reached', ...runners.map(({ label }, index) => (isNumbered ? `${index + 1}` : label))],
    rows: runners.map((series, index) => ({
      label: (isNumbered ? `${index + 1}. ` : '') + markedLabel(series),
      colour: series.colour,
      cells: [
        { text: `${arrivals(series, target).length} of ${series.trials.length}` },
        ...runners.map((other) => chance(series, other)),
      ],
    })),
    note: [
      'Each run of the row is paired with each run of the column. The figure is the share of pairs in which the row is sooner.',
      'Ties, and two misses, count half.',
      !runners.every(alwaysMeets) && 'A design that breaks a requirement reaches no target.',
      describeNearMiss(study, target),
    ]
      .filter(Boolean)
      .join(' '),
  };
}

/** A run can miss a target that its rounded cost seems to meet. */
function describeNearMiss(study: Study, target: number): string | false {
  const costs = trialsOf(contenders(study))
    .filter(meetsRequirements)
    .map(({ cost }) => cost);
  const exact = costShownAs(target, costs, study.unit);
  return exact > target && `A run just misses it: its cost before rounding is ${exact}.`;
}
