<!-- @component What an engineer would ask of a design first, each with the requirement that mends it. -->
<script lang="ts">
  import type { Placed } from '../../../core/design/align-sites';
  import { describeVia } from '../../../core/design/design';
  import { evaluateDesign } from '../../../core/design/evaluation';
  import { weaknessesOf } from '../../../core/design/weaknesses';
  import { formatFactor } from '../../../core/figures';
  import { lengthUnit } from '../../../core/network/lengths';
  import { pairName, siteName } from '../../../core/network/sites';
  import { counted, formatNumber, formatRoundedCost } from '../../../core/wording';
  import { selection } from '../../state/selection.svelte';
  import FailureFindings from './FailureFindings.svelte';
  import Finding from './Finding.svelte';
  import { demandsOfCentre, fixForDetour, fixForHubs, fixForPorts } from './fixes';

  const { network, design }: Placed = $props();

  const { longestDetour, busiestSite } = $derived(weaknessesOf(network, design));
  const { hubs } = $derived(evaluateDesign(network, design));
  const fewerHubs = $derived(fixForHubs(network, hubs.length));
  const length = (value: number): string => formatRoundedCost(value, lengthUnit(network));
</script>

<ul aria-label="Weaknesses">
  <FailureFindings {network} {design} />
  {#if longestDetour}
    {@const { route, factor, shortest } = longestDetour}
    <Finding title="Longest detour" fix={fixForDetour(network, longestDetour)}>
      {#if factor < 1 + 1e-9}
        None: every demand takes its shortest possible route.
      {:else}
        <button class="link" onclick={() => selection.reveal({ demands: [route] })}>{pairName(network, route)}</button>
        runs {length(longestDetour.length)}{route.via === null ? '' : ` ${describeVia(network, route.via)}`},
        {formatFactor(factor)} its shortest possible {length(shortest)}.
      {/if}
    </Finding>
  {/if}
  {#if busiestSite}
    {@const { site, links } = busiestSite}
    {@const own = demandsOfCentre(network, site)}
    <Finding title="Busiest site" fix={fixForPorts(network, busiestSite)}>
      <button class="link" onclick={() => selection.reveal({ sites: [site] })}>{siteName(network, site)}</button>
      has {counted(links, 'link')}{own > 0 ? `, and is an end of ${counted(own, 'demand')}` : ''}.
    </Finding>
  {/if}
  {#if fewerHubs}
    <Finding title="Many hubs" fix={fewerHubs}>
      {formatNumber(hubs.length)} of {counted(network.sites.length, 'site')} carry other sites’ traffic, and each needs the
      equipment for it.
    </Finding>
  {/if}
</ul>

<style>
  ul {
    display: grid;
    gap: 10px;
    padding: 0;
    list-style: none;
  }
</style>
