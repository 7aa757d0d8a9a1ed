import type { Demand, Network, Pair, SiteId } from '../network/network';
import type { LaidLink } from '../network/paths';
import { chosen, countsHubs } from '../network/requirements';
import { diversityKinds, type Risk } from '../network/risks';
import { allowsTransit, routeRulesOf, type RouteRules } from '../network/routes';
import { siteIndex } from '../network/sites';
import { longestDisjoint } from '../network/three-links';
import { isAvoidable } from '../network/unavoidable';
import { builtLinks, type BuiltLinks } from './built-links';
import { hubsOf, hubsVia, isSameVia, routeOf, viasOf, type Layout, type Route, type Via } from './design';

/**
 * The documented routing rule: the direct link, then the shortest, over a set of links and hubs. Links and hubs can be
 * taken away and put back.
 */
export class Router {
  readonly #network: Network;
  readonly #rules: RouteRules;
  readonly #built: BuiltLinks;
  readonly #neighbours = new Map<SiteId, Set<SiteId>>();
  readonly #hubs: Set<SiteId>;

  /** Without `hubs`, every site that allows transit may be one. */
  constructor(network: Network, links: readonly LaidLink[], hubs?: Iterable<SiteId>) {
    this.#network = network;
    this.#rules = routeRulesOf(network);
    this.#built = builtLinks(network, { links });
    const open = hubs && new Set(hubs);
    this.#hubs = new Set(
      network.sites.filter((site) => allowsTransit(site) && (open?.has(site.id) ?? true)).map(({ id }) => id),
    );
    for (const { id } of network.sites) this.#neighbours.set(id, new Set());
    for (const link of links) this.setLink(link, true);
  }

  setLink({ source, target }: Pair, isBuilt: boolean): void {
    const [near, far] = [this.#neighbours.get(source), this.#neighbours.get(target)];
    if (!near || !far) return;
    near[isBuilt ? 'add' : 'delete'](target);
    far[isBuilt ? 'add' : 'delete'](source);
  }

  setHub(site: SiteId, isOpen: boolean): void {
    this.#hubs[isOpen ? 'add' : 'delete'](site);
  }

  hasLink(source: SiteId, target: SiteId): boolean {
    return this.#neighbours.get(source)?.has(target) ?? false;
  }

  /** Every route within the hop limit over these links and hubs, however long. */
  possibleVias(demand: Demand): Via[] {
    const { source, target } = demand;
    const near = this.#neighbours.get(source);
    const far = this.#neighbours.get(target);
    if (!near || !far) return [];
    const mostLinks = this.#rules.mostLinks(demand);
    const vias: Via[] = near.has(target) ? [null] : [];
    if (mostLinks > 1) this.#eachHubIn(near, far, (hub) => vias.push(hub));
    for (const first of mostLinks > 2 ? near : []) {
      if (first === target || !this.#hubs.has(first)) continue;
      this.#eachHubIn(this.#neighbours.get(first) ?? far, far, (last) => last !== source && vias.push([first, last]));
    }
    return vias;
  }

  /** Those within the length limit, in the order that a demand takes them: the direct link, then the shortest. */
  allowedVias(demand: Demand): Via[] {
    const longest = this.#rules.longestRoute(demand);
    const vias = this.possibleVias(demand);
    if (vias.length < 2 && longest === Infinity) return vias;
    return vias
      .map((via) => ({ via, length: this.#built.routeLength(demand, via) }))
      .filter(({ length }) => length <= longest)
      .sort((one, other) => {
        if (one.via === null || other.via === null) return one.via === null ? -1 : 1;
        return one.length - other.length || this.#placeOf(one.via) - this.#placeOf(other.via);
      })
      .map(({ via }) => via);
  }

  mayBeMain(demand: Demand, via: Via): boolean {
    const longest = this.#rules.longestMainRoute(demand);
    return longest === Infinity || this.#built.routeLength(demand, via) <= longest;
  }

  /** Whether these links and hubs give the demand all that it needs. */
  serves(demand: Demand): boolean {
    return this.shortfall(demand, this.route(demand)) === 0;
  }

  /** How much the demand lacks on these routes: routes, a main one within the detour limit, failures to survive. */
  shortfall(demand: Demand, route?: Route): number {
    if (!route) return Infinity;
    const vias = viasOf(route);
    const lacking = Math.max(0, this.#rules.routesNeeded(demand) - vias.length);
    // A missing route weighs more than any number of failures that the routes share.
    return 1e6 * (lacking + Number(!this.mayBeMain(demand, route.via))) + this.#fatalRisks(demand, vias).length;
  }

  /**
   * The first route that meets the detour limit and leaves room for backups is the main one, and the next are its
   * backups. `kept` routes stay, and come first. Where every route breaks a limit, the shortest stands in, for the
   * evaluation to mark.
   */
  route(demand: Demand, kept: readonly Via[] = []): Route | undefined {
    const allowed = this.allowedVias(demand);
    if (allowed.length === 1 && kept.length === 0) return routeOf(demand, allowed);
    const wanted = this.#rules.routesWanted(demand);
    if (kept.length === 0 && this.#hasNoClash(demand)) {
      const main = allowed.find((via) => this.mayBeMain(demand, via));
      if (main !== undefined)
        return routeOf(demand, [main, ...allowed.filter((via) => via !== main).slice(0, wanted - 1)]);
    }
    const ranked =
      kept.length === 0 ? allowed : [...kept, ...allowed.filter((via) => !kept.some((each) => isSameVia(via, each)))];
    let vias: Via[] = [];
    for (const main of kept.length > 0 ? [kept[0]] : this.#mains(demand, allowed)) {
      const found =
        wanted > 1
          ? longestDisjoint(
              [main],
              ranked.filter((via) => via !== main),
              wanted,
              hubsVia,
            )
          : [main];
      if (found.length > vias.length) vias = found;
      if (vias.length === wanted) break;
    }
    return vias.length > 0 ? routeOf(demand, this.#withDiversity(demand, vias, ranked)) : undefined;
  }

  /** Different routes of at most two links share no link or hub, so where nothing else can fail, any will do as backups. */
  #hasNoClash(demand: Demand): boolean {
    return this.#rules.mostLinks(demand) < 3 && chosen(this.#network, 'diversity') === 'link';
  }

  #mains(demand: Demand, allowed: readonly Via[]): Via[] {
    const mains = allowed.filter((via) => this.mayBeMain(demand, via));
    if (mains.length > 0 || this.#rules.routesNeeded(demand) === 0) return mains;
    const lengthOf = (via: Via): number => this.#built.routeLength(demand, via);
    const [shortest] = this.possibleVias(demand).sort((one, other) => lengthOf(one) - lengthOf(other));
    return shortest === undefined ? [] : [allowed.find((via) => isSameVia(via, shortest)) ?? shortest];
  }

  /** Adds, in order, each route that survives a failure which takes all the routes before it. */
  #withDiversity(demand: Demand, vias: Via[], ranked: readonly Via[]): Via[] {
    let fatal = this.#fatalRisks(demand, vias);
    for (const via of fatal.length > 0 ? ranked : []) {
      const risks = this.#built.risks(demand, via, diversityKinds(this.#network));
      if (fatal.every((risk) => risks.has(risk))) continue;
      vias.push(via);
      fatal = fatal.filter((risk) => risks.has(risk));
      if (fatal.length === 0) break;
    }
    return vias;
  }

  #fatalRisks(demand: Demand, vias: readonly Via[]): Risk[] {
    const network = this.#network;
    if (chosen(network, 'diversity') === 'link' || this.#rules.routesWanted(demand) < 2) return [];
    return this.#built
      .sharedRisks(demand, vias, diversityKinds(network))
      .filter((risk) => isAvoidable(network, demand, risk));
  }

  #eachHubIn(one: ReadonlySet<SiteId>, other: ReadonlySet<SiteId>, visit: (hub: SiteId) => unknown): void {
    const many = one.size <= other.size ? other : one;
    for (const site of many === other ? one : other) if (many.has(site) && this.#hubs.has(site)) visit(site);
  }

  /** Breaks a tie in length: fewer hubs first, then by the order of the sites. */
  #placeOf(via: Via): number {
    const network = this.#network;
    return hubsVia(via).reduce((place, hub) => place * network.sites.length + siteIndex(network, hub) + 1, 0);
  }
}

/** Over a design's own links and, where hubs have a cost or a limit, its own hubs. */
export function routerOf(network: Network, { links, routes }: Layout): Router {
  return new Router(network, links, countsHubs(network) ? hubsOf(network, routes) : undefined);
}
