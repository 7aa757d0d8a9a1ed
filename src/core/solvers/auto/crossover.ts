import { DisjointSets } from '../disjoint-sets';
import { isBetter, onlyIn, type Snapshot } from '../local-search/snapshot';
import type { WorkingDesign } from '../local-search/working-design';
import { TUNING } from './tuning';

const WORK_PER_CONTESTED_QUOTA = 40;

/**
 * Partition crossover. The links and hubs in which two designs differ fall into groups that no demand's routes connect,
 * so each group can come from whichever design has it cheaper. The working design ends no worse than either.
 */
export function crossWith(design: WorkingDesign, other: Snapshot): void {
  const own = design.snapshot();
  const [better, worse] = isBetter(other, own) ? [other, own] : [own, other];
  const groups = TUNING.population.crossesOver && worse.shortfall === 0 ? cheaperGroups(design, better, worse) : [];
  design.restore(better);
  for (const group of groups) {
    design.flip(group);
    if (design.problem.hasRequirements && design.kernel.hasExcess()) design.flip(group);
  }
  if (groups.length > 0) design.removeSpares();
}

/** The groups of keys to flip in `base` that make it cheaper. The working design, one of the two, ends as `base`. */
function cheaperGroups(design: WorkingDesign, base: Snapshot, donor: Snapshot): number[][] {
  const { origin, destination } = design.problem;
  const sides = [onlyIn(base.keys, donor.keys), onlyIn(donor.keys, base.keys)];
  const keys = sides[0].concat(sides[1]);
  const placeOf = new Map(keys.map((key, place) => [key, place]));
  const groups = new DisjointSets(keys.length);

  design.flip(sides.find((side) => side.length > 0 && design.kernel.isBuilt(...design.endsOf(side[0]))) ?? []);
  const contested = design.unmetQuotas();
  const firstPlaces = new Int32Array(contested.length).fill(-1);
  for (const side of sides.toReversed()) {
    design.flip(side);
    contested.forEach((quota, i) => {
      const demand = design.demandOfQuota[quota];
      const join = (a: number, b: number): void => {
        const place = placeOf.get(design.keyOf(a, b));
        if (place === undefined) return;
        if (firstPlaces[i] < 0) firstPlaces[i] = place;
        else groups.join(firstPlaces[i], place);
      };
      for (const via of design.routesOf(quota)) {
        join(origin[demand], via);
        if (via === destination[demand]) continue;
        join(destination[demand], via);
        if (design.problem.countsHubs) join(via, via);
      }
    });
    if (side !== sides[0]) design.flip(side);
  }
  design.kernel.spend(WORK_PER_CONTESTED_QUOTA * contested.length);

  const byRoot = new Map<number, { keys: number[]; saving: number }>();
  keys.forEach((key, place) => {
    const root = groups.find(place);
    const group = byRoot.get(root) ?? { keys: [], saving: 0 };
    byRoot.set(root, group);
    group.keys.push(key);
    group.saving += place < sides[0].length ? design.priceOf(key) : -design.priceOf(key);
  });
  return [...byRoot.values()].filter(({ saving }) => saving > 0).map((group) => group.keys);
}
