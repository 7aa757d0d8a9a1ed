<!-- @component The failures that hurt a design most, and those that no design could survive. -->
<script lang="ts">
  import type { Placed } from '../../../core/design/align-sites';
  import { failureKinds, KIND_NOUNS } from '../../../core/design/decision/assurance';
  import { evaluateDesign } from '../../../core/design/evaluation';
  import { designFailures } from '../../../core/design/failures';
  import { describeLoss, nameOfFailure } from '../../../core/design/phrases';
  import { weaknessesOf } from '../../../core/design/weaknesses';
  import type { Pair } from '../../../core/network/network';
  import { chosen } from '../../../core/network/requirements';
  import type { Risk } from '../../../core/network/risks';
  import { explainUnavoidable } from '../../../core/network/unavoidable';
  import { counted, formatNumber, joined } from '../../../core/wording';
  import { marks } from '../../state/marks.svelte';
  import { listDemands } from '../../state/selection-actions';
  import { worstCut, worstSite, type Exposure } from './exposure';
  import Finding from './Finding.svelte';
  import { fixForCut, fixForFailure, fixForSite } from './fixes';

  const { network, design }: Placed = $props();

  const MOST_UNAVOIDABLE = 3;
  const { worstFailure } = $derived(weaknessesOf(network, design));
  const { unserved, unavoidable } = $derived(evaluateDesign(network, design));
  const excused = $derived([...unavoidable].sort((one, other) => other[1].length - one[1].length));
  const [cut, site] = $derived([worstCut(network, design), worstSite(network, design)]);
  const losesOnlyExcused = $derived.by(() => {
    const failures = designFailures(network, design);
    const counts = new Map(excused.map(([risk, stranded]) => [failures.of(risk), stranded.length]));
    return failures.all.every((failure) => failure.lost.length <= (counts.get(failure) ?? 0));
  });
  let showsAllExcused = $state(false);

  // Whole sites have a finding of their own, unless the network asks to survive them.
  const kinds = $derived(
    failureKinds(network).filter((kind) => kind !== 'site' || chosen(network, 'diversity') === 'site'),
  );
  const survived = $derived(
    joined(
      kinds.map((kind) => KIND_NOUNS[kind]),
      'or',
    ),
  );
</script>

{#snippet demands(pairs: readonly Pair[], noun = 'demand')}
  <button class="link" onclick={() => listDemands(pairs)}>{counted(pairs.length, noun)}</button>
{/snippet}
{#snippet failing(risk: Risk)}
  If <button class="link" onclick={() => marks.fail(risk)}>{nameOfFailure(network, risk)}</button> fails,
{/snippet}
{#snippet loss({ failure, protectedLost }: Exposure)}
  {@render failing(failure)}
  {@render demands(protectedLost, 'protected demand')}
  {protectedLost.length === 1 ? 'is' : 'are'} lost.
{/snippet}

{#if worstFailure}
  {@const { lost } = worstFailure}
  {@const isWorstCut = cut?.failure === worstFailure}
  <Finding title="Worst failure" fix={(isWorstCut && fixForCut(network)) || fixForFailure(network, worstFailure)}>
    {#if unserved.length > 0}
      {@render demands(unserved)} {unserved.length === 1 ? 'has' : 'have'} no route, even with nothing down.
    {/if}
    {#if lost.length === 0}
      Every {unserved.length > 0 ? 'other demand' : 'demand'} survives the failure of any one {survived}, unless that is
      one of its own ends.
    {:else if losesOnlyExcused}
      Every {unserved.length > 0 ? 'other demand' : 'demand'} survives the failure of any one {survived}, except as
      named below.
    {:else}
      {@render failing(worstFailure)}
      {describeLoss({ network, design }, worstFailure)}
      {lost.length === 1 ? 'is' : 'are'} lost.
      {#if isWorstCut}It takes main routes together with their backups.{/if}
    {/if}
  </Finding>
  {#if cut && !isWorstCut}
    <Finding title="Worst cut" fix={fixForCut(network)}>{@render loss(cut)}</Finding>
  {/if}
{/if}
{#if site && site.failure !== worstFailure}
  <Finding title="Losing a site" fix={fixForSite(network)}>
    {@render loss(site)} That counts the links whose spans pass through it.
  </Finding>
{/if}
{#if excused.length > 0}
  <Finding title="What no design can survive">
    {#each showsAllExcused ? excused : excused.slice(0, MOST_UNAVOIDABLE) as [risk, stranded] (risk)}
      <span>{explainUnavoidable(network, risk, stranded)} Its failure loses {@render demands(stranded)}.</span>
    {/each}
    {#if !showsAllExcused && excused.length > MOST_UNAVOIDABLE}
      <button class="link" onclick={() => (showsAllExcused = true)}>
        Show {formatNumber(excused.length - MOST_UNAVOIDABLE)} more
      </button>
    {/if}
  </Finding>
{/if}

<style>
  span {
    display: block;
  }
</style>
