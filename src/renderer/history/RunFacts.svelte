<script lang="ts">
  import type { Run } from '../../contract/runs';
  import { convergenceChart } from '../../core/report/charts/convergence';
  import { describeMachine, describeStopping } from '../../core/study/labels';
  import { seriesOf } from '../../core/study/study';
  import { describeOptimality } from '../../core/runs/optimality';
  import type { Design } from '../../core/design/design';
  import type { Network } from '../../core/network/network';
  import { describeRequirements } from '../../core/network/requirements';
  import { describeNoDesign } from '../../core/runs/no-design';
  import { describeBreaches } from '../../core/study/breaches';
  import { ALGORITHMS } from '../../core/runs/algorithms';
  import { SOLVER_VERSION, type Progress } from '../../core/runs/run';
  import { counted, formatNumber, formatRoundedCost, formatSeconds, listed } from '../../core/wording';
  import ChartFigure from '../charts/ChartFigure.svelte';
  import Banner from '../ui/Banner.svelte';
  import { isUnderWay } from './actions';
  import RunNote from './RunNote.svelte';

  const { run, network, design, progress }: { run: Run; network: Network; design: Design | null; progress?: Progress } =
    $props();
  const { request, unit } = $derived(run);
  const { seeded, parameters } = $derived(ALGORITHMS[request.algorithm]);
  const { seconds, iterations } = $derived(progress ?? run);

  const facts = $derived(
    Object.entries({
      Design: design && `${counted(design.links.length, 'link')} for ${counted(design.routes.length, 'demand')}`,
      Quality: design && describeOptimality({ ...run, cost: design.cost }),
      Network: `${counted(network.sites.length, 'site')}, ${counted(network.demands.length, 'demand')}`,
      Requirements: describeRequirements(network).join(', '),
      Took: `${formatSeconds(seconds)}, ${counted(iterations, 'iteration')}`,
      'Set to stop': seeded && describeStopping(request, unit),
      Seed: seeded && String(request.seed),
      Parameters: parameters
        .map(
          ({ name, label, default: usual }) =>
            `${label.toLowerCase()} ${formatNumber(request.parameters[name] ?? usual)}`,
        )
        .join(', '),
      Machine: describeMachine(run.machine),
      Load: `${counted(request.jobs, 'process', 'processes')}, ${counted(Math.max(1, run.concurrency), 'run')} at once`,
    }).filter(([, value]) => value),
  );

  const chart = $derived.by(() => {
    const { improvements } = run.trace;
    if (run.cost === null || isUnderWay(run) || improvements.length < 2) return undefined;
    const series = seriesOf([{ ...request, trials: [{ ...run, cost: run.cost, improvements }] }]);
    return { ...convergenceChart({ name: run.networkName, unit, series }, 'seconds'), key: [], caption: '' };
  });
</script>

<aside class="stack" aria-label="About this run">
  <p><span class="muted">Cost</span><strong>{design ? formatRoundedCost(design.cost, unit) : 'No design'}</strong></p>
  {#if run.error}<Banner tone="error">{run.error}</Banner>{/if}
  {#if run.noDesign}
    <Banner tone="warning">
      {run.isRepair ? 'With the links that were added and dropped by hand:' : ''}
      {describeNoDesign({ ...run, ...run.noDesign })}
      {listed(
        run.noDesign.reasons.map(({ message }) => message),
        1,
      )}
    </Banner>
  {:else if run.breaches.length > 0}
    <Banner tone="warning">This design breaks the requirements. It has {describeBreaches(run.breaches)}.</Banner>
  {/if}
  {#if run.solverVersion !== SOLVER_VERSION}
    <Banner>Another version of the solver made this run, so a repeat may give another design.</Banner>
  {/if}
  <RunNote {run} />
  <dl>
    {#each facts as [label, value] (label)}<dt class="muted">{label}</dt>
      <dd>{value}</dd>{/each}
  </dl>
  {#if chart}<ChartFigure {chart} />{/if}
</aside>

<style>
  aside {
    padding: 12px 16px;
    overflow-y: auto;
    border-left: 1px solid var(--border);
  }
  aside > :global(*) {
    flex: none;
  }
  aside > :global(figure) {
    flex: 1 0 auto;
    max-height: 400px;
  }
  strong {
    display: block;
    font-size: 24px;
    line-height: 1.2;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 4px 16px;
    overflow-wrap: anywhere;
  }
</style>
