import type { Snapshot } from '../local-search/snapshot';
import type { Task, WorkingDesign } from '../local-search/working-design';
import { mostRoutesNeeded } from '../problem';
import type { SearchContext } from '../search';
import { buildCheapestStar, buildSpokes, type Hub } from '../star/cheapest-star';
import { sitesAround } from './regions';
import { TUNING } from './tuning';
import type { Workspace } from './workspace';

const WORK_BETWEEN_ATTEMPTS = 5e6;

/** Gives an empty design its first links, which a greedy repair then completes. */
export type Construction = (workspace: Workspace) => void;

/** One hub for each route that demands need, most often those whose stars are cheap. */
const centralHubs: Construction = ({ design, random, hubs }) => {
  if (hubs.length === 0) return;
  for (let left = mostRoutesNeeded(design.problem); left > 0; left--) {
    buildSpokes(design, hubs[random.rank(hubs.length)].site);
  }
};

/** From two to several hubs that each reach a part of the network. */
const scatteredHubs: Construction = ({ design, random, hubs }) => {
  const { siteCount, maxHubs, ports } = design.problem;
  const layers = mostRoutesNeeded(design.problem);
  const count = Math.min(layers * (2 + random.rank(TUNING.population.mostScatteredHubs - 1)), hubs.length, maxHubs);
  const reach = Math.ceil((2 * layers * siteCount) / (count + 1));
  for (let placed = 0; placed < count; placed++) {
    const hub = random.pick(hubs).site;
    for (const site of sitesAround(design, hub, Math.min(reach, ports[hub] + 1))) design.offer(hub, site);
  }
};

const noHub: Construction = () => undefined;

export const CONSTRUCTIONS: readonly Construction[] = [noHub, centralHubs, scatteredHubs];

export function* construct(workspace: Workspace, construction: Construction): Task<Snapshot> {
  const { design } = workspace;
  design.clear();
  construction(workspace);
  yield* design.repair();
  return design.snapshot();
}

/** A first design of the search's own, and then the earlier design, which wins a tie. */
export function* firstDesigns(design: WorkingDesign, hubs: readonly Hub[], context: SearchContext): Task<Snapshot[]> {
  yield* design.problem.hasRequirements ? buildAroundHubs(design, hubs, context) : buildCheapestStar(design, hubs);
  const own = design.snapshot();
  design.repairsAtRandom = true;
  if (!context.start) return [own];
  design.load(context.start);
  yield* design.repair();
  return [own, design.snapshot()];
}

/** A star for each route that demands need, repaired. Where that is slow, it offers an attempt for the run to end with. */
function* buildAroundHubs(design: WorkingDesign, hubs: readonly Hub[], context: SearchContext): Task {
  let nextAttempt = design.work + WORK_BETWEEN_ATTEMPTS;
  for (const { site } of hubs.slice(0, mostRoutesNeeded(design.problem))) buildSpokes(design, site);
  for (const pause of design.repair()) {
    if (design.work >= nextAttempt) {
      const attempt = design.snapshot();
      if (attempt.shortfall > 0) context.nearest(design.selectionOf(attempt), attempt.unmet);
      nextAttempt = design.work + WORK_BETWEEN_ATTEMPTS;
    }
    yield pause;
  }
}
