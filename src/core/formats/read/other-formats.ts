// Formats that are recognised but not read. Each is refused by its name, with the way to convert it.
/* eslint-disable no-control-regex -- the marks of binary files are control characters */
import type { Origin } from './origin';

// Unlike GeoJSON, KML takes a layer of points and another of lines in one file.
const ogr = (ending: string): string =>
  `Export its layers from QGIS as GeoJSON, or run “ogr2ogr -t_srs EPSG:4326 out.kml FILE.${ending}”.`;
const UNPROJECTED = 'run “ogr2ogr out.geojson FILE”, and read that with real x and y as its coordinates.';
const networkx = (reader: string): string =>
  `Export it from Gephi as GraphML, or run “nx.write_graphml(nx.${reader}(FILE), 'out.graphml')” in NetworkX.`;
const edgeLines = (letters: string): string =>
  `Copy its lines that begin with ${letters} to a file of their own, without that letter: two sites and a cost on each.`;

export const SHAPEFILE = `it is a shapefile, which is not read. ${ogr('shp')} If it has no .prj file, ${UNPROJECTED}`;
const UNPACK = 'Unpack it first, or pack it with zip or gzip.';

/** By their first bytes, one character to a byte. */
const BINARY: readonly (readonly [RegExp, string])[] = [
  [/^\0\0\x27\n/, SHAPEFILE],
  [
    /^[\x03\x30\x83\x8b\xf5][^][\x01-\x0c][\x01-\x1f][^]{8}\0\0/,
    `it is a dBASE table, as comes with a shapefile. ${ogr('shp')}`,
  ],
  [/^SQLite format 3\0[^]{52}GP/, `it is a GeoPackage, which is not read. ${ogr('gpkg')}`],
  [/^SQLite format 3\0/, 'it is an SQLite database. Export its tables as CSV.'],
  [/^fgb\x03/, `it is a FlatGeobuf file, which is not read. ${ogr('fgb')}`],
  [/^PAR1\x15/, 'it is a Parquet file. Save it as CSV.'],
  [/^\0\0\0.\n\tOSMHeader/s, 'it is an OpenStreetMap extract. Pick its lines in QGIS, and export them as GeoJSON.'],
  [/^%PDF-/, 'it is a PDF. Copy its table into a spreadsheet first.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'it is a picture, not a network.'],
  [/^7z\xbc\xaf/, `it is a 7-Zip archive. ${UNPACK}`],
  [/^Rar!\x1a/, `it is a RAR archive. ${UNPACK}`],
  [/^(BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd)/, `it is packed with bzip2, xz or Zstandard. ${UNPACK}`],
  [/^[^]{257}ustar[\0 ]/, 'it is a tar archive. Unpack it first, or pack its files with zip.'],
];

const TEXT: readonly (readonly [RegExp, string])[] = [
  [
    /^[ \t]*\*(vertices[ \t]+\d|(edges|arcs)(list)?[ \t]*$)/im,
    `it is a Pajek network, which is not read. ${networkx('read_pajek')}`,
  ],
  [
    /^33D32945|^[ \t]*section[ \t]+graph\s+nodes[ \t]+\d/im,
    `it is a SteinLib (STP) file, which is not read. ${edgeLines('E')}`,
  ],
  [
    /^(?:(?:c(?:[ \t].*)?)?\n)*p[ \t]+(?:(?:sp|edges?|col|max|min|asn|mat|tw|td|ds|cep)[ \t]+\d+[ \t]+\d|aux[ \t]+sp)/,
    `it is a DIMACS graph, which is not read. ${edgeLines('a or e')}`,
  ],
  [
    /^(?:\/\*[^*]*\*\/\s*|(?:\/\/|#).*\n\s*)*(strict\s+)?(di)?graph\b[^\n[]*\s?\{/i,
    `it is a Graphviz (DOT) file, which is not read. ${networkx('nx_pydot.read_dot')}`,
  ],
  [
    /^%YAML|^(nodes|links|edges): *[[{]|^(?:(?:#.*|---.*)?\n)*(?:(?:[\w-]+: .*|#.*)?\n)*(?:[\w-]+:[ \t]*\n(?:[ \t]*(?:#.*)?\n)*(?: *- | +[^\s:,;]+:\s)|- [\w-]+: .*\n +[\w-]+:|- \{)/,
    'it is a YAML file, which is not read. Convert it to JSON, or copy its links into a table.',
  ],
  [/^version https:\/\/git-lfs\./, 'it is a Git LFS pointer, not the file itself. Fetch that with “git lfs pull”.'],
  [/^%%MatrixMarket/i, 'it is a Matrix Market file, which is not read. Delete the lines above its first entry.'],
  [/^LEDA\.GRAPH/, `it is a LEDA graph, which is not read. ${networkx('read_leda')}`],
  [/^nodedef>/i, 'it is a GUESS (GDF) file, which is not read. Export it from Gephi as GraphML.'],
  [/^dl\s+n\s*=\s*\d/i, 'it is a UCINET (DL) file, which is not read. Export it from Gephi as GraphML.'],
  [/^0\s*\nSECTION\s*\n\s*2\s*\n/, `it is an AutoCAD (DXF) drawing, which is not read. To convert it, ${UNPROJECTED}`],
  [/^Version \d+\s*\nCharset "/i, `it is a MapInfo file, which is not read. ${ogr('mif')}`],
  [/^(PROJCS|GEOGCS|PROJCRS|GEOGCRS)\[/, `it is the projection of a shapefile. ${ogr('shp')}`],
];

/** By the root element. */
const XML: Readonly<Partial<Record<string, string>>> = {
  gpx: `it is a GPX file, which is not read. Open it in Google Earth, and save it as KML.`,
  osm: 'it is OpenStreetMap data. Pick its lines in QGIS, and export them as GeoJSON.',
  FeatureCollection: `it is Geography Markup Language, which is not read. ${ogr('gml')}`,
  Workbook: 'it is an Excel 2003 XML workbook. Save it as .xlsx.',
  html: 'it is a web page. If it shows a table, copy that into a spreadsheet. If it shows a file, download the file itself.',
  svg: 'it is a picture, not a network.',
};

export function refuseOtherBinary(bytes: Uint8Array, origin: Origin): void {
  refuse(BINARY, String.fromCharCode(...bytes.subarray(0, 300)), origin);
}

export function refuseOtherText(start: string, origin: Origin): void {
  refuse(TEXT, start, origin);
}

export function otherXmlError(root: string, origin: Origin): Error {
  const known = Object.hasOwn(XML, root) && XML[root];
  return origin.error(
    0,
    known || `it is XML${root && ` (<${root}>)`}, but not GraphML, GEXF, KML, Net2Plan or an SNDlib network.`,
  );
}

function refuse(formats: typeof TEXT, start: string, origin: Origin): void {
  const found = formats.find(([pattern]) => pattern.test(start));
  if (found) throw origin.error(0, found[1]);
}
