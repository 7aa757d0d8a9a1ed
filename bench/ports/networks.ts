import { portsUsed } from '../../src/core/design/evaluation';
import { distanceBetween } from '../../src/core/network/distance';
import type { Network } from '../../src/core/network/network';
import { createRequest } from '../../src/core/runs/request';
import { solve } from '../../src/core/solvers/solve';
import { planeNetwork } from '../../tests/solvers/networks';

/** Today's design is Auto's without ports. Each site then gets just the ports that it uses, or all get the busiest one's. */
export async function solvedNetwork(siteCount: number, seed: number, ports: 'own' | 'busiest'): Promise<Network> {
  // Demands between near sites give many hubs. With far ones, two stars would do.
  const drawn = planeNetwork(siteCount, 12 * siteCount, seed, { minRoutes: 2 });
  const demands = drawn.demands
    .map((demand) => ({ demand, length: distanceBetween(drawn, demand.source, demand.target) ?? 0 }))
    .sort((one, other) => one.length - other.length)
    .slice(0, (3 + (seed % 3)) * siteCount);
  const network = { ...drawn, demands: demands.map(({ demand }) => demand) };
  const { design } = await solve(network, createRequest('auto', { seed: 100 + seed, stop: { iterations: 100 } }));
  const used = portsUsed({ links: design?.links ?? [] });
  return ports === 'own'
    ? { ...network, sites: network.sites.map((site) => ({ ...site, maxPorts: used.get(site.id) ?? 1 })) }
    : { ...network, settings: { ...network.settings, maxPorts: Math.max(...used.values()) } };
}
