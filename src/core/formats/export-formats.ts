export interface ExportFormat {
  readonly label: string;
  /** Added to the network's name to suggest a file name. */
  readonly suffix: string;
  readonly needsDesign: boolean;
  readonly needsGeography?: boolean;
}

export const EXPORT_FORMAT_IDS = [
  'links-csv',
  'links-csv-european',
  'routes-csv',
  'routes-csv-european',
  'xlsx',
  'graphml',
  'json',
  'geojson',
  'thesis',
  'project',
] as const;
export type ExportFormatId = (typeof EXPORT_FORMAT_IDS)[number];

/** With a design, a format writes that design; without one, the network and its candidate links. */
export const EXPORT_FORMATS: Record<ExportFormatId, ExportFormat> = {
  'links-csv': { label: 'Edge list (CSV)', suffix: '.links.csv', needsDesign: false },
  'links-csv-european': { label: 'Edge list (CSV for European Excel)', suffix: '.links.csv', needsDesign: false },
  'routes-csv': { label: 'Routes (CSV)', suffix: '.routes.csv', needsDesign: true },
  'routes-csv-european': { label: 'Routes (CSV for European Excel)', suffix: '.routes.csv', needsDesign: true },
  xlsx: { label: 'Excel workbook', suffix: '.xlsx', needsDesign: false },
  graphml: { label: 'GraphML', suffix: '.graphml', needsDesign: false },
  json: { label: 'JSON', suffix: '.json', needsDesign: false },
  geojson: { label: 'GeoJSON', suffix: '.geojson', needsDesign: false, needsGeography: true },
  thesis: { label: 'Thesis format (two files)', suffix: '.links.txt', needsDesign: false },
  project: { label: 'Twopath project', suffix: '.twopath', needsDesign: false },
};

export interface OutputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}
