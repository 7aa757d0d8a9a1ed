// Networks of many shapes, apart from those on which Auto was tuned. They share one random stream, so add new ones last.
import { createNetwork, type Link, type Network, type Pair } from '../../src/core/network/network';
import type { Settings, Site } from '../../src/core/network/network';
import { ThesisRandom } from '../../src/core/random';

const random = new ThesisRandom(20_240_607);
const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** Sites on a square, in this many towns. */
function scatter(count: number, towns = count): Site[] {
  const centres = times(towns, () => ({ x: random.draw(1000), y: random.draw(1000) }));
  return times(count, (id) => {
    const { x, y } = centres[id % towns];
    return { id, name: `S${id}`, location: { x: x + random.draw(120), y: y + random.draw(120) } };
  });
}

function distance({ location: a }: Site, { location: b }: Site): number {
  return a && b ? Math.round(Math.hypot(a.x - b.x, a.y - b.y)) : 0;
}

/** Pairs of sites. The lower a pair's `reluctance`, the likelier it is among them. */
function somePairs(sites: Site[], count: number, reluctance: (a: Site, b: Site) => number = () => 1): Pair[] {
  return sites
    .flatMap((a) => sites.slice(0, a.id).map((b) => ({ a, b, rank: (1 + random.draw(1e6)) * reluctance(a, b) })))
    .sort((one, other) => one.rank - other.rank)
    .slice(0, count)
    .map(({ a, b }) => ({ source: a.id, target: b.id }));
}

const anyPair = (): number => 1;
const nearPair = (a: Site, b: Site): number => distance(a, b) ** 3;
const bigTowns = (a: Site, b: Site): number => ((1 + a.id) * (1 + b.id)) ** 1.2;
const threeOffices = (_: Site, b: Site): number => (b.id < 3 ? 1 : 60);
const fourTrades = (a: Site, b: Site): number => (a.id % 4 === b.id % 4 ? 1 : 100);

function onMap(sites: Site[], demands: number, reluctance: typeof nearPair, rules: Partial<Settings> = {}): Network {
  const settings = { linkRule: 'direct', metric: 'tsplib-euclidean', ...rules } as const;
  return createNetwork({ sites, demands: somePairs(sites, demands, reluctance), settings });
}

function offered(siteCount: number, linkCount: number, demands: number, prices: number, rules = {}): Network {
  const sites = scatter(siteCount);
  const links = somePairs(sites, linkCount).map((pair) => ({ ...pair, cost: 1 + random.draw(prices) }));
  const settings = { skipUnroutable: true, ...rules };
  return createNetwork({ sites, links, demands: somePairs(sites, demands), settings });
}

/** Each client has a demand to site 0, and links to `reach` of the facilities, whose link to site 0 opens them. */
function facilities(
  [count, clients, reach]: readonly [number, number, number],
  opening: () => number,
  service: (client: Site, facility: Site) => number,
  settings: Partial<Settings> = {},
): Network {
  const sites = scatter(1 + count + clients);
  const [depots, customers] = [sites.slice(1, 1 + count), sites.slice(1 + count)];
  const links: Link[] = depots.map(({ id }) => ({ source: 0, target: id, cost: opening() }));
  for (const client of customers) {
    const left = [...depots];
    for (const [depot] of times(reach, () => left.splice(random.draw(left.length), 1)))
      links.push({ source: client.id, target: depot.id, cost: service(client, depot) });
  }
  return createNetwork({ sites, links, demands: customers.map(({ id }) => ({ source: 0, target: id })), settings });
}

const upTo = (least: number, most: number) => (): number => least + random.draw(most - least + 1);

export const SMALL: Record<string, Network> = {
  'near demands': onMap(scatter(90), 350, nearPair),
  towns: onMap(scatter(80, 7), 200, anyPair),
  'big towns': onMap(scatter(110, 12), 330, bigTowns),
  'three offices': onMap(scatter(130), 400, threeOffices),
  trades: onMap(scatter(70), 260, fourTrades, { fixedCharge: 80 }),
  'random prices': offered(70, 2415, 240, 100),
  'few offers': offered(80, 1000, 300, 30),
  'facility location': facilities([90, 90, 90], upTo(1500, 2500), upTo(1000, 2000)),
  'sparse facility location': facilities([80, 80, 9], upTo(3000, 3000), upTo(0, 4)),
  'set cover': facilities([300, 120, 14], upTo(1, 60), upTo(0, 0)),
  'p-median': facilities([120, 150, 120], upTo(0, 0), distance, { maxHubs: 18 }),
  'two routes': onMap(scatter(60), 240, nearPair, { minRoutes: 2 }),
  detour: onMap(scatter(50, 8), 400, anyPair, { maxDetour: 1.25 }),
  'hub cost': onMap(scatter(90, 10), 300, nearPair, { hubCost: 400 }),
  'hub limit': onMap(scatter(70), 250, bigTowns, { maxHubs: 5, minRoutes: 2 }),
  ports: onMap(scatter(60), 200, anyPair, { maxPorts: 9 }),
  'ports and offices': onMap(scatter(70, 9), 160, threeOffices, { maxPorts: 16 }),
  'all at once': onMap(scatter(45, 6), 180, fourTrades, { minRoutes: 2, maxDetour: 1.5, hubCost: 200, maxPorts: 18 }),
};

export const LARGER: Record<string, Network> = {
  'near demands, 400 sites': onMap(scatter(400), 1800, nearPair),
  'big towns, 300 sites': onMap(scatter(300, 25), 1500, bigTowns),
  'ports, 150 sites': onMap(scatter(150, 15), 600, nearPair, { maxPorts: 8 }),
  'sparse facility location, 130 clients': facilities([130, 130, 11], upTo(3000, 3000), upTo(0, 4)),
  'set cover, 300 clients': facilities([700, 300, 30], upTo(10, 30), upTo(0, 0)),
  'hub limit, 300 sites': onMap(scatter(300, 20), 1200, nearPair, { maxHubs: 8, minRoutes: 2 }),
  'hub cost, 400 sites': onMap(scatter(400), 2500, nearPair, { hubCost: 1500 }),
  'towns, 500 sites': onMap(scatter(500, 12), 6000, nearPair),
  'detour, 200 sites': onMap(scatter(200, 15), 2000, anyPair, { maxDetour: 1.5, hubCost: 1000 }),
  'sparse facility location, 160 clients': facilities([160, 160, 9], upTo(3000, 3000), upTo(0, 4)),
  'set cover, 250 clients': facilities([1200, 250, 25], upTo(1, 40), upTo(0, 0)),
  'p-median, 300 clients': facilities([300, 300, 300], upTo(0, 0), (a, b) => Math.round(distance(a, b) / 12), {
    maxHubs: 60,
  }),
};
