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

/** "proved optimal", "within 3.2% of the best possible", or `null` where nothing is known. */
export function describeOptimality({ cost, lowerBound, optimal }: Bounded): string | null {
  if (optimal) return 'proved optimal';
  if (lowerBound === null || lowerBound <= 0) return null;
  // Measured from the bound and rounded up, so that the claim holds wherever the optimum lies.
  const percent = (100 * (cost - lowerBound)) / lowerBound;
  const scale = percent < 1 ? 100 : percent < 20 ? 10 : 1;
  return `within ${Math.max(1, Math.ceil(percent * scale - 1e-9)) / scale}% of the best possible`;
}

const WIDE_GAP = 0.05;

/** A wide gap must not read as a poor design. `null` where the gap is narrow, or there is no bound. */
export function explainWideGap({ cost, lowerBound, optimal }: Bounded): string | null {
  if (optimal || !lowerBound || cost <= lowerBound * (1 + WIDE_GAP)) return null;
  return 'The bound may be the weak side: this does not mean that a design so much cheaper exists.';
}
