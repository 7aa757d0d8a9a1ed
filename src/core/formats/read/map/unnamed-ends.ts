import { isGeographic, type Network, type Point } from '../../../network/network';
import { distinctNames, withKeys, type Inventory } from '../inventory';
import { quoted } from '../origin';
import { nearbyFinder } from './nearby';

interface NamedPoint {
  readonly name: string;
  readonly location?: Point;
  readonly inDegrees: boolean;
}

/** An end within this share of its reach stands on its site, but for rounding. */
const EXACT = 0.02;

/**
 * A map often comes as one file of lines and another of points. This gives the lines' unnamed ends the names of the
 * sites that stand there, in the other files or in the network that they join. Those files then come last.
 */
export function withEndsNamed(base: Network, inventories: readonly Inventory[]): readonly Inventory[] {
  const drawn = inventories.filter(({ sites }) => sites.some((site) => site.reach !== undefined));
  if (drawn.length === 0) return inventories;
  const ordered = inventories.filter((inventory) => !drawn.includes(inventory));
  const own = base.sites.map(({ name, location }) => ({ name, location, inDegrees: isGeographic(base.settings) }));
  for (const inventory of drawn.toSorted((a, b) => namedCount(b) - namedCount(a)))
    ordered.push(joinedTo([...own, ...ordered.flatMap(namedPoints)], inventory));
  return ordered;
}

function namedCount({ sites }: Inventory): number {
  return sites.filter((site) => site.reach === undefined).length;
}

function namedPoints({ sites, metric }: Inventory): NamedPoint[] {
  const [names, inDegrees] = [distinctNames(sites), isGeographic({ metric: metric ?? null })];
  return sites.map(({ key, location }) => ({ name: names.get(key) ?? key, location, inDegrees }));
}

function joinedTo(others: readonly NamedPoint[], inventory: Inventory): Inventory {
  const { metric = null, origin } = inventory;
  if (!others.some(({ location }) => location)) return inventory;
  const inDegrees = isGeographic({ metric });
  const nearby = nearbyFinder(
    others.filter((other) => other.inDegrees === inDegrees),
    inDegrees,
  );
  const taken = new Set(others.map(({ name }) => name));
  const renamed = new Map<string, string>();
  let serial = 1;
  const sites = inventory.sites.filter(({ line, key, location, reach }) => {
    if (!location || reach === undefined) return true;
    const near = nearby(location, reach).at(0);
    // An end's number must not pass for the id of a site that stands elsewhere.
    while (taken.has(`End ${serial}`)) serial++;
    renamed.set(key, near?.item.name ?? `End ${serial++}`);
    if (near && near.distance > EXACT * reach)
      origin.warn(line, `a line ends just short of ${quoted(near.item.name)}, and is joined to it.`);
    return !near;
  });
  return withKeys({ ...inventory, sites }, (key) => renamed.get(key) ?? key);
}
