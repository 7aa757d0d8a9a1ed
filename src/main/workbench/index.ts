import { availableParallelism } from 'node:os';
import type { Bridge, Handlers } from '../../contract';
import type { FileContent } from '../../contract/files';
import { comparisonHandlers } from './comparisons';
import { Context } from './context';
import { designHandlers } from './designs';
import { dispatch } from './dispatch';
import { draftHandlers } from './drafts';
import { exportHandlers } from './exports';
import type { Host } from './host';
import { importHandlers } from './imports';
import { networkHandlers } from './networks';
import { runHandlers } from './runs';
import { Scheduler } from './scheduler';
import { sweepHandlers } from './sweeps';

export interface Workbench extends Bridge {
  /** Hands the window files that the app was asked to open from outside. */
  openFiles(files: readonly FileContent[]): void;
  /** Ends the solvers, keeps what they had found, and closes the database. */
  close(): Promise<void>;
}

const WATCH_MS = 1000;

/** Never throws: where the database cannot be used, `app.info` says why. */
export function createWorkbench(host: Host): Workbench {
  const context = new Context(host);
  const scheduler = new Scheduler(context);
  const launchFiles: FileContent[] = [];
  const { kind, version, dataFolder } = host;
  const { storageFault } = context;
  const handlers: Handlers = {
    'app.info': () => ({ version, host: kind, cores: availableParallelism(), dataFolder, storageFault }),
    'app.takeLaunchFiles': () => launchFiles.splice(0),
    ...networkHandlers(context, scheduler),
    ...runHandlers(context, scheduler),
    ...comparisonHandlers(context, scheduler),
    ...designHandlers(context, scheduler),
    ...draftHandlers(context),
    ...sweepHandlers(context, scheduler),
    ...importHandlers(context),
    ...exportHandlers(context),
  };

  const noticeOthers = othersWatcher(context);
  const watch = setInterval(() => {
    noticeOthers();
    scheduler.retrySaving();
  }, WATCH_MS).unref();

  return {
    call: (method, params) => dispatch(handlers, method, params),
    subscribe: (listener) => context.subscribe(listener),
    openFiles(files) {
      launchFiles.push(...files);
      context.emit({ type: 'launch-files' });
    },
    async close() {
      clearInterval(watch);
      await scheduler.close();
      context.close();
    },
  };
}

/** Returns a function that tells the windows if another copy of the app has done anything since its last call. */
function othersWatcher(context: Context): () => void {
  let seen: string | undefined;
  const look = (): void => {
    try {
      const before = seen;
      seen = context.store.othersActivity();
      if (before !== undefined && before !== seen) context.emit({ type: 'refresh' });
    } catch {
      // The next call that needs the database meets the same fault, and reports it.
    }
  };
  look();
  return look;
}
