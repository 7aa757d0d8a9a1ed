import type { DemandAttributes, LinkAttributes, NetworkAttributes, SiteAttributes } from './attributes';
import type { Handover } from './handover';

/** Stable across edits. A site's index, which solvers use, is its place in `Network.sites`. */
export type SiteId = number;

/** On a geographic network, x is longitude and y is latitude. y grows upwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Site extends SiteAttributes {
  readonly id: SiteId;
  /** Trimmed, not empty, and unique in its network. */
  readonly name: string;
  /** Where the site really is: distances come from this. */
  readonly location?: Point;
  /** Where it is drawn, if not at its location. Same space as `location`; never affects a cost. */
  readonly position?: Point;
}

/** Unordered for links; a demand keeps the direction it was first given in. */
export interface Pair {
  readonly source: SiteId;
  readonly target: SiteId;
}

export interface Link extends Pair, LinkAttributes {
  /** `null` prices the link by distance, and leaves it unpriced while an end has no location. */
  readonly cost: number | null;
  /** The cost that it was given from its distance, for want of a quote. While `cost` is this, it is an estimate. */
  readonly estimate?: number;
}

/** The planner's word on one candidate link, which holds under every rule. */
export interface Override extends Pair, LinkAttributes {
  readonly cost?: number;
  readonly excluded?: boolean;
  /** Excluded for one repair only, so that detours are still measured against routes over it. */
  readonly dropped?: boolean;
}

export interface Demand extends Pair, DemandAttributes {}

/** A module that links can be bought in. With ends, it is a quote for one link, or a circuit that is there today. */
export interface TariffRow {
  readonly name?: string;
  /** In the unit of the volumes. 0 makes the row a set-up charge, which each new link pays once. */
  readonly capacity: number;
  /** Its price per period on a link is `cost + rate × the link's cost`. */
  readonly cost?: number;
  readonly rate?: number;
  /** Paid on ordering. */
  readonly oneOff?: number;
  readonly source?: SiteId;
  readonly target?: SiteId;
  /** So many are there today. Each can be kept or cancelled, and no more can be ordered. */
  readonly inPlace?: number;
  /** Paid for each one that is cancelled. */
  readonly exitFee?: number;
}

export const LINK_RULES = ['listed', 'direct', 'routed'] as const;
export type LinkRule = (typeof LINK_RULES)[number];

export const METRICS = [
  'great-circle',
  'euclidean',
  'tsplib-euclidean',
  'tsplib-ceiling',
  'tsplib-manhattan',
  'tsplib-maximum',
  'tsplib-att',
  'tsplib-geo',
] as const;
export type Metric = (typeof METRICS)[number];

export interface Settings extends NetworkAttributes {
  readonly linkRule: LinkRule;
  /** How locations become distances; `null` where the network has no real coordinates. */
  readonly metric: Metric | null;
  /** A link priced by distance costs `fixedCharge + rate × length`. */
  readonly fixedCharge: number;
  readonly rate: number;
  /** Longer links are no candidates, unless they exist or their cost is overridden. */
  readonly maxLength: number | null;
  /** What the links' own costs are in: "km", "€". A design's cost is in `costUnit`. */
  readonly unit: string;
  /** What the tariff's prices are in. */
  readonly currency?: string;
  /** What a price is paid for: "month", "year". */
  readonly period?: string;
  /** What volumes and capacities are in: "Gbit/s", "tonnes". */
  readonly volumeUnit?: string;
  /** Whether the listed costs are distances, and so the links' lengths. Where it is absent, the unit tells. */
  readonly costsAreLengths?: boolean;
  /** Solve for the demands that have a route, instead of refusing. */
  readonly skipUnroutable: boolean;
  readonly handover?: Handover;
}

/** Immutable and plain JSON. No list holds a pair twice, or a pair with equal ends. */
export interface Network {
  readonly sites: readonly Site[];
  readonly links: readonly Link[];
  readonly overrides: readonly Override[];
  readonly demands: readonly Demand[];
  /** Absent where links are not bought in sizes. */
  readonly tariff?: readonly TariffRow[];
  readonly settings: Settings;
}

const DEFAULT_SETTINGS: Settings = {
  linkRule: 'listed',
  metric: null,
  fixedCharge: 0,
  rate: 1,
  maxLength: null,
  unit: '',
  skipUnroutable: false,
};

export type NetworkParts = Partial<Omit<Network, 'settings'>> & { settings?: Partial<Settings> };

export function createNetwork(parts: NetworkParts = {}): Network {
  const { sites = [], links = [], overrides = [], demands = [], tariff = [], settings } = parts;
  return withTariff({ sites, links, overrides, demands, settings: { ...DEFAULT_SETTINGS, ...settings } }, tariff);
}

const NO_TARIFF: readonly TariffRow[] = [];

export function tariffOf({ tariff }: Network): readonly TariffRow[] {
  return tariff ?? NO_TARIFF;
}

export function hasTariff(network: Network): boolean {
  return tariffOf(network).length > 0;
}

/** An empty tariff is left out, so that the network is stored as one that never had any. */
export function withTariff(network: Network, tariff: readonly TariffRow[]): Network {
  if (tariff.length > 0) return { ...network, tariff };
  const { sites, links, overrides, demands, settings } = network;
  return network.tariff ? { sites, links, overrides, demands, settings } : network;
}

/** Whether the row is a quote or a circuit in place, and not on sale to every link. */
export function hasEnds(row: TariffRow): row is TariffRow & Pair {
  return row.source !== undefined && row.target !== undefined;
}

export function isGeographic({ metric }: Pick<Settings, 'metric'>): boolean {
  return metric === 'great-circle' || metric === 'tsplib-geo';
}
