import { z } from 'zod';
import { ATTRIBUTES, describeRange, isInRange, SETTING_LIST, type Attribute, type Keyed } from './attributes';
import type { DemandAttributes, LinkAttributes, NetworkAttributes, SiteAttributes } from './attributes';
import type { Change } from './change';
import { HANDOVER_LIMITS, type AsBuilt, type Handover } from './handover';
import { MAX_COST, MAX_UNIT_LENGTH } from './limits';
import {
  LINK_RULES,
  METRICS,
  type Demand,
  type Link,
  type Network,
  type Override,
  type Pair,
  type Settings,
  type Site,
  type TariffRow,
} from './network';
import { MAX_SITE_ID } from './pairs';
import type { Rule, Violation } from './requirements';
import { TARIFF_FIGURES, type TariffFigures } from './tariff-columns';

/** A schema for every field of a type, its optional ones included. */
export type ShapeOf<Item> = { [Key in keyof Required<Item>]: z.ZodType<Item[Key], Item[Key]> };

/** Zod drops the fields that it does not know, so a field that is left out of the shape must not compile. */
export function objectOf<Item>(shape: ShapeOf<Item>): z.ZodType<Item, Item> {
  return z.object(shape as z.ZodRawShape) as unknown as z.ZodType<Item, Item>;
}

function schemaOf({ range, choices, isList }: Attribute): z.ZodType {
  if (range) return z.number().refine((value) => isInRange(value, range), `must be ${describeRange(range)}`);
  if (choices) return z.enum(Object.keys(choices));
  return isList ? z.array(z.string().min(1)).min(1) : z.boolean();
}

function attributeShape<Values>(attributes: readonly Keyed<Attribute, keyof Values>[]): ShapeOf<Values> {
  return Object.fromEntries(
    attributes.map((each) => [each.key, schemaOf(each).optional()]),
  ) as unknown as ShapeOf<Values>;
}

// Shapes only: `checkNetwork` judges the rest.
export const siteId = z.int().min(0).max(MAX_SITE_ID);
const cost = z.number().min(0).max(MAX_COST);
const point = z.object({ x: z.number(), y: z.number() });
const flag = z.boolean().optional();

export const pairShape = { source: siteId, target: siteId };
export const pairSchema = objectOf<Pair>(pairShape);

const linkAttributes = attributeShape<LinkAttributes>(ATTRIBUTES.links);

const site = objectOf<Site>({
  id: siteId,
  name: z.string(),
  location: point.optional(),
  position: point.optional(),
  ...attributeShape<SiteAttributes>(ATTRIBUTES.sites),
});
const link = objectOf<Link>({ ...pairShape, cost: cost.nullable(), estimate: cost.optional(), ...linkAttributes });
const override = objectOf<Override>({
  ...pairShape,
  cost: cost.optional(),
  ...linkAttributes,
  excluded: flag,
  dropped: flag,
});
const demand = objectOf<Demand>({ ...pairShape, ...attributeShape<DemandAttributes>(ATTRIBUTES.demands) });

export const tariffRowSchema = objectOf<TariffRow>({
  name: z.string().optional(),
  ...attributeShape<TariffFigures>(TARIFF_FIGURES),
  capacity: z.number().min(0),
  source: siteId.optional(),
  target: siteId.optional(),
});

const unitName = z.string().max(MAX_UNIT_LENGTH);

const uid = z.string().min(1).max(64);
const handover = objectOf<Handover>({
  note: z.string().max(HANDOVER_LIMITS.noteLength).optional(),
  baseline: uid.optional(),
  alternatives: z.array(uid).max(HANDOVER_LIMITS.alternatives).optional(),
  asBuilt: objectOf<AsBuilt>({
    paths: z.array(z.array(siteId).min(2)),
    routes: z.array(z.array(z.array(siteId).min(2).max(4)).min(1)),
  }).optional(),
});

const settings = objectOf<Settings>({
  linkRule: z.enum(LINK_RULES),
  metric: z.enum(METRICS).nullable(),
  fixedCharge: cost,
  rate: cost,
  maxLength: z.number().min(0).nullable(),
  unit: unitName,
  currency: unitName.optional(),
  period: unitName.optional(),
  volumeUnit: unitName.optional(),
  skipUnroutable: z.boolean(),
  costsAreLengths: flag,
  handover: handover.optional(),
  ...attributeShape<NetworkAttributes>(SETTING_LIST),
});

export const networkSchema = objectOf<Network>({
  sites: z.array(site),
  links: z.array(link),
  overrides: z.array(override),
  demands: z.array(demand),
  tariff: z.array(tariffRowSchema).optional(),
  settings,
});

/** A rule that is not known is one that nothing can be loosened for. */
export const violationSchema = objectOf<Violation>({
  rule: z.custom<Rule>((rule) => typeof rule === 'string'),
  sites: z.array(siteId),
  message: z.string(),
  wouldDo: z.number().optional(),
  excused: flag,
});

function listChange<Item>(item: z.ZodType<Item, Item>) {
  const entries = z.array(z.tuple([z.int().min(0), item]));
  return z.object({ removed: entries, inserted: entries }).optional();
}

export const changeSchema = objectOf<Change>({
  sites: listChange(site),
  links: listChange(link),
  overrides: listChange(override),
  demands: listChange(demand),
  tariff: listChange(tariffRowSchema),
  settings: z.object({ before: settings, after: settings }).optional(),
});
