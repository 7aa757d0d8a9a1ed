import { capacityOf, hubNames, type Design, type DesignLink, type Route, type Via } from '../design/design';
import { evaluateDesign } from '../design/evaluation';
import type { Failure } from '../design/failures';
import { yearsOf } from '../design/growth';
import { peakLoads } from '../design/peak-loads';
import { availabilityOf, delayOf, hasServiceFigures } from '../design/service';
import type { Violation } from '../network/requirements';
import { hasTariff, type Network, type Pair, type SiteId } from '../network/network';
import { byPair, keyOf, pairKey } from '../network/pairs';
import { pathOf, spansOf } from '../network/paths';
import type { Risk } from '../network/risks';
import { siteName } from '../network/sites';
import { hasVolumes } from '../network/traffic';
import { explainUnavoidable } from '../network/unavoidable';
import type { NoDesign, RunRecord } from '../runs/run';
import { JsonList, jsonNumber } from './write/json-text';

export function namedPair(network: Network, { source, target }: Pair): { source: string; target: string } {
  return { source: siteName(network, source), target: siteName(network, target) };
}

/** A design's links, routes and hubs, with sites by name, and the parts of its cost. */
export function namedDesign(network: Network, design: Design): object {
  const evaluation = evaluateDesign(network, design);
  const { linkCost, hubCost, trafficCost, recurringCost, oneOffCost, hubs, cancelled, unavoidable } = evaluation;
  const years = yearsOf(network, design).map(({ year, design: grown }) => ({ year, cost: grown?.cost ?? null }));
  return {
    linkCost,
    hubCost,
    trafficCost,
    recurringCost,
    oneOffCost,
    hubs: hubs.map((hub) => siteName(network, hub)),
    links: design.links.map((link) => namedLink(network, design, link)),
    cancelled: cancelled.map(({ name, capacity, count, price, exitFee, ...ends }) => ({
      ...namedPair(network, ends),
      name,
      capacity,
      count,
      price,
      exitFee,
    })),
    routes: namedRoutes(network, design),
    unavoidable: [...unavoidable].map(([risk, demands]) => ({
      ...namedRisk(network, risk),
      message: explainUnavoidable(network, risk, demands),
      demands: demands.map((demand) => namedPair(network, demand)),
    })),
    ...(years.length > 0 && { years }),
  };
}

/** Only what a design decides, which is quick to write however large it is. */
export function namedLayout(network: Network, { links, routes }: Design) {
  return {
    links: links.map(({ cost, path, ...ends }) => ({
      ...namedPair(network, ends),
      cost,
      path: path?.map((site) => siteName(network, site)),
    })),
    routes: routes.map(({ via, backups = [], ...ends }) => ({
      ...namedPair(network, ends),
      via: hubNames(network, via),
      backups: backups.map((backup) => hubNames(network, backup)),
    })),
  };
}

function namedLink(network: Network, design: Design, link: DesignLink): object {
  const isRouted = network.settings.linkRule === 'routed';
  return {
    ...namedPair(network, link),
    cost: link.cost,
    existing: link.existing || undefined,
    path: isRouted ? pathOf(network, link).map((site) => siteName(network, site)) : undefined,
    peakLoad:
      hasVolumes(network) || hasTariff(network) ? peakLoads(network, design).get(keyOf(link))?.volume : undefined,
    ...(hasTariff(network) && { capacity: capacityOf(link) ?? null, modules: link.modules ?? [] }),
  };
}

/** Written by hand, with each name quoted once, since there may be half a million. */
function namedRoutes(network: Network, design: Design): JsonList {
  const { routeLength } = evaluateDesign(network, design);
  const hasService = hasServiceFigures(network);
  const quoted = new Map(network.sites.map(({ id, name }) => [id, JSON.stringify(name)]));
  const name = (site: SiteId): string => quoted.get(site) ?? JSON.stringify(siteName(network, site));
  const nameOf = (via: Via): string =>
    via === null ? 'null' : typeof via === 'number' ? name(via) : JSON.stringify(hubNames(network, via));
  return new JsonList(design.routes.length, (index) => {
    const route = design.routes[index];
    const ends = `"source":${name(route.source)},"target":${name(route.target)}`;
    const backups = route.backups?.map(nameOf).join(',') ?? '';
    const rest = hasService ? serviceMembers(network, design, route) : '';
    return `{${ends},"via":${nameOf(route.via)},"length":${jsonNumber(routeLength(route))},"backups":[${backups}]${rest}}`;
  });
}

function serviceMembers(network: Network, design: Design, route: Route): string {
  const figures = { delay: delayOf(network, design, route), availability: availabilityOf(network, design, route) };
  const members = JSON.stringify(figures).slice(1, -1);
  return members && `,${members}`;
}

function namedRisk(network: Network, { kind, sites, name }: Risk): object {
  return { kind, sites: sites.map((site) => siteName(network, site)), name };
}

export function namedViolation(network: Network, violation: Violation): object {
  return { ...violation, sites: violation.sites.map((site) => siteName(network, site)) };
}

export function namedFailure(network: Network, failure: Failure): object {
  const { kind, sites, links, lost, volumeLost, moved } = failure;
  // Scripts have always had a span's ends in the order that the first link over it passes them.
  const passed = kind === 'span' ? byPair(spansOf(network, links[0])).get(pairKey(sites[0], sites[1])) : undefined;
  const risk = passed ? { kind, sites: [passed.source, passed.target] } : failure;
  return { ...namedRisk(network, risk), demandsLost: lost.length, volumeLost, demandsMoved: moved.length };
}

/** What `twopath solve --json` prints where it has no design. */
export function noDesignDocument(network: Network, { proved, reasons, seconds }: NoDesign): object {
  return { feasible: false, proved, reasons: reasons.map((reason) => namedViolation(network, reason)), seconds };
}

/** What `twopath solve --json` prints. */
export function solutionDocument(network: Network, { request, solution }: RunRecord): object {
  const { design, iterations, seconds, lowerBound, optimal, ending } = solution;
  const { unserved, violations } = evaluateDesign(network, design);
  return {
    algorithm: request.algorithm,
    seed: request.seed,
    cost: design.cost,
    iterations,
    seconds,
    lowerBound,
    optimal,
    ending,
    ...namedDesign(network, design),
    skipped: unserved.map((demand) => namedPair(network, demand)),
    violations: violations.map((violation) => namedViolation(network, violation)),
  };
}
