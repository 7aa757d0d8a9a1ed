import { counted, formatPercent } from '../wording';
import { least, mean, pairsOf, SIGNIFICANCE } from './statistics';
import { alwaysMeets, bestTrial, costsOf, isBaseline, meetsRequirements, timesOf } from './study';
import type { Series, Study } from './study';
import {
  alignedFormat,
  INVALID_NOTE,
  meanFormat,
  NO_FIGURE,
  rankedCell,
  type ShownCell,
  type ShownTable,
} from './tables';
import { verdictOn } from './verdicts';

/** One network's share of a comparison over several. All have the same series, in the same order. */
export interface SizedStudy extends Study {
  readonly sites: number;
}

export interface Wins {
  /** The networks on which the one is better than the other, and those where that is significant. */
  readonly wins: number;
  readonly significant: number;
}

const MOST_SIZE_COLUMNS = 8;

export function thesisTables(studies: readonly SizedStudy[]): ShownTable[] {
  return [costTable(studies), timeTable(studies), ...(studies[0].series.length > 1 ? [winsTable(studies)] : [])];
}

function hasBreaches(studies: readonly Study[]): boolean {
  return !studies.every(({ series }) => series.every(alwaysMeets));
}

/** The thesis's Tables 1 and 3. */
function costTable(studies: readonly Study[]): ShownTable {
  const measuresOf = (series: Series): ('Best' | 'Mean')[] => (isBaseline(series) ? ['Best'] : ['Best', 'Mean']);
  const figureOf = (series: Series, measure: 'Best' | 'Mean'): { cost: number; isValid: boolean } | undefined => {
    const best = bestTrial(series);
    if (measure === 'Best') return best && { cost: best.cost, isValid: meetsRequirements(best) };
    return best && { cost: mean(costsOf(series)), isValid: alwaysMeets(series) };
  };
  return {
    title: 'Cost',
    groups: studies[0].series.map((series) => ({ label: series.label, span: measuresOf(series).length })),
    columns: ['Network', ...studies[0].series.flatMap(measuresOf)],
    rows: studies.map((study) => {
      const costs = study.series.flatMap(costsOf);
      const format = { Best: alignedFormat(costs, study.unit), Mean: meanFormat(costs, study.unit) };
      const searches = study.series.filter((series) => !isBaseline(series));
      const cell = (series: Series, measure: 'Best' | 'Mean'): ShownCell => {
        const own = figureOf(series, measure);
        if (!own) return NO_FIGURE;
        const rivals = searches.map((rival) => figureOf(rival, measure));
        const lowest = least(rivals.map((rival) => (rival?.isValid ? rival.cost : Infinity)));
        const isBest = isBaseline(series) ? own.cost < lowest : own.cost === lowest;
        return rankedCell(format[measure](own.cost), own.isValid, isBest);
      };
      const cells = study.series.flatMap((series) => measuresOf(series).map((measure) => cell(series, measure)));
      return { label: study.name, cells };
    }),
    note: `The best and the mean over the seeds.${hasBreaches(studies) ? ` ${INVALID_NOTE}` : ''}`,
  };
}

/** The thesis's Tables 2 and 4. */
function timeTable(studies: readonly Study[]): ShownTable {
  const { series: columns } = studies[0];
  const isCompared = (index: number): boolean => index > 0 && !isBaseline(columns[index]) && !isBaseline(columns[0]);
  const secondsOf = (series: Series): number => (series.trials.length > 0 ? mean(timesOf(series)) : NaN);
  const changeOf = ({ series }: Study, index: number): number => secondsOf(series[index]) / secondsOf(series[0]) - 1;
  const row = (
    seconds: (index: number) => number,
    change: (index: number) => number,
    of: readonly Study[],
  ): ShownCell[] =>
    columns.flatMap((_, index) => [
      figure(
        seconds(index),
        (value) => value.toFixed(3) + (of.every(({ series }) => alwaysMeets(series[index])) ? '' : '*'),
      ),
      ...(isCompared(index) ? [figure(change(index), (value) => (value > 0 ? '+' : '') + formatPercent(value))] : []),
    ]);
  const overAll = (valueOf: (study: Study) => number): number => mean(studies.map(valueOf).filter(Number.isFinite));
  const rows = studies.map((study) => ({
    label: study.name,
    cells: row(
      (index) => secondsOf(study.series[index]),
      (index) => changeOf(study, index),
      [study],
    ),
  }));
  const means = row(
    (index) => overAll(({ series }) => secondsOf(series[index])),
    (index) => overAll((study) => changeOf(study, index)),
    studies,
  );
  return {
    title: 'Time',
    groups: columns.map(({ label }, index) => ({ label, span: isCompared(index) ? 2 : 1 })),
    columns: ['Network', ...columns.flatMap((_, index) => (isCompared(index) ? ['Seconds', 'Change'] : ['Seconds']))],
    rows: [...rows, { label: 'Mean', cells: means }],
    note: `The mean time of a run, and its change from that of ${columns[0].label}.${hasBreaches(studies) ? ` ${INVALID_NOTE}` : ''}`,
  };
}

function figure(value: number, format: (value: number) => string): ShownCell {
  return Number.isFinite(value) ? { text: format(value) } : NO_FIGURE;
}

/** `one` and `other` are places among the series. */
export function countWins(studies: readonly Study[], one: number, other: number): Wins {
  const won = studies
    .filter(({ series }) => series[one].trials.length > 0 && series[other].trials.length > 0)
    .map(({ series }) => verdictOn(series[one], series[other]))
    .filter(({ better, pair }) => better === pair[0]);
  return { wins: won.length, significant: won.filter(({ significant }) => significant).length };
}

/** The thesis's Table 5: by the size of the networks, where they fall into a few groups. */
export function winsTable(studies: readonly SizedStudy[]): ShownTable {
  const { series } = studies[0];
  const sizes = [...new Set(studies.map(({ sites }) => sites))].sort((a, b) => a - b);
  const grouped = sizes.length > 1 && sizes.length < studies.length && sizes.length <= MOST_SIZE_COLUMNS;
  const groups = [
    ...(grouped ? sizes : []).map((size) => ({
      label: counted(size, 'site'),
      members: studies.filter(({ sites }) => sites === size),
    })),
    { label: grouped ? 'All' : 'Wins', members: studies },
  ];
  return {
    title: 'Wins',
    columns: ['Pair', ...groups.map(({ label }) => label)],
    rows: pairsOf([...series.keys()]).map(([one, other]) => ({
      label: `${series[one].label} : ${series[other].label}`,
      cells: groups.map(({ members }) => {
        const scores = [countWins(members, one, other), countWins(members, other, one)];
        return { text: scores.map(({ wins, significant }) => `${wins} (${significant})`).join(' : ') };
      }),
    })),
    note: `The networks on which each has the lower mean cost and, in brackets, those where p < ${SIGNIFICANCE} in Student’s t-test.${hasBreaches(studies) ? ' Where a design breaks a requirement, costs do not count: the one that meets them more often wins.' : ''}`,
  };
}
