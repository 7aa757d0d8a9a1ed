/** The links and hubs that carry more than they may. Each message names the largest demand there, and what would do. */
import { LOAD_LIMIT_TOLERANCE, loadLimitOf } from '../network/bottlenecks';
import { CAPACITY_TOLERANCE } from '../network/module-mix';
import type { Network } from '../network/network';
import { keyOf } from '../network/pairs';
import { required, type Violation } from '../network/requirements';
import { describeRisk } from '../network/risks';
import { findSite, pairName, siteName } from '../network/sites';
import { capacityNeeded } from '../network/tariff';
import { hasCapacities, loadOf } from '../network/traffic';
import { volumeUnit } from '../network/units';
import { formatCost, roundedUp } from '../wording';
import { capacityOf, hubsVia, legsVia, viasOf, type Design, type Route, type Via } from './design';
import { demandOf } from './loads';
import { peakLoads, peakTransits, type PeakLoad } from './peak-loads';
import { about } from './route-violations';

export function* capacityViolations(network: Network, design: Design): Generator<Violation> {
  if (!hasCapacities(network)) return;
  const amount = (volume: number): string => formatCost(volume, volumeUnit(network));
  const carries = ({ volume, failure }: PeakLoad): string =>
    `${amount(volume)}${failure ? ` when ${describeRisk(network, failure)} fails` : ''}`;
  const largest = (uses: (route: Route, via: Via) => boolean): string => {
    const loadOfRoute = (route: Route): number => loadOf(network, demandOf(network, route));
    const users = design.routes.filter((route) => viasOf(route).some((via) => uses(route, via)));
    const most = users.reduce((one, other) => (loadOfRoute(other) > loadOfRoute(one) ? other : one), users[0]);
    return most ? ` Its largest demand is ${pairName(network, most)}, with ${amount(loadOfRoute(most))}.` : '';
  };

  for (const link of design.links) {
    const peak = peakLoads(network, design).get(keyOf(link));
    if (!peak) continue;
    const [limit, capacity = Infinity] = [loadLimitOf(network, link), capacityOf(link)];
    const needed = capacityNeeded(network, peak.volume);
    const isTooSmall = needed - CAPACITY_TOLERANCE > capacity * LOAD_LIMIT_TOLERANCE;
    if (peak.volume <= limit * LOAD_LIMIT_TOLERANCE && !isTooSmall) continue;
    const opening = `${pairName(network, link)} must carry ${carries(peak)}`;
    const demand = largest((route, via) => legsVia(route, via).some((leg) => keyOf(leg) === keyOf(link)));
    if (isTooSmall)
      yield about(
        'capacity',
        link,
        `${opening}, but its capacity is ${amount(capacity)}. It needs ${amount(roundedUp(needed))}.${demand}`,
      );
    else
      yield about('max-load', link, `${opening}, but its limit is ${amount(limit)}.${demand}`, {
        wouldDo: roundedUp(peak.volume),
      });
  }

  for (const [hub, peak] of peakTransits(network, design)) {
    const limit = required(network, 'maxTransit', findSite(network, hub));
    if (peak.volume <= limit * LOAD_LIMIT_TOLERANCE) continue;
    const demand = largest((_, via) => hubsVia(via).includes(hub));
    const message = `${siteName(network, hub)} must switch ${carries(peak)}, but its limit is ${amount(limit)}.${demand}`;
    yield { rule: 'max-transit', sites: [hub], message, wouldDo: roundedUp(peak.volume) };
  }
}
