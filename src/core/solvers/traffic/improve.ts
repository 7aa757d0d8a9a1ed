import { HubSets } from './hub-sets';
import { Kicks } from './kicks';
import { Race } from './race';
import { TUNING } from './tuning';
import type { Task, WorkingDesign } from './working-design';

export function* improve(design: WorkingDesign, starts: () => Int32Array | undefined): Task {
  const hubSets = new HubSets(design);
  const [race, kicks] = [new Race(design, hubSets), new Kicks(design)];
  const first = starts();
  if (first) yield* design.load(first);
  yield* design.buildAround(hubSets.fresh(true));
  yield 'pause';
  for (let kickWork = 0; design.best;) {
    const start = starts();
    if (start) yield* design.load(start);
    design.calibrate(design.best);
    const began = design.work;
    if (kickWork > TUNING.kicks.kickShare * began - 1e5 * design.size) {
      yield* race.advance();
    } else {
      yield* kicks.advance(design.best);
      kickWork += design.work - began;
    }
    yield 'pause';
  }
}
