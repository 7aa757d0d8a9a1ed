import type { Point } from '../../../network/network';
import { quoted, type Origin } from '../origin';
import { isObject } from '../text/json';

/** How a file's coordinates are to be taken, by the reference system that it declares. */
export interface ReferenceSystem {
  readonly name: string;
  /** Its code is in the ranges of national grids, so that even small coordinates are no degrees. */
  readonly isGrid?: boolean;
  /** For a projection whose metres are no distances. */
  readonly toDegrees?: (point: Point) => Point;
}

const EQUATOR_RADIUS = 6_378_137;
const WGS84_ECCENTRICITY = 0.081_819_190_842_622;
const DEGREES = 180 / Math.PI;

/** To a tenth of a millimetre, so that ends that were equal stay equal and nothing prints 17 digits. */
const rounded = (degrees: number): number => Math.round(degrees * 1e9) / 1e9 + 0;

function fromMercator(eccentricity: number): (point: Point) => Point {
  return ({ x, y }) => {
    const stretch = Math.exp(y / EQUATOR_RADIUS);
    let latitude = 0;
    for (let round = 0; round < (eccentricity === 0 ? 1 : 6); round++) {
      const sine = eccentricity * Math.sin(latitude);
      latitude = 2 * Math.atan(stretch * ((1 + sine) / (1 - sine)) ** (eccentricity / 2)) - Math.PI / 2;
    }
    return { x: rounded((x / EQUATOR_RADIUS) * DEGREES), y: rounded(latitude * DEGREES) };
  };
}

export function toWebMercator({ x, y }: Point): Point {
  return { x: (EQUATOR_RADIUS * x) / DEGREES, y: EQUATOR_RADIUS * Math.asinh(Math.tan(y / DEGREES)) };
}

const WEB_MERCATOR =
  /^(3857|3785|900913|102100|102113)$|(pseudo|web)[-_ ]?mercator|\+proj=webmerc|\+proj=merc .*\+b=6378137\b/i;
const WORLD_MERCATOR = /^(3395|54004)$|world[-_ ]mercator/i;
/** Projections of the whole world, which stretch lengths by far more than a national grid does. */
const WORLD_WIDE =
  /^(3832|3994|3410|3975|408[78]|3266[23]|6933|885[789]|5[34]0\d\d)$|\+proj=(merc|eqc|moll|robin|cea|sinu|eqearth|wintri)\b/;

/** EPSG's ranges for grids, but for the few geographic systems that it has put among them. */
const GRIDS = /^(?!38(19|2[134]|8[89])$|3906$)[23]\d{3,4}$/;

const NAMING_MEMBERS = ['name', 'code', 'latestWkid', 'wkid', 'wkt', 'href', 'init'];

/** From a name such as `urn:ogc:def:crs:EPSG::3857`, a PROJ or WKT text, or GeoJSON's and Esri's objects. */
export function referenceSystemOf(declared: unknown, origin: Origin): ReferenceSystem | undefined {
  const details = isObject(declared) && isObject(declared.properties) ? declared.properties : declared;
  const value = isObject(details) ? NAMING_MEMBERS.map((key) => details[key]).find(Boolean) : details;
  if ((typeof value !== 'string' && typeof value !== 'number') || value === '') return undefined;
  const text = String(value).trim();
  const code = /(?:^|(?:epsg|esri|osgeo)[\d.:/]*[:/])(\d{4,6})(?:$|[/ ])/i.exec(text)?.[1];
  const name = code ? `EPSG:${code}` : text;
  if (WEB_MERCATOR.test(code ?? text)) return { name, toDegrees: fromMercator(0) };
  if (WORLD_MERCATOR.test(code ?? text)) return { name, toDegrees: fromMercator(WGS84_ECCENTRICITY) };
  if (!WORLD_WIDE.test(code ?? text)) return { name, isGrid: GRIDS.test(code ?? '') };
  throw origin.error(
    0,
    `its coordinates are in the projection ${quoted(name)}, whose metres are not distances. ` +
      'Convert it with “ogr2ogr -t_srs EPSG:4326 out.kml FILE”, or export it from QGIS in WGS 84.',
  );
}
