<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { untrack } from 'svelte';
  import { problemFingerprint } from '../../core/network/fingerprint';
  import { withoutRequirements } from '../../core/network/requirements';
  import { counted } from '../../core/wording';
  import { onCommand } from '../state/commands';
  import { editor } from '../state/editor.svelte';
  import { attempt } from '../state/notices.svelte';
  import { call } from '../state/workbench';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { singleClick } from '../ui/single-click';
  import PageHeader from './PageHeader.svelte';
  import { ShownStudy } from './results/shown-study.svelte';
  import { groupsOfComparison, shortfallsOf } from './results/groups';
  import Results from './results/Results.svelte';
  import RunsUnderWay from './RunsUnderWay.svelte';
  import { opened, watchComparison } from './watch.svelte';
  import { describePlan, describeRunCount, formatMoment, statusOf } from './wording';

  const { comparisonId }: { comparisonId: number } = $props();
  const close = (): void => void (opened.id = null);
  const watched = watchComparison(
    untrack(() => comparisonId),
    close,
  );
  const comparison = $derived(watched.value);
  const shownStudy = new ShownStudy(() => ({
    groups: comparison ? groupsOfComparison(comparison) : [],
    shortfalls: comparison ? shortfallsOf(comparison) : [],
  }));
  const posed = $derived(comparison?.plan.ignoresRequirements ? withoutRequirements(editor.network) : editor.network);
  const edited = $derived(comparison?.runs.some(({ fingerprint }) => fingerprint !== problemFingerprint(posed)));
  const stop = (): Promise<null> => call('comparisons.stop', { comparisonId });
  let deleting = $state(false);

  $effect(() => (comparison?.status === 'running' ? onCommand('stop', stop) : undefined));

  async function remove(): Promise<void> {
    await call('comparisons.delete', { comparisonId });
    close();
  }
</script>

{#if comparison}
  {@const { status, doneRuns, plannedRuns, plan, revisionNumber } = comparison}
  {@const revision = edited ? ` · revision ${revisionNumber}, before your latest edits` : ''}
  <Results
    {shownStudy}
    bind:tab={opened.tab}
    isUnderWay={status === 'running'}
    empty={comparison.isQueued
      ? { title: 'Waiting for other work', text: 'This comparison begins when the work ahead of it has ended.' }
      : status === 'running'
        ? { title: 'The first runs are under way', text: 'Results appear here as each one finishes.' }
        : { title: 'No run has finished', text: 'Resume the comparison, or set up another with a shorter stop.' }}
  >
    {#snippet header()}
      <PageHeader
        back="All comparisons"
        onback={close}
        title="Comparison of {formatMoment(comparison.createdAt)}"
        status={statusOf(comparison)}
        detail="{describeRunCount(comparison)} · {describePlan(plan)}{revision}"
      >
        {#if status === 'running'}
          <Button onclick={singleClick(() => attempt(stop))}>Stop</Button>
        {:else if doneRuns < plannedRuns}
          <Button
            kind="primary"
            icon={Play}
            onclick={singleClick(() => attempt(() => call('comparisons.resume', { comparisonId })))}
          >
            Resume
          </Button>
        {/if}
        <Button icon={Plus} onclick={close}>New comparison</Button>
        <Button kind="quiet" icon={Trash2} label="Delete this comparison" onclick={() => (deleting = true)} />
      </PageHeader>
    {/snippet}
    {#snippet footer()}
      {#if statusOf(comparison) === 'running'}<RunsUnderWay
          runs={comparison.runs.filter((run) => run.status === 'running')}
        />{/if}
    {/snippet}
  </Results>
  {#if deleting}
    <Dialog
      title="Delete this comparison?"
      onclose={() => (deleting = false)}
      submit={{ label: 'Delete', danger: true, run: remove }}
    >
      <p>It leaves History with its {counted(comparison.runs.length, 'run')}. This cannot be undone.</p>
    </Dialog>
  {/if}
{/if}
