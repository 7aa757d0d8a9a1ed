import { InputError } from '../../input-error';
import { isGeographic, type Network } from '../../network/network';
import { counted, listed } from '../../wording';
import { EXPORT_FORMATS, type ExportFormatId, type OutputFile } from '../export-formats';
import { designOf, type Export, type ExportContent } from './content';
import { csvBytes, EUROPEAN, STANDARD, type Dialect } from './csv';
import { routeTable } from './design-tables';
import { writeEdgeList } from './edge-list';
import { safeFileStem } from './file-names';
import { writeGeoJson } from './geojson';
import { writeJson } from './json';
import { designNotes, omissionNote } from './omissions';
import { writeThesis } from './thesis';

type Written = Uint8Array | OutputFile[];

// The writers that bring a large library are loaded when they are needed.
const WRITERS: Record<ExportFormatId, (content: ExportContent, fileName: string) => Written | Promise<Written>> = {
  'links-csv': (content, fileName) => writeEdgeList(content, fileName, STANDARD),
  'links-csv-european': (content, fileName) => writeEdgeList(content, fileName, EUROPEAN),
  'routes-csv': (content) => writeRoutes(content, STANDARD),
  'routes-csv-european': (content) => writeRoutes(content, EUROPEAN),
  xlsx: async (content) => (await import('./xlsx')).writeXlsx(content),
  graphml: async (content) => (await import('./graphml')).writeGraphml(content),
  json: writeJson,
  geojson: writeGeoJson,
  thesis: writeThesis,
  project: writeWholeProject,
};

export async function writeExport(
  format: ExportFormatId,
  content: ExportContent,
  fileName = safeFileStem(content.name) + EXPORT_FORMATS[format].suffix,
): Promise<Export> {
  checkExportable(format, content.network);
  const written = await WRITERS[format](content, fileName);
  const omission = omissionNote(format, content);
  return {
    files: Array.isArray(written) ? written : [{ name: fileName, bytes: written }],
    notes: [
      ...designNotes(format, content),
      ...(omission ? [omission] : []),
      ...(EXPORT_FORMATS[format].needsGeography ? unplaced(content.network) : []),
    ],
    ...(omission && { omission }),
  };
}

export function checkExportable(format: ExportFormatId, { sites, settings }: Network): void {
  const { label, needsGeography } = EXPORT_FORMATS[format];
  if (needsGeography && !(isGeographic(settings) && sites.some((site) => site.location)))
    throw new InputError(`${label} needs sites with a latitude and a longitude, and this network has none.`);
}

function unplaced({ sites }: Network): string[] {
  const names = sites.filter((site) => !site.location).map((site) => site.name);
  return names.length > 0
    ? [`A map will not show ${counted(names.length, 'site')} without coordinates: ${listed(names)}.`]
    : [];
}

function writeRoutes(content: ExportContent, dialect: Dialect): Uint8Array {
  const design = designOf(content);
  if (!design) throw new InputError('Only a design has routes. Solve the network first.');
  return csvBytes(routeTable(content.network, design), dialect);
}

async function writeWholeProject({ name, network, run, project }: ExportContent): Promise<Uint8Array> {
  const { writeProject } = await import('../project-file');
  const runs = run ? [{ ...run, revision: 0 }] : [];
  return writeProject(project ?? { name, revisions: [network], comparisons: [], runs });
}
