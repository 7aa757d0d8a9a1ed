// What each clue is worth to a way of reading a table. The scale is the same for every kind of table: 1 or 2 is a hint,
// 3 to 5 is good evidence, and 8 or more is what no other kind has by chance.

export const WEIGHTS = {
  /** A row as a header, by its words and by how it stands to the rows around it. */
  words: { plain: 8, lettersOrCounts: 8, known: 3, hinted: 2, pairedEnds: 2, qualified: 3, meaningless: -1 },
  row: { any: -1, overFigures: 3, overSites: 3, hasFigures: -5, hasGaps: -2, namesSites: -7, underData: -5 },
  /** A list of pairs, and two columns as its ends. */
  pairs: { drawn: 12, markedPlaces: 9, twoPlaces: 6, headedAmount: 1, titled: 2 },
  ends: { named: 6, fromAndTo: 3, meeting: 1, shared: 3, knownSites: 3 },
  noEnds: { gaps: -6, loops: -4, repeatedPairs: -4, oneHub: -1, fractions: -5, unlike: -2, times: -4 },
  /** A list of sites, its coordinates and its names. */
  sites: { any: -2, attributes: 9, likelyAttributes: 3, titled: 4, bareList: 2, twoEnds: -8, costsOnly: -10 },
  place: { headed: 9, inOneCell: 7, unheaded: 1, besideName: 3, surveyed: 3 },
  names: { headed: 2, register: 2, distinct: 1, repeated: -3 },
  /** A matrix, by its values and by its labels. */
  square: { emptyDiagonal: 6, symmetric: 4, leastOnDiagonal: 4, secondDiagonal: -4, oblong: -2, threeColumns: -7 },
  labels: { agreeing: 26, crossed: 7, namesAcross: 3, namesDown: 1, loneFirst: -2, neitherNamesNorCounts: -6 },
  /** A first row and column of numbers as labels, by themselves and against the values. */
  numbers: { any: -4, unfit: -8, rising: 2, consecutive: 3, dense: 3, blankCorner: 3, knownSites: 5 },
  contrast: { narrow: 4, larger: 5, wholeAmongFractions: 5, asymmetric: 6, tooFewForCosts: 12 },
  /** Giving every cell a meaning. */
  explaining: 10,
} as const;

/** Layouts whose scores differ by less than this are both shown to the planner. */
export const CLOSE = 3;
/** Where the best layout scores less, and the table does not say what it is, the planner is asked. */
export const UNCLEAR = 8;

/** Adds up the clues that hold, or that hold so far, from 0 to 1. */
export function weigh<Clue extends string>(
  points: Record<Clue, number>,
  clues: Partial<Record<NoInfer<Clue>, unknown>>,
): number {
  const held = Object.entries(clues) as [Clue, unknown][];
  return held.reduce((sum, [clue, holds]) => sum + points[clue] * (typeof holds === 'number' ? holds : +!!holds), 0);
}
