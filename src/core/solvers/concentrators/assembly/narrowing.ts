// Rules out whatever would lift the branch's bound past the cutoff.
import { addressOf, array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { fees } from './ascent';
import { cutoff } from './best';
import { CLOSED, decided, enterBranch, FREE, offers, offersLeft, OPEN, settledOn } from './branch';
import {
  clientCount,
  facilityCount,
  isHub,
  NONE,
  offerClient,
  offerFacility,
  offerLoad,
  offerPrice,
  reach,
} from './problem';
import { isContender, relax, roomRate, splitGain } from './relaxation';
import { hubRate, isSelected, netPrice, reachRate, selectFacilities, wholenessPrice } from './selection';

/** The facilities that the relaxation opens at its best fees. */
export const isFavoured = array<bool>(facilityCount);
/** What the bound would rise by: if a facility's state were the other, and if no open facility took a client. */
const switchingRise = array<f64>(facilityCount);
const leavingRise = array<f64>(clientCount);

/** Returns whether that leaves anything to search. */
export function narrow(): bool {
  memory.fill(addressOf(isContender), 1, facilityCount);
  const allowance = cutoff - relax(fees);
  if (allowance < 0) return false;
  narrowFacilities(allowance);
  return enterBranch(narrowOffers(allowance));
}

function narrowFacilities(allowance: f64): void {
  const price = selectFacilities();
  const isRough = wholenessPrice > 0;
  for (let facility = 0; facility < facilityCount; facility++) {
    isFavoured[facility] = isSelected[facility];
    const excess = netPrice[facility] - reachRate * reach[facility] + (isHub[facility] ? hubRate : 0);
    switchingRise[facility] = max(0, (isSelected[facility] ? -excess : excess) - wholenessPrice);
  }
  for (let facility = 0; facility < facilityCount; facility++) {
    if (decided[facility] != FREE) continue;
    if (isRough && switchingRise[facility] <= allowance) {
      decided[facility] = isFavoured[facility] ? CLOSED : OPEN;
      switchingRise[facility] = max(switchingRise[facility], selectFacilities() - price);
    }
    decided[facility] = switchingRise[facility] <= allowance ? FREE : isFavoured[facility] ? OPEN : CLOSED;
  }
}

/** An offer takes its facility open, its client in, and that client out of all others. Returns how many are left. */
function narrowOffers(allowance: f64): i32 {
  memory.fill(addressOf(leavingRise), 0, 8 * clientCount);
  for (let place = 0; place < offersLeft; place++)
    leavingRise[offerClient[offers[place]]] += riseWithout(offers[place]);
  let kept = 0;
  for (let place = 0; place < offersLeft; place++) {
    const offer = offers[place];
    const facility = offerFacility[offer];
    const opening = isFavoured[facility] ? 0 : switchingRise[facility];
    const entering = max(0, -gainOf(offer) - splitGain[facility]);
    const rise = opening + entering + leavingRise[offerClient[offer]] - riseWithout(offer);
    if (rise <= allowance || settledOn[offerClient[offer]] != NONE) offers[kept++] = offer;
  }
  spend(15 * offersLeft);
  return kept;
}

/** @inline */
function riseWithout(offer: i32): f64 {
  const facility = offerFacility[offer];
  return decided[facility] == OPEN ? max(0, gainOf(offer) - splitGain[facility]) : 0;
}

/**
 * What the offer earns beyond the room that it takes.
 * @inline
 */
function gainOf(offer: i32): f64 {
  return fees[offerClient[offer]] - offerPrice[offer] - roomRate[offerFacility[offer]] * offerLoad[offer];
}
