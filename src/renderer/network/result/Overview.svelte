<script lang="ts">
  import { hasRequirements } from '../../../core/network/requirements';
  import { linksInPlace } from '../../../core/network/tariff';
  import { shown, type ShownDesign } from '../../state/shown.svelte';
  import AgainstToday from './AgainstToday.svelte';
  import Baselines from './Baselines.svelte';
  import Changes from './Changes.svelte';
  import Service from './Service.svelte';
  import Weaknesses from './Weaknesses.svelte';

  const { current }: { current: ShownDesign } = $props();

  const { network, design } = $derived(current);
  const { linkRule, speed, hubDelay, cutRate, repairHours } = $derived(network.settings);
  // A first look at a plain network does without these. Each demand's own are in the inspector.
  const showsService = $derived(
    hasRequirements(network) || linkRule === 'routed' || (speed ?? hubDelay ?? cutRate ?? repairHours) !== undefined,
  );
</script>

<div class="stack">
  {#if linksInPlace(network).length > 0}<AgainstToday {network} {design} />{/if}
  <Weaknesses {network} {design} />
  {#if shown.previous}<Changes before={shown.previous} after={current} />{/if}
  {#if showsService}<Service {network} {design} />{/if}
  {#if !shown.outOfDate}<Baselines {current} />{/if}
</div>

<style>
  div {
    gap: 18px;
    padding: 10px 16px 16px;
    overflow-wrap: anywhere;
  }
  div :global(table.tight :is(th, td)) {
    padding: 3px 0;
  }
  div :global(table.tight .figure) {
    padding-left: 12px;
    white-space: nowrap;
  }
  div :global(table.tight h3) {
    color: var(--text);
  }
</style>
