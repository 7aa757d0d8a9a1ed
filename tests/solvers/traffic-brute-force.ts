import { legsVia, routeOf, viasOf } from '../../src/core/design/design';
import { evaluateDesign } from '../../src/core/design/evaluation';
import { createDesign } from '../../src/core/design/pricing';
import { createNetwork, type Network } from '../../src/core/network/network';
import { byPair } from '../../src/core/network/pairs';

export const IDS = [7, 2, 9, 4];

/** Four sites under a random mix of every rule. The same seed gives the same network. */
export function tinyTrafficNetwork(seed: number): Network {
  let state = (seed * 48271) % 2147483647;
  const below = (count: number) => Math.floor(((state = (state * 16807) % 2147483647) / 2147483647) * count);
  const oneOf = (...choices) => choices[below(choices.length)];
  const sometimes = (oneIn: number, values: object) => (below(oneIn) === 0 ? values : {});
  const allPairs = IDS.flatMap((source, i) => IDS.slice(i + 1).map((target) => ({ source, target })));
  const shuffled = () =>
    allPairs
      .map((pair) => ({ pair, lot: below(1000) }))
      .sort((a, b) => a.lot - b.lot)
      .map(({ pair }) => pair);

  const isRouted = below(3) === 0;
  const isLocated = below(3) === 0;
  const links = shuffled()
    .slice(0, isRouted ? oneOf(4, 4, 5) : oneOf(5, 6, 6))
    .map((pair) => ({
      ...pair,
      cost: 1 + below(20),
      ...sometimes(10, { existing: true }),
      ...sometimes(12, { mustBuild: true }),
      ...sometimes(10, { maxLoad: 5 + below(15) }),
      ...sometimes(3, { riskGroups: [oneOf('Duct', 'Bridge')] }),
    }));
  const general = oneOf(
    [],
    [],
    [
      { capacity: 5, rate: 1 },
      { capacity: 15, rate: 2, cost: 3, oneOff: 12 },
    ],
    [
      { capacity: 8, cost: 4, rate: 0.5 },
      { capacity: 0, rate: 1 },
    ],
  );
  const quotes = links.flatMap(({ source, target }) =>
    oneOf(
      [],
      [],
      [],
      [],
      [],
      [],
      [],
      [{ source, target, capacity: 10, cost: below(20) }],
      [{ source, target, capacity: 6, cost: below(20), inPlace: 1 + below(2), exitFee: 12 * below(25) }],
    ),
  );
  const isProtected = below(2) === 0;
  return createNetwork({
    sites: IDS.map((id) => ({
      id,
      name: `S${id}`,
      ...(isLocated && { location: { x: below(30), y: below(30) } }),
      ...sometimes(10, { noTransit: true }),
      ...sometimes(8, { maxTransit: 4 + below(10) }),
      ...sometimes(8, { maxPorts: 2 }),
    })),
    links,
    demands: shuffled()
      .slice(0, isProtected ? 2 : 3)
      .map((pair, place) => ({
        ...pair,
        volume: 1 + below(12),
        ...(isProtected && (place === 0 || below(2) === 0) && { minRoutes: oneOf(2, 2, 2, 2, 3) }),
        ...sometimes(8, { maxHops: 2 }),
      })),
    tariff: [...general, ...(below(2) === 0 ? quotes : [])],
    settings: {
      linkRule: isRouted ? 'routed' : 'listed',
      metric: isLocated ? 'euclidean' : null,
      horizon: 12,
      maxHops: oneOf(2, 2, 3),
      diversity: oneOf('link', 'span', 'span', 'site'),
      ...sometimes(3, { spare: 'dedicated' }),
      ...sometimes(4, { maxUtilisation: 80 }),
      ...sometimes(4, { trafficCost: 0.1 }),
      ...sometimes(3, { hubCost: below(10) }),
      ...sometimes(8, { maxHubs: 1 + below(2) }),
      ...sometimes(6, { maxDetour: 1.6 }),
      ...sometimes(8, { maxRouteLength: 30 + below(30) }),
    },
  });
}

function product<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  return lists.reduce<Item[][]>(
    (starts, list) => starts.flatMap((start) => list.map((item) => [...start, item])),
    [[]],
  );
}

function sequencesOf<Item>(items: readonly Item[], most: number): Item[][] {
  if (most === 0) return [[]];
  return [
    [],
    ...items.flatMap((item) =>
      sequencesOf(
        items.filter((other) => other !== item),
        most - 1,
      ).map((rest) => [item, ...rest]),
    ),
  ];
}

/**
 * The cost of the cheapest valid design, by judging every list of routes on every choice of paths: Infinity where none is
 * valid, and `undefined` where there are more than `most` to judge.
 */
export function cheapestByBruteForce(network: Network, most: number): number | undefined {
  const { links, demands, settings } = network;
  const listed = byPair(links);
  const isListed = (source: number, target: number) => listed.has([...byPair([{ source, target }]).keys()][0]);
  const isRouted = settings.linkRule === 'routed';
  const between = (a: number, b: number, count: number) =>
    sequencesOf(
      IDS.filter((id) => id !== a && id !== b),
      count,
    );
  const joined = (sites: number[]) => sites.slice(1).every((site, i) => isListed(sites[i], site));

  const routeLists = demands.map(({ source, target, minRoutes = 1, maxHops = settings.maxHops }) => {
    const middles = between(source, target, maxHops - 1).filter(
      (hubs) => isRouted || joined([source, ...hubs, target]),
    );
    const longest = minRoutes > 1 && settings.diversity !== 'link' ? middles.length : minRoutes;
    const areDifferent = (list: number[][]) => new Set(list.flat()).size === list.flat().length;
    return sequencesOf(middles, longest)
      .filter((list) => list.length >= minRoutes && areDifferent(list.slice(0, minRoutes)))
      .map((list) =>
        routeOf(
          { source, target },
          list.map((hubs) => (hubs.length === 2 ? hubs : (hubs[0] ?? null))),
        ),
      );
  });
  const pathsOf = ({ source, target }) => {
    const isExisting = links.some(
      (link) => link.existing && [link.source, link.target].every((end) => end === source || end === target),
    );
    if (!isRouted || isExisting) return [{ source, target }];
    return between(source, target, 2)
      .map((passed) => [source, ...passed, target])
      .filter(joined)
      .map((path) => ({ source, target, path }));
  };
  // A circuit in place can be worth keeping for its exit fee alone.
  const idle = sequencesOf([...byPair((network.tariff ?? []).filter(({ inPlace }) => inPlace)).values()], 6).filter(
    (list) => list.every((row, i) => i === 0 || network.tariff.indexOf(row) > network.tariff.indexOf(list[i - 1])),
  );
  if (routeLists.reduce((count, lists) => count * lists.length, idle.length) > most) return undefined;

  const layouts = product(routeLists).flatMap((routes) =>
    idle.flatMap((kept) => {
      const used = routes.flatMap((route) => viasOf(route).flatMap((via) => legsVia(route, via)));
      const built = byPair([...used, ...kept, ...links.filter(({ existing, mustBuild }) => existing || mustBuild)]);
      return product([...built.values()].map(pathsOf)).map((laid) => ({ links: laid, routes }));
    }),
  );
  if (layouts.length > most) return undefined;
  return layouts.reduce((least, layout) => {
    const design = createDesign(network, layout);
    return design.cost < least && evaluateDesign(network, design).isValid ? design.cost : least;
  }, Infinity);
}
