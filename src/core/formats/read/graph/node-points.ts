import { DISTANCES } from '../../../network/distance';
import type { Point } from '../../../network/network';
import { areOffTheGlobe, fitsGlobe } from '../coordinates';
import type { Coordinates } from '../corrections';
import type { LinkRecord } from '../inventory';
import { referenceSystemOf } from '../map/reference-system';
import { headed, nameOfColumn } from '../table/columns';
import { assignPlace, meaningOf, placeReader, placesIn } from '../table/list/places';
import { plainNumber } from '../text/amounts';
import type { AttributeTable } from './attribute-table';
import type { Graph, GraphNode } from './graph';

export interface NodePoints {
  readonly points: readonly (Point | undefined)[];
  readonly meaning: Coordinates;
  /** The attribute that they come from, if it has both coordinates. */
  readonly pair?: string;
}

// What Gephi, D3 and their like write beside x and y.
const DRAWING_ATTRIBUTES = /^(size|r|colou?r|v[xy]|f[xy])$/i;

/** Each node's point, from the most trustworthy attributes that the graph has, and a guess at what they mean. */
export function nodePoints(graph: Graph, table: AttributeTable, links: readonly LinkRecord[]): NodePoints {
  const { nodes, coordinates } = graph;
  const { left, columns } = table;
  const { origin } = table.context;
  const guess = placesIn(left.free)
    .flat()
    .find(({ y, isUnheaded }) => y && !isUnheaded);
  const own = nodes.map((node) => node.location);
  if (coordinates && (own.some(Boolean) || meaningOf(guess) !== 'geographic'))
    return { points: own, meaning: coordinates };

  const place = assignPlace(left, 'site', guess);
  const pointIn = placeReader(table, 'site', { origin, format: 'point', pointOrder: 'lon-lat' });
  const pair = place
    ? undefined
    : columns.find(({ heading }) => /^(pos|position|coord(inate)?s|location)$/i.test(heading))?.heading;
  const points = pointIn ? table.rows().map(pointIn) : nodes.map((node) => pairOf(node.attributes.get(pair ?? '')));
  if (meaningOf(place) === 'geographic') {
    // Converters put pixels under these names.
    if (!areOffTheGlobe(points.filter((point) => point !== undefined))) return { points, meaning: 'geographic' };
    origin.warn(0, 'most of its latitudes and longitudes are not on the globe, so they are not taken as degrees.');
    return { points, meaning: 'screen' };
  }
  const [lone] = [...headed(columns, 'longitude'), ...headed(columns, 'latitude')];
  if (lone) origin.warn(0, `${nameOfColumn(lone)} is left out, since the other coordinate is missing.`);
  if (!points.some(Boolean)) return { points: own, meaning: 'screen' };

  const onGlobe = points.every((point) => !point || fitsGlobe(point));
  const system = referenceSystemOf(graph.crs, origin);
  if (system?.toDegrees)
    return { points: points.map((point) => point && system.toDegrees?.(point)), meaning: 'geographic', pair };
  if (system) return { points, meaning: onGlobe ? 'geographic' : 'plane', pair };
  if (onGlobe && costsAreKilometres(nodes, points, links)) return { points, meaning: 'geographic', pair };
  // Bare x and y are as often a layout as a map, so they are never allowed to price listed links unasked.
  const wouldPrice = links.length > 0 && links.every((link) => link.cost === null);
  const isDrawing = wouldPrice || columns.some(({ heading }) => DRAWING_ATTRIBUTES.test(heading));
  return { points, meaning: isDrawing ? 'screen' : 'plane', pair };
}

/** `[x, y]`, or text such as Graphviz's `x,y`. */
function pairOf(value: unknown): Point | undefined {
  const parts: unknown = typeof value === 'string' ? value.split(/[\s,()[\]!]+/).filter(Boolean) : value;
  const [x, y] = Array.isArray(parts) ? parts.map(plainNumber) : [];
  return Number.isFinite(x) && Number.isFinite(y) ? { x, y } : undefined;
}

function costsAreKilometres(
  nodes: readonly GraphNode[],
  points: readonly (Point | undefined)[],
  links: readonly LinkRecord[],
): boolean {
  const at = new Map(nodes.map(({ key }, i) => [key, points[i]]));
  const sample = links.slice(0, 200);
  const agreeing = sample.filter(({ source, target, cost }) => {
    const [from, to] = [at.get(source), at.get(target)];
    return from && to && cost && Math.abs(DISTANCES['great-circle'](from, to) / cost - 1) < 0.02;
  });
  return agreeing.length * 2 > sample.length;
}
