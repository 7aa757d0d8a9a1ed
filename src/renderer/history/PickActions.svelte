<script lang="ts">
  import Columns2 from '@lucide/svelte/icons/columns-2';
  import Download from '@lucide/svelte/icons/download';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { formatNumber } from '../../core/wording';
  import { attempt } from '../state/notices.svelte';
  import Button from '../ui/Button.svelte';
  import { comparePicks, exportPicks } from './actions';
  import { browsing } from './browsing.svelte';
  import DeleteRunsDialog from './DeleteRunsDialog.svelte';

  /** `matching` counts the runs that pass the filters, on all pages. */
  const { matching }: { matching: number } = $props();
  const { picks } = browsing;
  let deleting = $state(false);
</script>

{#if picks.size === 0}
  <span class="muted">Tick runs to compare, export or delete them.</span>
{:else}
  <strong>{formatNumber(picks.size)} ticked</strong>
  <Button kind="primary" icon={Columns2} disabled={picks.size < 2} onclick={() => attempt(comparePicks)}>
    Compare runs
  </Button>
  <Button icon={Download} onclick={() => attempt(exportPicks)}>Export list</Button>
  <Button icon={Trash2} onclick={() => (deleting = true)}>Delete</Button>
  <Button kind="quiet" onclick={() => picks.clear()}>Untick all</Button>
{/if}
{#if matching > 1 && matching !== picks.size}
  <Button kind="quiet" onclick={() => attempt(() => browsing.pickAllMatching())}>
    Tick all {formatNumber(matching)}
  </Button>
{/if}
{#if deleting}<DeleteRunsDialog runs={[...picks.values()]} onclose={() => (deleting = false)} />{/if}
