/**
 * All the tuning of this search. Temperatures, weights and penalties are shares of a typical link's price, and effort is
 * counted in work, of which a unit takes a nanosecond or two. "For each route" is for each route that a demand needs.
 */
export const TUNING = {
  /** The kernel takes these by name: see `assembly/tuning.ts`. */
  moves: {
    /** Each kind of move gets this share of an annealing's work. */
    chainShare: 1,
    bundleShare: 1,
    siteShare: 1,
    stepShare: 1,
    linkShare: 1,
    swapShare: 1,
    offerShare: 1,
    pathShare: 1,
    hubShare: 0.5,
    breachShare: 1,
    exchangeShare: 0,
    /** How many exchanges of hubs one move may look at. */
    exchangesTried: 60,

    /** The most demands that a move lifts: in a chain, from one link of a bundle, otherwise, and for a new hub. */
    longestChain: 8,
    mostPerLink: 5,
    mostLifted: 40,
    mostAttracted: 1000,
    /** A link with more users than this is closed less often. */
    manyUsers: 15,
    /** The chance that a chain's first demand may not go back, and that a second link is emptied with a closed one. */
    pushChance: 0.3,
    secondLinkChance: 0.15,
    /** The chance that demands keep those of their routes that still stand, and that a new hub takes over an old one's. */
    keepRoutesChance: 0.5,
    transplantChance: 0.4,
    largestFirstChance: 0.5,
    /** The chance that a chain's protected demands keep their routes, but may take them in another order. */
    reorderChance: 0.15,

    /** A move sees prices as the score does with this chance. Otherwise it draws its `Style` within these limits. */
    truePriceChance: 0.4,
    mostSlackWeight: 1,
    mostBulkWeight: 1,
    mostNoise: 0.5,
    mostAversion: 1,
    mostDiscounted: 0.5,
    /** The chance that it all but ignores prices: a dear main route can have the cheapest backups. */
    wildChance: 0.04,
    /** In a design that is built around hubs: what is left of the discount, and what any other hub seems to cost. */
    startDiscount: 0.5,
    shunnedHubPrice: 10,

    /** A route with a new link tries this many hubs and neighbours, and with this chance other sites too. */
    mostMiddles: 24,
    wideChance: 0.05,
    /** For how many routes paths are searched, once some route is known, and when to give a demand up. */
    mostPathSearches: 4,
    mostWorkPerRoute: 2e7,

    /** After this much work, penalties and each part's strain rise or fall by these shares. */
    reviewWork: 50_000,
    penaltyRise: 0.03,
    penaltyFall: 0.03,
    leastPenalty: 0.02,
    /** What a typical load of overload costs on top, where it comes of closing or moving a hub. */
    closingPenalty: 4,
    strainRise: 0.02,
    strainFall: 0.01,

    /** The skeleton's move serves a demand that lacks something, closes a hub, or else drops a link. */
    serveChance: 0.45,
    closeHubChance: 0.05,
    /** A dropped link is laid again, perhaps with a span forbidden, or replaced. A new one may take another's place. */
    repathChance: 0.5,
    forcedDetourChance: 0.3,
    replaceChance: 0.7,
    dropChance: 0.5,
    /** A new link is the best of up to this many, by its price over this power of the links at its busier end. */
    mostRoutesTried: 6,
    busyPreference: 0.5,
    mostPathAversion: 1.5,
    /** A drop that leaves more demands than this lacking is more and more often given up. */
    manyReliant: 8,
    /** What a demand lacks beyond 1: with no route at all, and for each further failure that would lose it. */
    lackOfAnyRoute: 3,
    lackPerRisk: 0.2,
    /** How often its weights are reviewed, and how fast they fall while no demand lacks anything. */
    reviewMovesPerLink: 0.5,
    fallWhenServed: 0.1,
    /** Its kick strips the least of up to this many hubs, perhaps with all lesser ones, and perhaps gives a near site a star. */
    minorDraws: 4,
    lesserHubsChance: 0.4,
    heirChance: 0.8,
    /** How often a demand tries to find its routes on a finished skeleton before it adds a link. */
    attemptsOnSkeleton: 30,
  },

  /** Where links have limits but no sizes, a design is an assignment to hubs, and little is gained at single links. */
  movesWithLimitsOnly: {
    exchangeShare: 6,
    penaltyRise: 0.02,
    penaltyFall: 0.05,
    strainRise: 0.005,
    strainFall: 0.002,
    hubShare: 2,
    linkShare: 0.3,
    swapShare: 0.3,
    offerShare: 0.1,
    siteShare: 0.1,
  },

  /** For a typical load or a port too many: in the first design, which should be valid, and at the start of each later one. */
  penalties: { first: 1000, usual: 4 },

  annealing: {
    /** The work between two pauses, and the fewest temperatures that an annealing passes through. */
    stretch: 2e6,
    leastStretches: 20,
    /** The range of first temperatures, the last one, and the share of the work at the end that accepts no rise. */
    hot: [0.06, 0.3],
    cold: 0.008,
    greedyShare: 0.05,
    /** How far the tariff's steps are smoothed at first: see `Weights` in `assembly/score.ts`. */
    slack: 0.7,
    bulk: 0.3,
  },

  skeleton: {
    /** The least that a demand's lack weighs: at the start, which is within this factor of its parent's, and at the end. */
    firstWeights: [0.02, 0.4],
    weightDrift: 1.5,
    lastWeight: 0.5,
    /** The shares by which weights rise and fall. In the closing share of the work they only rise. */
    rise: 0.05,
    fall: 0.005,
    closingShare: 0.15,
    firstTemperature: 0.12,
    lastTemperature: 0.015,
    /** Where traffic changes no cost: how often the skeleton is searched, and how its routes are annealed afterwards. */
    chance: 0.9,
    polishShare: 0.2,
    polishTemperature: 0.03,
    /** Otherwise: how often a fresh design with diverse paths begins as a skeleton, and what is left of its links' prices. */
    starsChance: 0.4,
    discount: 0.2,
    /** It keeps risks as rows of bits, which are slow beyond this. */
    mostRisks: 1024,
  },

  /** Shares of the work. A reheating of the best design takes `reheatLength` of all the work so far. */
  shares: { racing: 0.65, kicking: 0.17, reheating: 0.18, reheatLength: 0.08 },
  sharesWithoutLoads: { racing: 0.45, kicking: 0.45, reheating: 0.1, reheatLength: 0.05 },

  race: {
    /** The first round's work for each route, its growth by round, and the share of a round that goes on to the next. */
    firstWork: 6e3,
    growth: 3,
    promotedShare: 0.2,
    /** The penalty for a typical load of overload when an annealing begins, and a factor on its temperatures. */
    penalty: 4,
    heat: 1,
    /** The chance that an entrant's hubs owe nothing to earlier designs. */
    freshChance: 0.2,
    /** Otherwise a hub is passed on if it has at least a share in this range of the busiest one's routes. */
    busyShares: [0.04, 0.5],
    /** After each change to those hubs, the chance of another. A new hub is the best of up to this many sites. */
    furtherChangeChance: 0.1,
    mostSitesTried: 50,
  },
  /** Where hubs are full, the least of them counts, and it takes longer to tell a good set. */
  raceWithLimitsOnly: {
    furtherChangeChance: 0.4,
    mostSitesTried: 4,
    penalty: 4,
    heat: 2,
    firstWork: 1e4,
    freshChance: 0.05,
    busyShares: [0.01, 0.05],
  },
  /** Where traffic changes no cost, hubs decide the paths, and one set says little about the next. */
  raceWithoutLoads: { firstWork: 8e3, growth: 3, freshChance: 0.4, mostSitesTried: 20, promotedShare: 0.15 },

  hubSets: {
    /** The chance that a design around them begins as stars, rather than with every direct link that pays at once. */
    starsChance: 0.5,
    /** A new hub is judged on this many demands. */
    demandsSampled: 100,
  },

  kicks: {
    anotherChance: 0.3,
    /** As in the race, but for each route that the kick moved. */
    workPerRoute: 3e3,
    roundGrowth: 4,
    ofSkeleton: { workPerRoute: 5e3, roundGrowth: 3 },
    rounds: 3,
    qualifyingShare: 0.3,
    temperature: 0.05,
    /** The temperature at which a dearer result is kicked on, and the chance of going back to the best design. */
    drift: 0.25,
    returnChance: 0.02,
  },

  /** An iteration is a fixed amount of work: a few milliseconds of it, and much less on a small network. */
  iteration: { workPerRoute: 1e4, mostWork: 2e6 },

  /** With no stop flag. Patience is in work without an improvement. */
  ending: { patiencePerRoute: 5e6, patienceFactorWithoutDesign: 3, mostSeconds: 10 },
} as const;
