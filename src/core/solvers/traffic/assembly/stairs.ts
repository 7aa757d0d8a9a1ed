// A link's price against its load is a staircase: each step is the cheapest mix of modules for the loads up to its top.
import { spend } from '../../assembly/work';
import { exists, List, list, none, record } from './list';
import { Offer, Terms } from './problem';

/** Loads beyond these steps are priced as whole numbers of the best-value module and a rest, which never understates. */
const MOST_STEPS = 128;

export class Step {
  bottom: f64;
  top: f64;
  price: f64;
  /** The rise from the step below, spread over this one's width. */
  slope: f64;
}

/** Steps are worked out as loads ask for them. Prices leave out the set-up charge. */
export class Stairs {
  terms: Terms;
  basis: f64;
  tops: List<f64>;
  prices: List<f64>;
  bestValue: Offer;
  /** The price of a unit of load on a full module of the best value. */
  unitPrice: f64;

  reset(terms: Terms, basis: f64): void {
    this.terms = terms;
    this.basis = basis;
    this.tops.clear();
    this.prices.clear();
    this.bestValue = bestValueModule(terms, basis);
    this.unitPrice = exists(this.bestValue) ? this.bestValue.priceAt(basis) / this.bestValue.capacity : 0;
    if (terms.isSized) {
      this.addStep();
    } else {
      this.tops.push(Infinity);
      this.prices.push(0);
    }
  }

  /** A load that nothing can carry gets the last step. */
  find(load: f64, step: Step): void {
    const tops = this.tops;
    while (tops.at(tops.length - 1) < load && tops.length < MOST_STEPS) if (!this.addStep()) break;
    const beyond = load - tops.at(tops.length - 1);
    let bulkCapacity = 0.0;
    if (beyond > 0 && exists(this.bestValue))
      bulkCapacity = ceil(beyond / this.bestValue.capacity) * this.bestValue.capacity;
    const place = min(this.firstAtLeast(load - bulkCapacity), tops.length - 1);
    const bottom = place > 0 ? tops.at(place - 1) : 0;
    const rise = this.prices.at(place) - (place > 0 ? this.prices.at(place - 1) : 0);
    step.bottom = place > 0 || bulkCapacity > 0 ? bottom + bulkCapacity : -1;
    step.top = tops.at(place) + bulkCapacity;
    step.price = this.prices.at(place) + bulkCapacity * this.unitPrice;
    step.slope = max(0, rise) / (tops.at(place) - bottom);
    spend(15);
  }

  /** @inline */
  firstAtLeast(load: f64): i32 {
    let low = 0;
    for (let high = this.tops.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.tops.at(middle) < load) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The next step is a way of keeping what is in place, or one more module on top of nothing or of an earlier step. */
  addStep(): bool {
    const terms = this.terms;
    const reached = this.tops.length > 0 ? this.tops.at(this.tops.length - 1) * (1 + 1e-12) : 0;
    cheapest.price = Infinity;
    for (let place = 0; place < terms.keeps.length; place++) {
      const keep = terms.keeps.at(place);
      if (keep.capacity > reached) consider(keep.capacity, keep.priceAt(this.basis));
    }
    for (let place = 0; place < terms.modules.length; place++) {
      const module = terms.modules.at(place);
      const price = module.priceAt(this.basis);
      if (module.capacity > reached) consider(module.capacity, price);
      const below = this.firstAtLeast(reached - module.capacity);
      if (below < this.tops.length) consider(this.tops.at(below) + module.capacity, this.prices.at(below) + price);
    }
    spend(10 + 10 * terms.modules.length);
    if (cheapest.price == Infinity) return false;
    this.tops.push(cheapest.top);
    this.prices.push(cheapest.price);
    return true;
  }
}

const cheapest = record<Step>();

/** @inline */
function consider(top: f64, price: f64): void {
  if (price > cheapest.price || (price == cheapest.price && top <= cheapest.top)) return;
  cheapest.top = top;
  cheapest.price = price;
}

export function createStairs(): Stairs {
  const stairs = record<Stairs>();
  stairs.tops = list<f64>();
  stairs.prices = list<f64>();
  return stairs;
}

function bestValueModule(terms: Terms, basis: f64): Offer {
  let best = none<Offer>();
  for (let place = 0; place < terms.modules.length; place++) {
    const module = terms.modules.at(place);
    if (!exists(best) || module.priceAt(basis) * best.capacity < best.priceAt(basis) * module.capacity) best = module;
  }
  return best;
}
