<script lang="ts">
  import { hubsOf } from '../../../core/design/design';
  import { describeDifference, formatExactCost } from '../../../core/figures';
  import { problemFingerprint } from '../../../core/network/fingerprint';
  import { hasTariff, tariffOf, type Network } from '../../../core/network/network';
  import { describeRequirements, hasRequirements } from '../../../core/network/requirements';
  import { costUnit, haveLikeCosts, perPeriod } from '../../../core/network/units';
  import { algorithmOf } from '../../../core/study/scenario';
  import { counted, formatNumber, formatRoundedCost, formatSeconds } from '../../../core/wording';
  import { app } from '../../state/app.svelte';
  import { runCommand } from '../../state/commands';
  import { shown, type ShownDesign } from '../../state/shown.svelte';
  import { solving } from '../../state/solving.svelte';
  import { view } from '../../state/view.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import Swatch from '../../ui/Swatch.svelte';
  import Bound from './Bound.svelte';
  import CostNotes from './CostNotes.svelte';
  import DesignActions from './DesignActions.svelte';
  import { isBrokenByCut, worstCut } from './exposure';
  import LeftOut from './LeftOut.svelte';
  import Shortfall from './Shortfall.svelte';
  import Violations from './Violations.svelte';

  const { current }: { current: ShownDesign } = $props();

  const { network, design, label } = $derived(current);
  const { previous, outOfDate, run } = $derived(shown);
  const unit = $derived(costUnit(network));
  const algorithm = $derived(algorithmOf(current.source));
  const running = $derived(solving.isImproving);
  const progress = $derived(running ? solving.progress : null);
  const ignoresRequirements = $derived(algorithm?.supports.length === 0 && hasRequirements(network));

  const { evaluation } = $derived(shown);
  const broken = $derived(evaluation?.violations.filter(({ excused }) => !excused) ?? []);
  // Main has checked a run's design, but not against requirements that its solver ignores.
  const meets = $derived(evaluation ? evaluation.isValid : run !== undefined && !ignoresRequirements);
  const excused = $derived(evaluation?.violations.filter(({ excused }) => excused) ?? []);
  const existing = $derived(design.links.filter((link) => link.existing).length);

  // A bound holds for the problem, so that of the design before serves a design that has none of its own.
  const lowerBound = $derived(
    (progress ?? current).lowerBound ??
      (previous && problemFingerprint(previous.network) === problemFingerprint(network) ? previous.lowerBound : null),
  );
  const optimal = $derived(!ignoresRequirements && current.optimal);
  const isCuttable = $derived(evaluation !== null && !running && isBrokenByCut(network, design));
  const [rounded, exact] = $derived([formatRoundedCost(design.cost, unit), formatExactCost(design.cost, unit)]);
  // Once a design is in place its one-off charges are gone, which is no saving.
  const inPlace = (on: Network): string => JSON.stringify(tariffOf(on).filter((row) => row.inPlace));
  let showsExact = $state(false);
</script>

<section aria-label="Design">
  <div class="row">
    {#if algorithm}<Swatch colour={algorithm.colour} />{/if}
    <p class="grow clip" title={label}>
      <strong>{label}</strong>
      {#if run}<span class="muted">· {formatSeconds((progress ?? run).seconds)}</span>{/if}
    </p>
    {#if running}<Badge tone="info">best so far</Badge>
    {:else if run && run.status !== 'done' && app.isReachable}<Badge>{run.status}</Badge>{/if}
    {#if optimal && !outOfDate}<Badge tone="success">proved optimal</Badge>{/if}
    <DesignActions />
  </div>
  <dl>
    <div class="cost">
      <dt>Cost{hasTariff(network) ? perPeriod(network) : ''}</dt>
      <dd class:muted={outOfDate || broken.length > 0}>
        {#if exact === rounded}{exact}{:else}
          <button title="Exactly {exact}" onclick={() => (showsExact = !showsExact)}>
            {showsExact ? exact : rounded}
          </button>
        {/if}
      </dd>
    </div>
    <div>
      <dt>Links</dt>
      <dd>{formatNumber(design.links.length)}</dd>
    </div>
    <div>
      <dt>Hubs</dt>
      <dd>{formatNumber(hubsOf(network, design.routes).length)}</dd>
    </div>
  </dl>
  <CostNotes {network} {design} {evaluation} />
  {#if outOfDate}
    <Banner tone="warning">
      This design is out of date: the network has changed.
      {#snippet actions()}
        {#if !solving.noDesign}
          <Button small disabled={solving.isBusy} onclick={() => runCommand('solve')}>Solve again from it</Button>
        {/if}
      {/snippet}
    </Banner>
  {:else}
    {#if previous && meets && haveLikeCosts(network, previous.network) && inPlace(network) === inPlace(previous.network)}
      <p>
        It costs <strong>{describeDifference(design.cost, previous.design.cost, unit)}</strong>
        {design.cost === previous.design.cost ? 'as' : 'than'} the design before.
      </p>
    {/if}
    <p class="muted">
      {formatNumber(design.routes.length)} of {counted(network.demands.length, 'demand')} served{existing > 0
        ? `, with ${counted(existing, 'existing link')}`
        : ''}.
      {#if meets && hasRequirements(network)}
        {excused.length > 0 ? 'Where that is possible, it meets the' : 'It meets the'}
        <button
          class="link"
          title={describeRequirements(network).join('\n')}
          onclick={() => (view.panel = 'requirements')}
        >
          requirements
        </button>{#if isCuttable && worstCut(network, design)}, but <strong>
            one cut can still break it
          </strong>{:else if isCuttable}, apart from cuts that no design can survive{/if}.
      {/if}
    </p>
    <LeftOut {network} links={shown.leftOut} />
    {#if broken.length > 0}
      <Shortfall {current} {broken} {ignoresRequirements} />
    {:else if meets}
      {#if excused.length > 0}<div class="muted"><Violations violations={excused} /></div>{/if}
      <Bound bounded={{ cost: design.cost, lowerBound, optimal }} {unit} isClosing={running} />
    {/if}
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 5px;
    padding: 8px 16px 4px;
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 0 24px;
  }
  dt {
    font-size: 12px;
    color: var(--text-muted);
  }
  dd {
    font-size: 22px;
    font-variant-numeric: tabular-nums;
    line-height: 1.25;
    letter-spacing: -0.01em;
  }
  .cost {
    flex: 1;
    white-space: nowrap;
  }
  .cost dd {
    font-weight: 600;
  }
</style>
