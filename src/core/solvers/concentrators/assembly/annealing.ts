// Assigns the clients to the hosts by annealing. A move sends a client elsewhere, and may push another out there.
// Overloads are allowed, at a penalty for each host that rises while it is overloaded.
import { array } from '../../assembly/memory';
import { below, fraction } from '../../local-search/assembly/random';
import { spend } from '../../assembly/work';
import { cutoff, propose, proposed } from './best';
import { hostCapacity, hostCount, hostsPrice, listHosts, loadAt, offerAt, priceAt, rent } from './hosts';
import { SHORTLIST, shortlist, shortlistLength, shortlistPrice } from './hosts';
import { clientCount, facilityCount, NONE, totalLoad } from './problem';
import * as tuning from './tuning';

const hostOf = array<i32>(clientCount);
/** From `host * clientCount` on, and each client's place there. */
const guests = array<i32>(facilityCount * clientCount);
const guestCount = array<i32>(facilityCount);
const placeOf = array<i32>(clientCount);
const room = array<f64>(facilityCount);
const penalty = array<f64>(facilityCount);

let price = 0.0;
let overloadedCount = 0;
let wasValid = false;
/** What a client's second-best host typically costs more. */
let regret = 0.0;

/** Puts each client at its best host. Returns whether annealing could improve on that. */
export function beginAnnealing(): bool {
  if (!listHosts()) return false;
  price = hostsPrice;
  regret = overloadedCount = 0;
  for (let host = 0; host < hostCount; host++) {
    room[host] = hostCapacity[host];
    guestCount[host] = 0;
  }
  let movable = 0;
  for (let client = 0; client < clientCount; client++) {
    const first = SHORTLIST * client;
    enter(client, shortlist[first]);
    if (shortlistLength[client] == 1) continue;
    regret += shortlistPrice[first + 1] - shortlistPrice[first];
    movable++;
  }
  regret = max(regret / max(1, movable), 1e-9 * cutoff);
  let hasRents = false;
  for (let host = 0; host < hostCount; host++) {
    penalty[host] = rent[host] + typicalPenalty();
    hasRents = hasRents || rent[host] > 0;
  }
  keepIfBest();
  return movable > 0 && (hasRents || overloadedCount > 0);
}

/** `heat` is the temperature as a share of the typical regret. */
export function anneal(sweeps: i32, heat: f64): void {
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (let client = 0; client < clientCount; client++)
      if (shortlistLength[client] > 1) tryMove(client, heat * regret);
    reviewPenalties();
  }
}

function tryMove(client: i32, temperature: f64): void {
  const host = hostOf[client];
  let target = anyHostFor(client);
  if (target == host) target = anyHostFor(client);
  spend(target == host ? 15 : 40);
  if (target == host) return;

  const allowance = -temperature * Mathf.log(f32(1 - fraction()));
  const row = client * hostCount;
  const leaves = loadAt[row + host];
  const brings = loadAt[row + target];
  const shift = priceAt[row + target] - priceAt[row + host];
  const relief = penaltyChange(host, -leaves);
  if (shift + relief + penaltyChange(target, brings) <= allowance) return make(client, target, NONE, NONE);

  let least = allowance;
  let ejected = NONE;
  let refuge = host;
  const count = guestCount[target];
  for (let place = 0; place < count; place++) {
    const other = guests[target * clientCount + place];
    const rise = shift + ejectionRise(other, target, brings, host, leaves);
    if (rise >= least) continue;
    least = rise;
    ejected = other;
  }
  for (let tries = ejected == NONE && count > 0 ? tuning.chainTries : 0; tries > 0; tries--) {
    const other = guests[target * clientCount + below(count)];
    const third = anyHostFor(other);
    spend(15);
    const rise =
      third == host || third == target ? Infinity : shift + relief + ejectionRise(other, target, brings, third, 0);
    if (rise >= least) continue;
    least = rise;
    ejected = other;
    refuge = third;
  }
  spend(5 * count);
  if (ejected != NONE) make(client, target, ejected, refuge);
}

/**
 * What it costs to send a client from its host, which gets another load, to a refuge that loses one.
 * @inline
 */
function ejectionRise(client: i32, host: i32, gets: f64, refuge: i32, loses: f64): f64 {
  const row = client * hostCount;
  const penalties =
    penaltyChange(host, gets - loadAt[row + host]) + penaltyChange(refuge, loadAt[row + refuge] - loses);
  return priceAt[row + refuge] - priceAt[row + host] + penalties;
}

/** @inline */
function penaltyChange(host: i32, added: f64): f64 {
  const over = added - room[host];
  return penalty[host] * (select<f64>(over, 0, over > 0) + select<f64>(room[host], 0, room[host] < 0));
}

/**
 * The better ones are the likelier.
 * @inline
 */
function anyHostFor(client: i32): i32 {
  const length = shortlistLength[client];
  return shortlist[SHORTLIST * client + min(below(length), below(length))];
}

function make(client: i32, target: i32, ejected: i32, refuge: i32): void {
  leave(client);
  enter(client, target);
  if (ejected != NONE) {
    leave(ejected);
    enter(ejected, refuge);
  }
  spend(40);
  keepIfBest();
}

function enter(client: i32, host: i32): void {
  hostOf[client] = host;
  placeOf[client] = guestCount[host];
  guests[host * clientCount + guestCount[host]++] = client;
  account(client, host, 1);
}

function leave(client: i32): void {
  const host = hostOf[client];
  const last = guests[host * clientCount + --guestCount[host]];
  guests[host * clientCount + placeOf[client]] = last;
  placeOf[last] = placeOf[client];
  account(client, host, -1);
}

/** @inline */
function account(client: i32, host: i32, sign: f64): void {
  overloadedCount -= i32(room[host] < 0);
  room[host] -= sign * loadAt[client * hostCount + host];
  overloadedCount += i32(room[host] < 0);
  price += sign * priceAt[client * hostCount + host];
}

function keepIfBest(): void {
  if (overloadedCount > 0) return;
  wasValid = true;
  if (price > cutoff) return;
  for (let client = 0; client < clientCount; client++) proposed[client] = offerAt[client * hostCount + hostOf[client]];
  propose();
}

function reviewPenalties(): void {
  const typical = typicalPenalty();
  const fall = 1 - (wasValid ? tuning.penaltyFall : tuning.penaltyDecay);
  for (let host = 0; host < hostCount; host++) {
    const base = tuning.rentShare * rent[host];
    const extra = (penalty[host] - base) * (room[host] < 0 ? 1 + tuning.penaltyRise : fall);
    penalty[host] = base + min(max(extra, 1e-3 * typical), 1e6 * typical);
  }
  wasValid = overloadedCount == 0;
  spend(clientCount + 4 * hostCount);
}

function typicalPenalty(): f64 {
  return (regret * clientCount) / totalLoad;
}
