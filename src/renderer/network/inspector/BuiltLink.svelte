<!-- @component A link's part in the design: its size and price, its path, and what it carries. -->
<script lang="ts">
  import type { Placed } from '../../../core/design/align-sites';
  import { capacityOf, type DesignLink } from '../../../core/design/design';
  import { evaluateDesign } from '../../../core/design/evaluation';
  import { designFailures } from '../../../core/design/failures';
  import { designLoads } from '../../../core/design/loads';
  import { peakLoads } from '../../../core/design/peak-loads';
  import { describeModules } from '../../../core/design/phrases';
  import { sizeLink } from '../../../core/design/pricing';
  import { describeDifference, formatShare } from '../../../core/figures';
  import { lengthUnit } from '../../../core/network/lengths';
  import { keyOf } from '../../../core/network/pairs';
  import { isCheapest, spansOf } from '../../../core/network/paths';
  import { siteName } from '../../../core/network/sites';
  import { costUnit, perPeriod, volumeUnit } from '../../../core/network/units';
  import { counted, formatCost, formatRoundedCost } from '../../../core/wording';
  import { marks } from '../../state/marks.svelte';
  import { sizedFor } from '../result/sized-for';
  import Carried from './Carried.svelte';

  const { network, design, link }: Placed & { link: DesignLink } = $props();

  const { source, target, modules, cost } = $derived(link);
  const peak = $derived(peakLoads(network, design).get(keyOf(link)) ?? { routes: 0, volume: 0 });
  const load = $derived(designLoads(network, design).links.get(keyOf(link)));
  const stops = $derived(spansOf(network, link).slice(1));
  const onCheapestPath = $derived(
    isCheapest(network, link) ? undefined : sizeLink(network, { source, target }, peak.volume)?.link.cost,
  );
  const amount = (volume: number): string => formatRoundedCost(volume, volumeUnit(network));
  const price = (figure: number): string => formatCost(figure, costUnit(network));
</script>

{#if modules}
  {@const { failure } = peak}
  {@const capacity = capacityOf(link) ?? 0}
  {@const { price: recurring = 0, oneOff = 0 } = sizeLink(network, link, peak.volume) ?? {}}
  <dl aria-label="Size">
    <dt>Modules</dt>
    <dd>{describeModules(modules.map((each) => (each.kept ? { ...each, name: `${each.name} (kept)` } : each)))}</dd>
    <dt>Peak load</dt>
    <dd>{amount(peak.volume)} of {amount(capacity)} ({formatShare(peak.volume, capacity)})</dd>
    <dt>Sized for</dt>
    <dd>
      {#if failure}
        <button class="link" onclick={() => marks.fail(failure)}>{sizedFor({ network, design }, link)}</button>
      {:else}{sizedFor({ network, design }, link)}{/if}
    </dd>
    <dt>Price</dt>
    <dd>{price(recurring)}{perPeriod(network)}{oneOff > 0 ? `, and ${price(oneOff)} once` : ''}</dd>
  </dl>
{/if}
<p>
  Length {formatRoundedCost(evaluateDesign(network, design).linkLength(link), lengthUnit(network))}{stops.length > 0
    ? `, by way of ${stops.map((span) => siteName(network, span.source)).join(', ')}`
    : ''}.
  {#if onCheapestPath !== undefined}
    It costs {describeDifference(cost, onCheapestPath, costUnit(network))}
    {cost === onCheapestPath ? 'as' : 'than'} on its cheapest path.
  {/if}
</p>
<Carried {load} isBrief={modules !== undefined} failure={designFailures(network, design).links.get(keyOf(link))}>
  {#if !modules && peak.routes > (load?.routes.length ?? 0)}
    After a failure it carries up to {counted(peak.routes, 'demand')}{peak.volume > 0
      ? `, and a volume of up to ${amount(peak.volume)}`
      : ''}.
  {/if}
</Carried>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 1px 12px;
  }
  dt {
    color: var(--text-muted);
  }
</style>
