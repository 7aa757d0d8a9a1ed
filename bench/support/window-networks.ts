/** The networks that the window is measured on. */
import type { Requirements } from '../../src/core/network/attributes.ts';
import { createNetwork, type Demand, type Network } from '../../src/core/network/network.ts';

/** Sites spread over a square, each with a demand to ten others, and every pair a candidate. */
export function planeNetwork(count: number, requirements: Requirements = {}): Network {
  const location = (id: number) => ({ x: ((id * 0.754877666) % 1) * 1000, y: ((id * 0.569840291) % 1) * 1000 });
  const sites = Array.from({ length: count }, (_, id) => ({ id, name: String(id + 1), location: location(id) }));
  const demands = sites.flatMap(({ id }) =>
    Array.from({ length: 10 }, (_, step) => ({ source: id, target: (id + step + 1) % count })),
  );
  return createNetwork({ sites, demands, settings: { linkRule: 'direct', metric: 'euclidean', ...requirements } });
}

/** With volumes, two routes for each demand, and circuits in three sizes. */
export function sizedNetwork(count: number): Network {
  const network = planeNetwork(count, { minRoutes: 2 });
  const demands = network.demands.map((demand, index) => ({ ...demand, volume: 1 + (index % 7) }));
  const tariff = [10, 40, 100].map((capacity) => ({
    capacity,
    cost: 20 * capacity ** 0.5,
    rate: capacity ** 0.5 / 10,
  }));
  return { ...network, demands, tariff };
}

/** A square grid of towns 10 km apart, give or take, with links routed over the spans between neighbours. */
export function routedNetwork(side: number, demandsEach: number | 'all', requirements: Requirements = {}): Network {
  const count = side * side;
  const sites = Array.from({ length: count }, (_, id) => ({
    id,
    name: String(id + 1),
    location: {
      x: 10 * (id % side) + 6 * ((id * 0.754877666) % 1),
      y: 10 * Math.floor(id / side) + 6 * ((id * 0.569840291) % 1),
    },
  }));
  const links = sites.flatMap(({ id: source, location }) =>
    [...((source + 1) % side > 0 ? [source + 1] : []), ...(source + side < count ? [source + side] : [])].map(
      (target) => {
        const { x, y } = sites[target].location;
        return { source, target, cost: Math.round(12 * Math.hypot(location.x - x, location.y - y)) / 10 };
      },
    ),
  );
  const demandsFrom = (source: number): Demand[] =>
    demandsEach === 'all'
      ? sites.slice(source + 1).map(({ id }) => ({ source, target: id }))
      : Array.from({ length: demandsEach }, (_, step) => {
          // Each step has its own band of distances round the list of sites, so that no pair comes twice.
          const band = Math.floor((count / 2 - 1) / demandsEach);
          return { source, target: (source + 1 + step * band + ((source * 7919) % band)) % count };
        });
  const demands = sites.flatMap(({ id }) => demandsFrom(id));
  const settings = { linkRule: 'routed', metric: 'euclidean', unit: 'km', ...requirements } as const;
  return createNetwork({ sites, links, demands, settings });
}
