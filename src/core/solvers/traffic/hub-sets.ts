/** The sets of hubs that fresh designs are built around. */
import type { TrafficDemand } from './problem';
import { decode, type Snapshot } from './snapshot';
import { TUNING } from './tuning';
import type { WorkingDesign } from './working-design';

export class HubSets {
  readonly #design: WorkingDesign;
  readonly #eligible: readonly number[];
  readonly #fewest: number;

  constructor(design: WorkingDesign) {
    const { sites, demands, maxHubs } = design.problem;
    this.#design = design;
    this.#eligible = [...sites.keys()].filter((site) => sites[site].allowsTransit);
    this.#fewest = Math.min(
      maxHubs,
      demands.reduce((most, { routesNeeded }) => Math.max(most, routesNeeded), 1),
    );
  }

  /** Well-placed hubs: the fewest that could do, or a random number of them. */
  fresh(isSmallest = false): number[] {
    const { siteCount, maxHubs } = this.#design.problem;
    const most = maxHubs < siteCount ? maxHubs : this.#fewest + Math.sqrt(siteCount);
    const fillsLimit = maxHubs < siteCount && this.#design.random() < 0.5;
    const count = isSmallest
      ? this.#fewest
      : fillsLimit
        ? most
        : Math.floor(this.#design.between([this.#fewest, most + 1]));
    let hubs: number[] = [];
    for (let added = 0; added < count; added++) hubs = this.#withAnother(hubs);
    return hubs;
  }

  /** The busiest hubs of this design, with one or a few moved, dropped or added. */
  variedFrom(snapshot: Snapshot): number[] {
    let hubs = this.#varied(this.#busiestOf(snapshot));
    while (this.#design.random() < this.#design.race.furtherChangeChance) hubs = this.#varied(hubs);
    return hubs;
  }

  #varied(hubs: number[]): number[] {
    if (hubs.length === 0) return this.fresh();
    const [hub, draw] = [this.#any(hubs), this.#design.random()];
    const others = hubs.filter((other) => other !== hub);
    if (draw < 0.15) return hubs;
    if (draw < 0.3 && hubs.length > this.#fewest) return others;
    if (draw < 0.45 && hubs.length < this.#design.problem.maxHubs) return this.#withAnother(hubs);
    return draw < 0.6
      ? this.#withAnother(others)
      : this.#withBest(others, (site) => (site === hub ? Infinity : this.#basis(hub, site)));
  }

  #busiestOf({ numbers }: Snapshot): number[] {
    const users = new Map<number, number>();
    for (const routes of decode(numbers).routes)
      for (const middles of routes) for (const hub of middles) users.set(hub, (users.get(hub) ?? 0) + 1);
    const least = Math.max(...users.values()) * this.#design.between(this.#design.race.busyShares);
    this.#design.spend(100 * numbers.length);
    return [...users].flatMap(([hub, count]) => (count >= least ? hub : []));
  }

  /** The hub that most shortens the ways of a sample of the demands. */
  #withAnother(hubs: readonly number[]): number[] {
    const sample = Array.from({ length: TUNING.hubSets.demandsSampled }, () => this.#any(this.#design.problem.demands));
    const present = sample.map((demand) => {
      const ways = hubs.map((hub) => this.#wayThrough(demand, hub)).sort((a, b) => a - b);
      return ways[demand.routesNeeded - 1] ?? Infinity;
    });
    this.#design.spend(20 * TUNING.hubSets.demandsSampled * (hubs.length + this.#design.race.mostSitesTried));
    // A demand that has no way at all counts for more than any way.
    const total = (site: number): number =>
      sample.reduce((sum, demand, place) => sum + Math.min(1e15, present[place], this.#wayThrough(demand, site)), 0);
    return this.#withBest(hubs, total);
  }

  #withBest(hubs: readonly number[], badness: (site: number) => number): number[] {
    const free = this.#eligible.filter((site) => !hubs.includes(site));
    if (free.length === 0) return [...hubs];
    const tries = Math.ceil(this.#design.between([1, this.#design.race.mostSitesTried]));
    const tried = Array.from({ length: tries }, () => this.#any(free)).map((site) => ({ site, value: badness(site) }));
    return [...hubs, tried.reduce((best, next) => (next.value < best.value ? next : best)).site];
  }

  #wayThrough({ from, to }: TrafficDemand, hub: number): number {
    return this.#basis(from, hub) + this.#basis(to, hub);
  }

  #basis(a: number, b: number): number {
    const { basis, siteCount } = this.#design.problem;
    return a === b ? 0 : basis[a * siteCount + b];
  }

  #any<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.#design.random() * items.length)];
  }
}
