import type { Page } from '@playwright/test';
import type { Reply } from '../../src/contract/call.ts';
import type { Method, ParamsOf, ResultOf } from '../../src/contract/index.ts';

/** Calls the browser host as its page does. */
export async function call<M extends Method>(page: Page, method: M, params: ParamsOf<M>): Promise<ResultOf<M>> {
  const post = async (body: string): Promise<unknown> => (await fetch('api/call', { method: 'POST', body })).json();
  const reply = (await page.evaluate(post, JSON.stringify({ method, params }))) as Reply<ResultOf<M>>;
  if (!reply.ok) throw new Error(reply.fault.message);
  return reply.result;
}
