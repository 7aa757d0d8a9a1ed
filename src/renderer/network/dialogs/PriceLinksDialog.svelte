<!-- @component Asks for the costs of new links that nothing else can price. -->
<script lang="ts">
  import { addLink } from '../../../core/network/edits/links';
  import { MAX_COST } from '../../../core/network/limits';
  import { distanceOf, quotedRate } from '../../../core/network/quoted-prices';
  import { pairName } from '../../../core/network/sites';
  import { formatRoundedCost } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import { selection } from '../../state/selection.svelte';
  import { view } from '../../state/view.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import NumberField from '../../ui/NumberField.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { network } = editor;
  const { unit } = network.settings;
  const pairs = view.linksToPrice;
  const title = pairs.length === 1 ? 'What does this link cost?' : 'What do these links cost?';
  const costs = $state<(number | null)[]>(pairs.map(() => null));
  const hints = pairs.map((pair) => {
    const estimate = (quotedRate(network) ?? 0) * (distanceOf(network, pair) ?? 0);
    return estimate > 0 ? `About ${formatRoundedCost(estimate, unit)}, going by the other links` : undefined;
  });

  async function run(): Promise<void> {
    const priced = pairs.flatMap((pair, index) => (costs[index] === null ? [] : { pair, cost: costs[index] }));
    await editor.editOrThrow(priced.length === 1 ? 'Add a link' : 'Add links', (current) =>
      priced.reduce((edited, { pair, cost }) => addLink(edited, pair, cost), current),
    );
    selection.set({ links: priced.map(({ pair }) => pair) });
  }
</script>

<Dialog {title} width={400} {onclose} submit={{ label: 'Add', disabled: costs.every((cost) => cost === null), run }}>
  {#each pairs as pair, index (pair)}
    <NumberField
      label="{pairName(network, pair)}{unit && ` (${unit})`}"
      hint={hints[index]}
      {unit}
      range={{ min: 0, max: MAX_COST }}
      bind:value={costs[index]}
    />
  {/each}
  {#if pairs.length > 1}<p class="muted">A link that you leave empty is not added.</p>{/if}
</Dialog>
