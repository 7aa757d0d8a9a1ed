<!-- @component The design beside what a planner would hold it against: one hub, today's network, what is built already. -->
<script lang="ts" module>
  import type { StarCost } from '../../../contract/designs';
  import { problemFingerprint } from '../../../core/network/fingerprint';
  import { editor } from '../../state/editor.svelte';
  import { call } from '../../state/workbench';

  let latest: { fingerprint: string; star: Promise<StarCost | undefined> } | undefined;

  /** Asked once for each problem, as it takes a solver. Some networks have no star, and nothing is then said of it. */
  function starOf(fingerprint: string): Promise<StarCost | undefined> {
    if (latest?.fingerprint === fingerprint) return latest.star;
    const star = editor.savedRevision().then((revisionId) => call('designs.starCost', { revisionId }));
    return (latest = { fingerprint, star: star.catch(() => undefined) }).star;
  }
</script>

<script lang="ts">
  import { completeDesign } from '../../../core/design/complete';
  import { describeDifference } from '../../../core/figures';
  import { candidatesOf } from '../../../core/network/candidates';
  import { hasTariff } from '../../../core/network/network';
  import { costUnit } from '../../../core/network/units';
  import { breachesOf, describeBreaches, type Breach } from '../../../core/study/breaches';
  import { counted, formatNumber, formatRoundedCost } from '../../../core/wording';
  import { shown, type ShownDesign } from '../../state/shown.svelte';
  import { solving } from '../../state/solving.svelte';

  const { current }: { current: ShownDesign } = $props();

  const { network, design } = $derived(current);
  const unit = $derived(costUnit(network));
  const fingerprint = $derived(problemFingerprint(network));
  const existing = $derived(candidatesOf(network).existing.length);
  const { fromFile } = $derived(shown);
</script>

{#snippet against(cost: number, breaches: readonly Breach[])}
  costs {formatRoundedCost(cost, unit)}{breaches.length > 0 ? `, but has ${describeBreaches(breaches)}` : ''}. This
  design costs {describeDifference(design.cost, cost, unit)}.
{/snippet}

<section aria-label="Compared with">
  <h3>Compared with</h3>
  {#if current.source !== 'star'}
    {#await starOf(fingerprint) then star}
      {#if star?.breaches.length === 0}<p>A star around one hub {@render against(star.cost, [])}</p>{/if}
    {/await}
  {/if}
  {#if fromFile && current.origin.kind !== 'file'}
    <p>
      <button
        class="link"
        disabled={solving.isBusy}
        onclick={() => editor.show('Show the loaded design', fromFile.ref)}
      >
        {fromFile.label}
      </button>{hasTariff(network) ? ', sized afresh at the cheapest prices,' : ''}
      {@render against(fromFile.design.cost, breachesOf(network, fromFile.design))}
    </p>
  {/if}
  {#if existing > 0}
    <p>
      The {counted(existing, 'existing link')} alone {existing === 1 ? 'gives' : 'give'} a route to
      {formatNumber(completeDesign(network, { links: [] }).design.routes.length)} of {counted(
        network.demands.length,
        'demand',
      )}.
    </p>
  {/if}
</section>

<style>
  section {
    display: grid;
    gap: 4px;
  }
  section:not(:has(p)) {
    display: none;
  }
</style>
