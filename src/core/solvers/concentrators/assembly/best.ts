// The best assignment so far: an offer for each client.
import { addressOf, array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { capacity, clientCount, facilityCount, isHub, maxHubs, NONE, offerFacility, offerLoad } from './problem';
import { offerPrice, openingPrice, priceGrain, twin } from './problem';

export const proposed = array<i32>(clientCount);
export const best = array<i32>(clientCount);
export let bestPrice = 0.0;
/** A branch whose bound is above this holds nothing better. It leaves room for the rounding in a bound. */
export let cutoff = 0.0;

const isUsed = array<bool>(facilityCount);
const used = array<f64>(facilityCount);

export function seekBelow(price: f64): void {
  bestPrice = price;
  cutoff = priceGrain > 0 ? price - priceGrain + 1e-10 * price : price * (1 - 5e-10);
}

/** Keeps `proposed`, if it is valid and the cheapest yet. */
export function propose(): void {
  memory.fill(addressOf(isUsed), 0, facilityCount);
  memory.fill(addressOf(used), 0, 8 * facilityCount);
  spend(6 * clientCount);
  let price = 0.0;
  let hubs = 0;
  for (let client = 0; client < clientCount; client++) {
    const offer = proposed[client];
    const facility = offerFacility[offer];
    price += offerPrice[offer] + (isUsed[facility] ? 0 : openingPrice[facility]);
    hubs += i32(isHub[facility] && !isUsed[facility]);
    isUsed[facility] = true;
    used[facility] += offerLoad[offer];
    if (used[facility] > capacity[facility] || (twin[facility] != NONE && isUsed[twin[facility]])) return;
  }
  if (hubs > maxHubs || price >= bestPrice) return;
  seekBelow(price);
  memory.copy(addressOf(best), addressOf(proposed), 4 * clientCount);
}
