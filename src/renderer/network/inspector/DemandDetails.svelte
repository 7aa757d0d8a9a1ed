<script lang="ts">
  import type { Pair } from '../../../core/network/network';
  import { keyOf } from '../../../core/network/pairs';
  import { unroutableDemands } from '../../../core/network/routes';
  import { linkUnroutable, MOST_ADDED_LINKS } from '../../../core/network/ways-out';
  import { counted } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import { selection } from '../../state/selection.svelte';
  import { shown } from '../../state/shown.svelte';
  import AttributeFields from './AttributeFields.svelte';
  import DemandRoutes from './DemandRoutes.svelte';

  const { network } = $derived(editor);
  const current = $derived(shown.judged);
  const chosen = $derived(selection.demands);
  const isSelected = (pair: Pair): boolean => chosen.has(keyOf(pair));
  const demands = $derived(network.demands.filter(isSelected));
  const unroutable = $derived(unroutableDemands(network).filter(isSelected));
  const route = $derived(demands.length === 1 ? current?.design.routes.find(isSelected) : undefined);

  function linkDirectly(): void {
    const pairs = unroutable;
    void editor.edit('Add a direct link', (edited) => linkUnroutable(edited, pairs));
  }
</script>

<AttributeFields kind="demands" rows={demands} />
{#if unroutable.length > 0}
  <p>
    {demands.length === 1 ? 'It has' : `${counted(unroutable.length, 'of them has', 'of them have')}`} no possible route with
    so few links.
    {#if unroutable.length <= MOST_ADDED_LINKS}
      <button class="link" onclick={linkDirectly}>
        {unroutable.length === 1 ? 'Add a direct link' : 'Add direct links'}
      </button>
    {/if}
  </p>
{:else if current && route}
  <DemandRoutes network={current.network} design={current.design} {route} />
{:else if demands.length === 1 && current === shown.current}
  <p class="muted">{current && !shown.outOfDate ? 'This design gives it no route.' : 'Solve to see its route.'}</p>
{/if}
