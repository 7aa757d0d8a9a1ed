<script lang="ts">
  import { hubsOf } from '../../../core/design/design';
  import { problemFingerprint } from '../../../core/network/fingerprint';
  import { describeRequirements, hasRequirements, isRequired } from '../../../core/network/requirements';
  import { pairName } from '../../../core/network/sites';
  import { algorithmOf } from '../../../core/study/scenario';
  import { counted, formatNumber, formatRoundedCost, formatSeconds, listed } from '../../../core/wording';
  import { app } from '../../state/app.svelte';
  import { runCommand } from '../../state/commands';
  import { attempt } from '../../state/notices.svelte';
  import { shown, type ShownDesign } from '../../state/shown.svelte';
  import { solving } from '../../state/solving.svelte';
  import { view } from '../../state/view.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import Swatch from '../../ui/Swatch.svelte';
  import { repair } from '../own-design';
  import Bound from './Bound.svelte';
  import DesignActions from './DesignActions.svelte';
  import { describeDifference } from './phrases';
  import Violations from './Violations.svelte';

  const { current }: { current: ShownDesign } = $props();

  const { network, design, origin, label } = $derived(current);
  const { previous, outOfDate, run } = $derived(shown);
  const { unit } = $derived(network.settings);
  const algorithm = $derived(algorithmOf(current.source));
  const running = $derived(solving.isImproving);
  const progress = $derived(running ? solving.progress : null);
  const ignoresRequirements = $derived(algorithm?.meetsRequirements === false && hasRequirements(network));

  const { evaluation } = $derived(shown);
  const broken = $derived(evaluation?.violations.filter(({ excused }) => !excused) ?? []);
  // Main has checked a run's design, but not against requirements that its solver ignores.
  const meets = $derived(evaluation ? evaluation.isValid : run !== undefined && !ignoresRequirements);
  const excused = $derived(evaluation?.violations.filter(({ excused }) => excused) ?? []);
  const leftOut = $derived(shown.leftOut);
  const existing = $derived(design.links.filter((link) => link.existing).length);

  // A bound holds for the problem, so that of the design before serves a design that has none of its own.
  const lowerBound = $derived(
    (progress ?? current).lowerBound ??
      (previous && problemFingerprint(previous.network) === problemFingerprint(network) ? previous.lowerBound : null),
  );
  const optimal = $derived(!ignoresRequirements && current.optimal);
  const busy = $derived(solving.isBusy);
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
      <dt>Cost</dt>
      <dd class:muted={outOfDate || broken.length > 0}>{formatRoundedCost(design.cost, unit)}</dd>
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
  {#if evaluation && isRequired(network, 'hubCost')}
    <p>
      {formatRoundedCost(evaluation.linkCost, unit)} for links and {formatRoundedCost(evaluation.hubCost, unit)} for hubs.
    </p>
  {/if}
  {#if outOfDate}
    <Banner tone="warning">
      This design is out of date: the network has changed.
      {#snippet actions()}
        {#if !solving.noDesign}
          <Button small disabled={busy} onclick={() => runCommand('solve')}>Solve again from it</Button>
        {/if}
      {/snippet}
    </Banner>
  {:else}
    {#if previous && meets}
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
        {excused.length > 0 ? 'As far as can be, it meets the' : 'It meets the'}
        <button
          class="link"
          title={describeRequirements(network).join('\n')}
          onclick={() => (view.panel = 'requirements')}
        >
          requirements
        </button>.
      {/if}
    </p>
    {#if leftOut.length > 0}
      <Banner tone="warning">
        {counted(leftOut.length, 'link is', 'links are')} left out, as no candidate of this network:
        {listed(leftOut.map((link) => pairName(network, link)))}.
      </Banner>
    {/if}
    {#if broken.length > 0}
      <Banner tone="error">
        <strong>
          {#if ignoresRequirements}{label} ignores requirements, and this design breaks them.
          {:else}This design falls short.{/if}
        </strong>
        <Violations violations={broken} />
        {#snippet actions()}
          {#if origin.kind === 'run'}
            <Button small disabled={busy} onclick={() => runCommand('solve')}>Solve with Auto</Button>
          {:else}
            <Button small disabled={busy} title="Completes it, and keeps your choices" onclick={() => attempt(repair)}>
              Repair
            </Button>
          {/if}
        {/snippet}
      </Banner>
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
