/** What Twopath's own exports say of a design besides its links: the links' paths, and the demands' routes. */
import { areDesignLinks, isDesignSheet, splitPath } from '../design-columns';
import type { DesignRecord } from './origin';
import type { Grid } from './table/cells/grid';

export function designRecords({ rows: [header, ...rows] }: Grid): DesignRecord[] {
  const headings = header?.cells.map(String) ?? [];
  if (!areDesignLinks(headings) && !isDesignSheet('Routes', headings)) return [];
  return rows.map(({ cells }) => new Map(headings.map((heading, column) => [heading, cells[column]])));
}

/** The links and routes of a document such as `solve --json` prints. */
export function jsonRecords(json: unknown): DesignRecord[] {
  const { links, routes } = Object(json) as Record<string, unknown>;
  return Array.isArray(routes) ? [links, routes].flat().map((item) => new Map(Object.entries(Object(item)))) : [];
}

const namesIn = (...cells: unknown[]): string[] => cells.flat().flatMap((cell) => String(cell ?? '') || []);

/** A table counts each route's links, and leaves that blank where a demand has no such backup. */
function routePrefixes(record: DesignRecord): string[] {
  const counts = [...record.keys()].filter((heading) => /^(backup_\d+_)?hops$/.test(heading) && record.get(heading));
  return record.has('via') ? counts.map((heading) => heading.replace('hops', '')) : [];
}

/** A demand's main route and then its backups, each as the names of its sites. None for a link's record. */
export function routesIn(record: DesignRecord): string[][] {
  const backups = record.get('backups');
  const vias: unknown[] = Array.isArray(backups)
    ? [record.get('via'), ...backups]
    : routePrefixes(record).map((prefix) => [record.get(`${prefix}via`), record.get(`${prefix}via_2`)]);
  return vias.map((via) => namesIn(record.get('source'), via, record.get('target')));
}

/** A link's path, or those of the links along a demand's routes, whose paths are cut at their hubs. */
export function pathsIn(record: DesignRecord): string[][] {
  const pathAt = (prefix: string, cell = record.get(`${prefix}path`)): string[] =>
    typeof cell === 'string' ? splitPath(cell) : namesIn(cell);
  const [prefixes, routes] = [routePrefixes(record), routesIn(record)];
  if (prefixes.length === 0) return [pathAt('')];
  return prefixes.flatMap((prefix, place) => {
    const rest = pathAt(prefix);
    return routes[place].slice(1).map((end) => [...rest.splice(0, rest.indexOf(end)), end]);
  });
}
