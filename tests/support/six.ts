import { createNetwork, type Pair } from '../../src/core/network/network';

const PLACES = { Centre: [0, 0], North: [0, 30], East: [40, 0], South: [0, -50], West: [-60, 0], Far: [48, 64] };

export function allPairs(siteCount: number): Pair[] {
  return Array.from({ length: siteCount }, (_, target) =>
    Array.from({ length: target }, (_, source) => ({ source, target })),
  ).flat();
}

/** All pairs are linked by distance, and are demands. The star around Centre costs 30 + 40 + 50 + 60 + 80 = 260. */
export const SIX = createNetwork({
  sites: Object.entries(PLACES).map(([name, [x, y]], id) => ({ id, name, location: { x, y } })),
  demands: allPairs(6).map((pair) => ({ ...pair, volume: 10 })),
  settings: { linkRule: 'direct', metric: 'euclidean' },
});
