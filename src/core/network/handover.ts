/** What the planner adds to a report. It is edited, undone and saved with the network, and changes no design. */

/** How today's circuits run, where they were taken from a design. Each list has site ids, from one end to the other. */
export interface AsBuilt {
  /** Of the links that do not take their cheapest path. */
  readonly paths: readonly (readonly number[])[];
  /** For each demand, its main route and then its backups. */
  readonly routes: readonly (readonly (readonly number[])[])[];
}

export interface Handover {
  /** The planner's own paragraph. */
  readonly note?: string;
  /** The `uid` of the scenario to compare with. Without it, or once it is deleted, that is the circuits in place. */
  readonly baseline?: string;
  /** The `uid` of each scenario to show beside the design. */
  readonly alternatives?: readonly string[];
  readonly asBuilt?: AsBuilt;
}

interface WithHandover {
  readonly settings: { readonly handover?: Handover };
}

/** More would not fit on the report's first page. */
export const HANDOVER_LIMITS = { noteLength: 1000, alternatives: 3 };

export function handoverOf({ settings }: WithHandover): Handover {
  return settings.handover ?? {};
}

/** The chosen ones among the network's scenarios. */
export function chosenScenarios<Scenario extends { readonly uid: string }>(
  network: WithHandover,
  scenarios: readonly Scenario[],
): { baseline?: Scenario; alternatives: Scenario[] } {
  const { baseline, alternatives = [] } = handoverOf(network);
  return {
    baseline: scenarios.find(({ uid }) => uid === baseline),
    alternatives: scenarios.filter(({ uid }) => alternatives.includes(uid)),
  };
}
