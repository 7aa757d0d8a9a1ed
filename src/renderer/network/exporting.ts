import type { DesignFormatId } from '../../contract/files';
import type { ExportFormatId } from '../../core/formats/export-formats';
import { editor } from '../state/editor.svelte';
import { deliver } from '../state/files';
import { notify } from '../state/notices.svelte';
import { shown } from '../state/shown.svelte';
import { call } from '../state/workbench';

/** Exports the design on screen where there is one, and otherwise the network. */
export function exportAs(format: ExportFormatId): Promise<void> {
  return !shown.current || format === 'project' || format === 'thesis' ? exportNetwork(format) : exportDesign(format);
}

export async function exportDesign(format: DesignFormatId): Promise<void> {
  const revisionId = await editor.savedRevision();
  const { current, outOfDate, evaluation } = shown;
  if (!current) return;
  await deliver(call('files.exportShown', { design: current.ref, revisionId, format }));
  if (outOfDate) notify('The design is out of date: it was made before your latest edits.');
  else if (evaluation?.isValid === false) notify('This design falls short of what the network asks.');
}

export async function exportNetwork(format: ExportFormatId): Promise<void> {
  await editor.savedRevision();
  if (editor.networkId !== null) await deliver(call('files.exportNetwork', { networkId: editor.networkId, format }));
}
