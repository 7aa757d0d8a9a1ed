<script lang="ts">
  import { shown, type ShownDesign } from '../../state/shown.svelte';
  import Baselines from './Baselines.svelte';
  import Changes from './Changes.svelte';
  import Weaknesses from './Weaknesses.svelte';

  const { current }: { current: ShownDesign } = $props();
</script>

<div class="stack">
  <Weaknesses network={current.network} design={current.design} />
  {#if shown.previous}<Changes before={shown.previous} after={current} />{/if}
  {#if !shown.outOfDate}<Baselines {current} />{/if}
</div>

<style>
  div {
    gap: 18px;
    padding: 10px 16px 16px;
    overflow-wrap: anywhere;
  }
</style>
