<!-- @component What the cost is made of, and what it leaves out. -->
<script lang="ts">
  import type { Placed } from '../../../core/design/align-sites';
  import type { Evaluation } from '../../../core/design/evaluation';
  import { hasExamplePrices } from '../../../core/network/example-tariffs';
  import { isLengthUnit } from '../../../core/network/lengths';
  import { hasTariff, type Pair } from '../../../core/network/network';
  import { estimateTest } from '../../../core/network/quoted-prices';
  import { isRequired, required } from '../../../core/network/requirements';
  import { isOnSaleTo } from '../../../core/network/tariff';
  import { hasCapacities, hasTraffic } from '../../../core/network/traffic';
  import { costUnit, perPeriod, unitName } from '../../../core/network/units';
  import { counted, formatCost, formatRoundedCost, joined } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import { selection } from '../../state/selection.svelte';
  import { view } from '../../state/view.svelte';
  import { candidatesBetween } from '../tables/link-rows';

  const { network, design, evaluation }: Placed & { evaluation: Evaluation | null } = $props();

  const money = (cost: number): string => formatRoundedCost(cost, costUnit(network));
  const others = $derived(
    Object.entries({ hubs: evaluation?.hubCost, traffic: evaluation?.trafficCost }).flatMap(([name, cost = 0]) =>
      cost > 0 || (name === 'hubs' && isRequired(network, 'hubCost')) ? `${money(cost)} for ${name}` : [],
    ),
  );
  const unquoted = $derived(
    hasTariff(network) ? design.links.filter((link) => !link.modules && !isOnSaleTo(network, link)) : [],
  );
  const estimated = $derived(design.links.filter((link) => !link.existing && estimateTest(network)(link)));
  const ignoresTraffic = $derived(
    !hasTariff(editor.network) && !isRequired(network, 'trafficCost') && hasTraffic(network),
  );
  const openTariff = (): unknown => (view.dialog = 'tariff');
</script>

{#snippet links(pairs: readonly Pair[])}
  <button class="link" onclick={() => selection.reveal({ links: candidatesBetween(editor.network, pairs) })}>
    {counted(pairs.length, 'link')}
  </button>
{/snippet}

{#if evaluation}
  {@const { linkCost, exitCost, recurringCost, oneOffCost } = evaluation}
  {#if others.length > 0 && isLengthUnit(costUnit(network))}
    <p>The links are {money(linkCost)} long. The rest stands for other costs: {joined(others)}.</p>
  {:else if others.length > 0}
    <p>
      {joined([
        `${money(linkCost)} for links`,
        ...others,
        ...(exitCost > 0 ? [`${money(exitCost)} in exit fees`] : []),
      ])}.
    </p>
  {/if}
  {#if oneOffCost > 0}
    <p>
      It runs for {money(recurringCost)}{perPeriod(network) || ' each period'}. The rest is {money(oneOffCost)} paid once,
      spread over
      {formatCost(required(network, 'horizon'), unitName(network, 'periods'))}.
    </p>
  {/if}
{/if}
{#if ignoresTraffic}
  <p class="muted">This cost ignores traffic. <button class="link" onclick={openTariff}>Size the links…</button></p>
{:else if hasExamplePrices(network)}
  <p class="muted">The prices are examples. <button class="link" onclick={openTariff}>Enter your own…</button></p>
{:else if hasTariff(editor.network) && costUnit(editor.network) === ''}
  <p class="muted">The prices have no currency. <button class="link" onclick={openTariff}>Name the units…</button></p>
{/if}
{#if estimated.length > 0}
  <p class="muted">
    {@render links(estimated)}
    {estimated.length === 1 ? 'is at an estimated price' : 'are at estimated prices'}.
  </p>
{/if}
{#if unquoted.length > 0 && hasCapacities(network)}
  <p class="warning">
    {@render links(unquoted)}
    {unquoted.length === 1 ? 'has' : 'have'} no module on sale, and so no size. Each counts
    {isLengthUnit(network.settings.unit) ? `its ${network.settings.unit} as its price` : 'at its own cost'}, or as free
    if it exists.
  </p>
{/if}

<style>
  .warning {
    color: var(--warning);
  }
</style>
