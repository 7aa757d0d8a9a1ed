import { markOf } from '../file-marks';
import { FORMATS, type Format } from './corrections';
import { jsonRecords } from './design-routes';
import { containerOf, textFormat } from './detect-format';
import { cytoscapeElements, readCytoscape } from './graph/cytoscape';
import { nodeLinkRoot, readNodeLink } from './graph/node-link';
import type { Inventory } from './inventory';
import { jsonTables, readJsonTables } from './json-tables';
import { checkFileSize, READ_LIMITS, tooMany } from './limits';
import { geoObjects, readGeoJson } from './map/geojson';
import type { FileContext } from './origin';
import { LARGE_BYTES, refuseOversizedText } from './oversize';
import { readArchive } from './packed/archive';
import { unpackGzip } from './packed/inflate';
import { readTextTable } from './routes-csv';
import { readTables } from './table/tables';
import { gnpyDocument, readGnpy } from './telecom/gnpy';
import { ofdsNetworks, readOfds } from './telecom/ofds';
import { readSndlib } from './telecom/sndlib';
import { decodeText } from './text/decode';
import { parseLocatedJson } from './text/json';
import { countLineBreaks } from './text/lines';
import { programDataAsJson } from './text/program-data';
import { readThesis } from './research/thesis';
import { readTntp } from './research/tntp';
import { readTsplib } from './research/tsplib';
import { readVisum } from './research/visum';

type Reader = (text: string, context: FileContext) => Inventory | Inventory[] | Promise<Inventory>;

// Those that bring a library are loaded when they are needed.
const TEXT_READERS: Record<Exclude<Format, JsonFormat | 'xlsx'>, Reader> = {
  table: readTextTable,
  thesis: readThesis,
  sndlib: readSndlib,
  tsplib: readTsplib,
  tntp: readTntp,
  visum: readVisum,
  gml: async (text, context) => (await import('./graph/gml')).readGml(text, context),
  'sndlib-xml': async (text, context) => (await import('./telecom/sndlib-xml')).readSndlibXml(text, context),
  net2plan: async (text, context) => (await import('./telecom/net2plan')).readNet2Plan(text, context),
  graphml: async (text, context) => (await import('./graph/xml-graphs')).readGraphml(text, context),
  gexf: async (text, context) => (await import('./graph/xml-graphs')).readGexf(text, context),
  kml: async (text, context) => (await import('./map/kml')).readKml(text, context),
  project: async (text, context) => (await import('./project')).readProjectFile(text, context),
};

/** A format's reader, for a document in which `find` finds that format's parts. */
function ofJson<Parts>(
  find: (json: unknown) => Parts | undefined,
  read: (parts: Parts, context: FileContext, json: unknown) => Inventory | Inventory[],
) {
  return (json: unknown) => {
    const parts = find(json);
    return parts ? (context: FileContext) => read(parts, context, json) : undefined;
  };
}

// The first that finds its parts is the format. The later ones accept more.
const JSON_READERS = {
  geojson: ofJson(geoObjects, readGeoJson),
  ofds: ofJson(ofdsNetworks, readOfds),
  gnpy: ofJson(gnpyDocument, readGnpy),
  cytoscape: ofJson(cytoscapeElements, readCytoscape),
  'json-table': ofJson(jsonTables, readJsonTables),
  'node-link': ofJson(nodeLinkRoot, readNodeLink),
};
type JsonFormat = keyof typeof JSON_READERS;

const isJsonFormat = (format: string): format is JsonFormat => Object.hasOwn(JSON_READERS, format);

const EXCERPT = { lines: 60, width: 160 };

/** Enough for a workbook or a KMZ in a zip archive that a server has packed again. */
const DEEPEST_PACKING = 3;

/** Unpacks a file, tells its format by its content, and reads it. `depth` counts the archives around it. */
export async function readFile(bytes: Uint8Array, context: FileContext, depth = 0): Promise<Inventory[]> {
  const { origin, corrections, account } = context;
  checkFileSize(origin.name, bytes.length);
  const container = containerOf(bytes, origin);
  if (!container) {
    account.format = corrections.format;
    if (corrections.format === 'xlsx') throw origin.error(0, 'it is no workbook, or is damaged or cut short.');
    if (bytes.length > LARGE_BYTES) refuseOversizedText(bytes, context);
    return readText(bytes, corrections.format, context);
  }

  if (depth >= DEEPEST_PACKING)
    throw origin.error(0, `it is packed more than ${DEEPEST_PACKING} times over. Unpack it first.`);
  const readInner = (inner: Uint8Array, own: FileContext): Promise<Inventory[]> => readFile(inner, own, depth + 1);
  if (container === 'gzip') return readInner(await unpackGzip(bytes, origin), context);
  const entries = container === 'zip' ? await (await import('./packed/zip')).zipEntries(bytes, origin) : undefined;
  const isOffice = entries?.some(({ path }) => /^(\[Content_Types\]\.xml|xl\/workbook\.xml|content\.xml)$/i.test(path));
  if (entries && !isOffice) return readArchive(entries, context, readInner);
  account.format = 'xlsx';
  const sheets = await (await import('./workbook/workbook')).sheetsIn(bytes, entries, context);
  const grids = sheets.map((sheet) => sheet.grid());
  return readTables(grids, context);
}

async function readText(
  bytes: Uint8Array,
  given: Exclude<Format, 'xlsx'> | undefined,
  context: FileContext,
): Promise<Inventory[]> {
  const { origin, account } = context;
  // Text copied from a page of Markdown may come with its fence.
  const text = programDataAsJson((await decodeText(bytes, context)).replace(/^```\w*$/gm, ''));
  if (!/\S/.test(text)) throw origin.error(0, 'it is empty.');
  if (text.length > READ_LIMITS.lines && countLineBreaks(text) > READ_LIMITS.lines)
    throw origin.error(0, tooMany('lines'));
  account.excerpt = text.split('\n', EXCERPT.lines).map((line) => line.slice(0, EXCERPT.width));
  let format = given ?? textFormat(text, origin);
  // Twopath's own files begin with their mark, and may be too large to be worth parsing twice.
  if (format === 'json' && /^\s*\{\s*"format":\s*"twopath-/.test(text.slice(0, 100))) format = 'project';
  if (format === 'json' || isJsonFormat(format)) {
    const json = parseLocatedJson(text, origin);
    if (format !== 'json' || !markOf(json)) return readJson(json, format, context);
    format = 'project';
  }
  account.format = format;
  if (format === 'table' || format === 'visum') delete account.excerpt;
  return [await TEXT_READERS[format](text, context)].flat();
}

function readJson(json: unknown, given: JsonFormat | 'json', context: FileContext): Inventory[] {
  for (const format of given === 'json' ? (Object.keys(JSON_READERS) as JsonFormat[]) : [given]) {
    const read = JSON_READERS[format](json);
    if (!read) continue;
    context.account.format = format;
    if (context.records) for (const record of jsonRecords(json)) context.records.push(record);
    if (format === 'json-table') delete context.account.excerpt;
    return [read(context)].flat();
  }
  const lack = given === 'json' ? 'has no nodes, links, elements, features or matrix' : `not ${FORMATS[given]}`;
  throw context.origin.error(0, `it is JSON, but ${lack}.`);
}
