import { isBetter, type Snapshot } from '../local-search/snapshot';
import type { Task, WorkingDesign } from '../local-search/working-design';
import type { Selection } from '../problem';
import { construct, CONSTRUCTIONS, type Construction } from './constructions';
import { crossWith } from './crossover';
import { IteratedSearch } from './iterated-search';
import { focusOn, localSearches, type LocalSearch } from './local-search';
import { Pool } from './pool';
import { resultOfShortfall, SuccessiveHalving } from './successive-halving';
import { TUNING } from './tuning';
import type { WorkShares } from './work-shares';
import type { Workspace } from './workspace';

/** A pool of designs, and the ways to improve it: kicking a member, searching a whole one again, and raising new ones. */
export class Population {
  readonly pool = new Pool();
  readonly #workspace: Workspace;
  readonly #design: WorkingDesign;
  readonly #iteratedSearch: IteratedSearch;
  readonly #localSearches: WorkShares<LocalSearch>;
  /** Each construction is compared with its own kind only, since some kinds look poor early on and win in the end. */
  readonly #halvings = new Map<Construction, SuccessiveHalving>();
  /** The work that a sweep, of one move for each site, has lately taken. */
  sweepWork: number;
  #began: number;

  constructor(workspace: Workspace, firstDesigns: readonly Snapshot[]) {
    this.#workspace = workspace;
    this.#design = workspace.design;
    this.sweepWork = TUNING.localSearch.workPerMove * this.#design.problem.siteCount;
    this.#began = this.#design.work;
    this.#iteratedSearch = new IteratedSearch(workspace);
    this.#localSearches = localSearches(workspace.design);
    for (const design of firstDesigns) this.pool.admit(design);
  }

  /** Since it began, or began again. */
  get work(): number {
    return this.#design.work - this.#began;
  }

  /** Gives up all members for one new design. */
  *beginAgain(): Task {
    this.pool.members = [yield* construct(this.#workspace, this.#workspace.random.pick(CONSTRUCTIONS))];
    this.#began = this.#design.work;
    this.#halvings.clear();
  }

  /** Takes in a design from elsewhere, which may need repair. */
  *adopt(selection: Selection): Task {
    this.#design.load(selection);
    yield* this.#design.repair();
    this.#admit();
  }

  *reheatMember(): Task {
    const design = this.#design;
    const { members } = this.pool;
    const parent = members[this.#workspace.random.topRank(members.length)];
    design.restore(parent);
    yield* this.#searchEverywhere(this.#mostSweeps);
    if (isBetter(parent, design)) return this.#admit();
    crossWith(design, parent);
    this.pool.admit(design.snapshot(), parent);
  }

  *raiseNewcomer(construction: Construction): Task {
    const halving = this.#halvings.get(construction) ?? new SuccessiveHalving();
    this.#halvings.set(construction, halving);
    const design = this.#design;
    yield* construct(this.#workspace, construction);
    for (
      let round = 0, sweeps = TUNING.population.fewestSweeps;
      sweeps <= this.#mostSweeps;
      round++, sweeps *= TUNING.halving.growth
    ) {
      yield* this.#searchEverywhere(sweeps);
      const result = design.shortfall > 0 ? resultOfShortfall(design.shortfall) : design.price;
      if (!halving.qualifies(round, result) && !isBetter(design, this.pool.best)) return;
    }
    this.#admit();
  }

  /** Changing to another member takes work too, so each gets several kicks in a row. */
  *kickMember(): Task {
    const { design, random } = this.#workspace;
    const parent = this.pool.mostPromising();
    design.restore(parent);
    const donors = this.pool.members.filter((member) => member !== parent);
    const began = design.work;
    let current = parent;
    do {
      yield* this.#iteratedSearch.kickOnce(current, donors.at(random.below(donors.length)));
      current = design.snapshot();
      yield 'pause';
    } while (design.work < began + TUNING.population.sweepsOfKicks * this.sweepWork);
    this.pool.update(parent, current, design.work - began);
  }

  /** Local searches grow longer with the run, which therefore need not know when it will be stopped. */
  get #mostSweeps(): number {
    const affordable = (TUNING.population.longestShareOfRun * this.work) / this.sweepWork;
    return Math.max(TUNING.population.fewestSweeps, affordable);
  }

  *#searchEverywhere(sweeps: number): Task {
    const { design, random } = this.#workspace;
    const before = design.work;
    focusOn(design, design.problem.transit.keys());
    const temperature = random.scale(TUNING.population.firstTemperatures);
    yield* this.#localSearches.takeTurn((search) => search(design, sweeps, temperature));
    this.sweepWork = (design.work - before) / sweeps;
  }

  /** The working design joins the pool, and lends the best design whatever parts it has cheaper. */
  #admit(): void {
    const design = this.#design;
    const { best } = this.pool;
    this.pool.admit(design.snapshot());
    crossWith(design, best);
    if (isBetter(design, this.pool.best)) this.pool.admit(design.snapshot(), this.pool.best);
  }
}
