/** Everything that a design could choose: each link's paths, and for each demand every list of routes worth having. */
import { candidatesOf } from '../../network/candidates';
import type { Demand, Network, Pair, SiteId } from '../../network/network';
import { keyOf } from '../../network/pairs';
import { lengthOf, ownCostOf, stepsOf, type LaidLink } from '../../network/paths';
import { chosen } from '../../network/requirements';
import { risksOf, type Risk, type RiskKind } from '../../network/risks';
import { demandsToServe, routeRulesOf } from '../../network/routes';
import { siteIndex } from '../../network/sites';
import { hasCapacities } from '../../network/traffic';
import { isAvoidable } from '../../network/unavoidable';

/** How much of the rules a model takes in. One that leaves some out gives only a bound. */
export interface Scope {
  /** The failures that demands survive, and that links are sized for. */
  readonly kinds: readonly RiskKind[];
  /** Otherwise each link takes its cheapest path. */
  readonly triesAllPaths: boolean;
  /** Otherwise every link counts as 0 long. */
  readonly measuresLengths: boolean;
}

/** A link on one of its paths. */
export interface LinkChoice {
  readonly link: LaidLink;
  readonly length: number;
}

export interface RouteChoice {
  readonly hubs: readonly SiteId[];
  readonly links: readonly LinkChoice[];
  readonly length: number;
  readonly risks: ReadonlySet<Risk>;
}

/** A demand's main route, then its backups. */
export type Routing = readonly RouteChoice[];

export interface Choices {
  /** By `keyOf` the link: the existing and must-build ones, and those that some route could use. */
  readonly links: ReadonlyMap<number, readonly LinkChoice[]>;
  readonly routings: ReadonlyMap<Demand, readonly Routing[]>;
}

/** Each routing is a variable. Proofs end far below this size, and memory runs short above it. */
export const MOST_ROUTINGS = 120_000;

/** Paths, routes and routings that are looked at, whether or not they are kept: a second or two. */
const MOST_STEPS = 4_000_000;

class TooMany extends Error {}

/** `undefined` where they are too many to list. */
export function listChoices(network: Network, scope: Scope): Choices | undefined {
  try {
    return new Lister(network, scope).all();
  } catch (error) {
    if (error instanceof TooMany) return undefined;
    throw error;
  }
}

class Lister {
  readonly #network: Network;
  readonly #scope: Scope;
  readonly #links = new Map<number, LinkChoice[]>();
  #steps = 0;
  #kept = 0;

  constructor(network: Network, scope: Scope) {
    this.#network = network;
    this.#scope = scope;
  }

  all(): Choices {
    const { existing, mustBuild } = candidatesOf(this.#network);
    for (const link of [...existing, ...mustBuild]) this.#choicesOf(link);
    const routings = new Map(demandsToServe(this.#network).map((demand) => [demand, this.#routingsOf(demand)]));
    return { links: this.#links, routings };
  }

  #step(count = 1): void {
    if ((this.#steps += count) > MOST_STEPS || this.#kept > MOST_ROUTINGS) throw new TooMany();
  }

  #choicesOf({ source, target }: Pair): LinkChoice[] {
    const [network, pair] = [this.#network, { source, target }];
    let choices = this.#links.get(keyOf(pair));
    if (choices) return choices;
    const paths =
      this.#scope.triesAllPaths && !candidatesOf(network).isExisting(pair)
        ? [...this.#pathsFrom([source], target)]
        : [];
    choices = (paths.length > 0 ? paths.map((path) => ({ ...pair, path })) : [pair])
      .filter((link) => ownCostOf(network, link) !== undefined)
      .map((link) => ({ link, length: this.#scope.measuresLengths ? (lengthOf(network, link) ?? 0) : 0 }));
    this.#links.set(keyOf(pair), choices);
    return choices;
  }

  *#pathsFrom(start: readonly SiteId[], target: SiteId): Generator<readonly SiteId[]> {
    const network = this.#network;
    const last = start[start.length - 1];
    this.#step(10 * start.length);
    if (last === target) return yield start;
    const onward: SiteId[] = [];
    candidatesOf(network).rule.eachLink(siteIndex(network, last), (other) => onward.push(network.sites[other].id));
    for (const next of onward) if (!start.includes(next)) yield* this.#pathsFrom([...start, next], target);
  }

  #routesOf(demand: Demand): RouteChoice[] {
    const [network, rules] = [this.#network, routeRulesOf(this.#network)];
    const routes: RouteChoice[] = [];
    for (const possible of rules.possibleRoutes(demand)) {
      const hubs = possible.hubs.map((hub) => network.sites[hub].id);
      const ways = stepsOf([demand.source, ...hubs, demand.target]).reduce<LinkChoice[][]>(
        (starts, leg) => {
          this.#step(20 * starts.length * this.#choicesOf(leg).length);
          return starts.flatMap((start) => this.#choicesOf(leg).map((choice) => [...start, choice]));
        },
        [[]],
      );
      for (const links of ways) {
        const length = links.reduce((sum, choice) => sum + choice.length, 0);
        const laid = links.map(({ link }) => link);
        if (length <= rules.longestRoute(demand))
          routes.push({ hubs, links, length, risks: risksOf(network).ofRoute(demand, laid, this.#scope.kinds) });
      }
    }
    return routes;
  }

  /** A route beyond those needed only adds load, unless it survives a failure that takes all the routes before it. */
  #routingsOf(demand: Demand): Routing[] {
    const [network, rules] = [this.#network, routeRulesOf(this.#network)];
    const [routes, needed] = [this.#routesOf(demand), rules.routesNeeded(demand)];
    const mustSurvive = needed > 1 && needed === rules.routesWanted(demand);
    // The order of the backups decides only which of them takes up shared capacity.
    const isOrdered = hasCapacities(network) && chosen(network, 'spare') === 'shared';
    const found = new Map<string, Routing>();

    const extend = (places: readonly number[], fatal: readonly Risk[]): void => {
      const listed = places.map((place) => routes[place]);
      if (listed.length >= needed && fatal.length === 0) {
        const key = (isOrdered ? places : places.toSorted((a, b) => a - b)).join();
        const twin = found.get(key);
        if (!twin) this.#kept++;
        if (!twin || listed[0].length < twin[0].length) found.set(key, listed);
        return;
      }
      this.#step(routes.length * listed.length);
      routes.forEach((route, place) => {
        const left = fatal.filter((risk) => route.risks.has(risk));
        const helps =
          listed.length < needed ? listed.every((other) => areDifferent(route, other)) : left.length < fatal.length;
        if (helps && listed.every((other) => agreeOnPaths(route, other))) extend([...places, place], left);
      });
    };
    routes.forEach((main, place) => {
      if (main.length > rules.longestMainRoute(demand)) return;
      extend([place], mustSurvive ? [...main.risks].filter((risk) => isAvoidable(network, demand, risk)) : []);
    });
    this.#step();
    return [...found.values()];
  }
}

function areDifferent(one: RouteChoice, other: RouteChoice): boolean {
  return one.hubs.length + other.hubs.length > 0 && !one.hubs.some((hub) => other.hubs.includes(hub));
}

function agreeOnPaths(one: RouteChoice, other: RouteChoice): boolean {
  return one.links.every((mine) => other.links.every((its) => mine === its || keyOf(mine.link) !== keyOf(its.link)));
}
