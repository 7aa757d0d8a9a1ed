import { isDeepStrictEqual } from 'node:util';
import { firstFault } from '../../core/design/evaluation';
import type { Design } from '../../core/design/design';
import { ownCostOfLinks } from '../../core/design/pricing';
import { sumDecimals } from '../../core/network/decimals';
import { hasTariff, type Network } from '../../core/network/network';
import { unpackDesign, type PackedDesign } from './packing';

/** Checking rests this many times as long as it worked, so that huge designs cannot swamp this process. */
const REST_FACTOR = 5;

interface BestDesignListener {
  onDesign(design: Design, packed: PackedDesign): void;
  onFault(fault: string): void;
}

/** The cheapest design that a run's lanes have sent and that has passed the independent check. */
export class BestDesign {
  checked?: Design;

  readonly #network: Network;
  readonly #ignoresRules: boolean;
  readonly #listener: BestDesignListener;
  #checkedCost = Infinity;
  #latest?: PackedDesign;
  #waiting?: PackedDesign;
  #rest?: NodeJS.Timeout;

  constructor(network: Network, ignoresRules: boolean, listener: BestDesignListener) {
    this.#ignoresRules = ignoresRules;
    this.#network = network;
    this.#listener = listener;
  }

  offer(design: PackedDesign): void {
    if (this.#searchedCost(design) > (this.#waiting ? this.#searchedCost(this.#waiting) : this.#checkedCost)) return;
    // A lane may send back a design that it was given.
    if (isDeepStrictEqual(design, this.#latest)) return;
    this.#latest = this.#waiting = design;
    if (!this.#rest) this.#checkThenRest();
  }

  /** Checks what still waits, and leaves no timer behind. */
  settle(): void {
    clearTimeout(this.#rest);
    this.#rest = undefined;
    const packed = this.#waiting;
    this.#waiting = undefined;
    if (!packed) return;

    const design = unpackDesign(packed);
    const fault = firstFault(this.#network, design, this.#ignoresRules);
    if (fault) return this.#listener.onFault(fault.message);
    const improves = this.#searchedCost(packed) < this.#checkedCost;
    this.#checkedCost = this.#searchedCost(packed);
    this.checked = design;
    if (improves) this.#listener.onDesign(design, packed);
  }

  /** An algorithm that ignores requirements pays for its hubs and sizes, but searches by the cost of its links alone. */
  #searchedCost(packed: PackedDesign): number {
    if (!this.#ignoresRules) return packed.cost;
    if (hasTariff(this.#network)) return ownCostOfLinks(this.#network, unpackDesign(packed).links);
    return sumDecimals(packed.links.value.map((paid) => paid ?? 0));
  }

  #checkThenRest(): void {
    const [began, hadWork] = [performance.now(), this.#waiting !== undefined];
    this.settle();
    if (hadWork)
      this.#rest = setTimeout(() => this.#checkThenRest(), REST_FACTOR * (performance.now() - began)).unref();
  }
}
