/** What the tariff offers one link, and what is in place on it. `module-mix.ts` chooses among them. */
import { memoize } from '../memoize';
import { formatCost } from '../wording';
import { sumDecimals, tidy } from './decimals';
import { hasEnds, tariffOf, type Network, type Pair, type TariffRow } from './network';
import { keyOf } from './pairs';
import { required } from './requirements';
import { volumeUnit } from './units';

export interface Charge {
  /** Per period. */
  readonly price: number;
  /** Paid once, on ordering. */
  readonly oneOff: number;
}

export interface Module extends Charge {
  readonly name: string;
  readonly capacity: number;
}

/** Modules of one kind that are there today. */
export interface Circuits extends Module {
  readonly count: number;
  /** For each one that is cancelled. */
  readonly exitFee: number;
}

export interface LinkTariff {
  /** What the link pays whatever it carries: its set-up charges, or its own cost where nothing is on sale to it. */
  readonly setUp: Charge;
  readonly onSale: readonly Module[];
  readonly inPlace: readonly Circuits[];
  /** Otherwise it has no modules, and carries any load. */
  readonly isSized: boolean;
}

interface TariffIndex {
  readonly general: readonly TariffRow[];
  /** By `keyOf` the link. */
  readonly quotes: ReadonlyMap<number, readonly TariffRow[]>;
  readonly inPlace: ReadonlyMap<number, readonly (TariffRow & Pair)[]>;
}

const indexOf = memoize((tariff: readonly TariffRow[]): TariffIndex => {
  const [quotes, inPlace] = [new Map<number, (TariffRow & Pair)[]>(), new Map<number, (TariffRow & Pair)[]>()];
  for (const row of tariff.filter(hasEnds)) {
    const rows = row.inPlace ? inPlace : quotes;
    if (!rows.get(keyOf(row))?.push(row)) rows.set(keyOf(row), [row]);
  }
  return { general: tariff.filter((row) => !hasEnds(row)), quotes, inPlace };
});

/** The tariff's rows, sorted by what they are. */
export function tariffRows(network: Network): TariffIndex {
  return indexOf(tariffOf(network));
}

/** The links that have circuits in place. */
export function linksInPlace(network: Network): Pair[] {
  return [...tariffRows(network).inPlace.values()].map(([{ source, target }]) => ({ source, target }));
}

export function moduleName(network: Network, { name, capacity }: TariffRow): string {
  return name || formatCost(capacity, volumeUnit(network));
}

/** Whether the tariff has any row that the link could order. */
export function isOnSaleTo(network: Network, link: Pair): boolean {
  const { general, quotes } = tariffRows(network);
  return general.length > 0 || quotes.has(keyOf(link));
}

/** One of the row's modules, on a link of this own cost. */
export function moduleOf(network: Network, row: TariffRow, ownCost: number): Module {
  return {
    name: moduleName(network, row),
    capacity: row.capacity,
    price: tidy((row.cost ?? 0) + (row.rate ?? 0) * ownCost),
    oneOff: row.inPlace ? 0 : (row.oneOff ?? 0),
  };
}

const FREE: Charge = { price: 0, oneOff: 0 };

/** `ownCost` is the link's cost on its path, which rates multiply. */
export function linkTariff(network: Network, link: Pair, ownCost: number, existing = false): LinkTariff {
  const { general, quotes, inPlace: inPlaceRows } = tariffRows(network);
  const inPlace = (inPlaceRows.get(keyOf(link)) ?? []).map((row) => ({
    ...moduleOf(network, row, ownCost),
    count: row.inPlace ?? 0,
    exitFee: row.exitFee ?? 0,
  }));
  const offered = (quotes.get(keyOf(link)) ?? general).map((row) => moduleOf(network, row, ownCost));
  const onSale = offered.filter(({ capacity }) => capacity > 0);
  const charges = offered.filter(({ capacity }) => capacity === 0);
  const setUp = {
    price: offered.length > 0 ? sumDecimals(charges.map(({ price }) => price)) : ownCost,
    oneOff: sumDecimals(charges.map(({ oneOff }) => oneOff)),
  };
  return {
    setUp: existing || inPlace.length > 0 ? FREE : setUp,
    onSale,
    inPlace,
    isSized: inPlace.length > 0 || (onSale.length > 0 && !existing),
  };
}

/** A charge as a cost per period, with its one-off part spread over the horizon. */
export function spread(network: Network, { price, oneOff }: Charge): number {
  return price + oneOff / required(network, 'horizon');
}

/** The capacity that a link must have to carry this load within the utilisation limit. */
export function capacityNeeded(network: Network, load: number): number {
  return (load * 100) / required(network, 'maxUtilisation');
}

/** The most capacity that the link can be given. */
export function mostCapacity({ isSized, onSale, inPlace }: LinkTariff): number {
  return !isSized || onSale.length > 0 ? Infinity : sumDecimals(inPlace.map(({ capacity, count }) => capacity * count));
}
