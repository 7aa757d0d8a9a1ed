// The branch in hand: what is decided of each facility, and which offers are left.
import { array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { cutoff, propose, proposed } from './best';
import { capacity, clientCount, facilityCount, NONE, offerClient, offerCount, offerFacility } from './problem';
import { offerLoad, offerPrice, openingPrice, twin } from './problem';

/** As in `../kernel.ts`. */
export const FREE: u8 = 0;
export const OPEN: u8 = 1;
export const CLOSED: u8 = 2;

export const decided = array<u8>(facilityCount);
/** In rising order. */
export const offers = array<i32>(offerCount);
export let offersLeft = 0;

/** A client with one offer left is settled on it, and takes up room. The others have `NONE`. */
export const settledOn = array<i32>(clientCount);
export let settledPrice = 0.0;
export const room = array<f64>(facilityCount);
export const unsettled = array<i32>(clientCount);
export let unsettledCount = 0;

/** The offers of unsettled clients are choices. A facility's run from its entry here to the next one's. */
export const firstChoice = array<i32>(facilityCount + 1);
export const choiceOffer = array<i32>(offerCount);
export const choiceClient = array<i32>(offerCount);
export const choicePrice = array<f64>(offerCount);

const offersOf = array<i32>(clientCount);

/** Takes the first `count` of `offers`. Returns whether they leave anything to search. */
export function enterBranch(count: i32): bool {
  offersLeft = count;
  for (let facility = 0; facility < facilityCount; facility++) {
    room[facility] = capacity[facility];
    const isOusted = twin[facility] != NONE && decided[twin[facility]] == OPEN;
    if (isOusted || openingPrice[facility] > cutoff) decided[facility] = CLOSED;
  }
  for (let client = 0; client < clientCount; client++) settledOn[client] = NONE;
  settledPrice = 0;
  do if (!dropUnusable()) return false;
  while (settle());
  listChoices();
  if (unsettledCount > 0) return true;
  proposeSettled();
  propose();
  return false;
}

export function proposeSettled(): void {
  for (let client = 0; client < clientCount; client++) proposed[client] = settledOn[client];
}

/** Returns whether every client still has an offer. */
function dropUnusable(): bool {
  for (let client = 0; client < clientCount; client++) offersOf[client] = 0;
  let kept = 0;
  for (let place = 0; place < offersLeft; place++) {
    const offer = offers[place];
    const facility = offerFacility[offer];
    const needs = settledOn[offerClient[offer]] == NONE ? offerLoad[offer] : 0;
    if (decided[facility] == CLOSED || room[facility] < needs || offerPrice[offer] > cutoff) continue;
    offers[kept++] = offer;
    offersOf[offerClient[offer]]++;
  }
  spend(8 * offersLeft + 2 * clientCount);
  offersLeft = kept;
  for (let client = 0; client < clientCount; client++) if (offersOf[client] == 0) return false;
  return true;
}

/** Returns whether it settled any client. */
function settle(): bool {
  let hasSettled = false;
  for (let place = 0; place < offersLeft; place++) {
    const offer = offers[place];
    const client = offerClient[offer];
    if (offersOf[client] > 1 || settledOn[client] != NONE) continue;
    settledOn[client] = offer;
    settledPrice += offerPrice[offer];
    room[offerFacility[offer]] -= offerLoad[offer];
    decided[offerFacility[offer]] = OPEN;
    hasSettled = true;
  }
  return hasSettled;
}

function listChoices(): void {
  let count = 0;
  let place = 0;
  for (let facility = 0; facility < facilityCount; facility++) {
    for (; place < offersLeft && offerFacility[offers[place]] == facility; place++) {
      const offer = offers[place];
      if (settledOn[offerClient[offer]] != NONE) continue;
      choiceOffer[count] = offer;
      choiceClient[count] = offerClient[offer];
      choicePrice[count++] = offerPrice[offer];
    }
    firstChoice[facility + 1] = count;
    if (count == firstChoice[facility] && decided[facility] == FREE) decided[facility] = CLOSED;
  }
  unsettledCount = 0;
  for (let client = 0; client < clientCount; client++)
    if (settledOn[client] == NONE) unsettled[unsettledCount++] = client;
  spend(6 * offersLeft + 4 * facilityCount);
}
