import { z } from 'zod';
import { planSchema } from '../study/schema';
import { chosenOriginSchema } from '../study/draft-schema';
import { DESIGN_SOURCES } from '../study/scenario';
import { designSchema } from '../design/schema';
import { changeSchema, networkSchema } from '../network/schema';
import { choicesSchema, runRecordSchema } from '../runs/schema';
import { RUN_MARK } from './file-marks';

const index = z.int().min(0);
const named = z.object({ name: z.string(), network: networkSchema });
const placing = z.object({ revision: index, comparison: z.object({ index, entry: index }).optional() });

const uid = z.string().min(1).max(64);

const scenario = z.object({
  uid,
  revision: index,
  name: z.string().trim().min(1).max(255),
  source: z.enum(DESIGN_SOURCES),
  design: designSchema,
  lowerBound: z.number().min(0).nullable(),
  optimal: z.boolean(),
  createdAt: z.iso.datetime(),
});

const draft = z.union([
  z.object({ revision: index, design: designSchema, origin: chosenOriginSchema }),
  z.object({ run: index, choices: choicesSchema.optional() }),
]);

export const runFileSchema = named.extend({ run: runRecordSchema });

export const furtherRunSchema = z.object({ version: z.int().min(1).max(RUN_MARK.version), run: runRecordSchema });

export const projectFileSchema = named.extend({
  earlierRevisions: z.array(changeSchema),
  comparisons: z.array(z.object({ uid, plan: planSchema, createdAt: z.iso.datetime() })),
  runs: z.array(z.intersection(runRecordSchema, placing)),
  scenarios: z.array(scenario).optional(),
  draft: draft.optional(),
  draftSteps: z.array(z.object({ label: z.string().min(1).max(255), before: draft.optional() })).optional(),
});
