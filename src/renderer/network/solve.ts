import { basicObstacle } from '../../core/network/diagnosis';
import type { Network } from '../../core/network/network';
import { ALGORITHMS, ignoresRules, type AlgorithmId } from '../../core/runs/algorithms';
import { describeNoDesign } from '../../core/runs/no-design';
import { checkRequest, createRequest } from '../../core/runs/request';
import type { RunRequest } from '../../core/runs/run';
import { InputError } from '../../core/input-error';
import { app } from '../state/app.svelte';
import { editor } from '../state/editor.svelte';
import { handEdit } from '../state/hand-edit.svelte';
import { marks } from '../state/marks.svelte';
import { attempt } from '../state/notices.svelte';
import { solving } from '../state/solving.svelte';
import { view } from '../state/view.svelte';

/** Leaves a core for the window, where there are cores to spare. */
export function defaultJobs(algorithm: AlgorithmId): number {
  const { cores } = app.info;
  return ALGORITHMS[algorithm].parallel ? Math.min(8, cores > 2 ? cores - 1 : cores) : 1;
}

export function solveWith(algorithm: AlgorithmId): Promise<void> {
  return solveRequest(createRequest(algorithm, { jobs: defaultJobs(algorithm) }), true);
}

/** Where the edit leaves no design, the banner above the canvas says why, and nothing is run. */
export async function editAndSolve(label: string, transform: (network: Network) => Network): Promise<void> {
  if ((await editor.edit(label, transform)) && !solving.noDesign?.proved) await attempt(() => solveWith('auto'));
}

export async function solveRequest(request: RunRequest, fromShown: boolean): Promise<void> {
  await editor.savedRevision();
  checkRequest(request);
  view.screen = 'network';
  pointOutObstacle(request.algorithm);
  view.panel = 'result';
  handEdit.isOn = false;
  marks.fail(null);
  await solving.start(request, fromShown);
}

/** Throws where a run could only fail, and says where in the window the way out is. */
export function pointOutObstacle(algorithm: AlgorithmId): void {
  const obstacle = basicObstacle(editor.network);
  if (obstacle?.rule === 'no-demands') {
    view.panel = 'demands';
    throw new InputError('There is nothing to solve yet: add the demands that the design must serve.');
  }
  const proof = solving.noDesign?.proved && !ignoresRules(algorithm, editor.network) ? solving.noDesign : undefined;
  const reason = obstacle?.message ?? (proof && describeNoDesign(proof));
  if (reason) throw new InputError(`${reason} Choose a way out above the canvas.`);
}
