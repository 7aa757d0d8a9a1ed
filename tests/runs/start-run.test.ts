import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../../src/core/input-error';
import { designFaults } from '../design/faults';
import { randomNetwork } from '../../src/core/network/random-network';
import { thesisInstance } from '../../src/core/network/thesis-instance';
import { createRequest } from '../../src/core/runs/request';
import { solve } from '../../src/core/solvers/solve';
import type { Spawn } from '../../src/main/runs/child';
import { crashReason } from '../../src/main/runs/run-failure';
import type { PackedDesign } from '../../src/main/runs/packing';
import type { FromSolver } from '../../src/main/runs/solver-messages';
import { startRun, type RunOptions } from '../../src/main/runs/start-run';
import { isAlive } from '../support/processes';
import { ENDLESS, STAR, TOY, until, watchedSpawn } from '../workbench/support';

const network = thesisInstance(30, 1);

async function underWay(patience?: RunOptions['patience'], request = ENDLESS) {
  const { spawn, pids } = watchedSpawn();
  const run = startRun(spawn, network, request, { patience });
  onTestFinished(run.kill);
  await until(run.best);
  return { ...run, pids };
}

test('a process gives the design that solving in place gives, and is gone afterwards', async () => {
  const { spawn, pids } = watchedSpawn();
  const request = createRequest('mdm-grasp-pr', { seed: 7, stop: { iterations: 30 } });
  const { design, iterations, ending } = await solve(network, request);
  expect(await startRun(spawn, network, request).result).toMatchObject({ design, iterations, ending });
  await until(() => !isAlive(pids[0]));
});

test('several processes make one run, which stops with a valid design and a falling trace', async () => {
  const run = await underWay(undefined, createRequest('auto', { jobs: 2, stop: { seconds: 1e6 } }));
  run.stop();
  const { design, ending, trace } = await run.result;
  const costs = trace.improvements.map(({ cost }) => cost);
  expect([run.pids.length, ending, designFaults(network, design)]).toEqual([2, 'stopped', []]);
  expect(costs).toEqual([...new Set(costs)].sort((a, b) => b - a));
  expect(costs.at(-1)).toBe(design.cost);
});

test.each([
  [4000, 2],
  [5000, 1],
])('memory leaves %i sites with %i of the eight processes asked for', async (sites, processes) => {
  const { spawn, pids } = watchedSpawn();
  const large = randomNetwork({ sites, demands: 10, seed: 1, clustered: false });
  const run = startRun(spawn, large, createRequest('auto', { jobs: 8 }));
  run.kill();
  await run.result.catch(() => {});
  expect(pids).toHaveLength(processes);
});

test('a network that cannot be solved is an input error', async () => {
  const { result } = startRun(watchedSpawn().spawn, { ...TOY, links: [] }, STAR);
  await expect(result).rejects.toThrow(InputError);
});

test.skipIf(process.platform === 'win32')(
  'a solver that hangs is killed, and the run fails with its best design',
  async () => {
    const run = await underWay({ silence: 5 });
    process.kill(run.pids[0], 'SIGSTOP');
    const failure = await run.result.catch((error) => error);
    expect(failure.message).toMatch(/^The solver hung/);
    expect(designFaults(network, failure.best.design)).toEqual([]);
    await until(() => !isAlive(run.pids[0]));
  },
);

test.skipIf(process.platform === 'win32')(
  'a solver that does not answer a stop is killed, and the run keeps its best design',
  async () => {
    const run = await underWay({ grace: 0.2 });
    process.kill(run.pids[0], 'SIGSTOP');
    run.stop();
    expect(await run.result).toMatchObject({ ending: 'stopped', design: run.best()?.design });
    await until(() => !isAlive(run.pids[0]));
  },
);

test('a solver that runs out of memory says so', async () => {
  vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=20');
  const { result } = startRun(watchedSpawn().spawn, thesisInstance(1200, 1), STAR);
  vi.unstubAllEnvs();
  await expect(result).rejects.toThrow('ran out of memory');
});

/** Real solver processes, whose messages are changed on their way. */
function tampering(change: (message: FromSolver) => FromSolver): Spawn {
  return (entry) => {
    const child = watchedSpawn().spawn(entry);
    return { ...child, onMessage: (listener) => child.onMessage((sent) => listener(change(sent as FromSolver))) };
  };
}

test('a design that fails the check is never passed on', async () => {
  const spawn = tampering((sent) => ('design' in sent ? { ...sent, design: { ...sent.design, cost: 5 } } : sent));
  const onDesign = vi.fn();
  await expect(startRun(spawn, TOY, STAR, { onDesign }).result).rejects.toThrow('The design costs 6, not 5');
  expect(onDesign).not.toHaveBeenCalled();
});

test('a proof does not pass from a design that fails the check to an earlier one', async () => {
  let earlier: PackedDesign;
  const spawn = tampering((sent) => {
    if (sent.type === 'design') earlier = sent.design;
    if (sent.type !== 'done') return sent;
    return { ...sent, design: { ...earlier, cost: 5 }, figures: { ...sent.figures, lowerBound: 5, optimal: true } };
  });
  const { best } = await startRun(spawn, TOY, STAR).result.catch((error) => error);
  expect(best).toMatchObject({ design: { cost: 6 }, optimal: false });
});

test('a bound above a checked design is a fault, and is not kept', async () => {
  const spawn = tampering((sent) =>
    sent.type === 'done' ? { ...sent, figures: { ...sent.figures, lowerBound: 7 } } : sent,
  );
  const { message, best } = await startRun(spawn, TOY, STAR).result.catch((error) => error);
  expect([message, best.lowerBound]).toEqual(['The solver gave a lower bound above the cost of a valid design.', null]);
});

test('a helper dies of an unhandled rejection, even where the runtime would only warn', () => {
  const port = JSON.stringify(fileURLToPath(new URL('../../src/main/runs/parent-port.ts', import.meta.url)));
  const script = `require('jiti').createJiti(${port}).import(${port}).then(({ connectToParent }) => {
    connectToParent();
    void Promise.reject(new Error('unheard'));
  })`;
  const { status, stderr } = spawnSync(process.execPath, ['--unhandled-rejections=warn', '--eval', script]);
  expect([status, crashReason(`exit code ${status}\n${stderr}`)]).toEqual([1, 'The solver crashed (Error: unheard).']);
});
