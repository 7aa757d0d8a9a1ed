import type { TrafficDemand, TrafficProblem } from './problem';
import { priceAt, type Terms } from './terms';

/** The sizes of things in one problem, so that one tuning serves all. None is 0. */
export interface Scale {
  /** Of a typical link. */
  readonly price: number;
  readonly basis: number;
  readonly length: number;
  /** Of a typical demand. */
  readonly load: number;
  /** More than serving one demand could cost. */
  readonly dearest: number;
}

const SAMPLED_SITES = 50;

export function scaleOf({ siteCount, sites, demands, basis, length, generalTerms, ownTerms }: TrafficProblem): Scale {
  const sample = (table: Float64Array): number[] =>
    sites.flatMap((_, site) =>
      site % Math.ceil(siteCount / SAMPLED_SITES) === 0
        ? [...table.subarray(site * siteCount, (site + 1) * siteCount)]
        : [],
    );
  const load = demands.reduce((sum, demand) => sum + demand.load, 0) / demands.length || 1;
  const [bases, lengths] = [sample(basis), sample(length ?? basis)];
  const prices = (carried: number): number[] => [
    ...ownTerms.map(({ a, b, terms }) => roughPrice(terms, basis[a * siteCount + b], carried)),
    ...bases.map((each) => roughPrice(generalTerms, each, carried)),
  ];
  const most = (figure: (demand: TrafficDemand) => number): number => greatest(demands.map(figure));
  const dearestLeg =
    greatest(prices(most((demand) => demand.load))) +
    greatest(sites.map(({ hubCost }) => hubCost)) +
    greatest(lengths) * most((demand) => demand.costPerLength);
  return {
    price: median(prices(load)) ?? (median(lengths) ?? 1) * (most((demand) => demand.costPerLength) || 1),
    basis: median(bases) ?? 1,
    length: median(lengths) ?? 1,
    load,
    dearest: 100 * dearestLeg,
  };
}

function roughPrice({ setUp, modules }: Terms, basis: number, load: number): number {
  const mixes = modules.map((module) => Math.max(1, Math.ceil(load / module.capacity)) * priceAt(module, basis));
  return priceAt(setUp, basis) + (mixes.length > 0 ? Math.min(...mixes) : 0);
}

function greatest(values: readonly number[]): number {
  return values.reduce((most, value) => (value > most && value < Infinity ? value : most), 0);
}

/** Of those that are positive and finite. */
export function median(values: readonly number[]): number | undefined {
  const sorted = Float64Array.from(values.filter((value) => value > 0 && value < Infinity)).sort();
  return sorted.at(sorted.length >> 1);
}
