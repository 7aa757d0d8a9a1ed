<script lang="ts">
  import type { Placed } from '../../../core/design/align-sites';
  import type { DesignLink } from '../../../core/design/design';
  import { designLoads } from '../../../core/design/loads';
  import { peakLoads } from '../../../core/design/peak-loads';
  import { keyOf } from '../../../core/network/pairs';
  import { hasVolumes } from '../../../core/network/traffic';
  import { volumeUnit } from '../../../core/network/units';
  import type { Column } from '../../ui/table/columns';
  import { figureColumn } from '../tables/shared-columns';
  import LinkTable from './LinkTable.svelte';

  const { network, design }: Placed = $props();

  let inVolume = $derived(hasVolumes(network));

  const rows = $derived(design.links);
  const [loads, peaks] = $derived([designLoads(network, design).links, peakLoads(network, design)]);
  const cost = $derived(figureColumn('Cost', rows, (link) => link.cost));
  const columns = $derived<Column<DesignLink>[]>([
    { ...cost, width: Math.max(cost.width ?? 0, 64), text: (link) => (link.existing ? 'existing' : cost.text(link)) },
    {
      ...figureColumn('Load', rows, (link) => {
        const load = loads.get(keyOf(link));
        return (inVolume ? load?.volume : load?.routes.length) ?? 0;
      }),
      hint: 'In normal running, when only main routes carry traffic',
    },
    {
      ...figureColumn('Peak', rows, (link) => peaks.get(keyOf(link))?.[inVolume ? 'volume' : 'routes']),
      hint: 'The most that it carries, in normal running or after any one failure',
    },
  ]);
</script>

<LinkTable {network} {rows} {columns} sortedBy="Peak">
  Loads are in {inVolume ? volumeUnit(network) || 'volume' : 'demands'}. A link must carry its peak.
  {#if hasVolumes(network)}
    <button class="link" onclick={() => (inVolume = !inVolume)}>{inVolume ? 'Count demands' : 'Sum volumes'}</button>
  {/if}
</LinkTable>
