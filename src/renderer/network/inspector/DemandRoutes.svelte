<!-- @component A demand's main route and its backups, with the strokes that the canvas draws them in. -->
<script lang="ts">
  import type { Placed } from '../../../core/design/align-sites';
  import { describeVia, legsVia, viasOf, type Route } from '../../../core/design/design';
  import { evaluateDesign } from '../../../core/design/evaluation';
  import { sharedSpans } from '../../../core/design/failures';
  import { detourOf } from '../../../core/design/weaknesses';
  import { lengthUnit } from '../../../core/network/lengths';
  import { keyOf } from '../../../core/network/pairs';
  import { pairName } from '../../../core/network/sites';
  import { formatRoundedCost } from '../../../core/wording';
  import { marks } from '../../state/marks.svelte';
  import { selection } from '../../state/selection.svelte';
  import { formatFactor } from '../result/phrases';

  const { network, design, route }: Placed & { route: Route } = $props();

  const STROKES = ['solid', 'dashed', 'dotted'];
  const evaluation = $derived(evaluateDesign(network, design));
  const detour = $derived(detourOf(network, design, route));
  const shared = $derived(sharedSpans(network, design, route));
  const length = (value: number): string => formatRoundedCost(value, lengthUnit(network));
</script>

<ul aria-label="Routes">
  {#each viasOf(route) as via, place (place)}
    <li class="row">
      <i style:border-top-style={STROKES[place]}></i>
      <span class="name">{place === 0 ? 'Main route' : `Backup ${place}`}</span>
      <button
        class="link grow clip"
        title="Select its links"
        onclick={() => selection.reveal({ links: legsVia(route, via) })}
      >
        {describeVia(network, via)}
      </button>
      <span class="figure">{length(evaluation.routeLength(route, via))}</span>
    </li>
  {/each}
</ul>
{#if detour.factor > 1 && detour.shortest > 0}
  <p class="muted">The main route is {formatFactor(detour.factor)} the shortest possible, {length(detour.shortest)}.</p>
{/if}
{#if shared.length > 0}
  <p>
    <strong class="warning">Shared {shared.length === 1 ? 'span' : 'spans'}.</strong> One cut takes the main route and a
    backup:
    {#each shared as span, place (keyOf(span))}
      <button
        class="link"
        title="Fail this span"
        onclick={() => marks.fail({ kind: 'span', sites: [span.source, span.target] })}
      >
        {pairName(network, span)}
      </button>{place < shared.length - 1 ? ', ' : '.'}
    {/each}
  </p>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 3px;
    padding: 0;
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
