import type { DemandAttributes, LinkAttributes, SiteAttributes } from '../../network/attributes';
import type { Metric, Point, TariffRow } from '../../network/network';
import type { Project } from '../project';
import { quoted, type Origin } from './origin';

export interface SiteRecord extends SiteAttributes {
  readonly line: number;
  /** What the inventory's own links and demands call it. */
  readonly key: string;
  /** Its name, if not its key. Labels may repeat. */
  readonly label?: string;
  readonly location?: Point;
  readonly position?: Point;
  /** For a line's end that its file does not name: how far from it the site may stand. */
  readonly reach?: number;
  /** The traffic zone that it stands for. Zones are numbered apart from nodes. */
  readonly trafficZone?: string;
}

export interface PairRecord {
  readonly line: number;
  readonly source: string;
  readonly target: string;
}

/** The cost of a pair that the file names only to say that it has no link. Its ends are still sites. */
export const NO_LINK = Infinity;

export interface LinkRecord extends PairRecord, LinkAttributes {
  /** `null` where the file gives none. */
  readonly cost: number | null;
}

export interface DemandRecord extends PairRecord, DemandAttributes {}

export interface TariffRecord extends Omit<TariffRow, 'source' | 'target'>, Partial<PairRecord> {
  readonly line: number;
  readonly capacityUnit?: string;
}

export interface ListedTariff {
  readonly rows: readonly TariffRecord[];
  readonly currency?: string;
  readonly period?: string;
  /** Otherwise the inventory's links are only the pairs that its rows name. */
  readonly isBesideLinks?: boolean;
}

/** What one file or table says, before names are matched, repeats merged and links priced. */
export interface Inventory {
  readonly origin: Origin;
  readonly sites: readonly SiteRecord[];
  readonly links: readonly LinkRecord[];
  readonly demands: readonly DemandRecord[];
  /** How its locations become distances. */
  readonly metric?: Metric;
  readonly unit?: string;
  /** The file says that its costs are distances. */
  readonly costsAreLengths?: boolean;
  readonly volumeUnit?: string;
  /** Its demands are between traffic zones. */
  readonly hasZones?: boolean;
  readonly tariff?: ListedTariff;
  /** It has prices for modules, which are left out. */
  readonly hasModules?: boolean;
  readonly project?: Project;
}

/** The same for both directions of a pair. */
export function pairName({ source, target }: Pick<PairRecord, 'source' | 'target'>): string {
  return source < target ? `${source}\n${target}` : `${target}\n${source}`;
}

export function hasOwnLinks({ links, tariff }: Inventory): boolean {
  return links.length > 0 && (!tariff || tariff.isBesideLinks === true);
}

export function inventoryOf(origin: Origin, parts: Partial<Inventory>): Inventory {
  return { origin, sites: [], links: [], demands: [], ...parts };
}

/** The same, with other keys for its sites and the ends of its pairs. */
export function withKeys(inventory: Inventory, keyOf: (key: string, line: number) => string): Inventory {
  const renamed = <Pair extends PairRecord>(pairs: readonly Pair[]): Pair[] =>
    pairs.map((pair) => ({ ...pair, source: keyOf(pair.source, pair.line), target: keyOf(pair.target, pair.line) }));
  const sites = inventory.sites.map((site) => ({ ...site, key: keyOf(site.key, site.line) }));
  return { ...inventory, sites, links: renamed(inventory.links), demands: renamed(inventory.demands) };
}

/** What another file would call each site, by its key: its label, unless that repeats. */
export function distinctNames(sites: readonly SiteRecord[]): Map<string, string> {
  const uses = new Map<string, number>();
  for (const { key, label = key } of sites) uses.set(label, (uses.get(label) ?? 0) + 1);
  return new Map(
    sites.map(({ key, label = key }) => [key, uses.get(label) === 1 || label === key ? label : `${label} (${key})`]),
  );
}

/** The same, with the ends of its pairs named as another file would know them. */
export function byLabel(inventory: Inventory): Inventory {
  const names = distinctNames(inventory.sites);
  return names.size > 0 ? withKeys(inventory, (key) => names.get(key) ?? key) : inventory;
}

/** Drops each site that says the same as an earlier one, as where a script has written both ends of every link. */
export function withoutRepeats<Site extends Pick<SiteRecord, 'line' | 'key' | 'label'>>(
  sites: readonly Site[],
  factsOf: (site: Site) => unknown,
  origin: Origin,
): Site[] {
  const seen = new Set<string>();
  return sites.filter((site) => {
    const facts = JSON.stringify(factsOf(site));
    if (seen.has(facts)) origin.warn(site.line, `${quoted(site.label ?? site.key)} is listed again.`);
    return !seen.has(facts) && seen.add(facts);
  });
}

/** For formats that declare their sites. */
export function checkEnds(sites: readonly SiteRecord[], pairs: readonly PairRecord[], origin: Origin): void {
  const keys = new Set(sites.map((site) => site.key));
  for (const { source, target, line } of pairs) {
    if (keys.has(source) && keys.has(target)) continue;
    const missing = keys.has(source) ? target : source;
    throw origin.error(line, missing === '' ? 'one end is missing.' : `the file has no node ${quoted(missing)}.`);
  }
}

export function* keysIn({ sites, links, demands }: Inventory): Generator<string> {
  for (const { key } of sites) yield key;
  for (const pairs of [links, demands]) for (const { source, target } of pairs) yield* [source, target];
}
