/** What a design's routes break: hops, transit, lengths, the number of routes, and the failures to survive. */
import { lengthUnit } from '../network/lengths';
import type { Demand, Network, Pair } from '../network/network';
import { chosen, isRequired, limitsLengths, required, type Rule, type Violation } from '../network/requirements';
import { describeRisk, diversityKinds, type Risk } from '../network/risks';
import { allowsTransit, routeRulesOf } from '../network/routes';
import { findSite, pairName, siteName } from '../network/sites';
import { isAvoidable } from '../network/unavoidable';
import { counted, formatCost, formatNumber, listed, roundedUp } from '../wording';
import type { BuiltLinks } from './built-links';
import { hubsVia, isSameVia, legsVia, sitesVia, viasOf, type Route, type Via } from './design';

export function about(rule: Rule, { source, target }: Pair, message: string, more: Partial<Violation> = {}): Violation {
  return { rule, sites: [source, target], message, ...more };
}

/** `routes` has each demand's route, by its place in the network's list. */
export function judgeRoutes(
  network: Network,
  built: BuiltLinks,
  routes: readonly (Route | undefined)[],
): { violations: Violation[]; unavoidable: Map<Risk, Demand[]> } {
  const [violations, unavoidable] = [[] as Violation[], new Map<Risk, Demand[]>()];
  const needsOnlyRoutes =
    !limitsLengths(network) && !isRequired(network, 'maxHops') && chosen(network, 'diversity') === 'link';
  const rules = routeRulesOf(network);
  const barred = new Set(network.sites.flatMap((site) => (allowsTransit(site) ? [] : site.id)));
  const isPlainlyWhole = ({ source, target }: Pair, via: Via): boolean =>
    via === null
      ? built.has(source, target)
      : typeof via === 'number' && !barred.has(via) && built.has(source, via) && built.has(via, target);
  const plainlySuffices = (route: Route, wanted: number): boolean =>
    route.backups
      ? route.backups.length + 1 >= wanted &&
        viasOf(route).every((via, place, vias) => vias.indexOf(via) === place && isPlainlyWhole(route, via))
      : wanted === 1 && isPlainlyWhole(route, route.via);

  network.demands.forEach((demand, index) => {
    const route = routes[index];
    if (!route) return void violations.push(...unrouted(network, demand));
    // Nearly every route of a large design ends here, at a fraction of the cost of the full look.
    if (needsOnlyRoutes && plainlySuffices(route, rules.routesWanted(demand))) return;
    const broken = viasOf(route).flatMap((via) => [...brokenRoute(network, built, demand, route, via)]);
    const isWhole = broken.every(({ rule }) => rule === 'max-hops');
    const lengths = isWhole && limitsLengths(network) ? lengthViolations(network, built, demand, route) : [];
    const tooFew = tooFewRoutes(network, demand, viasOf(route));
    violations.push(...broken, ...lengths, ...tooFew);
    if (!isWhole || tooFew.length > 0) return;

    const fatal = sharedByAll(network, built, demand, route).filter((risk) => {
      if (isAvoidable(network, demand, risk)) return true;
      if (!unavoidable.get(risk)?.push(demand)) unavoidable.set(risk, [demand]);
      return false;
    });
    const names = fatal.map((risk) => describeRisk(network, risk));
    if (fatal.length > 0)
      violations.push(
        about('diversity', demand, `${pairName(network, demand)} loses all its routes with ${listed(names, 2)}.`),
      );
  });
  return { violations, unavoidable };
}

function unrouted(network: Network, demand: Demand): Violation[] {
  const [rules, name] = [routeRulesOf(network), pairName(network, demand)];
  if (rules.routesNeeded(demand) > 0) return [about('no-route', demand, `The demand ${name} has no route.`)];
  if (rules.countPossible(demand, 1) === 0) return [];
  return [
    about('max-route-length', demand, `${name} has no possible route within its length limit.`, { excused: true }),
  ];
}

