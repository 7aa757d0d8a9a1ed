import { caveatsOf } from '../../../core/study/conditions';
import type { ComparisonPlan } from '../../../core/study/plan';
import { withRuns } from '../../../core/study/study';
import { InputError, messageOf } from '../../../core/input-error';
import { counted } from '../../../core/wording';
import { checkSolvable } from '../../arguments/check-solvable';
import type { StopOptions } from '../../arguments/flags';
import { comparisonDocument, outputsOf } from './files';
import { runComparison, type Subject } from './runs';
import { comparisonLines } from './text';
import { loadNetwork, type NetworkOptions } from '../../arguments/network-argument';
import { print, printJson, warn } from '../../terminal/output';

export interface CompareOptions extends NetworkOptions, StopOptions {
  readonly algorithms: string;
  readonly baseline: boolean;
  readonly seeds: readonly number[];
  readonly jobs: number;
  readonly out?: readonly string[];
  readonly json?: boolean;
}

/** Reads and checks every network first, so that a mistake in the last does not come to light after hours. */
export async function compare(
  networks: readonly string[],
  plan: ComparisonPlan,
  options: CompareOptions,
): Promise<void> {
  const outputs = await outputsOf(options.out ?? [], [...networks, options.demands, options.sites, options.modules]);
  const subjects: Subject[] = [];
  for (const argument of networks) {
    const { name, network } = await loadNetwork(argument, options);
    try {
      checkSolvable(network);
    } catch (error) {
      throw new InputError(`${argument}: ${messageOf(error)}`, { cause: error });
    }
    subjects.push({ name, network });
  }

  const result = await runComparison(subjects, plan);
  // Printed first, so that a full disk cannot lose the figures.
  if (options.json) printJson(comparisonDocument(result));
  else print(...comparisonLines(result));
  for (const warning of new Set([...result.warnings, ...result.chapters.flatMap(({ study }) => caveatsOf(study))]))
    warn(warning);
  const faults = result.failedRuns > 0 ? [`${counted(result.failedRuns, 'run')} failed.`] : [];
  for (const { study } of result.chapters) {
    const isEmpty = withRuns(study).length === 0 && study.series.some(({ emptyTrials }) => emptyTrials?.length);
    if (isEmpty) faults.push(`No run found a design for ${study.name}.`);
  }
  // The runs may have taken hours, so a file that cannot be written does not cost the others.
  for (const write of outputs) await write(result).catch((error: unknown) => faults.push(messageOf(error)));
  if (faults.length > 0) throw new InputError(faults.join(' '));
}
