import type { DesignRef, Draft } from '../../contract/drafts';
import type { Head, OpenedNetwork } from '../../contract/networks';
import type { RunSummary } from '../../contract/runs';
import type { Design } from '../../core/design/design';
import { applyChange, diffNetworks, isEmptyChange } from '../../core/network/change';
import { withFreshSiteIds } from '../../core/network/edits/fresh-ids';
import { PriceNeeded } from '../../core/network/edits/links';
import { nextSiteId } from '../../core/network/edits/sites';
import { createNetwork, type Network, type SiteId } from '../../core/network/network';
import { keepLayout } from '../../core/picture/layout/layout';
import type { FileOrigin, HandOrigin } from '../../core/study/draft';
import { prepareToDraw } from './analyses.svelte';
import { attempt, notices, report } from './notices.svelte';
import { selection } from './selection.svelte';
import { view } from './view.svelte';
import { call, CallError } from './workbench';

const NO_HEAD: Head = { revisionId: 0, revisionNumber: 0, undo: null, redo: null, draftId: null, awaitedRunId: null };

/** With the network that it was made on. */
export interface OpenDraft extends Draft {
  readonly network: Network;
}

export interface OwnDesign {
  readonly label: string;
  readonly design: Design;
  readonly origin: HandOrigin | FileOrigin;
}

/** A design that goes on screen with an edit: see the call `networks.edit`. */
interface ToShow {
  readonly show: DesignRef;
  readonly showAs?: string;
}

/** An edit that lacks a price asks for it, wherever it was begun. */
function askOrReport(error: unknown): void {
  if (!(error instanceof PriceNeeded)) return report(error);
  view.linksToPrice = error.pairs;
  view.dialog = 'price-links';
}

/** The open network and its draft. Edits, undos and redos happen one at a time, each saved before the next begins. */
class Editor {
  /** `null` while no network is open. */
  networkId = $state<number | null>(null);
  network = $state.raw<Network>(createNetwork());
  head = $state.raw(NO_HEAD);
  /** The design as it is stored. Screens read `shown.current`, which is this on the network as it stands. */
  draft = $state.raw<OpenDraft | null>(null);
  waiting = $state(0);
  /** Why the last edit was taken back instead of saved. */
  saveFault = $state<string | null>(null);
  #queue: Promise<unknown> = Promise.resolve();
  /** Sites have had the ids below `#usedSiteIds`. Those from there to `#nextSiteId` are promised to new ones. */
  #usedSiteIds = 0;
  #nextSiteId = 0;

  /**
   * One undoable step, shown at once. A failure is reported and taken back. Resolves to whether it holds. A design can
   * go on screen in the same step.
   */
  edit(label: string, transform: (network: Network) => Network, toShow?: ToShow): Promise<boolean> {
    return this.#edit(label, transform, askOrReport, toShow);
  }

  /** For a dialog, which shows the failure itself and keeps what was typed. */
  async editOrThrow(label: string, transform: (network: Network) => Network): Promise<void> {
    let fault: unknown = new Error('The network is no longer open.');
    if (!(await this.#edit(label, transform, (error) => (fault = error)))) throw fault;
  }

  async #edit(
    label: string,
    transform: (network: Network) => Network,
    onFault: typeof report,
    toShow?: ToShow,
  ): Promise<boolean> {
    const held = await this.#step(async (networkId) => {
      const before = this.network;
      const after = withFreshSiteIds(before, transform(before), this.#usedSiteIds);
      const step = { networkId, base: this.head.revisionId, label };
      if (isEmptyChange(diffNetworks(before, after))) {
        if (!toShow) return true;
        await call('drafts.show', { ...step, design: toShow.show });
        await this.#catchUp(networkId);
      } else {
        const change = diffNetworks(before, keepLayout(before, after));
        this.#show(applyChange(before, change));
        const head = await call('networks.edit', { ...step, change, ...toShow }).catch((error: unknown) => {
          this.#show(before);
          throw error;
        });
        await this.#moveTo(networkId, head);
      }
      this.saveFault = null;
      return true;
    }, onFault);
    return held ?? false;
  }

  /** Puts a stored design on screen. */
  show(label: string, design: DesignRef): Promise<boolean> {
    return this.edit(label, (network) => network, { show: design });
  }

