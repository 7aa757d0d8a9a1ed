<!-- @component A sweep's chart and table, and beside them the design of the chosen value. -->
<script lang="ts">
  import type { Sweep } from '../../contract/sweeps';
  import { REQUIREMENTS } from '../../core/network/attributes';
  import { problemFingerprint } from '../../core/network/fingerprint';
  import type { Network } from '../../core/network/network';
  import { describeRequirements, required } from '../../core/network/requirements';
  import { costUnit } from '../../core/network/units';
  import { sweepChart } from '../../core/report/charts/sweep';
  import { describeEmptyPoint, describeSurcharge, formatSweepValue } from '../../core/study/sweep';
  import { networkAt, sweepCaveats } from '../../core/study/sweep';
  import { formatNumber, formatRoundedCost } from '../../core/wording';
  import ChartFigure from '../charts/ChartFigure.svelte';
  import { loaded } from '../compare/loaded.svelte';
  import { editor } from '../state/editor.svelte';
  import { shown } from '../state/shown.svelte';
  import { call } from '../state/workbench';
  import Badge from '../ui/Badge.svelte';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import SweepDesign from './SweepDesign.svelte';

  const { sweep, onagain }: { sweep: Sweep; onagain: () => void } = $props();
  const { key, revisionId, points } = $derived(sweep);
  const revision = loaded(() => call('revisions.get', { revisionId }));
  const butForValue = (network: Network): string => problemFingerprint(networkAt(network, key, null));
  const outOfDate = $derived(
    revision.value !== undefined && butForValue(revision.value) !== butForValue(editor.network),
  );
  const network = $derived(outOfDate ? revision.value : revision.value && editor.network);
  const inUse = $derived(points.findIndex(({ value }) => (value ?? Infinity) === required(editor.network, key)));
  // A chart's searches are short, so a solve may well have done better at the value in use.
  const cheaperCost = $derived.by(() => {
    const [cost = Infinity, charted = 0] = [shown.design?.cost, points[inUse]?.found?.cost];
    return !outOfDate && !shown.outOfDate && cost < charted && shown.evaluation?.isValid ? cost : undefined;
  });

  let picked = $state<number>();
  const place = $derived(picked ?? (points[inUse]?.found ? inUse : points.findLastIndex(({ found }) => found)));

  function pick(x: number): void {
    picked = Math.min(points.length - 1, Math.max(0, Math.round(x)));
  }
</script>

{#if network}
  {@const others = describeRequirements(networkAt(network, key, null))}
  {#if outOfDate}
    <Banner tone="warning">
      The network or its other requirements have changed since this chart was made.
      {#snippet actions()}<Button small onclick={onagain}>Chart it again</Button>{/snippet}
    </Banner>
  {/if}
  <div class="columns">
    <div class="figures">
      <ChartFigure chart={sweepChart(network, key, points, points[place])} onpick={pick} />
      <table class="plain" aria-label="Values" aria-busy={sweep.isRunning}>
        <thead>
          <tr>
            <th scope="col">{REQUIREMENTS[key].label}</th>
            {#each ['Cost', 'Extra', 'Links', 'Hubs'] as label (label)}<th scope="col" class="figure">
                {label}
              </th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each points as point, index (point.value)}
            <tr class:chosen={index === place} onclick={() => pick(index)}>
              <th scope="row">
                <button class="link" aria-pressed={index === place}>
                  {formatSweepValue(network, key, point.value)}
                </button>
                {#if index === inUse}<Badge>in use</Badge>{/if}
                {#if point.found && point.status !== 'done'}<Badge tone="warning">cut short</Badge>{/if}
              </th>
              {#if point.found}
                <td class="figure">{formatRoundedCost(point.found.cost, costUnit(network))}</td>
                <td class="figure">{describeSurcharge(point, points)}</td>
                <td class="figure">{formatNumber(point.found.linkCount)}</td>
                <td class="figure">{formatNumber(point.found.hubCount)}</td>
              {:else}
                <td class="figure muted">{describeEmptyPoint(point)}</td>
                <td colspan="3"></td>
              {/if}
            </tr>
          {/each}
        </tbody>
      </table>
      <small class="muted">
        The extra is over the cheapest of these.
        {#if cheaperCost !== undefined}
          Your design costs {formatRoundedCost(cheaperCost, costUnit(network))}, so more seconds may lower these too.
        {/if}
        {others.length > 0 ? `The same for all: ${others.join('; ')}.` : 'No other requirement is set.'}
        {sweepCaveats(network, key).join(' ')}
      </small>
    </div>
    {#if place >= 0}<SweepDesign {sweep} {place} base={network} canAdopt={!outOfDate} />{/if}
  </div>
{/if}

<style>
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
    gap: 24px;
    min-height: 420px;
  }
  .figures {
    display: flex;
    flex-direction: column;
    gap: 6px;
    overflow: hidden auto;
  }
  .figures > :global(figure) {
    flex: 1 0 220px;
    max-height: 520px;
  }
  table.plain tbody :is(th, td) {
    padding-block: 2px;
    font-weight: 400;
  }
  tbody tr {
    cursor: pointer;
  }
  tbody tr:hover {
    background: var(--surface-sunken);
  }
  tbody tr.chosen {
    background: var(--accent-soft);
  }
</style>
