import { counted, listed } from '../wording';
import { ATTRIBUTES, REQUIREMENT_LIST, type Keyed, type Requirement, type RequirementKey } from './attributes';
import type { Requirements } from './attributes';
import { candidatesOf } from './candidates';
import { setDemandAttributes } from './edits/demands';
import { addLink, needsPrice, PriceNeeded, setLinkAttributes } from './edits/links';
import { changeLinkRule } from './edits/pricing';
import { changeSettings } from './edits/settings';
import { setSiteAttributes } from './edits/sites';
import type { Network, Pair, Settings } from './network';
import { byPair, pairKey } from './pairs';
import { formatValue, required, type Violation } from './requirements';
import { routeRulesOf, unroutableDemands } from './routes';
import { findSite, pairName, siteIndex, siteName } from './sites';

export const MOST_ADDED_LINKS = 10;

/** One edit that removes some of the reasons why a network has no design. */
export interface WayOut {
  readonly label: string;
  readonly hint: string;
  /** The same on the command line, where a flag can do it. */
  readonly flag?: string;
  apply(network: Network): Network;
}

/** For the reasons of a diagnosis, or those of a run that found no design. */
export function waysOut(network: Network, reasons: readonly Violation[]): WayOut[] {
  const under = (rule: string): Violation[] => reasons.filter((reason) => reason.rule === rule && !reason.excused);
  const ways = under('no-route').length > 0 ? waysToRoute(network) : [];
  for (const requirement of REQUIREMENT_LIST) {
    const mendable = under(requirement.rule).filter(({ wouldDo }) => wouldDo !== undefined);
    if (mendable.length > 0) ways.push(loosen(network, requirement, mendable));
  }
  const unbuilt = under('must-build').map(({ sites: [source, target] }) => ({ source, target }));
  if (unbuilt.length > 0) {
    ways.push({
      label: `Do not require ${unbuilt.length === 1 ? pairName(network, unbuilt[0]) : counted(unbuilt.length, 'link')}`,
      hint: 'Clears the must-build mark.',
      apply: (edited) => setLinkAttributes(edited, unbuilt, { mustBuild: false }),
    });
  }
  return ways;
}

/** Sets the value that would do where it was set: on the rows that have their own, and otherwise on the network. */
function loosen(network: Network, requirement: Keyed<Requirement, RequirementKey>, reasons: Violation[]): WayOut {
  const { key, rule, label, looser, range } = requirement;
  const loosest = looser === 'higher' ? Math.max : Math.min;
  const value = Math.max(
    range.min,
    reasons.reduce((most, { wouldDo = most }) => loosest(most, wouldDo), reasons[0].wouldDo ?? 0),
  );
  const isTighter = (row?: Requirements): boolean =>
    loosest(required(network, key, row), value) !== required(network, key, row);
  const isOwnAndTighter = (row?: Requirements): boolean => row?.[key] !== undefined && isTighter(row);

  const isPerSite = ATTRIBUTES.sites.some((attribute) => attribute.key === key);
  const demandsByPair = byPair(network.demands);
  const rows = reasons.map(({ sites: [a, b] }) =>
    isPerSite ? findSite(network, a) : demandsByPair.get(pairKey(a, b)),
  );
  // A site that has ports enough of its own is short of them at its neighbours.
  const suspects = isPerSite && !rows.every((row) => isTighter(row)) ? network.sites : rows;
  const own = suspects.flatMap((row) => (row && isOwnAndTighter(row) ? [row] : []));
  const [sites, demands] = [own.flatMap((row) => ('id' in row ? row.id : [])), own.filter((row) => 'source' in row)];
  const isForAll = isTighter() && suspects.some((row: Requirements | undefined) => row?.[key] === undefined);

  const names = [...sites.map((id) => siteName(network, id)), ...demands.map((demand) => pairName(network, demand))];
  const where = isForAll ? '' : ` for ${listed(names, 2)}`;
  return {
    label: `Set ${label.toLowerCase()} to ${formatValue(network, requirement, value)}${where}`,
    hint: 'The least change that removes this reason. Others may remain.',
    flag: own.length === 0 ? `--${rule} ${value}` : undefined,
    apply(edited) {
      const next = isForAll ? changeSettings(edited, { [key]: value }) : edited;
      if (sites.length > 0) return setSiteAttributes(next, sites, { [key]: value });
      return demands.length > 0 ? setDemandAttributes(next, demands, { [key]: value }) : next;
    },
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
