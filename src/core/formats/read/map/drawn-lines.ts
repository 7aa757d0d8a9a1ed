// Finds the ends of the lines that name none, from where they are drawn.
import type { Point } from '../../../network/network';
import { DisjointSets } from '../../../solvers/disjoint-sets';
import { listed } from '../../../wording';
import { reachOf, type LineMap, type Reach, type Stop, type Stretch } from './line-map';
import { lengthOf, nearbyFinder } from './nearby';

/** `named` are the stretches of the other lines, which may connect sites already. */
export function drawnStretches(map: LineMap, named: readonly Stretch[]): Stretch[] {
  return cutAtSites(map, joinParts(map, snapEnds(map, exactStretches(map))), named);
}

/** Each part of a line, between the exact points where it ends. */
function exactStretches(map: LineMap): Stretch[] {
  const atPoint = new Map<string, Stop>();
  const shared = new Map<Stop, Stop>();
  // A line that is cut at the antimeridian goes on from its other side.
  const keyOf = ({ x, y }: Point): string => `${map.inDegrees && x === -180 ? 180 : x} ${y}`;
  for (const stop of map.stops) {
    const first = stop.location && atPoint.get(keyOf(stop.location));
    if (first) shared.set(first, stop);
    else if (stop.location) atPoint.set(keyOf(stop.location), stop);
  }
  const stopAt = (location: Point, line: number, length: number): Stop => {
    const stop = atPoint.get(keyOf(location)) ?? map.addStop(line, { location });
    const twin = shared.get(stop);
    const both = twin && `${map.nameOf(stop)} and ${map.nameOf(twin)}`;
    if (both) map.origin.warn(line, `a line ends where ${both} both are. It is joined to the first.`);
    atPoint.set(keyOf(location), stop);
    stop.degree++;
    stop.shortest = Math.min(stop.shortest, length);
    return stop;
  };
  return map.lines.flatMap(({ line, parts, ends }, index) => {
    if (ends) return [];
    const paths = parts.filter((path) => path.length > 1);
    if (paths.length === 0 || paths.length < parts.length)
      map.origin.warn(line, 'a line with fewer than two points is left out.');
    return paths.map((path) => {
      const length = lengthOf(path, map.inDegrees);
      const [from, to] = [path[0], path[path.length - 1]].map((point) => stopAt(point, line, length));
      return { index, path, length, from, to };
    });
  });
}

/** Moves an end that just misses a site to that site, and one that just misses other ends to those. */
function snapEnds(map: LineMap, stretches: Stretch[]): Stretch[] {
  const nearby = nearbyFinder(map.stops, map.inDegrees);
  const moved = new Map<Stop, Stop>();
  for (const stop of map.stops) {
    if (stop.key !== undefined || !stop.location) continue;
    const reach = (kind: Reach, other = stop): number =>
      reachOf(Math.min(stop.shortest, other.shortest), map.inDegrees, kind);
    const near = nearby(stop.location, reach('endToSite'));
    const found =
      near.find(({ item }) => item.key !== undefined) ??
      near.find(
        ({ item, distance }) =>
          item.index < stop.index &&
          distance <= reach(Math.min(stop.degree, item.degree) === 1 ? 'endToEnd' : 'exact', item),
      );
    if (!found) continue;
    const { item, distance } = found;
    moved.set(stop, moved.get(item) ?? item);
    if (distance <= reach('exact')) continue;
    const what = item.key === undefined ? 'the end of another' : map.nameOf(item);
    map.origin.warn(stop.line, `a line ends ${map.worded(distance)} from ${what}, and is joined to it.`);
  }
  for (const stretch of stretches) {
    stretch.from = moved.get(stretch.from) ?? stretch.from;
    stretch.to = moved.get(stretch.to) ?? stretch.to;
  }
  return stretches;
}

/** Two parts of a line that meet where there is no site and no other line are one stretch. */
function joinParts(map: LineMap, stretches: readonly Stretch[]): Stretch[] {
  if (map.lines.every(({ parts }) => parts.length < 2)) return [...stretches];
  const meeting = new Map<Stop, Stretch[]>();
  for (const stretch of stretches) {
    for (const stop of [stretch.from, stretch.to]) {
      if (!meeting.has(stop)) meeting.set(stop, []);
      meeting.get(stop)?.push(stretch);
    }
  }
  const left = new Set(stretches);
  const joined: Stretch[] = [];
  for (const first of left) {
    const chain = { ...first, path: [...first.path] };
    for (let side = 0; side < 2; side++) {
      for (let last = first; ;) {
        const met = chain.to.key === undefined ? (meeting.get(chain.to) ?? []) : [];
        const next = met.length === 2 ? met.find((other) => other !== last) : undefined;
        if (!next || next === first || next.index !== first.index || !left.delete(next)) break;
        const isForward = next.from === chain.to;
        for (const point of isForward ? next.path : next.path.toReversed()) chain.path.push(point);
        [chain.to, chain.length, last] = [isForward ? next.to : next.from, chain.length + next.length, next];
      }
      [chain.from, chain.to] = [chain.to, chain.from];
      chain.path.reverse();
    }
    joined.push(chain);
  }
  return joined;
}

/**
 * A trunk drawn through several towns is a link from each to the next. A line is taken for one only if it is a ring,
 * or if a site at one of its bends would otherwise be cut off from it: an express route passes towns too.
 */
function cutAtSites(map: LineMap, stretches: readonly Stretch[], named: readonly Stretch[]): Stretch[] {
  const connected = new DisjointSets(map.stops.length);
  for (const { from, to } of [...stretches, ...named]) connected.join(from.index, to.index);
  const ends = new Set(stretches.flatMap(({ from, to }) => [from, to]));
  const stops = map.stops.filter((stop) => stop.key !== undefined || ends.has(stop));
  const nearby = nearbyFinder(stops, map.inDegrees);

  return stretches.flatMap((stretch) => {
    const { index, path, length, from, to } = stretch;
    const passed = new Map<Stop, { at: number; distance: number }>();
    for (let at = 1; at < path.length - 1; at++) {
      const [near] = nearby(path[at], reachOf(length, map.inDegrees, 'inPassing'));
      if (!near || near.item === from || near.item === to) continue;
      if (near.item.key === undefined && near.distance > reachOf(length, map.inDegrees, 'exact')) continue;
      if (near.distance < (passed.get(near.item)?.distance ?? Infinity)) passed.set(near.item, { ...near, at });
    }
    if (passed.size === 0) return stretch;
    const cuts = Array.from(passed, ([stop, { at }]) => ({ stop, at })).sort((a, b) => a.at - b.at);
    const isTrunk = from === to || cuts.some(({ stop }) => connected.find(stop.index) !== connected.find(from.index));
    const names = listed([...new Set(cuts.map(({ stop }) => map.nameOf(stop)))]);
    const outcome = isTrunk ? 'cut into links there' : 'read as one link all the same';
    map.origin.warn(map.lines[index].line, `a line passes ${names}, and is ${outcome}.`);
    if (!isTrunk) return stretch;
    const marks = [{ stop: from, at: 0 }, ...cuts, { stop: to, at: path.length - 1 }];
    return marks.slice(1).map(({ stop, at }, i) => {
      const piece = path.slice(marks[i].at, at + 1);
      return { index, path: piece, length: lengthOf(piece, map.inDegrees), from: marks[i].stop, to: stop };
    });
  });
}
