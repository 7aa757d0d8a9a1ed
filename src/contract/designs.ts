import { z } from 'zod';
import type { Design } from '../core/design/design';
import { designSchema } from '../core/design/schema';
import type { DesignLinks } from '../core/formats/read/design-links';
import { violationSchema } from '../core/network/schema';
import type { Remedy } from '../core/study/remedies';
import type { Breach } from '../core/study/breaches';
import { DESIGN_SOURCES, type ScenarioRecord } from '../core/study/scenario';
import { id, name, takes } from './call';
import { designRef } from './drafts';

export interface ScenarioSummary extends Omit<ScenarioRecord, 'design'> {
  readonly id: number;
  readonly networkId: number;
  /** The network that it was made for, requirements included. */
  readonly revisionId: number;
  readonly fingerprint: string;
  readonly cost: number;
}

export interface Scenario extends ScenarioSummary {
  readonly design: Design;
}

export interface StarCost {
  readonly cost: number;
  readonly breaches: readonly Breach[];
}

/** A list of links is far smaller than a network. The limit keeps the file within one message. */
export const MOST_DESIGN_FILE_BYTES = 20 * 2 ** 20;

const revision = z.object({ revisionId: id });
const scenario = z.object({ scenarioId: id });

export const designCalls = {
  /** The links of a file in any format, with any paths and routes that it has, on the revision's sites. `completeDesign` judges them. */
  'designs.readLinks': takes(
    revision.extend({ file: z.object({ name: z.string().min(1).max(255), base64: z.string() }) }),
  ).gives<DesignLinks>(),
  /** The cheapest single hub, as a yardstick. It leaves no run in History. */
  'designs.starCost': takes(revision).gives<StarCost>(),
  /** The least changes that give a design where there is none, for these reasons. A newer call cuts an older one short. */
  'designs.remedies': takes(revision.extend({ reasons: z.array(violationSchema) })).gives<Remedy[]>(),

  /** Keeps a stored design under a name, as the window shows it on this revision. A name that is taken gets a number. */
  'scenarios.keepShown': takes(revision.extend({ name, design: designRef })).gives<ScenarioSummary>(),
  /** The same for a run's design, on the revision that it was made on. */
  'scenarios.keepRun': takes(z.object({ name, runId: id })).gives<ScenarioSummary>(),
  /** The same for a design that no run made. It may break requirements, or leave demands without a route. */
  'scenarios.keepDesign': takes(
    revision.extend({ name, design: designSchema, source: z.enum(DESIGN_SOURCES) }),
  ).gives<ScenarioSummary>(),
  /** Oldest first. */
  'scenarios.list': takes(z.object({ networkId: id })).gives<ScenarioSummary[]>(),
  'scenarios.get': takes(scenario).gives<Scenario>(),
  'scenarios.rename': takes(scenario.extend({ name })).gives<null>(),
  'scenarios.delete': takes(scenario).gives<null>(),
};
