import { appCalls } from './app';
import type { Call, Reply } from './call';
import { comparisonCalls } from './comparisons';
import { designCalls } from './designs';
import { draftCalls } from './drafts';
import type { WorkbenchEvent } from './events';
import { fileCalls } from './files';
import { importCalls } from './imports';
import { networkCalls } from './networks';
import { runCalls } from './runs';
import { sweepCalls } from './sweeps';

export const calls = {
  ...appCalls,
  ...networkCalls,
  ...runCalls,
  ...comparisonCalls,
  ...designCalls,
  ...draftCalls,
  ...sweepCalls,
  ...fileCalls,
  ...importCalls,
};

type Calls = typeof calls;
export type Method = keyof Calls;
export type ParamsOf<M extends Method> = Calls[M] extends Call<infer Params, unknown> ? Params : never;
export type ResultOf<M extends Method> = Calls[M] extends Call<ParamsOf<M>, infer Result> ? Result : never;

export type Handlers<M extends Method = Method> = {
  readonly [Name in M]: (params: ParamsOf<Name>) => ResultOf<Name> | Promise<ResultOf<Name>>;
};

/** All that the renderer can reach: the preload script on the desktop, HTTP in a browser. */
export interface Bridge {
  call(method: string, params: unknown): Promise<Reply<unknown>>;
  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: WorkbenchEvent) => void): () => void;
}
