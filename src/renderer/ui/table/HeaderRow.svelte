<script lang="ts" generics="Row, Model">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { nextSort, type Column, type Sort } from './columns';

  let { columns, sort = $bindable() }: { columns: readonly Column<Row, Model>[]; sort: Sort | null } = $props();
</script>

<div role="row" aria-rowindex={1}>
  {#each columns as column (column.label)}
    {@const sorted = sort?.label === column.label ? (sort.descending ? 'descending' : 'ascending') : undefined}
    <div role="columnheader" aria-sort={sorted}>
      <button class:numeric={column.numeric} title={column.hint} onclick={() => (sort = nextSort(sort, column))}>
        <span class="clip">{column.label}</span>
        {#if sorted === 'ascending'}<ArrowUp size={11} aria-hidden="true" />{/if}
        {#if sorted === 'descending'}<ArrowDown size={11} aria-hidden="true" />{/if}
      </button>
    </div>
  {/each}
</div>

<style>
  [role='row'] {
    position: sticky;
    top: 0;
    z-index: 1;
    display: grid;
    grid-template-columns: var(--tracks);
    height: var(--row-height);
    padding: 0 6px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  button {
    display: flex;
    align-items: center;
    gap: 1px;
    width: 100%;
    height: 100%;
    padding: 0 6px;
    font-size: 12px;
    font-weight: 500;
    color: var(--text-muted);
  }
  button:hover,
  [aria-sort] button {
    color: var(--text);
  }
  .numeric {
    flex-direction: row-reverse;
    padding-left: 0;
  }
</style>
