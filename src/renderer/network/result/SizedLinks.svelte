<!-- @component The design's links, each with what it is bought as and what it is sized for. -->
<script lang="ts">
  import type { Placed } from '../../../core/design/align-sites';
  import { capacityOf, type DesignLink } from '../../../core/design/design';
  import { designLoads } from '../../../core/design/loads';
  import { peakLoads } from '../../../core/design/peak-loads';
  import { describeModules } from '../../../core/design/phrases';
  import { formatShare } from '../../../core/figures';
  import { keyOf } from '../../../core/network/pairs';
  import { volumeUnit } from '../../../core/network/units';
  import { view } from '../../state/view.svelte';
  import type { Column } from '../../ui/table/columns';
  import { figureColumn } from '../tables/shared-columns';
  import LinkTable from './LinkTable.svelte';
  import { sizedFor } from './sized-for';

  const { network, design }: Placed = $props();

  const WIDTH_OF_ALL = 760;
  const isWide = $derived(view.panelWidth >= WIDTH_OF_ALL);
  let narrowWidth = 400;

  const rows = $derived(design.links);
  const [loads, peaks] = $derived([designLoads(network, design).links, peakLoads(network, design)]);
  const peakOf = (link: DesignLink): number => peaks.get(keyOf(link))?.volume ?? 0;
  const usedOf = (link: DesignLink): number | undefined => link.modules && peakOf(link) / (capacityOf(link) || 1);
  const loadOf = (link: DesignLink): number => loads.get(keyOf(link))?.volume ?? 0;
  const wideOnly = (...columns: Column<DesignLink>[]): Column<DesignLink>[] => (isWide ? columns : []);

  const columns = $derived<Column<DesignLink>[]>([
    {
      label: 'Modules',
      width: 116,
      wraps: true,
      text: ({ modules }) => (modules ? describeModules(modules) : 'no size'),
      sortKey: capacityOf,
    },
    ...wideOnly(figureColumn('Capacity', rows, capacityOf), {
      ...figureColumn('Peak', rows, peakOf),
      hint: 'The load that it is sized for',
    }),
    {
      label: 'Used',
      hint: 'Its peak load, as a share of its capacity',
      width: 58,
      numeric: true,
      text: (link) =>
        link.modules
          ? formatShare(usedOf(link) ?? 0)
              .replace('under ', '<')
              .replace('over ', '>')
          : '',
      sortKey: usedOf,
    },
    { ...figureColumn('Price', rows, (link) => link.cost), hint: 'Each period, with one-off charges spread out' },
    ...wideOnly({
      label: 'Sized for',
      text: (link) => sizedFor({ network, design }, link),
      sortKey: (link) => peakOf(link) - loadOf(link),
    }),
  ]);

  function toggleWidth(): void {
    if (!isWide) narrowWidth = view.panelWidth;
    view.panelWidth = isWide ? narrowWidth : WIDTH_OF_ALL;
  }
</script>

<LinkTable {network} {rows} {columns} sortedBy="Modules">
  Each link is sized for its peak load{isWide && volumeUnit(network) ? `, in ${volumeUnit(network)}` : ''}.
  <button class="link" onclick={toggleWidth}>{isWide ? 'Show less' : 'Show more'}</button>
</LinkTable>
