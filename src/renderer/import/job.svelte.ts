import { IMPORT_LIMITS, type ImportFile, type ImportPreview } from '../../contract/imports';
import type { Role } from '../../core/formats/read/corrections';
import type { FileAccount } from '../../core/formats/read/reading';
import { messageOf } from '../../core/input-error';
import type { Network } from '../../core/network/network';
import { formatNumber } from '../../core/wording';
import { editor } from '../state/editor.svelte';
import { call } from '../state/workbench';
import { upload } from './upload';

export type Table = 'sites' | 'links' | 'demands' | 'tariff';

/** A new network from all the files, one from each, or an addition to the open network. */
export type Destination = 'together' | 'separately' | 'open';

/** The name of the file that pasted text becomes. */
export const PASTED = 'Pasted cells';

const ROLE_OF: Record<Table, Role> = { sites: 'sites', links: 'network', demands: 'demands', tariff: 'modules' };

export interface Shown {
  readonly importId: number;
  readonly files: readonly ImportFile[];
  readonly preview: ImportPreview;
  /** The revision that the files were added to. */
  readonly base?: number;
}

/** One import, from the arrival of its files until it is stored or cancelled. Each change reads the files again. */
export class ImportJob {
  files = $state.raw<readonly ImportFile[]>([]);
  /** The last preview. While `busy`, it is out of date. */
  shown = $state.raw<Shown>();
  /** Why there is no preview. */
  fault = $state<string>();
  /** Why each file that could not even be sent was left out. */
  refusals = $state.raw<readonly string[]>([]);
  #reading = $state(false);
  #sending = $state(0);

  readonly table?: Table;
  /** What pasted rows say beyond what a file can, as edits of the open network. */
  readonly completions: ((network: Network) => Network)[] = [];
  readonly #begun = call('imports.begin', {});
  #chosen?: Destination;
  #lastFileId = 0;
  #turn = 0;

  constructor(table?: Table) {
    this.table = table;
    if (table) this.#chosen = 'open';
  }

  get busy(): boolean {
    return this.#reading || this.#sending > 0;
  }

  get destination(): Destination {
    if (!this.shown) return this.#chosen ?? 'together';
    if (this.shown.base !== undefined) return 'open';
    return this.shown.preview.separately ? 'separately' : 'together';
  }

  accountOf({ fileId }: ImportFile): FileAccount | undefined {
    return this.shown?.preview.files[this.shown.files.findIndex((file) => file.fileId === fileId)];
  }

  async add(files: readonly File[]): Promise<void> {
    this.refusals = [];
    if (this.files.length + files.length > IMPORT_LIMITS.files) {
      this.refusals = [`One import takes at most ${formatNumber(IMPORT_LIMITS.files)} files.`];
      return;
    }
    const role = this.#roleOf(files);
    const sent: ImportFile[] = [];
    this.#sending++;
    for (const file of files) {
      const fileId = ++this.#lastFileId;
      try {
        await upload((await this.#begun).importId, fileId, file);
        sent.push({ fileId, name: file.name, role });
      } catch (error) {
        this.refusals = [...this.refusals, messageOf(error)];
      }
    }
    this.files = this.#joinedBy(sent);
    this.#sending--;
    await this.read();
  }

  remove({ fileId }: ImportFile): void {
    this.files = this.files.filter((file) => file.fileId !== fileId);
    void this.read();
  }

  correct(corrected: ImportFile): void {
    this.files = this.files.map((file) => (file.fileId === corrected.fileId ? corrected : file));
    void this.read();
  }

  sendTo(destination: Destination): void {
    this.#chosen = destination;
    void this.read();
  }

  async read(): Promise<void> {
    const turn = ++this.#turn;
    let [shown, fault]: [Shown?, string?] = [];
    this.#reading = true;
    try {
      if (this.files.length > 0) shown = await this.#preview(this.#chosen);
      if (turn === this.#turn && !this.#chosen && shown && isForOpenNetwork(shown)) shown = await this.#preview('open');
    } catch (error) {
      fault = messageOf(error);
    }
    if (turn === this.#turn) [this.shown, this.fault, this.#reading] = [shown, fault, false];
  }

  async discard(): Promise<void> {
    this.files = [];
    this.#turn++;
    // Where the workbench cannot be reached, there is nothing left to discard.
    await this.#begun.then((begun) => call('imports.discard', begun)).catch(() => {});
  }

  /**
   * More for an import of demands is demands too: guessed afresh, its volumes would pass for links' costs. Beside sites
   * or links, a further file may well be of another kind.
   */
  #roleOf(added: readonly File[]): Role | undefined {
    if (this.files.length === 0) return this.table && ROLE_OF[this.table];
    const areDemands = this.files.every((file) => (file.role ?? this.accountOf(file)?.role) === 'demands');
    const isMoreOfThem = this.table === 'demands' || (this.destination === 'open' && added[0].name === PASTED);
    return areDemands && isMoreOfThem ? 'demands' : undefined;
  }

  /** A file that had an error gives way to its mended copy, which inherits its corrections. */
  #joinedBy(sent: readonly ImportFile[]): ImportFile[] {
    const errors = this.shown?.preview.errors ?? [];
    const files = [...this.files];
    let faulty = files.filter(({ name }) => errors.some((error) => error.startsWith(name)));
    for (const file of sent) {
      const earlier = faulty.find(({ name }) => name === file.name);
      if (earlier) files[files.indexOf(earlier)] = { ...earlier, fileId: file.fileId };
      else files.push(file);
      faulty = faulty.filter((other) => other !== earlier);
    }
    return files;
  }

  async #preview(destination?: Destination): Promise<Shown> {
    const files = [...this.files];
    const [{ importId }, revision] = await Promise.all([this.#begun, editor.savedRevision()]);
    const into = destination === 'open' ? revision : undefined;
    const separately = destination && destination === 'separately';
    const preview = await call('imports.preview', { importId, files, into, separately });
    return { importId, files, preview, base: preview.hasHistory ? undefined : into };
  }
}

/** Demands alone are no network. */
function isForOpenNetwork({ preview }: Shown): boolean {
  return editor.networkId !== null && preview.files.every(({ role }) => role === 'demands');
}
