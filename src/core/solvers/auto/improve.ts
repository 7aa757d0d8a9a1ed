import { WorkingDesign, type Task } from '../local-search/working-design';
import type { SearchContext, Steps } from '../search';
import { rankHubs } from '../star/cheapest-star';
import { Concentrators } from './concentrators';
import { construct, CONSTRUCTIONS, firstDesigns } from './constructions';
import { Population } from './population';
import { PortFitting } from './port-fitting';
import { Random } from './random';
import { reporting } from './reporting';
import { Restarts } from './restarts';
import { TUNING } from './tuning';
import { WorkShares } from './work-shares';
import type { Workspace } from './workspace';

/** Auto's search. With no requirements its first design is no dearer than Star's. It ends only if a design is free. */
export function* improve(context: SearchContext): Steps {
  const design = new WorkingDesign(context.problem);
  const hubs = rankHubs(design);
  // These come before the seed, so that they begin as Star does.
  const designs = yield* firstDesigns(design, hubs, context);
  const workspace = { design, hubs, random: new Random(design.kernel, context.seed, context.lane) };
  const population = new Population(workspace, designs);
  yield* reporting(search(workspace, population, context), design, population.pool, context);
}

/** How the search is put together. It pauses often, and never ends. */
function* search(workspace: Workspace, population: Population, context: SearchContext): Task {
  const { design } = workspace;
  const { kicking, reheating, eachConstruction } = TUNING.population.workShares;
  const activities = new WorkShares<() => Task>(design, [
    [() => population.kickMember(), kicking],
    [() => population.reheatMember(), reheating],
    ...CONSTRUCTIONS.map((kind) => [() => population.raiseNewcomer(kind), eachConstruction] as const),
  ]);
  const fitting = new PortFitting(workspace, population.pool);
  const concentrators = new Concentrators(design, population.pool, context);
  const restarts = new Restarts(population);
  // Each construction is first tried unimproved: on a large network that can save most of the price.
  const untried = [...CONSTRUCTIONS];

  for (;;) {
    const shared = context.shared();
    if (shared) yield* population.adopt(shared);
    else if (untried.length > 0) population.pool.admit(yield* construct(workspace, untried.splice(0, 1)[0]));
    else if (fitting.isDue()) yield* fitting.takeTurn();
    else if (concentrators.isDue()) yield* concentrators.takeTurn();
    else if (restarts.hasConverged()) yield* restarts.renew();
    else yield* activities.takeTurn((activity) => activity());
    yield 'pause';
  }
}
