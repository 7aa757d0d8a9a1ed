import { memoize } from '../memoize';
import { candidatesOf, isUsable } from '../network/candidates';
import type { Network, Site } from '../network/network';
import { hardestFirst, isRequired, required, type RequirementRule, type Violation } from '../network/requirements';
import { allowsTransit } from '../network/routes';
import { formatSeconds } from '../wording';
import type { NoDesign } from './run';

const MOST_REASONS_PER_RULE = 200;

export function noDesign(
  network: Network,
  proved: boolean,
  violations: readonly Violation[],
  run: Pick<NoDesign, 'iterations' | 'seconds' | 'ending'>,
): NoDesign {
  const unexcused = violations.filter(({ excused }) => !excused);
  const reasons = hardestFirst(unexcused).flatMap((under) => under.slice(0, MOST_REASONS_PER_RULE));
  return { design: null, proved, reasons: reasons.map((reason) => blameLimit(network, reason)), ...run };
}

/** The demand has possible routes, or it would have been refused. So one of the limits that can bind keeps it from one. */
function blameLimit(network: Network, reason: Violation): Violation {
  if (reason.rule !== 'no-route') return reason;
  const limits = bindingLimits(network);
  if (limits.length === 0) return { ...reason, rule: 'min-routes' };
  const names = limits.map((rule) => rule.slice('max-'.length)).join(' and ');
  const message = reason.message.replace(/\.$/, ` within the ${limits.length > 1 ? 'limits' : 'limit'} on ${names}.`);
  return { ...reason, rule: limits[0], message };
}

/** A site cannot run out of ports that outnumber its candidates, nor the design of hubs that outnumber the sites. */
const bindingLimits = memoize((network: Network): RequirementRule[] => {
  const { sites } = network;
  const mayRunOut = (site: Site, index: number): boolean => {
    const ports = required(network, 'maxPorts', site);
    return ports < sites.length - 1 && ports < candidatesOf(network).at(index).filter(isUsable).length;
  };
  return [
    ...(sites.some(mayRunOut) ? (['max-ports'] as const) : []),
    ...(required(network, 'maxHubs') < sites.filter(allowsTransit).length ? (['max-hubs'] as const) : []),
    ...(isRequired(network, 'maxLoad') ? (['max-load'] as const) : []),
    ...(isRequired(network, 'maxTransit') ? (['max-transit'] as const) : []),
  ];
});

/** Keeps a proof apart from a search that came up empty. */
export function describeNoDesign({ proved, seconds }: Pick<NoDesign, 'proved' | 'seconds'>): string {
  return proved
    ? 'No design can meet these requirements.'
    : `No design that meets these requirements was found in ${formatSeconds(seconds)}. One may still exist.`;
}
