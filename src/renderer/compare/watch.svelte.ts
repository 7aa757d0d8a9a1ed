import { SvelteMap } from 'svelte/reactivity';
import type { Comparison } from '../../contract/comparisons';
import type { Progress } from '../../core/runs/run';
import { library } from '../state/library.svelte';
import { view } from '../state/view.svelte';
import { call, onEvent } from '../state/workbench';
import { loaded, type Loaded } from './loaded.svelte';
import type { ResultsTab } from './results/tabs';

/** The comparison that the Compare screen has open. It outlasts a visit to another screen. */
export const opened = $state<{ id: number | null; tab: ResultsTab }>({ id: null, tab: 'summary' });

export function showComparison(comparisonId: number): void {
  Object.assign(opened, { id: comparisonId, tab: 'summary' });
}

export async function openComparison(comparisonId: number, networkId: number): Promise<void> {
  if (library.current?.id !== networkId) await library.open(networkId);
  showComparison(comparisonId);
  view.screen = 'compare';
}

export function watchComparison(comparisonId: number, onGone: () => void): Loaded<Comparison> {
  return loaded(() => call('comparisons.get', { comparisonId }), {
    after: (event) =>
      event.type === 'history' ||
      (event.type === 'run' && event.run.comparison?.id === comparisonId) ||
      (event.type === 'comparison' && event.comparison.id === comparisonId),
    onGone,
  });
}

/** The latest progress of the runs under way, by run. */
export function watchProgress(): ReadonlyMap<number, Progress> {
  const latest = new SvelteMap<number, Progress>();
  $effect(() => onEvent('progress', ({ runId, progress }) => latest.set(runId, progress)));
  return latest;
}
