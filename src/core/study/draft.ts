/** The design that a network has on screen: where it came from, and what becomes of it as the network is edited. */
import type { Placed } from '../design/align-sites';
import { carryOver, completeDesign } from '../design/complete';
import type { Design } from '../design/design';
import { withRoutesMended } from '../design/mend-routes';
import { createDesign, priceLink } from '../design/pricing';
import { InputError } from '../input-error';
import { candidatesOf } from '../network/candidates';
import { problemFingerprint } from '../network/fingerprint';
import { tariffOf, type Network, type Pair } from '../network/network';
import { byPair, keyOf } from '../network/pairs';
import type { LaidLink } from '../network/paths';
import { findSite, pairName } from '../network/sites';
import type { LinkChoices } from '../runs/run';
import type { Claim } from './scenario';

export interface HandOrigin {
  readonly kind: 'hand';
  /** The links added and dropped on the way to it. */
  readonly choices: LinkChoices;
}

export interface FileOrigin {
  readonly kind: 'file';
  readonly name: string;
  /** Whether the file gave routes. A bare list of links is routed afresh on each revision, as `verify` would. */
  readonly hasRoutes?: boolean;
  /** The file's links that were no candidates. */
  readonly leftOut: readonly Pair[];
}

export interface ScenarioOrigin extends Claim {
  readonly kind: 'scenario';
  readonly name: string;
}

/** Of a design that the planner chose. It is judged again whenever the network changes, and never goes out of date. */
export type ChosenOrigin = HandOrigin | FileOrigin | ScenarioOrigin;

export const NO_CHOICES: LinkChoices = { added: [], dropped: [] };

const posesSameProblem = (one: Network, other: Network): boolean =>
  problemFingerprint(one) === problemFingerprint(other);

/** A run's design takes today's names, volumes and units. Once the problem is another, it stays on its own network. */
export function placeSolved(made: Placed, network: Network): Placed {
  return posesSameProblem(made.network, network)
    ? renamed(made, network)
    : { network: made.network, design: made.design };
}

/** A chosen design on the network as it stands. A bound or a proof does not follow it to another problem. */
export function placeChosen(made: Placed, origin: ChosenOrigin, network: Network): Placed & { origin: ChosenOrigin } {
  if (posesSameProblem(made.network, network)) return { ...renamed(made, network), origin };
  const design =
    origin.kind === 'file' && !origin.hasRoutes
      ? completeDesign(network, { links: [...made.design.links, ...origin.leftOut] }).design
      : carriedTo(network, made.design);
  return { network, design, origin: originOn(network, origin) };
}

/** The design's links, paths and routes on another problem, with new routes only where its own no longer do. */
export function carriedTo(network: Network, design: Design): Design {
  // A link that has come to exist stays in the design, on the cheapest path, where every existing link lies.
  const links = design.links.map(({ source, target, path }) =>
    path && !candidatesOf(network).isExisting({ source, target }) ? { source, target, path } : { source, target },
  );
  return withRoutesMended(network, carryOver(network, { links, routes: design.routes }));
}

/** The only names that a design holds itself are those of its modules. */
function renamed({ design, network: madeOn }: Placed, network: Network): Placed {
  const isRenamed = tariffOf(network).some(({ name }, place) => name !== tariffOf(madeOn)[place].name);
  return { network, design: isRenamed ? createDesign(network, design) : design };
}

function originOn(network: Network, origin: ChosenOrigin): ChosenOrigin {
  if (origin.kind === 'scenario') return { ...origin, lowerBound: null, optimal: false };
  return origin.kind === 'hand' ? { ...origin, choices: choicesOn(network, origin.choices) } : origin;
}

function choicesOn(network: Network, { added, dropped }: LinkChoices): LinkChoices {
  return { added: amongSites(network, added), dropped: amongSites(network, dropped) };
}

/** The links that were chosen and that the design lacks on this network, although their ends are still there. */
export function linksLeftOut(chosen: Design, origin: ChosenOrigin, { network, design }: Placed): Pair[] {
  const [wanted, built] = [[...chosen.links, ...(origin.kind === 'file' ? origin.leftOut : [])], byPair(design.links)];
  return amongSites(network, wanted).filter((link) => !built.has(keyOf(link)) && !priceLink(network, link));
}

function amongSites(network: Network, links: readonly Pair[]): Pair[] {
  return links.filter(({ source, target }) => findSite(network, source) && findSite(network, target));
}

export function claimOf(origin: ChosenOrigin): Claim {
  const { source, lowerBound, optimal } =
    origin.kind === 'scenario' ? origin : { source: origin.kind, lowerBound: null, optimal: false };
  return { source, lowerBound, optimal };
}

export interface HandWork {
  /** `null` where the planner begins from nothing. */
  readonly design: Design | null;
  readonly choices: LinkChoices;
}

/**
 * Drops each link that the design has, and adds each that it lacks. Throws where one can be neither.
 * The other links keep their paths, and the demands that this does not touch keep their routes.
 */
export function toggleLinks(
  network: Network,
  { design, choices }: HandWork,
  toggled: readonly Pair[],
): { design: Design; choices: LinkChoices } {
  const links = byPair<LaidLink>(design?.links ?? []);
  const before = choicesOn(network, choices);
  const [added, dropped] = [byPair(before.added), byPair(before.dropped)];
  for (const link of toggled.map(({ source, target }) => ({ source, target }))) {
    const [key, name] = [keyOf(link), pairName(network, link)];
    if (candidatesOf(network).get(link.source, link.target)?.existing)
      throw new InputError(`${name} exists already, so it is in every design.`);
    const isDropped = links.delete(key);
    if (!isDropped && !priceLink(network, link))
      throw new InputError(`${name} is not a candidate link, so it cannot be built.`);
    if (!isDropped) links.set(key, link);
    const [made, opposite] = isDropped ? [dropped, added] : [added, dropped];
    if (!opposite.delete(key)) made.set(key, link);
  }
  return {
    design: completeDesign(
      network,
      { links: [...links.values()], routes: design?.routes },
      toggled.filter((link) => links.has(keyOf(link))),
    ).design,
    choices: { added: [...added.values()], dropped: [...dropped.values()] },
  };
}
