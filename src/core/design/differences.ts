import { decimalPlaces } from '../network/decimals';
import type { Network, SiteId } from '../network/network';
import { byPair } from '../network/pairs';
import { pairName, siteName } from '../network/sites';
import { costUnit, perPeriod } from '../network/units';
import { alignSites, type Placed } from './align-sites';
import { hubCostOf } from './design';
import { priceLayout } from './pricing';

export interface CostChange {
  readonly name: string;
  /** What each design pays for it; `null` where it lacks it. */
  readonly before: number | null;
  readonly after: number | null;
  readonly difference: number;
}

/** Each list has its largest difference first. */
export interface ItemChanges {
  readonly came: readonly CostChange[];
  readonly went: readonly CostChange[];
  readonly repriced: readonly CostChange[];
  /** Those in both designs, at whatever price. */
  readonly kept: number;
  readonly difference: number;
}

export interface DesignChanges {
  readonly links: ItemChanges;
  readonly hubs: ItemChanges;
  /** The traffic cost and the exit fees, where they differ. */
  readonly others: readonly CostChange[];
  /** The sum of all the above. It means nothing unless both networks have the same `measureOf`. */
  readonly difference: number;
}

/** What a network's designs are priced in: "km", "€ a month". */
export function measureOf(network: Network): string {
  return (costUnit(network) + perPeriod(network)).trim();
}

export function designChanges(from: Placed, to: Placed): DesignChanges {
  const sides = alignSites([from, to]);
  const [before, after] = sides.map(({ network, design }) => priceLayout(network, design));
  const others = [
    changeOf('Traffic cost', before.trafficCost, after.trafficCost),
    changeOf('Exit fees', before.exitCost, after.exitCost),
  ];
  return {
    links: itemChanges(linksOf(sides[0]), linksOf(sides[1])),
    hubs: itemChanges(hubsOf(sides[0].network, before.hubs), hubsOf(sides[1].network, after.hubs)),
    others: others.filter(({ difference }) => difference !== 0),
    difference: subtract(to.design.cost, from.design.cost),
  };
}

type Items = ReadonlyMap<number, { readonly name: string; readonly cost: number }>;

function linksOf({ network, design }: Placed): Items {
  return new Map(
    [...byPair(design.links)].map(([key, link]) => [key, { name: pairName(network, link), cost: link.cost }]),
  );
}

function hubsOf(network: Network, hubs: readonly SiteId[]): Items {
  return new Map(hubs.map((hub) => [hub, { name: siteName(network, hub), cost: hubCostOf(network, hub) }]));
}

function itemChanges(old: Items, current: Items): ItemChanges {
  const changes = [...new Map([...old, ...current])]
    .map(([key, { name }]) => changeOf(name, old.get(key)?.cost ?? null, current.get(key)?.cost ?? null))
    .sort((a, b) => Math.abs(b.difference) - Math.abs(a.difference));
  const inBoth = changes.filter(({ before, after }) => before !== null && after !== null);
  return {
    came: changes.filter(({ before }) => before === null),
    went: changes.filter(({ after }) => after === null),
    repriced: inBoth.filter(({ difference }) => difference !== 0),
    kept: inBoth.length,
    difference: changes.reduce((sum, { difference }) => subtract(sum, -difference), 0),
  };
}

function changeOf(name: string, before: number | null, after: number | null): CostChange {
  return { name, before, after, difference: subtract(after ?? 0, before ?? 0) };
}

/** Exact for decimals: 100.3 − 100.1 is 0.2. */
function subtract(a: number, b: number): number {
  return Number((a - b).toFixed(decimalPlaces(Math.abs(a), decimalPlaces(Math.abs(b)))));
}
