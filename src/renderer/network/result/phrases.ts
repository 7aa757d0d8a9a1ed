/** What the result says about a design, in a planner's words. */
import type { Placed } from '../../../core/design/align-sites';
import { demandsAtStake, type Failure } from '../../../core/design/failures';
import type { Network } from '../../../core/network/network';
import { describeRisk } from '../../../core/network/risks';
import { counted, formatNumber, formatRoundedCost, rounded } from '../../../core/wording';

/** A share that is neither none nor all never reads as 0% or 100%. */
export function formatShare(part: number, whole: number): string {
  const percent = Math.round((100 * part) / whole);
  if (percent === 0 && part > 0) return 'under 1%';
  return percent === 100 && part < whole ? 'over 99%' : `${percent}%`;
}

export function formatFactor(factor: number): string {
  return `${formatNumber(Number(factor.toPrecision(3)))}×`;
}

/** "1,200 km (10%) more". */
export function describeDifference(cost: number, other: number, unit: string): string {
  const difference = Number((cost - other).toPrecision(9));
  if (difference === 0) return 'the same';
  const [amount, direction] = [formatRoundedCost(Math.abs(difference), unit), difference > 0 ? 'more' : 'less'];
  if (other === 0) return `${amount} ${direction}`;
  const percent = (100 * Math.abs(difference)) / other;
  const digits = percent < 10 ? Number(percent.toPrecision(2)) : Math.round(percent);
  return `${amount} (${formatNumber(digits)}%) ${direction}`;
}

/** Rounded down, so that "no design costs less" stays true. */
export function formatBound(bound: number, unit: string): string {
  const step = bound >= 1000 ? 1 : 10 ** (Math.floor(Math.log10(bound)) - 3);
  return formatRoundedCost(rounded(Math.floor(bound / step + 1e-9) * step), unit);
}

/** "hub Kassel", "span Frankfurt – Giessen". */
export function nameOfFailure(network: Network, failure: Failure): string {
  return describeRisk(network, failure).replace('the ', '');
}

/** "46 of the 84 demands between other sites (55%)". */
export function describeLoss({ design }: Placed, failure: Failure): string {
  const [lost, atStake] = [failure.lost.length, demandsAtStake(design, failure)];
  const whole = `${counted(atStake, 'demand')}${failure.kind === 'hub' ? ' between other sites' : ''}`;
  if (lost === atStake) return lost === 1 ? `the ${whole}` : `all ${whole}`;
  return `${formatNumber(lost)} of the ${whole} (${formatShare(lost, atStake)})`;
}
