/**
 * What a planner can say about a site, a link, a demand or the whole network, as data. The types, schemas, import and
 * export columns, flags, table columns and the fingerprint all come from these tables.
 */
import { listOf, type Requirement, type RowAttribute, type Setting, type ValuesOf } from './attribute';
import { MAX_COST } from './limits';
import { ASSUMPTIONS, CHOICES, TRAFFIC_REQUIREMENTS } from './traffic-attributes';

export * from './attribute';
export { ASSUMPTIONS, CHOICES };

const requirement = { role: 'requirement', since: 2 } as const;
const limit = { ...requirement, neutral: Infinity, looser: 'higher' } as const;

/** The values for the whole network. A row attribute with the same key overrides one for its row. */
export const REQUIREMENTS = {
  minRoutes: {
    ...requirement,
    rule: 'min-routes',
    label: 'Routes',
    help: 'Different routes for a demand. Two survive the failure of any one link or hub',
    range: { min: 1, max: 3, integer: true },
    neutral: 1,
    looser: 'lower',
  },
  maxDetour: {
    ...limit,
    rule: 'max-detour',
    label: 'Detour limit',
    help: "The longest main route, as a multiple of its demand's shortest possible route",
    range: { min: 1 },
    unit: 'factor',
  },
  maxRouteLength: {
    ...limit,
    rule: 'max-route-length',
    label: 'Route length limit',
    help: 'The longest that a route may be, backups too',
    range: { min: 0 },
    unit: 'length',
  },
  maxPorts: {
    ...limit,
    rule: 'max-ports',
    label: 'Ports',
    help: 'The most links at a site, existing ones included',
    range: { min: 1, integer: true },
  },
  hubCost: {
    ...requirement,
    rule: 'hub-cost',
    label: 'Hub cost',
    help: 'Paid once for a site that is the middle of a route',
    range: { min: 0, max: MAX_COST },
    unit: 'cost',
    neutral: 0,
    looser: 'lower',
  },
  maxHubs: {
    ...limit,
    rule: 'max-hubs',
    label: 'Hub limit',
    help: 'The most sites that may be the middle of a route',
    range: { min: 0, integer: true },
  },
  ...TRAFFIC_REQUIREMENTS,
} as const satisfies Record<string, Requirement>;

export const SITE_ATTRIBUTES = {
  noTransit: {
    column: 'no_transit',
    otherHeadings: ['notransit', 'non transit', 'kein transit', 'sans transit', 'sin tránsito', 'sem trânsito'],
    label: 'No transit',
    help: 'Never the middle of a route',
    role: 'constraint',
    since: 1,
  },
  maxPorts: {
    ...REQUIREMENTS.maxPorts,
    column: 'max_ports',
    otherHeadings: [
      ...['ports', 'max ports', 'port limit', 'port count', 'max degree', 'degree limit', 'max links'],
      ...['number of ports', 'available ports', 'interfaces', 'anschlüsse', 'puertos', 'portas'],
    ],
  },
  hubCost: {
    ...REQUIREMENTS.hubCost,
    column: 'hub_cost',
    otherHeadings: [
      ...['hub cost', 'hub price', 'router cost', 'opening cost', 'transit cost', 'node cost', 'site cost'],
      ...['equipment cost', 'facility cost', 'fixed cost', 'setup cost'],
    ],
  },
  maxTransit: {
    ...REQUIREMENTS.maxTransit,
    column: 'max_transit',
    otherHeadings: ['max transit', 'transit limit', 'transit capacity', 'hub capacity', 'switching capacity'],
  },
} as const satisfies Record<string, RowAttribute>;

export const LINK_ATTRIBUTES = {
  existing: {
    column: 'existing',
    otherHeadings: [
      ...['exists', 'is existing', 'built', 'already built', 'installed', 'vorhanden', 'bestehend', 'bestand'],
      ...['existant', 'existante', 'existente', 'esistente', 'bestaand', 'befintlig', 'istniejące', 'mevcut'],
      ...['существует', '现有', '既存'],
    ],
    label: 'Existing',
    help: 'In every design, at no cost',
    role: 'constraint',
    since: 1,
  },
  mustBuild: {
    ...requirement,
    column: 'must_build',
    otherHeadings: [
      ...['must build', 'required', 'mandatory', 'forced', 'committed'],
      ...['must have', 'obligatory', 'pflicht', 'obligatoire', 'obligatorio'],
    ],
    label: 'Must build',
    help: 'In every design, at its price',
  },
  maxLoad: {
    ...REQUIREMENTS.maxLoad,
    column: 'max_load',
    otherHeadings: ['max load', 'load limit', 'maximum load', 'max traffic', 'max flow'],
  },
  riskGroups: {
    column: 'risk_groups',
    otherHeadings: [
      ...['risk groups', 'risk group', 'shared risk', 'srlg', 'srlgs', 'srg', 'duct', 'ducts', 'conduit', 'trench'],
      ...['bridge', 'carrier', 'provider', 'operator'],
    ],
    label: 'Risk groups',
    help: 'What it fails together with: a duct, a bridge or a carrier. Put ; between names',
    isList: true,
    role: 'requirement',
    bindsWith: 'diversity',
    since: 3,
  },
} as const satisfies Record<string, RowAttribute>;

