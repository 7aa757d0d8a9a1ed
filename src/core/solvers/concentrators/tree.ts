import { CLOSED, FREE, OPEN, type Kernel } from './kernel';
import { TUNING } from './tuning';

/** It pauses after every stretch of work. */
export type Task<Result = void> = Generator<'pause', Result, undefined>;

export interface Branch {
  /** By facility. */
  readonly decided: Uint8Array;
  /** Those that are left, in rising order. */
  readonly offers: Int32Array;
  /** Where its ascent begins. */
  readonly fees: Float64Array;
  readonly bound: number;
}

/** Branch and bound: first on the facilities, then on the offers. It dives from the branch with the lowest bound. */
export class Tree {
  /** What the ascent at its root has given, once that is over. */
  root?: Pick<Branch, 'fees' | 'bound'>;
  readonly #kernel: Kernel;
  readonly #rootAscent: { readonly steps: number; readonly stride: number };
  /** The lowest bound last. */
  #waiting: Branch[];
  #dive?: Branch;
  #boundAtSurface = 0;
  #bytes: number;
  #leastGivenUp = Infinity;

  constructor(kernel: Kernel, root: Branch, rootAscent: { readonly steps: number; readonly stride: number }) {
    this.#kernel = kernel;
    this.#rootAscent = rootAscent;
    this.#waiting = [root];
    this.#bytes = bytesOf(root);
  }

  get isFinished(): boolean {
    return this.#leastOpen > this.#kernel.cutoff.value;
  }

  /** Of all that could beat the best assignment. Infinity where nothing could. */
  get bound(): number {
    const least = Math.min(this.#leastOpen, this.#leastGivenUp);
    return least > this.#kernel.cutoff.value ? Infinity : least;
  }

  get #leastOpen(): number {
    return Math.min(this.#dive?.bound ?? Infinity, this.#waiting.at(-1)?.bound ?? Infinity);
  }

  /** Explores one branch. Returns whether the kernel is left in a branch whose facilities are all but decided. */
  *advance(): Task<boolean> {
    const kernel = this.#kernel;
    const branch = this.#dive ?? this.#surface();
    const [isRoot, isDiving] = [!this.root, branch === this.#dive];
    // Until it has been explored, it still counts towards the bound.
    this.#dive = branch;
    const narrowed = yield* this.#explore(branch);
    this.#dive = undefined;
    if (!narrowed) return false;

    if (!isDiving) this.#boundAtSurface = isRoot ? narrowed.bound : branch.bound;
    const { facility, doubt } = this.#doubtfulFacility();
    const [likelier, other] = facility === undefined ? this.#byOffer(narrowed) : this.#byFacility(narrowed, facility);
    this.#setAside(other);
    const gap = kernel.bestPrice.value - this.#boundAtSurface;
    if (narrowed.bound - this.#boundAtSurface > TUNING.tree.diveShare * gap) this.#setAside(likelier);
    else this.#dive = likelier;
    return doubt < TUNING.tree.nearlyWhole;
  }

  /** Raises its bound. Returns what that leaves of it, if anything. */
  *#explore(branch: Branch): Task<Branch | undefined> {
    const kernel = this.#kernel;
    kernel.decided.set(branch.decided);
    kernel.offers.set(branch.offers);
    kernel.fees.set(branch.fees);
    if (branch.bound > kernel.cutoff.value || !kernel.enterBranch(branch.offers.length)) return undefined;

    const isRoot = !this.root;
    const { steps, stride } = isRoot ? this.#rootAscent : TUNING.ascents.branch;
    kernel.beginAscent(steps, stride, isRoot);
    while (!kernel.ascend(TUNING.stretch)) yield 'pause';
    const [fees, bound] = [kernel.fees.slice(), Math.max(branch.bound, kernel.bound.value)];
    this.root ??= { fees, bound };
    if (bound > kernel.cutoff.value || !kernel.narrow()) return undefined;
    return { decided: kernel.decided.slice(), offers: kernel.offers.slice(0, kernel.offersLeft.value), fees, bound };
  }

  #doubtfulFacility(): { facility?: number; doubt: number } {
    let most: { facility?: number; doubt: number } = { doubt: -1 };
    this.#kernel.decided.forEach((state, facility) => {
      if (state !== FREE) return;
      const extent = this.#kernel.extentOf(facility);
      // Opening one that is always open tells more than closing one that never is.
      const doubt = Math.min(extent, 1.001 - extent);
      if (doubt > most.doubt) most = { facility, doubt };
    });
    return most;
  }

  #byFacility(branch: Branch, facility: number): Branch[] {
    const states = this.#kernel.extentOf(facility) > TUNING.tree.openingExtent ? [OPEN, CLOSED] : [CLOSED, OPEN];
    return states.map((state) => ({ ...branch, decided: branch.decided.with(facility, state) }));
  }

  #byOffer(branch: Branch): Branch[] {
    const { offerClient } = this.#kernel;
    const doubtful = this.#kernel.doubtfulOffer();
    return [
      {
        ...branch,
        offers: branch.offers.filter((offer) => offer === doubtful || offerClient[offer] !== offerClient[doubtful]),
      },
      { ...branch, offers: branch.offers.filter((offer) => offer !== doubtful) },
    ];
  }

  #surface(): Branch {
    const [branch] = this.#waiting.splice(-1);
    this.#bytes -= bytesOf(branch);
    return branch;
  }

  #setAside(branch: Branch): void {
    this.#waiting.splice(this.#waiting.findLastIndex(({ bound }) => bound >= branch.bound) + 1, 0, branch);
    this.#bytes += bytesOf(branch);
    if (this.#bytes <= TUNING.tree.mostBytes) return;
    for (const worse of this.#waiting.splice(0, this.#waiting.length >> 1)) {
      this.#leastGivenUp = Math.min(this.#leastGivenUp, worse.bound);
      this.#bytes -= bytesOf(worse);
    }
  }
}

const BYTES_OF_OBJECTS = 800;

function bytesOf({ decided, offers, fees }: Branch): number {
  return decided.byteLength + offers.byteLength + fees.byteLength + BYTES_OF_OBJECTS;
}
