<!-- @component The links that the planner chose, and that the network can no longer have as they were. -->
<script lang="ts">
  import { priceLink } from '../../../core/design/pricing';
  import type { Network, Pair } from '../../../core/network/network';
  import { pairName } from '../../../core/network/sites';
  import { counted, listed } from '../../../core/wording';
  import { handEdit } from '../../state/hand-edit.svelte';
  import { solving } from '../../state/solving.svelte';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';

  const { network, links }: { network: Network; links: readonly Pair[] } = $props();

  const pathless = $derived(links.filter(({ source, target }) => priceLink(network, { source, target })));
  const others = $derived(links.filter((link) => !pathless.includes(link)));
  const names = (some: readonly Pair[]): string => listed(some.map((link) => pairName(network, link)));
</script>

{#if others.length > 0}
  <Banner tone="warning">
    This network has no candidate for {counted(others.length, 'link, which is', 'links, which are')} left out: {names(
      others,
    )}.
  </Banner>
{/if}
{#if pathless.length > 0}
  <Banner tone="warning">
    A span is gone from under {counted(pathless.length, 'link, which is', 'links, which are')} left out: {names(
      pathless,
    )}. The cost is that of the other links, with the traffic moved onto them.
    {#snippet actions()}
      <Button small disabled={solving.isBusy} onclick={() => handEdit.toggle(...pathless)}>
        Put back on the cheapest {pathless.length === 1 ? 'path' : 'paths'}
      </Button>
    {/snippet}
  </Banner>
{/if}
