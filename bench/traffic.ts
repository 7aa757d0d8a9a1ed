// Auto under the traffic rules: how soon it matches SCIP, and large protected networks. `jiti bench/traffic.ts FOLDER`
// takes the cases from another folder.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { percentChange, printTable } from './support/figures.ts';
import { scratchFolder, sharedPath, solve } from './support/twopath.ts';
import { watchedRun } from './support/watched-run.ts';

const SCIP_SECONDS = 20;
const [SITES, DEMANDS] = [500, 5000];

interface Case {
  readonly name: string;
  readonly args: readonly string[];
  readonly scip?: number;
}

function againstScip(folder: string): void {
  const cases = JSON.parse(readFileSync(join(folder, 'cases.json'), 'utf8')) as Case[];
  const rows = cases.flatMap(({ name, args, scip }) => {
    if (scip === undefined) return [];
    const network = args.map((word) => (word.endsWith('.csv') ? resolve(folder, word) : word));
    const { cost, seconds } = solve(...network, '--time-limit', SCIP_SECONDS, '--target', scip + 0.01);
    return [[name, scip, cost <= scip + 0.01 ? seconds.toFixed(2) : 'not reached']];
  });
  printTable(`Time to match what SCIP has after ${SCIP_SECONDS} s, on one core`, ['Case', 'SCIP', 'Auto (s)'], rows);
}

/** Sites scattered over a square, and demands between them, from two sequences that never repeat. */
function writePlane(): string[] {
  const folder = scratchFolder();
  const spread = (index: number, step: number, range: number): number => Math.floor(((index * step) % 1) * range);
  const write = (name: string, header: string, count: number, row: (index: number) => (string | number)[]): string => {
    writeFileSync(
      join(folder, name),
      [header, ...Array.from({ length: count }, (_, index) => row(index).join())].join('\n'),
    );
    return join(folder, name);
  };
  const sites = write('sites.csv', 'name,x,y', SITES, (site) => [
    `S${site}`,
    spread(site, Math.SQRT2, 1000),
    spread(site, Math.E, 1000),
  ]);
  const demands = write('demands.csv', 'source,target,volume', DEMANDS, (demand) => {
    const gap = 1 + 24 * Math.floor(demand / SITES) + spread(demand, Math.PI, 24);
    return [`S${demand % SITES}`, `S${(demand + gap) % SITES}`, 1 + spread(demand, Math.LN2, 9)];
  });
  return [sites, '--demands', demands, '--links', 'direct', '--modules', '10:1,100:3,400:7'];
}

async function largeNetworks(): Promise<void> {
  const coronet = sharedPath('data/public/CORONET_Global_Topology.xlsx', 'CORONET');
  const diverse = (file: string, hops: number): string[] => [
    file,
    ...`--links routed --demands all --diversity span --max-hops ${hops}`.split(' '),
  ];
  const networks = [
    { name: `${SITES} sites, ${DEMANDS} demands, a tariff`, args: writePlane(), limit: 10 },
    ...(coronet
      ? [2, 3].map((hops) => ({ name: `CORONET, any cut, ${hops} hops`, args: diverse(coronet, hops), limit: 20 }))
      : []),
  ];
  const rows = [];
  for (const { name, args, limit } of networks) {
    const network = [...args, '--min-routes', '2'];
    const first = solve(...network, '--iterations', 1);
    const { cost, wall, megabytes } = await watchedRun(network, 1, limit);
    rows.push([
      name,
      first.wallSeconds.toFixed(1),
      limit,
      wall.toFixed(1),
      Math.round(cost),
      percentChange(cost / first.cost, 1),
      Math.round(megabytes),
    ]);
  }
  const header = [
    'Network',
    'First design (s)',
    'Limit (s)',
    'Whole command (s)',
    'Cost',
    'Against the first',
    'Peak memory (MB)',
  ];
  printTable('Two routes for every demand, on one core', header, rows);
}

const cases =
  process.argv.slice(2).find((word) => !word.startsWith('--')) ??
  sharedPath('data/traffic', 'the cases that SCIP has tried');
if (cases) againstScip(cases);
await largeNetworks();
