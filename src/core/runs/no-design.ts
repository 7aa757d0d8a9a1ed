import type { Network } from '../network/network';
import { hardestFirst, isRequired, type Violation } from '../network/requirements';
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

/** The demand has possible routes, or it would have been refused. So a limit on ports or hubs is what keeps it from one. */
function blameLimit(network: Network, reason: Violation): Violation {
  if (reason.rule !== 'no-route') return reason;
  const rule = isRequired(network, 'maxPorts') ? 'max-ports' : 'max-hubs';
  return {
    ...reason,
    rule,
    message: reason.message.replace(/\.$/, ` within the limit on ${rule.slice('max-'.length)}.`),
  };
}

/** Keeps a proof apart from a search that came up empty. */
export function describeNoDesign({ proved, seconds }: Pick<NoDesign, 'proved' | 'seconds'>): string {
  return proved
    ? 'No design can meet these requirements.'
    : `No design that meets these requirements was found in ${formatSeconds(seconds)}. One may still exist.`;
}
