import { CLOSED, FREE, OPEN, type Kernel } from './kernel';
import { Tree, type Branch, type Task } from './tree';
import { TUNING } from './tuning';

/** Sets free the clients of a few related facilities, holds the rest of the best assignment, and searches that tree. */
export class Neighbourhoods {
  readonly #kernel: Kernel;
  /** By client, the cheapest first. */
  readonly #offersOf: readonly (readonly number[])[];
  readonly #allOffers: Int32Array;
  /** In clients. It follows what can be searched to the end. */
  #size: number = TUNING.neighbourhoods.firstSize;

  constructor(kernel: Kernel, offersOf: readonly (readonly number[])[], allOffers: Int32Array) {
    this.#kernel = kernel;
    this.#offersOf = offersOf;
    this.#allOffers = allOffers;
  }

  *searchOne(fees: Float64Array): Task {
    const kernel = this.#kernel;
    const { work, growth, shrinkage } = TUNING.neighbourhoods;
    const end = kernel.workDone() + work;
    const tree = new Tree(kernel, this.#draw(fees), TUNING.ascents.neighbourhood);
    while (!tree.isFinished && kernel.workDone() < end) {
      yield* tree.advance();
      yield 'pause';
    }
    this.#size = Math.min(kernel.best.length, Math.max(2, this.#size * (tree.isFinished ? growth : shrinkage)));
  }

  #draw(fees: Float64Array): Branch {
    const { best, decided, offerFacility, offerClient, fraction } = this.#kernel;
    const clientsOf = new Map<number, number[]>();
    best.forEach((offer, client) => {
      const clients = clientsOf.get(offerFacility[offer]) ?? [];
      clientsOf.set(offerFacility[offer], clients);
      clients.push(client);
    });
    const freed = this.#relatedFacilities(clientsOf);
    const relocates = fraction() < TUNING.neighbourhoods.relocationChance;
    const stateOf = (facility: number): number => {
      if (clientsOf.has(facility)) return relocates && freed.has(facility) ? FREE : OPEN;
      return relocates ? FREE : CLOSED;
    };
    const isFreed = best.map((offer) => Number(freed.has(offerFacility[offer])));
    const offers = this.#allOffers.filter((offer) => isFreed[offerClient[offer]] || best[offerClient[offer]] === offer);
    return { decided: decided.map((_, facility) => stateOf(facility)), offers, fees, bound: -Infinity };
  }

  /** Each further one is among the cheapest for a client of those before it. Where that finds none, it looks wider. */
  #relatedFacilities(clientsOf: ReadonlyMap<number, readonly number[]>): Set<number> {
    const { best, offerFacility, fraction } = this.#kernel;
    const below = (count: number): number => Math.floor(fraction() * count);
    const related = new Set<number>();
    const clients: number[] = [];
    const take = (facility: number): void => {
      if (!related.has(facility)) clients.push(...(clientsOf.get(facility) ?? []));
      related.add(facility);
    };
    take(offerFacility[best[below(best.length)]]);
    for (let tries = 0; clients.length < this.#size && tries < 4 * this.#size; tries++) {
      const open = this.#offersOf[clients[below(clients.length)]].filter((offer) =>
        clientsOf.has(offerFacility[offer]),
      );
      take(offerFacility[open[Math.min(open.length - 1, below(2 + tries / 8))]]);
    }
    return related;
  }
}
