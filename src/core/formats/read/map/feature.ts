import type { Point } from '../../../network/network';
import { positionOf } from '../coordinates';
import { quoted, type Origin } from '../origin';
import { isObject } from '../text/json';

export interface Shape {
  readonly points: Point[];
  /** Its lines. */
  readonly parts: Point[][];
  /** What else it holds, such as "an area". */
  otherShape?: string;
}

/** One thing on a map: a GeoJSON feature, a KML placemark, or a node or span of a fibre network. */
export interface Feature extends Shape {
  readonly line: number;
  readonly attributes: Map<string, unknown>;
  /** Where the format says what it is, even if it has no shape. */
  readonly kind?: 'site' | 'link';
}

/** A GeoJSON geometry (RFC 7946, 3.1), or the same in Esri's JSON. */
export function shapeOf(geometry: unknown, line: number, origin: Origin, convert = (point: Point) => point): Shape {
  const shape: Shape = { points: [], parts: [] };
  const listOf = (value: unknown): unknown[] => {
    if (Array.isArray(value)) return value;
    throw origin.error(line, `expected a list of coordinates, and found ${quoted(JSON.stringify(value))}.`);
  };
  const pointOf = (position: unknown): Point => convert(positionOf(listOf(position), origin, line));
  const add = (each: unknown): void => {
    if (!isObject(each)) return;
    const { type, coordinates } = each.type === undefined ? fromEsri(each) : each;
    if (type === 'GeometryCollection') return listOf(each.geometries ?? []).forEach(add);
    if (type === 'Polygon' || type === 'MultiPolygon') shape.otherShape = 'an area';
    // An empty list stands for no geometry.
    else if (listOf(coordinates ?? []).every((item) => item === null)) return;
    else if (type === 'Point') shape.points.push(pointOf(coordinates));
    else if (type === 'MultiPoint') for (const position of listOf(coordinates)) shape.points.push(pointOf(position));
    else if (type === 'LineString') shape.parts.push(listOf(coordinates).map(pointOf));
    else if (type === 'MultiLineString')
      for (const part of listOf(coordinates)) shape.parts.push(listOf(part).map(pointOf));
    else throw origin.error(line, `${quoted(type)} is not a type of geometry.`);
  };
  add(geometry);
  return shape;
}

function fromEsri({ x = null, y = null, points, paths, rings }: Readonly<Record<string, unknown>>): {
  type: string;
  coordinates?: unknown;
} {
  if (rings) return { type: 'Polygon' };
  if (paths) return { type: 'MultiLineString', coordinates: paths };
  return points ? { type: 'MultiPoint', coordinates: points } : { type: 'Point', coordinates: [x, y] };
}
