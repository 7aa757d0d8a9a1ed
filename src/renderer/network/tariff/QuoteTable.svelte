<!-- @component The quotes or the circuits in place, of which there may be thousands. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import type { Network } from '../../../core/network/network';
  import { counted } from '../../../core/wording';
  import Button from '../../ui/Button.svelte';
  import { filterRows } from '../../ui/filter';
  import type { Edit } from '../../ui/table/columns';
  import DataTable from '../../ui/table/DataTable.svelte';
  import { KINDS, withLines, type Line, type Lines } from './lines';
  import { tariffColumns, type Units } from './tariff-columns';

  interface Props {
    network: Network;
    kind: 'quote' | 'circuit';
    lines: Lines;
    units: Units;
    change: (edit: Edit<Lines>) => boolean;
  }

  const { network, kind, lines, units, change }: Props = $props();

  const HINTS = {
    quote: 'A quote is the price of one module between two sites. A link with quotes is bought from those alone.',
    circuit: 'These are there today, at these prices. A design keeps each one, or cancels it and pays its exit fee.',
  };
  const { label, noun, plural } = $derived(KINDS[kind]);
  let query = $state('');
  let selected = $state.raw<ReadonlySet<number>>(new Set());
  const sitesOf = ({ row }: Line): number[] => [row.source, row.target].filter((site) => site !== undefined);
  const rows = $derived(filterRows(lines, query, network.sites, { sitesOf, figureOf: ({ row }) => row.cost }));
  const chosen = $derived(new Set(rows.flatMap(({ id }) => (selected.has(id) ? id : []))));

  function add(): void {
    query = '';
    change((all) => {
      const more = withLines(all, kind, [kind === 'circuit' ? { inPlace: 1 } : {}]);
      selected = new Set([more[all.length].id]);
      return more;
    });
  }

  function remove(): void {
    const gone = chosen;
    change((all) => all.filter(({ id }) => !gone.has(id)));
    selected = new Set();
  }
</script>

<p class="muted">{HINTS[kind]}</p>
<div class="row">
  <Button small icon={Plus} onclick={add}>Add a {noun}</Button>
  {#if lines.length > 0}
    <Button small icon={Trash} disabled={chosen.size === 0} onclick={remove}>Delete the selected</Button>
    <span class="grow figure muted">{counted(rows.length, noun, plural)}</span>
    <input
      type="search"
      aria-label="Filter the {plural}"
      placeholder="A site, or a price: >500"
      bind:value={query}
      onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
    />
  {/if}
</div>
{#if lines.length > 0}
  <div class="table">
    <DataTable
      {label}
      columns={tariffColumns(network, kind, lines, units)}
      {rows}
      {selected}
      keyOf={({ id }) => id}
      select={(picked) => (selected = new Set(picked.map(({ id }) => id)))}
      change={(_, edit) => change(edit)}
      {remove}
    />
  </div>
{/if}

<style>
  .table {
    display: flex;
    flex: 0 1 300px;
    min-height: 140px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
</style>
