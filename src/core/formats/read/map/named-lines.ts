import type { Point } from '../../../network/network';
import { quoted } from '../origin';
import type { LineEnd, LineMap, Stop, Stretch } from './line-map';
import { lengthOf } from './nearby';

/** The lines that name their ends. A new name is a site, at the end of the line that its other lines agree on. */
export function namedStretches(map: LineMap): Stretch[] {
  const tips = new Map<Stop, Stretch[]>();
  const stretches = map.lines.flatMap(({ line, parts, ends }, index): Stretch | [] => {
    if (!ends) return [];
    const [from, to] = ends.map((end) => map.byKey.get(end.key) ?? addNamed(map, line, end));
    const length = parts.reduce((sum, part) => sum + lengthOf(part, map.inDegrees), 0);
    const path = [parts[0]?.[0], parts.at(-1)?.at(-1)].filter((point) => point !== undefined);
    return { index, path, length, from, to };
  });
  const drawn = stretches.filter(({ path }) => path.length === 2);
  for (const stretch of drawn) {
    for (const stop of [stretch.from, stretch.to]) {
      // A few lines are enough to tell where a site is, and a hub has thousands.
      if ((tips.get(stop)?.length ?? 0) < 4) tips.set(stop, [...(tips.get(stop) ?? []), stretch]);
    }
  }
  for (const stretch of drawn) locateEnds(map, stretch, tips);
  return stretches;
}

/** People draw a line in either direction, whichever end they call its start. */
function locateEnds(map: LineMap, stretch: Stretch, tips: ReadonlyMap<Stop, Stretch[]>): void {
  const { from, to, path, length, index } = stretch;
  const miss = (stop: Stop, point: Point): number => {
    const known = stop.location
      ? [stop.location]
      : (tips.get(stop) ?? []).flatMap((s) => (s === stretch ? [] : s.path));
    return known.length === 0 ? 0 : Math.min(...known.map((other) => map.distance(point, other)));
  };
  const isReversed = miss(from, path[1]) + miss(to, path[0]) < miss(from, path[0]) + miss(to, path[1]);
  (isReversed ? [to, from] : [from, to]).forEach((stop, end) => {
    const gap = map.distance(path[end], (stop.location ??= path[end]));
    if (gap <= length / 4 || length === 0) return;
    map.origin.warn(map.lines[index].line, `a line names ${map.nameOf(stop)}, but ends ${map.worded(gap)} from it.`);
  });
}

function addNamed(map: LineMap, line: number, end: LineEnd): Stop {
  if (map.sites.length > 0)
    map.origin.warn(line, `${quoted(end.label ?? end.key)} is not among the points, and is added.`);
  return map.addStop(line, end);
}
