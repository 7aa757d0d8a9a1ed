// Everything that a planner can correct, as labels by id. This file is light enough for any screen to import.

import { ATTRIBUTES } from '../../network/attributes';
import { TARIFF_FIGURES, type TariffFigures } from '../../network/tariff-columns';

export const ROLES = { network: 'Network', sites: 'Sites', demands: 'Demands', modules: 'Tariff' } as const;
export type Role = keyof typeof ROLES;

export const FORMATS = {
  table: 'Table (CSV, TSV or text)',
  xlsx: 'Workbook (XLSX, XLS or ODS)',
  sndlib: 'SNDlib native',
  'sndlib-xml': 'SNDlib XML',
  graphml: 'GraphML',
  gml: 'GML',
  gexf: 'GEXF',
  'node-link': 'Node-link JSON',
  cytoscape: 'Cytoscape JSON',
  'json-table': 'JSON matrix or table',
  geojson: 'GeoJSON',
  kml: 'KML or KMZ',
  ofds: 'Open Fibre Data Standard',
  net2plan: 'Net2Plan',
  gnpy: 'GNPy topology',
  tsplib: 'TSPLIB',
  tntp: 'TNTP',
  visum: 'VISUM matrix',
  thesis: 'Thesis format',
  project: 'Twopath project or run',
} as const;
export type Format = keyof typeof FORMATS;

export const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16, little-endian',
  'utf-16be': 'UTF-16, big-endian',
  'utf-32le': 'UTF-32, little-endian',
  'utf-32be': 'UTF-32, big-endian',
  'windows-1252': 'Western European (Windows-1252)',
  'iso-8859-15': 'Western European (ISO 8859-15)',
  macintosh: 'Western European (Mac)',
  ibm850: 'Western European (DOS)',
  'windows-1250': 'Central European (Windows-1250)',
  'iso-8859-2': 'Central European (ISO 8859-2)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1257': 'Baltic (Windows-1257)',
  'windows-1258': 'Vietnamese (Windows-1258)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'koi8-r': 'Cyrillic (KOI8-R)',
  ibm866: 'Cyrillic (DOS)',
  'windows-1253': 'Greek (Windows-1253)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1256': 'Arabic (Windows-1256)',
  'windows-874': 'Thai (Windows-874)',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-jp': 'Japanese (EUC-JP)',
  gb18030: 'Simplified Chinese (GB 18030)',
  big5: 'Traditional Chinese (Big5)',
  'euc-kr': 'Korean (EUC-KR)',
} as const;
export type Encoding = keyof typeof ENCODINGS;

export const SEPARATORS = {
  comma: 'Comma',
  semicolon: 'Semicolon',
  tab: 'Tab',
  bar: 'Vertical bar',
  space: 'Spaces',
  aligned: 'Two or more spaces',
} as const;
export type Separator = keyof typeof SEPARATORS;

/** Named for the decimal mark. Spaces and apostrophes may group thousands in both. */
export const NUMBER_FORMATS = { point: '1,234.5', comma: '1.234,5' } as const;
export type NumberFormat = keyof typeof NUMBER_FORMATS;

export const TABLE_KINDS = {
  links: 'List of links',
  sites: 'List of sites',
  demands: 'List of demands',
  'cost-matrix': 'Cost matrix',
  'od-matrix': 'O-D matrix',
  tariff: 'Tariff or quotes',
  circuits: 'Circuits in place',
  ignored: 'Not imported',
} as const;
export type TableKind = keyof typeof TABLE_KINDS;

export const COORDINATES = {
  geographic: 'Latitude and longitude',
  plane: 'Real x and y',
  screen: 'Positions in a drawing',
} as const;
export type Coordinates = keyof typeof COORDINATES;

export const POINT_ORDERS = { 'lat-lon': 'Latitude, longitude', 'lon-lat': 'Longitude, latitude' } as const;
export type PointOrder = keyof typeof POINT_ORDERS;

/** What a cost such as 99999, or the location 0, 0, is taken for. */
export const PLACEHOLDERS = { missing: 'No link or no location', literal: 'What they say' } as const;
export type Placeholders = keyof typeof PLACEHOLDERS;

/** Whether the capacities and prices that a network's own file lists become its tariff. */
export const MODULES = { listed: 'The tariff', none: 'Left out' } as const;

const ROW_ATTRIBUTES = [...ATTRIBUTES.links, ...ATTRIBUTES.demands, ...ATTRIBUTES.sites];
type AttributeKey = (typeof ROW_ATTRIBUTES)[number]['key'];
const keysOf = (owner: keyof typeof ATTRIBUTES): AttributeKey[] => ATTRIBUTES[owner].map(({ key }) => key);

