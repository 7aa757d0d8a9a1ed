<!-- @component One value of a sweep: its design and what can be done with it, or why it has none. -->
<script lang="ts">
  import type { Sweep } from '../../contract/sweeps';
  import { REQUIREMENTS } from '../../core/network/attributes';
  import type { Network } from '../../core/network/network';
  import { costUnit } from '../../core/network/units';
  import { describeNoDesign } from '../../core/runs/no-design';
  import { describeEmptyPoint, describeQuality, formatSweepValue, networkAt } from '../../core/study/sweep';
  import { formatRoundedCost, listed } from '../../core/wording';
  import DesignCanvas from '../canvas/DesignCanvas.svelte';
  import { loaded } from '../compare/loaded.svelte';
  import { editor } from '../state/editor.svelte';
  import { attempt } from '../state/notices.svelte';
  import { view } from '../state/view.svelte';
  import { call } from '../state/workbench';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { singleClick } from '../ui/single-click';
  import { figuresOf, suggestName } from './figures';
  import NameDialog from './NameDialog.svelte';
  import { announceKept } from './what-if.svelte';

  const { sweep, place, base, canAdopt }: { sweep: Sweep; place: number; base: Network; canAdopt: boolean } = $props();
  const { id: sweepId, key } = $derived(sweep);
  const point = $derived(sweep.points[place]);
  const { value, found, noDesign, error } = $derived(point);
  const cost = $derived(found?.cost);
  const network = $derived(networkAt(base, key, value));
  const title = $derived(
    `${REQUIREMENTS[key].label}: ${formatSweepValue(base, key, value).replace('No limit', 'none')}`,
  );

  // The last design stays until the next has come, each with its own network, so that the canvas does not blink.
  const latest = loaded(
    async () => (cost === undefined ? undefined : { network, design: await call('sweeps.design', { sweepId, place }) }),
    { onGone: () => {} },
  );
  let keeping = $state(false);

  async function adopt(): Promise<void> {
    const chosen = { sweepId, place };
    const label = `Set ${REQUIREMENTS[key].label.toLowerCase()}`;
    if (!(await editor.edit(label, (edited) => networkAt(edited, key, value)))) return;
    const run = await call('sweeps.record', { ...chosen, revisionId: await editor.savedRevision() });
    await editor.showRun(run.id);
    view.screen = 'network';
    view.panel = 'result';
  }

  const keep = async (name: string): Promise<void> => announceKept(await call('sweeps.keep', { sweepId, place, name }));
</script>

<section aria-label="The chosen value">
  {#if found}
    <header class="row">
      <div class="grow">
        <h3>{title}</h3>
        <p class="muted">
          {[formatRoundedCost(found.cost, costUnit(base)), describeQuality(point)].filter(Boolean).join(', ')}
        </p>
      </div>
      <Button onclick={() => (keeping = true)}>Keep…</Button>
      <Button kind="primary" disabled={!canAdopt} onclick={singleClick(() => attempt(adopt))}>Adopt this value</Button>
    </header>
    {#if latest.value}
      {@const figures = figuresOf(latest.value)}
      <div class="canvas"><DesignCanvas {...latest.value} label="Design for {title}" /></div>
      <dl>
        {#each ['Worst failure', 'Longest detour', 'Busiest site'] as const as label (label)}
          {@const { text, detail = '' } = figures[label]}
          <div>
            <dt class="muted">{label}</dt>
            <dd>{text}</dd>
            <dd class="muted clip" title={detail}>{detail}</dd>
          </div>
        {/each}
      </dl>
    {/if}
  {:else if noDesign}
    <EmptyState
      {title}
      text="{describeNoDesign(noDesign)} {listed(
        noDesign.reasons.map(({ message }) => message),
        1,
      )}"
    />
  {:else}
    <EmptyState {title} text={error ?? describeEmptyPoint(point)} />
  {/if}
</section>
{#if keeping}<NameDialog suggested={suggestName(network)} onname={keep} onclose={() => (keeping = false)} />{/if}

<style>
  section {
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  header {
    padding: 8px 10px;
    border-bottom: 1px solid var(--border);
  }
  .canvas {
    position: relative;
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }
  dl {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 12px;
    padding: 6px 10px;
    border-top: 1px solid var(--border);
  }
  dl .muted {
    font-size: 12px;
  }
</style>
