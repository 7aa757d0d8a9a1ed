import { resolveParameters } from '../runs/request';
import { caveatsOf, describeMethod } from './conditions';
import { pairsOf, SIGNIFICANCE } from './statistics';
import { contenders, haveComparableCosts, isPartial, meetsRequirements, summarise, type Study } from './study';
import { chanceOfFirst, secondsToTarget } from './over-time';
import { verdictsOf } from './verdicts';

/** Every figure of a study, as plain data. With a target, also the times to it. */
export function studyDocument(study: Study, target?: number): object {
  return {
    name: study.name,
    unit: study.unit,
    complete: !isPartial(study),
    method: describeMethod(study),
    significance: SIGNIFICANCE,
    algorithms: study.series.map((series) => ({
      label: series.label,
      algorithm: series.algorithm,
      parameters: resolveParameters(series),
      ...(summarise(series, study) ?? { runs: 0 }),
      validRuns: series.trials.filter(meetsRequirements).length,
    })),
    pairs: verdictsOf(study).map(({ pair, cheaper, better, test, significant, headline, detail }) => ({
      first: pair[0].label,
      second: pair[1].label,
      cheaper: cheaper?.label ?? null,
      better: better?.label ?? null,
      t: test?.t ?? null,
      degrees: test?.degrees ?? null,
      p: test?.p ?? null,
      significant,
      verdict: `${headline} ${detail}`,
    })),
    races:
      target === undefined
        ? []
        : pairsOf(contenders(study))
            .filter((pair) => haveComparableCosts(...pair))
            .map(([first, second]) => ({
              target,
              first: first.label,
              second: second.label,
              probability: chanceOfFirst(first, second, target),
            })),
    runs: study.series.flatMap(({ label, algorithm, trials }) =>
      trials.map((trial) => {
        const { request, cost, seconds, iterations, ending, lowerBound, optimal, concurrency } = trial;
        const reached = target === undefined ? Infinity : secondsToTarget(trial, target);
        const figures = { cost, seconds, iterations, ending, lowerBound, optimal, concurrency };
        return {
          label,
          algorithm,
          seed: request.seed,
          ...figures,
          secondsToTarget: reached < Infinity ? reached : null,
          valid: meetsRequirements(trial),
          breaches: trial.breaches,
        };
      }),
    ),
    runsWithoutDesign: study.series.flatMap(({ label, algorithm, emptyTrials = [] }) =>
      emptyTrials.map(({ request: { seed }, seconds, noDesign: { proved, reasons } }) => ({
        label,
        algorithm,
        seed,
        seconds,
        proved,
        reason: reasons[0].message,
      })),
    ),
    caveats: caveatsOf(study),
  };
}
