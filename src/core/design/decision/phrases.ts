/** A decision in words, for the window and the report alike. */
import type { Network } from '../../network/network';
import { describeRisk } from '../../network/risks';
import { pairName, siteName } from '../../network/sites';
import { linksInPlace } from '../../network/tariff';
import { costUnit, perPeriod, volumeUnit } from '../../network/units';
import { counted, formatCost, formatNumber, formatRoundedCost } from '../../wording';
import type { Placed } from '../align-sites';
import { describeLoss } from '../phrases';
import { isTransport } from '../service';
import type { Decision } from './decision';
import type { Action, LinkOrder } from './orders';
import { standingOf, type Headroom, type Standing } from './standing';

export const ACTION_LABELS: Record<Action, string> = {
  order: 'Order',
  resize: 'Resize or replace',
  cancel: 'Cancel',
  keep: 'Keep',
};

/** What `countOf` counts. Only a network with circuits in place, or with volumes in bits, is known to have circuits. */
export function nounForItems({ network, design }: Placed): 'link' | 'circuit' | 'module' {
  if (!design.links.some((link) => link.modules)) return 'link';
  const isTelecom = linksInPlace(network).length > 0 || /bit|bps|b\/s/i.test(volumeUnit(network));
  return isTelecom && !isTransport(network) ? 'circuit' : 'module';
}

/** "£1,200 a month". */
export function formatPrice(network: Network, amount: number): string {
  return formatRoundedCost(amount, costUnit(network)) + perPeriod(network);
}

/** "7.4 months", rounded up. */
export function formatPayback(network: Network, { payback }: Decision): string {
  if (payback === undefined) return 'Never';
  if (payback === 0) return 'At once';
  return counted(Math.ceil(payback * 10 - 1e-9) / 10, network.settings.period || 'period');
}

/** "Traffic can grow by 12%. Then the link A – B is full when the hub C fails." */
export function describeHeadroom(network: Network, { factor, link, hub = 0, failure }: Headroom): string {
  const part = link ? `the link ${pairName(network, link)}` : `the hub ${siteName(network, hub)}`;
  const when = failure ? ` when ${describeRisk(network, failure)} fails` : '';
  const percent = 100 * (factor - 1);
  if (percent < -1e-6) return `There is no room to grow: ${part} is overloaded${when}.`;
  if (percent < 1e-6) return `There is no room to grow: ${part} is full${when}.`;
  const growth = percent < 1 ? 'under 1%' : `${formatNumber(Math.floor(percent + 1e-6))}%`;
  return `Traffic can grow by ${growth}. Then ${part} is full${when}.`;
}

/** The ways in which it fails the network's requirements, a clause each. */
export function faultsOf({ unserved, underserved, overloaded }: Standing): string[] {
  return [
    unserved.length > 0 && `${counted(unserved.length, 'demand has', 'demands have')} no route`,
    underserved > 0 &&
      counted(underserved, 'demand lacks the routes that it needs', 'demands lack the routes that they need'),
    overloaded.length > 0 && `${counted(overloaded.length, 'link is', 'links are')} too small for the traffic`,
  ].filter((clause) => clause !== false);
}

/** What is wrong with a baseline or a design, a sentence each. */
export function describeShortfalls(placed: Placed): string[] {
  const standing = standingOf(placed);
  const { worstFailure: worst } = standing;
  const loss = worst && `A failure of ${describeRisk(placed.network, worst)} cuts off ${describeLoss(placed, worst)}`;
  return [...faultsOf(standing), ...(loss ? [loss] : [])].map((clause) => `${clause}.`);
}

/** "A – B to 1,100 Mbit/s". */
export function describeUpgrade(network: Network, { ends, capacity = 0 }: LinkOrder): string {
  return `${ends.join(' – ')} to ${formatCost(capacity, volumeUnit(network))}`;
}
