import type { Random } from './random';
import { TUNING } from './tuning';

/** Uncapacitated facility location, in which a client may need several facilities. Every price is finite. */
export interface FacilityProblem {
  readonly openingPrice: Float64Array;
  /** How many facilities each client needs, from 1 to 3. */
  readonly needed: Uint8Array;
  /** At `facility * clientCount + client`. */
  readonly servicePrice: Float64Array;
  /** What a client pays for each facility that it lacks. No service is dearer. */
  readonly penalty: number;
  /** At most `limit` of the facilities with a 1 here may be open. */
  readonly isLimited: Uint8Array;
  readonly limit: number;
}

const NONE = -1;
/** A client's facilities, and the one that it would take next. */
const RANKS = 4;

/**
 * Add, drop and swap search, with Whitaker's fast interchange: since each client knows its next-best facility, one pass
 * over the clients prices opening a facility together with closing any other.
 */
export class FacilitySearch {
  /** In table entries read. */
  work = 0;
  price = 0;
  #open: number[] = [];
  readonly #problem: FacilityProblem;
  /** By client and rank: the open facilities that serve it cheapest. */
  readonly #ranked: Int32Array;
  readonly #rankedPrice: Float64Array;
  /** By client: the price of the dearest facility that it uses, and of the next. */
  readonly #lastPrice: Float64Array;
  readonly #nextPrice: Float64Array;
  /** By open facility: what closing it would add to the price, alone and with another opened. */
  readonly #closingPrice: Float64Array;
  readonly #swapPrice: Float64Array;

  constructor(problem: FacilityProblem) {
    const [facilities, clients] = [problem.openingPrice.length, problem.needed.length];
    this.#problem = problem;
    this.#ranked = new Int32Array(RANKS * clients);
    this.#rankedPrice = new Float64Array(RANKS * clients);
    this.#lastPrice = new Float64Array(clients);
    this.#nextPrice = new Float64Array(clients);
    this.#closingPrice = new Float64Array(facilities);
    this.#swapPrice = new Float64Array(facilities);
  }

  /** Iterated local search from these facilities, until about this much work is done. */
  search(start: readonly number[], work: number, random: Random): void {
    const { mostChanges, changeChance } = TUNING.relocation;
    let best = { open: start, price: Infinity };
    do {
      this.#open = [];
      const kept = new Set(best.open);
      for (let changes = 1 + random.below(mostChanges); changes > 0; changes--) {
        if (random.chance(changeChance)) kept.delete(random.pick(best.open));
        if (random.chance(changeChance)) kept.add(random.below(this.#closingPrice.length));
      }
      for (const facility of kept) if (this.#mayOpen(facility)) this.#open.push(facility);
      this.#descend(random, work);
      if (this.price <= best.price) best = { open: this.#open, price: this.price };
    } while (this.work < work);
    this.#open = [...best.open];
    this.#rankAll();
  }

  facilitiesOf(client: number): number[] {
    const ranked = this.#ranked.subarray(RANKS * client, RANKS * client + this.#problem.needed[client]);
    return [...ranked].filter((facility) => facility !== NONE);
  }

  /** Goes round the facilities, making each one's best move if that saves anything, until none does. */
  #descend(random: Random, lastWork: number): void {
    const count = this.#closingPrice.length;
    this.#rankAll();
    for (let facility = random.below(count), idle = 0; idle < count; facility = (facility + 1) % count) {
      const hasMoved = this.#open.includes(facility) ? this.#tryClosing(facility) : this.#tryOpening(facility);
      idle = hasMoved ? 0 : idle + 1;
      if (this.work > 2 * lastWork) return;
    }
  }

  #tryClosing(facility: number): boolean {
    if (this.#closingPrice[facility] >= 0) return false;
    this.#move(NONE, facility);
    return true;
  }

  #tryOpening(facility: number): boolean {
    const { openingPrice, servicePrice, needed, isLimited } = this.#problem;
    const [lastPrice, nextPrice, swapPrice, ranked] = [this.#lastPrice, this.#nextPrice, this.#swapPrice, this.#ranked];
    for (const other of this.#open) swapPrice[other] = this.#closingPrice[other];
    let change = openingPrice[facility];
    for (let client = 0, row = facility * needed.length; client < needed.length; client++) {
      const price = servicePrice[row + client];
      if (price >= nextPrice[client]) continue;
      if (price < lastPrice[client]) change -= lastPrice[client] - price;
      const relief = nextPrice[client] - Math.max(price, lastPrice[client]);
      for (let rank = 0; rank < needed[client]; rank++) {
        const used = ranked[RANKS * client + rank];
        if (used !== NONE) swapPrice[used] -= relief;
      }
    }
    this.work += needed.length + 3 * this.#open.length;

    const hasRoom = this.#mayOpen(facility);
    let [closed, lowest] = [NONE, hasRoom ? 0 : Infinity];
    for (const other of this.#open) {
      if (swapPrice[other] < lowest && (hasRoom || isLimited[other])) [closed, lowest] = [other, swapPrice[other]];
    }
    if (change + lowest >= 0) return false;
    this.#move(facility, closed);
    return true;
  }

  #mayOpen(facility: number): boolean {
    const { isLimited, limit } = this.#problem;
    return !isLimited[facility] || this.#open.reduce((count, other) => count + isLimited[other], 0) < limit;
  }

  #move(opened: number, closed: number): void {
    const { servicePrice, needed } = this.#problem;
    this.#open = [...this.#open, opened].filter((facility) => facility !== closed && facility !== NONE);
    for (let client = 0; client < needed.length; client++) {
      let isAffected = opened !== NONE && servicePrice[opened * needed.length + client] < this.#nextPrice[client];
      for (let rank = 0; rank <= needed[client]; rank++) {
        isAffected ||= closed !== NONE && this.#ranked[RANKS * client + rank] === closed;
      }
      if (isAffected) this.#rank(client);
    }
    this.#addUp();
  }

  #rankAll(): void {
    for (let client = 0; client < this.#lastPrice.length; client++) this.#rank(client);
    this.#addUp();
  }

  #rank(client: number): void {
    const { servicePrice, needed, penalty } = this.#problem;
    const [ranked, rankedPrice] = [this.#ranked, this.#rankedPrice];
    const [first, next] = [RANKS * client, RANKS * client + needed[client]];
    for (let place = first; place <= next; place++) {
      ranked[place] = NONE;
      rankedPrice[place] = penalty;
    }
    for (const facility of this.#open) {
      const price = servicePrice[facility * needed.length + client];
      if (price >= rankedPrice[next]) continue;
      let place = next;
      for (; place > first && price < rankedPrice[place - 1]; place--) {
        ranked[place] = ranked[place - 1];
        rankedPrice[place] = rankedPrice[place - 1];
      }
      ranked[place] = facility;
      rankedPrice[place] = price;
    }
    this.#lastPrice[client] = rankedPrice[next - 1];
    this.#nextPrice[client] = rankedPrice[next];
    this.work += 10 + 2 * this.#open.length;
  }

  #addUp(): void {
    const { openingPrice, needed } = this.#problem;
    let total = 0;
    for (const facility of this.#open) {
      total += openingPrice[facility];
      this.#closingPrice[facility] = -openingPrice[facility];
    }
    for (let client = 0; client < needed.length; client++) {
      for (let place = RANKS * client; place < RANKS * client + needed[client]; place++) {
        const [used, price] = [this.#ranked[place], this.#rankedPrice[place]];
        total += price;
        if (used !== NONE) this.#closingPrice[used] += this.#nextPrice[client] - price;
      }
    }
    this.price = total;
    this.work += 4 * needed.length;
  }
}
