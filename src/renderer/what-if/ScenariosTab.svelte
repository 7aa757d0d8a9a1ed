<!-- @component The network's scenarios, in one table and on linked canvases. -->
<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import Download from '@lucide/svelte/icons/download';
  import { costUnit } from '../../core/network/units';
  import { arrange } from '../../core/report/exhibits';
  import { counted, formatRoundedCost } from '../../core/wording';
  import { saveCsv } from '../charts/export';
  import DesignPanes from '../compare/DesignPanes.svelte';
  import { loaded } from '../compare/loaded.svelte';
  import { attempt } from '../state/notices.svelte';
  import { shown } from '../state/shown.svelte';
  import { solving } from '../state/solving.svelte';
  import { view } from '../state/view.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import KeepScenarioDialog from './KeepScenarioDialog.svelte';
  import { scenarioLoader, scenarioTable } from './scenarios';
  import ScenarioTable from './ScenarioTable.svelte';
  import { whatIf } from './what-if.svelte';

  /** Each canvas takes a drawing context, and more than these cannot be compared by eye. */
  const MOST_DRAWN = 6;

  const { networkId }: { networkId: number } = $props();
  const loadScenarios = scenarioLoader();
  const scenarios = loaded(() => loadScenarios(networkId), { after: ({ type }) => type === 'scenarios' });
  const all = $derived(scenarios.value ?? []);
  const ticked = $derived(all.filter(({ id }) => !whatIf.undrawn.has(id)));
  const { shown: drawn, layout } = $derived(arrange(ticked.slice(-MOST_DRAWN)));
  const panes = $derived(
    drawn.map((scenario) => ({
      ...scenario,
      key: String(scenario.id),
      label: scenario.name,
      detail: `${formatRoundedCost(scenario.cost, costUnit(scenario.network))} · ${counted(scenario.design.links.length, 'link')}`,
    })),
  );
  const canKeep = $derived(shown.current !== null && !solving.isBusy);
  let keeping = $state(false);
</script>

{#snippet keepButton(kind: 'plain' | 'primary')}
  <Button {kind} icon={Bookmark} disabled={!canKeep} onclick={() => (keeping = true)}>Keep the current design…</Button>
{/snippet}

{#if all.length > 0}
  <div class="row">
    <p class="grow muted">
      {ticked.length > MOST_DRAWN ? `The last ${MOST_DRAWN} that are ticked` : 'Those that are ticked'} are drawn below{layout
        ? ', with pan and zoom linked'
        : ''}.
    </p>
    {@render keepButton('plain')}
    <Button icon={Download} onclick={() => attempt(() => saveCsv('Scenarios', scenarioTable(all)))}>
      Export table
    </Button>
  </div>
  <ScenarioTable scenarios={all} />
  <DesignPanes {panes} {layout} />
{:else if scenarios.value}
  <EmptyState
    icon={Bookmark}
    title="No scenarios yet"
    text="Keep a design under a name, change the requirements, and solve again. The designs that you keep stand side by side here."
  >
    {#if shown.current}
      {@render keepButton('primary')}
    {:else}
      <Button kind="primary" onclick={() => (view.screen = 'network')}>Go to the network</Button>
    {/if}
  </EmptyState>
{/if}
{#if keeping}<KeepScenarioDialog onclose={() => (keeping = false)} />{/if}
