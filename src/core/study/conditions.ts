import { ALGORITHMS } from '../runs/algorithms';
import { counted, formatNumber, listed } from '../wording';
import { allOf, describeMachine, describeSeeds, describeStopping } from './labels';
import { greatest, SIGNIFICANCE } from './statistics';
import { alwaysMeets, contenders, isBaseline, trialsOf, wasCutShort, withRuns } from './study';
import type { Series, Study, Trial } from './study';

function distinct<Value>(trials: readonly Trial[], valueOf: (trial: Trial) => Value): Value[] {
  return [...new Set(trials.map(valueOf))];
}

const MOST_NAMED = 3;

/** Each different description once, with the series that it fits. `who` is empty where one fits all. */
function describeEach(series: readonly Series[], describe: (one: Series) => string): { text: string; who: string }[] {
  const groups = [...new Set(series.map(describe))]
    .map((text) => ({ text, labels: series.filter((one) => describe(one) === text).map(({ label }) => label) }))
    .sort((one, other) => Number(one.labels.length > MOST_NAMED) - Number(other.labels.length > MOST_NAMED));
  return groups.map(({ text, labels }, index) => {
    const isRest = index === groups.length - 1 && labels.length > MOST_NAMED;
    return { text, who: groups.length === 1 ? '' : isRest ? 'the others' : allOf(labels) };
  });
}

/** How the runs were made, so that a reader can judge the times. */
export function describeConditions(study: Study): string {
  const series = contenders(study);
  const trials = trialsOf(series);
  if (trials.length === 0) return '';
  const seeds = describeEach(series, ({ trials, emptyTrials = [] }) =>
    describeSeeds([...trials, ...emptyTrials].map(({ request }) => request.seed)),
  );
  const stops = describeEach(series, ({ trials: [{ request }] }) => describeStopping(request, study.unit));
  const machines = distinct(trials, ({ machine }) => describeMachine(machine));
  const atOnce = greatest(trials.map(({ concurrency }) => concurrency));
  const load = atOnce > 1 ? `Up to ${counted(atOnce, 'run')} went at once` : 'One run went at a time';
  return [
    ...seeds.map(({ text, who }) => `The runs ${who && `of ${who} `}had ${text}.`),
    ...stops.map(({ text, who }) => `Each run ${who && `of ${who} `}was set to stop ${text}.`),
    `${load}, on ${machines.slice(0, 3).join('; ')}.`,
  ].join(' ');
}

/** The test behind the verdicts, and its threshold. */
export function describeMethod(study: Study): string {
  const star = withRuns(study).some(isBaseline)
    ? ' Against the star, which never varies, it is the one-sample test.'
    : '';
  return `A difference is called clear where Student’s two-sided t-test on the costs, with pooled variance, gives p < ${SIGNIFICANCE}.${star}`;
}

/** Empty where a cost is just that of the links. */
export function describeCostParts({ series }: Study): string {
  const parts = [...new Set(series.flatMap(({ costParts = [] }) => costParts))];
  return parts.length > 0 ? `Each cost is that of the whole design: ${allOf(parts)}.` : '';
}

/** For a study that lacks some of its planned runs. */
export function describeShortfall(finished: number, planned: number): string {
  return `This comparison is not complete: ${formatNumber(finished)} of ${counted(planned, 'run')} finished, and only those count here.`;
}

/** What makes these runs less than a fair comparison. */
export function caveatsOf(study: Study): string[] {
  const series = withRuns(study);
  const trials = trialsOf(series);
  const varies = (valueOf: (trial: Trial) => unknown): boolean => distinct(trials, valueOf).length > 1;
  const cutShort = trials.filter(wasCutShort).length;
  const untraced = trials.filter(({ lacksEarlierCosts }) => lacksEarlierCosts).length;
  const measures = [...new Set(series.map(({ measure }) => measure || 'none'))];
  const caveats = [
    describeIgnoring(series),
    ...study.series.map(describeEmptyTrials),
    new Set(series.map(({ problem }) => problem)).size > 1 &&
      'These runs solved different problems. Only runs of the same one are tested against each other.',
    measures.length > 1 && `Their costs are in different units (${allOf(measures)}), so read each one by itself.`,
    varies(({ machine }) => machine.cpu) &&
      'The runs were made on different processors, so their times do not compare.',
    trials.some(({ concurrency, machine }) => concurrency > machine.cores) &&
      'More runs went at once than the machine has cores, so the times are too long.',
    varies(({ solverVersion }) => solverVersion) && 'The runs come from different versions of the solvers.',
    trials.some(({ ending }) => ending === 'target') &&
      'Runs stopped at a target cost, so compare their times to that target rather than their costs.',
    cutShort > 0 && `${counted(cutShort, 'run')} ended early, and may cost more for that. Such runs are in no test.`,
    untraced > 0 &&
      `For ${counted(untraced, 'run')} of an earlier version, only the final design’s full cost is known. Their curves begin there.`,
    series.some((one) => distinct(one.trials, ({ request }) => request.seed).length < one.trials.length) &&
      'A seed occurs more than once for one algorithm. Repeats make a difference look surer than it is.',
  ];
  return caveats.filter((caveat) => caveat !== false);
}

function describeIgnoring(series: readonly Series[]): string | false {
  const ignoring = series.filter(
    ({ algorithm, requirements = [] }) => requirements.length > 0 && ALGORITHMS[algorithm].supports.length === 0,
  );
  const names = [...new Set(ignoring.map(({ algorithm }) => ALGORITHMS[algorithm].label))];
  const requirements = [...new Set(ignoring.flatMap((one) => one.requirements ?? []))];
  if (names.length === 0) return false;
  const who = `${allOf(names)} ${names.length > 1 ? 'ignore' : 'ignores'}`;
  const advice =
    names.length > 1 && !ignoring.every(alwaysMeets)
      ? ' To rank them against each other, compare them without the requirements.'
      : '';
  const priced = ignoring.some(({ costParts }) => costParts?.length) ? ' Each design is still priced in full.' : '';
  return `${who} the requirements (${listed(requirements, 6)}).${priced}${advice}`;
}

function describeEmptyTrials({ label, trials, emptyTrials = [] }: Series): string | false {
  const proof = emptyTrials.find(({ noDesign }) => noDesign.proved)?.noDesign;
  if (proof) return `${label} proved that no design can meet the requirements: ${proof.reasons[0].message}`;
  const share = `${formatNumber(emptyTrials.length)} of ${counted(trials.length + emptyTrials.length, 'run')}`;
  const rest = trials.length > 0 ? 'Its figures are those of the others.' : 'One may still exist.';
  return emptyTrials.length > 0 && `${label} found no design in ${share}. ${rest}`;
}
