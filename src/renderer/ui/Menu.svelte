<!-- @component A button that opens a menu. -->
<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';
  import type { MenuItem, Submenu } from './menu';
  import MenuList from './MenuList.svelte';

  type Props = { items: readonly MenuItem[]; more?: Submenu } & ComponentProps<typeof Button>;
  const { items, more, ...button }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger disabled={button.disabled}>
    {#snippet child({ props })}<Button {...props} {...button} />{/snippet}
  </DropdownMenu.Trigger>
  <MenuList {items} {more} align="end" sideOffset={4} />
</DropdownMenu.Root>
