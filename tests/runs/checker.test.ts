import { expect, onTestFinished, test, vi } from 'vitest';
import { completeDesign } from '../../src/core/design/complete';
import { evaluateDesign } from '../../src/core/design/evaluation';
import { InputError } from '../../src/core/input-error';
import { CheapestPaths } from '../../src/core/network/cheapest-paths';
import { createNetwork, type Network } from '../../src/core/network/network';
import { Checker } from '../../src/main/runs/checker';
import type { Spawn } from '../../src/main/runs/child';
import type { FromSolver } from '../../src/main/runs/solver-messages';
import { startRun } from '../../src/main/runs/start-run';
import { isAlive } from '../support/processes';
import { STAR, TOY, until, watchedSpawn } from '../workbench/support';

/** 400 sites in a row, 1 km apart. The cheapest star for its demands costs 399. */
function chain(maxLength: number | null = null): Network {
  const sites = Array.from({ length: 400 }, (_, id) => ({ id, name: `S${id}` }));
  const links = sites.slice(1).map(({ id }) => ({ source: id - 1, target: id, cost: 1 }));
  const demands = [{ source: 0, target: 399 }];
  return createNetwork({ sites, links, demands, settings: { linkRule: 'routed', unit: 'km', maxLength } });
}

test('a large routed design is checked in a process of its own, which is gone afterwards', async () => {
  const [{ spawn, pids }, network] = [watchedSpawn(), chain()];
  const search = vi.spyOn(CheapestPaths.prototype, 'searchFrom');
  onTestFinished(() => search.mockRestore());
  const { design } = await startRun(spawn, network, STAR, { evaluatedOn: [network] }).result;
  expect(design && evaluateDesign(network, design)).toMatchObject({ cost: 399, isValid: true });
  expect(search).not.toHaveBeenCalled();
  expect(pids).toHaveLength(2);
  await until(() => !pids.some(isAlive));
});

test.each([
  ['is wrong', 'The design costs 399, not 5', false],
  ['cannot be checked', 'could not be checked. The check ended early', true],
])('a design that %s there is never passed on', async (_, message, killsChecker) => {
  const spawn: Spawn = (entry) => {
    const child = watchedSpawn().spawn(entry);
    if (entry === 'check-process') return killsChecker ? (child.kill(), child) : child;
    const cheapened = (sent: FromSolver) =>
      'design' in sent && sent.design ? { ...sent, design: { ...sent.design, cost: 5 } } : sent;
    return { ...child, onMessage: (listener) => child.onMessage((sent) => listener(cheapened(sent as FromSolver))) };
  };
  const [network, onDesign] = [chain(), vi.fn()];
  await expect(startRun(spawn, network, STAR, { evaluatedOn: [network], onDesign }).result).rejects.toThrow(message);
  expect(onDesign).not.toHaveBeenCalled();
});

test('a refusal comes back as an input error, and a small network needs no process', async () => {
  const { spawn, pids } = watchedSpawn();
  await Checker.once(spawn, TOY, (checker) => checker.evaluate(completeDesign(TOY, { links: TOY.links }).design));
  expect(pids).toEqual([]);
  await expect(Checker.once(spawn, chain(100), (checker) => checker.ask('routable'))).rejects.toThrow(InputError);
  expect(pids).toHaveLength(1);
});
