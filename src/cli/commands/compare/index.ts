import { InvalidArgumentError, Option, type Command } from 'commander';
import { type ComparisonPlan, parseSeeds } from '../../../core/study/plan';
import { messageOf } from '../../../core/input-error';
import type { CompareOptions } from './action';
import { entriesOf, THESIS_ALGORITHMS } from './entries';
import { addParameterOptions, addStopOptions, jobsOption, jsonOption, stopOf } from '../../arguments/flags';
import { addNetworkOptions } from '../../arguments/network-argument';

export function addCompareCommand(program: Command): void {
  const command = program
    .command('compare')
    .summary('run several algorithms with several seeds, and compare them')
    .description('Compare algorithms on one network or many. Ctrl-C reports on the runs that have finished.')
    .argument('<network...>', 'files, or thesis instances such as a100-1')
    .option(
      '--algorithms <list>',
      'separated by commas, each with any parameters of its own: grasp-pr,dm-grasp-pr:min-support=3',
      THESIS_ALGORITHMS,
    )
    .option('--no-baseline', 'leave out the star, which is otherwise added')
    .addOption(
      new Option('--seeds <n>', 'seeds 1 to n, or a list such as 11-20,42')
        .argParser(seedsOf)
        .default(seedsOf('10'), '10'),
    )
    .addOption(jobsOption('how many runs go at once'))
    .option(
      '--out <file>',
      'write a report (.html), the runs (.csv) or every figure (.json); may be repeated',
      (file, earlier: string[] = []) => [...earlier, file],
    )
    .addOption(jsonOption());
  addStopOptions(command);
  addNetworkOptions(command);
  addParameterOptions(command).action(async (networks: string[], options: CompareOptions) => {
    const plan: ComparisonPlan = {
      entries: entriesOf(options),
      seeds: options.seeds,
      stop: stopOf(options),
      jobs: options.jobs,
    };
    const { compare } = await import('./action');
    await compare(networks, plan, options);
  });
}

function seedsOf(text: string): number[] {
  try {
    return parseSeeds(text);
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}
