<!-- @component The filter and the buttons above a table. -->
<script lang="ts" generics="Subset extends string">
  import Columns from '@lucide/svelte/icons/columns-3';
  import type { Snippet } from 'svelte';
  import { formatNumber } from '../../../core/wording';
  import { view } from '../../state/view.svelte';
  import Button from '../../ui/Button.svelte';
  import Doubt from '../../ui/Doubt.svelte';
  import { doubtAbout } from '../../ui/filter';

  interface Props {
    noun: string;
    placeholder: string;
    query: string;
    subsets: Record<Subset, { readonly label: string }>;
    subset: Subset;
    shown: number;
    /** Whether some of the table's columns are for requirements, and hidden until wanted. */
    hasMoreColumns?: boolean;
    children: Snippet;
  }

  let {
    noun,
    placeholder,
    query = $bindable(),
    subsets,
    subset = $bindable(),
    shown,
    hasMoreColumns,
    children,
  }: Props = $props();
</script>

<div class="bar">
  <div class="row">
    <input class="grow" type="search" aria-label="Filter the {noun}" {placeholder} bind:value={query} />
    <select aria-label="Which {noun} to show" bind:value={subset}>
      {#each Object.entries<{ label: string }>(subsets) as [id, { label }] (id)}<option value={id}>
          {label}
        </option>{/each}
    </select>
    {#if hasMoreColumns}
      <Button
        icon={Columns}
        label="Columns for requirements"
        aria-pressed={view.showsAllColumns}
        onclick={() => (view.showsAllColumns ? (view.showsAllColumns = false) : view.showAllColumns())}
      />
    {/if}
  </div>
  <Doubt doubt={doubtAbout(query)} choose={(other) => (query = other)} />
  <div class="row actions">
    {@render children()}
    <span class="grow figure muted clip" role="status">{formatNumber(shown)} shown</span>
  </div>
</div>

<style>
  .bar {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 10px 12px 6px;
  }
  select {
    max-width: 130px;
  }
  .actions {
    gap: 6px;
  }
  span {
    font-size: 12px;
  }
</style>
