import type { Browser, Page } from '@playwright/test';

/** Times are in microseconds. `tdur` is the processor time of the event's own thread. */
interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** The longest task on the page's thread during `action`, in milliseconds: by the clock, and in processor time. */
export async function longestStall(browser: Browser, page: Page, action: () => Promise<unknown>): Promise<number[]> {
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await action();
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString()) as { traceEvents: TraceEvent[] };
  const pageThreads = traceEvents.filter(({ name, args }) => name === 'thread_name' && args?.name === 'CrRendererMain');
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) => name === 'RunTask' && pageThreads.some((page) => page.pid === pid && page.tid === tid),
  );
  if (tasks.length === 0) throw new Error('The trace has no task of the page.');
  return (['dur', 'tdur'] as const).map(
    (time) => tasks.reduce((most, task) => Math.max(most, task[time] ?? 0), 0) / 1000,
  );
}
