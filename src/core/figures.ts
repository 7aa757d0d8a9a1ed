/** One wording for each kind of figure, so that the window, the report and the command line agree to the digit. */
import { formatCost, formatNumber, formatRoundedCost, rounded, roundedUp } from './wording';

/** A detour, rounded up, so that a limit of the same figure allows it: "1.12×". */
export function formatFactor(factor: number): string {
  return `${formatNumber(roundedUp(factor))}×`;
}

/** Rounded down, so that "no design costs less" stays true. */
export function formatBound(bound: number, unit: string): string {
  const step = bound >= 1000 || bound <= 0 ? 1 : 10 ** (Math.floor(Math.log10(bound)) - 3);
  return formatRoundedCost(rounded(Math.floor(bound / step + 1e-9) * step), unit);
}

/** With every digit that a sum of prices has: "11,634.5172 km". */
export function formatExactCost(cost: number, unit: string): string {
  const [whole, fraction = ''] = String(Number(cost.toPrecision(13))).split('.');
  if (fraction.length <= 2 || fraction.includes('e')) return formatCost(cost, unit);
  return formatCost(Number(whole), unit).replace(/[\d,]+/, `$&.${fraction}`);
}

/** A share that is neither none nor all never reads as 0% or 100%. */
export function formatShare(part: number, whole = 1): string {
  const percent = whole > 0 ? Math.round((100 * part) / whole) : 0;
  if (percent === 0 && part > 0) return 'under 1%';
  return percent === 100 && part < whole ? 'over 99%' : `${formatNumber(percent)}%`;
}

/** How much one cost differs from another, unsigned: "0.25%", "4.2%", "37%". */
function percentOf(difference: number, other: number): string {
  const percent = (100 * Math.abs(difference)) / other;
  return `${formatNumber(percent < 10 ? Number(percent.toPrecision(2)) : Math.round(percent))}%`;
}

const differenceOf = (cost: number, other: number): number => Number((cost - other).toPrecision(9));

/** "1,200 km (10%) more". */
export function describeDifference(cost: number, other: number, unit: string): string {
  const difference = differenceOf(cost, other);
  if (difference === 0) return 'the same';
  const share = other === 0 ? '' : ` (${percentOf(difference, other)})`;
  return `${formatRoundedCost(Math.abs(difference), unit)}${share} ${difference > 0 ? 'more' : 'less'}`;
}

/** The same difference for a table's cell: "+10%", "−4.2%". Empty where the other cost is 0. */
export function formatChange(cost: number, other: number): string {
  const difference = differenceOf(cost, other);
  if (difference === 0) return 'the same';
  return other === 0 ? '' : `${difference > 0 ? '+' : '−'}${percentOf(difference, other)}`;
}
