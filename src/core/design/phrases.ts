/** What is said of a design, in the same words in the window, the report and the command line. */
import { formatShare } from '../figures';
import type { Network } from '../network/network';
import { describeRisk, type Risk } from '../network/risks';
import { counted, formatCost, formatNumber, formatSeconds } from '../wording';
import type { Placed } from './align-sites';
import type { LinkModule } from './design';
import { demandsAtStake, type Failure } from './failures';
import { minutesDownAYear } from './service';

/** "hub Kassel", "span Frankfurt – Giessen". */
export function nameOfFailure(network: Network, failure: Risk): string {
  return describeRisk(network, failure).replace('the ', '');
}

/** "46 of the 84 demands between other sites (55%)". */
export function describeLoss({ design }: Placed, failure: Failure): string {
  const [lost, atStake] = [failure.lost.length, demandsAtStake(design, failure)];
  const whole = `${counted(atStake, 'demand')}${failure.sites.length === 1 ? ' between other sites' : ''}`;
  if (lost === atStake) return lost === 1 ? `the ${whole}` : `all ${whole}`;
  return `${formatNumber(lost)} of the ${whole} (${formatShare(lost, atStake)})`;
}

/** "2 × 100G + 10G". */
export function describeModules(modules: readonly Pick<LinkModule, 'name' | 'count'>[]): string {
  return modules.map(({ name, count }) => (count === 1 ? name : `${formatNumber(count)} × ${name}`)).join(' + ');
}

/** "4.25 ms" for signals, "7 h 30 min" for vehicles. */
export function formatDelay(milliseconds: number): string {
  if (milliseconds >= 1000) return formatSeconds(milliseconds / 1000);
  return formatCost(Number(milliseconds.toPrecision(3)), 'ms');
}

/** Rounded down, with two digits after the leading nines: "99.9942%". */
export function formatAvailability(availability: number): string {
  const down = 100 * (1 - availability);
  if (down <= 0) return '100%';
  const places = Math.min(7, Math.max(1, 1 - Math.floor(Math.log10(down))));
  const steps = Math.min(100 * 10 ** places - 1, Math.floor((100 - down) * 10 ** places + 1e-6));
  return `${(steps / 10 ** places).toFixed(places)}%`;
}

/** "30 minutes a year". */
export function formatDowntime(availability: number): string {
  const minutes = minutesDownAYear(availability);
  return `${counted(minutes < 100 ? Number(minutes.toPrecision(2)) : Math.round(minutes), 'minute')} a year`;
}
