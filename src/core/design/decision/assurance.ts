/** What a design guarantees and what risk remains. Each sentence rests on what the design does, not on what was asked. */
import { formatFactor, formatShare } from '../../figures';
import type { Network, Pair } from '../../network/network';
import { keyOf } from '../../network/pairs';
import { assumed, chosen, isRequired } from '../../network/requirements';
import { describeRisk, diversityKinds, risksOf, type RiskKind } from '../../network/risks';
import { routeRulesOf } from '../../network/routes';
import { pairName } from '../../network/sites';
import { hasCapacities, hasVolumes } from '../../network/traffic';
import { explainUnavoidable } from '../../network/unavoidable';
import { counted, formatNumber, joined, listed } from '../../wording';
import type { Placed } from '../align-sites';
import { capacityViolations } from '../capacity-violations';
import { capacityOf, type Route } from '../design';
import { evaluateDesign } from '../evaluation';
import { designFailures, shareLost, worstFirst, type Failure } from '../failures';
import { peakLoads } from '../peak-loads';
import { describeLoss, formatAvailability, formatDelay, formatDowntime } from '../phrases';
import { isTransport, serviceOf, showsAvailability } from '../service';
import { weaknessesOf } from '../weaknesses';
import { describeHeadroom } from './phrases';
import { headroomOf, standingOf } from './standing';

export interface Assurance {
  readonly guarantees: readonly string[];
  readonly risks: readonly string[];
}

interface Said {
  readonly guarantees?: readonly (string | false | undefined)[];
  readonly risks?: readonly (string | false | undefined)[];
}

const MOST_UNAVOIDABLE = 3;
export const KIND_NOUNS: Record<RiskKind, string> = {
  link: 'link',
  hub: 'hub',
  span: 'span',
  group: 'risk group',
  site: 'whole site',
};

export function assuranceOf(placed: Placed): Assurance {
  const all = [ofRoutes, ofFailures, ofCapacity, ofService].map((topic) => topic(placed));
  const sentences = (part: keyof Said): string[] =>
    all.flatMap((said) => said[part] ?? []).flatMap((each) => each || []);
  return { guarantees: sentences('guarantees'), risks: sentences('risks') };
}

function ofRoutes({ network, design }: Placed): Said {
  const names = evaluateDesign(network, design).unserved.map((demand) => pairName(network, demand));
  const detour = isRequired(network, 'maxDetour') ? weaknessesOf(network, design).longestDetour : undefined;
  return {
    guarantees: [
      names.length === 0 && design.routes.length > 0 && 'Every demand has a route.',
      detour && `No main route is longer than ${formatFactor(detour.factor)} its shortest possible.`,
    ],
    risks: [names.length > 0 && `${counted(names.length, 'demand has', 'demands have')} no route: ${listed(names)}.`],
  };
}

/** The kinds of failure that this network can tell apart. */
export function failureKinds(network: Network): RiskKind[] {
  const isRouted = network.settings.linkRule === 'routed';
  const applies = { link: true, hub: true, span: isRouted, group: risksOf(network).hasGroups, site: isRouted };
  return (Object.keys(applies) as RiskKind[]).filter((kind) => applies[kind]);
}

/** "link, hub or span". */
function anyOf(kinds: readonly RiskKind[]): string {
  return joined(
    kinds.map((kind) => KIND_NOUNS[kind]),
    'or',
  );
}

function ofFailures(placed: Placed): Said {
  const { network, design } = placed;
  const { unserved, unavoidable } = evaluateDesign(network, design);
  const kinds = failureKinds(network);
  const harmful = (kind: RiskKind): Failure[] =>
    designFailures(network, design)
      .ofKinds([kind])
      .filter(({ lost }) => lost.length > 0);
  const asking = new Set(network.demands.filter((each) => routeRulesOf(network).routesWanted(each) > 1).map(keyOf));
  const asks = (demand: Pair): boolean => asking.has(keyOf(demand));
  // A failure that no design could survive is named, and must not hide that all the others are survived.
  const excused = new Map(
    [...unavoidable].map(([risk, demands]) => [describeRisk(network, risk), new Set(demands.map(keyOf))]),
  );
  const isExcused = (failure: Failure, demand: Pair): boolean =>
    excused.get(describeRisk(network, failure))?.has(keyOf(demand)) ?? false;

  const survivedBy = (counts: (demand: Pair) => boolean): RiskKind[] =>
    kinds.filter(
      (kind) =>
        !unserved.some(counts) &&
        harmful(kind).every((failure) => failure.lost.every((demand) => !counts(demand) || isExcused(failure, demand))),
    );
  const survival = (who: string, survived: readonly RiskKind[]): string => {
    const hasExceptions = survived.some((kind) => [...unavoidable.keys()].some((risk) => risk.kind === kind));
    return `${who} the failure of any one ${anyOf(survived)}${hasExceptions ? ', except those named as unavoidable' : ''}.`;
  };
  const byAll = design.routes.length > 0 ? survivedBy(() => true) : [];
  const byAsking = asking.size > 0 ? survivedBy(asks) : [];
  const hasHubs = evaluateDesign(network, design).hubs.length > 0;
  const exposedBy = (kind: RiskKind): Route[] =>
    harmful(kind).flatMap((failure) => failure.lost.filter((route) => route.backups && !isExcused(failure, route)));
  const exposing = kinds.filter((kind) => exposedBy(kind).length > 0);
  const exposed = new Set(exposing.flatMap(exposedBy));
  const named = [...unavoidable].map(([risk, demands]) => explainUnavoidable(network, risk, demands));
  return {
    guarantees: [
      // To survive the failure of a hub is no feat where there is none.
      (hasHubs ? byAll.length > 0 : byAll.includes('link')) && survival('Every demand survives', byAll),
      byAsking.length > byAll.length &&
        survival(
          asking.size === 1
            ? 'The one demand that asks for a backup survives'
            : `The ${formatNumber(asking.size)} demands that ask for a backup survive`,
          byAsking,
        ),
    ],
    risks: [
      ...describeLosses(placed, kinds.flatMap(harmful)),
      exposed.size > 0 &&
        `For ${counted(exposed.size, 'demand')} with a backup, one ${anyOf(exposing)} carries every route.`,
      named.length > 0 &&
        `Unavoidable in any design: ${named.slice(0, MOST_UNAVOIDABLE).join(' ')}${named.length > MOST_UNAVOIDABLE ? ' More are listed under Worst failures.' : ''}`,
      'A site that fails loses its own demands. Two failures at once are not covered.',
    ],
  };
}

