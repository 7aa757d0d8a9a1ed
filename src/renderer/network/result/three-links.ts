/** A design from elsewhere may be built as access – core – core – access, which routes of two links cannot use. */
import type { Placed } from '../../../core/design/align-sites';
import { completeDesign } from '../../../core/design/complete';
import type { Design } from '../../../core/design/design';
import { evaluateDesign } from '../../../core/design/evaluation';
import { changeSettings } from '../../../core/network/edits/settings';
import type { Network } from '../../../core/network/network';
import { keyOf, pairKey } from '../../../core/network/pairs';
import { required, type Rule } from '../../../core/network/requirements';

export const withThreeLinks = (network: Network): Network => changeSettings(network, { maxHops: 3 });

function demandsBreaking({ network, design }: Placed, rules: readonly Rule[]): Set<number> {
  const { violations } = evaluateDesign(network, design);
  return new Set(violations.flatMap(({ rule, sites }) => (rules.includes(rule) ? pairKey(sites[0], sites[1]) : [])));
}

/** The same links, with the demands that lack a backup routed afresh. `undefined` where that helps none of them. */
export function withBackupsFound(placed: Placed): Design | undefined {
  const { network, design } = placed;
  const lacking = demandsBreaking(placed, ['min-routes']);
  if (lacking.size === 0) return undefined;
  const routes = design.routes.filter((route) => !lacking.has(keyOf(route)));
  const found = completeDesign(network, { links: design.links, routes }).design;
  return demandsBreaking({ network, design: found }, ['min-routes']).size < lacking.size ? found : undefined;
}

/** How many demands fall short in this design, and would not on the same links if a route could have three. */
export function demandsNeedingThree(placed: Placed): number {
  const rules = ['no-route', 'min-routes', 'max-hops'] as const;
  const short = demandsBreaking(placed, rules).size;
  if (short === 0 || required(placed.network, 'maxHops') === 3) return 0;
  const network = withThreeLinks(placed.network);
  const { design } = completeDesign(network, placed.design);
  return short - demandsBreaking({ network, design: withBackupsFound({ network, design }) ?? design }, rules).size;
}
