import type { Network } from '../../src/core/network/network';
import { createRequest } from '../../src/core/runs/request';
import { solve } from '../../src/core/solvers/solve';
import { plantedNetwork } from '../../tests/solvers/planted-network';
import { printTable } from '../support/figures';
import { solvedNetwork } from './networks';

const SITE_COUNTS = [30, 40, 50, 60, 80, 100];
const SEEDS = [11, 12];
const SECONDS = 5;

const KINDS: Record<string, (sites: number, seed: number) => Network | Promise<Network>> = {
  'Auto’s, with each site’s own ports': (sites, seed) => solvedNetwork(sites, seed, 'own'),
  'Auto’s, with its busiest site’s ports': (sites, seed) => solvedNetwork(sites, seed, 'busiest'),
  'A mesh of 6 ports, 90% needed': (sites, seed) => plantedNetwork(sites, 6, seed),
  'A mesh of 8 ports, 70% needed': (sites, seed) => plantedNetwork(sites, 8, seed, 7),
  'A mesh of 8 ports, 90% needed': (sites, seed) => plantedNetwork(sites, 8, seed),
};

/** It counts processor time, so that other programs matter less. */
async function isSolved(network: Network): Promise<boolean> {
  const began = process.cpuUsage();
  const request = createRequest('auto', { stop: { seconds: 100 * SECONDS, target: 1e12 } });
  const { design } = await solve(network, request, {
    stopRequested: () => process.cpuUsage(began).user > 1e6 * SECONDS,
  });
  return design !== null;
}

const rows = [];
for (const [kind, networkOf] of Object.entries(KINDS)) {
  const solved = SITE_COUNTS.map(() => 0);
  for (const [place, sites] of SITE_COUNTS.entries())
    for (const seed of SEEDS) if (await isSolved(await networkOf(sites, seed))) solved[place]++;
  rows.push([kind, ...solved]);
}
printTable(
  `Of ${SEEDS.length} networks of each size, those that get a design within ${SECONDS} s`,
  ['Today’s design', ...SITE_COUNTS.map((sites) => `${sites} sites`)],
  rows,
);
