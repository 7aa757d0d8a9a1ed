/** What a design costs and what it breaks. It believes nothing that the design says, and chooses no route. */
import { memoizeBoth } from '../memoize';
import { candidatesOf } from '../network/candidates';
import type { Demand, Network, Pair, SiteId } from '../network/network';
import { keyOf } from '../network/pairs';
import { lengthOf, type LaidLink } from '../network/paths';
import { isRequirementRule, required, type Violation } from '../network/requirements';
import type { Risk } from '../network/risks';
import { pairName, siteName } from '../network/sites';
import { counted, formatNumber } from '../wording';
import { builtLinks } from './built-links';
import { capacityViolations } from './capacity-violations';
import { routesByDemand, type Design, type Layout, type Route, type Via } from './design';
import { priceLayout, type Pricing } from './pricing';
import { about, judgeRoutes } from './route-violations';

export interface Findings {
  /** The demands that have no route, whether or not that is allowed. */
  readonly unserved: readonly Demand[];
  readonly violations: readonly Violation[];
  /** The failures that protected demands are asked to survive, and that no design could: each with those demands. */
  readonly unavoidable: ReadonlyMap<Risk, readonly Demand[]>;
}

export interface Evaluation extends Findings, Pricing {
  /** Whether it breaks nothing, but for what `skipUnroutable` excuses. */
  readonly isValid: boolean;
  linkLength(link: Pair): number;
  /** Of the main route, or of the same demand's route through `via`. */
  routeLength(route: Route, via?: Via): number;
}

export const evaluateDesign = memoizeBoth((network: Network, design: Design): Evaluation => {
  const [built, pricing] = [builtLinks(network, design), priceLayout(network, design)];
  const routes = routesByDemand(network, design);
  const unserved = network.demands.filter((_, index) => !routes[index]);
  const { violations: ofRoutes, unavoidable } = judgeRoutes(network, built, routes);

  const violations = [
    ...linkViolations(network, design, pricing.links),
    ...siteViolations(network, design, pricing.hubs),
    ...ofRoutes,
    ...capacityViolations(network, design),
  ];
  if (network.demands.length - unserved.length < design.routes.length)
    violations.push({ rule: 'bookkeeping', sites: [], message: 'The design has routes that belong to no demand.' });
  if (!agree(pricing.cost, design.cost))
    violations.push({
      rule: 'bookkeeping',
      sites: [],
      message: `The design costs ${pricing.cost}, not ${design.cost}.`,
    });
  return evaluationFrom(network, design, { unserved, violations, unavoidable });
});

export function evaluationFrom(network: Network, design: Design, findings: Findings): Evaluation {
  const [built, pricing] = [builtLinks(network, design), priceLayout(network, design)];
  return {
    ...pricing,
    ...findings,
    isValid: findings.violations.every(({ excused }) => excused),
    linkLength: (link) => built.linkLength(link),
    routeLength: (route, via = route.via) => built.routeLength(route, via),
  };
}

/** The first thing that makes this no design at all for a solver to give. One that ignores requirements may break them. */
export function firstFault(network: Network, design: Design, ignoresRules: boolean): Violation | undefined {
  const { violations } = evaluateDesign(network, design);
  return violations.find(({ rule, excused }) => !excused && !(ignoresRules && isRequirementRule(rule)));
}

function* linkViolations(network: Network, design: Design, priced: Pricing['links']): Generator<Violation> {
  const seen = new Set<number>();
  for (const [index, link] of design.links.entries()) {
    const cost = priced[index]?.cost;
    if (seen.has(keyOf(link))) yield about('bookkeeping', link, `The link ${pairName(network, link)} is listed twice.`);
    else if (cost === undefined) yield notCandidate(network, link);
    else if (!agree(link.cost, cost))
      yield about('bookkeeping', link, `The link ${pairName(network, link)} costs ${cost}, not ${link.cost}.`);
    seen.add(keyOf(link));
  }
  const { existing, mustBuild } = candidatesOf(network);
  const missing = (link: Pair): boolean => !seen.has(keyOf(link));
  for (const link of existing.filter(missing))
    yield about('existing', link, `The existing link ${pairName(network, link)} is missing.`);
  for (const link of mustBuild.filter(missing))
    yield about('must-build', link, `${pairName(network, link)} must be built, and is missing.`);
}

export function notCandidate(network: Network, link: LaidLink): Violation {
  const passed = link.path?.slice(1, -1).map((site) => siteName(network, site)) ?? [];
  const way = passed.length > 0 ? ` by way of ${passed.join(', ')}` : '';
  return about('not-a-candidate', link, `${pairName(network, link)}${way} is not a candidate link.`);
}

function* siteViolations(network: Network, design: Design, hubs: readonly SiteId[]): Generator<Violation> {
  const used = portsUsed(design);
  for (const site of network.sites) {
    const [links, ports] = [used.get(site.id) ?? 0, required(network, 'maxPorts', site)];
    if (links <= ports) continue;
    const message = `${site.name} has ${counted(links, 'link')} but ${counted(ports, 'port')}.`;
    yield { rule: 'max-ports', sites: [site.id], message, wouldDo: links };
  }
  const maxHubs = required(network, 'maxHubs');
  if (hubs.length <= maxHubs) return;
  const message = `The design has ${counted(hubs.length, 'hub')}, but the limit is ${formatNumber(maxHubs)}.`;
  yield { rule: 'max-hubs', sites: hubs, message, wouldDo: hubs.length };
}

/** The number of links at each site that has any. */
export function portsUsed({ links }: Pick<Layout, 'links'>): Map<SiteId, number> {
  const used = new Map<SiteId, number>();
  for (const { source, target } of links) for (const end of [source, target]) used.set(end, (used.get(end) ?? 0) + 1);
  return used;
}

/** A design's links that have no length at all, and so count 0. */
export function linksWithoutLength(network: Network, links: readonly LaidLink[]): Pair[] {
  return links.filter((link) => lengthOf(network, link) === undefined);
}

// Trigonometry may differ in its last bit between the engine that solved and the one that checks.
function agree(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(a), Math.abs(b));
}
