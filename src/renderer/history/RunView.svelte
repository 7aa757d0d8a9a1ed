<!-- @component One run, on the network as it was then. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Repeat from '@lucide/svelte/icons/repeat';
  import { untrack } from 'svelte';
  import type { Design } from '../../core/design/design';
  import { ALGORITHMS } from '../../core/runs/algorithms';
  import DesignCanvas from '../canvas/DesignCanvas.svelte';
  import { loaded } from '../compare/loaded.svelte';
  import PageHeader from '../compare/PageHeader.svelte';
  import { openComparison, watchProgress } from '../compare/watch.svelte';
  import { formatMoment } from '../compare/wording';
  import { library } from '../state/library.svelte';
  import { attempt } from '../state/notices.svelte';
  import { call, onEvent } from '../state/workbench';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { singleClick } from '../ui/single-click';
  import { exportItems, isUnderWay, labelOf, repeatRun } from './actions';
  import { browsing } from './browsing.svelte';
  import DeleteRunsDialog from './DeleteRunsDialog.svelte';
  import RunFacts from './RunFacts.svelte';

  const props: { runId: number } = $props();
  const runId = untrack(() => props.runId);
  const close = (): void => void (browsing.opened = null);

  const stored = loaded(() => call('runs.get', { runId }), {
    after: (event) => event.type === 'history' || (event.type === 'run' && event.run.id === runId),
    onGone: close,
  });
  const run = $derived(stored.value);
  const revisionId = $derived(run?.revisionId);
  const revision = loaded(async () => (revisionId ? call('revisions.get', { revisionId }) : undefined));
  const network = $derived(revision.value);
  const progress = watchProgress();
  let streamed = $state.raw<Design>();
  let deleting = $state(false);

  $effect(() => onEvent('design', (event) => event.runId === runId && (streamed = event.design)));
</script>

{#if run && network}
  {@const { label, colour } = ALGORITHMS[run.request.algorithm]}
  {@const design = (isUnderWay(run) && streamed) || run.design}
  {@const { comparison, networkId, networkName, revisionNumber } = run}
  <div class="page">
    <PageHeader
      back="All runs"
      onback={close}
      title="Run {runId}: {labelOf(run)} on {networkName}"
      status={run.status}
      detail="{formatMoment(run.createdAt)} · revision {revisionNumber}"
    >
      {#if isUnderWay(run)}
        <Button onclick={singleClick(() => attempt(() => call('runs.stop', { runId })))}>Stop</Button>
      {:else}
        <Button icon={Repeat} onclick={singleClick(() => attempt(() => repeatRun(runId)))}>Repeat</Button>
      {/if}
      <Menu icon={Download} disabled={!run.design || isUnderWay(run)} items={exportItems(run, network)}>Export</Menu>
      <Menu
        kind="quiet"
        icon={Ellipsis}
        label="More"
        items={[
          ...(comparison
            ? [{ label: 'Open its comparison', run: () => openComparison(comparison.id, networkId) }]
            : []),
          {
            label: 'Copy this revision to a new network',
            run: () => library.create(`${networkName.slice(0, 170)}, revision ${revisionNumber}`, network),
          },
          { label: 'Delete this run', startsGroup: true, run: () => (deleting = true) },
        ]}
      />
    </PageHeader>
    <div class="body">
      <div class="canvas"><DesignCanvas {network} {design} {colour} label="Design of {label}" /></div>
      <RunFacts {run} {network} {design} progress={isUnderWay(run) ? progress.get(runId) : undefined} />
    </div>
  </div>
  {#if deleting}<DeleteRunsDialog runs={[run]} onclose={() => (deleting = false)} />{/if}
{/if}

<style>
  .page {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  .body {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(360px, 30%, 460px);
    border-top: 1px solid var(--border);
  }
  .canvas {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
</style>
