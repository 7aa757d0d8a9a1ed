import { fromBase64 } from '../../core/base64';
import { attempt } from '../state/notices.svelte';
import { call } from '../state/workbench';
import { asFile } from './copied-rows';
import { ImportJob, PASTED, type Table } from './job.svelte';

/** Every way that files arrive. Each opens the preview, or joins the one that is open. */
class Importer {
  job = $state.raw<ImportJob | null>(null);
  /** The table of the open network that is on show, which pasted cells go into. */
  pasteTarget: Table | undefined;
  // Kept, since a file input that is collected while its dialog is open never answers.
  #input?: HTMLInputElement;

  chooseFiles(into?: Table): void {
    this.#input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
    this.#input.onchange = () => this.addFiles([...(this.#input?.files ?? [])], into);
    this.#input.click();
  }

  pasteText(text: string, into?: Table): void {
    const pasted = asFile(text);
    this.addFiles([new File([pasted.text], PASTED)], into);
    if (pasted.complete) this.job?.completions.push(pasted.complete);
  }

  addFiles(files: readonly File[], into?: Table): void {
    if (files.length === 0) return;
    this.job ??= new ImportJob(into);
    void this.job.add(files);
  }

  async takeLaunchFiles(): Promise<void> {
    const contents = (await attempt(() => call('app.takeLaunchFiles', {}))) ?? [];
    this.addFiles(contents.map(({ name, base64 }) => new File([fromBase64(base64)], name)));
  }

  close(job: ImportJob): void {
    void job.discard();
    if (this.job === job) this.job = null;
  }
}

export const importer = new Importer();
