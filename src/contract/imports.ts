import { z } from 'zod';
import * as labels from '../core/formats/read/corrections';
import type { FileAccount } from '../core/formats/read/reading';
import type { Change } from '../core/network/change';
import type { LinkRule } from '../core/network/network';
import { id, name, nothing, takes } from './call';

/** What one import may hold. Each file has the readers' own limit besides. */
export const IMPORT_LIMITS = { files: 10_000, bytes: 800 * 2 ** 20 } as const;

export interface Tally {
  readonly total: number;
  /** Where the files are added to a network: how many are new, and how many they change. */
  readonly added?: number;
  readonly updated?: number;
}

/** A network as it would be stored. */
export interface NetworkPreview {
  readonly name: string;
  /** Run files bring only runs, where History has their network already. */
  readonly fromRunFiles: boolean;
  readonly sites: Tally;
  readonly links: Tally;
  readonly demands: Tally;
  readonly runs: number;
  readonly firstNames: readonly string[];
  readonly firstLinks: readonly { readonly name: string; readonly cost: number | null }[];
  readonly linkRule: LinkRule;
  /** Of the listed links that have a cost of their own. */
  readonly costs: { readonly least: number; readonly most: number } | null;
  readonly unit: string;
  readonly unroutable: number;
  /** The rows of its tariff, by what they are. */
  readonly tariff: { readonly modules: number; readonly quotes: number; readonly inPlace: number };
}

export interface ImportPreview {
  /** In the order asked for. */
  readonly files: readonly FileAccount[];
  readonly networks: readonly NetworkPreview[];
  readonly warnings: readonly string[];
  /** With any, nothing can be imported. */
  readonly errors: readonly string[];
  /** Whether each file became a network of its own; `null` where there is no choice. */
  readonly separately: boolean | null;
  /** Projects and runs are never added to a network, whatever was asked. */
  readonly hasHistory: boolean;
}

export interface Imported {
  readonly networkId: number;
  readonly addedRuns: number;
  readonly knownRuns: number;
}

const oneOf = <Id extends string>(known: Readonly<Record<Id, string>>) => z.enum(labels.idsOf(known));
const place = z.int().min(0);

const tableCorrections = z.object({
  kind: oneOf(labels.TABLE_KINDS).optional(),
  blocks: z.array(place).max(1000).optional(),
  headerRow: place.optional(),
  numberFormat: oneOf(labels.NUMBER_FORMATS).optional(),
  pointOrder: oneOf(labels.POINT_ORDERS).optional(),
  columns: z.partialRecord(oneOf(labels.FIELDS), z.union([place, z.string(), z.null()])).optional(),
});

const corrections: z.ZodType<labels.Corrections, labels.Corrections> = z.object({
  format: oneOf(labels.FORMATS).optional(),
  encoding: oneOf(labels.ENCODINGS).optional(),
  separator: oneOf(labels.SEPARATORS).optional(),
  tables: z.record(z.string(), tableCorrections).optional(),
  costAttribute: z.string().nullable().optional(),
  nameAttribute: z.string().nullable().optional(),
  coordinates: oneOf(labels.COORDINATES).optional(),
  placeholders: oneOf(labels.PLACEHOLDERS).optional(),
  modules: oneOf(labels.MODULES).optional(),
  sheet: z.string().optional(),
});

const importFile = z.object({
  /** Chosen by the caller, and unique in its import. */
  fileId: id,
  name: z.string().min(1).max(255),
  role: oneOf(labels.ROLES).optional(),
  corrections: corrections.optional(),
});
export type ImportFile = z.infer<typeof importFile>;

const pending = z.object({ importId: id });

/** Files are sent once, previewed as often as the planner corrects them, and only then stored. */
export const importCalls = {
  'imports.begin': takes(nothing).gives<{ importId: number }>(),
  /** A file goes in pieces, so that no message is large enough to stall the window. */
  'imports.append': takes(pending.extend({ fileId: id, base64: z.string() })).gives<null>(),
  /** `into` is a revision to add the files to. A preview that a later one overtakes fails with a conflict. */
  'imports.preview': takes(
    pending.extend({
      files: z.array(importFile).min(1).max(IMPORT_LIMITS.files),
      into: id.optional(),
      separately: z.boolean().optional(),
    }),
  ).gives<ImportPreview>(),
  /** Stores the last preview's networks, all or none, and ends the import. `name` renames the first. Discarding cancels it. */
  'imports.store': takes(pending.extend({ name: name.optional() })).gives<Imported[]>(),
  /** The edit that the last preview would make to its `into`. */
  'imports.change': takes(pending).gives<Change>(),
  'imports.discard': takes(pending).gives<null>(),
};
