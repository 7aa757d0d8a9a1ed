import { candidatesOf } from '../../network/candidates';
import { cheapestIsShortest } from '../../network/lengths';
import type { Demand, Network, Pair } from '../../network/network';
import { chosen, isRequired, limitsLengths, required } from '../../network/requirements';
import { allowsTransit, demandsToServe, routeRulesOf } from '../../network/routes';
import { siteIndex } from '../../network/sites';
import { hasCapacities, loadOf, trafficOf } from '../../network/traffic';
import { RiskNumbers, type Span } from './risk-numbers';
import { exitCostOfAll, generalTermsOf, LOAD_TOLERANCE, pairsWithTerms, termsOfLink, type Terms } from './terms';

/**
 * A network that chooses its routes, as solvers see it: site indexes, numbered risks, and only demands that have a
 * route. It is built from the rules in `network/`. Prices are costs per period, and are not scaled.
 */
export interface TrafficProblem {
  readonly siteCount: number;
  readonly sites: readonly TrafficSite[];
  readonly maxHubs: number;
  readonly demands: readonly TrafficDemand[];

  /** `basis[a * siteCount + b]`, symmetric: the link's own cost at its cheapest path. Infinity where there is none. */
  readonly basis: Float64Array;
  /** Laid out like `basis`. `null` where no limit or cost depends on it. */
  readonly length: Float64Array | null;
  /** The terms of every link that has none of its own. */
  readonly generalTerms: Terms;
  readonly ownTerms: readonly (Ends & { readonly terms: Terms })[];
  /** The existing and must-build links. They are in every design, and use ports. */
  readonly fixedLinks: readonly Ends[];
  /** What every design pays: the exit fees of all that is in place. Keeping a circuit earns its fee back. */
  readonly fixedCost: number;

  /** How backups take up capacity; `none` where nothing has a size or a limit, or no demand has a backup. */
  readonly spare: 'none' | 'shared' | 'dedicated';
  /** The fibre map. It is empty where no path could be better than the cheapest. */
  readonly spans: readonly Span[];
  /** The most that a path other than the cheapest may add up to, in the spans' bases. */
  readonly longestPath: number;
  /** Risks are numbered: each site by its index, then the spans and groups. A link's own failure has no number here. */
  readonly riskCount: number;
  /** Whether a site's failure also takes the links whose paths pass it. */
  readonly sitesFail: boolean;
}

export interface Ends {
  readonly a: number;
  readonly b: number;
}

/** Limits are Infinity where there is none. Those on loads and lengths have their tolerance in them. */
export interface TrafficSite {
  readonly allowsTransit: boolean;
  readonly ports: number;
  readonly hubCost: number;
  readonly maxTransit: number;
}

export interface TrafficDemand {
  readonly from: number;
  readonly to: number;
  /** What it takes up on a link or a hub. */
  readonly load: number;
  /** What it pays for each unit of its main route's length. */
  readonly costPerLength: number;
  readonly routesNeeded: number;
  readonly maxHops: number;
  readonly longestRoute: number;
  readonly longestMain: number;
  /** The risks that no design could keep from it, its own ends apart. */
  readonly excused: readonly number[];
}

/** For a network that `diagnose` finds nothing wrong with. */
export function buildTrafficProblem(network: Network): TrafficProblem {
  const { sites, settings } = network;
  const [candidates, rules, served] = [candidatesOf(network), routeRulesOf(network), demandsToServe(network)];
  const isProtected = served.some((demand) => rules.routesNeeded(demand) > 1);
  const lengthsMatter = limitsLengths(network) || isRequired(network, 'trafficCost');
  const risks = new RiskNumbers(network, isProtected);
  const spans = risks.areShared || (lengthsMatter && !cheapestIsShortest(network)) ? risks.spans() : [];
  const endsOf = ({ source, target }: Pair): Ends => ({ a: siteIndex(network, source), b: siteIndex(network, target) });

  const demandOf = (demand: Demand): TrafficDemand => ({
    from: siteIndex(network, demand.source),
    to: siteIndex(network, demand.target),
    load: hasCapacities(network) ? loadOf(network, demand) : 0,
    costPerLength: required(network, 'trafficCost') * trafficOf(network, demand),
    routesNeeded: rules.routesNeeded(demand),
    maxHops: rules.mostLinks(demand),
    longestRoute: rules.longestRoute(demand),
    longestMain: rules.longestMainRoute(demand),
    excused: rules.routesNeeded(demand) > 1 ? risks.excusedFor(demand) : [],
  });
  const basis = table(sites.length, (site) => candidates.prices(site));
  for (const link of candidates.existing) {
    const { a, b } = endsOf(link);
    basis[a * sites.length + b] = basis[b * sites.length + a] = candidates.get(link.source, link.target)?.cost ?? 0;
  }
  const demands = served.map(demandOf);
  const ownTerms = pairsWithTerms(network).map((link) => ({
    ...endsOf(link),
    terms: termsOfLink(network, link, risks, spans.length > 0),
  }));
  return {
    siteCount: sites.length,
    sites: sites.map((site) => ({
      allowsTransit: allowsTransit(site),
      ports: required(network, 'maxPorts', site),
      hubCost: required(network, 'hubCost', site),
      maxTransit: required(network, 'maxTransit', site) * LOAD_TOLERANCE,
    })),
    maxHubs: required(network, 'maxHubs'),
    demands,
    basis,
    length: lengthsMatter ? table(sites.length, (site) => candidates.lengths(site)) : null,
    generalTerms: generalTermsOf(network, spans.length > 0),
    ownTerms,
    fixedLinks: [...candidates.existing, ...candidates.mustBuild].map(endsOf),
    fixedCost: exitCostOfAll(network),
    spare: isProtected && hasCapacities(network) ? chosen(network, 'spare') : 'none',
    spans,
    longestPath: risks.basisOfPath(settings.maxLength ?? Infinity),
    riskCount: risks.count,
    sitesFail: risks.areShared && chosen(network, 'diversity') === 'site',
  };
}

/** By `a * siteCount + b`. */
export function termsByPair({ siteCount, generalTerms, ownTerms }: TrafficProblem): (pair: number) => Terms {
  const own = new Map(
    ownTerms.flatMap(({ a, b, terms }) => [[a * siteCount + b, terms] as const, [b * siteCount + a, terms] as const]),
  );
  return (pair) => own.get(pair) ?? generalTerms;
}

export function hasSizes({ generalTerms, ownTerms }: TrafficProblem): boolean {
  const isSized = ({ modules, circuits }: Terms): boolean => modules.length + circuits.length > 0;
  return isSized(generalTerms) || ownTerms.some(({ terms }) => isSized(terms));
}

function table(size: number, rowOf: (index: number) => Float64Array): Float64Array {
  const all = new Float64Array(size * size);
  for (let index = 0; index < size; index++) all.set(rowOf(index), index * size);
  return all;
}
