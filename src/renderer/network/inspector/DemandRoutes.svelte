<!-- @component A demand's main route and its backups, with the strokes that the canvas draws them in. -->
<script lang="ts">
  import type { Placed } from '../../../core/design/align-sites';
  import { builtLinks } from '../../../core/design/built-links';
  import { describeVia, hubsVia, legsVia, viasOf, type Route, type Via } from '../../../core/design/design';
  import { evaluateDesign } from '../../../core/design/evaluation';
  import { sharedSpans } from '../../../core/design/failures';
  import { formatAvailability, formatDelay, formatDowntime, nameOfFailure } from '../../../core/design/phrases';
  import { availabilityOf, delayOf, hasServiceFigures, showsAvailability } from '../../../core/design/service';
  import { detourOf } from '../../../core/design/weaknesses';
  import { formatFactor } from '../../../core/figures';
  import { lengthUnit } from '../../../core/network/lengths';
  import { pathOf } from '../../../core/network/paths';
  import { pairName, siteName } from '../../../core/network/sites';
  import { formatRoundedCost, listed } from '../../../core/wording';
  import { marks } from '../../state/marks.svelte';
  import { selection } from '../../state/selection.svelte';

  const { network, design, route }: Placed & { route: Route } = $props();

  const STROKES = ['solid', 'dashed', 'dotted'];
  const evaluation = $derived(evaluateDesign(network, design));
  const detour = $derived(detourOf(network, design, route));
  const built = $derived(builtLinks(network, design));
  const fatal = $derived(route.backups ? built.sharedRisks(route, viasOf(route), ['group', 'span']) : []);
  const shared = $derived(fatal.length > 0 ? [] : sharedSpans(network, design, route));
  const isTimed = $derived(hasServiceFigures(network));
  /** The sites that the route's spans pass, without its ends. */
  const stopsOf = (via: Via): string[] =>
    legsVia(route, via)
      .flatMap((leg) => {
        const path = pathOf(network, built.laid(leg));
        return (path[0] === leg.source ? path : path.toReversed()).slice(1);
      })
      .slice(0, -1)
      .map((site) => siteName(network, site));
  const length = (value: number): string => formatRoundedCost(value, lengthUnit(network));
</script>

<ul aria-label="Routes">
  {#each viasOf(route) as via, place (place)}
    {@const stops = network.settings.linkRule === 'routed' ? stopsOf(via) : []}
    <li class="row">
      <i style:border-top-style={STROKES[place] ?? 'dotted'}></i>
      <span class="name">{place === 0 ? 'Main route' : `Backup ${place}`}</span>
      <button
        class="link grow"
        title="Select its links"
        onclick={() => selection.reveal({ links: legsVia(route, via) })}
      >
        {describeVia(network, via)}
      </button>
      <span class="figure">{length(evaluation.routeLength(route, via))}</span>
      {#if isTimed}<span class="figure muted">{formatDelay(delayOf(network, design, route, via))}</span>{/if}
      {#if stops.length > hubsVia(via).length}<small class="muted">Along spans through {stops.join(', ')}</small>{/if}
    </li>
  {/each}
</ul>
{#if detour.factor > 1 && detour.shortest > 0}
  <p class="muted">The main route is {formatFactor(detour.factor)} the shortest possible, {length(detour.shortest)}.</p>
{/if}
{#if fatal.length > 0}
  <p>
    <strong class="warning">One cut takes all its routes:</strong>
    {#each fatal as risk, place (risk)}
      <button class="link" title="Fail it" onclick={() => marks.fail(risk)}>
        {nameOfFailure(network, risk)}
      </button>{place < fatal.length - 1 ? ', ' : '.'}
    {/each}
  </p>
{:else if shared.length > 0}
  <p class="muted">
    The main route and a backup run together on {listed(shared.map((span) => pairName(network, span)))}. Another backup
    avoids each such span.
  </p>
{/if}
{#if isTimed && showsAvailability(network)}
  {@const availability = availabilityOf(network, design, route)}
  <p class="muted">
    Up {formatAvailability(availability)} of the time. Cuts take it down for {formatDowntime(availability)}.
  </p>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 3px;
    padding: 0;
  }
  li {
    flex-wrap: wrap;
    row-gap: 0;
  }
  small {
    width: 100%;
    padding-left: 30px;
  }
  i {
    flex: none;
    width: 22px;
    border-top: 2.5px var(--accent-text);
  }
  .name {
    min-width: 70px;
  }
  p {
    font-size: 12px;
  }
  .warning {
    color: var(--warning);
  }
</style>
