/** What a design breaks, in brief: enough to mark it in a list and to rank it, without the design at hand. */
import type { Design } from '../design/design';
import { evaluateDesign } from '../design/evaluation';
import type { Network } from '../network/network';
import type { Rule } from '../network/requirements';
import { counted } from '../wording';

export interface Breach {
  readonly rule: Rule;
  /** The number of demands, sites or links that break it. */
  readonly count: number;
}

/** One for each rule that the design breaks. */
export function breachesOf(network: Network, design: Design): Breach[] {
  const counts = new Map<Rule, number>();
  for (const { rule, excused } of evaluateDesign(network, design).violations)
    if (!excused) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  return [...counts].map(([rule, count]) => ({ rule, count }));
}

const WORDING: Partial<Record<Rule, (count: number) => string>> = {
  'min-routes': (count) => `too few routes for ${counted(count, 'demand')}`,
  'max-detour': (count) => `too long a detour for ${counted(count, 'demand')}`,
  'max-route-length': (count) => `too long a route for ${counted(count, 'demand')}`,
  'max-ports': (count) => `too many links at ${counted(count, 'site')}`,
  'max-hubs': () => 'too many hubs',
  'max-hops': (count) => `too many links in a route for ${counted(count, 'demand')}`,
  'max-load': (count) => `too much traffic on ${counted(count, 'link')}`,
  'max-transit': (count) => `too much traffic through ${counted(count, 'hub')}`,
  capacity: (count) => `too little capacity on ${counted(count, 'link')}`,
  diversity: (count) => `no way round some failure for ${counted(count, 'demand')}`,
  'must-build': (count) => `${counted(count, 'must-build link')} missing`,
  'no-route': (count) => `no route for ${counted(count, 'demand')}`,
};

/** "too few routes for 12 demands, too many hubs". */
export function describeBreaches(breaches: readonly Breach[]): string {
  return breaches.map(({ rule, count }) => WORDING[rule]?.(count) ?? counted(count, 'other fault')).join(', ');
}
