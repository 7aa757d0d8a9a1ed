import type { Scenario } from '../../contract/designs';
import type { Placed } from '../../core/design/align-sites';
import { evaluateDesign } from '../../core/design/evaluation';
import { mostDemandsDown, weaknessesOf } from '../../core/design/weaknesses';
import type { Table } from '../../core/formats/write/tables';
import { isSameTariff, withRequirementsOf } from '../../core/network/edits/requirements';
import { problemFingerprint } from '../../core/network/fingerprint';
import { hasTariff } from '../../core/network/network';
import { describeRequirements } from '../../core/network/requirements';
import { costUnit } from '../../core/network/units';
import { breachesOf, describeBreaches } from '../../core/study/breaches';
import { recent } from '../compare/results/recent';
import { editor } from '../state/editor.svelte';
import { notify } from '../state/notices.svelte';
import { view } from '../state/view.svelte';
import { call } from '../state/workbench';

export interface PlacedScenario extends Scenario, Placed {}

const MOST_REMEMBERED = 100;

/** Only a scenario's name can change, so its design and its network are asked for once. */
export function scenarioLoader(): (networkId: number) => Promise<PlacedScenario[]> {
  const designOf = recent(MOST_REMEMBERED, async (scenarioId) => (await call('scenarios.get', { scenarioId })).design);
  const networkOf = recent(MOST_REMEMBERED, (revisionId) => call('revisions.get', { revisionId }));
  return async (networkId) => {
    const summaries = await call('scenarios.list', { networkId });
    return Promise.all(
      summaries.map(async (each) => ({
        ...each,
        design: await designOf(each.id),
        network: await networkOf(each.revisionId),
      })),
    );
  };
}

/** Whether the two differ in no more than what adopting the scenario restores. */
export function isOfOpenNetwork({ network, fingerprint }: PlacedScenario): boolean {
  return problemFingerprint(withRequirementsOf(network, editor.network)) === fingerprint;
}

/**
 * Puts a scenario's design on the Network screen. With `adopt`, the network first takes its requirements and its
 * tariff. Where the network differs otherwise, the design is judged on it as it stands.
 */
export async function showScenario(scenario: PlacedScenario, adopt: boolean): Promise<void> {
  const ref = { of: 'scenario', id: scenario.id } as const;
  const before = editor.network;
  const isShown = await (adopt
    ? editor.edit('Adopt a scenario', (edited) => withRequirementsOf(scenario.network, edited), { show: ref })
    : editor.show('Judge a scenario', ref));
  if (!isShown) return;
  if (adopt && !isSameTariff(before, editor.network))
    notify(
      `The network now has the tariff of “${scenario.name}”${hasTariff(editor.network) ? '' : ', which is none'}. Undo brings the other back.`,
    );
  view.screen = 'network';
  view.panel = 'result';
}

const COLUMNS: Record<string, (scenario: PlacedScenario) => string | number | null> = {
  scenario: ({ name }) => name,
  requirements: ({ network }) => describeRequirements(network).join(', '),
  cost: ({ cost }) => cost,
  link_cost: ({ network, design }) => evaluateDesign(network, design).linkCost,
  hub_cost: ({ network, design }) => evaluateDesign(network, design).hubCost,
  lower_bound: ({ lowerBound }) => lowerBound,
  links: ({ design }) => design.links.length,
  hubs: ({ network, design }) => evaluateDesign(network, design).hubs.length,
  most_demands_lost: ({ network, design }) => mostDemandsDown(network, design),
  longest_detour: ({ network, design }) => weaknessesOf(network, design).longestDetour?.factor ?? null,
  most_ports: ({ network, design }) => weaknessesOf(network, design).busiestSite?.links ?? 0,
  breaks: ({ network, design }) => describeBreaches(breachesOf(network, design)),
  cost_unit: ({ network }) => costUnit(network),
  traffic_cost: ({ network, design }) => evaluateDesign(network, design).trafficCost,
  recurring_cost: ({ network, design }) => evaluateDesign(network, design).recurringCost,
  one_off_cost: ({ network, design }) => evaluateDesign(network, design).oneOffCost,
};

export function scenarioTable(scenarios: readonly PlacedScenario[]): Table {
  return {
    columns: Object.keys(COLUMNS),
    rows: scenarios.map((each) => Object.values(COLUMNS).map((cell) => cell(each))),
  };
}
