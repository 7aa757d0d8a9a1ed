// Auto on large networks: how soon it has a design, whether it keeps its time limit, and its memory.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ThesisRandom } from '../src/core/random.ts';
import { percentChange, printTable } from './support/figures.ts';
import { scratchFolder, solve } from './support/twopath.ts';
import { watchedRun } from './support/watched-run.ts';

const DEMANDS_PER_SITE = 10;
const SIDE = 10_000;
const REQUIREMENTS = ['--min-routes', '2', '--max-detour', '1.5', '--hub-cost', '20000'];

/** Writes the two files, and returns the arguments that name them. `reach` is the longest distance of a demand. */
function writeNetwork(siteCount: number, reach: number): string[] {
  const random = new ThesisRandom(1);
  const points = Array.from({ length: siteCount }, () => [random.draw(SIDE), random.draw(SIDE)]);
  const pairs = new Set<string>();
  while (pairs.size < DEMANDS_PER_SITE * siteCount) {
    const [a, b] = [random.draw(siteCount), random.draw(siteCount)];
    if (a < b && Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1]) <= reach)
      pairs.add(`S${a},S${b}`);
  }
  const folder = scratchFolder();
  const [sites, demands] = [join(folder, 'sites.csv'), join(folder, 'demands.csv')];
  writeFileSync(sites, ['name,x,y', ...points.map(([x, y], site) => `S${site},${x},${y}`)].join('\n'));
  writeFileSync(demands, ['source,target', ...pairs].join('\n'));
  return [sites, '--demands', demands, '--links', 'direct'];
}

async function measure(title: string, siteCount: number, timeLimit: number, flags: readonly string[]): Promise<void> {
  // Near demands call for many hubs, and far ones for a few. A site has some 40 others within the near reach.
  const reaches = { 'between any sites': Infinity, 'between near sites': (SIDE / 20) * Math.sqrt(5000 / siteCount) };
  const rows = [];
  for (const [name, reach] of Object.entries(reaches)) {
    const network = [...writeNetwork(siteCount, reach), ...flags];
    const first = solve(...network, '--iterations', 1);
    for (const jobs of [1, 8]) {
      const { cost, seconds, wall, megabytes } = await watchedRun(network, jobs, timeLimit);
      const times = [first.wallSeconds, seconds, wall].map((time) => time.toFixed(1));
      rows.push([name, jobs, ...times, percentChange(cost / first.cost, 1), Math.round(megabytes)]);
    }
  }
  printTable(
    `${siteCount} sites and ${DEMANDS_PER_SITE * siteCount} demands, ${title}, with a limit of ${timeLimit} s`,
    [
      'Demands',
      '--jobs',
      'First design (s)',
      'Solver (s)',
      'Whole command (s)',
      'Against the first design',
      'Peak memory (MB)',
    ],
    rows,
  );
}

/** With half a million demands, reading, set-up and writing the routes are a large part of a short run. */
async function measureAllPairs(siteCount: number, timeLimits: readonly number[]): Promise<void> {
  const [sites] = writeNetwork(siteCount, Infinity);
  const rows = [];
  for (const limit of timeLimits) {
    const { seconds, wall, megabytes } = await watchedRun([sites, '--demands', 'all'], 1, limit);
    rows.push([limit, seconds.toFixed(1), wall.toFixed(1), Math.round(megabytes)]);
  }
  printTable(
    `${siteCount} sites, with all pairs as demands`,
    ['Limit (s)', 'Solver (s)', 'Whole command (s)', 'Peak memory (MB)'],
    rows,
  );
}

await measureAllPairs(1000, [1, 5]);
await measure('no requirements', 5000, 20, []);
await measure(`\`${REQUIREMENTS.join(' ')}\``, 1000, 15, REQUIREMENTS);
