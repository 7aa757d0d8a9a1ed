<!-- @component The demands that a link or a hub carries, and which of them its failure would cut off. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Load } from '../../../core/design/loads';
  import type { Failure } from '../../../core/design/failures';
  import { keyOf } from '../../../core/network/pairs';
  import { pairName } from '../../../core/network/sites';
  import { volumeUnit } from '../../../core/network/units';
  import { counted, formatNumber, formatRoundedCost } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import { marks } from '../../state/marks.svelte';
  import { selection } from '../../state/selection.svelte';
  import { listDemands } from '../../state/selection-actions';

  interface Props {
    /** Absent where only backups pass. */
    load?: Load;
    failure?: Failure;
    /** Leaves out the list of demands, which a click then shows. */
    isBrief?: boolean;
    /** More on its load. */
    children?: Snippet;
  }

  const { load = { routes: [], volume: 0 }, failure, isBrief = false, children }: Props = $props();

  const MOST_LISTED = 20;
  const lost = $derived(failure?.lost ?? []);
</script>

<p>
  {#if load.routes.length === 0}
    It carries nothing in normal running.
  {:else}
    Carries <button class="link" onclick={() => listDemands(load.routes)}>
      {counted(load.routes.length, 'demand')}
    </button>{load.volume > 0
      ? `, with a volume of ${formatRoundedCost(load.volume, volumeUnit(editor.network))}`
      : ''}.
    {#if lost.length === 0}
      If it fails, each has another route.
    {:else}
      If it fails, <button class="link" onclick={() => listDemands(lost)}>
        {formatNumber(lost.length)}
        {lost.length === 1 ? 'has' : 'have'} no route left
      </button>.
    {/if}
  {/if}
  {@render children?.()}
  {#if failure && failure !== marks.failure}<button class="link" onclick={() => marks.fail(failure)}>
      Fail it
    </button>{/if}
</p>
<ul aria-label="Demands carried" hidden={isBrief}>
  {#each load.routes.slice(0, MOST_LISTED) as route (keyOf(route))}
    <li>
      <button class="row" onclick={() => selection.reveal({ demands: [route] })}>
        <span class="grow clip" title={pairName(editor.network, route)}>{pairName(editor.network, route)}</span>
        <span class="muted">{lost.includes(route) ? 'only route' : 'has a backup'}</span>
      </button>
    </li>
  {/each}
  {#if load.routes.length > MOST_LISTED}
    <li>
      <button class="link" onclick={() => listDemands(load.routes)}>
        and {formatNumber(load.routes.length - MOST_LISTED)} more
      </button>
    </li>
  {/if}
</ul>

<style>
  ul {
    margin: -4px -6px 0;
    padding: 0;
    list-style: none;
    font-size: 12px;
  }
  li button {
    width: 100%;
    min-height: 24px;
    padding: 0 6px;
    border-radius: 4px;
  }
  li button:hover {
    background: var(--hover);
  }
</style>
