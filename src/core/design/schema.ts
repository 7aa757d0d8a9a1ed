import { z } from 'zod';
import { objectOf, pairShape, siteId } from '../network/schema';
import type { Design, DesignLink, LinkModule, Route } from './design';

// Shapes only: `evaluateDesign` judges the rest.
const cost = z.number().min(0);
const via = z.union([z.null(), siteId, z.tuple([siteId, siteId]).readonly()]);
const linkModule = objectOf<LinkModule>({
  name: z.string(),
  capacity: z.number().positive(),
  count: z.int().min(1),
  kept: z.boolean(),
  price: cost,
  oneOff: cost,
});
const link = objectOf<DesignLink>({
  ...pairShape,
  cost,
  existing: z.boolean().optional(),
  path: z.array(siteId).min(2).optional(),
  modules: z.array(linkModule).optional(),
});

export const designSchema = objectOf<Design>({
  cost,
  links: z.array(link),
  routes: z.array(objectOf<Route>({ ...pairShape, via, backups: z.array(via).optional() })),
});
