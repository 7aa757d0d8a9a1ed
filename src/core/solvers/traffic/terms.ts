/** What a link costs and what it may carry, with every price as a function of the link's basis, which its path decides. */
import { candidatesOf, isUsable } from '../../network/candidates';
import { hasEnds, tariffOf, type Network, type Pair } from '../../network/network';
import { byPair } from '../../network/pairs';
import { required } from '../../network/requirements';
import { siteIndex } from '../../network/sites';
import { capacityNeeded, linkTariff, mostCapacity, spread, tariffRows } from '../../network/tariff';
import type { Charge, LinkTariff } from '../../network/tariff';
import type { RiskNumbers } from './risk-numbers';

/** `cost + rate × basis`, per period. */
export interface Price {
  readonly cost: number;
  readonly rate: number;
}

export interface Offer extends Price {
  /** The load that one of them may carry, which is its capacity within the utilisation limit. */
  readonly capacity: number;
}

/** A link with neither modules nor circuits has no size. Otherwise it has at least one. */
export interface Terms {
  readonly setUp: Price;
  readonly modules: readonly Offer[];
  /** What is in place, priced net of the exit fee that keeping one spares. That may be less than nothing. */
  readonly circuits: readonly (Offer & { readonly count: number })[];
  /** Its load limit, or all that its circuits carry where nothing is on sale to it. */
  readonly limit: number;
  /** Then its risks are those of its spans. */
  readonly choosesPath: boolean;
  readonly risks: readonly number[];
}

/** Sums of loads are off by less than this. The checks of a design allow more. */
export const LOAD_TOLERANCE = 1 + 1e-12;

/** Prices are linear in the basis, so the tariff at 0 and at this one gives them all. */
const PROBE = 1e6;

export function priceAt({ cost, rate }: Price, basis: number): number {
  return cost + rate * basis;
}

/** The candidates that the general terms do not describe. */
export function pairsWithTerms(network: Network): Pair[] {
  const candidates = candidatesOf(network);
  const marked = network.links.filter(({ maxLoad, riskGroups }) => maxLoad !== undefined || riskGroups);
  const pairs = byPair<Pair>([
    ...marked,
    ...network.overrides,
    ...candidates.existing,
    ...tariffOf(network).filter(hasEnds),
  ]);
  return [...pairs.values()].flatMap(({ source, target }) => {
    const candidate = candidates.get(source, target);
    return candidate && isUsable(candidate) ? { source, target } : [];
  });
}

export function generalTermsOf(network: Network, choosesPath: boolean): Terms {
  const { id } = network.sites[0];
  // No row of a tariff has the same site at both ends.
  const prices = pricesOf(network, { source: id, target: id }, false, required(network, 'maxLoad'));
  return { ...prices, choosesPath, risks: [] };
}

export function termsOfLink(network: Network, link: Pair, risks: RiskNumbers, hasFibre: boolean): Terms {
  const candidates = candidatesOf(network);
  const isExisting = candidates.isExisting(link);
  const maxLoad = required(network, 'maxLoad', candidates.get(link.source, link.target));
  const [a, b] = [siteIndex(network, link.source), siteIndex(network, link.target)];
  const choosesPath = hasFibre && !isExisting && candidates.rule.paths.joins(a, b);
  return { ...pricesOf(network, link, isExisting, maxLoad), choosesPath, risks: choosesPath ? [] : risks.ofLink(link) };
}

function pricesOf(
  network: Network,
  link: Pair,
  isExisting: boolean,
  maxLoad: number,
): Omit<Terms, 'choosesPath' | 'risks'> {
  const [atZero, atProbe] = [0, PROBE].map((basis) => linkTariff(network, link, basis, isExisting));
  const priceOf = (charge: (tariff: LinkTariff) => Charge): Price => ({
    cost: spread(network, charge(atZero)),
    rate: (charge(atProbe).price - charge(atZero).price) / PROBE,
  });
  const usable = (capacity: number): number => (capacity / capacityNeeded(network, 1)) * LOAD_TOLERANCE;
  return {
    setUp: priceOf(({ setUp }) => setUp),
    modules: (atZero.isSized ? atZero.onSale : []).map(({ capacity }, place) => ({
      ...priceOf(({ onSale }) => onSale[place]),
      capacity: usable(capacity),
    })),
    circuits: atZero.inPlace.map(({ capacity, count, exitFee }, place) => ({
      ...priceOf(({ inPlace }) => ({ price: inPlace[place].price, oneOff: -exitFee })),
      capacity: usable(capacity),
      count,
    })),
    limit: Math.min(maxLoad * LOAD_TOLERANCE, usable(mostCapacity(atZero))),
  };
}

export function exitCostOfAll(network: Network): number {
  const rows = [...tariffRows(network).inPlace.values()].flat();
  const fees = rows.reduce((sum, { inPlace = 0, exitFee = 0 }) => sum + inPlace * exitFee, 0);
  return spread(network, { price: 0, oneOff: fees });
}

/** The ways of keeping some of what is in place, less those that another beats at this basis. Smallest first. */
export function waysToKeep({ circuits }: Terms, basis: number): Offer[] {
  let ways: Offer[] = [{ capacity: 0, cost: 0, rate: 0 }];
  for (const { capacity, cost, rate, count } of circuits) {
    const all = ways.flatMap((way) =>
      Array.from({ length: count + 1 }, (_, kept) => ({
        capacity: way.capacity + kept * capacity,
        cost: way.cost + kept * cost,
        rate: way.rate + kept * rate,
      })),
    );
    let least = Infinity;
    ways = all
      .sort((one, other) => other.capacity - one.capacity || priceAt(one, basis) - priceAt(other, basis))
      .filter((way) => way.capacity === 0 || least > (least = Math.min(least, priceAt(way, basis))));
  }
  return ways.filter(({ capacity }) => capacity > 0).reverse();
}
