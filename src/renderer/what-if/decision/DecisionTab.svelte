<!-- @component What to keep, cancel and order for the design on screen, and what that saves. -->
<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import { decisionOf } from '../../../core/design/decision/decision';
  import { ACTIONS, changesIn, type Action } from '../../../core/design/decision/orders';
  import { ACTION_LABELS } from '../../../core/design/decision/phrases';
  import { changeHandover } from '../../../core/network/edits/handover';
  import { chosenScenarios } from '../../../core/network/handover';
  import { linksInPlace } from '../../../core/network/tariff';
  import { formatNumber } from '../../../core/wording';
  import { loaded } from '../../compare/loaded.svelte';
  import { exportDesign } from '../../network/exporting';
  import { app } from '../../state/app.svelte';
  import { runCommand } from '../../state/commands';
  import { editor } from '../../state/editor.svelte';
  import { attempt } from '../../state/notices.svelte';
  import { shown } from '../../state/shown.svelte';
  import { solving } from '../../state/solving.svelte';
  import { view } from '../../state/view.svelte';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { singleClick } from '../../ui/single-click';
  import Tabs from '../../ui/Tabs.svelte';
  import { scenarioLoader } from '../scenarios';
  import Growth from './Growth.svelte';
  import { makeShownToday } from './make-today';
  import Materials from './Materials.svelte';
  import OrderList from './OrderList.svelte';
  import ReportChoices from './ReportChoices.svelte';
  import Saving from './Saving.svelte';

  const { networkId }: { networkId: number } = $props();

  const loadScenarios = scenarioLoader();
  const scenarios = loaded(() => loadScenarios(networkId), { after: ({ type }) => type === 'scenarios' });
  const current = $derived(solving.isImproving ? null : shown.judged);
  const against = $derived(chosenScenarios(editor.network, scenarios.value ?? []).baseline);
  const decision = $derived(current && scenarios.value && decisionOf(current, against));
  $effect(() => (solving.isImproving ? undefined : shown.prepareToJudge()));

  const lists = $derived(ACTIONS.filter((action) => decision?.orders[action].length));
  const tabs = $derived([
    ...lists.map((id) => ({ id, label: `${ACTION_LABELS[id]} (${formatNumber(decision?.orders[id].length ?? 0)})` })),
    { id: 'materials', label: 'Bill of materials' } as const,
    { id: 'growth', label: 'Growth' } as const,
    { id: 'report', label: 'For the report' } as const,
  ]);
  let picked = $state<Action | 'materials' | 'growth' | 'report'>();
  const part = $derived((tabs.find(({ id }) => id === picked) ?? tabs[0]).id);

  function compareWith(baseline: string): void {
    void editor.edit('Choose the baseline', (network) => changeHandover(network, { baseline }));
  }
</script>

{#if !shown.current}
  <EmptyState
    icon={ClipboardList}
    title="No design yet"
    text="Solve the network, and see here what to keep, cancel and order, and what that saves."
  >
    <Button kind="primary" onclick={() => (view.screen = 'network')}>Go to the network</Button>
  </EmptyState>
{:else if !current || !decision}
  <p class="muted">{solving.isImproving ? 'The search is still improving the design.' : 'Working out the orders…'}</p>
{:else}
  {@const { network, design, label } = current}
  {@const isToday = !against && changesIn(decision.orders).length === 0}
  {@const isValid = shown.evaluation?.isValid !== false}
  <div class="row">
    <label class="row grow">
      <span class="clip">The design on screen ({label}), against</span>
      <select bind:value={() => against?.uid ?? '', compareWith}>
        <option value="">{linksInPlace(network).length > 0 ? 'today’s circuits' : 'nothing: a new network'}</option>
        {#each scenarios.value ?? [] as { uid, name } (uid)}<option value={uid}>{name}</option>{/each}
      </select>
    </label>
    <Button
      disabled={shown.outOfDate || solving.isBusy || isToday}
      title="Its links become the circuits in place, to plan the next year on. You can undo that"
      onclick={singleClick(() => attempt(makeShownToday))}
    >
      Make this today’s network
    </Button>
    <Button onclick={() => attempt(() => exportDesign('xlsx'))}>Export the workbook</Button>
    <Button kind="primary" onclick={() => attempt(() => exportDesign(app.info.host === 'desktop' ? 'pdf' : 'html'))}>
      Export the report
    </Button>
  </div>
  {#if shown.outOfDate}
    <Banner tone="warning">
      This design is out of date. These figures are for the network as it was.
      {#snippet actions()}
        <Button small disabled={solving.isBusy} onclick={() => runCommand('solve')}>Solve again from it</Button>
      {/snippet}
    </Banner>
  {:else if !isValid}
    <Banner tone="error">This design falls short of the requirements. The Network screen says how.</Banner>
  {/if}
  <Saving {network} {decision} />
  <div class="tabs"><Tabs label="Parts of the decision" {tabs} bind:value={() => part, (id) => (picked = id)} /></div>
  {#if part === 'materials'}
    <Materials {network} orders={decision.orders} />
  {:else if part === 'growth'}
    <Growth {network} {design} />
  {:else if part === 'report'}
    <ReportChoices scenarios={scenarios.value ?? []} />
  {:else}
    {#key part}<OrderList {network} action={part} orders={decision.orders[part]} />{/key}
  {/if}
{/if}

<style>
  select {
    max-width: 220px;
  }
  .tabs {
    margin-bottom: -6px;
    border-bottom: 1px solid var(--border);
  }
</style>
