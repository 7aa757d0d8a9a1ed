/** What can still go wrong with a design, apart from what no design could prevent. */
import type { Design, Route } from '../../../core/design/design';
import { designFailures, worstFirst, type Failure } from '../../../core/design/failures';
import { demandOf } from '../../../core/design/loads';
import { memoizeBoth } from '../../../core/memoize';
import type { Network } from '../../../core/network/network';
import { required } from '../../../core/network/requirements';
import { risksOf, type Risk, type RiskKind } from '../../../core/network/risks';
import { isAvoidable } from '../../../core/network/unavoidable';

export const isCut = ({ kind }: Risk): boolean => kind === 'span' || kind === 'group';

/** Whether one failure can take several links: they run over spans, or are in risk groups. */
export function canBeCut(network: Network): boolean {
  return network.settings.linkRule === 'routed' || risksOf(network).hasGroups;
}

const isProtected = (network: Network, route: Route): boolean =>
  required(network, 'minRoutes', demandOf(network, route)) > 1;

/** Whether another design could save one of these demands from the failure. */
function couldSave(network: Network, failure: Failure, routes: readonly Route[]): boolean {
  const risk = risksOf(network).own(failure);
  return routes.some((route) => isAvoidable(network, demandOf(network, route) ?? route, risk));
}

export interface Exposure {
  readonly failure: Failure;
  /** The demands that it loses although they have asked for a backup. */
  readonly protectedLost: readonly Route[];
}

function worstForProtected(network: Network, design: Design, kinds: readonly RiskKind[]): Exposure | undefined {
  if (!canBeCut(network) || !design.routes.some((route) => isProtected(network, route))) return undefined;
  return designFailures(network, design)
    .ofKinds(kinds)
    .sort(worstFirst)
    .map((failure) => ({ failure, protectedLost: failure.lost.filter((route) => isProtected(network, route)) }))
    .sort((one, other) => other.protectedLost.length - one.protectedLost.length)
    .find(({ failure, protectedLost }) => couldSave(network, failure, protectedLost));
}

/** The cut that loses most protected demands, among those that another design could survive. */
export const worstCut = memoizeBoth((network: Network, design: Design) =>
  worstForProtected(network, design, ['group', 'span']),
);

/** The same for a whole site. It differs from its hub only where links pass through on their spans. */
export const worstSite = memoizeBoth((network: Network, design: Design) =>
  network.settings.linkRule === 'routed' ? worstForProtected(network, design, ['site']) : undefined,
);

/** Whether a cut can take all the routes of a protected demand, be that avoidable or not. */
export function isBrokenByCut(network: Network, design: Design): boolean {
  if (!canBeCut(network) || !design.routes.some((route) => isProtected(network, route))) return false;
  const cuts = designFailures(network, design).ofKinds(['group', 'span']);
  return cuts.some(({ lost }) => lost.some((route) => isProtected(network, route)));
}
