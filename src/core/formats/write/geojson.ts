import { tidy } from '../../network/decimals';
import type { Point } from '../../network/network';
import { pathOf } from '../../network/paths';
import { findSite } from '../../network/sites';
import { designOf, type ExportContent } from './content';
import { graphTables } from './design-tables';
import { jsonBytes } from './json-text';
import { records } from './tables';

type Position = [longitude: number, latitude: number];

/** RFC 7946. A site without coordinates, and each of its links, is a feature without a geometry. */
export function writeGeoJson(content: ExportContent): Uint8Array {
  const { name, network } = content;
  const design = designOf(content);
  const { sites, links, pairs } = graphTables(network, design);
  const followsSpans = design && network.settings.linkRule === 'routed';
  const siteFeatures = records(sites).map((properties, i) => {
    const { location } = network.sites[i];
    const point = location && { type: 'Point', coordinates: positionOf(location) };
    return feature(point, { kind: 'site', ...properties, latitude: undefined, longitude: undefined });
  });
  const linkFeatures = records(links).map((properties, i) => {
    const stops = followsSpans ? pathOf(network, pairs[i]) : [pairs[i].source, pairs[i].target];
    const points = stops.map((id) => findSite(network, id)?.location);
    const drawn = points[0] && points.at(-1) && line(points.flatMap((point) => (point ? [positionOf(point)] : [])));
    return feature(drawn, { kind: 'link', ...properties });
  });
  return jsonBytes({ type: 'FeatureCollection', name, features: [...siteFeatures, ...linkFeatures] });
}

function feature(geometry: object | undefined, properties: object): object {
  return { type: 'Feature', properties, geometry: geometry ?? null };
}

/** Some files count longitude from 0 to 360. */
function positionOf({ x, y }: Point): Position {
  return [Math.abs(x) <= 180 ? x : Number((x - 360 * Math.round(x / 360)).toFixed(10)), y];
}

/** A stretch that is shorter across the antimeridian is cut there, or a map would draw it round the world. */
function line([first, ...rest]: readonly Position[]): object {
  const parts = [[first]];
  for (const next of rest) {
    const part = parts[parts.length - 1];
    const from = part[part.length - 1];
    const edge = 180 * Math.sign(from[0]);
    if (Math.abs(from[0] - next[0]) <= 180) part.push(next);
    else if (from[0] === edge) parts.push([[-edge, from[1]], next]);
    else if (next[0] === -edge) part.push([edge, next[1]]);
    else {
      const latitude = tidy(from[1] + ((edge - from[0]) / (next[0] + 2 * edge - from[0])) * (next[1] - from[1]));
      part.push([edge, latitude]);
      parts.push([[-edge, latitude], next]);
    }
  }
  const drawn = parts.filter((part) => part.length > 1);
  return drawn.length > 1
    ? { type: 'MultiLineString', coordinates: drawn }
    : { type: 'LineString', coordinates: drawn[0] };
}
