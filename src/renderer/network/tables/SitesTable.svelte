<script lang="ts">
  import MapPin from '@lucide/svelte/icons/map-pin';
  import Plus from '@lucide/svelte/icons/plus';
  import { SvelteMap } from 'svelte/reactivity';
  import { hubsOf } from '../../../core/design/design';
  import { renameSite } from '../../../core/network/edits/sites';
  import type { Point, Site, SiteId } from '../../../core/network/network';
  import { editor } from '../../state/editor.svelte';
  import { selection } from '../../state/selection.svelte';
  import { shown } from '../../state/shown.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Column } from '../../ui/table/columns';
  import DataTable from '../../ui/table/DataTable.svelte';
  import { addUnplacedSite, deleteSelection } from '../../state/selection-actions';
  import { attributeColumns, attributeSubsets } from './attribute-columns';
  import { coordinateColumns } from './coordinate-columns';
  import { filterRows } from '../../ui/filter';
  import ImportButton from './ImportButton.svelte';
  import { siteColumn } from './shared-columns';
  import TableBar from './TableBar.svelte';

  const SUBSETS = {
    all: { label: 'All sites', holds: () => true },
    hubs: { label: 'Hubs', holds: ({ id }: Site) => hubs.has(id) },
    ...attributeSubsets<Site>('sites'),
    unlocated: { label: 'No coordinates', holds: (site: Site) => !site.location },
  };

  let query = $state('');
  let subset = $state<keyof typeof SUBSETS>('all');
  const { network } = $derived(editor);
  const hubs = $derived(new Set(hubsOf(network, shown.design?.routes ?? [])));
  const halfLocations = new SvelteMap<SiteId, Partial<Point>>();
  const rows = $derived(
    filterRows(network.sites.filter(SUBSETS[subset].holds), query, network.sites, { sitesOf: ({ id }) => [id] }),
  );
  const columns = $derived<Column<Site>[]>([
    {
      ...siteColumn(network, 'Name', ({ id }) => id),
      isKey: true,
      // A name with figures after it is a new site's row.
      accepts: (text) => !/[,;\s]\s*-?\d+[.,]\d|[,;]\s*-?\d/.test(text),
      enter: ([{ id }], [name]) => ({ value: (edited) => renameSite(edited, id, name) }),
    },
    ...coordinateColumns(network, halfLocations),
    ...attributeColumns(network, 'sites', network.sites),
  ]);

  async function add(): Promise<void> {
    [query, subset] = ['', 'all'];
    await addUnplacedSite();
  }
</script>

{#snippet actions()}
  <Button small icon={Plus} onclick={add}>Add site</Button>
  <ImportButton into="sites" />
{/snippet}

{#if network.sites.length === 0}
  <EmptyState
    icon={MapPin}
    title="No sites yet"
    text="Click on the canvas with the site tool, or paste names and coordinates from a spreadsheet."
  >
    {@render actions()}
  </EmptyState>
{:else}
  <TableBar
    hasMoreColumns
    noun="sites"
    placeholder="Filter by name"
    subsets={SUBSETS}
    shown={rows.length}
    bind:query
    bind:subset
  >
    {@render actions()}
  </TableBar>
  <DataTable
    label="Sites"
    {columns}
    {rows}
    change={(label, edit) => editor.edit(label, edit)}
    remove={deleteSelection}
    selected={selection.sites}
    keyOf={({ id }) => id}
    select={(sites) => selection.reveal({ sites: sites.map(({ id }) => id) })}
  />
{/if}
