<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { evaluateDesign } from '../../core/design/evaluation';
  import { formatChange } from '../../core/figures';
  import { describeRequirements } from '../../core/network/requirements';
  import { costUnit, haveLikeCosts } from '../../core/network/units';
  import { breachesOf, describeBreaches } from '../../core/study/breaches';
  import { describeSource } from '../../core/study/scenario';
  import { formatRoundedCost } from '../../core/wording';
  import { call } from '../state/workbench';
  import Dialog from '../ui/Dialog.svelte';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../ui/menu';
  import { FIGURE_LABELS, figuresOf } from './figures';
  import NameDialog from './NameDialog.svelte';
  import { isOfOpenNetwork, showScenario, type PlacedScenario } from './scenarios';
  import { whatIf } from './what-if.svelte';

  const { scenarios }: { scenarios: readonly PlacedScenario[] } = $props();
  let yardstickId = $state<number>();
  const yardstick = $derived(scenarios.find(({ id }) => id === yardstickId) ?? scenarios[0]);
  let renaming = $state.raw<PlacedScenario>();
  let deleting = $state.raw<PlacedScenario>();

  function againstYardstick({ id, cost, network }: PlacedScenario): string {
    if (id === yardstick.id) return scenarios.length > 1 ? 'the yardstick' : '';
    return haveLikeCosts(network, yardstick.network) ? formatChange(cost, yardstick.cost) : '';
  }

  function itemsOf(scenario: PlacedScenario): MenuItem[] {
    return [
      {
        label: 'Adopt',
        detail: 'The network takes its requirements, its tariff and its design',
        run: () => showScenario(scenario, true),
      },
      {
        label: 'Try it on the network as it is',
        detail: 'With today’s traffic, prices and requirements',
        run: () => showScenario(scenario, false),
      },
      {
        label: 'Compare costs with this one',
        disabled: scenario === yardstick,
        run: () => (yardstickId = scenario.id),
      },
      { label: 'Rename…', startsGroup: true, run: () => (renaming = scenario) },
      { label: 'Delete…', run: () => (deleting = scenario) },
    ];
  }
</script>

<table class="plain" aria-label="Scenarios">
  <thead>
    <tr>
      <th scope="col">Scenario</th>
      <th scope="col">Made for</th>
      {#each ['Cost', ...FIGURE_LABELS] as label (label)}<th scope="col" class="figure">{label}</th>{/each}
      <td></td>
    </tr>
  </thead>
  <tbody>
    {#each scenarios as scenario (scenario.id)}
      {@const { id, name, source, cost, network, design } = scenario}
      {@const figures = figuresOf(scenario)}
      {@const breaches = describeBreaches(breachesOf(network, design))}
      {@const { recurringCost, oneOffCost } = evaluateDesign(network, design)}
      <tr>
        <th scope="row">
          <label class="row">
            <input
              type="checkbox"
              aria-label="Draw {name}"
              checked={!whatIf.undrawn.has(id)}
              onchange={() => whatIf.undrawn.delete(id) || whatIf.undrawn.add(id)}
            />
            <span>{name}<small class="muted">{describeSource(source)}</small></span>
          </label>
        </th>
        <td>
          {describeRequirements(network).join(', ') || 'No requirements'}
          {#if breaches}<small class="warning">Has {breaches}</small>{/if}
          {#if !isOfOpenNetwork(scenario)}<small class="muted">
              Its sites, links or demands have changed since
            </small>{/if}
        </td>
        <td class="figure">
          <strong>{formatRoundedCost(cost, costUnit(network))}</strong>
          <small class="muted">{againstYardstick(scenario)}</small>
          {#if oneOffCost > 0}<small class="muted">
              {formatRoundedCost(recurringCost, costUnit(network))} without one-offs
            </small>{/if}
        </td>
        {#each FIGURE_LABELS as label (label)}
          {@const { text, detail } = figures[label]}
          <td class="figure" title={detail}>
            {text}{#if label !== 'Hubs'}<small class="muted clip">{detail}</small>{/if}
          </td>
        {/each}
        <td class="actions">
          <Menu kind="quiet" small icon={Ellipsis} label="Actions for {name}" items={itemsOf(scenario)} />
        </td>
      </tr>
    {/each}
  </tbody>
</table>

{#if renaming}
  {@const { id: scenarioId, name: suggested } = renaming}
  <NameDialog
    title="Rename scenario"
    action="Rename"
    {suggested}
    onname={(name) => call('scenarios.rename', { scenarioId, name })}
    onclose={() => (renaming = undefined)}
  />
{/if}
{#if deleting}
  {@const { id: scenarioId, name } = deleting}
  <Dialog
    title="Delete this scenario?"
    onclose={() => (deleting = undefined)}
    submit={{ label: 'Delete', danger: true, run: () => call('scenarios.delete', { scenarioId }) }}
  >
    <p>“{name}” goes with its design, and this cannot be undone. The network and its History stay as they are.</p>
  </Dialog>
{/if}

<style>
  tbody :is(th, td) {
    vertical-align: top;
  }
  tbody :is(th, td:not(.figure)) {
    overflow-wrap: anywhere;
  }
  .figure {
    white-space: nowrap;
  }
  label {
    align-items: start;
    min-width: 130px;
  }
  input[type='checkbox'] {
    margin-top: 2px;
  }
  small {
    display: block;
    font-weight: 400;
  }
  small.clip {
    max-width: 150px;
    margin-left: auto;
  }
  .warning {
    color: var(--warning);
  }
  table.plain .actions {
    width: 28px;
    padding-inline: 0;
  }
</style>
