<script lang="ts">
  import type { Placed } from '../../../core/design/align-sites';
  import type { DesignLink } from '../../../core/design/design';
  import { designLoads } from '../../../core/design/loads';
  import { peakLoads } from '../../../core/design/peak-loads';
  import { keyOf } from '../../../core/network/pairs';
  import { pairName } from '../../../core/network/sites';
  import { hasVolumes } from '../../../core/network/traffic';
  import { volumeUnit } from '../../../core/network/units';
  import { editor } from '../../state/editor.svelte';
  import { selection } from '../../state/selection.svelte';
  import type { Column } from '../../ui/table/columns';
  import DataTable from '../../ui/table/DataTable.svelte';
  import { candidatesBetween } from '../tables/link-rows';
  import { figureColumn, siteColumn } from '../tables/shared-columns';

  const { network, design }: Placed = $props();

  let inVolume = $derived(hasVolumes(network));

  const rows = $derived(design.links);
  const [loads, peaks] = $derived([designLoads(network, design).links, peakLoads(network, design)]);
  const cost = $derived(figureColumn('Cost', rows, (link) => link.cost));
  const columns = $derived<Column<DesignLink>[]>([
    { ...siteColumn(network, 'Link', (link) => link.source), text: (link) => pairName(network, link) },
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

<p class="muted">
  Loads are in {inVolume ? volumeUnit(network) || 'volume' : 'demands'}. A link must carry its peak.
  {#if hasVolumes(network)}
    <button class="link" onclick={() => (inVolume = !inVolume)}>{inVolume ? 'Count demands' : 'Sum volumes'}</button>
  {/if}
</p>
<DataTable
  label="Links of the design"
  {columns}
  {rows}
  sort={{ label: 'Peak', descending: true }}
  selected={selection.links}
  {keyOf}
  select={(links) => selection.reveal({ links: candidatesBetween(editor.network, links) })}
/>

<style>
  p {
    padding: 8px 12px 2px;
    font-size: 12px;
  }
</style>
