<!-- @component What changed from the design before. -->
<script lang="ts">
  import type { Design } from '../../../core/design/design';
  import { evaluateDesign } from '../../../core/design/evaluation';
  import { mostDemandsDown, weaknessesOf } from '../../../core/design/weaknesses';
  import { formatFactor } from '../../../core/figures';
  import type { Network, Pair, SiteId } from '../../../core/network/network';
  import { byPair, keyOf } from '../../../core/network/pairs';
  import { describeRequirements } from '../../../core/network/requirements';
  import { pairName, siteName } from '../../../core/network/sites';
  import { costUnit } from '../../../core/network/units';
  import { formatNumber, formatRoundedCost, listed } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import { selection } from '../../state/selection.svelte';
  import type { ShownDesign } from '../../state/shown.svelte';
  import { solving } from '../../state/solving.svelte';
  import { candidatesBetween } from '../tables/link-rows';

  const { before, after }: { before: ShownDesign; after: ShownDesign } = $props();

  type Figures = Record<string, (network: Network, design: Design) => string>;

  const costOf = (part: 'cost' | 'recurringCost' | 'oneOffCost') => (network: Network, design: Design) =>
    formatRoundedCost(evaluateDesign(network, design)[part], costUnit(network));
  // One-off charges drop out once a design is built, which in a single figure would look like a saving.
  const costs = $derived<Figures>(
    [before, after].some(({ network, design }) => evaluateDesign(network, design).oneOffCost > 0)
      ? { 'Running cost': costOf('recurringCost'), 'One-off cost still to pay': costOf('oneOffCost') }
      : { Cost: costOf('cost') },
  );
  const FIGURES: Figures = {
    Links: (_, design) => formatNumber(design.links.length),
    Hubs: (network, design) => formatNumber(evaluateDesign(network, design).hubs.length),
    'Lost in the worst failure': (network, design) => formatNumber(mostDemandsDown(network, design)),
    'Longest detour': (network, design) => formatFactor(weaknessesOf(network, design).longestDetour?.factor ?? 1),
  };

  function linksOnlyIn(one: ShownDesign, other: ShownDesign): Pair[] {
    const others = byPair(other.design.links);
    return one.design.links.filter((link) => !others.has(keyOf(link)));
  }

  function hubsOnlyIn(one: ShownDesign, other: ShownDesign): SiteId[] {
    const others = new Set(evaluateDesign(other.network, other.design).hubs);
    return evaluateDesign(one.network, one.design).hubs.filter((hub) => !others.has(hub));
  }

  const sides = $derived([
    { verb: 'added', network: after.network, links: linksOnlyIn(after, before), hubs: hubsOnlyIn(after, before) },
    { verb: 'dropped', network: before.network, links: linksOnlyIn(before, after), hubs: hubsOnlyIn(before, after) },
  ]);
  const [asked, askedBefore] = $derived([after, before].map(({ network }) => describeRequirements(network).join(', ')));
</script>

<section aria-label="Changes">
  <table class="plain tight">
    <thead>
      <tr><th><h3>What changed</h3></th><th class="figure">Before</th><th class="figure">Now</th></tr>
    </thead>
    <tbody>
      {#each Object.entries({ ...costs, ...FIGURES }) as [name, figureOf] (name)}
        <tr>
          <td>{name}</td>
          <td class="figure muted">{figureOf(before.network, before.design)}</td>
          <td class="figure">{figureOf(after.network, after.design)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#each sides as { verb, network, links } (verb)}
    {#if links.length > 0}
      <p>
        Links {verb}:
        <button class="link" onclick={() => selection.reveal({ links: candidatesBetween(editor.network, links) })}>
          {links.length > 2 ? formatNumber(links.length) : listed(links.map((link) => pairName(network, link)))}
        </button>
      </p>
    {/if}
  {/each}
  {#each sides as { verb, network, hubs } (verb)}
    {#if hubs.length > 0}<p>Hubs {verb}: {listed(hubs.map((hub) => siteName(network, hub)))}</p>{/if}
  {/each}
  <p class="muted">
    The design before: {before.label}{asked === askedBefore ? '' : ` (${askedBefore || 'no requirements'})`}.
    {#if !evaluateDesign(before.network, before.design).isValid}It did not meet its requirements.{/if}
    <button class="link" disabled={solving.isBusy} onclick={() => editor.show('Show the design before', before.ref)}>
      Show it
    </button>
  </p>
</section>

<style>
  section {
    display: grid;
    gap: 3px;
  }
  table {
    margin-bottom: 4px;
  }
</style>
