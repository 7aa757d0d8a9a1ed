/** Designs that the planner brings: loading one from a file, and completing one that falls short. */
import { MOST_DESIGN_FILE_BYTES } from '../../contract/designs';
import { priceLink } from '../../core/design/pricing';
import { completeDesign } from '../../core/design/complete';
import { InputError } from '../../core/input-error';
import type { Pair } from '../../core/network/network';
import { createRequest } from '../../core/runs/request';
import { editor } from '../state/editor.svelte';
import { toBase64 } from '../state/files';
import { handEdit } from '../state/hand-edit.svelte';
import { attempt, notify } from '../state/notices.svelte';
import { shown } from '../state/shown.svelte';
import { solving } from '../state/solving.svelte';
import { view } from '../state/view.svelte';
import { call } from '../state/workbench';
import { pointOutObstacle, defaultJobs } from './solve';

/** Held, since a chooser that is collected never reports its file. */
let chooser: HTMLInputElement | undefined;

export function chooseDesignFile(): void {
  chooser = Object.assign(document.createElement('input'), { type: 'file' });
  chooser.onchange = () => [...(chooser?.files ?? [])].map((file) => attempt(() => loadDesign(file)));
  chooser.click();
}

async function loadDesign(file: File): Promise<void> {
  if (file.size > MOST_DESIGN_FILE_BYTES) throw new InputError(`${file.name} is too large for a list of links.`);
  const [{ networkId }, base64] = [editor, await toBase64(file)];
  const revisionId = await editor.savedRevision();
  const { links, routes, warnings } = await call('designs.readLinks', {
    revisionId,
    file: { name: file.name, base64 },
  });
  if (editor.networkId !== networkId) return;
  const isShown = await editor.editDesign((network) => {
    const { design, notCandidates } = completeDesign(network, { links, routes });
    return {
      label: 'Load a design',
      design,
      origin: { kind: 'file', name: file.name, hasRoutes: routes.length > 0, leftOut: notCandidates },
    };
  });
  if (!isShown) return;
  view.panel = 'result';
  if (warnings.length > 0) notify(warnings.join(' '));
}

const endsOnly = ({ source, target }: Pair): Pair => ({ source, target });

/** Auto only adds links to the shown design. Where that cannot be done, it keeps the planner's choices and no more. */
export async function repair(): Promise<void> {
  await editor.savedRevision();
  const isOverfull = shown.evaluation?.violations.some(({ rule }) => rule === 'max-ports');
  return solveKeeping(isOverfull ? [handEdit.added] : [shown.design?.links ?? [], handEdit.added]);
}

/** The cheapest design that has the links added by hand, and none of those dropped. */
export async function solveAroundChoices(): Promise<void> {
  await editor.savedRevision();
  return solveKeeping([handEdit.added]);
}

async function solveKeeping(attempts: readonly (readonly Pair[])[]): Promise<void> {
  const [{ network }, { design }] = [editor, shown];
  if (!design) return;
  pointOutObstacle('auto');
  const candidates = (links: readonly Pair[]): Pair[] =>
    links.filter((link) => priceLink(network, link) && !priceLink(network, link)?.existing).map(endsOnly);
  const dropped = candidates(handEdit.dropped);
  handEdit.isOn = false;
  await solving.repair(
    createRequest('auto', { jobs: defaultJobs('auto') }),
    design,
    attempts.map((links) => ({ added: candidates(links), dropped })),
  );
}
