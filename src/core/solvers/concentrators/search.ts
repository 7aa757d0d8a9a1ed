import { loadKernel, type Kernel } from './kernel';
import { Neighbourhoods } from './neighbourhoods';
import { DIRECT, type ConcentratorProblem } from './problem';
import { Tree, type Task } from './tree';
import { TUNING } from './tuning';

type Activity = keyof typeof TUNING.shares;

/**
 * Three things take turns: branch and bound on the whole problem, annealing on the facilities that it favours, and
 * branch and bound on a part of the best assignment. It takes and gives a design as each demand's hub, or `DIRECT`.
 */
export class ConcentratorSearch {
  readonly #problem: ConcentratorProblem;
  readonly #kernel: Kernel;
  /** By client, the cheapest first. */
  readonly #offersOf: number[][];
  readonly #tree: Tree;
  readonly #neighbourhoods: Neighbourhoods;
  /** More than any assignment costs. */
  readonly #ceiling: number;
  readonly #work = { neighbourhoods: 0, annealing: 0 };
  readonly #steps = this.#search();

  constructor(problem: ConcentratorProblem, seed: number, lane: number) {
    const kernel = loadKernel(problem);
    const { offerClient, offerPrice } = kernel;
    const offers = offerClient.map((_, offer) => offer);
    this.#problem = problem;
    this.#kernel = kernel;
    this.#offersOf = problem.clients.map(() => []);
    for (const offer of offers) this.#offersOf[offerClient[offer]].push(offer);
    for (const own of this.#offersOf) own.sort((one, other) => offerPrice[one] - offerPrice[other]);
    const allOpenings = problem.facilities.reduce((sum, { openingPrice }) => sum + openingPrice, 0);
    this.#ceiling =
      1 + 2 * this.#offersOf.reduce((sum, own) => sum + (offerPrice[own[own.length - 1]] ?? 0), allOpenings);
    kernel.seedRandom(seed, lane);
    kernel.seekBelow(this.#ceiling);
    const root = { decided: kernel.decided.slice(), offers, fees: this.#firstFees(), bound: 0 };
    this.#tree = new Tree(kernel, root, TUNING.ascents.root);
    this.#neighbourhoods = new Neighbourhoods(kernel, this.#offersOf, offers);
  }

  /** Of the best assignment. Infinity while there is none. */
  get price(): number {
    return this.#kernel.bestPrice.value < this.#ceiling ? this.#kernel.bestPrice.value : Infinity;
  }

  /** No design is cheaper. It is 0 where the problem gives no bounds. */
  get bound(): number {
    const { priceGrain } = this.#kernel;
    if (!this.#problem.givesBounds || this.price === Infinity) return 0;
    const safe = this.#tree.bound - 1e-9 * this.price;
    return Math.min(this.price, priceGrain > 0 ? Math.ceil(safe / priceGrain) * priceGrain : safe);
  }

  /** Whether it is behind its share of this much work. */
  isDue(workOfRun: number): boolean {
    const {
      withCapacities,
      without: [least, most],
    } = TUNING.shareOfRun;
    const { bound, root } = this.#tree;
    const closed = root ? (bound - root.bound) / (this.price - root.bound) : 1;
    const share = this.#problem.hasCapacities ? withCapacities : Math.min(Math.max(least, closed || 0), most);
    return !this.#tree.isFinished && this.#kernel.workDone() <= share * workOfRun;
  }

  /** Takes a design from elsewhere as its best, if it is valid here and cheaper. */
  adopt(hubs: readonly number[]): void {
    const { offerFacility, proposed } = this.#kernel;
    const inUse = new Set(hubs);
    const suits = (offer: number): boolean => {
      const { site, isHub } = this.#problem.facilities[offerFacility[offer]];
      return isHub === inUse.has(site);
    };
    const offers = hubs.map((hub, client) => {
      const same = this.#offersOf[client].filter((offer) => this.#hubOf(offer) === hub);
      return same.find(suits) ?? same.at(0);
    });
    if (!offers.every((offer) => offer !== undefined)) return;
    proposed.set(offers);
    this.#kernel.propose();
  }

  /** Goes on for a stretch. Returns the work that took, and the best design if that is new. */
  advance(): { readonly work: number; readonly hubs?: number[] } {
    const [began, before] = [this.#kernel.workDone(), this.price];
    this.#steps.next();
    const hubs = this.price < before ? Array.from(this.#kernel.best, (offer) => this.#hubOf(offer)) : undefined;
    return { work: this.#kernel.workDone() - began, hubs };
  }

  *#search(): Task {
    const isDue = (activity: Activity): boolean =>
      this.#work[activity] < TUNING.shares[activity] * this.#kernel.workDone();
    while (!this.#tree.isFinished) {
      const hasFavourites = yield* this.#tree.advance();
      if (hasFavourites && isDue('annealing')) yield* this.#counting('annealing', this.#anneal());
      const { root } = this.#tree;
      if (root && this.price < Infinity && isDue('neighbourhoods'))
        yield* this.#counting('neighbourhoods', this.#neighbourhoods.searchOne(root.fees));
      yield 'pause';
    }
  }

  *#counting(activity: Activity, task: Task): Task {
    const before = this.#kernel.workDone();
    yield* task;
    this.#work[activity] += this.#kernel.workDone() - before;
  }

  *#anneal(): Task {
    const kernel = this.#kernel;
    const { sweeps, stages, hot, cooling } = TUNING.annealing;
    if (!kernel.beginAnnealing()) return;
    const heat = hot[0] * (hot[1] / hot[0]) ** kernel.fraction();
    for (let stage = 0; stage < stages; stage++) {
      kernel.anneal(sweeps / stages, heat * cooling ** (stage / (stages - 1)));
      yield 'pause';
    }
  }

  /** What each client would pay at least, if every facility were full. */
  #firstFees(): Float64Array {
    const { facilities, clients } = this.#problem;
    const fees = new Float64Array(clients.length).fill(this.#ceiling);
    for (const { openingPrice, capacity, offers } of facilities)
      for (const { client, price, load } of offers)
        fees[client] = Math.min(fees[client], price + openingPrice * Math.max(load / capacity || 0, 1 / offers.length));
    return fees;
  }

  #hubOf(offer: number): number {
    const { site } = this.#problem.facilities[this.#kernel.offerFacility[offer]];
    return site === this.#problem.clients[this.#kernel.offerClient[offer]].site ? DIRECT : site;
  }
}
