import type { RunContext } from '../search';
import { Concentrators } from './concentrators';
import { refine } from './descents';
import { HubSets } from './hub-sets';
import { Kicks } from './kicks';
import { Race } from './race';
import type { Snapshot } from './snapshot';
import { TUNING } from './tuning';
import type { Task, WorkingDesign } from './working-design';

/**
 * The whole search, which never ends. Three ways of finding a better design take turns, each for its share of the work.
 * Where all demands end at one site, the search for concentrators comes before them.
 * `nextStart` gives the designs from outside: an earlier one, and those of other lanes.
 */
export function* improve(design: WorkingDesign, context: RunContext, nextStart: () => Int32Array | undefined): Task {
  const hubSets = new HubSets(design);
  const [race, kicks] = [new Race(design, hubSets), new Kicks(design)];
  const { racing, kicking, reheating, reheatLength } = design.isUnloaded ? TUNING.sharesWithoutLoads : TUNING.shares;
  const ways = [
    { share: racing, work: 0, advance: () => race.advance() },
    { share: reheating, work: 0, advance: (best: Snapshot) => refine(design, best, reheatLength * design.work) },
    { share: kicking, work: 0, advance: (best: Snapshot) => kicks.advance(best) },
  ];

  const concentrators = Concentrators.of(design, context);

  for (;;) {
    const start = nextStart();
    if (start) yield* design.load(start);
    const best = design.best ?? (yield* design.buildAround(hubSets.fresh(true)));
    yield 'pause';
    if (concentrators?.isDue()) {
      yield* concentrators.advance(best);
      continue;
    }
    design.calibrate(best);
    const next = ways.reduce((one, other) => (other.work / other.share < one.work / one.share ? other : one));
    const began = design.work;
    yield* next.advance(best);
    next.work += design.work - began;
  }
}
