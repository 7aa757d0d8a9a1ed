import type { SiteId } from '../../core/network/network';
import type { Violation } from '../../core/network/requirements';

const MOST_BLAMED = 12;
/** Always the same set, so that the picture is not made again each time that a design is found sound. */
const NOBODY: ReadonlySet<SiteId> = new Set();

/** One dropped link breaks a demand to every other site. So of many pairs, only the few sites that they share count. */
export function blame(violations: readonly Violation[]): ReadonlySet<SiteId> {
  const unexcused = violations.filter(({ excused }) => !excused);
  const blamed = new Set(unexcused.flatMap(({ sites }) => (sites.length === 2 ? [] : sites)));
  let pairs = unexcused.flatMap(({ sites }) => (sites.length === 2 ? [sites] : []));
  const shared: SiteId[] = [];
  while (pairs.length > 0 && shared.length <= MOST_BLAMED) {
    const counts = new Map<SiteId, number>();
    for (const site of pairs.flat()) counts.set(site, (counts.get(site) ?? 0) + 1);
    const [commonest, count] = [...counts].reduce((most, each) => (each[1] > most[1] ? each : most));
    shared.push(...(count > 1 ? [commonest] : pairs[0]));
    pairs = pairs.filter((ends) => !ends.some((site) => shared.includes(site)));
  }
  if (shared.length <= MOST_BLAMED) for (const site of shared) blamed.add(site);
  return blamed.size > 0 ? blamed : NOBODY;
}
