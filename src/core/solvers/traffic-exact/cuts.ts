/** Rows that every design meets and that fractions of modules do not. They bring the bound nearer to the optimum. */
import type { Highs } from 'highs';
import type { Pair, SiteId } from '../../network/network';
import type { IntegerModel, Term } from '../exact/integer-model';

/** A link on one path. */
export interface SizedLink extends Pair {
  /** Rising. Each column says that the link is at least large enough for that load. */
  readonly sizes: readonly { readonly column: number; readonly load: number }[];
  readonly carried: readonly Carried[];
}

/** A demand that a link may carry. The columns add up to 1 where it does. */
export interface Carried {
  readonly load: number;
  readonly columns: readonly number[];
}

export interface Flow extends Pair {
  readonly load: number;
}

/** Its terms must add up to at least `least`. It is scaled so that a shortfall of 1 is a whole link's worth. */
interface Cut {
  readonly terms: readonly Term[];
  readonly least: number;
}

const MOST_SETS = 2048;
const MOST_MODULE_SIZES = 4;
const MOST_ROUNDS = 40;
const CUT_SETS_PER_ROUND = 30;
const LEAST_SHORTFALL = 0.01;

/** Most such rows would only slow HiGHS down. So it solves without whole numbers, and gets those that it breaks. */
export function addCuts(
  highs: Highs,
  model: IntegerModel,
  links: readonly SizedLink[],
  cutSets: readonly Cut[],
  isLate: () => boolean,
): void {
  const added: Cut[] = [];
  let values: Float64Array = new Float64Array();
  const shortfall = ({ terms, least }: Cut): number =>
    terms.reduce((left, [column, factor]) => left - factor * values[column], least);
  const worst = (cuts: readonly Cut[], most: number): Cut[] =>
    cuts
      .map((cut) => ({ cut, by: shortfall(cut) }))
      .filter(({ by }) => by > LEAST_SHORTFALL)
      .sort((one, other) => other.by - one.by)
      .slice(0, most)
      .map(({ cut }) => cut);

  highs.withModel({ ...model.data(), integrality: undefined }, (relaxed) => {
    relaxed.options.set({ output_flag: false });
    for (let round = 0; relaxed.run().modelStatus === highs.constants.modelStatus.optimal; round++) {
      values = relaxed.getSolution().colValue;
      const onLinks = links.flatMap(({ sizes, carried }) => worst(packingCuts(sizes, carried, values), 3));
      const broken = [...worst(cutSets, CUT_SETS_PER_ROUND), ...onLinks];
      if (broken.length === 0 || round === MOST_ROUNDS || isLate()) return;
      for (const { terms, least } of broken)
        relaxed.addRow(least, Infinity, {
          indices: terms.map(([column]) => column),
          values: terms.map(([, factor]) => factor),
        });
      added.push(...broken);
    }
  });
  for (const cut of added) if (shortfall(cut) > -LEAST_SHORTFALL) model.addRow(cut.terms, cut.least, Infinity);
}

/**
 * Of any set of demands, a link carries no more than fit into its size: by their number, and by their load. The sets
 * tried are those that it carries most of.
 */
function packingCuts(sizes: SizedLink['sizes'], demands: readonly Carried[], values: Float64Array): Cut[] {
  const shareOf = ({ columns }: Carried): number => columns.reduce((sum, column) => sum + values[column], 0);
  const ranked = demands.filter((demand) => shareOf(demand) > 1e-6).sort((one, other) => shareOf(other) - shareOf(one));
  const cutOf = (
    set: readonly Carried[],
    weightOf: (demand: Carried) => number,
    most: (room: number) => number,
  ): Cut => {
    const unit = Math.max(...set.map(weightOf));
    const fits = sizes.map(({ load }) => most(load * (1 + 1e-9)));
    const steps = sizes.map(({ column }, place): Term => [column, (fits[place] - (fits[place - 1] ?? 0)) / unit]);
    const uses = set.flatMap((demand) => demand.columns.map((column): Term => [column, -weightOf(demand) / unit]));
    return { terms: [...steps.filter(([, factor]) => factor > 0), ...uses], least: 0 };
  };
  let sums: number[] | undefined = [0];
  return ranked.flatMap((next, place) => {
    const set = ranked.slice(0, place + 1);
    const total = set.reduce((sum, { load }) => sum + load, 0);
    const known = (sums =
      sums && sums.length < MOST_SETS ? [...new Set(sums.flatMap((sum) => [sum, sum + next.load]))] : undefined);
    const mostLoad = (room: number): number =>
      known?.reduce((most, sum) => (sum <= room ? Math.max(most, sum) : most), 0) ?? Math.min(room, total);
    const bySize = set.toSorted((one, other) => one.load - other.load);
    const byNumber = bySize.slice(0, -1).map((_, first) => {
      const large = bySize.slice(first);
      return cutOf(
        large,
        () => 1,
        (room) => large.filter(({ load }) => (room -= load) >= 0).length,
      );
    });
    return [cutOf(set, ({ load }) => load, mostLoad), ...byNumber];
  });
}

/**
 * The links that leave a set of sites must together carry the traffic that leaves it. That is rounded to whole modules
 * of each size (mixed-integer rounding), which holds because what a link then counts for is subadditive in its size.
 */
export function cutSetsOf(links: readonly SizedLink[], flows: readonly Flow[], modules: readonly number[]): Cut[] {
  const sites = [...new Set(flows.flatMap(({ source, target }) => [source, target]))];
  return smallestSets(sites).flatMap((set) => {
    const crosses = ({ source, target }: Pair): boolean => set.has(source) !== set.has(target);
    const [across, load] = [
      links.filter(crosses),
      flows.reduce((sum, flow) => sum + (crosses(flow) ? flow.load : 0), 0),
    ];
    return load > 0
      ? modules.slice(0, MOST_MODULE_SIZES).map((size) => roundedCut(across, load * (1 - 1e-9), size))
      : [];
  });
}

function roundedCut(links: readonly SizedLink[], load: number, size: number): Cut {
  const modules = Math.ceil(load / size);
  const remainder = load - (modules - 1) * size;
  const worth = (capacity = 0): number =>
    Math.min(modules, Math.floor(capacity / size) + Math.min(1, (capacity % size) / remainder));
  const terms = links.flatMap(({ sizes }) =>
    sizes.map(({ column, load: most }, place): Term => [column, worth(most) - worth(sizes[place - 1]?.load)]),
  );
  return { terms: terms.filter(([, factor]) => factor > 0), least: modules - 1e-9 };
}

/** Single sites first, then pairs and so on, up to half of them. */
function smallestSets(sites: readonly SiteId[]): Set<SiteId>[] {
  const sets = sites.map((_, place) => [place]);
  for (const set of sets) {
    if (sets.length >= MOST_SETS || 2 * (set.length + 1) > sites.length) break;
    for (let next = set[set.length - 1] + 1; next < sites.length; next++) sets.push([...set, next]);
  }
  return sets.map((set) => new Set(set.map((place) => sites[place])));
}
