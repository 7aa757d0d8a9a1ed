import { feature as topologyFeatures } from 'topojson-client';
import type { Inventory } from '../inventory';
import type { FileContext, Origin } from '../origin';
import { isObject, lineOf, membersOf, type JsonObject } from '../text/json';
import { shapeOf, type Feature } from './feature';
import { readFeatures } from './features';
import { referenceSystemOf } from './reference-system';

const TYPES = /^(Feature|(Multi)?(Point|LineString|Polygon)|(Feature|Geometry)Collection|Topology)$/;

const isGeoObject = (value: unknown): value is JsonObject =>
  isObject(value) &&
  (Array.isArray(value.features) ||
    (isObject(value.geometry) && 'coordinates' in value.geometry) ||
    (TYPES.test(String(value.type)) &&
      ['geometry', 'geometries', 'coordinates', 'objects'].some((key) => key in value)));

/** One object, a list of them, or layers by name at any depth: `{ "nodes": {…}, "edges": {…} }`. */
export function geoObjects(json: unknown): JsonObject[] | undefined {
  if (isGeoObject(json)) return [json];
  if (Array.isArray(json)) return json.some(isGeoObject) && json.every(isObject) ? json : undefined;
  // A web service wraps its answer, and a graph's nodes may have a geometry too.
  const isLayer = (member: unknown): boolean =>
    Array.isArray(member)
      ? isObject(member[0]) && member[0].type === 'Feature'
      : isObject(member) && (!isGeoObject(member) || 'features' in member);
  const layers = membersOf(json).flatMap(([, member]) => (isLayer(member) && geoObjects(member)) || []);
  return layers.length > 0 ? layers : undefined;
}

/** RFC 7946, with the `crs` of the 2008 specification. Also its sequences, TopoJSON, and Esri's feature sets. */
export function readGeoJson(objects: readonly JsonObject[], context: FileContext): Inventory {
  const { origin } = context;
  const systems = objects.map((object) => referenceSystemOf(object.crs ?? object.spatialReference, origin));
  const system = systems.find(Boolean);
  if (systems.some((other) => other && other.name !== system?.name))
    throw origin.error(0, 'its layers are in different coordinate systems. Export them in one.');
  if (objects.some(({ exceededTransferLimit }) => exceededTransferLimit === true))
    origin.warn(0, 'the server that wrote it stopped at its limit, so features are missing.');

  const features = objects.flatMap((object) =>
    membersIn(object, origin).map((member): Feature => {
      const line = lineOf(member, lineOf(object));
      if (!isObject(member)) return { line, attributes: new Map(), points: [], parts: [] };
      const attributes = attributesOf(member.properties ?? member.attributes);
      if ((attributes.get('id') ?? null) === null && member.id !== undefined) attributes.set('id', member.id);
      const geometry = 'coordinates' in member || 'geometries' in member ? member : member.geometry;
      return { line, attributes, ...shapeOf(geometry, line, origin, system?.toDegrees) };
    }),
  );
  return readFeatures(features, context, system);
}

/** OpenStreetMap's tools keep a feature's tags in an object, and QGIS writes an object that it cannot edit as text. */
function attributesOf(properties: unknown): Map<string, unknown> {
  const tags = isObject(properties) ? membersOf(properties.tags) : [];
  const parsed = (value: unknown): unknown => {
    try {
      return typeof value === 'string' && value.startsWith('{') && /"(id|name)"/.test(value)
        ? JSON.parse(value)
        : value;
    } catch {
      return value;
    }
  };
  const members = [...tags, ...membersOf(properties)].filter(([key]) => key !== 'tags' || tags.length === 0);
  return new Map(members.map(([key, value]) => [key, key === 'start' || key === 'end' ? parsed(value) : value]));
}

function membersIn(object: JsonObject, origin: Origin): unknown[] {
  if (object.type === 'Topology')
    return membersOf(object.objects).flatMap(([, layer]) => decoded(object, layer, origin));
  const members = object.features ?? object.geometries;
  return Array.isArray(members) ? members : [object];
}

function decoded(topology: JsonObject, layer: unknown, origin: Origin): unknown[] {
  type Arguments = Parameters<typeof topologyFeatures>;
  try {
    const found = topologyFeatures(topology as unknown as Arguments[0], layer as Arguments[1]);
    return 'features' in found ? (found.features as unknown[]) : [found];
  } catch {
    throw origin.error(lineOf(layer), 'the TopoJSON is damaged: a shape refers to an arc that it lacks.');
  }
}
