/** Completing a design that a planner has edited by hand. */
import { priceLink } from '../design/pricing';
import { InputError } from '../input-error';
import { candidatesOf } from '../network/candidates';
import { setExcluded, setLinkAttributes } from '../network/edits/links';
import { cheapestIsShortest } from '../network/lengths';
import type { Demand, Network, Pair } from '../network/network';
import { byPair, keyOf } from '../network/pairs';
import { stepsOf } from '../network/paths';
import { chosen, isRequired } from '../network/requirements';
import { describeRisk, diversityKinds, risksOf, type Risk } from '../network/risks';
import { routeRulesOf } from '../network/routes';
import { findSite, pairName } from '../network/sites';
import { choosesPaths } from '../network/traffic';
import { isAvoidable } from '../network/unavoidable';
import type { LinkChoices } from '../runs/run';
import { counted } from '../wording';

/** What a repair can keep to. A link that must be built is put back, and one that is excluded needs no dropping. */
export function keepableChoices(network: Network, { added, dropped }: LinkChoices): LinkChoices {
  const candidates = candidatesOf(network);
  const mustBuild = byPair(candidates.mustBuild);
  const needsDropping = (link: Pair): boolean =>
    !mustBuild.has(keyOf(link)) && !candidates.get(link.source, link.target)?.excluded;
  return { added, dropped: dropped.filter(needsDropping) };
}

/** The network to solve. Each of its designs is one of `network` too, but a bound or a proof holds only for itself. */
export function withChoices(network: Network, choices: LinkChoices): Network {
  const { added, dropped } = keepableChoices(network, choices);
  if ([...added, ...dropped].some(({ source, target }) => !findSite(network, source) || !findSite(network, target)))
    throw new InputError('A link that was added or dropped ends at a site that no longer exists.');
  const refuse = (links: readonly Pair[], isAtFault: (link: Pair) => boolean, why: string): void => {
    const link = links.find(isAtFault);
    if (link) throw new InputError(`${pairName(network, link)} ${why}.`);
  };
  const among = (links: readonly Pair[]) => {
    const keys = byPair(links);
    return (link: Pair): boolean => keys.has(keyOf(link));
  };
  refuse(added, (link) => !priceLink(network, link), 'cannot be added: it is not a candidate link');
  refuse(dropped, among(candidatesOf(network).existing), 'cannot be dropped: it is an existing link');
  refuse(dropped, among(added), 'cannot be both added and dropped');
  const narrowed = setExcluded(setLinkAttributes(network, added, { mustBuild: true }), dropped, true);
  const isDropped = among(dropped);
  return {
    ...narrowed,
    overrides: narrowed.overrides.map((each) => (isDropped(each) ? { ...each, dropped: true } : each)),
  };
}

/**
 * Refuses choices that take from a demand what the whole network gives it. A solver would not object: on the narrowed
 * network, what a demand cannot have may be excused.
 */
export function checkChoicesSuffice(network: Network, narrowed: Network): void {
  if (!narrowed.overrides.some(({ dropped }) => dropped)) return;
  for (const demand of network.demands) {
    const lack = lackOf(network, narrowed, demand);
    if (lack) throw new InputError(`Without the links that you dropped, ${pairName(network, demand)} ${lack}.`);
  }
}

function lackOf(network: Network, narrowed: Network, demand: Demand): string | undefined {
  const [whole, left] = [routeRulesOf(network), routeRulesOf(narrowed)];
  const [had, has] = [whole, left].map((rules) => rules.countAllowed(demand, whole.routesWanted(demand)));
  if (has < had) return has === 0 ? 'has no route' : `can have only ${counted(has, 'route')}`;
  if (has === 0) return undefined;
  // A dearer path of a link may be shorter than the cheapest, which is all that is measured here.
  const isMeasured = isRequired(network, 'maxDetour') && (!choosesPaths(network) || cheapestIsShortest(network));
  if (isMeasured && left.shortestPossible(demand) > whole.longestByDetour(demand))
    return 'has no route within the detour limit';
  const risk = riskNoLongerAvoided(network, narrowed, demand);
  return risk && `cannot survive the loss of ${describeRisk(network, risk)}`;
}

/** Under `routed` it is the spans that decide, and none of them is dropped. */
function riskNoLongerAvoided(network: Network, narrowed: Network, demand: Demand): Risk | undefined {
  const rules = routeRulesOf(narrowed);
  const isAsked = chosen(network, 'diversity') !== 'link' && rules.routesWanted(demand) > 1;
  if (!isAsked || network.settings.linkRule === 'routed') return undefined;
  const [{ hubs }] = rules.possibleRoutes(demand, rules.longestRoute(demand));
  const links = stepsOf([demand.source, ...hubs.map((hub) => network.sites[hub].id), demand.target]);
  const [before, after] = [network, narrowed].map((each) => [
    ...risksOf(each).ofRoute(demand, links, diversityKinds(each)),
  ]);
  return before.find(
    (risk, place) => !isAvoidable(narrowed, demand, after[place]) && isAvoidable(network, demand, risk),
  );
}
