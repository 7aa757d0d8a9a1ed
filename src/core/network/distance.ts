import type { Metric, Network, Point } from './network';

const EARTH_RADIUS_KM = 6371;
const RADIANS = Math.PI / 180;

// TSPLIB's published optima depend on these two approximations.
const TSPLIB_RADIUS_KM = 6378.388;
const TSPLIB_RADIANS = 3.141592 / 180;

const toThousandths = (value: number): number => Math.round(value * 1000) / 1000;
const squared = (a: Point, b: Point): number => (a.x - b.x) ** 2 + (a.y - b.y) ** 2;

function greatCircle(a: Point, b: Point): number {
  const haversine =
    Math.sin(((a.y - b.y) * RADIANS) / 2) ** 2 +
    Math.cos(a.y * RADIANS) * Math.cos(b.y * RADIANS) * Math.sin(((a.x - b.x) * RADIANS) / 2) ** 2;
  return toThousandths(2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine))));
}

function tsplibGeo(a: Point, b: Point): number {
  const longitudes = Math.cos((a.x - b.x) * TSPLIB_RADIANS);
  const apart = Math.cos((a.y - b.y) * TSPLIB_RADIANS);
  const together = Math.cos((a.y + b.y) * TSPLIB_RADIANS);
  const cosine = ((1 + longitudes) * apart - (1 - longitudes) * together) / 2;
  return Math.floor(TSPLIB_RADIUS_KM * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
}

/** Both geographic metrics take decimal degrees. */
export const DISTANCES: Record<Metric, (a: Point, b: Point) => number> = {
  'great-circle': greatCircle,
  euclidean: (a, b) => toThousandths(Math.sqrt(squared(a, b))),
  'tsplib-euclidean': (a, b) => Math.round(Math.sqrt(squared(a, b))),
  'tsplib-ceiling': (a, b) => Math.ceil(Math.sqrt(squared(a, b))),
  'tsplib-manhattan': (a, b) => Math.round(Math.abs(a.x - b.x) + Math.abs(a.y - b.y)),
  'tsplib-maximum': (a, b) => Math.round(Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y))),
  'tsplib-att': (a, b) => Math.ceil(Math.sqrt(squared(a, b) / 10)),
  'tsplib-geo': tsplibGeo,
};

/** Between the sites at these indexes; `undefined` unless both have a location. */
export function distanceBetween({ sites, settings }: Network, a: number, b: number): number | undefined {
  const from = sites[a].location;
  const to = sites[b].location;
  return settings.metric && from && to ? DISTANCES[settings.metric](from, to) : undefined;
}

/** The same from one site to each from `firstOther` on, many times faster. The rest, and the site itself, get Infinity. */
export function distancesFrom({ sites, settings }: Network, index: number, firstOther = 0): Float64Array {
  const row = new Float64Array(sites.length).fill(Infinity);
  const from = sites[index].location;
  if (!settings.metric || !from) return row;
  const distance = DISTANCES[settings.metric];
  for (let other = firstOther; other < row.length; other++) {
    const to = sites[other].location;
    if (to && other !== index) row[other] = distance(from, to);
  }
  return row;
}
