import { InvalidArgumentError, Option, type Command } from 'commander';
import { availableParallelism } from 'node:os';
import { messageOf } from '../../core/input-error';
import { describeRange, isInRange, type NumberRange } from '../../core/network/attributes';
import { MAX_COST, MAX_UNIT_LENGTH } from '../../core/network/limits';
import type { TariffRow } from '../../core/network/network';
import { ALGORITHM_IDS, ALGORITHMS, type AlgorithmId, type Parameter } from '../../core/runs/algorithms';
import { resolveParameters } from '../../core/runs/request';
import type { Stop } from '../../core/runs/run';
import { UsageError } from './usage-error';

const MOST_JOBS = 1024;

export interface StopOptions {
  readonly iterations?: number;
  readonly timeLimit?: number;
  readonly target?: number;
}

/** A parser for a flag's value. `wanted` completes "It must be …", and is put off since wording a number is slow at first. */
function numberThat(wanted: () => string, holds: (value: number) => boolean): (text: string) => number {
  return (text) => {
    const value = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
    if (Number.isFinite(value) && holds(value)) return value;
    throw new InvalidArgumentError(`It must be ${wanted()}.`);
  };
}

export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`;
  return numberThat(
    () => `a whole number ${range}`,
    (value) => Number.isInteger(value) && value >= min && value <= max,
  );
}

export function numberIn(range: NumberRange): (text: string) => number {
  return numberThat(
    () => describeRange(range),
    (value) => isInRange(value, range),
  );
}

export function unitName(text: string): string {
  if (text.trim() !== '' && text.length <= MAX_UNIT_LENGTH) return text.trim();
  throw new InvalidArgumentError(`It must be a name of up to ${MAX_UNIT_LENGTH} characters.`);
}

/** The rows of `10:1,40:3`, each a capacity and a rate. `undefined` where the text is not of that form. */
export function shortTariff(text: string): TariffRow[] | undefined {
  if (!/^[\d.]+:[^\\/]*$/.test(text)) return undefined;
  return text.split(',').map((part) => {
    const [capacity, rate] = /^([\d.e+-]+):([\d.e+-]+)$/i.exec(part.trim())?.slice(1).map(Number) ?? [];
    if (capacity >= 0 && capacity < Infinity && rate >= 0 && rate <= MAX_COST) return { capacity, rate };
    throw new UsageError(`--modules: “${part}” must be a capacity and a rate of 0 or more, such as 10:1.`);
  });
}

export function jsonOption(): Option {
  return new Option('--json', 'print one JSON document, and nothing else, on standard output');
}

export function jobsOption(description: string): Option {
  return new Option('--jobs <n>', description)
    .argParser(wholeNumber(1, MOST_JOBS))
    .default(Math.min(MOST_JOBS, availableParallelism()), 'the number of cores');
}

export function addStopOptions(command: Command): Command {
  const seconds = numberThat(
    () => 'a number of seconds above 0',
    (value) => value > 0,
  );
  const cost = numberThat(
    () => 'a cost of 0 or more',
    (value) => value >= 0,
  );
  return command
    .optionsGroup('Stops (a run ends at the first that is met):')
    .option(
      '--iterations <n>',
      "after this many iterations (default: 1000 for the thesis's algorithms)",
      wholeNumber(1),
    )
    .option('--time-limit <seconds>', 'after this long; lifts the default of 1000 iterations', seconds)
    .option('--target <cost>', 'at a design that costs this or less', cost)
    .optionsGroup('');
}

export function stopOf({ iterations, timeLimit, target }: StopOptions): Stop {
  return { iterations, seconds: timeLimit, target };
}

const PARAMETERS = [...new Set(ALGORITHM_IDS.flatMap((id) => ALGORITHMS[id].parameters))];

function flagOf({ name }: Parameter): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function takes(algorithm: AlgorithmId, parameter: Parameter): boolean {
  return ALGORITHMS[algorithm].parameters.includes(parameter);
}

function takersOf(parameter: Parameter): string {
  return ALGORITHM_IDS.filter((id) => takes(id, parameter)).join(', ');
}

/** One flag for each parameter of any algorithm. */
export function addParameterOptions(command: Command): Command {
  command.optionsGroup("Algorithms' parameters:");
  for (const parameter of PARAMETERS) {
    const { help, integer, min, max } = parameter;
    command.option(
      `${flagOf(parameter)} <n>`,
      `${help[0].toLowerCase()}${help.slice(1)} (${takersOf(parameter)}; default: ${parameter.default})`,
      integer
        ? wholeNumber(min, max)
        : numberThat(
            () => `a number from ${min} to ${max}`,
            (n) => n >= min && n <= max,
          ),
    );
  }
  return command.optionsGroup('');
}

/** For each algorithm, the parameter flags that it takes. A flag that none of them takes is a misuse. */
export function parametersOf(algorithms: readonly AlgorithmId[], options: object): Record<string, number>[] {
  const values = options as Record<string, number>;
  const given = PARAMETERS.filter(({ name }) => values[name] !== undefined);
  const idle = given.find((parameter) => !algorithms.some((algorithm) => takes(algorithm, parameter)));
  if (idle) throw new UsageError(`${flagOf(idle)} applies only to ${takersOf(idle)}.`);

  return algorithms.map((algorithm) => {
    const taken = given.filter((parameter) => takes(algorithm, parameter));
    const parameters = Object.fromEntries(taken.map(({ name }) => [name, values[name]]));
    try {
      resolveParameters({ algorithm, parameters });
    } catch (error) {
      throw new UsageError(messageOf(error), { cause: error });
    }
    return parameters;
  });
}
