import { z } from 'zod';
import { algorithmSchema, jobsSchema, parametersSchema, seedSchema, stopSchema } from '../runs/schema';
import { MOST_ENTRIES, MOST_SEEDS, type ComparisonPlan } from './plan';

export const planSchema: z.ZodType<ComparisonPlan, ComparisonPlan> = z.object({
  entries: z
    .array(z.object({ algorithm: algorithmSchema, parameters: parametersSchema }))
    .min(1)
    .max(MOST_ENTRIES),
  seeds: z.array(seedSchema).min(1).max(MOST_SEEDS),
  stop: stopSchema,
  jobs: jobsSchema,
  ignoresRequirements: z.boolean().optional(),
});
