/** With three links a route has two hubs, so two routes can clash, and counting different ones takes a search. */

export interface MeasuredRoute {
  /** By site index, in order from the demand's source. */
  readonly hubs: readonly number[];
  readonly length: number;
}

/** For one route, two and so on up to `count`: the least that the longest can be, where no two share a hub. */
export function leastLimits(routes: Iterable<MeasuredRoute>, count: number): number[] {
  const limits = Array.from({ length: count }, () => Infinity);
  const kept: MeasuredRoute[] = [];
  const partners = new Map<number, Set<number>>();
  for (const route of [...routes].sort((one, other) => one.length - other.length)) {
    // The other routes have fewer than 2 × count hubs, so of that many shorter routes through a hub, one is still free.
    const known = route.hubs.map((hub) => partners.get(hub) ?? new Set<number>());
    if (known.some((others) => others.size >= 2 * count)) continue;
    route.hubs.forEach((hub, place) => partners.set(hub, known[place].add(route.hubs.at(place - 1) ?? hub)));
    const most = longestDisjoint([route], kept, count, ({ hubs }) => hubs).length;
    for (let place = 0; place < most; place++) limits[place] = Math.min(limits[place], route.length);
    if (most === count) break;
    kept.push(route);
  }
  return limits;
}

/** `chosen`, followed by as many of `others` as share no hub, up to `count` in all. Earlier ones are preferred. */
export function longestDisjoint<Item>(
  chosen: Item[],
  others: readonly Item[],
  count: number,
  hubsOf: (item: Item) => readonly number[],
): Item[] {
  if (chosen.length >= count) return chosen;
  const taken = chosen.flatMap(hubsOf);
  const free = others.filter((item) => !hubsOf(item).some((hub) => taken.includes(hub)));
  let longest = chosen;
  for (let place = 0; place < free.length && longest.length < count; place++) {
    const found = longestDisjoint([...chosen, free[place]], free.slice(place + 1), count, hubsOf);
    if (found.length > longest.length) longest = found;
  }
  return longest;
}
