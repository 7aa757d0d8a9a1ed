// The facilities that the relaxation favours, numbered anew as hosts, with each client's best few of them.
import { array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { bound } from './ascent';
import { cutoff } from './best';
import { offers, offersLeft } from './branch';
import { isFavoured } from './narrowing';
import { capacity, clientCount, facilityCount, NONE, offerClient, offerFacility, offerLoad } from './problem';
import { offerPrice, openingPrice } from './problem';
import * as tuning from './tuning';

export const SHORTLIST = 8;

export let hostCount = 0;
export const hostCapacity = array<f64>(facilityCount);
export let hostsPrice = 0.0;
/** The price of a unit of each host's capacity at which none would be overloaded, if clients could be split. */
export const rent = array<f64>(facilityCount);

/** By `client * hostCount + host`. The price is Infinity where there is no offer. */
export const offerAt = array<i32>(facilityCount * clientCount);
export const priceAt = array<f64>(facilityCount * clientCount);
export const loadAt = array<f64>(facilityCount * clientCount);

/** From `client * SHORTLIST` on: the hosts that could be in a better assignment, and their prices with rent. Best first. */
export const shortlist = array<i32>(SHORTLIST * clientCount);
export const shortlistPrice = array<f64>(SHORTLIST * clientCount);
export const shortlistLength = array<i32>(clientCount);

const hostAt = array<i32>(facilityCount);
const trialRent = array<f64>(facilityCount);
const overload = array<f64>(facilityCount);

/** Returns whether these hosts could give a better assignment. */
export function listHosts(): bool {
  hostsPrice = hostCount = 0;
  for (let facility = 0; facility < facilityCount; facility++) {
    hostAt[facility] = isFavoured[facility] ? hostCount : NONE;
    if (!isFavoured[facility]) continue;
    hostCapacity[hostCount++] = capacity[facility];
    hostsPrice += openingPrice[facility];
  }
  for (let pair = 0; pair < clientCount * hostCount; pair++) priceAt[pair] = Infinity;
  for (let place = 0; place < offersLeft; place++) {
    const offer = offers[place];
    if (hostAt[offerFacility[offer]] == NONE) continue;
    const pair = offerClient[offer] * hostCount + hostAt[offerFacility[offer]];
    offerAt[pair] = offer;
    priceAt[pair] = offerPrice[offer];
    loadAt[pair] = offerLoad[offer];
  }
  spend(clientCount * hostCount + 4 * offersLeft);
  const allowance = cutoff - findRents();
  if (allowance < 0) return false;
  for (let client = 0; client < clientCount; client++) rank(client, allowance);
  return true;
}

/** By subgradient steps. Returns the lower bound that the rents give. */
function findRents(): f64 {
  for (let host = 0; host < hostCount; host++) trialRent[host] = 0;
  let best = -Infinity;
  let stride = 1.0;
  for (let step = 0, idleSteps = 0; step < tuning.rentSteps; step++) {
    const trialBound = boundAtTrialRents();
    if (trialBound > best) {
      best = trialBound;
      idleSteps = 0;
      for (let host = 0; host < hostCount; host++) rent[host] = trialRent[host];
    } else if (++idleSteps % 3 == 0) stride *= tuning.strideDecay;
    let square = 0.0;
    for (let host = 0; host < hostCount; host++)
      if (trialRent[host] > 0 || overload[host] > 0) square += overload[host] * overload[host];
    if (square == 0 || trialBound >= bound) break;
    for (let host = 0; host < hostCount; host++)
      trialRent[host] = max(0, trialRent[host] + (stride * (bound - trialBound) * overload[host]) / square);
  }
  return best;
}

function boundAtTrialRents(): f64 {
  let sum = hostsPrice;
  for (let host = 0; host < hostCount; host++) {
    overload[host] = -hostCapacity[host];
    sum -= trialRent[host] * hostCapacity[host];
  }
  for (let row = 0, client = 0; client < clientCount; client++, row += hostCount) {
    let least = Infinity;
    let cheapest = 0;
    for (let host = 0; host < hostCount; host++) {
      const price = priceAt[row + host] + trialRent[host] * loadAt[row + host];
      if (price >= least) continue;
      least = price;
      cheapest = host;
    }
    sum += least;
    overload[cheapest] += loadAt[row + cheapest];
  }
  spend(2 * clientCount * hostCount);
  return sum;
}

function rank(client: i32, allowance: f64): void {
  const first = SHORTLIST * client;
  let length = 0;
  for (let host = 0, pair = client * hostCount; host < hostCount; host++, pair++) {
    const price = priceAt[pair] + rent[host] * loadAt[pair];
    if (length == SHORTLIST && price >= shortlistPrice[first + length - 1]) continue;
    let place = first + (length < SHORTLIST ? length++ : length - 1);
    for (; place > first && price < shortlistPrice[place - 1]; place--) {
      shortlist[place] = shortlist[place - 1];
      shortlistPrice[place] = shortlistPrice[place - 1];
    }
    shortlist[place] = host;
    shortlistPrice[place] = price;
  }
  while (shortlistPrice[first + length - 1] > shortlistPrice[first] + allowance) length--;
  shortlistLength[client] = length;
  spend(6 * hostCount);
}
