<!-- @component How much more traffic the design takes as it is, and what each year of growth costs. -->
<script lang="ts">
  import type { Placed } from '../../../core/design/align-sites';
  import { plannedYears } from '../../../core/design/decision/next-years';
  import type { LinkOrder } from '../../../core/design/decision/orders';
  import { describeHeadroom } from '../../../core/design/decision/phrases';
  import { headroomOf } from '../../../core/design/decision/standing';
  import { formatChange } from '../../../core/figures';
  import { SETTING_LIST } from '../../../core/network/attributes';
  import { required } from '../../../core/network/requirements';
  import { volumesBind } from '../../../core/network/traffic';
  import { costUnit, perPeriod } from '../../../core/network/units';
  import { formatNumber, formatRoundedCost, listed } from '../../../core/wording';
  import SettingField from '../../network/requirements/SettingField.svelte';
  import { shown } from '../../state/shown.svelte';
  import { view } from '../../state/view.svelte';

  const { network, design }: Placed = $props();

  const FIELDS = SETTING_LIST.filter(({ key }) => key === 'growth' || key === 'years');
  const headroom = $derived(headroomOf({ network, design }));
  const years = $derived(plannedYears({ network, design }));
  const nameOf = ({ ends }: LinkOrder): string => ends.join(' – ');
</script>

{#if !volumesBind(network)}
  <p class="muted">
    More traffic changes no cost until links have sizes.
    <button class="link" onclick={() => (view.dialog = 'tariff')}>Size the links…</button>
  </p>
{:else}
  {#if headroom}<p>{describeHeadroom(network, headroom)}</p>{/if}
  <div class="fields">
    {#each FIELDS as setting (setting.key)}<SettingField {setting} />{/each}
  </div>
  {#if shown.outOfDate}
    <p class="muted">The design is out of date, so these settings count only once you solve again.</p>
  {/if}
  {#if years.length > 0}
    <table class="plain" aria-label="Years">
      <thead>
        <tr>
          <th scope="col">Year</th>
          {#each ['Traffic', `Cost${perPeriod(network)}`, 'Upgrades'] as label (label)}
            <th scope="col" class="figure">{label}</th>
          {/each}
          <th scope="col">Links to upgrade</th>
        </tr>
      </thead>
      <tbody>
        {#each years as { year, network: grown, recurringCost, upgrades } (year)}
          <tr>
            <th scope="row">{year}</th>
            <td class="figure">{formatChange(required(grown, 'trafficFactor'), required(network, 'trafficFactor'))}</td>
            {#if recurringCost === null}
              <td colspan="3" class="muted">These links and routes cannot carry so much.</td>
            {:else}
              <td class="figure">{formatRoundedCost(recurringCost, costUnit(network))}</td>
              <td class="figure">{formatNumber(upgrades.length)}</td>
              <td title={upgrades.map(nameOf).join('\n')}>{listed(upgrades.map(nameOf), 12)}</td>
            {/if}
          </tr>
        {/each}
      </tbody>
    </table>
    <small class="muted">
      Each year keeps the same links and routes, and sizes them afresh. One-off charges come on top.
    </small>
  {/if}
{/if}

<style>
  p {
    margin-top: 6px;
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 360px));
    gap: 24px;
  }
</style>
