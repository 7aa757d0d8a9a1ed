import type { Design } from '../core/design/design';
import type { Improvement, Progress } from '../core/runs/run';
import type { CommandId } from './commands';
import type { ComparisonSummary } from './comparisons';
import type { RunSummary } from './runs';

export type WorkbenchEvent =
  /** A network was added, renamed, edited, deleted or restored, or has another design on screen. */
  | { readonly type: 'networks' }
  /** A run was queued, began, ended or was annotated. */
  | { readonly type: 'run'; readonly run: RunSummary }
  | {
      readonly type: 'progress';
      readonly runId: number;
      readonly progress: Progress;
      readonly improvements: readonly Improvement[];
    }
  /** A running solver's new best design, already checked. */
  | { readonly type: 'design'; readonly runId: number; readonly design: Design }
  | { readonly type: 'comparison'; readonly comparison: ComparisonSummary }
  /** A sweep of this network began or ended a value. */
  | { readonly type: 'sweep'; readonly networkId: number }
  /** A scenario was kept, renamed or deleted. */
  | { readonly type: 'scenarios' }
  /** Runs or comparisons were imported or deleted. */
  | { readonly type: 'history' }
  /** Anything may have changed: another process wrote to the database, or events were missed. */
  | { readonly type: 'refresh' }
  /** The page has lost the browser host. `refresh` follows if it comes back. */
  | { readonly type: 'unreachable' }
  /** A write that no call was waiting for has failed. */
  | { readonly type: 'storage-fault'; readonly message: string }
  | { readonly type: 'launch-files' }
  | { readonly type: 'command'; readonly command: CommandId };
