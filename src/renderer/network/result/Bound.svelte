<!-- @component How far the cost can be from the best possible. During a run, the gap is seen to close. -->
<script lang="ts">
  import { formatBound } from '../../../core/figures';
  import { describeOptimality, hasWideGap, type Bounded } from '../../../core/runs/optimality';
  import { shown } from '../../state/shown.svelte';

  const { bounded, unit, isClosing }: { bounded: Bounded; unit: string; isClosing: boolean } = $props();

  const { cost, lowerBound, optimal } = $derived(bounded);
  const FEW_ITERATIONS = 10;
  const { run } = $derived(shown);
  const isHasty = $derived(
    !isClosing && run?.request.algorithm === 'auto' && run.ending !== 'target' && run.iterations < FEW_ITERATIONS,
  );
  let isExplained = $state(false);
</script>

{#if optimal}
  <p class="muted">No design can cost less.</p>
{:else if isHasty && (!lowerBound || hasWideGap(bounded))}
  <p class="muted">The search had barely begun. Solve again to go on from this design.</p>
{:else if lowerBound}
  {@const floor = `No design can cost less than ${formatBound(lowerBound, unit)}`}
  {#if isClosing}
    <div class="gap" aria-hidden="true"><div style:width="{Math.min(100, (100 * lowerBound) / cost)}%"></div></div>
  {/if}
  <p class="muted">
    {#if !hasWideGap(bounded)}
      {floor}, so this one is {describeOptimality(bounded)}.
    {:else if isClosing}
      {floor}.
    {:else if isExplained}
      {floor}. That is all that could be proved, and it does not mean that such a design exists. A longer run may prove
      more, and Exact can settle it on a small network.
    {:else}
      Not proved to be the cheapest. <button class="link" onclick={() => (isExplained = true)}>Why not?</button>
    {/if}
  </p>
{/if}

<style>
  .gap {
    height: 4px;
    border-radius: 2px;
    background: var(--border);
  }
  .gap div {
    height: 100%;
    border-radius: 2px;
    background: var(--success);
    transition: width 0.2s;
  }
</style>
