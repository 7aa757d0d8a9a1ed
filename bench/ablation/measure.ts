import type { Network } from '../../src/core/network/network';
import { createRequest } from '../../src/core/runs/request';
import { workPerIteration } from '../../src/core/solvers/auto/reporting';
import { TUNING } from '../../src/core/solvers/auto/tuning';
import { buildProblem } from '../../src/core/solvers/problem';
import { solve } from '../../src/core/solvers/solve';
import { mean, percentChange, printTable } from '../support/figures';
import { LARGER, SMALL } from './networks';

const IS_LONG = process.argv.includes('--all');
const NETWORKS = Object.entries(IS_LONG ? { ...SMALL, ...LARGER } : SMALL);
const WORK = IS_LONG ? 350e6 : 80e6;
const SEEDS = [1, 2, 3, 4];

type Switch = readonly [part: string, tuning: object, off: object];

const { population, kicks, halving, localSearch, bound } = TUNING;
const SWITCHES: readonly Switch[] = [
  ['Annealing', localSearch.weightingShares, { withPorts: 1, withOtherRequirements: 1 }],
  ['Constraint weighting', localSearch.weightingShares, { withPorts: 0, withOtherRequirements: 0 }],
  ['All kicks', population.workShares, { kicking: 0 }],
  ...Object.keys(kicks.shares).map((kick): Switch => [`Kick: ${kick}`, kicks.shares, { [kick]: 0 }]),
  ['Reheating', population.workShares, { reheating: 0 }],
  ['Newcomers', population.workShares, { eachConstruction: 0 }],
  ['All members but one', population, { size: 1 }],
  ['Restarts', population, { firstPatience: Infinity }],
  ['Successive halving', halving, { qualifyingShare: Infinity }],
  ['Crossover', population, { crossesOver: false }],
  ['Starts from the bound', bound, { extentsOfStarts: [] }],
];

async function costsOf(network: Network): Promise<number[]> {
  const iterations = Math.ceil(WORK / workPerIteration(buildProblem(network)));
  const costs: number[] = [];
  for (const seed of SEEDS) {
    const { design } = await solve(network, createRequest('auto', { seed, stop: { iterations } }));
    costs.push(design?.cost ?? Infinity);
  }
  return costs;
}

/** The square of the standard error of the mean, as a share of the mean. */
function squaredError(costs: readonly number[]): number {
  return mean(costs.map((cost) => (cost / mean(costs) - 1) ** 2)) / (costs.length - 1);
}

const whole: number[][] = [];
for (const [, network] of NETWORKS) whole.push(await costsOf(network));

const rows: string[][] = [];
for (const [part, tuning, off] of SWITCHES) {
  const on = { ...tuning };
  Object.assign(tuning, off);
  const results = [];
  for (const [place, [name, network]] of NETWORKS.entries()) {
    const costs = await costsOf(network);
    results.push({
      name,
      ratio: mean(costs) / mean(whole[place]),
      error: squaredError(costs) + squaredError(whole[place]),
    });
  }
  Object.assign(tuning, on);
  const error = Math.sqrt(mean(results.map((result) => result.error)) / results.length);
  const worst = results.reduce((one, other) => (other.ratio > one.ratio ? other : one));
  const loss = percentChange(mean(results.map(({ ratio }) => ratio)));
  rows.push([part, loss, `${(100 * error).toFixed(2)}%`, percentChange(worst.ratio, 1), worst.name]);
}
printTable(
  `Auto without each part, on ${NETWORKS.length} networks with ${SEEDS.length} seeds and ${WORK / 1e6} million units of work`,
  ['Switched off', 'Mean cost', 'Standard error', 'Worst', 'On'],
  rows,
);
