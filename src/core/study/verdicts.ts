import { describeOptimality, hasWideGap } from '../runs/optimality';
import { formatNumber, formatPercent, formatRoundedCost } from '../wording';
import { describeBreaches } from './breaches';
import { allOf } from './labels';
import { isSignificant, mean, oneSampleTest, pairsOf, SIGNIFICANCE, tTest, type TTest } from './statistics';
import { costsOf, haveComparableCosts, isBaseline, meetingShare, meetsRequirements, timesOf, withRuns } from './study';
import { alwaysMeets, bestTrial, type Series, type Study } from './study';

export interface Verdict {
  readonly pair: readonly [Series, Series];
  /** The one with the lower mean cost, by however little; `null` also where the costs do not compare. */
  readonly cheaper: Series | null;
  /** The cheaper one or, where the costs do not compare, the one that meets the requirements more often. */
  readonly better: Series | null;
  /** `null` where there are too few runs for one, or the costs do not compare. */
  readonly test: TTest | null;
  readonly significant: boolean;
  readonly headline: string;
  readonly detail: string;
}

/** Times that differ by less are not worth a remark, however steady they are. */
const NOTABLE_TIME_RATIO = 1.05;
const PROMISING_P = 0.1;

/** One for each pair of series that solved the same problem. Those with a baseline come last. */
export function verdictsOf(study: Study): Verdict[] {
  return pairsOf(withRuns(study))
    .filter(([first, second]) => first.problem === second.problem)
    .sort((one, other) => Number(one.some(isBaseline)) - Number(other.some(isBaseline)))
    .map(([first, second]) => verdictOn(first, second, study.unit));
}

/** The verdicts worth reading. A conclusion has already said who never meets the requirements. */
export function findingsOf(study: Study): Verdict[] {
  const verdicts = verdictsOf(study);
  if (conclusionOf(study) === null) return verdicts;
  return verdicts.filter(({ pair }) => pair.every((series) => meetingShare(series) > 0));
}

/** What each algorithm's best design breaks, or how near the optimum it is known to be. A wide gap would only alarm. */
export function remarksOf(study: Study): string[] {
  return study.series.flatMap((series) => {
    const [best, subject] = [bestTrial(series), `${series.label}’s best design`];
    if (best && !meetsRequirements(best)) return `${subject} has ${describeBreaches(best.breaches)}.`;
    const claim = best && !hasWideGap(best) && describeOptimality(best);
    return claim ? `${subject} is ${claim}.` : [];
  });
}

/** Names those that no other clearly beats. `null` where one verdict says it all, or the runs allow no conclusion. */
export function conclusionOf(study: Study): string | null {
  const all = withRuns(study);
  if (all.length < 3 || all.some(({ problem }) => problem !== all[0].problem)) return null;
  const meeting = all.filter(alwaysMeets);
  if (meeting.length === all.length) return conclusionOnCosts(study);
  if (meeting.length === 0) {
    if (all.length < study.series.length)
      return 'None of the algorithms that have run so far always meets the requirements.';
    const isNever = all.every((series) => meetingShare(series) === 0);
    return isNever
      ? 'None of these designs meets the requirements, so no algorithm wins.'
      : 'No algorithm here always meets the requirements.';
  }
  const only = `Only ${listOf(meeting)} ${meeting.length > 1 ? 'meet' : 'meets'} the requirements with every design.`;
  return [only, (meeting.length > 1 && conclusionOnCosts({ ...study, series: meeting })) || []]
    .flat()
    .join(' Of those: ');
}

function listOf(series: readonly Series[]): string {
  return allOf(series.map(({ label }) => label));
}

function conclusionOnCosts(study: Study): string | null {
  const all = withRuns(study).sort((a, b) => mean(costsOf(a)) - mean(costsOf(b)));
  const verdicts = verdictsOf(study);
  if (verdicts.some(({ test }) => test === null)) return null;
  const beaten = verdicts.flatMap(({ significant, pair, cheaper }) =>
    pair.filter((one) => significant && one !== cheaper),
  );
  const best = all.filter((series) => !beaten.includes(series));
  if (best.length === 1) return `${best[0].label} finds the cheapest designs here.`;
  const leaders = best.filter((series) => mean(costsOf(series)) === mean(costsOf(best[0])));
  const others = best.filter((series) => !leaders.includes(series));
  const costs = new Set(leaders.flatMap(costsOf));
  if (others.length === 0 && costs.size === 1)
    return `${listOf(leaders)} tie: each of their runs costs ${formatRoundedCost([...costs][0], study.unit)}.`;
  if (best.length === all.length) return 'No algorithm is clearly the best here.';
  const lead = `${listOf(leaders)} ${leaders.length > 1 ? 'share' : 'has'} the lowest mean`;
  if (others.length === 0) return `${lead}.`;
  return `${lead}, but ${listOf(others)} ${others.length > 1 ? 'are' : 'is'} not clearly worse.`;
}

