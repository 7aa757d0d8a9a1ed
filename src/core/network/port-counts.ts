import { allowsTransit, demandsToServe, routeRulesOf } from './routes';
import type { Network } from './network';
import { required } from './requirements';
import { siteIndex } from './sites';

/**
 * The count behind Moore's bound. A link to a hub with p ports ends at most p routes at a site: the direct one, and
 * one for each of the hub's other links. A link to any other site ends one. That holds only for routes of at most two
 * links, so demands that may take three are left out of the count.
 */
export class PortCounts {
  /** By site index: how many routes end there, and the most that one of its demands needs. */
  readonly routesEnded: Int32Array;
  readonly mostForOneDemand: Int32Array;
  readonly #network: Network;
  readonly #rankings = new Map<number, { site: number; room: number }[]>();

  constructor(network: Network) {
    this.#network = network;
    this.routesEnded = new Int32Array(network.sites.length);
    this.mostForOneDemand = new Int32Array(network.sites.length);
    const rules = routeRulesOf(network);
    for (const demand of demandsToServe(network)) {
      const needed = rules.routesNeeded(demand);
      const ended = rules.mostLinks(demand) <= 2 ? needed : 0;
      this.#count(siteIndex(network, demand.source), needed, ended);
      this.#count(siteIndex(network, demand.target), needed, ended);
    }
  }

  /** The fewest links that can end a site's routes, or Infinity. `raisedTo` lifts every lower port limit to it. */
  leastLinks(site: number, raisedTo = 0, maxHubs = required(this.#network, 'maxHubs')): number {
    const neighbours = routeRulesOf(this.#network).neighbours(site);
    let [links, routes] = [0, 0];
    for (const { site: other, room } of this.#roomiestFirst(raisedTo)) {
      if (routes >= this.routesEnded[site]) break;
      if (neighbours[other >> 5] & (1 << other)) routes += links++ < maxHubs ? room : 1;
    }
    return routes < this.routesEnded[site] ? Infinity : Math.max(links, this.mostForOneDemand[site]);
  }

  #count(site: number, needed: number, ended: number): void {
    this.routesEnded[site] += ended;
    this.mostForOneDemand[site] = Math.max(this.mostForOneDemand[site], needed);
  }

  #roomiestFirst(raisedTo: number): { site: number; room: number }[] {
    const { sites } = this.#network;
    const ranking =
      this.#rankings.get(raisedTo) ??
      sites
        .map((each, site) => {
          const ports = Math.max(raisedTo, required(this.#network, 'maxPorts', each));
          return { site, room: allowsTransit(each) ? Math.min(ports, sites.length - 1) : 1 };
        })
        .sort((one, other) => other.room - one.room);
    this.#rankings.set(raisedTo, ranking);
    return ranking;
  }
}
