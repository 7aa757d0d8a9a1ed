/** All the tuning of this search. Effort is counted in work, of which a unit takes a nanosecond or two. */
export const TUNING = {
  /** It is left out beyond this many facilities times clients, or offers. */
  mostPairs: 2e6,
  mostOffers: 3e5,
  /**
   * Its share of Auto's work. Without capacities Auto's own search is good too. The share is then that of the first gap
   * which the tree has closed, within this range.
   */
  shareOfRun: { withCapacities: 0.8, without: [0.15, 0.6] },
  /** The work between two pauses. */
  stretch: 2e6,

  /** Shares of the work: for neighbourhoods of the best assignment, and at most for annealing. The whole tree has the rest. */
  shares: { neighbourhoods: 0.5, annealing: 0.2 },

  /** The most subgradient steps, and their first stride. */
  ascents: {
    root: { steps: 600, stride: 2 },
    neighbourhood: { steps: 90, stride: 1 },
    branch: { steps: 30, stride: 1 },
  },

  tree: {
    /** A dive ends once it has used up this share of the gap between its first bound and the best price. */
    diveShare: 0.5,
    /** It dives into the branch that opens a facility, if the relaxation opened that at least this often. */
    openingExtent: 0.4,
    /** Annealing is worth a try once every facility is within this of being always open or always closed. */
    nearlyWhole: 0.25,
    /** When the waiting branches take more bytes than this, the worse half of them is given up. */
    mostBytes: 1e8,
  },

  neighbourhoods: {
    work: 2e7,
    /** How many clients are set free at first, and how that changes when a search has finished or has not. */
    firstSize: 40,
    growth: 1.05,
    shrinkage: 0.9,
    /** The chance that facilities may open and close too. */
    relocationChance: 0.5,
  },

  /** Temperatures are shares of what a client's second-best facility typically costs more. */
  annealing: { sweeps: 1000, stages: 20, hot: [0.03, 0.3], cooling: 0.3 },

  /** The kernel takes these by name: see `assembly/tuning.ts`. */
  kernel: {
    /** The stride decays after this many steps without a better bound, or this share of all steps if that is more. */
    leastPatience: 5,
    patienceShare: 0.015,
    strideDecay: 0.7,
    /** Fees whose bound is then this many times the best below it go back to the best. */
    astray: 2,
    /** A step aims at the best price and a little past it, but no further above the bound than this share of that price. */
    furthestAim: 0.03,
    overshoot: 1e-4,
    /** How much of a step back against the last direction is turned into a step along it. */
    deflection: 1.5,
    /** A branch's ascent ends half-way, unless this many times its recent gain would rule the branch out. */
    hope: 3,
    /** A knapsack may be overrated by this share of the gap. */
    knapsackTolerance: 0.002,
    /** The offer to branch on is a heavy one that the relaxation took about this often. */
    doubtfulExtent: 0.6,

    rentSteps: 60,
    /** How often a move looks for a client to push on to a third facility. */
    chainTries: 4,
    /** A penalty is this share of the rent, and a part that rises while its facility is overloaded. */
    rentShare: 0.5,
    penaltyRise: 0.05,
    /** That part falls fast while assignments are valid, and otherwise slowly. */
    penaltyFall: 0.05,
    penaltyDecay: 0.005,
  },
} as const;
