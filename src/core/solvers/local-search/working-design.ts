import { linkKey, type Problem, type Selection } from '../problem';
import { loadKernel, type Kernel } from './kernel';
import { differingKeys, type Snapshot } from './snapshot';

/** A piece of a search. It pauses often, so that the search can report and be stopped. */
export type Task<Result = void> = Generator<'pause', Result>;

export const WORK_BETWEEN_PAUSES = 100_000;
const MOST_UNMET_LISTED = 400;

/**
 * The design that a search works on: chosen links and hubs, beside the fixed links. It may leave demands short of routes.
 * `flip` and the offers may also exceed the ports and the hub limit, which `repair` mends before it first pauses.
 */
export class WorkingDesign {
  readonly problem: Problem;
  readonly kernel: Kernel;
  readonly demandOfQuota: readonly number[];
  readonly freeLinks: Int32Array;
  /** Whether repairs stray from the greediest choice, so that they differ. */
  repairsAtRandom = false;
  readonly #words: Int32Array;
  readonly #firstPlace: Int32Array;
  readonly #vias: Int32Array;
  readonly #nearest: (readonly number[] | undefined)[] = [];

  constructor(problem: Problem) {
    this.problem = problem;
    ({ kernel: this.kernel, demandOfQuota: this.demandOfQuota, freeLinks: this.freeLinks } = loadKernel(problem));
    this.#words = new Int32Array(this.kernel.memory.buffer);
    this.#vias = this.#words.subarray(this.kernel.vias.value / 4);
    this.#firstPlace = this.#view(this.kernel.firstPlace.value, problem.siteCount + 1);
  }

  get price(): number {
    return this.kernel.pricePaid();
  }

  /** How many routes the demands lack. */
  get shortfall(): number {
    return this.kernel.shortfall.value;
  }

  /** Effort so far. It stands in for time, so that a seed always gives the same design. */
  get work(): number {
    return this.kernel.workDone();
  }

  unmetQuotas(): Int32Array {
    return this.#view(this.kernel.unmet.value, this.kernel.unmetCount.value).slice();
  }

  /** As many of a quota's routes as it needs and has, by their middle sites. The destination stands for the direct link. */
  routesOf(quota: number): number[] {
    const vias: number[] = [];
    for (let place = 0, count = this.kernel.listRoutes(quota); place < count; place++) vias.push(this.#vias[place]);
    return vias;
  }

  /** The other ends of a site's demands. */
  partnersOf(site: number): Int32Array {
    return this.#view(this.kernel.partner.value + 4 * this.#firstPlace[site], this.demandsAt(site));
  }

  demandsAt(site: number): number {
    return this.#firstPlace[site + 1] - this.#firstPlace[site];
  }

  chosenNeighbours(site: number): number[] {
    const { chosenDegree, chosenNeighbour } = this.kernel;
    const neighbours: number[] = [];
    for (let place = chosenDegree(site) - 1; place >= 0; place--) neighbours.push(chosenNeighbour(site, place));
    return neighbours;
  }

  /** The other ends of a site's cheapest candidate links, the cheapest first. */
  nearestTo(site: number): readonly number[] {
    const { nearestCount, nearestSite } = this.kernel;
    return (this.#nearest[site] ??= Array.from({ length: nearestCount(site) }, (_, rank) => nearestSite(site, rank)));
  }

  keyOf(a: number, b: number): number {
    return linkKey(this.problem.siteCount, a, b);
  }

  endsOf(key: number): [number, number] {
    return [Math.floor(key / this.problem.siteCount), key % this.problem.siteCount];
  }

  priceOf(key: number): number {
    const { siteCount, price, hubPrice } = this.problem;
    return key % (siteCount + 1) === 0 ? hubPrice[key / (siteCount + 1)] : price[key];
  }

  /** Builds the link, or the hub of a site taken twice, unless it is built or cannot be. */
  offer(a: number, b: number): void {
    if (this.kernel.canBuild(a, b) && this.priceOf(this.keyOf(a, b)) <= this.kernel.priceLimit.value)
      this.kernel.flipAlone(a, b);
  }

  offerRoute(demand: number, via: number): void {
    const [from, to] = [this.problem.origin[demand], this.problem.destination[demand]];
    if (via !== from) this.offer(from, via);
    if (via !== to) this.offer(to, via);
    if (this.problem.countsHubs && via !== from && via !== to) this.offer(via, via);
  }

  /** Builds each of these links and hubs, or removes it if it is built. */
  flip(keys: Iterable<number>): void {
    const { siteCount } = this.problem;
    for (const key of keys) this.kernel.flipAlone(Math.floor(key / siteCount), key % siteCount);
  }

  /** Ejects what exceeds a limit, greedily adds the routes that there is room for, and removes what is spare. */
  *repair(favoured = -1): Task {
    if (this.problem.hasRequirements && this.kernel.hasExcess()) {
      this.removeSpares(favoured);
      this.kernel.ejectExcess(favoured);
    }
    while (this.kernel.repairMany(WORK_BETWEEN_PAUSES, this.repairsAtRandom)) yield 'pause';
    this.removeSpares(favoured);
  }

  /** The dearest go first, and those of the site `favoured` last. */
  removeSpares(favoured = -1): void {
    const { isSpare, listSpare, keys } = this.kernel;
    const spare = [...this.#view(keys.value, listSpare(keys.value))].map((key) => {
      const price = this.priceOf(key);
      return { key, urgency: this.endsOf(key).includes(favoured) ? -1 / (price + 1) : price };
    });
    for (const { key } of spare.sort((one, other) => other.urgency - one.urgency)) if (isSpare(key)) this.flip([key]);
  }

  keys(): Int32Array {
    const { kernel } = this;
    const count = kernel.listChosen(kernel.keys.value);
    kernel.spend(2 * (count + this.problem.siteCount));
    return this.#view(kernel.keys.value, count).slice();
  }

  snapshot(): Snapshot {
    const quotas = this.#view(this.kernel.unmet.value, Math.min(MOST_UNMET_LISTED, this.kernel.unmetCount.value));
    const unmet = Array.from(quotas, (quota) => this.demandOfQuota[quota]);
    return { keys: this.keys(), price: this.price, shortfall: this.shortfall, unmet };
  }

  restore({ keys }: Snapshot): void {
    this.flip(differingKeys(this.keys(), keys));
  }

  clear(): void {
    this.flip(this.keys());
  }

  /** Builds what it can of a design from elsewhere, and nothing else. */
  load({ links, hubs }: Selection): void {
    this.clear();
    for (const key of links) this.offer(...this.endsOf(key));
    for (const hub of hubs) this.offer(hub, hub);
  }

  selectionOf({ keys }: Snapshot): Selection {
    const diagonalStep = this.problem.siteCount + 1;
    const hubs = keys.filter((key) => key % diagonalStep === 0).map((key) => key / diagonalStep);
    return { links: Int32Array.from([...this.freeLinks, ...keys.filter((key) => key % diagonalStep !== 0)]), hubs };
  }

  #view(address: number, length: number): Int32Array {
    return this.#words.subarray(address / 4, address / 4 + length);
  }
}
