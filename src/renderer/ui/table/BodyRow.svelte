<script lang="ts" generics="Row, Model">
  import Square from '@lucide/svelte/icons/square';
  import SquareCheck from '@lucide/svelte/icons/square-check-big';
  import type { Snippet } from 'svelte';
  import { exactText, type Column } from './columns';

  interface Props {
    columns: readonly Column<Row, Model>[];
    row: Row;
    index: number;
    selected: boolean;
    /** The column that the cursor is on, in the row that it is on. */
    cursor?: { readonly column: number; readonly id: string };
    editor: Snippet;
  }

  const { columns, row, index, selected, cursor, editor }: Props = $props();
</script>

<div role="row" aria-rowindex={index + 2} aria-selected={selected} style:top="calc({index} * var(--row-height))">
  {#each columns as column, place (column.label)}
    {@const text = column.text(row)}
    {@const current = cursor?.column === place}
    <div
      role="gridcell"
      id={current ? cursor?.id : undefined}
      class={[
        'clip',
        column.tone?.(row),
        { current, figure: column.numeric, flag: column.isFlag, wraps: column.wraps },
      ]}
      title={column.isFlag ? undefined : exactText(column, row)}
      data-row={index}
      data-column={place}
    >
      {#if column.isFlag}
        {@const Box = column.sortKey(row) ? SquareCheck : Square}
        <Box size={15} aria-hidden="true" class={column.sortKey(row) ? 'link' : 'muted'} />
        <span class="visually-hidden">{text}</span>
      {:else if column.wraps}<span>{text}</span>{:else}{text}{/if}
      {#if current}{@render editor()}{/if}
    </div>
  {/each}
</div>

<style>
  [role='row'] {
    position: absolute;
    display: grid;
    grid-template-columns: var(--tracks);
    width: 100%;
    padding: 0 6px;
    line-height: var(--row-height);
  }
  [role='row']:hover {
    background: var(--surface-sunken);
  }
  [role='row'][aria-selected='true'] {
    background: var(--accent-soft);
  }
  [role='gridcell'] {
    position: relative;
    height: var(--row-height);
    padding: 0 6px;
  }
  :global([role='grid']:focus) .current {
    border-radius: 3px;
    box-shadow: inset 0 0 0 1.5px var(--accent-text);
  }
  .flag {
    display: grid;
    place-items: center;
    cursor: pointer;
  }
  [role='row']:has(.wraps) {
    box-shadow: inset 0 -1px var(--border);
  }
  .wraps {
    display: grid;
    align-items: center;
  }
  .wraps span {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
    line-height: 15px;
    white-space: normal;
    overflow-wrap: anywhere;
    text-wrap: balance;
  }
  .warning {
    color: var(--warning);
  }
</style>
