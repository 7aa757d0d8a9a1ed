/**
 * All of Auto's tuning. One set serves every network: temperatures and penalties are shares of a typical link's price,
 * effort is counted in work (list entries read, a few nanoseconds each), and a sweep is one move for each site.
 */
export const TUNING = {
  /** The kernel imports these by name. */
  moves: {
    /** A route's worth is raised at random by up to this share, so that repairs differ. */
    repairNoise: 0.5,
    weightedRepairNoise: 0.15,
    /** How many open hubs a repair tries for a route of two new links. */
    hubsTried: 8,
    /** What a link would gain is estimated from this many of a site's unmet quotas. */
    mostQuotasRead: 48,
    /** After this many quotas in a row without room for a route, a repair leaves the rest to the weighted search. */
    mostFailures: 2000,
    /** An annealing move is the first of these four that is drawn, or else cuts links. The first three need requirements. */
    hubFlipChance: 0.05,
    siteExchangeChance: 0.3,
    endExchangeChance: 0.4,
    newLinkChance: 0.55,
    /** The chance that an exchange of ends passes over a neighbour. */
    passOverChance: 0.25,
    /** The chance that a new link is aimed at one of the site's demands, rather than at a site near it. */
    partnerChance: 0.4,
    /** After a cut, the chance of another, and the chance that this is at the far end of that link. */
    furtherCutChance: 0.08,
    walkChance: 0.6,
    mostCuts: 4,
    /** A link with more dependants than this is slow to replace and seldom worth it, so it is cut less often. */
    manyDependants: 5,
    /** How many links and hubs one annealing move may eject to make room. */
    mostEjections: 3,
    /** In the weighted search, a flip stays tabu for this step and up to this many more. */
    tenureBuilt: 2,
    tenureRemoved: 3,
    /** The weighted search removes the least needed link at this many random sites. */
    sitesSampled: 6,
    /** Weights are halved when their mean passes this. */
    heaviestMeanWeight: 1000,
    /** How many unmet quotas gain weight in one step. */
    mostWeightsRaised: 32,
    /** How quickly the price of a weight follows what the last removals lost. */
    penaltyStride: 0.1,
  },

  localSearch: {
    /** The share of the work in which the weighted search takes the place of annealing. */
    weightingShares: { withPorts: 0.6, withOtherRequirements: 0.4 },
    /** The weighted search gets this much work for each move that annealing would make. */
    workPerMove: 500,
    /** What a lost route is first expected to cost, in choosing what to eject. */
    penalty: 0.5,
    lastTemperature: 0.13,
    /** The moves after this share of an annealing accept no rise at all. */
    coolingShare: 0.95,
  },

  kicks: {
    /** Shares of the work. That of `relocate` is for a network in which every demand ends at a root. */
    shares: { relocate: 12, graft: 10, recentre: 3 },
    /** The range of first temperatures after a kick. */
    temperatures: [0.2, 1.2],
    /** The rounds of local search after a kick, for each site that it changed. */
    movesPerSite: [3, 12, 48, 192],
    /** A region's size is drawn from this many sites to this share of all, and capped at half. More skew draws fewer. */
    region: { fewestSites: 5, widestShare: 1.5, skew: 1.5 },
    /** The hub to recentre is the busiest of up to this many sites. */
    mostHubDraws: 5,
    /**
     * Its heir is one of the `kept` best sites for a sample of its neighbours. One whose link would cost `outOfReach` times
     * as much is expected to find another way.
     */
    medians: { kept: 8, mostNeighbours: 64, outOfReach: 4 },
  },

  relocation: {
    /** A root has at least this many times the demands of its client. */
    rootRatio: 3,
    mostRoots: 8,
    /** The chance that one root is taken without the other roots of its clients. */
    loneRootChance: 0.25,
    /** The most clients, and the most facilities, in one problem. */
    largestSide: 1200,
    /** How often one relocation reads its table of prices. */
    passes: 40,
    /** Between descents, up to this many times, a facility may be closed and one opened, each with this chance. */
    mostChanges: 3,
    changeChance: 0.7,
  },

  portFitting: {
    /** It begins once the local searches have had the work of this many of its rounds. */
    roundsWaited: 3000,
    /** Its share of the work while no other search has done better, and otherwise. */
    workShares: { ahead: 0.85, behind: 0.3 },
    /** It is left out where a round would read more places than this. */
    largestTable: 2e6,
    roundsPerTurn: 300,
    /** A turn's best is searched by weights, this much, if it has at most this many faults more than the best of all. */
    movesPerSite: 5,
    nearMiss: 1,
    /** How hard a link of the median price is pushed down. Each design that is found adds as much again. */
    thriftPerDesign: 0.05,
    /** In median prices. A dearer link counts as this. */
    dearestPrice: 5,
    guesses: {
      /** On smaller networks the opinions do better undisturbed. On larger ones, looking at every pair is too slow. */
      fewestSites: 36,
      mostSites: 125,
      rounds: 500,
      /** The firmness that a guess asks for at its start and at its end. */
      firstFirmness: 0.28,
      lastFirmness: 1.1,
      /**
       * Taken in turn. With `thrift`, a link's odds fall by that power of its price, since a design that exists is often
       * cheap. With `wasteOdds` below 1, routes between sites that have no demand count as a waste of ports.
       */
      kinds: [
        { thrift: 1.5, wasteOdds: 1 },
        { thrift: 0, wasteOdds: 1 },
        { thrift: 0, wasteOdds: 0.03 },
        { thrift: 3, wasteOdds: 1 },
      ],
      /** The opinions then get this much work for each unit of the guess's, and more with each further guess. */
      workAfter: 0.15,
      /** A link's first extent differs at random by up to this share. */
      noise: 0.1,
    },
    /** The kernel imports these two groups by name. */
    odds: {
      /** Of a link before any quota or site has spoken, and of a design that leaves a quota unmet. */
      priorOdds: 3,
      unmetOdds: 0.001,
      /** In median prices. Thrift favours the links below this, but treats none as cheaper than `leastPrice`. */
      usualPrice: 0.3,
      leastPrice: 0.03,
      surestChance: 0.998,
      /** How far a quota's factor moves in a round. */
      factorStride: 0.6,
      mostOddsFedBack: 60,
      /** The range of the power of its odds that a link gets back. */
      leastFeedback: -0.7,
      mostFeedback: 1,
    },
    opinions: {
      /** How far an opinion moves in a round, and a quota's weight. */
      stride: 0.6,
      weightStride: 0.03,
      /** What a site's opinion counts for, beside 1 for an average quota's. */
      siteWeight: 0.7,
    },
  },

  /** An attempt earns its next round, `growth` times as long, by being among this share of the best recent ones. */
  halving: { qualifyingShare: 0.2, resultsRemembered: 60, growth: 4 },

  population: {
    size: 6,
    /** Without crossover, the better of two designs is kept whole. */
    crossesOver: true,
    /** Designs are alike if they differ in no more than this share of their links. */
    alikeShare: 0.08,
    workShares: { kicking: 0.55, reheating: 0.36, eachConstruction: 0.03 },
    /** The cool end keeps a design's hubs. The hot end melts them, and suits networks of both short and long links. */
    firstTemperatures: [0.4, 1.5],
    /** A search of a whole design takes this many sweeps, or this share of the work so far if that is more. */
    fewestSweeps: 40,
    longestShareOfRun: 0.07,
    /** How long one member is kicked before the next has its turn. */
    sweepsOfKicks: 20,
    /** For each route that demands need, in a new design with scattered hubs. */
    mostScatteredHubs: 8,
    /** How many sweeps the first population waits for an improvement. Later ones wait longer. */
    firstPatience: 3000,
  },

  bound: {
    /** Its work for each unit of the search's, in its first round, its second, and from then on. */
    workByRound: [0.25, 0.12, 0.03],
    /** With a design this far above it after its first round, it goes straight to the last of those shares. */
    wideGap: 0.1,
    /** After each round, the search starts from what the relaxation builds to these extents. */
    extentsOfStarts: [0.5, 0.2],
  },

  /** With no stop flag. Patience is in iterations without an improvement. */
  ending: {
    leastPatience: 300,
    patiencePerSite: 25,
    patienceFactorWithoutDesign: 10,
    /** 9 s up to 500 sites, and 20 s at 5,000. */
    longestRun: { seconds: 9, upToSites: 500, power: 0.35 },
  },
} as const;
