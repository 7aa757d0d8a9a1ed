<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import FileInput from '@lucide/svelte/icons/file-input';
  import History from '@lucide/svelte/icons/history';
  import { counted, formatNumber } from '../../core/wording';
  import { loaded } from '../compare/loaded.svelte';
  import { importer } from '../import/importer.svelte';
  import { attempt } from '../state/notices.svelte';
  import { view } from '../state/view.svelte';
  import { call } from '../state/workbench';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { browsing, PAGE_SIZE } from './browsing.svelte';
  import PickActions from './PickActions.svelte';
  import RunFilters from './RunFilters.svelte';
  import RunTable from './RunTable.svelte';

  const found = loaded(() => call('runs.list', browsing.query), { after: () => true });
  const comparisons = loaded(() => call('comparisons.list', {}), { after: ({ type }) => type !== 'run' });
  const { total, matching, runs, groupSizes } = $derived(
    found.value ?? { total: 0, matching: 0, runs: [], groupSizes: {} },
  );
  const lastPage = $derived(Math.max(0, Math.ceil(total / PAGE_SIZE) - 1));

  $effect(() => {
    if (found.value && browsing.page > lastPage) browsing.page = lastPage;
  });
</script>

<div class="list">
  <div class="row bar">
    <RunFilters />
    <span class="grow"></span>
    <Button icon={FileInput} onclick={() => attempt(() => importer.chooseFiles())}>Import runs</Button>
  </div>
  {#if total > 0}
    <RunTable {runs} {groupSizes} comparisons={comparisons.value ?? []} />
  {:else if found.value && browsing.filtered}
    <EmptyState title="No run matches" text="Widen the filters to see more.">
      <Button onclick={() => browsing.narrow(null)}>Clear the filters</Button>
    </EmptyState>
  {:else if found.value}
    <EmptyState
      icon={History}
      title="No runs yet"
      text="Every run is kept here, with its design and the network as it was. Solve a network, compare the algorithms, or import run files from the command line."
    >
      <Button kind="primary" onclick={() => (view.screen = 'network')}>Go to the network</Button>
    </EmptyState>
  {/if}
  {#if total > 0 || browsing.picks.size > 0}
    <div class="row bar foot">
      <PickActions {matching} />
      <span class="grow muted figure" role="status">
        {counted(matching, 'run')}{#if lastPage > 0}, page {formatNumber(browsing.page + 1)} of {formatNumber(
            lastPage + 1,
          )}{/if}
      </span>
      {#if lastPage > 0}
        <Button
          small
          icon={ChevronLeft}
          label="Previous page"
          disabled={browsing.page === 0}
          onclick={() => browsing.page--}
        />
        <Button
          small
          icon={ChevronRight}
          label="Next page"
          disabled={browsing.page >= lastPage}
          onclick={() => browsing.page++}
        />
      {/if}
    </div>
  {/if}
</div>

<style>
  .list {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .bar {
    flex: none;
    height: 48px;
    padding: 0 12px 0 16px;
    white-space: nowrap;
  }
  .foot {
    height: 44px;
    border-top: 1px solid var(--border);
  }
</style>
