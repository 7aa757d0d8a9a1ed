<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import Plus from '@lucide/svelte/icons/plus';
  import { hubNames, hubsVia, type Via } from '../../../core/design/design';
  import type { Demand } from '../../../core/network/network';
  import { byPair, keyOf } from '../../../core/network/pairs';
  import { unroutableDemands } from '../../../core/network/routes';
  import { editor } from '../../state/editor.svelte';
  import { selection } from '../../state/selection.svelte';
  import { deleteSelection } from '../../state/selection-actions';
  import { shown } from '../../state/shown.svelte';
  import { view } from '../../state/view.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Column } from '../../ui/table/columns';
  import DataTable from '../../ui/table/DataTable.svelte';
  import { attributeColumns, attributeSubsets } from './attribute-columns';
  import { filterRows } from '../../ui/filter';
  import ImportButton from './ImportButton.svelte';
  import { endColumns, endsOf, siteColumn } from './shared-columns';
  import TableBar from './TableBar.svelte';

  const { network } = $derived(editor);
  const unroutable = $derived(new Set(unroutableDemands(network)));
  const routes = $derived(byPair(shown.design?.routes ?? []));
  const viaOf = (demand: Demand): Via | undefined => routes.get(keyOf(demand))?.via;

  const SUBSETS = {
    all: { label: 'All demands', holds: () => true },
    selected: { label: 'Selected', holds: (demand: Demand) => selectedWhenChosen.has(keyOf(demand)) },
    unroutable: { label: 'No possible route', holds: (demand: Demand) => unroutable.has(demand) },
    direct: { label: 'Routed directly', holds: (demand: Demand) => viaOf(demand) === null },
    transit: { label: 'Through a hub', holds: (demand: Demand) => (viaOf(demand) ?? null) !== null },
    ...attributeSubsets<Demand>('demands'),
  };

  let query = $state('');
  let subset = $state<keyof typeof SUBSETS>(selection.demands.size > 1 ? 'selected' : 'all');
  // Held still, so that picking one of these rows does not hide the others.
  let selectedWhenChosen = $state.raw(selection.demands);
  const rows = $derived(
    filterRows<Demand>(network.demands.filter(SUBSETS[subset].holds), query, network.sites, {
      sitesOf: endsOf,
      figureOf: (demand) => demand.volume,
    }),
  );
  const via = $derived(siteColumn(network, 'Via', (demand: Demand) => hubsVia(viaOf(demand) ?? null)[0]));
  const columns = $derived<Column<Demand>[]>([
    ...endColumns(network),
    {
      ...via,
      hint: 'The sites that the design routes the demand through',
      wraps: shown.design?.routes.some((route) => hubsVia(route.via).length > 1),
      text: (demand) =>
        unroutable.has(demand)
          ? 'no route'
          : viaOf(demand) === null
            ? 'direct'
            : hubNames(network, viaOf(demand) ?? null).join(', '),
      sortKey: (demand) => (unroutable.has(demand) ? -2 : viaOf(demand) === null ? -1 : via.sortKey(demand)),
      tone: (demand) => (unroutable.has(demand) ? 'warning' : viaOf(demand) === null ? 'muted' : undefined),
    },
    ...attributeColumns(network, 'demands', network.demands),
  ]);

  function choose(chosen: typeof subset): void {
    subset = chosen;
    selectedWhenChosen = selection.demands;
  }
</script>

{#snippet actions()}
  {@const disabled = network.sites.length < 2}
  <Button small icon={Plus} {disabled} onclick={() => (view.dialog = 'add-demand')}>Add demand…</Button>
  <Button small {disabled} onclick={() => (view.dialog = 'demand-rules')}>By rule…</Button>
  <ImportButton into="demands" />
{/snippet}

{#if network.demands.length === 0}
  <EmptyState
    icon={ArrowLeftRight}
    title="No demands yet"
    text="A demand is a pair of sites that the design must join. Drag from site to site with the demand tool, paste a list, or make them by rule."
  >
    {@render actions()}
  </EmptyState>
{:else}
  <TableBar
    hasMoreColumns
    noun="demands"
    placeholder="Names, or volume >10"
    subsets={SUBSETS}
    shown={rows.length}
    bind:query
    bind:subset={() => subset, choose}
  >
    {@render actions()}
  </TableBar>
  <DataTable
    label="Demands"
    {columns}
    {rows}
    change={(label, edit) => editor.edit(label, edit)}
    remove={deleteSelection}
    selected={selection.demands}
    {keyOf}
    select={(demands) => selection.reveal({ demands })}
  />
{/if}
