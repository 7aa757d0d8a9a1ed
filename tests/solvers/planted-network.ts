import type { Network, Pair } from '../../src/core/network/network';
import { ThesisRandom } from '../../src/core/random';
import { planeNetwork } from './networks';

/** A ring in which each site is joined to those nearest on it, shuffled by exchanging the ends of two links. */
function randomMesh(siteCount: number, ports: number, random: ThesisRandom): Set<number>[] {
  const neighbours = Array.from({ length: siteCount }, () => new Set<number>());
  const set = (change: 'add' | 'delete', a: number, b: number): unknown => [
    neighbours[a][change](b),
    neighbours[b][change](a),
  ];
  for (let a = 0; a < siteCount; a++)
    for (let step = 1; step <= ports / 2; step++) set('add', a, (a + step) % siteCount);
  for (let left = 30 * siteCount * ports; left > 0; left--) {
    const [a, c] = [random.draw(siteCount), random.draw(siteCount)];
    const [b, d] = [a, c].map((site) => [...neighbours[site]][random.draw(ports)]);
    if (a === d || c === b || neighbours[a].has(d) || neighbours[c].has(b)) continue;
    set('delete', a, b);
    set('delete', c, d);
    set('add', a, d);
    set('add', c, b);
  }
  return neighbours;
}

/** Today's design is a random mesh, and so many in ten of the pairs that it gives two routes need them. */
export function plantedNetwork(siteCount: number, ports: number, seed: number, inTen = 9): Network {
  const random = new ThesisRandom(seed);
  const neighbours = randomMesh(siteCount, ports, random);
  const routes = ({ source, target }: Pair): number =>
    [...neighbours[source]].filter((via) => via === target || neighbours[target].has(via)).length;
  const network = planeNetwork(siteCount, 1, seed, { minRoutes: 2 });
  const pairs = network.sites.flatMap(({ id }) => Array.from({ length: id }, (_, target) => ({ source: id, target })));
  return {
    ...network,
    sites: network.sites.map((site) => ({ ...site, maxPorts: ports })),
    demands: pairs.filter((pair) => routes(pair) >= 2 && random.draw(10) >= 10 - inTen),
  };
}
