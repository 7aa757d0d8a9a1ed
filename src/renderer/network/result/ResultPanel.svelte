<script lang="ts">
  import { shown } from '../../state/shown.svelte';
  import { solving } from '../../state/solving.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import DesignLinks from './DesignLinks.svelte';
  import Failures from './Failures.svelte';
  import Hubs from './Hubs.svelte';
  import NextSteps from './NextSteps.svelte';
  import Overview from './Overview.svelte';
  import RecentRuns from './RecentRuns.svelte';
  import SizedLinks from './SizedLinks.svelte';
  import Summary from './Summary.svelte';

  const TABLES = { hubs: Hubs, loads: DesignLinks, failures: Failures };
  const { current } = $derived(shown);
  const isSized = $derived(current?.design.links.some((link) => link.modules) ?? false);
  const tabs = $derived([
    { id: 'overview', label: 'Overview' },
    { id: 'hubs', label: 'Hubs' },
    { id: 'loads', label: isSized ? 'Sizes' : 'Loads' },
    { id: 'failures', label: 'Failures' },
    { id: 'runs', label: 'Recent runs' },
  ] as const);
  let detail = $state<(typeof tabs)[number]['id']>('overview');
</script>

{#if current}
  <div class="result">
    <Summary {current} />
    <div class="tabs"><Tabs label="Parts of the design" {tabs} bind:value={detail} /></div>
    {#if detail === 'runs'}
      <RecentRuns />
    {:else if solving.isImproving}
      <p class="muted">The search is still improving this design. Its details follow when it ends, or is stopped.</p>
    {:else if !shown.judged}
      <p class="muted">Measuring its routes and failures…</p>
    {:else if detail === 'overview'}
      <Overview {current} />
    {:else}
      {@const Table = detail === 'loads' && isSized ? SizedLinks : TABLES[detail]}
      <div class="table"><Table network={current.network} design={current.design} /></div>
    {/if}
  </div>
{:else}
  <NextSteps />
{/if}

<style>
  .result,
  .table {
    display: flex;
    flex: 1;
    flex-direction: column;
  }
  .result {
    min-height: 0;
    overflow-y: auto;
  }
  .table {
    flex-basis: 0;
    min-height: 160px;
  }
  .tabs {
    padding: 0 6px;
    border-bottom: 1px solid var(--border);
    font-size: 12px;
  }
  p {
    padding: 12px 16px;
  }
</style>
