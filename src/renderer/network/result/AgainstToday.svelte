<!-- @component The design against the circuits in place, in brief. What if has the lists. -->
<script lang="ts">
  import type { Placed } from '../../../core/design/align-sites';
  import { decisionOf } from '../../../core/design/decision/decision';
  import { changesIn } from '../../../core/design/decision/orders';
  import { describeShortfalls, formatPayback, formatPrice } from '../../../core/design/decision/phrases';
  import { describeDifference } from '../../../core/figures';
  import { costUnit } from '../../../core/network/units';
  import Button from '../../ui/Button.svelte';
  import { showDecision } from '../../what-if/what-if.svelte';

  const { network, design }: Placed = $props();

  const decision = $derived(decisionOf({ network, design }));
  const { baseline, cost, orders, payback } = $derived(decision);
  const [shortfall] = $derived(baseline ? describeShortfalls(baseline) : []);
</script>

{#if baseline}
  <section aria-label="Against today">
    <div class="row">
      <h3 class="grow">Against today</h3>
      <Button small onclick={showDecision}>What to keep, cancel and order</Button>
    </div>
    <p>
      {#if changesIn(orders).length === 0}
        This design keeps all of today’s circuits, and orders nothing.
      {:else}
        Today’s network costs {formatPrice(network, baseline.cost)}. This design runs for
        <strong>{describeDifference(cost, baseline.cost, costUnit(network))}</strong>{payback
          ? `, which pays back its one-off cost in ${formatPayback(network, decision)}`
          : ''}.
        <!-- A dearer design has its reasons. -->
        {#if cost > baseline.cost && shortfall}In today’s network, {shortfall[0].toLowerCase() +
            shortfall.slice(1)}{/if}
      {/if}
    </p>
  </section>
{/if}

<style>
  .row {
    min-height: 26px;
  }
</style>
