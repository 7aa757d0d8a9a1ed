import { InputError } from '../input-error';
import { formatNumber } from '../wording';

export const LIMITS = { sites: 6_000, links: 3_000_000, demands: 500_000 } as const;

export const MAX_NAME_LENGTH = 500;

/** Keeps every sum of costs far inside the range where doubles count whole units exactly. */
export const MAX_COST = 1e12;

/** Of the name of a currency, a period or a unit. */
export const MAX_UNIT_LENGTH = 20;

export function checkLimit(kind: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[kind]) return;
  throw new InputError(`${formatNumber(count)} ${kind} are more than the limit of ${formatNumber(LIMITS[kind])}.`);
}
