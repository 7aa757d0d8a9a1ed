/** How a design or a baseline stands up to the traffic and the failures, and how much more it could take. */
import { loadLimitOf } from '../../network/bottlenecks';
import { CAPACITY_TOLERANCE } from '../../network/module-mix';
import type { Demand, Network, SiteId } from '../../network/network';
import { keyOf } from '../../network/pairs';
import { isRequirementRule, required } from '../../network/requirements';
import { findSite } from '../../network/sites';
import { hasCapacities } from '../../network/traffic';
import type { Placed } from '../align-sites';
import { builtLinks } from '../built-links';
import { capacityOf, routesByDemand, type DesignLink } from '../design';
import { designFailures, type Failure } from '../failures';
import { peakLoads, peakTransits } from '../peak-loads';
import { judgeRoutes } from '../route-violations';

export interface Standing {
  readonly unserved: readonly Demand[];
  /** How many demands have a route, but too few, or none that is short or diverse enough. */
  readonly underserved: number;
  /** The links whose peak load is more than their size, the utilisation limit or their load limit allows. */
  readonly overloaded: readonly DesignLink[];
  /** Absent where no single failure loses a demand. */
  readonly worstFailure?: Failure;
}

export function standingOf({ network, design }: Placed): Standing {
  const routes = routesByDemand(network, design);
  const { violations } = judgeRoutes(network, builtLinks(network, design), routes);
  const faults = violations.filter(({ rule, excused }) => isRequirementRule(rule) && !excused);
  const [worst] = designFailures(network, design).all;
  const isOverloaded = (link: DesignLink): boolean =>
    (peakLoads(network, design).get(keyOf(link))?.volume ?? 0) - CAPACITY_TOLERANCE >
    mostLoadOf(network, link) * (1 + 1e-9);
  return {
    unserved: network.demands.filter((_, index) => !routes[index]),
    underserved: new Set(faults.map(({ sites }) => sites.join())).size,
    overloaded: hasCapacities(network) ? design.links.filter(isOverloaded) : [],
    ...(worst?.lost.length && { worstFailure: worst }),
  };
}

function mostLoadOf(network: Network, link: DesignLink): number {
  const usable = ((capacityOf(link) ?? Infinity) * required(network, 'maxUtilisation')) / 100;
  return Math.min(usable, loadLimitOf(network, link));
}

/** Either a link or a hub fills first. */
export interface Headroom {
  /** All traffic can be multiplied by this before it is full. Below 1, it is overloaded already. */
  readonly factor: number;
  readonly link?: DesignLink;
  readonly hub?: SiteId;
  /** Absent where it fills in normal running, or capacity is dedicated. */
  readonly failure?: Failure;
}

/** `undefined` where nothing that carries traffic has a size or a limit. */
export function headroomOf({ network, design }: Placed): Headroom | undefined {
  if (!hasCapacities(network)) return undefined;
  const ofLinks = design.links.map((link): Headroom => {
    const { volume = 0, failure } = peakLoads(network, design).get(keyOf(link)) ?? {};
    return { factor: mostLoadOf(network, link) / volume, link, failure };
  });
  const ofHubs = [...peakTransits(network, design)].map(([hub, { volume, failure }]): Headroom => {
    return { factor: required(network, 'maxTransit', findSite(network, hub)) / volume, hub, failure };
  });
  const limited = [...ofLinks, ...ofHubs].filter(({ factor }) => Number.isFinite(factor));
  return limited.length > 0 ? limited.reduce((one, other) => (other.factor < one.factor ? other : one)) : undefined;
}
