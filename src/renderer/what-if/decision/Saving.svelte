<!-- @component The design's cost against the baseline's, and when the change has paid for itself. -->
<script lang="ts">
  import type { Decision } from '../../../core/design/decision/decision';
  import { describeShortfalls, formatPayback } from '../../../core/design/decision/phrases';
  import { standingOf } from '../../../core/design/decision/standing';
  import { formatChange, formatExactCost } from '../../../core/figures';
  import type { Network } from '../../../core/network/network';
  import { pairName } from '../../../core/network/sites';
  import { costUnit, perPeriod } from '../../../core/network/units';
  import { formatRoundedCost, listed } from '../../../core/wording';

  const { network, decision }: { network: Network; decision: Decision } = $props();

  const { baseline, cost, oneOff, saving = 0 } = $derived(decision);
  const each = $derived(perPeriod(network).trim());
  const shortfalls = $derived(baseline ? describeShortfalls(baseline) : []);
  const tooSmall = $derived(
    baseline ? standingOf(baseline).overloaded.map((link) => pairName(baseline.network, link)) : [],
  );
</script>

{#snippet figure(label: string, amount: number, detail: string)}
  <div>
    <dt class="clip">{label}</dt>
    <dd title="Exactly {formatExactCost(amount, costUnit(network))}">
      <strong>{formatRoundedCost(amount, costUnit(network))}</strong> <small class="muted">{detail}</small>
    </dd>
  </div>
{/snippet}

<section aria-label="Saving">
  <dl>
    {#if baseline}{@render figure(baseline.name, baseline.cost, each)}{/if}
    {@render figure('This design', cost, each)}
    {#if baseline}
      {@const change = saving === 0 || baseline.cost === 0 ? '' : ` (${formatChange(cost, baseline.cost).slice(1)})`}
      {@render figure(saving < 0 ? 'Extra cost' : 'Saving', Math.abs(saving), each + change)}
    {/if}
    {#if oneOff > 0}
      {@render figure('One-off cost', oneOff, 'once')}
      {#if saving > 0}
        <div>
          <dt>Payback</dt>
          <dd><strong>{formatPayback(network, decision)}</strong></dd>
        </div>
      {/if}
    {/if}
  </dl>
  {#if baseline}
    <p class="muted">
      {baseline.kind === 'today' ? 'Today’s circuits are' : `“${baseline.name}” is`} counted at
      {baseline.kind === 'today' ? 'what they really cost' : 'its own sizes and prices'}, and judged against the same
      traffic and failures.
    </p>
    {#if shortfalls.length > 0}
      <p class="muted">
        Before the change: {shortfalls.join(' ')}
        {#if tooSmall.length > 0}Too small: {listed(tooSmall, 5)}.{/if}
      </p>
    {/if}
  {/if}
</section>

<style>
  section {
    display: grid;
    gap: 4px;
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 32px;
  }
  dt {
    max-width: 220px;
  }
  dt,
  small {
    color: var(--text-muted);
    font-size: 12px;
  }
  strong {
    font-size: 20px;
    font-variant-numeric: tabular-nums;
  }
</style>
