<script lang="ts">
  import type { ComparisonSummary } from '../../contract/comparisons';
  import { entryLabel } from '../../core/study/labels';
  import StatusBadge from './StatusBadge.svelte';
  import { showComparison } from './watch.svelte';
  import { describePlan, describeRunCount, formatMoment, statusOf } from './wording';

  const { comparisons }: { comparisons: readonly ComparisonSummary[] } = $props();
</script>

<section class="stack" aria-label="Earlier comparisons">
  <h2>Earlier comparisons</h2>
  {#each comparisons as comparison (comparison.id)}
    <button onclick={() => showComparison(comparison.id)}>
      <span class="row">
        <strong class="grow">{formatMoment(comparison.createdAt)}</strong>
        <StatusBadge status={statusOf(comparison)} />
      </span>
      <span>{comparison.plan.entries.map((entry) => entryLabel(entry)).join(', ')}</span>
      <small class="muted">
        {describeRunCount(comparison)} · {describePlan(comparison.plan)} · revision {comparison.revisionNumber}
      </small>
    </button>
  {:else}
    <p class="muted">None yet on this network. Start one, and it is kept here with all its runs.</p>
  {/each}
</section>

<style>
  button {
    display: grid;
    gap: 2px;
    padding: 10px 12px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--surface-sunken);
  }
</style>
