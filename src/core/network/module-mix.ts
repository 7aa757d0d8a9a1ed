/** The cheapest mix of modules with enough capacity: a covering knapsack, solved by branch and bound. */
import { decimalPlaces } from './decimals';

export interface Stock {
  readonly capacity: number;
  /** May be negative: keeping a circuit can cost less than the exit fee that it spares. */
  readonly price: number;
  /** How many can be had. */
  readonly most: number;
}

/** Sums of volumes are off by less than this, which must not buy another module. */
export const CAPACITY_TOLERANCE = 1e-7;

/** Prices that differ by a smaller share than this are a tie. */
const TIE = 1e-12;

/**
 * How many to take of each, and at least one in all. Where all that can be had is too little, it takes all of it.
 * Of equally cheap mixes it prefers limited stock, which is what is in place already, and then large modules.
 */
export function cheapestMix(stocks: readonly Stock[], capacity: number): number[] {
  const counts = stocks.map(({ price, most }) => (price <= 0 && most < Infinity ? most : 0));
  const needed = Math.max(capacity - CAPACITY_TOLERANCE, CAPACITY_TOLERANCE);
  const missing = stocks.reduce((left, stock, index) => left - counts[index] * stock.capacity, needed);
  const ranked = stocks
    .map(({ capacity: size, price, most }, index) => ({ capacity: size, price, most, index, unitPrice: price / size }))
    .filter(({ index }) => counts[index] === 0)
    .sort((a, b) => a.unitPrice - b.unitPrice || Math.sign(a.most - b.most || 0) || b.capacity - a.capacity);
  const bulk = ranked.findIndex(({ most }) => most === Infinity);
  const rest = ranked.slice(bulk + 1).map((stock) => (bulk < 0 ? stock.most : mostBeside(ranked[bulk], stock)));
  const limits = [...ranked.slice(0, bulk + 1).map(({ most }) => most), ...rest];
  const reach = limits.map((_, first) =>
    ranked.slice(first).reduce((sum, stock, place) => sum + limits[first + place] * stock.capacity, 0),
  );

  let best = { price: Infinity, taken: limits };
  const search = (taken: number[], left: number, price: number): void => {
    const place = taken.length;
    if (left <= 0) return void (price < best.price * (1 - TIE) && (best = { price, taken }));
    if (place === ranked.length || left > reach[place]) return;
    const { capacity: size, price: each } = ranked[place];
    for (let count = Math.min(limits[place], Math.ceil(left / size)); count >= 0; count--) {
      const [stillLeft, paid] = [left - count * size, price + count * each];
      // What is left costs at least the next unit price, so taking still fewer of these cannot pay either.
      const least = paid + stillLeft * (ranked[place + 1]?.unitPrice ?? Infinity);
      if (stillLeft > 0 && (least >= best.price * (1 - TIE) || stillLeft > (reach[place + 1] ?? 0))) break;
      search([...taken, count], stillLeft, paid);
    }
  };
  search([], missing, 0);
  ranked.forEach(({ index }, place) => (counts[index] = best.taken[place] ?? 0));
  return counts;
}

/** Modules that add up to a whole number of the best value on sale could be swapped for those, so few are needed. */
function mostBeside(bulk: Stock, stock: Stock): number {
  const scale = 10 ** decimalPlaces(stock.capacity, decimalPlaces(bulk.capacity));
  const [bulkSize, size] = [Math.round(bulk.capacity * scale), Math.round(stock.capacity * scale)];
  return Math.min(stock.most, bulkSize / greatestCommonDivisor(bulkSize, size) - 1);
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
