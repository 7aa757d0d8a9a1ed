import { isDeepStrictEqual } from 'node:util';
import { firstFault } from '../../core/design/evaluation';
import type { Design } from '../../core/design/design';
import { ownCostOfLinks } from '../../core/design/pricing';
import { messageOf } from '../../core/input-error';
import { sumDecimals } from '../../core/network/decimals';
import { hasTariff, type Network } from '../../core/network/network';
import type { Checker } from './checker';
import { unpackDesign, type PackedDesign } from './packing';

/** Checking rests this many times as long as it worked, so that huge designs cannot swamp this process. */
const REST_FACTOR = 5;

interface BestDesignListener {
  onDesign(design: Design, packed: PackedDesign): void;
  /** Says why the run cannot go on. */
  onFault(fault: string): void;
}

/** The cheapest design that a run's lanes have sent and that has passed the independent check. */
export class BestDesign {
  checked?: Design;

  readonly #network: Network;
  readonly #ignoresRules: boolean;
  readonly #checkers: readonly Checker[];
  readonly #listener: BestDesignListener;
  #checkedCost = Infinity;
  #latest?: PackedDesign;
  #waiting?: PackedDesign;
  #checking?: Promise<number>;
  #rest?: NodeJS.Timeout;
  #isSettling = false;

  /** Without `checkers`, designs are evaluated in this process. */
  constructor(network: Network, ignoresRules: boolean, checkers: readonly Checker[], listener: BestDesignListener) {
    this.#checkers = checkers;
    this.#ignoresRules = ignoresRules;
    this.#network = network;
    this.#listener = listener;
  }

  offer(design: PackedDesign): void {
    if (this.#searchedCost(design) > (this.#waiting ? this.#searchedCost(this.#waiting) : this.#checkedCost)) return;
    // A lane may send back a design that it was given.
    if (isDeepStrictEqual(design, this.#latest)) return;
    this.#latest = this.#waiting = design;
    if (!this.#rest && !this.#checking) void this.#checkThenRest();
  }

  /** Checks what still waits, and leaves no timer or process behind. */
  async settle(): Promise<void> {
    this.#isSettling = true;
    clearTimeout(this.#rest);
    await this.#checking;
    await this.#checkWaiting();
    for (const checker of this.#checkers) checker.close();
  }

  /** Resolves to the milliseconds that it took of this process. It never rejects. */
  async #checkWaiting(): Promise<number> {
    const packed = this.#waiting;
    this.#waiting = undefined;
    if (!packed) return 0;
    try {
      const design = unpackDesign(packed);
      await Promise.all(this.#checkers.map((checker) => checker.evaluate(design, packed)));
      const began = performance.now();
      this.#judge(design, packed);
      return performance.now() - began;
    } catch (error) {
      this.#listener.onFault(`The solver’s design could not be checked. ${messageOf(error)}`);
      return 0;
    }
  }

  #judge(design: Design, packed: PackedDesign): void {
    const fault = firstFault(this.#network, design, this.#ignoresRules);
    if (fault) return this.#listener.onFault(`The solver gave an invalid design. ${fault.message}`);
    const cost = this.#searchedCost(packed);
    // It was offered while a cheaper one was being checked.
    if (cost > this.#checkedCost) return;
    const improves = cost < this.#checkedCost;
    this.#checkedCost = cost;
    this.checked = design;
    if (improves) this.#listener.onDesign(design, packed);
  }

  /** An algorithm that ignores requirements pays for its hubs and sizes, but searches by the cost of its links alone. */
  #searchedCost(packed: PackedDesign): number {
    if (!this.#ignoresRules) return packed.cost;
    if (hasTariff(this.#network)) return ownCostOfLinks(this.#network, unpackDesign(packed).links);
    return sumDecimals(packed.links.value.map((paid) => paid ?? 0));
  }

  async #checkThenRest(): Promise<void> {
    this.#rest = undefined;
    if (!this.#waiting) return;
    const worked = await (this.#checking = this.#checkWaiting());
    this.#checking = undefined;
    if (!this.#isSettling) this.#rest = setTimeout(() => void this.#checkThenRest(), REST_FACTOR * worked).unref();
  }
}
