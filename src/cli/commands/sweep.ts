import { InvalidArgumentError, Option, type Command } from 'commander';
import { evaluateDesign } from '../../core/design/evaluation';
import { namedDesign, namedViolation } from '../../core/formats/solution-document';
import { InputError, messageOf } from '../../core/input-error';
import { REQUIREMENT_LIST, REQUIREMENTS, type RequirementKey } from '../../core/network/attributes';
import type { Network } from '../../core/network/network';
import { costUnit } from '../../core/network/units';
import { MAX_SEED } from '../../core/random';
import { ALGORITHM_IDS, ALGORITHMS, type AlgorithmId } from '../../core/runs/algorithms';
import { createRequest } from '../../core/runs/request';
import { checkSweepValues, describeEmptyPoint, describeSurcharge, formatSweepValue } from '../../core/study/sweep';
import { describeQuality, networkAt, sweepCaveats, type SweepPoint, type SweepValue } from '../../core/study/sweep';
import { proposeValues } from '../../core/study/sweep-values';
import type { ShownTable } from '../../core/study/tables';
import { formatNumber, formatRoundedCost } from '../../core/wording';
import { nodeSpawn } from '../../main/runs/node-spawn';
import { RunQueue } from '../../main/runs/run-queue';
import { SweepRun } from '../../main/runs/sweep-run';
import { checkSolvable } from '../arguments/check-solvable';
import { addStopOptions, jobsOption, jsonOption, numberIn, stopOf, wholeNumber } from '../arguments/flags';
import type { StopOptions } from '../arguments/flags';
import { addNetworkOptions, loadNetwork, type NetworkOptions } from '../arguments/network-argument';
import { onInterrupt } from '../terminal/interrupt';
import { inform, print, printJson, warn } from '../terminal/output';
import { clearProgress, showProgress } from '../terminal/progress-bar';
import { tableLines } from '../terminal/table-lines';

interface Varied {
  readonly key: RequirementKey;
  /** Left out, they are proposed. */
  readonly values?: readonly SweepValue[];
}

interface SweepOptions extends NetworkOptions, StopOptions {
  readonly vary: Varied;
  readonly algorithm: AlgorithmId;
  readonly seed: number;
  readonly jobs: number;
  readonly json?: boolean;
}

const RULES = REQUIREMENT_LIST.map(({ rule }) => rule).join(', ');

export function addSweepCommand(program: Command): void {
  const solvers = ALGORITHM_IDS.filter((id) => ALGORITHMS[id].supports.length > 0);
  const command = program
    .command('sweep')
    .summary('find what a requirement costs, at several values')
    .description('Solve for each value of one requirement. Ctrl-C reports on those that have a result.')
    .argument('<network>', 'a file, or a thesis instance such as a100-1')
    .addOption(
      new Option(
        '--vary <name=values>',
        `such as max-detour=1.2,1.5,none; a name alone gets proposed values (${RULES})`,
      )
        .argParser(parseVaried)
        .makeOptionMandatory(),
    )
    .addOption(new Option('--algorithm <name>', 'the solver').choices(solvers).default('auto'))
    .option('--seed <n>', 'the seed of the random numbers', wholeNumber(1, MAX_SEED), 1)
    .addOption(jobsOption('the most processes at once'))
    .addOption(jsonOption());
  addStopOptions(command);
  addNetworkOptions(command).action(sweep);
}

function parseVaried(text: string, earlier?: Varied): Varied {
  if (earlier) throw new InvalidArgumentError('A sweep varies one requirement.');
  const [name, list] = text.split(/=(.*)/s);
  const requirement = REQUIREMENT_LIST.find(({ rule }) => rule === name.trim());
  if (!requirement) throw new InvalidArgumentError(`It must begin with one of ${RULES}.`);
  const { key, range } = requirement;
  const parseValue = (value: string): SweepValue => {
    try {
      return value.toLowerCase() === 'none' ? null : numberIn(range)(value);
    } catch (error) {
      throw new InputError(`“${value}” is no value of ${name}. ${messageOf(error)}`, { cause: error });
    }
  };
  try {
    const values = list?.split(',').map((value) => parseValue(value.trim()));
    return { key, values: values && checkSweepValues(key, values) };
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

async function sweep(argument: string, options: SweepOptions): Promise<void> {
  const { algorithm, seed, jobs, vary } = options;
  const { key } = vary;
  const { name, network } = await loadNetwork(argument, options);
  // The hop limit alone decides whether a demand has any route, so the network's own may leave it none.
  checkSolvable(key === 'maxHops' ? networkAt(network, key, REQUIREMENTS.maxHops.range.max) : network);
  sweepCaveats(network, key).forEach(warn);

  const values = vary.values ?? proposeValues(network, key);
  const request = createRequest(algorithm, { seed, jobs, stop: stopOf(options) });
  const run = new SweepRun(new RunQueue(nodeSpawn()), { network, key, values, request }, () => {
    const ended = run.points.filter(({ status }) => status !== 'waiting' && status !== 'running').length;
    showProgress(ended / values.length, `${ended} of ${values.length} values`);
  });
  onInterrupt(() => {
    clearProgress();
    inform('Stopping with the designs so far. Press Ctrl-C again to quit without them.');
    run.halt('stop');
  });
  await run.ended;
  clearProgress();

  const { points } = run;
  if (options.json) {
    const complete = points.every(({ status }) => status === 'done');
    printJson({
      vary: REQUIREMENTS[key].rule,
      complete,
      points: points.map((point, place) => pointDocument(run, point, place)),
    });
  } else print(tableLines(sweepTable(name, network, key, points)));
  for (const { value, error, noDesign } of points) {
    const why = error ?? noDesign?.reasons[0].message;
    if (why) warn(`${REQUIREMENTS[key].rule} ${value ?? 'none'}: ${why}`);
  }
  if (points.every(({ found }) => !found)) throw new InputError('No value gave a design.');
}

function pointDocument(run: SweepRun, { value, status, noDesign, error }: SweepPoint, place: number): object {
  const [network, solution] = [run.network(place), run.solution(place)];
  if (!solution) {
    const reasons = noDesign?.reasons.map((reason) => namedViolation(network, reason)) ?? [];
    return { value, feasible: false, cost: null, status, proved: noDesign?.proved ?? false, reasons, error };
  }
  const { design, lowerBound, optimal, seconds } = solution;
  const violations = evaluateDesign(network, design).violations.map((each) => namedViolation(network, each));
  const figures = { cost: design.cost, status, lowerBound, optimal, seconds };
  return { value, feasible: true, ...figures, ...namedDesign(network, design), violations };
}

function sweepTable(name: string, network: Network, key: RequirementKey, points: readonly SweepPoint[]): ShownTable {
  const { label } = REQUIREMENTS[key];
  const cellsOf = (point: SweepPoint): string[] => {
    const { found, status } = point;
    if (!found) return [describeEmptyPoint(point), '', '', '', ''];
    return [
      formatRoundedCost(found.cost, costUnit(network)),
      describeSurcharge(point, points),
      formatNumber(found.linkCount),
      formatNumber(found.hubCount),
      status === 'done' ? describeQuality(point) : 'cut short',
    ];
  };
  return {
    title: `${name}: cost against ${label.toLowerCase()}`,
    columns: [label, 'Cost', 'Extra', 'Links', 'Hubs', 'Quality'],
    rows: points.map((point) => ({
      label: formatSweepValue(network, key, point.value),
      cells: cellsOf(point).map((text) => ({ text })),
    })),
    note: 'The extra is over the cheapest of these.',
  };
}
