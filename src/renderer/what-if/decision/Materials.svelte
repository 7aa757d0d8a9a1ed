<!-- @component The bill of materials: modules by type, and ports by site. -->
<script lang="ts">
  import { materialsOf, type SitePorts } from '../../../core/design/decision/materials';
  import type { Orders } from '../../../core/design/decision/orders';
  import { describeModules } from '../../../core/design/phrases';
  import type { Network } from '../../../core/network/network';
  import { costUnit } from '../../../core/network/units';
  import { formatNumber, formatRoundedCost } from '../../../core/wording';
  import { figureColumn, siteColumn } from '../../network/tables/shared-columns';
  import type { Column } from '../../ui/table/columns';
  import DataTable from '../../ui/table/DataTable.svelte';

  const { network, orders }: { network: Network; orders: Orders } = $props();

  const { modules, sites } = $derived(materialsOf(network, orders));
  let selected = $state.raw<ReadonlySet<number>>(new Set());
  const columns = $derived<Column<SitePorts>[]>([
    siteColumn(network, 'Site', ({ site }) => site),
    { ...figureColumn('Ports', sites, ({ ports }) => ports), hint: 'Each module takes a port at both ends' },
    { ...figureColumn('New', sites, ({ ordered }) => ordered), hint: 'The ports for what is ordered' },
    ...(modules.length > 0
      ? [
          {
            label: 'By size',
            text: ({ bySize }: SitePorts) => describeModules(bySize),
            sortKey: ({ ports }: SitePorts) => ports,
          },
        ]
      : []),
  ]);
  const money = (amount: number): string => (amount > 0 ? formatRoundedCost(amount, costUnit(network)) : '');
</script>

<div class="both">
  {#if modules.length > 0}
    <div class="modules">
      <table class="plain" aria-label="Modules by type">
        <thead>
          <tr>
            <th scope="col">Module</th>
            {#each ['Keep', 'Order', 'Price of all', 'One-off'] as label (label)}
              <th scope="col" class="figure">{label}</th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each modules as { name, kept, ordered, price, oneOff }, place (place)}
            <tr>
              <td>{name}</td>
              {#each [kept, ordered] as count, part (part)}<td class="figure">
                  {count ? formatNumber(count) : ''}
                </td>{/each}
              <td class="figure">{money(price)}</td>
              <td class="figure">{money(oneOff)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {/if}
  <DataTable
    label="Ports by site"
    {columns}
    rows={sites}
    {selected}
    keyOf={({ site }) => site}
    select={(picked) => (selected = new Set(picked.map(({ site }) => site)))}
  />
</div>

<style>
  .both {
    display: flex;
    flex: 1 1 0;
    gap: 24px;
    min-height: 160px;
  }
  .modules {
    flex: 0 0 42%;
    overflow-y: auto;
  }
</style>
