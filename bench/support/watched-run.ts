import { execFile, execFileSync } from 'node:child_process';
import { promisify } from 'node:util';
import { CLI } from './twopath.ts';

/** The resident memory of a process and its children. Windows has no `ps`. */
function megabytesOf(pid?: number): number {
  if (process.platform === 'win32') return NaN;
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
  const family = lines
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([own, parent]) => pid === own || pid === parent);
  return family.reduce((sum, [, , kilobytes]) => sum + kilobytes, 0) / 1024;
}

interface Result {
  readonly cost: number;
  readonly seconds: number;
  readonly violations?: readonly { message: string }[];
}

/** A run to its time limit, with its peak memory. It throws unless the design is valid. */
export async function watchedRun(
  network: string[],
  jobs: number,
  timeLimit: number,
): Promise<{ cost: number; seconds: number; wall: number; megabytes: number }> {
  const began = performance.now();
  const flags = ['--json', '--jobs', String(jobs), '--time-limit', String(timeLimit)];
  const run = promisify(execFile)(process.execPath, [CLI, 'solve', ...network, ...flags], { maxBuffer: Infinity });
  let megabytes = 0;
  const watch = setInterval(() => (megabytes = Math.max(megabytes, megabytesOf(run.child.pid))), 500);
  const { stdout } = await run.finally(() => clearInterval(watch));
  const { cost, seconds, violations = [] } = JSON.parse(stdout) as Result;
  if (violations.length > 0) throw new Error(`The design is not valid: ${violations[0].message}`);
  return { cost, seconds, wall: (performance.now() - began) / 1000, megabytes };
}
