import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { thesisInstance } from '../../src/core/network/thesis-instance';
import { createRequest } from '../../src/core/runs/request';
import { RunQueue, type Job, type Pace } from '../../src/main/runs/run-queue';
import type { Turn } from '../../src/main/runs/turn';

/** Each job is a letter, and runs until the test ends it. */
function bench() {
  const queue = new RunQueue(() => {
    throw new Error('No process can be started.');
  });
  const begun: Record<string, { turn: Turn; end(): void; fail(error: Error): void }> = {};
  const jobOf =
    (name: string): Job =>
    (turn) =>
      new Promise((end, fail) => (begun[name] = { turn, end, fail }));
  const add = (names: string, atOnce: number, priority: Pace['priority'] = 'comparison') =>
    queue.add([...names].map(jobOf), { atOnce, priority });
  const names = async () => (await setImmediate(), Object.keys(begun).join(''));
  return { begun, add, names };
}

test('jobs begin in order, no more at once than they allow, and learn how many shared the machine', async () => {
  const { begun, add, names } = bench();
  add('abc', 2);
  add('d', 1);
  expect(await names()).toBe('ab');
  begun.b.end();
  expect(await names()).toBe('abc');
  begun.a.end();
  expect(await names()).toBe('abc');
  begun.c.end();
  expect(await names()).toBe('abcd');
  expect(Object.values(begun).map(({ turn }) => turn.concurrency)).toEqual([2, 2, 2, 1]);
});

test('a single run goes before a sweep, and a comparison makes way for both', async () => {
  const { begun, add, names } = bench();
  add('ab', 1);
  add('st', 1, 'sweep');
  add('U', 1, 'single');
  expect(await names()).toBe('asU');
  for (const name of 'as') begun[name].end();
  expect(await names()).toBe('asU');
  begun.U.end();
  expect(await names()).toBe('asUt');
  begun.t.end();
  expect(await names()).toBe('asUtb');
});

test('a halted batch begins nothing more, and ends with its last job', async () => {
  const { begun, add, names } = bench();
  const [first, second] = [add('ab', 1), add('c', 1), add('d', 1)];
  second.halt('stop');
  expect(await second.ended).toBe('stop');
  first.halt('interrupt');
  expect(await names()).toBe('a');
  expect(await begun.a.turn.solve(thesisInstance(21, 1), createRequest('star'))).toEqual({ status: 'interrupted' });
  begun.a.end();
  expect([await first.ended, await names()]).toEqual(['interrupt', 'ad']);
});

test('a failure holds up no other job', async () => {
  const { begun, add, names } = bench();
  const { ended } = add('ab', 1);
  await names();
  expect(await begun.a.turn.solve(thesisInstance(21, 1), createRequest('star'))).toEqual({
    status: 'failed',
    error: 'No process can be started.',
  });
  begun.a.fail(new Error('broken'));
  expect(await names()).toBe('ab');
  begun.b.end();
  await expect(ended).rejects.toThrow('broken');
});
