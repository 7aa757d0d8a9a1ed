<!-- @component What the failure that the planner has picked does to the demands. -->
<script lang="ts">
  import { describeLoss, nameOfFailure } from '../../../core/design/phrases';
  import { volumeUnit } from '../../../core/network/units';
  import { counted, formatRoundedCost } from '../../../core/wording';
  import { marks } from '../../state/marks.svelte';
  import { shown } from '../../state/shown.svelte';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import { listDemands } from '../../state/selection-actions';

  const { failure } = $derived(marks);
  const { current } = $derived(shown);
</script>

{#if failure && current}
  {@const { kind, lost, moved, volumeLost, links } = failure}
  <Banner compact tone={lost.length > 0 ? 'warning' : 'info'}>
    With <strong>{nameOfFailure(current.network, failure)}</strong>
    down{kind === 'link' || kind === 'hub' ? '' : `, which takes ${counted(links.length, 'link')}`},
    {#if lost.length > 0}
      <button class="link" onclick={() => listDemands(lost)}>{describeLoss(current, failure)}</button>
      {lost.length === 1 ? 'is' : 'are'} lost{volumeLost > 0
        ? `, with a volume of ${formatRoundedCost(volumeLost, volumeUnit(current.network))}`
        : ''}.
    {:else}
      no {shown.evaluation?.unserved.length ? 'further demand' : 'demand'}
      {kind === 'hub' || kind === 'site' ? 'between other sites' : ''} is lost.
    {/if}
    {#if moved.length > 0}
      <button class="link" onclick={() => listDemands(moved.map(({ route }) => route))}>
        {counted(moved.length, 'demand')}
      </button>
      {moved.length === 1 ? 'moves' : 'move'} to another route.
    {/if}
    {#snippet actions()}<Button small onclick={() => marks.fail(null)}>Restore</Button>{/snippet}
  </Banner>
{/if}
