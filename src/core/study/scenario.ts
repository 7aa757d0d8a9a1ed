import type { Design } from '../design/design';
import { evaluateDesign } from '../design/evaluation';
import { InputError } from '../input-error';
import type { Network } from '../network/network';
import { ALGORITHM_IDS, ALGORITHMS, type AlgorithmId } from '../runs/algorithms';
import type { RunRequest } from '../runs/run';

export const DESIGN_SOURCES = [...ALGORITHM_IDS, 'repair', 'hand', 'file'] as const;
export type DesignSource = (typeof DESIGN_SOURCES)[number];

/** What made a design, and what is proved of it. */
export interface Claim {
  readonly source: DesignSource;
  readonly lowerBound: number | null;
  readonly optimal: boolean;
}

export function claimOfRun(run: Omit<Claim, 'source'> & { request: RunRequest; isRepair: boolean }): Claim {
  return { source: run.isRepair ? 'repair' : run.request.algorithm, lowerBound: run.lowerBound, optimal: run.optimal };
}

/** A design kept under a name. It is stored beside the network that it was made for, requirements included. */
export interface ScenarioRecord extends Claim {
  readonly uid: string;
  readonly name: string;
  readonly design: Design;
  /** ISO 8601. */
  readonly createdAt: string;
}

/** A planner's design may break requirements or leave demands unserved, but its links and prices are the network's. */
export function checkBelongs(network: Network, design: Design): void {
  const { violations } = evaluateDesign(network, design);
  const fault = violations.find(({ rule }) => rule === 'bookkeeping' || rule === 'not-a-candidate');
  if (fault) throw new InputError(`The design does not belong to this network. ${fault.message}`);
}

/** The algorithm that made it. Repairs are Auto's work. */
export function algorithmOf(source: DesignSource): (typeof ALGORITHMS)[AlgorithmId] | undefined {
  return source === 'hand' || source === 'file' ? undefined : ALGORITHMS[source === 'repair' ? 'auto' : source];
}

export function describeSource(source: DesignSource): string {
  if (source === 'repair') return 'Edited by hand, and repaired';
  if (source === 'hand') return 'Edited by hand';
  return source === 'file' ? 'Read from a file' : ALGORITHMS[source].label;
}
