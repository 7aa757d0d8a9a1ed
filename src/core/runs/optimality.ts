export interface Bounded {
  readonly cost: number;
  readonly lowerBound: number | null;
  readonly optimal: boolean;
}

/** A design is optimal when a bound reaches its cost, but for the rounding of the two sums. */
export function boundedBy(cost: number, lowerBound: number | null): Omit<Bounded, 'cost'> {
  const optimal = lowerBound !== null && lowerBound >= cost * (1 - 4 * Number.EPSILON);
  return { lowerBound: optimal ? cost : lowerBound, optimal };
}

const WIDE_GAP = 0.05;

/** A bound this far below the cost says little about the design, since the bound is usually the weak side. */
export function hasWideGap({ cost, lowerBound, optimal }: Bounded): boolean {
  return !optimal && !!lowerBound && cost > lowerBound * (1 + WIDE_GAP);
}

/** "proved optimal", "within 3.2% of the best possible", or `null` where nothing is known. A wide gap gets no figure. */
export function describeOptimality(bounded: Bounded): string | null {
  const { cost, lowerBound, optimal } = bounded;
  if (optimal) return 'proved optimal';
  if (lowerBound === null || lowerBound <= 0) return null;
  if (hasWideGap(bounded)) return 'not proved to be the cheapest';
  // Measured from the bound and rounded up, so that the claim holds wherever the optimum lies.
  const percent = (100 * (cost - lowerBound)) / lowerBound;
  const scale = percent < 1 ? 100 : 10;
  return `within ${Math.max(1, Math.ceil(percent * scale - 1e-9)) / scale}% of the best possible`;
}
