// The kernel's share of the tuning. `../tuning.ts` says what each means, and supplies it by name.
export declare const leastPatience: i32;
export declare const patienceShare: f64;
export declare const strideDecay: f64;
export declare const astray: f64;
export declare const furthestAim: f64;
export declare const overshoot: f64;
export declare const deflection: f64;
export declare const hope: f64;
export declare const knapsackTolerance: f64;
export declare const doubtfulExtent: f64;
export declare const rentSteps: i32;
export declare const chainTries: i32;
export declare const rentShare: f64;
export declare const penaltyRise: f64;
export declare const penaltyFall: f64;
export declare const penaltyDecay: f64;
