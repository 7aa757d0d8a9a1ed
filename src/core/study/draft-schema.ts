import { z } from 'zod';
import { objectOf, pairSchema } from '../network/schema';
import { choicesSchema } from '../runs/schema';
import type { FileOrigin, HandOrigin, ScenarioOrigin } from './draft';
import { DESIGN_SOURCES } from './scenario';

const name = z.string().min(1).max(255);

/** Of a design that the planner made or brought, and of which nothing is proved. */
export const ownOriginSchema = z.union([
  objectOf<HandOrigin>({ kind: z.literal('hand'), choices: choicesSchema }),
  objectOf<FileOrigin>({
    kind: z.literal('file'),
    name,
    hasRoutes: z.boolean().optional(),
    leftOut: z.array(pairSchema),
  }),
]);

export const chosenOriginSchema = z.union([
  ownOriginSchema,
  objectOf<ScenarioOrigin>({
    kind: z.literal('scenario'),
    name,
    source: z.enum(DESIGN_SOURCES),
    lowerBound: z.number().min(0).nullable(),
    optimal: z.boolean(),
  }),
]);
