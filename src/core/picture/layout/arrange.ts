import { buildAdjacency } from '../../network/adjacency';
import type { Network, Point, SiteId } from '../../network/network';
import { CheapestPaths } from '../../network/cheapest-paths';
import { siteIndex } from '../../network/sites';
import { between, boundsOf, distance } from './geometry';
import type { Projection } from './projection';
import { minimiseStress, type Spring } from './stress';

/** The usual distance between neighbouring sites in an automatic layout. */
export const SPACING = 60;

const MOST_ON_CIRCLE = 24;
const MOST_SPARSE_DEGREE = 12;
const MOST_SPRINGS = 60_000;
const CENTRES = { overMeanDegree: 2.5, most: 12, gap: 2.2 * SPACING };
/** Of passes that move sites apart, or place them beside those placed before. */
const MOST_ROUNDS = 10;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * Places sites that have no coordinates, in their order. Few links show their structure, and a table of distances
 * comes out as the map that it was measured on. Anything else says nothing about place, and is spread evenly.
 */
export function arrange(network: Network): Point[] {
  const even = evenSpread(network.sites.length);
  const springs = network.links.length > 0 ? springsOf(network) : [];
  if (springs.length === 0) return cheapestInside(network, even);
  return separated(withCentresApart(network, rescaled(minimiseStress(even, springs))));
}

/** Sites that are linked to nearly everything, as data centres are, all land in the middle, on top of one another. */
function withCentresApart({ sites, links }: Network, points: Point[]): Point[] {
  const degrees = new Map<SiteId, number>();
  for (const { source, target } of links)
    for (const id of [source, target]) degrees.set(id, (degrees.get(id) ?? 0) + 1);
  const least = (CENTRES.overMeanDegree * 2 * links.length) / sites.length;
  const centres = sites.flatMap(({ id }, index) => ((degrees.get(id) ?? 0) >= least ? index : []));
  if (centres.length > CENTRES.most) return points;
  const moved = [...points];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    for (const [a, b] of centres.flatMap((a, place) => centres.slice(place + 1).map((b) => [a, b]))) {
      if (distance(moved[a], moved[b]) >= CENTRES.gap) continue;
      const [{ x, y }, angle] = [
        between(moved[a], moved[b]),
        Math.atan2(moved[b].y - moved[a].y, moved[b].x - moved[a].x),
      ];
      const at = (reach: number): Point => ({ x: x + reach * Math.cos(angle), y: y + reach * Math.sin(angle) });
      [moved[a], moved[b]] = [at(-CENTRES.gap / 2), at(CENTRES.gap / 2)];
    }
  }
  return moved;
}

/** Sites whose links are cheap make likely hubs, and a hub reads best in the middle, where the spiral begins. */
function cheapestInside(network: Network, spiral: Point[]): Point[] {
  if (spiral.length <= MOST_ON_CIRCLE) return spiral;
  const totals = spiral.map((_, index) => ({ index, cost: 0 }));
  for (const { source, target, cost } of network.links) {
    totals[siteIndex(network, source)].cost += cost ?? 0;
    totals[siteIndex(network, target)].cost += cost ?? 0;
  }
  const points = [...spiral];
  totals.sort((a, b) => a.cost - b.cost).forEach(({ index }, rank) => (points[index] = spiral[rank]));
  return points;
}

function evenSpread(count: number): Point[] {
  const polar = (radius: number, angle: number): Point => ({
    x: radius * Math.sin(angle),
    y: -radius * Math.cos(angle),
  });
  return Array.from({ length: count }, (_, index) =>
    count <= MOST_ON_CIRCLE
      ? polar(SPACING * Math.sqrt(count), (2 * Math.PI * index) / count)
      : polar(0.6 * SPACING * Math.sqrt(index + 0.5), index * GOLDEN_ANGLE),
  );
}

