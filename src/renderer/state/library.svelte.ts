import type { NetworkSummary } from '../../contract/networks';
import type { Network } from '../../core/network/network';
import { editor } from './editor.svelte';
import { notify } from './notices.svelte';
import { takeOverPageDraft } from './page-draft';
import { solving } from './solving.svelte';
import { view } from './view.svelte';
import { call } from './workbench';

const LAST_OPENED = 'last-opened-network';

const placeInHistory = (): string => [editor.networkId, editor.head.revisionId, editor.head.draftId].join();

/** The stored networks, and which one is open. */
class Library {
  #all = $state.raw<readonly NetworkSummary[]>([]);
  readonly networks = $derived(this.#all.filter((network) => !network.deleted));
  readonly deleted = $derived(this.#all.filter((network) => network.deleted));
  readonly current = $derived(this.#all.find((network) => network.id === editor.networkId));
  #deleting: number | undefined;
  #lastDeletion = $state.raw<{ id: number; thenAt: string }>();
  /** The network whose deletion is the last thing that was done, and so what Undo takes back. */
  readonly justDeleted = $derived.by(() => {
    const { id, thenAt } = this.#lastDeletion ?? {};
    const isLast = thenAt === placeInHistory();
    return isLast ? this.deleted.find((network) => network.id === id) : undefined;
  });

  async refresh(): Promise<void> {
    this.#all = await call('networks.list', {});
  }

  /** Follows what another window has done: to the list, and to the open network. */
  async catchUp(rereadsDraft: boolean): Promise<void> {
    const [{ networkId }, name] = [editor, this.current?.name];
    await this.refresh();
    if (networkId === null || networkId !== editor.networkId || networkId === this.#deleting) return;
    if (this.current && !this.current.deleted) return editor.refresh(rereadsDraft);
    const restore = this.current && { label: 'Restore', run: () => this.restore(networkId) };
    await this.open(null);
    notify(`“${name}” was deleted in another window.`, restore);
  }

  async reopenLast(): Promise<void> {
    const remembered = Number(localStorage.getItem(LAST_OPENED));
    const last = this.networks.find(({ id }) => id === remembered) ?? this.networks.at(0);
    if (last) await this.open(last.id);
  }

  /** `null` shows the first screen. */
  async open(networkId: number | null): Promise<void> {
    await this.#openInEditor(networkId);
    await solving.follow();
  }

  async #openInEditor(networkId: number | null): Promise<void> {
    if (networkId !== null && !this.networks.some(({ id }) => id === networkId)) await this.refresh();
    await editor.open(networkId);
    if (networkId === null) return;
    localStorage.setItem(LAST_OPENED, String(networkId));
    await takeOverPageDraft(networkId);
  }

  /** Opens a network that was just stored, on the screen that shows it. */
  async show(networkId: number): Promise<void> {
    await this.#openInEditor(networkId);
    // Before its runs are fetched: by then the planner may have gone to another screen.
    view.screen = 'network';
    view.panel = 'result';
    await solving.follow();
  }

  async create(name: string, network: Network): Promise<void> {
    await this.show((await call('networks.create', { name, network })).id);
  }

  async duplicate(networkId: number): Promise<void> {
    await editor.savedRevision();
    await this.show((await call('networks.duplicate', { networkId })).id);
  }

  async delete({ id, name }: NetworkSummary): Promise<void> {
    await editor.savedRevision();
    this.#deleting = id;
    try {
      await call('networks.setDeleted', { networkId: id, deleted: true });
      await this.refresh();
      if (editor.networkId === id) await this.open(this.networks.at(0)?.id ?? null);
    } finally {
      this.#deleting = undefined;
    }
    this.#lastDeletion = { id, thenAt: placeInHistory() };
    notify(`Deleted “${name}”.`, { label: 'Restore', run: () => this.restore(id) });
  }

  async restore(networkId: number): Promise<void> {
    await call('networks.setDeleted', { networkId, deleted: false });
    await this.show(networkId);
  }
}

export const library = new Library();
