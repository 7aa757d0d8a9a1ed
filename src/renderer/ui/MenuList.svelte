<!-- @component The open part of a menu, inside a `DropdownMenu.Root`. An item's failure is reported. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { DropdownMenu } from 'bits-ui';
  import { attempt } from '../state/notices.svelte';
  import type { MenuItem, Submenu } from './menu';
  import Swatch from './Swatch.svelte';

  interface Props extends DropdownMenu.ContentProps {
    items: readonly MenuItem[];
    /** The last entry. */
    more?: Submenu;
    /** Called before the chosen item runs. */
    onchoose?: () => void;
  }

  const { items, more, onchoose, ...content }: Props = $props();

  function choose(item: MenuItem): void {
    onchoose?.();
    void attempt(() => item.run());
  }
</script>

{#snippet list(entries: readonly MenuItem[])}
  {#each entries as item, index (index)}
    {#if index > 0 && (item.startsGroup || item.heading)}<DropdownMenu.Separator class="menu-separator" />{/if}
    {#if item.heading}<small class="heading muted" role="presentation">{item.heading}</small>{/if}
    <DropdownMenu.Item class="menu-item row" disabled={item.disabled} onSelect={() => choose(item)}>
      {#if item.colour}<Swatch colour={item.colour} />{/if}
      <span class="grow">
        {item.label}
        {#if item.detail}<small class="muted">{item.detail}</small>{/if}
      </span>
      {#if item.shortcut}<kbd>{item.shortcut}</kbd>{/if}
    </DropdownMenu.Item>
  {/each}
{/snippet}

<DropdownMenu.Portal>
  <DropdownMenu.Content class="menu" collisionPadding={8} preventScroll={false} {...content}>
    {@render list(items)}
    {#if more}
      <DropdownMenu.Separator class="menu-separator" />
      <DropdownMenu.Sub>
        <DropdownMenu.SubTrigger class="menu-item row">
          <span class="grow">{more.label}</span>
          <ChevronRight size={14} aria-hidden="true" />
        </DropdownMenu.SubTrigger>
        <DropdownMenu.Portal>
          <DropdownMenu.SubContent class="menu" collisionPadding={8} sideOffset={4}>
            {@render list(more.items)}
          </DropdownMenu.SubContent>
        </DropdownMenu.Portal>
      </DropdownMenu.Sub>
    {/if}
  </DropdownMenu.Content>
</DropdownMenu.Portal>

<style>
  :global(.menu) {
    z-index: 50;
    min-width: 180px;
    max-width: 380px;
    max-height: var(--bits-floating-available-height);
    padding: 4px;
    overflow-y: auto;
    border-radius: 8px;
    outline: none;
    background: var(--surface-raised);
    box-shadow: var(--shadow);
  }
  :global(.menu-item) {
    padding: 6px 10px;
    border-radius: 5px;
    outline: none;
    cursor: pointer;
  }
  :global(.menu-item[data-highlighted]) {
    background: var(--accent-soft);
  }
  :global(.menu-item[data-disabled]) {
    cursor: default;
    opacity: 0.5;
  }
  :global(.menu-separator) {
    margin: 4px 0;
    border-top: 1px solid var(--border);
  }
  small {
    display: block;
    font-size: 12px;
  }
  .heading {
    padding: 4px 10px 2px;
    font-weight: 500;
  }
  kbd {
    margin-left: 16px;
    font-size: 12px;
  }
</style>
