<!-- @component What the link, hub or span that the planner has failed does to the demands. -->
<script lang="ts">
  import { counted, formatNumber, rounded } from '../../../core/wording';
  import { marks } from '../../state/marks.svelte';
  import { shown } from '../../state/shown.svelte';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import { describeLoss, nameOfFailure } from '../result/phrases';
  import { listDemands } from '../../state/selection-actions';

  const { failure } = $derived(marks);
  const { current } = $derived(shown);
</script>

{#if failure && current}
  {@const { kind, lost, moved, volumeLost, links } = failure}
  <Banner compact tone={lost.length > 0 ? 'warning' : 'info'}>
    With <strong>{nameOfFailure(current.network, failure)}</strong>
    down{kind === 'span' ? `, and the ${counted(links.length, 'link')} over it` : ''},
    {#if lost.length > 0}
      <button class="link" onclick={() => listDemands(lost)}>{describeLoss(current, failure)}</button>
      {lost.length === 1 ? 'is' : 'are'} lost{volumeLost > 0 ? `, volume ${formatNumber(rounded(volumeLost))}` : ''}.
    {:else}
      no {shown.evaluation?.unserved.length ? 'further demand' : 'demand'}
      {kind === 'hub' ? 'between other sites' : ''} is lost.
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
