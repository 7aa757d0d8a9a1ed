import type { Exported, FileContent } from '../../contract/files';
import { fromBase64 } from '../../core/base64';
import { notify } from './notices.svelte';
import { call } from './workbench';

/** Finishes an export: says where the desktop app put it, or hands it to the browser as a download. */
export async function deliver(exporting: Promise<Exported>): Promise<void> {
  const delivery = await exporting;
  if (delivery.kind === 'saved') notify(`Saved ${delivery.names.join(' and ')}.`);
  if (delivery.kind === 'download') delivery.files.forEach(download);
  const notes = delivery.notes?.filter((note) => note !== delivery.omission) ?? [];
  if (delivery.kind !== 'cancelled' && notes.length > 0) notify(notes.join(' '));
}

/** Saves a picture, a chart or a report that was made here. */
export async function saveFile(name: string, content: string | Blob): Promise<void> {
  await deliver(call('files.save', { name, base64: await toBase64(new Blob([content])) }));
}

export function toBase64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^data:(.*?base64,)?/, ''));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

function download({ name, base64 }: FileContent): void {
  const href = URL.createObjectURL(new Blob([fromBase64(base64)]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