function* brokenRoute(
  network: Network,
  built: BuiltLinks,
  demand: Demand,
  route: Route,
  via: Via,
): Generator<Violation> {
  const name = (): string => pairName(network, demand);
  const [legs, mostLinks] = [legsVia(route, via), routeRulesOf(network).mostLinks(demand)];
  for (const hub of hubsVia(via)) {
    const site = findSite(network, hub);
    if (site && !allowsTransit(site))
      yield about(
        'no-transit',
        demand,
        `The route of ${name()} passes through ${siteName(network, hub)}, a no-transit site.`,
      );
  }
  for (const leg of legs) {
    if (!built.has(leg.source, leg.target))
      yield about('bookkeeping', demand, `The route of ${name()} needs the link ${pairName(network, leg)}.`);
  }
  if (legs.length > 2 && new Set(sitesVia(route, via)).size <= legs.length)
    yield about('bookkeeping', demand, `A route of ${name()} passes a site twice.`);
  if (legs.length > mostLinks) {
    const message = `A route of ${name()} has ${legs.length} links, but the limit is ${mostLinks}.`;
    yield about('max-hops', demand, message, { wouldDo: legs.length });
  }
}

function* lengthViolations(network: Network, built: BuiltLinks, demand: Demand, route: Route): Generator<Violation> {
  const rules = routeRulesOf(network);
  const lengths = viasOf(route).map((via) => built.routeLength(route, via));
  const inUnits = (length: number): string => formatCost(length, lengthUnit(network));
  const longest = Math.max(...lengths);
  if (longest > rules.longestRoute(demand)) {
    const limit = inUnits(required(network, 'maxRouteLength', demand));
    const message = `A route of ${pairName(network, demand)} is ${inUnits(longest)} long, but the limit is ${limit}.`;
    yield about('max-route-length', demand, message, { wouldDo: roundedUp(longest) });
  }
  if (lengths[0] > rules.longestByDetour(demand)) {
    const [shortest, limit] = [rules.shortestPossible(demand), required(network, 'maxDetour')];
    const detour = roundedUp(lengths[0] / shortest);
    const comparison =
      shortest > 0 ? `${formatNumber(detour)} times its shortest possible` : 'and its shortest possible is 0';
    const message = `The route of ${pairName(network, demand)} is ${inUnits(lengths[0])} long, ${comparison}. The limit is ${limit} times.`;
    yield about('max-detour', demand, message, shortest > 0 ? { wouldDo: detour } : {});
  }
}

/** The routes that count are the first ones, as far as they share no hub, and so no link. */
function tooFewRoutes(network: Network, demand: Demand, vias: readonly Via[]): Violation[] {
  const rules = routeRulesOf(network);
  const clash = (one: Via, other: Via): boolean =>
    isSameVia(one, other) || hubsVia(one).some((hub) => hubsVia(other).includes(hub));
  const firstClash = vias.findIndex((via, place) => vias.slice(0, place).some((earlier) => clash(via, earlier)));
  const [wanted, has] = [rules.routesWanted(demand), firstClash < 0 ? vias.length : firstClash];
  if (has >= wanted) return [];
  const isAllItCanHave = has >= rules.routesNeeded(demand);
  const message = `${pairName(network, demand)} needs ${counted(wanted, 'route')} but ${isAllItCanHave ? 'can have only' : 'has'} ${has}.`;
  return [about('min-routes', demand, message, { wouldDo: has, ...(isAllItCanHave && { excused: true }) })];
}

/** The failures that the demand must survive, and that take all its routes. Different routes share no link or hub. */
function sharedByAll(network: Network, built: BuiltLinks, demand: Demand, route: Route): Risk[] {
  if (chosen(network, 'diversity') === 'link' || routeRulesOf(network).routesWanted(demand) < 2) return [];
  return built.sharedRisks(route, viasOf(route), diversityKinds(network));
}
