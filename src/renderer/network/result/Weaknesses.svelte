<!-- @component What an engineer would ask of a design first, each with the requirement that mends it. -->
<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import type { Placed } from '../../../core/design/align-sites';
  import { describeVia } from '../../../core/design/design';
  import { evaluateDesign } from '../../../core/design/evaluation';
  import { designFailures } from '../../../core/design/failures';
  import { weaknessesOf } from '../../../core/design/weaknesses';
  import { REQUIREMENTS } from '../../../core/network/attributes';
  import { changeSettings } from '../../../core/network/edits/settings';
  import { lengthUnit } from '../../../core/network/lengths';
  import { pairName, siteName } from '../../../core/network/sites';
  import { counted, formatNumber, formatRoundedCost } from '../../../core/wording';
  import { marks } from '../../state/marks.svelte';
  import { selection } from '../../state/selection.svelte';
  import { shown } from '../../state/shown.svelte';
  import { solving } from '../../state/solving.svelte';
  import { view } from '../../state/view.svelte';
  import Button from '../../ui/Button.svelte';
  import { listDemands } from '../../state/selection-actions';
  import { editAndSolve } from '../solve';
  import { fixForDetour, fixForFailure, fixForHubs, fixForPorts, type Fix } from './fixes';
  import { describeLoss, formatFactor, nameOfFailure } from './phrases';

  const { network, design }: Placed = $props();

  const { worstFailure, longestDetour, busiestSite, sharingSpans } = $derived(weaknessesOf(network, design));
  const losesOnlyToSpans = $derived(
    designFailures(network, design).all.every(({ kind, lost }) => kind === 'span' || lost.length === 0),
  );
  const { hubs, unserved } = $derived(evaluateDesign(network, design));
  const fewerHubs = $derived(fixForHubs(network, hubs.length));
  const length = (value: number): string => formatRoundedCost(value, lengthUnit(network));

  function apply({ label, key, value }: Fix): Promise<void> {
    return editAndSolve(label, (edited) => changeSettings(edited, { [key]: value }));
  }

  function chart({ key }: Fix): void {
    view.requirementToPrice = key;
    view.screen = 'what-if';
  }
</script>

{#snippet offer(fix: Fix | undefined)}
  {#if fix && !shown.outOfDate}
    <Button small disabled={solving.isBusy} title="Sets this requirement, and solves again" onclick={() => apply(fix)}>
      {fix.label}
    </Button>
    <Button
      small
      kind="quiet"
      icon={ChartLine}
      label="Chart the cost against: {REQUIREMENTS[fix.key].label.toLowerCase()}"
      onclick={() => chart(fix)}
    />
  {/if}
{/snippet}

<ul aria-label="Weaknesses">
  {#if worstFailure}
    <li>
      <div class="row">
        <h3 class="grow">Worst failure</h3>
        {@render offer(fixForFailure(network, worstFailure))}
      </div>
      <p>
        {#if unserved.length > 0}
          <button class="link" onclick={() => listDemands(unserved)}>{counted(unserved.length, 'demand')}</button>
          {unserved.length === 1 ? 'has' : 'have'} no route, even with nothing down.
        {/if}
        {#if worstFailure.lost.length === 0}
          Every {unserved.length > 0 ? 'other demand' : 'demand'} survives, unless one of its own ends fails.
        {:else}
          {#if losesOnlyToSpans}No link or hub failure loses a demand, but links share the spans beneath them.{/if}
          If
          <button class="link" onclick={() => marks.fail(worstFailure)}>{nameOfFailure(network, worstFailure)}</button>
          fails, {describeLoss({ network, design }, worstFailure)}
          {worstFailure.lost.length === 1 ? 'is' : 'are'} lost.
        {/if}
        {#if sharingSpans.length > 0}
          <button class="link" onclick={() => listDemands(sharingSpans)}>
            {counted(sharingSpans.length, 'demand')}
          </button>
          {sharingSpans.length === 1 ? 'has' : 'have'} a span in common between main route and backup.
        {/if}
      </p>
    </li>
  {/if}
  {#if longestDetour}
    {@const { route, factor, shortest } = longestDetour}
    <li>
      <div class="row">
        <h3 class="grow">Longest detour</h3>
        {@render offer(fixForDetour(network, longestDetour))}
      </div>
      <p>
        {#if factor < 1 + 1e-9}
          None: every demand takes its shortest possible route.
        {:else}
          <button class="link" onclick={() => selection.reveal({ demands: [route] })}>
            {pairName(network, route)}
          </button>
          runs {length(longestDetour.length)}{route.via === null ? '' : ` ${describeVia(network, route.via)}`},
          {formatFactor(factor)} its shortest possible {length(shortest)}.
        {/if}
      </p>
    </li>
  {/if}
  {#if busiestSite}
    {@const { site, links } = busiestSite}
    <li>
      <div class="row">
        <h3 class="grow">Busiest site</h3>
        {@render offer(fixForPorts(network, busiestSite))}
      </div>
      <p>
        <button class="link" onclick={() => selection.reveal({ sites: [site] })}>{siteName(network, site)}</button>
        has {counted(links, 'link')}.
      </p>
    </li>
  {/if}
  {#if fewerHubs}
    <li>
      <div class="row">
        <h3 class="grow">Many hubs</h3>
        {@render offer(fewerHubs)}
      </div>
      <p>
        {formatNumber(hubs.length)} of {counted(network.sites.length, 'site')} carry other sites’ traffic, and each needs
        the equipment for it.
      </p>
    </li>
  {/if}
</ul>

<style>
  ul {
    display: grid;
    gap: 10px;
    padding: 0;
    list-style: none;
  }
  .row {
    gap: 2px;
    min-height: 26px;
  }
</style>
