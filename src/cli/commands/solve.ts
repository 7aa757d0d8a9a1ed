import { Option, type Command } from 'commander';
import { completeDesign } from '../../core/design/complete';
import { withRoutesMended } from '../../core/design/mend-routes';
import type { Project } from '../../core/formats/project';
import { noDesignDocument, solutionDocument } from '../../core/formats/solution-document';
import { InputError } from '../../core/input-error';
import { MAX_SEED } from '../../core/random';
import { ALGORITHM_IDS, ALGORITHMS, ignoresRules, type AlgorithmId } from '../../core/runs/algorithms';
import { createRequest } from '../../core/runs/request';
import type { RunRecord, RunRequest } from '../../core/runs/run';
import { checkSolvable, noDesignAdvice } from '../arguments/check-solvable';
import { addDestinationOptions, destinationOf, type DestinationOptions } from '../arguments/destination';
import {
  addParameterOptions,
  addStopOptions,
  jobsOption,
  jsonOption,
  parametersOf,
  stopOf,
  wholeNumber,
  type StopOptions,
} from '../arguments/flags';
import { addNetworkOptions, loadDesignLinks, loadNetwork, type NetworkOptions } from '../arguments/network-argument';
import { print, printJson, warn } from '../terminal/output';
import { runInTerminal } from '../terminal/terminal-run';
import { lengthWarnings, linkLines, runLines } from '../terminal/text-report';
import { UsageError } from '../arguments/usage-error';

interface SolveOptions extends NetworkOptions, DestinationOptions, StopOptions {
  readonly algorithm: AlgorithmId;
  readonly seed: number;
  readonly jobs: number;
  readonly start?: string;
  readonly json?: boolean;
}

const WARM_STARTERS = ALGORITHM_IDS.filter((id) => ALGORITHMS[id].warmStart).join(', ');

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .summary('find a cheap design')
    .description('Find a cheap design. Ctrl-C ends the run and writes the best design so far.')
    .argument('<network>', 'a file, or a thesis instance such as a100-1')
    .addOption(new Option('--algorithm <name>', 'the solver').choices(ALGORITHM_IDS).default('auto'))
    .option('--seed <n>', 'the seed of the random numbers', wholeNumber(1, MAX_SEED), 1)
    .addOption(jobsOption('the most processes that auto may use'))
    .option('--start <design>', `begin from a run file or an edge list (${WARM_STARTERS})`)
    .addOption(jsonOption());
  addDestinationOptions(command, 'design');
  addStopOptions(command);
  addNetworkOptions(command);
  addParameterOptions(command).action(solve);
}

async function solve(argument: string, options: SolveOptions): Promise<void> {
  const request = requestOf(options);
  const destination = destinationOf(options, [argument, options.demands, options.sites, options.modules]);
  const { name, network, project } = await loadNetwork(argument, options);
  checkSolvable(network);
  await destination?.check(network);
  const given = options.start === undefined ? undefined : await loadDesignLinks(options.start, network, options);
  const start = given && withRoutesMended(network, completeDesign(network, given).design);
  const { label } = ALGORITHMS[request.algorithm];
  if (ignoresRules(request.algorithm, network))
    warn(`${label} ignores requirements. What its design breaks is listed; auto and exact meet them.`);

  const ended = await runInTerminal(network, request, start);
  if ('reasons' in ended) {
    if (options.json) printJson(noDesignDocument(network, ended));
    throw new InputError(await noDesignAdvice(network, ended, request.stop));
  }
  const { run, failure } = ended;
  lengthWarnings(network, run.solution.design).forEach(warn);
  const links = (): string[] => [...linkLines(network, run.solution.design), ''];
  if (options.json) printJson(solutionDocument(network, run));
  else print(destination ? [] : links(), runLines(network, run));
  await destination
    ?.write({ name, network, run, project: project && withRun(project, run) })
    .catch((error: unknown) => {
      // A full disk must not lose the design.
      if (!options.json) print('', links());
      throw error;
    });
  if (failure) throw failure;
}

function requestOf(options: SolveOptions): RunRequest {
  const { algorithm, seed, jobs, start } = options;
  const { parallel, warmStart } = ALGORITHMS[algorithm];
  if (start !== undefined && !warmStart) throw new UsageError(`--start applies only to ${WARM_STARTERS}.`);
  const [parameters] = parametersOf([algorithm], options);
  return createRequest(algorithm, { parameters, seed, stop: stopOf(options), jobs: parallel ? jobs : 1 });
}

function withRun(project: Project, run: RunRecord): Project {
  return { ...project, runs: [...project.runs, { ...run, revision: project.revisions.length - 1 }] };
}