  /** Puts a run's design on screen, even where nothing can be saved. */
  async showRun(runId: number): Promise<void> {
    await this.#step(async (networkId) => {
      const ref = { of: 'run', id: runId } as const;
      try {
        await call('drafts.show', { networkId, base: this.head.revisionId, label: 'Show a run', design: ref });
        await this.#catchUp(networkId);
      } catch (error) {
        if (!(error instanceof CallError && error.kind === 'storage')) throw error;
        const { design, ...run } = await call('runs.get', { runId });
        if (design) await this.#showUnsaved(run, design);
      }
    });
  }

  /** One undoable step of the design, made once the steps before it are saved. Resolves to whether it holds. */
  async editDesign(make: (network: Network) => OwnDesign): Promise<boolean> {
    const held = await this.#step(async (networkId) => {
      await call('drafts.save', { networkId, base: this.head.revisionId, ...make(this.network) });
      await this.#catchUp(networkId);
      notices.dismissPassing();
      this.saveFault = null;
      return true;
    });
    return held ?? false;
  }

  /** A running solver's new best. It is shown if that run has the screen, or is about to. */
  async receive(run: RunSummary, design: Design): Promise<void> {
    await this.#inTurn(async (networkId) => {
      if (!this.#isShowing(run.id)) await this.#catchUp(networkId);
      if (this.#isShowing(run.id) || this.head.awaitedRunId === run.id) await this.#showUnsaved(run, design);
    });
  }

  async step(direction: 'undo' | 'redo'): Promise<void> {
    await this.#step(async (networkId) => {
      if (this.head[direction] === null) return;
      const { head, change } = await call(`networks.${direction}`, { networkId, base: this.head.revisionId });
      await this.#moveTo(networkId, head, isEmptyChange(change) ? this.network : applyChange(this.network, change));
    });
  }

  /** Resolves, once the edits made so far are saved, to the revision that they led to. */
  async savedRevision(): Promise<number> {
    await this.#queue;
    return this.head.revisionId;
  }

  /** Never one that a deleted site had, so that an earlier design's links do not attach to the new site. */
  newSiteId(): SiteId {
    return this.#nextSiteId++;
  }

  async open(networkId: number | null): Promise<void> {
    await (this.#queue = this.#queue.then(() =>
      attempt(async () => (networkId === null ? this.#adopt(null, null) : await this.#reload(networkId))),
    ));
  }

  /** Picks up what a run or another window has done. With `rereadsDraft`, also what the head does not tell of. */
  async refresh(rereadsDraft = false): Promise<void> {
    await this.#inTurn((networkId) => this.#catchUp(networkId, rereadsDraft));
  }

  async #catchUp(networkId: number, rereadsDraft = false): Promise<void> {
    const head = await call('networks.head', { networkId });
    if (head.revisionId !== this.head.revisionId) return this.#reload(networkId);
    const { draft } = this;
    // A design that the disk would not take is only here.
    await this.#moveTo(networkId, head, this.network, rereadsDraft && !this.#isShowing(head.awaitedRunId));
    // Another window may have made that draft since the head was read, and Undo goes by the head.
    if (this.draft !== draft) await this.#catchUp(networkId);
  }

  /** The network, its head and its draft change together, so that no design is seen on the wrong network. */
  async #moveTo(networkId: number, head: Head, network = this.network, rereadsDraft = false): Promise<void> {
    if (rereadsDraft || head.draftId !== this.head.draftId)
      this.draft = await this.#readDraft(networkId, head, network);
    this.head = head;
    if (network !== this.network) this.#show(network);
  }

  async #reload(networkId: number): Promise<void> {
    const opened = await call('networks.open', { networkId });
    // A damaged design must not keep its network from opening.
    const draft = await attempt(() => this.#readDraft(networkId, opened.head, opened.network));
    this.#adopt(opened, draft ?? null);
  }

  async #readDraft(networkId: number, head: Head, network: Network): Promise<OpenDraft | null> {
    const draft = await call('drafts.get', { networkId });
    if (!draft) return null;
    const known = this.draft;
    const isSame = known?.ref.of === draft.ref.of && known.ref.id === draft.ref.id;
    // What has been worked out about a design is remembered by its identity.
    const design =
      isSame && JSON.stringify(known.design) === JSON.stringify(draft.design) ? known.design : draft.design;
    const opened = { ...draft, design, network: await this.#revision(draft.revisionId, head, network) };
    await prepareToDraw(opened);
    return opened;
  }

  async #revision(revisionId: number, head: Head, network: Network): Promise<Network> {
    if (revisionId === head.revisionId) return network;
    return revisionId === this.draft?.revisionId ? this.draft.network : call('revisions.get', { revisionId });
  }

  #isShowing(runId: number | null): boolean {
    return this.draft?.ref.of === 'run' && this.draft.ref.id === runId;
  }

  async #showUnsaved(run: RunSummary, design: Design): Promise<void> {
    const { id, revisionId } = run;
    const network = await this.#revision(revisionId, this.head, this.network);
    await prepareToDraw({ network, design });
    const origin = this.draft && this.#isShowing(id) ? this.draft.origin : ({ kind: 'run', run } as const);
    this.draft = { ref: { of: 'run', id }, revisionId, network, design, origin };
  }

  #adopt(opened: OpenedNetwork | null, draft: OpenDraft | null): void {
    if (opened?.summary.id !== this.networkId) {
      selection.clear();
      notices.leaveNetwork();
      this.saveFault = null;
      this.#usedSiteIds = this.#nextSiteId = 0;
    }
    this.networkId = opened?.summary.id ?? null;
    this.head = opened?.head ?? NO_HEAD;
    this.draft = draft;
    this.#usedSiteIds = Math.max(this.#usedSiteIds, opened?.nextSiteId ?? 0);
    this.#show(opened?.network ?? createNetwork());
  }

  #show(network: Network): void {
    this.network = network;
    notices.dismissPassing();
    this.#usedSiteIds = Math.max(this.#usedSiteIds, nextSiteId(network));
    this.#nextSiteId = Math.max(this.#nextSiteId, this.#usedSiteIds);
    selection.keepWithin(network);
  }

  /** A turn that writes. */
  #step<Result>(work: (networkId: number) => Promise<Result>, onFault = report): Promise<Result | undefined> {
    this.waiting++;
    return this.#inTurn(async (networkId) => {
      try {
        return await work(networkId);
      } catch (error) {
        if (error instanceof CallError && error.kind === 'storage') this.saveFault = error.message;
        if (error instanceof CallError && error.kind === 'conflict') await attempt(() => this.#catchUp(networkId));
        throw error;
      }
    }, onFault).finally(() => this.waiting--);
  }

  #inTurn<Result>(work: (networkId: number) => Promise<Result>, onFault = report): Promise<Result | undefined> {
    const { networkId } = this;
    const turn = this.#queue
      .then(() => (networkId !== null && networkId === this.networkId ? work(networkId) : undefined))
      .catch((error: unknown) => void onFault(error));
    return (this.#queue = turn);
  }
}

export const editor = new Editor();
