// npm run bench -- [PART...] [--all]
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './support/twopath.ts';

const PARTS = [
  'speed',
  'thesis',
  'quality',
  'ablation',
  'ports',
  'bounds',
  'scale',
  'traffic',
  'import',
  'history',
  'canvas',
];
const ALL_INSTANCES = '--all';

// Node runs TypeScript by itself from 22.18.
const LOADER = Reflect.get(process.features, 'typescript') ? [] : [join(ROOT, 'node_modules/jiti/lib/jiti-cli.mjs')];

function run(script: string, flags: readonly string[] = []): boolean {
  return spawnSync(process.execPath, [...LOADER, join(ROOT, script), ...flags], { stdio: 'inherit' }).status === 0;
}

function describeMachine(): string {
  const hardware = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  const software = `${process.platform} ${process.arch}, Node ${process.versions.node}`;
  return `${hardware}, ${software}. Load average at the start: ${loadavg()[0].toFixed(1)}.`;
}

const words = process.argv.slice(2);
const flags = words.filter((word) => word === ALL_INSTANCES);
const named = words.filter((word) => word !== ALL_INSTANCES);
const unknown = named.find((word) => !PARTS.includes(word));
if (unknown !== undefined) {
  console.error(`There is no part “${unknown}”.\nUsage: npm run bench -- [${PARTS.join('|')}]... [${ALL_INSTANCES}]`);
  process.exit(2);
}

console.log(`${describeMachine()}\n`);
if (!run('scripts/fresh-build.js')) process.exit(1);
for (const part of named.length > 0 ? named : PARTS) {
  console.log(`## ${part}\n`);
  if (run(`bench/${part}.ts`, flags)) continue;
  console.error(`The part “${part}” failed.\n`);
  process.exitCode = 1;
}
