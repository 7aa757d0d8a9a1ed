<!-- @component Warns where some links cost their bare distance, and others a price. -->
<script lang="ts">
  import { withEstimates } from '../../../core/network/edits/pricing';
  import { describeRate, mixesPricesAndDistances, quotedRate } from '../../../core/network/quoted-prices';
  import { editor } from '../../state/editor.svelte';
  import { view } from '../../state/view.svelte';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';

  const { network } = $derived(editor);
</script>

{#if mixesPricesAndDistances(network)}
  <Banner tone="warning">
    Links without a price of their own cost {describeRate(network, 1)}, and the quoted ones
    {describeRate(network, quotedRate(network) ?? 1)}. A design’s cost would add distances to prices.
    {#snippet actions()}
      <Button small onclick={() => editor.edit('Estimate from the quotes', (current) => withEstimates(current))}>
        Estimate from the quotes
      </Button>
      <Button small kind="quiet" onclick={() => (view.dialog = 'link-rules')}>Rule and prices…</Button>
    {/snippet}
  </Banner>
{/if}
