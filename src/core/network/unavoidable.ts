/** The failures that no design could survive. They are excused, and named. */
import { memoizeBoth } from '../memoize';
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

/** By site index, a number that is the same for the sites that spans still join after the failure. */
const partsWithout = memoizeBoth((network: Network, risk: Risk): Int32Array => {
  const { rule } = candidatesOf(network);
  const parts = new Int32Array(network.sites.length).fill(-1);
  for (let root = 0; root < parts.length; root++) {
    const reached = parts[root] < 0 ? [(parts[root] = root)] : [];
    for (const site of reached) {
      rule.eachLink(site, (other, link) => {
        if (parts[other] >= 0 || rule.span(site, other, link).cost === Infinity) return;
        if (
          risksOf(network)
            .ofLink({ ...link, path: [link.source, link.target] }, [risk.kind])
            .includes(risk)
        )
          return;
        parts[other] = root;
        reached.push(other);
      });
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
