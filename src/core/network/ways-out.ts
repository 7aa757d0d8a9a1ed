import { candidatesOf } from './candidates';
import { addLink, needsPrice, PriceNeeded } from './edits/links';
import { changeLinkRule } from './edits/pricing';
import { changeSettings } from './edits/settings';
import { describeLoosening, flagOfLoosening, loosened, looseningsFor, type Loosening } from './loosening';
import type { Network, Pair, Settings } from './network';
import { type Violation } from './requirements';
import { routeRulesOf, unroutableDemands } from './routes';
import { siteIndex } from './sites';

export const MOST_ADDED_LINKS = 10;

/** One edit that removes some of the reasons why a network has no design. */
export interface WayOut {
  readonly label: string;
  readonly hint: string;
  /** The same on the command line, where a flag can do it. */
  readonly flag?: string;
  apply(network: Network): Network;
}

/** For the reasons of a diagnosis, or those of a run that found no design. None of these has been tried. */
export function waysOut(network: Network, reasons: readonly Violation[]): WayOut[] {
  const hint = 'That removes this reason. Others may remain.';
  return [
    ...(reasons.some(({ rule, excused }) => rule === 'no-route' && !excused) ? waysToRoute(network) : []),
    ...looseningsFor(network, reasons).map((loosening) => wayOutBy(network, [loosening], hint)),
  ];
}

export function wayOutBy(network: Network, loosenings: readonly Loosening[], hint: string): WayOut {
  const [first, ...others] = loosenings.map((loosening) => describeLoosening(network, loosening));
  const flags = loosenings.map(flagOfLoosening);
  return {
    label: [first, ...others.map((order) => order[0].toLowerCase() + order.slice(1))].join(', and '),
    hint,
    flag: flags.every(Boolean) ? flags.join(' ') : undefined,
    apply: (edited) => loosened(edited, loosenings),
  };
}

/** Throws `PriceNeeded` where the links cannot be priced by distance. */
export function linkUnroutable(network: Network, demands: readonly Pair[] = unroutableDemands(network)): Network {
  const unpriced = demands.filter((demand) => needsPrice(network, demand));
  if (unpriced.length > 0) throw new PriceNeeded(network, unpriced);
  return demands.reduce((edited, demand) => addLink(edited, demand), network);
}

/** The edits that give at least one unroutable demand a route, and last of all skipping them. */
function waysToRoute(network: Network): WayOut[] {
  const unroutable = unroutableDemands(network);
  const one = unroutable.length === 1;
  const { linkRule, maxLength } = network.settings;
  const setting = (label: string, hint: string, changes: Partial<Settings>, flag?: string): WayOut => ({
    label,
    hint,
    flag,
    apply: (edited) => (changes.linkRule ? changeLinkRule(edited, changes.linkRule) : changeSettings(edited, changes)),
  });
  const helps = (rule: Settings['linkRule']): boolean => {
    if (rule === linkRule) return false;
    const candidates = candidatesOf(changeSettings(network, { linkRule: rule }));
    return unroutable.some(({ source, target }) =>
      candidates.isUsable(siteIndex(network, source), siteIndex(network, target)),
    );
  };

  const ways: WayOut[] = [];
  if (unroutable.length <= MOST_ADDED_LINKS && linkRule !== 'routed') {
    const hint = 'Makes a candidate link for each of these demands.';
    ways.push({ label: one ? 'Add a direct link' : 'Add direct links', hint, apply: linkUnroutable });
  }
  if (helps('direct')) {
    const hint = 'Any two sites may be linked, at the price of their distance.';
    ways.push(setting('Link all pairs by distance', hint, { linkRule: 'direct' }, '--links direct'));
  }
  if (helps('routed')) {
    const hint = 'Any two sites may be linked, at the price of the shortest path over the listed links.';
    ways.push(setting('Route over the listed links', hint, { linkRule: 'routed' }, '--links routed'));
  }
  if (
    unroutable.some((demand) => demand.maxHops === undefined && routeRulesOf(network).countPossible(demand, 1, 3) > 0)
  )
    ways.push(
      setting('Allow three links in a route', 'A route may pass through two hubs.', { maxHops: 3 }, '--max-hops 3'),
    );
  if (maxLength !== null)
    ways.push(setting('Allow longer links', 'Lifts the limit on the length of a link.', { maxLength: null }));
  const skip = one ? 'Skip this demand' : 'Skip these demands';
  return [...ways, setting(skip, 'Solves for the others.', { skipUnroutable: true }, '--skip-unroutable')];
}
