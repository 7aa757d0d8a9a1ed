<!-- @component For the status bar: the comparison under way, and nothing when there is none. -->
<script lang="ts">
  import { call } from '../state/workbench';
  import ComparisonProgress from './ComparisonProgress.svelte';
  import { loaded } from './loaded.svelte';

  const comparisons = loaded(() => call('comparisons.list', {}), {
    after: (event) => event.type === 'comparison' || event.type === 'history',
  });
  const running = $derived(comparisons.value?.filter(({ status }) => status === 'running') ?? []);
  const shownId = $derived((running.findLast(({ isQueued }) => !isQueued) ?? running.at(-1))?.id);
</script>

{#if shownId !== undefined}
  {#key shownId}<ComparisonProgress comparisonId={shownId} waiting={running.length - 1} />{/key}
{/if}
