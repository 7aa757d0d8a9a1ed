/** For each weakness of a design, the requirements that would mend it. */
import type { Failure } from '../../../core/design/failures';
import type { Weaknesses } from '../../../core/design/weaknesses';
import type { NetworkAttributes, RequirementKey } from '../../../core/network/attributes';
import { setDemandAttributes } from '../../../core/network/edits/demands';
import { changeSettings } from '../../../core/network/edits/settings';
import { hasTariff, type Network, type SiteId } from '../../../core/network/network';
import { chosen, countsHubs, required } from '../../../core/network/requirements';
import { findSite } from '../../../core/network/sites';
import { formatNumber } from '../../../core/wording';
import { canBeCut, isCut } from './exposure';

export interface Fix {
  readonly label: string;
  readonly changes: NetworkAttributes;
  /** The requirement whose price What if can chart. */
  readonly key?: RequirementKey;
}

const limitTo = (label: string, key: RequirementKey, value: number): Fix => ({ label, key, changes: { [key]: value } });

const askingOneRoute = ({ demands }: Network) => demands.filter(({ minRoutes }) => minRoutes === 1);

/** To protect every demand, those that ask for one route of their own must give that up. */
export function applyFix(network: Network, { changes }: Fix): Network {
  const next = changeSettings(network, changes);
  const own = changes.minRoutes ? askingOneRoute(network) : [];
  return own.length > 0 ? setDemandAttributes(next, own, { minRoutes: undefined }) : next;
}

/** Protects every demand. None where all of them ask for that already. */
export function fixForFailure(network: Network, failure?: Failure): Fix | undefined {
  const [asked, own] = [required(network, 'minRoutes'), askingOneRoute(network).length];
  if (!failure?.lost.length || (asked > 1 && own === 0)) return undefined;
  const cuts = canBeCut(network) ? fixForCut(network)?.changes : undefined;
  const label = cuts && isCut(failure) ? 'Survive any one cut' : 'Survive any one failure';
  const changes = { minRoutes: Math.max(2, asked), ...cuts };
  // A chart leaves the rows' own values as they are, and so would not price this.
  return own > 0 ? { label: 'Protect every demand', changes } : { label, key: 'minRoutes', changes };
}

/** For the demands that are protected already. */
export function fixForCut(network: Network): Fix | undefined {
  if (chosen(network, 'diversity') !== 'link') return undefined;
  return { label: 'Survive any one cut', changes: { diversity: 'span' } };
}

export function fixForSite(network: Network): Fix | undefined {
  if (chosen(network, 'diversity') === 'site') return undefined;
  return { label: 'Survive losing any one site', changes: { diversity: 'site' } };
}

/** A detour within the last of these is no weakness. */
const DETOUR_LIMITS = [2, 1.5];
/** A limit that the design all but meets would change little. */
const WORTH_MENDING = 1.05;

export function fixForDetour(network: Network, detour: Weaknesses['longestDetour']): Fix | undefined {
  const value = DETOUR_LIMITS.find((limit) => limit * WORTH_MENDING < (detour?.factor ?? 0));
  if (value === undefined || value >= required(network, 'maxDetour')) return undefined;
  return limitTo(`Limit detours to ${value}×`, 'maxDetour', value);
}

/** A centre ends at least this many times as many demands as the average site. */
const CENTRAL = 3;

/** The number of demands that end at a site such as a data centre or a depot, whose many links are its purpose. Else 0. */
export function demandsOfCentre({ sites, demands }: Network, site: SiteId): number {
  const own = demands.filter(({ source, target }) => source === site || target === site).length;
  return own >= (CENTRAL * 2 * demands.length) / sites.length ? own : 0;
}

/**
 * For a site that is linked to most others, unless its ports are limited or paid for already.
 * Half its links: with d ports, a site ends at most d² routes, so the proposal keeps well above that root.
 */
export function fixForPorts(network: Network, busiest: Weaknesses['busiestSite']): Fix | undefined {
  if (!busiest || 2 * busiest.links <= network.sites.length) return undefined;
  if (hasTariff(network) || findSite(network, busiest.site)?.maxPorts !== undefined) return undefined;
  // Links that only carry its own demands are no weakness.
  if (2 * demandsOfCentre(network, busiest.site) >= busiest.links) return undefined;
  const roomy = 1.5 * Math.sqrt(required(network, 'minRoutes') * network.sites.length);
  const value = Math.ceil(Math.max(busiest.links / 2, roomy));
  if (value >= busiest.links || value >= required(network, 'maxPorts')) return undefined;
  return limitTo(`Limit to ${formatNumber(value)} ports`, 'maxPorts', value);
}

/** Limits on detours and ports make a hub of nearly every site, unless hubs are counted. A backbone has a few. */
export function fixForHubs(network: Network, hubs: number): Fix | undefined {
  const value = Math.max(required(network, 'minRoutes') + 2, Math.round(Math.sqrt(network.sites.length)));
  if (hubs < 2 * value || countsHubs(network)) return undefined;
  return limitTo(`Limit to ${value} hubs`, 'maxHubs', value);
}
