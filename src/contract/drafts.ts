import { z } from 'zod';
import type { Design } from '../core/design/design';
import { designSchema } from '../core/design/schema';
import type { LinkChoices } from '../core/runs/run';
import type { ChosenOrigin } from '../core/study/draft';
import { ownOriginSchema } from '../core/study/draft-schema';
import { id, name, takes } from './call';
import type { RunSummary } from './runs';

export interface RunOrigin {
  readonly kind: 'run';
  readonly run: RunSummary;
  /** Of a repair: the links that had been added and dropped by hand. */
  readonly choices?: LinkChoices;
}

export type Origin = RunOrigin | ChosenOrigin;

/** Names a stored design. */
export const designRef = z.object({ of: z.enum(['run', 'scenario', 'draft']), id });
export type DesignRef = z.infer<typeof designRef>;

/** A stored design, whole, with where it came from. The one that a network has on screen is its draft. */
export interface Draft {
  readonly ref: DesignRef;
  /** The revision that it was made on. */
  readonly revisionId: number;
  readonly design: Design;
  readonly origin: Origin;
}

const atRevision = z.object({ networkId: id, base: id, label: name });

export const draftCalls = {
  /** The network's design on screen. Until one is chosen, that is its latest run's. */
  'drafts.get': takes(z.object({ networkId: id })).gives<Draft | null>(),
  /** Puts a stored design on screen. Undo takes that back, unless one run's design only replaced another's. */
  'drafts.show': takes(atRevision.extend({ design: designRef })).gives<null>(),
  /** Saves a design that was edited by hand or read from a file, as one undo step. */
  'drafts.save': takes(atRevision.extend({ design: designSchema, origin: ownOriginSchema })).gives<null>(),
};
