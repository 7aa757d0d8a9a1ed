<script lang="ts">
  import type { Placed } from '../../../core/design/align-sites';
  import { evaluateDesign, portsUsed } from '../../../core/design/evaluation';
  import { designLoads } from '../../../core/design/loads';
  import { peakTransits } from '../../../core/design/peak-loads';
  import type { SiteId } from '../../../core/network/network';
  import { findSite } from '../../../core/network/sites';
  import { hasCapacities, hasVolumes } from '../../../core/network/traffic';
  import { editor } from '../../state/editor.svelte';
  import { selection } from '../../state/selection.svelte';
  import DataTable from '../../ui/table/DataTable.svelte';
  import { figureColumn, siteColumn } from '../tables/shared-columns';

  const { network, design }: Placed = $props();

  const { hubs } = $derived(evaluateDesign(network, design));
  const [loads, ports] = $derived([designLoads(network, design).hubs, portsUsed(design)]);
  const volume = $derived(figureColumn('Volume', hubs, (id) => loads.get(id)?.volume ?? 0));
  const peak = $derived({
    ...figureColumn('Peak', hubs, (id) => peakTransits(network, design).get(id)?.volume),
    hint: 'The most that passes through it, in normal running or after any one failure',
  });
  const columns = $derived([
    siteColumn(network, 'Hub', (id: SiteId) => id),
    { ...figureColumn('Links', hubs, (id) => ports.get(id)), hint: 'The ports that it uses' },
    {
      ...figureColumn('Main routes', hubs, (id) => loads.get(id)?.routes.length ?? 0),
      hint: 'Demands that pass through it in normal running. A hub with none carries only backups',
    },
    ...(hasVolumes(network) ? [volume] : []),
    ...(hasCapacities(network) ? [peak] : []),
  ]);
</script>

{#if hubs.length === 0}
  <p class="muted">No route passes through another site, so there are no hubs.</p>
{:else}
  <DataTable
    label="Hubs"
    {columns}
    rows={hubs}
    sort={{ label: 'Main routes', descending: true }}
    selected={selection.sites}
    keyOf={(id) => id}
    select={(sites) => selection.reveal({ sites: sites.filter((id) => findSite(editor.network, id)) })}
  />
{/if}

<style>
  p {
    padding: 10px 16px;
  }
</style>