function springsOf(network: Network): Spring[] {
  const { sites, links } = network;
  const adjacency = buildAdjacency(network, links);
  const { first, neighbour, entry } = adjacency;
  const sparse = links.length <= Math.min(MOST_SPARSE_DEGREE / 2, 0.4 * (sites.length - 1)) * sites.length;
  const lengths = new Float64Array(links.length).map((_, index) => (sparse ? 1 : (links[index].cost ?? 1)));
  const paths = new CheapestPaths(adjacency, (_a, _b, link) => ({ cost: lengths[link], length: 0 }));
  const slotsOf = (site: number): number[] =>
    Array.from({ length: first[site + 1] - first[site] }, (_, offset) => first[site] + offset);

  // Among distances, no detour is much shorter than the direct link.
  const direct = slotsOf(0).filter((slot) => paths.cost(0, neighbour[slot]) > 0.7 * lengths[entry[slot]]);
  const uniform = lengths.every((length) => length === lengths[0]);
  if (!sparse && (uniform || direct.length < 0.8 * slotsOf(0).length)) return [];

  // In a large network only some sites, the pivots, keep their distance from all the others.
  const stride = Math.ceil(Math.max(sites.length ** 2 / MOST_SPRINGS, links.length / 5000));
  const springs: Spring[] = [];
  for (let a = 0; a < sites.length; a++) {
    if (a % stride === 0) paths.costsFrom(a).forEach((length, b) => length > 0 && springs.push({ a, b, length }));
    else if (sparse) for (const slot of slotsOf(a)) springs.push({ a, b: neighbour[slot], length: 1 });
  }
  const longest = springs.reduce((most, { length }) => (length < Infinity ? Math.max(most, length) : most), 0);
  return springs.map((spring) => (spring.length < Infinity ? spring : { ...spring, length: 0.7 * longest + 1 }));
}

/** Turns the long side of the drawing across the screen, and brings it to the usual size. */
function rescaled(points: Point[]): Point[] {
  const mean = (value: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + value(point), 0) / points.length;
  const [midX, midY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const covariance = mean(({ x, y }) => (x - midX) * (y - midY));
  const excess = mean(({ x, y }) => (x - midX) ** 2 - (y - midY) ** 2);
  const angle = Math.atan2(2 * covariance, excess) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = points.map(({ x, y }) => ({
    x: (x - midX) * cos + (y - midY) * sin,
    y: (y - midY) * cos - (x - midX) * sin,
  }));
  const { left = 0, right = 0 } = boundsOf(turned) ?? {};
  const scale = (1.6 * SPACING * Math.sqrt(points.length)) / (right - left || 1);
  return turned.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
}

/** Moves each site that would touch an earlier one outwards along a spiral, to the first free place. */
function separated(points: Point[]): Point[] {
  const gap = SPACING / 3;
  const cells = new Map<number, Point[]>();
  const cellOf = ({ x, y }: Point): number => Math.floor(x / gap) * 4096 + Math.floor(y / gap);
  const around = [-4097, -4096, -4095, -1, 0, 1, 4095, 4096, 4097];
  const isTaken = (point: Point): boolean =>
    around.some((offset) => cells.get(cellOf(point) + offset)?.some((other) => distance(point, other) < gap));

  return points.map((wanted, index) => {
    let point = wanted;
    for (let step = 1; isTaken(point); step++) {
      const [radius, angle] = [(gap * step ** 0.8) / 4, (index + step) * GOLDEN_ANGLE];
      point = { x: wanted.x + radius * Math.cos(angle), y: wanted.y + radius * Math.sin(angle) };
    }
    cells.set(cellOf(point), [...(cells.get(cellOf(point)) ?? []), point]);
    return point;
  });
}

/** Adds the sites that have no place to those that have: among their neighbours, or else in rows underneath. */
export function placeTheRest(network: Network, positions: Map<SiteId, Point>, projection: Projection): void {
  const { left, top, right, bottom } = boundsOf(positions.values()) ?? projection.home;
  const extent = Math.max(right - left, bottom - top) || (8 * SPACING) / projection.loneScale;
  placeAmongNeighbours(network, positions, extent / (4 * Math.sqrt(network.sites.length)));

  const loose = network.sites.filter(({ id }) => !positions.has(id));
  const columns = Math.max(8, Math.ceil(2 * Math.sqrt(loose.length)));
  const step = extent / columns;
  const first = (left + right - (Math.min(loose.length, columns) - 1) * step) / 2;
  loose.forEach(({ id }, index) => {
    const row = 1 + Math.floor(index / columns);
    positions.set(id, { x: first + (index % columns) * step, y: bottom + 0.6 * row * step });
  });
}

/** Each goes a little way off the mean of its placed neighbours, so that it covers none of them. */
function placeAmongNeighbours(network: Network, positions: Map<SiteId, Point>, gap: number): void {
  const { sites, links } = network;
  const { first, neighbour } = buildAdjacency(network, links);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    sites.forEach(({ id }, index) => {
      if (positions.has(id)) return;
      const others = [...neighbour.subarray(first[index], first[index + 1])];
      const near = others.flatMap((other) => positions.get(sites[other].id) ?? []);
      const mean = (axis: keyof Point): number => near.reduce((sum, point) => sum + point[axis], 0) / near.length;
      const angle = index * GOLDEN_ANGLE;
      if (near.length > 0)
        positions.set(id, { x: mean('x') + gap * Math.cos(angle), y: mean('y') + gap * Math.sin(angle) });
    });
  }
}
