<script lang="ts">
  import type { Design } from '../../../core/design/design';
  import { hasServiceFigures } from '../../../core/design/service';
  import { hasRequirements } from '../../../core/network/requirements';
  import { linksInPlace } from '../../../core/network/tariff';
  import { isSmall } from '../../state/preparation';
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
  // On a large network they take a moment.
  let serviceAskedOf = $state.raw<Design>();
</script>

<div class="stack">
  {#if linksInPlace(network).length > 0}<AgainstToday {network} {design} />{/if}
  <Weaknesses {network} {design} />
  {#if shown.previous}<Changes before={shown.previous} after={current} />{/if}
  {#if showsService && (isSmall(network) || serviceAskedOf === design)}
    <Service {network} {design} />
  {:else if showsService && hasServiceFigures(network)}
    <p><button class="link" onclick={() => (serviceAskedOf = design)}>Work out delay and availability</button></p>
  {/if}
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
