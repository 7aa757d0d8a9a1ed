<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { untrack } from 'svelte';
  import { describeSeeds } from '../../../core/study/labels';
  import { plannedRuns } from '../../../core/study/plan';
  import { messageOf } from '../../../core/input-error';
  import { basicObstacle } from '../../../core/network/diagnosis';
  import { describeRequirements } from '../../../core/network/requirements';
  import { counted } from '../../../core/wording';
  import { app } from '../../state/app.svelte';
  import { editor } from '../../state/editor.svelte';
  import { attempt } from '../../state/notices.svelte';
  import { view } from '../../state/view.svelte';
  import { call } from '../../state/workbench';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import Field from '../../ui/Field.svelte';
  import Fields from '../../ui/Fields.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { showComparison } from '../watch.svelte';
  import { withExactTarget } from './exact-target';
  import { setup } from './setup.svelte';
  import EntryRow from './EntryRow.svelte';
  import StopFields from './StopFields.svelte';

  const obstacle = $derived(basicObstacle(editor.network)?.message);
  const requirements = $derived(describeRequirements(editor.network));
  const { summary, fault } = $derived.by(() => {
    try {
      const plan = setup.plan();
      return {
        summary: `${counted(plannedRuns(plan).length, 'run')}, with ${describeSeeds(plan.seeds)}.`,
        fault: null,
      };
    } catch (error) {
      return { summary: '', fault: messageOf(error) };
    }
  });
  let wouldIgnore = $state(false);
  let starting = $state(false);
  const ignores = $derived(wouldIgnore && requirements.length > 0);

  $effect(() => {
    const isNeeded = requirements.length > 0 && !ignores;
    untrack(() => setup.proposeAuto(isNeeded));
  });

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    starting = true;
    await attempt(async () => {
      const plan = await withExactTarget({ ...setup.plan(), ignoresRequirements: ignores || undefined });
      showComparison((await call('comparisons.start', { revisionId: await editor.savedRevision(), plan })).id);
    });
    starting = false;
  }

  function mend(): void {
    view.screen = 'network';
    view.panel = 'demands';
  }
</script>

<form class="stack" aria-label="New comparison" {onsubmit}>
  <h2>New comparison</h2>
  {#if obstacle}
    <Banner tone="warning">
      {obstacle}
      {#snippet actions()}<Button small onclick={mend}>Go to the demands</Button>{/snippet}
    </Banner>
  {/if}
  {#if requirements.length > 0}
    <Banner>
      Only Auto and Exact follow this network’s requirements ({requirements.join(', ')}). The others ignore them, and a
      design that breaks one cannot win.
      {#snippet actions()}
        <label class="row choice">
          <input type="checkbox" bind:checked={wouldIgnore} />Compare without the requirements
        </label>
      {/snippet}
    </Banner>
  {/if}
  <ul aria-label="Algorithms">
    {#each setup.entries as entry, index (entry)}<EntryRow bind:entry={setup.entries[index]} />{/each}
  </ul>
  <StopFields />
  <Fields columns={3}>
    <Field label="Seeds" hint="How many, or a list: 3, 7, 20-25"><input bind:value={setup.seeds} /></Field>
    <NumberField
      label="Runs at once"
      hint="This machine has {counted(app.info.cores, 'core')}"
      bind:value={setup.jobs}
    />
  </Fields>
  <div class="row go">
    <Button kind="primary" type="submit" icon={Play} disabled={starting || obstacle !== undefined || fault !== null}>
      Start comparison
    </Button>
    <p class="grow" class:muted={!fault} class:fault role="status">
      {fault ?? summary}
    </p>
  </div>
</form>

<style>
  ul {
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    list-style: none;
  }
  .choice {
    color: var(--text);
  }
  .go {
    position: sticky;
    bottom: 0;
    gap: 12px;
    padding: 8px 0;
    background: var(--surface);
  }
  .fault {
    color: var(--danger);
  }
</style>
