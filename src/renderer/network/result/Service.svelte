<!-- @component The delay and the availability that the design gives. -->
<script lang="ts">
  import type { Placed } from '../../../core/design/align-sites';
  import { formatAvailability, formatDelay, formatDowntime, nameOfFailure } from '../../../core/design/phrases';
  import { isTransport, serviceOf, showsAvailability, type Delays } from '../../../core/design/service';
  import { assumed } from '../../../core/network/requirements';
  import { pairName } from '../../../core/network/sites';
  import { hasTraffic } from '../../../core/network/traffic';
  import { counted, formatNumber } from '../../../core/wording';
  import { selection } from '../../state/selection.svelte';

  const { network, design }: Placed = $props();

  const service = $derived(serviceOf(network, design));
</script>

{#snippet delays(label: string, { worst, mean }: Delays, when = '')}
  <tr>
    <td>{label}</td>
    <td class="figure">{formatDelay(mean)}</td>
    <td class="figure">
      <button
        class="link"
        title="{pairName(network, worst.route)}{when}"
        onclick={() => selection.reveal({ demands: [worst.route] })}
      >
        {formatDelay(worst.delay)}
      </button>
    </td>
  </tr>
{/snippet}

{#if service}
  {@const { normal, afterFailure, leastAvailable } = service}
  {@const { route, availability } = leastAvailable}
  <section aria-label="Delay and availability">
    <table class="plain tight">
      <thead>
        <tr>
          <th><h3>{isTransport(network) ? 'Journey time' : 'Delay'}</h3></th>
          <th class="figure">{hasTraffic(network) ? 'Mean by volume' : 'Mean'}</th>
          <th class="figure">Worst</th>
        </tr>
      </thead>
      <tbody>
        {@render delays('In normal running', normal)}
        {#if afterFailure}
          {@const isSlower = afterFailure.worst.delay > normal.worst.delay}
          {@const when = isSlower ? `, with ${nameOfFailure(network, afterFailure.failure)} down` : ''}
          {@render delays('After a failure, at most', afterFailure, when)}
        {/if}
      </tbody>
    </table>
    {#if showsAvailability(network)}
      <p>
        The least available demand is
        <button class="link" onclick={() => selection.reveal({ demands: [route] })}>{pairName(network, route)}</button>:
        up {formatAvailability(availability)} of the time, and down {formatDowntime(availability)}.
      </p>
      <small class="muted">
        With {formatNumber(assumed(network, 'cutRate'))} cuts per 1,000 km and year, and
        {counted(assumed(network, 'repairHours'), 'hour')} to repair each. Equipment and risk groups are not counted.
      </small>
    {/if}
  </section>
{/if}

<style>
  section {
    display: grid;
    gap: 4px;
  }
</style>
