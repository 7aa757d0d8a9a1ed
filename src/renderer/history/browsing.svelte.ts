import { SvelteMap } from 'svelte/reactivity';
import type { RunQuery, RunStatus, RunSummary } from '../../contract/runs';
import type { AlgorithmId } from '../../core/runs/algorithms';
import type { ResultsTab } from '../compare/results/tabs';
import { call, onEvent } from '../state/workbench';

export const PAGE_SIZE = 50;
const LARGEST_QUERY = 1000;

interface Filter {
  text: string;
  networkId?: number;
  algorithm?: AlgorithmId;
  status?: RunStatus;
  validity?: RunQuery['validity'];
  comparisonId?: number;
}

export interface Picks {
  readonly picks: readonly RunSummary[];
  readonly shortfalls: readonly string[];
}

type Opened = { readonly runId: number } | Picks | null;

/** Where the reader is in History. It outlasts a visit to another screen. */
class Browsing {
  filter = $state.raw<Filter>({ text: '' });
  sort = $state<RunQuery['sort']>('created');
  descending = $state(true);
  page = $state(0);
  opened = $state.raw<Opened>(null);
  /** Of the runs that are being compared. */
  tab = $state<ResultsTab>('summary');
  /** The ticked runs, by id. They stay ticked under another filter, so that runs can be gathered from several. */
  readonly picks = new SvelteMap<number, RunSummary>();

  readonly filtered = $derived(Object.values(this.filter).some(Boolean));
  readonly query: RunQuery = $derived({
    ...this.filter,
    text: this.filter.text.trim() || undefined,
    grouped: this.#isGrouped(),
    sort: this.sort,
    descending: this.descending,
    offset: this.page * PAGE_SIZE,
    limit: PAGE_SIZE,
  });

  /** One row for a comparison would hide which of its runs a filter found, or where they stand in another order. */
  #isGrouped(): boolean {
    const findsRuns = Object.values({ ...this.filter, networkId: undefined }).some(Boolean);
    return !findsRuns && (this.sort === 'created' || this.sort === 'network');
  }

  narrow(change: Partial<Filter> | null): void {
    this.filter = change ? { ...this.filter, ...change } : { text: '' };
    this.page = 0;
  }

  sortBy(sort: RunQuery['sort']): void {
    this.descending = sort === this.sort ? !this.descending : sort === 'created';
    this.sort = sort;
    this.page = 0;
  }

  pick(runs: readonly RunSummary[], ticked: boolean): void {
    for (const run of runs) {
      if (ticked) this.picks.set(run.id, run);
      else this.picks.delete(run.id);
    }
  }

  /** On all pages, or only those of one comparison. */
  async pickAllMatching(comparisonId = this.filter.comparisonId, ticked = true): Promise<void> {
    const query = { ...this.query, comparisonId, grouped: false };
    for (let offset = 0, total = 1; offset < total; offset += LARGEST_QUERY) {
      const found = await call('runs.list', { ...query, offset, limit: LARGEST_QUERY });
      this.pick(found.runs, ticked);
      total = found.total;
    }
  }
}

export const browsing = new Browsing();

// Runs may have been deleted, here or on another screen, and a tick must not outlive its run.
onEvent('history', () => {
  browsing.picks.clear();
  if (browsing.opened && 'picks' in browsing.opened) browsing.opened = null;
});
