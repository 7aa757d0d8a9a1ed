/** The failures that no design could survive. They are excused, and named. */
import { memoize, memoizeBoth } from '../memoize';
import { listed } from '../wording';
import { candidatesOf } from './candidates';
import type { Demand, Network, SiteId } from './network';
import { stepsOf } from './paths';
import { describeRisk, isOwnEnd, risksOf, type Risk } from './risks';
import { routeRulesOf } from './routes';
import { siteIndex, siteName } from './sites';

/** Under `routed`, whether the fibre map has a way round the risk. Otherwise, whether an allowed route avoids it. */
export function isAvoidable(network: Network, demand: Demand, risk: Risk): boolean {
  if (isOwnEnd(demand, risk)) return false;
  if (network.settings.linkRule === 'routed') {
    const parts = partsWithout(network, risk);
    return parts[siteIndex(network, demand.source)] === parts[siteIndex(network, demand.target)];
  }
  const rules = routeRulesOf(network);
  for (const { hubs } of rules.possibleRoutes(demand, rules.longestRoute(demand))) {
    const links = stepsOf([demand.source, ...hubs.map((hub) => network.sites[hub].id), demand.target]);
    if (!risksOf(network).ofRoute(demand, links, [risk.kind]).has(risk)) return true;
  }
  return false;
}

/** By site index: its usable spans, each with the site at its other end and all the failures that take it. */
const spansAt = memoize((network: Network): { other: number; risks: Risk[] }[][] => {
  const { rule } = candidatesOf(network);
  return network.sites.map((_, site) => {
    const spans: { other: number; risks: Risk[] }[] = [];
    rule.eachLink(site, (other, link) => {
      if (rule.span(site, other, link).cost === Infinity) return;
      const laid = { ...link, path: [link.source, link.target] };
      spans.push({ other, risks: risksOf(network).ofLink(laid, ['span', 'group', 'site', 'hub', 'link']) });
    });
    return spans;
  });
});

/** By site index, a number that is the same for the sites that spans still join after the failure. */
const partsWithout = memoizeBoth((network: Network, risk: Risk): Int32Array => {
  const spans = spansAt(network);
  const parts = new Int32Array(network.sites.length).fill(-1);
  for (let root = 0; root < parts.length; root++) {
    if (parts[root] >= 0) continue;
    const reached = [(parts[root] = root)];
    for (const site of reached) {
      for (const { other, risks } of spans[site]) {
        if (parts[other] >= 0 || risks.includes(risk)) continue;
        parts[other] = root;
        reached.push(other);
      }
    }
  }
  return parts;
});

/** Why these demands cannot survive the risk: "Only one span reaches Tromsø: Bodø – Tromsø." */
export function explainUnavoidable(network: Network, risk: Risk, demands: readonly Demand[]): string {
  const names = listed(strandedSites(network, risk, demands).map((site) => siteName(network, site)));
  if (risk.kind === 'span')
    return `Only one span reaches ${names}: ${describeRisk(network, risk).replace('the span ', '')}.`;
  return `Every way to ${names} depends on ${describeRisk(network, risk)}.`;
}

/** The smaller side of a parted fibre map, or else the ends that most of the demands have in common. */
function strandedSites(network: Network, risk: Risk, demands: readonly Demand[]): SiteId[] {
  const weights = new Map<number, number>();
  const count = (key: number): unknown => weights.set(key, (weights.get(key) ?? 0) + 1);
  let isStranded = (site: SiteId, other: SiteId): boolean => (weights.get(site) ?? 0) > (weights.get(other) ?? 0);
  if (network.settings.linkRule === 'routed') {
    const parts = partsWithout(network, risk);
    parts.forEach(count);
    const size = (site: SiteId): number => weights.get(parts[siteIndex(network, site)]) ?? 0;
    const isBefore = (site: SiteId, other: SiteId): boolean =>
      parts[siteIndex(network, site)] > parts[siteIndex(network, other)];
    isStranded = (site, other) => size(site) < size(other) || (size(site) === size(other) && isBefore(site, other));
  } else {
    for (const { source, target } of demands) [source, target].forEach(count);
  }
  return [...new Set(demands.map(({ source, target }) => (isStranded(source, target) ? source : target)))];
}
