// Shapes in a table's cell: well-known text (OGC Simple Features, part 1, section 7) or binary, or GeoJSON as portals export it.

import type { Point } from '../../../network/network';
import type { Shape } from '../map/feature';
import { quoted, type Origin } from '../origin';
import { plainNumber } from '../text/amounts';
import { binaryAsText, binaryShape } from './wkb';

const TAGS = /\b(?:multi)?(point|linestring|polygon)(?: ?(?:zm|z|m))?\s*(?=\(|empty)/gi;
const WELL_KNOWN =
  /^(?:srid=\d+;\s*)?(?:geometrycollection|(?:multi|compound|curve)?(?:point|linestring|polygon|curve|surface)|circularstring)[ zm]*(\(|empty$)/i;
const JSON_TYPE = /["']type["']\s*:\s*["'](?:Multi)?(Point|LineString|Polygon)["']/;
/** GeoJSON's list of positions, without its type. */
const BARE_LINE = /^\[\s*\[\s*-?\d+\.\d+\s*,\s*-?\d+\.\d+[^[\]]*\]\s*,\s*\[/;

/** A curve is read as the straight lines between its points. */
const straightened = (text: string): string =>
  /curvepolygon|surface/i.test(text)
    ? 'POLYGON EMPTY'
    : text.replace(/(multi|compound)curve|circularstring/gi, 'LINESTRING');

export function geometryKind(text: string): 'point' | 'line' | 'area' | undefined {
  if (text[0] === '0') return binaryShape(text)?.kind;
  if (text[0] === '[') return BARE_LINE.test(text) ? 'line' : undefined;
  const tags = text[0] === '{' ? JSON_TYPE.exec(text)?.[1] : WELL_KNOWN.test(text) ? straightened(text) : undefined;
  if (tags === undefined) return undefined;
  return /linestring/i.test(tags) ? 'line' : /polygon/i.test(tags) ? 'area' : 'point';
}

/** The reference system that PostGIS writes before a shape. */
export function sridOf(text: string): string | undefined {
  return /^srid=(\d+);/i.exec(text)?.[1] ?? binaryShape(text)?.srid?.toString();
}

/** The points and lines of a cell that has a `geometryKind`. Heights and measures are dropped, and so are areas. */
export function shapeIn(cell: string, origin: Origin, line: number): Shape {
  const text =
    cell[0] === '{' || cell[0] === '[' ? asWellKnown(cell) : cell[0] === '0' ? binaryAsText(cell) : straightened(cell);
  if (text.split('(').length !== text.split(')').length)
    throw origin.error(
      line,
      `the shape ${quoted(cell)} is cut short. A spreadsheet keeps 32,767 characters of a cell.`,
    );
  const pointIn = (position: string): Point => {
    const [x, y] = position.trim().split(/\s+/).map(plainNumber);
    if (Number.isFinite(x) && Number.isFinite(y)) return { x, y };
    throw origin.error(line, `${quoted(position.trim())} in its shape is not a pair of coordinates.`);
  };
  const [, ...pieces] = text.split(TAGS);
  const listsOf = (tag: string): Point[][] =>
    pieces.flatMap((body, i) => {
      if (i % 2 === 0 || pieces[i - 1].toLowerCase() !== tag) return [];
      return Array.from(body.matchAll(/\(([^()]*)\)/g), ([, list]) => list.split(',').map(pointIn));
    });
  return { points: listsOf('point').flat(), parts: listsOf('linestring') };
}

function asWellKnown(json: string): string {
  const coordinates = /\[[^"'{}]*\]/.exec(json)?.[0] ?? '';
  const positions = coordinates.replace(/\[([^[\]]*)\]/g, (_, position: string) => position.replaceAll(',', ' '));
  return `${JSON_TYPE.exec(json)?.[1] ?? 'LineString'} (${positions.replaceAll('[', '(').replaceAll(']', ')')})`;
}
