// Turns lines on a map into links between sites, for every format that draws its links: GeoJSON, KML, WKT, and rows
// with two pairs of coordinates.
import { LIMITS } from '../../../network/limits';
import { counted } from '../../../wording';
import type { PairRecord, SiteRecord } from '../inventory';
import { tooMany } from '../limits';
import { quoted, type Origin } from '../origin';
import { drawnStretches } from './drawn-lines';
import { LineMap, reachOf, type MapLine, type Stop, type Stretch } from './line-map';
import { namedStretches } from './named-lines';

export interface LineLink extends PairRecord {
  /** Its line's place in the list. */
  readonly index: number;
  /** How much of its line it is, by length: 1 unless the line makes several links. Costs are shared out by this. */
  readonly share: number;
  /** Along the line: in km, or in the unit of x and y. */
  readonly drawnLength: number;
}

/**
 * Each line joins the sites that it names, or else those at its ends. An end with no site at it becomes one.
 * Returns the sites that it added to `sites`, and the links, by the keys of both.
 */
export function linesAsLinks(
  lines: readonly MapLine[],
  sites: readonly SiteRecord[],
  inDegrees: boolean,
  origin: Origin,
): { addedSites: SiteRecord[]; links: LineLink[] } {
  const map = new LineMap(lines, sites, inDegrees, origin);
  const named = namedStretches(map);
  return linksOf(
    map,
    [...named, ...drawnStretches(map, named)].sort((a, b) => a.index - b.index),
  );
}

function linksOf(map: LineMap, stretches: readonly Stretch[]): { addedSites: SiteRecord[]; links: LineLink[] } {
  const added = new Map<Stop, SiteRecord>();
  const hasNames = map.byKey.size > 0;
  let serial = 0;
  const keyOf = (stop: Stop): string => {
    if (stop.index < map.sites.length) return map.sites[stop.index].key;
    let site = added.get(stop);
    if (site) return site.key;
    const { line, label, location, shortest } = stop;
    if (map.sites.length + added.size >= LIMITS.sites) throw map.origin.error(line, tooMany('sites'));
    let key = stop.key;
    while (key === undefined || (key !== stop.key && map.byKey.has(key))) key = `${hasNames ? 'End ' : ''}${++serial}`;
    site = {
      line,
      key,
      label,
      location,
      ...(stop.key === undefined && { reach: reachOf(shortest, map.inDegrees) }),
    };
    added.set(stop, site);
    if (hasNames && stop.key === undefined) {
      const where = `${location?.x}, ${location?.y}`;
      map.origin.warn(line, `a line ends at ${where}, where no site is. ${quoted(key)} is added there.`);
    }
    return key;
  };

  const [lengths, counts] = [new Float64Array(map.lines.length), new Uint32Array(map.lines.length)];
  for (const { index, length } of stretches)
    [lengths[index], counts[index]] = [lengths[index] + length, counts[index] + 1];
  const links = stretches.map(({ index, length, from, to }) => ({
    index,
    line: map.lines[index].line,
    source: keyOf(from),
    target: keyOf(to),
    share: counts[index] === 1 || lengths[index] === 0 ? 1 / counts[index] : length / lengths[index],
    drawnLength: length,
  }));
  map.lines.forEach(({ line, parts }, index) => {
    if (parts.length > 1 && counts[index] > 1)
      map.origin.warn(line, `a line in several parts is read as ${counted(counts[index], 'link')}.`);
  });
  return { addedSites: [...added.values()], links };
}
