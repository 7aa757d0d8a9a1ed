// How long `twopath inspect` takes to read large files, and to refuse those past a limit, from starting the process to its end.
import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, printTable } from './support/figures.ts';
import { OVERSIZED } from './support/oversized.ts';
import { CLI, scratchFolder } from './support/twopath.ts';

const RUNS = 3;
const folder = scratchFolder();

function twopath(...args: string[]): string {
  return execFileSync(process.execPath, [CLI, ...args], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
}

function written(name: string, lines: readonly string[]): string {
  const path = join(folder, name);
  writeFileSync(path, `${lines.join('\n')}\n`);
  return path;
}

const siteNames = (count: number): string[] => Array.from({ length: count }, (_, i) => `Site ${i + 1}`);
const costOf = (a: number, b: number): number => (1 + (((a + 1) * (b + 1) * 7919) % 500_000)) / 100;

function linkList(sites: number, header: string, row: (from: string, to: string, cost: number) => string): string[] {
  const names = siteNames(sites);
  return [header, ...names.flatMap((from, a) => names.slice(0, a).map((to, b) => row(from, to, costOf(a, b))))];
}

function matrix(sites: number): string[] {
  const names = siteNames(sites);
  return [
    ['', ...names].join(),
    ...names.map((name, a) => [name, ...names.map((_, b) => (a === b ? 0 : costOf(a, b)))].join()),
  ];
}

function converted(path: string, ending: string): string {
  const out = join(folder, `converted${ending}`);
  twopath('convert', path, '--out', out);
  return out;
}

function measure(label: string, path: string, sites: number): string[] {
  const links = (sites * (sites - 1)) / 2;
  const seconds = Array.from({ length: RUNS }, () => {
    const began = performance.now();
    const read = JSON.parse(twopath('inspect', path, '--json')) as { links: number };
    if (read.links !== links) throw new Error(`${label}: ${read.links} links were read, of ${links}.`);
    return (performance.now() - began) / 1000;
  });
  return [label, links.toLocaleString('en-US'), (statSync(path).size / 2 ** 20).toFixed(1), median(seconds).toFixed(2)];
}

const plain = (sites: number): string[] => linkList(sites, 'source,target,cost', (...cells) => cells.join());
const euros = new Intl.NumberFormat('de-DE', { style: 'currency', currency: 'EUR' });
const european = linkList(500, 'Von;Nach;Preis', (from, to, cost) => `${from};${to};${euros.format(cost)}`);
const csv = written('links.csv', plain(500));

printTable(
  `Reading a network (median of ${RUNS})`,
  ['File', 'Links', 'MB', 'Seconds'],
  [
    measure('CSV of three links: start-up alone', written('small.csv', plain(3)), 3),
    measure('CSV', csv, 500),
    measure('CSV, ten times the rows', written('large.csv', plain(1580)), 1580),
    measure('CSV with prices such as 1.234,50 €', written('european.csv', european), 500),
    measure('CSV matrix', written('matrix.csv', matrix(500)), 500),
    measure('XLSX', converted(csv, '.xlsx'), 500),
    measure('GraphML', converted(csv, '.graphml'), 500),
    measure('Node-link JSON', converted(csv, '.json'), 500),
    measure('Project file', converted(csv, '.twopath'), 500),
  ],
);

// The process reports its own peak memory and processor time as it ends.
const REPORT = `process.on('exit', () => require('fs').writeSync(3, JSON.stringify(process.resourceUsage())));`;
const reporter = written('report.cjs', [REPORT]);

function refusal([label, write, message]: (typeof OVERSIZED)[number]): string[] {
  const path = join(folder, 'oversized');
  write(path);
  const began = performance.now();
  const { status, stderr, output } = spawnSync(process.execPath, ['--require', reporter, CLI, 'inspect', path], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  const seconds = (performance.now() - began) / 1000;
  if (status !== 1 || !message.test(stderr)) throw new Error(`${label} was not refused for its limit: ${stderr}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(output[3] ?? '') as NodeJS.ResourceUsage;
  const size = statSync(path).size / 2 ** 20;
  rmSync(path);
  return [
    label,
    size.toFixed(1),
    seconds.toFixed(2),
    ((userCPUTime + systemCPUTime) / 1e6).toFixed(2),
    (maxRSS / 1024).toFixed(0),
  ];
}

printTable(
  'Refusing a file past a limit (the aim is about 5 s and 500 MB)',
  ['File', 'MB', 'Seconds', 'CPU seconds', 'Peak MB'],
  OVERSIZED.map(refusal),
);