export function verdictOn(first: Series, second: Series, unit = ''): Verdict {
  if (!alwaysMeets(first) || !alwaysMeets(second)) return verdictOnRequirements(first, second);
  if (!haveComparableCosts(first, second))
    return untested(first, second, null, `${first.label} and ${second.label} did not both run to the end.`);
  const [low, high] = [first, second].sort((a, b) => mean(costsOf(a)) - mean(costsOf(b)));
  const [lowMean, highMean] = [mean(costsOf(low)), mean(costsOf(high))];
  const test = testOfCosts(first, second);
  const significant = isSignificant(test);

  const both = `${first.label} and ${second.label}`;
  let headline = `No clear difference between ${both}.`;
  if (significant) headline = `${low.label} finds cheaper designs than ${high.label}.`;
  if (!test) headline = `Too few runs to judge between ${both}.`;

  let means = `Both average ${formatRoundedCost(lowMean, unit)}`;
  if (lowMean < highMean)
    means = `${significant ? 'Its' : `${low.label}’s`} mean is ${saving(lowMean, highMean)} lower`;
  const evidence = test ? ` (${describeTest(test)}).` : '. The test needs two runs of each.';
  const advice = test && !significant && test.p < PROMISING_P ? ' More seeds may settle it.' : '';
  const detail = means + evidence + advice + timeRemark(first, second);
  const cheaper = lowMean < highMean ? low : null;
  return { pair: [first, second], cheaper, better: cheaper, test, significant, headline, detail };
}

function verdictOnRequirements(first: Series, second: Series): Verdict {
  const [more, less] = [first, second].sort((a, b) => meetingShare(b) - meetingShare(a));
  const better = meetingShare(more) > meetingShare(less) ? more : null;
  const score = ({ trials }: Series): string =>
    `${formatNumber(trials.filter(meetsRequirements).length)} of ${formatNumber(trials.length)}`;
  if (meetingShare(more) === 0)
    return untested(first, second, null, `Neither ${first.label} nor ${second.label} meets the requirements.`);
  const headline =
    alwaysMeets(more) && meetingShare(less) === 0
      ? `${more.label} meets the requirements, and ${less.label} does not.`
      : `${more.label} meets the requirements with ${score(more)} designs, and ${less.label} with ${score(less)}.`;
  return untested(first, second, better, headline);
}

function untested(first: Series, second: Series, better: Series | null, headline: string): Verdict {
  const detail = 'Their costs are not compared.';
  return { pair: [first, second], cheaper: null, better, test: null, significant: false, headline, detail };
}

/** One run of a random search says nothing of its spread, whereas a baseline has none: it is a value, not a sample. */
function testOfCosts(first: Series, second: Series): TTest | null {
  const [ours, theirs] = [costsOf(first), costsOf(second)];
  if (isBaseline(second)) return oneSampleTest(ours, mean(theirs));
  if (!isBaseline(first)) return ours.length > 1 && theirs.length > 1 ? tTest(ours, theirs) : null;
  const test = oneSampleTest(theirs, mean(ours));
  return test && { ...test, t: test.t && -test.t };
}

function saving(low: number, high: number): string {
  const ratio = 1 - low / high;
  return ratio < 0.00005 ? 'under 0.01%' : formatPercent(ratio, ratio < 0.1 ? 2 : 1);
}

function describeTest({ t, p }: TTest): string {
  if (t === null) return 'neither varies with the seed';
  if (p < 0.001) return 'p < 0.001';
  let digits = p < 0.1 ? 3 : 2;
  // A significant 0.0099 must not read as 0.010.
  while (p < SIGNIFICANCE && Number(p.toFixed(digits)) >= SIGNIFICANCE) digits++;
  return `p = ${p.toFixed(digits)}`;
}

function timeRemark(first: Series, second: Series): string {
  if ([first, second].some(({ trials }) => trials.length < 2)) return '';
  const [quick, slow] = [first, second].sort((a, b) => mean(timesOf(a)) - mean(timesOf(b)));
  const ratio = mean(timesOf(slow)) / mean(timesOf(quick));
  if (ratio < NOTABLE_TIME_RATIO || !isSignificant(tTest(timesOf(quick), timesOf(slow)))) return '';
  return ` ${quick.label} takes ${formatPercent(Math.min(0.99, 1 - 1 / ratio), 0)} less time.`;
}