export const FIELDS = {
  ...(Object.fromEntries(TARIFF_FIGURES.map(({ key, label }) => [key, label])) as Record<keyof TariffFigures, string>),
  carrier: 'Carrier',
  quantity: 'Quantity',
  distance: 'Distance',
  source: 'From',
  target: 'To',
  cost: 'Cost',
  returnVolume: 'Volume back',
  name: 'Name',
  id: 'Id',
  latitude: 'Latitude or y',
  longitude: 'Longitude or x',
  point: 'Both coordinates',
  zone: 'UTM zone',
  trafficZone: 'Traffic zone',
  sourceLatitude: 'From: latitude or y',
  sourceLongitude: 'From: longitude or x',
  sourcePoint: 'From: both coordinates',
  targetLatitude: 'To: latitude or y',
  targetLongitude: 'To: longitude or x',
  targetPoint: 'To: both coordinates',
  route: 'Line on a map',
  ...(Object.fromEntries(ROW_ATTRIBUTES.map(({ key, label }) => [key, label])) as Record<AttributeKey, string>),
} as const;
export type Field = keyof typeof FIELDS;

const END_PLACES = idsOf(FIELDS).filter((field) => /^(source|target).|^route$/.test(field));

const OF_MODULES: readonly Field[] = [
  'source',
  'target',
  'name',
  'carrier',
  ...TARIFF_FIGURES.map(({ key }) => key),
  'distance',
];

/** The columns that each kind of table can have. A matrix's `name` column holds the labels of its rows. */
export const FIELDS_OF: Record<TableKind, readonly Field[]> = {
  links: ['source', 'target', 'cost', ...keysOf('links'), ...END_PLACES],
  demands: ['source', 'target', ...keysOf('demands'), 'returnVolume', ...END_PLACES],
  sites: ['name', 'id', 'latitude', 'longitude', 'point', 'zone', 'trafficZone', ...keysOf('sites')],
  'cost-matrix': ['name'],
  'od-matrix': ['name'],
  tariff: [...OF_MODULES, ...keysOf('links')],
  circuits: [...OF_MODULES, 'quantity', ...keysOf('links')],
  ignored: [],
};

export function idsOf<Id extends string>(labels: Readonly<Record<Id, string>>): Id[] {
  return Object.keys(labels) as Id[];
}

/** Whatever is left out is guessed, in the light of what is given. */
export interface TableCorrections {
  /** For the first table of a sheet or a text: the lines or rows at which other tables begin below it. */
  readonly blocks?: readonly number[];
  readonly kind?: TableKind;
  /** The header's line or row, counted from 1 as an editor shows it; 0 where there is no header. */
  readonly headerRow?: number;
  readonly numberFormat?: NumberFormat;
  /** Of two coordinates in one cell. */
  readonly pointOrder?: PointOrder;
  /** A column's number from 1, or its heading; `null` where the table has no such column. */
  readonly columns?: Readonly<Partial<Record<Field, number | string | null>>>;
}

export interface Corrections {
  readonly format?: Format;
  readonly encoding?: Encoding;
  readonly separator?: Separator;
  /** Read only this sheet of a workbook. */
  readonly sheet?: string;
  /** For every table in the file. */
  readonly table?: TableCorrections;
  /** For one table, by its account's `title`. These come before `table`. */
  readonly tables?: Readonly<Record<string, TableCorrections>>;
  /** The attribute of a graph file's links that is their cost. `null` prices them by distance, or else at 1. */
  readonly costAttribute?: string | null;
  /** The attribute of a graph file's nodes that is their name. `null` names them by their ids. */
  readonly nameAttribute?: string | null;
  readonly coordinates?: Coordinates;
  readonly placeholders?: Placeholders;
  readonly modules?: keyof typeof MODULES;
}

/** The later corrections over the earlier ones, down to single columns. */
export function overlaid(earlier: Corrections, later: Corrections): Corrections {
  const merged = (a?: TableCorrections, b?: TableCorrections): TableCorrections => ({
    ...a,
    ...b,
    ...((a?.columns ?? b?.columns) && { columns: { ...a?.columns, ...b?.columns } }),
  });
  const tables = Object.entries(later.tables ?? {}).map(([title, own]) => [
    title,
    merged(earlier.tables?.[title], own),
  ]);
  return {
    ...earlier,
    ...later,
    ...((earlier.table ?? later.table) && { table: merged(earlier.table, later.table) }),
    tables: { ...earlier.tables, ...Object.fromEntries(tables) },
  };
}
