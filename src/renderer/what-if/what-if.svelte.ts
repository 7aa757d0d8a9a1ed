import { SvelteSet } from 'svelte/reactivity';
import type { RequirementKey } from '../../core/network/attributes';
import { notify } from '../state/notices.svelte';
import { view } from '../state/view.svelte';

/** Where the planner is on the What if screen. It outlasts a visit to another screen. */
class WhatIf {
  tab = $state<'price' | 'scenarios' | 'decision'>('price');
  key = $state<RequirementKey>('maxDetour');
  /** For each value. Left empty, Auto ends by itself. */
  seconds = $state<number | null>(null);
  /** The scenarios that are left off the canvases, by id. */
  readonly undrawn = new SvelteSet<number>();
}

export const whatIf = new WhatIf();

export function showDecision(): void {
  whatIf.tab = 'decision';
  view.screen = 'what-if';
}

export function announceKept({ name }: { name: string }): void {
  notify(`Kept as “${name}”.`, {
    label: 'See the scenarios',
    run() {
      whatIf.tab = 'scenarios';
      view.screen = 'what-if';
    },
  });
}