export const DEMAND_ATTRIBUTES = {
  volume: {
    column: 'volume',
    otherHeadings: [],
    label: 'Volume',
    help: 'Traffic. It changes a design only with a tariff, a traffic cost or a limit on loads',
    range: { min: 0 },
    unit: 'volume',
    role: 'information',
    bindsWith: 'volumes',
    since: 1,
  },
  minRoutes: {
    ...REQUIREMENTS.minRoutes,
    column: 'min_routes',
    otherHeadings: [
      ...['min routes', 'routes needed', 'min paths', 'disjoint paths', 'protection', 'redundancy'],
      ...['routes', 'paths', 'number of routes', 'required routes', 'diversity'],
    ],
  },
  maxRouteLength: {
    ...REQUIREMENTS.maxRouteLength,
    column: 'max_route_length',
    otherHeadings: [
      ...['max route length', 'max length', 'max path length', 'max distance', 'length limit', 'reach'],
      ...['max km', 'maximum length', 'maximum distance', 'distance limit'],
    ],
  },
  maxHops: {
    ...REQUIREMENTS.maxHops,
    column: 'max_hops',
    otherHeadings: ['max hops', 'hop limit', 'maximum hops', 'max legs'],
  },
  largerVolume: {
    column: 'larger_volume',
    otherHeadings: [],
    label: 'Larger direction',
    help: 'Where the volume is the sum of two directions, the larger of them. Links are sized for it',
    range: { min: 0 },
    unit: 'volume',
    role: 'information',
    bindsWith: 'volumes',
    since: 3,
  },
} as const satisfies Record<string, RowAttribute>;

export type RequirementKey = keyof typeof REQUIREMENTS;
export type ChoiceKey = keyof typeof CHOICES;
export type AssumptionKey = keyof typeof ASSUMPTIONS;
export type Requirements = ValuesOf<typeof REQUIREMENTS>;
export type NetworkAttributes = Requirements & ValuesOf<typeof CHOICES> & ValuesOf<typeof ASSUMPTIONS>;
export type SiteAttributes = ValuesOf<typeof SITE_ATTRIBUTES>;
export type LinkAttributes = ValuesOf<typeof LINK_ATTRIBUTES>;
export type DemandAttributes = ValuesOf<typeof DEMAND_ATTRIBUTES>;

export const REQUIREMENT_LIST = listOf<RequirementKey, Requirement>(REQUIREMENTS);

/** Every attribute of the whole network: the requirements, the choices and the assumptions. */
export const SETTING_LIST = listOf<keyof NetworkAttributes, Setting>({ ...REQUIREMENTS, ...CHOICES, ...ASSUMPTIONS });

/** What a link can be besides a plain candidate. */
export const LINK_FLAGS = listOf<'existing' | 'mustBuild', RowAttribute>({
  existing: LINK_ATTRIBUTES.existing,
  mustBuild: LINK_ATTRIBUTES.mustBuild,
});

/** The same tables as lists, by the kind of row. */
export const ATTRIBUTES = {
  sites: listOf<keyof SiteAttributes, RowAttribute>(SITE_ATTRIBUTES),
  links: listOf<keyof LinkAttributes, RowAttribute>(LINK_ATTRIBUTES),
  demands: listOf<keyof DemandAttributes, RowAttribute>(DEMAND_ATTRIBUTES),
} as const;

/** A test of whether a row has any of these attributes. A row has far fewer members than that, so it goes through those. */
export function hasAnyOf(attributes: readonly { key: string }[]): (row: object) => boolean {
  const keys = new Set(attributes.map(({ key }) => key));
  return (row) => {
    for (const key in row) {
      const isBasic = key === 'source' || key === 'target' || key === 'cost';
      if (!isBasic && keys.has(key) && row[key as keyof typeof row] !== undefined) return true;
    }
    return false;
  };
}
