import { z } from 'zod';
import { designSchema } from '../core/design/schema';
import { EXPORT_FORMAT_IDS } from '../core/formats/export-formats';
import { id, takes } from './call';
import { designRef } from './drafts';

/** The renderer never names a path. It sends and receives content, and the host asks the user where it goes. */
const fileContent = z.object({ name: z.string().min(1).max(255), base64: z.string() });
export type FileContent = z.infer<typeof fileContent>;

export type Delivery =
  | { readonly kind: 'saved'; readonly names: readonly string[] }
  | { readonly kind: 'download'; readonly files: readonly FileContent[] }
  | { readonly kind: 'cancelled' };

/** A design's report. Only the desktop app can print it as PDF. */
export const REPORT_FORMATS = { html: { label: 'Report (web page)' }, pdf: { label: 'Report (PDF)' } } as const;

const format = z.enum(EXPORT_FORMAT_IDS);
const designFormat = z.enum([...EXPORT_FORMAT_IDS, 'html', 'pdf']);
export type DesignFormatId = z.infer<typeof designFormat>;

/** `notes` say what the format could not keep. `omission` is the one of them that the Export menu says beforehand. */
export type Exported = Delivery & { readonly notes?: readonly string[]; readonly omission?: string };

export const fileCalls = {
  /** A stored design as the window shows it on this revision: with its names, volumes and units. */
  'files.exportShown': takes(z.object({ design: designRef, revisionId: id, format: designFormat })).gives<Exported>(),
  /** The run's design, on the revision that it was made on. As `json`, a run file that History can import. */
  'files.exportRun': takes(z.object({ runId: id, format: designFormat })).gives<Exported>(),
  /** A design that no run made, such as one edited by hand, on the revision that it was judged on. */
  'files.exportDesign': takes(
    z.object({ networkId: id, revisionId: id, design: designSchema, format: designFormat }),
  ).gives<Exported>(),
  /** The network as it stands. As `project`, with its runs. */
  'files.exportNetwork': takes(z.object({ networkId: id, format })).gives<Exported>(),
  /** Something that the renderer drew or wrote: a picture, a chart, a report. */
  'files.save': takes(fileContent).gives<Delivery>(),
};
