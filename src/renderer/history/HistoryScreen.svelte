<script lang="ts">
  import { browsing } from './browsing.svelte';
  import PicksView from './PicksView.svelte';
  import RunList from './RunList.svelte';
  import RunView from './RunView.svelte';
</script>

{#if browsing.opened === null}
  <RunList />
{:else}
  {#key browsing.opened}
    {#if 'runId' in browsing.opened}<RunView runId={browsing.opened.runId} />{:else}<PicksView
        {...browsing.opened}
      />{/if}
  {/key}
{/if}
