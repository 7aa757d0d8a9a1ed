import { applyChange } from '../../core/network/change';
import { counted } from '../../core/wording';
import { editor } from '../state/editor.svelte';
import { library } from '../state/library.svelte';
import { notify } from '../state/notices.svelte';
import { view } from '../state/view.svelte';
import { call } from '../state/workbench';
import type { ImportJob, Shown } from './job.svelte';

/** Stores what the preview showed, and goes to it. Throws where nothing was stored. */
export async function finishImport(job: ImportJob, name?: string): Promise<void> {
  if (!job.shown) return;
  await (job.shown.base === undefined ? storeNetworks(job.shown, name) : editOpenNetwork(job, job.shown));
}

async function storeNetworks({ importId, preview }: Shown, name?: string): Promise<void> {
  const imported = await call('imports.store', { importId, name });
  const [{ networkId }] = imported;
  if (!preview.networks.every(({ fromRunFiles }) => fromRunFiles)) {
    if (imported.length > 1) notify(`Imported ${counted(imported.length, 'network')}.`);
    return view.screen === 'history' ? library.open(networkId) : library.show(networkId);
  }
  const sum = (field: 'addedRuns' | 'knownRuns'): number => imported.reduce((total, one) => total + one[field], 0);
  const known = sum('knownRuns') > 0 ? ` ${counted(sum('knownRuns'), 'was', 'were')} there already.` : '';
  notify(`Added ${counted(sum('addedRuns'), 'run')} to History.${known}`);
  await library.open(networkId);
  view.screen = 'history';
}

async function editOpenNetwork(job: ImportJob, { importId, base }: Shown): Promise<void> {
  const change = await call('imports.change', { importId });
  if ((await editor.savedRevision()) !== base) {
    void job.read();
    throw new Error('Another window has changed the network. Look at the preview again.');
  }
  await editor.editOrThrow(`Import ${job.table ?? 'into the network'}`, (network) =>
    job.completions.reduce((edited, complete) => complete(edited), applyChange(network, change)),
  );
  view.screen = 'network';
}