/** The worst failure, then the worst cut and the worst whole site where those are others, and how many there are. */
function describeLosses(placed: Placed, harmful: readonly Failure[]): string[] {
  const { network, design } = placed;
  const { worstFailure } = standingOf(placed);
  const ranked = harmful.toSorted(worstFirst);
  const [cut, site] = ['span', 'site'].map((wanted) => ranked.find(({ kind }) => kind === wanted));
  const isSiteWorse = (site?.lost.length ?? 0) > (worstFailure?.lost.length ?? 0);
  const worst = new Set([worstFailure ?? [], cut ?? [], (isSiteWorse && site) || []].flat());
  const losses = [...worst].map((failure) => {
    const { traffic } = shareLost(network, design, failure);
    const volume = traffic === undefined ? '' : `, with ${formatShare(traffic)} of the traffic`;
    const of = `of ${describeRisk(network, failure)}`;
    const event =
      failure === worstFailure
        ? `The worst failure, ${of},`
        : failure === cut
          ? `The worst cut, ${of},`
          : `An outage ${of}`;
    return `${event} loses ${describeLoss(placed, failure)}${volume}.`;
  });
  const counts = failureKinds(network).flatMap((kind) => {
    const count = harmful.filter((failure) => failure.kind === kind).length;
    return count > 0 ? counted(count, KIND_NOUNS[kind]) : [];
  });
  if (harmful.length <= worst.size) return losses;
  return [...losses, `In all, ${joined(counts, 'and')} lose demands if they fail.`];
}

function ofCapacity(placed: Placed): Said {
  const { network, design } = placed;
  if (!hasCapacities(network))
    return { risks: [hasVolumes(network) && 'Links have no sizes, so the cost does not pay for what they carry.'] };
  const headroom = headroomOf(placed);
  const room = headroom && describeHeadroom(network, headroom);
  const overloads = [...capacityViolations(network, design)].length;
  if (overloads > 0)
    return { risks: [`${counted(overloads, 'link or hub is', 'links or hubs are')} overloaded.`, room] };

  const sizedFor = (kind: RiskKind): boolean =>
    chosen(network, 'spare') === 'dedicated' || kind === 'hub' || diversityKinds(network).includes(kind);
  const moves = (kind: RiskKind): boolean =>
    designFailures(network, design)
      .ofKinds([kind])
      .some(({ moved }) => moved.length > 0);
  const kinds = failureKinds(network);
  const unsized = kinds.filter((kind) => !sizedFor(kind) && moves(kind));
  const sized = design.links.filter((link) => link.modules);
  const fullest = sized.reduce((most, link) => {
    const peak = peakLoads(network, design).get(keyOf(link))?.volume ?? 0;
    return Math.max(most, peak / (capacityOf(link) ?? Infinity));
  }, 0);
  const percent = Math.ceil(100 * fullest - 1e-6);
  const claim = sized.length > 0 && percent < 100 ? `No link is more than ${percent}% full` : 'Nothing is overloaded';
  const afterFailure = kinds.some(moves) ? `, even after any one ${anyOf(kinds.filter(sizedFor))} fails` : '';
  const hasRoom = (headroom?.factor ?? 0) >= 1.01;
  const sizeless = sized.length > 0 ? design.links.length - sized.length : 0;
  return {
    guarantees: [`${claim}${afterFailure}.`, hasRoom && room],
    risks: [
      !hasRoom && room,
      unsized.length > 0 && `Links are not sized for the failure of a ${anyOf(unsized)}, which may overload backups.`,
      sizeless > 0 &&
        `${counted(sizeless, 'link has no size, and is', 'links have no size, and are')} taken to carry any load.`,
    ],
  };
}

function ofService({ network, design }: Placed): Said {
  const service = serviceOf(network, design);
  if (!service) return {};
  const { normal, afterFailure, leastAvailable } = service;
  const { route, availability } = leastAvailable;
  const [usual, worst] = [normal, afterFailure ?? normal].map((delays) => formatDelay(delays.worst.delay));
  const after = worst !== usual ? `, and ${worst} after a failure` : afterFailure ? ', even after a failure' : '';
  const medium = network.settings.speed === undefined ? 'delay in fibre' : 'delay';
  const uncounted = assumed(network, 'hubDelay') > 0 ? 'Queues are' : 'Hubs and queues are';
  return {
    guarantees: [
      `The longest ${isTransport(network) ? 'journey' : medium} is ${usual} one way${after}. ${uncounted} not counted.`,
    ],
    risks: [
      availability < 1 &&
        showsAvailability(network) &&
        `${pairName(network, route)} is least available: ${formatAvailability(availability)}, or down ${formatDowntime(availability)}. Only cuts are counted, not equipment or risk groups.`,
    ],
  };
}
