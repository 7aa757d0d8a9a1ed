<!-- @component A design's links under a line of explanation. Picking a row selects the link on the map. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { DesignLink } from '../../../core/design/design';
  import type { Network } from '../../../core/network/network';
  import { keyOf } from '../../../core/network/pairs';
  import { pairName } from '../../../core/network/sites';
  import { editor } from '../../state/editor.svelte';
  import { selection } from '../../state/selection.svelte';
  import type { Column } from '../../ui/table/columns';
  import DataTable from '../../ui/table/DataTable.svelte';
  import { candidatesBetween } from '../tables/link-rows';
  import { siteColumn } from '../tables/shared-columns';

  interface Props {
    network: Network;
    rows: readonly DesignLink[];
    /** They follow the link's name. */
    columns: Column<DesignLink>[];
    /** The label of the column that sorts the table at first, largest first. */
    sortedBy: string;
    children: Snippet;
  }

  const { network, rows, columns, sortedBy, children }: Props = $props();

  const allColumns = $derived<Column<DesignLink>[]>([
    {
      ...siteColumn(network, 'Link', (link) => link.source),
      text: (link) => pairName(network, link),
      wraps: columns.some(({ wraps }) => wraps),
    },
    ...columns,
  ]);
</script>

<p class="muted">{@render children()}</p>
<DataTable
  label="Links of the design"
  columns={allColumns}
  {rows}
  sort={{ label: sortedBy, descending: true }}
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
