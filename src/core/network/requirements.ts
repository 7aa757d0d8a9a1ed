import { memoize } from '../memoize';
import { counted, formatCost, formatNumber } from '../wording';
import { ASSUMPTIONS, ATTRIBUTES, CHOICES, hasAnyOf, REQUIREMENT_LIST, REQUIREMENTS, SETTING_LIST } from './attributes';
import type { AssumptionKey, Attribute, ChoiceKey, Keyed, NetworkAttributes } from './attributes';
import type { RequirementKey, Requirements, RowAttribute } from './attributes';
import { hasTariff, tariffOf, type Network, type SiteId } from './network';
import { unitName } from './units';

/** `capacity` is the tariff's rule: each link is bought large enough. */
const OTHER_RULES = ['must-build', 'diversity', 'capacity'] as const;
export type RequirementRule = (typeof REQUIREMENTS)[RequirementKey]['rule'] | (typeof OTHER_RULES)[number];
export const REQUIREMENT_RULES: readonly RequirementRule[] = [
  ...Object.values(REQUIREMENTS).map(({ rule }) => rule),
  ...OTHER_RULES,
];

/** The rules of the problem itself, which hold with no requirement set. */
const BASIC_RULES = ['no-demands', 'no-route', 'not-a-candidate', 'existing', 'no-transit', 'bookkeeping'] as const;
export type Rule = RequirementRule | (typeof BASIC_RULES)[number];

/** A rule that a design breaks, or that no design of a network can meet. */
export interface Violation {
  readonly rule: Rule;
  /** A site, the two ends of a demand or a link, or the hubs. */
  readonly sites: readonly SiteId[];
  readonly message: string;
  /** The tightest value of the requirement under which this violation would be none. */
  readonly wouldDo?: number;
  /** The network skips what cannot be served, and no design could do better here. */
  readonly excused?: boolean;
}

export function isRequirementRule(rule: Rule): rule is RequirementRule {
  return !(BASIC_RULES as readonly Rule[]).includes(rule);
}

/** The value in force: the row's own, else the network's, else the one that asks for nothing. */
export function required(network: Network, key: RequirementKey, row?: Requirements): number {
  return row?.[key] ?? network.settings[key] ?? REQUIREMENTS[key].neutral;
}

export function chosen<Key extends ChoiceKey>(network: Network, key: Key): NonNullable<NetworkAttributes[Key]> {
  return network.settings[key] ?? (CHOICES[key].neutral as NonNullable<NetworkAttributes[Key]>);
}

export function assumed(network: Network, key: AssumptionKey): number {
  return network.settings[key] ?? ASSUMPTIONS[key].neutral;
}

/** Under each rule, the hardest to mend come first. */
export function hardestFirst(violations: readonly Violation[]): Violation[][] {
  return [...new Set(violations.map(({ rule }) => rule))].map((rule) => {
    const sign = REQUIREMENT_LIST.find((requirement) => requirement.rule === rule)?.looser === 'lower' ? 1 : -1;
    return violations
      .filter((violation) => violation.rule === rule)
      .sort((one, other) => sign * ((one.wouldDo ?? 0) - (other.wouldDo ?? 0)));
  });
}

interface RowCount extends Keyed<RowAttribute, string> {
  readonly kind: keyof typeof ATTRIBUTES;
  readonly count: number;
}

/** The attributes that some row has, each with the number of such rows. */
export const attributesInUse = memoize((network: Network): readonly RowCount[] => {
  const count = (kind: RowCount['kind'], ...lists: (readonly object[])[]): RowCount[] => {
    const marked = lists.flatMap((list) => list.filter(hasAnyOf(ATTRIBUTES[kind]))) as Record<string, unknown>[];
    return ATTRIBUTES[kind].map((attribute) => {
      let rows = 0;
      for (const row of marked) if (row[attribute.key] !== undefined && row[attribute.key] !== false) rows++;
      return { ...attribute, kind, count: rows };
    });
  };
  const { sites, links, overrides, demands } = network;
  const all = [...count('sites', sites), ...count('links', links, overrides), ...count('demands', demands)];
  return all.filter((attribute) => attribute.count > 0);
});

/** Whether the network or any row asks for something under this requirement. */
export function isRequired(network: Network, key: RequirementKey): boolean {
  const asks = (row?: Requirements): boolean => required(network, key, row) !== REQUIREMENTS[key].neutral;
  const used = attributesInUse(network).find((attribute) => attribute.key === key);
  if (used?.kind === 'links') return asks() || network.links.some(asks) || network.overrides.some(asks);
  return used ? (network[used.kind] as readonly Requirements[]).some(asks) : asks();
}

/** The rules that the network asks a design to meet, beyond those of the thesis's problem. */
export const rulesInForce = memoize((network: Network): readonly RequirementRule[] => {
  const numeric = REQUIREMENT_LIST.filter(({ key, bindsWith }) => !bindsWith && isRequired(network, key));
  const others: Record<(typeof OTHER_RULES)[number], boolean> = {
    'must-build': attributesInUse(network).some(({ key }) => key === 'mustBuild'),
    diversity: chosen(network, 'diversity') !== 'link',
    capacity: hasTariff(network),
  };
  return [...numeric.map(({ key }) => REQUIREMENTS[key].rule), ...OTHER_RULES.filter((rule) => others[rule])];
});

export function hasRequirements(network: Network): boolean {
  return rulesInForce(network).length > 0;
}

export const limitsLengths = memoize(
  (network: Network): boolean => isRequired(network, 'maxDetour') || isRequired(network, 'maxRouteLength'),
);

/** Whether hubs have a cost or a limit. Then a design chooses them; otherwise any site that allows transit may serve. */
export const countsHubs = memoize(
  (network: Network): boolean => isRequired(network, 'hubCost') || isRequired(network, 'maxHubs'),
);

/** The lowest version of the project file that holds all that this network says. */
export function formatVersionOf(network: Network): number {
  const { settings } = network;
  const { currency, period, volumeUnit, handover } = settings;
  if (hasTariff(network) || (currency ?? period ?? volumeUnit ?? handover) !== undefined) return 3;
  if (network.links.some(({ estimate }) => estimate !== undefined)) return 3;
  const set = SETTING_LIST.filter(({ key }) => settings[key] !== undefined);
  return Math.max(1, ...[...set, ...attributesInUse(network)].map(({ since }) => since));
}

/** The thesis's problem on the same network: no requirement, and no tariff. */
export function withoutRequirements(network: Network): Network {
  if (formatVersionOf(network) === 1) return network;
  const strip = <Item extends object>(item: Item, attributes: readonly Keyed<Attribute, keyof Item>[]): Item => {
    const gone = attributes.filter(({ key, role }) => role === 'requirement' && key in item).map(({ key }) => key);
    if (gone.length === 0) return item;
    return Object.fromEntries(Object.entries(item).filter(([key]) => !gone.includes(key as keyof Item))) as Item;
  };
  const stripAll = <Item extends object>(
    list: readonly Item[],
    attributes: readonly Keyed<Attribute, keyof Item>[],
  ) => {
    const stripped = list.map((item) => strip(item, attributes));
    return stripped.every((item, index) => item === list[index]) ? list : stripped;
  };
  return {
    sites: stripAll(network.sites, ATTRIBUTES.sites),
    links: stripAll(network.links, ATTRIBUTES.links),
    overrides: stripAll(network.overrides, ATTRIBUTES.links),
    demands: stripAll(network.demands, ATTRIBUTES.demands),
    settings: strip(network.settings, SETTING_LIST),
  };
}

/** A value with its unit: "1.5×", "900 km", "€300". */
export function formatValue(network: Network, { unit }: Attribute, value: number): string {
  if (unit === 'factor' || unit === 'percent') return `${formatNumber(value)}${unit === 'factor' ? '×' : '%'}`;
  return formatCost(value, unitName(network, unit));
}

/** What is asked for, a phrase each: "Detour limit: 1.5×", "Ports: set for 3 sites". */
export function describeRequirements(network: Network): string[] {
  const forAll = REQUIREMENT_LIST.filter(({ key, neutral }) => required(network, key) !== neutral);
  const forRows = attributesInUse(network).filter(({ role }) => role === 'requirement');
  const choices = SETTING_LIST.flatMap(({ key, label, choices: labels, neutral }) => {
    const value = network.settings[key] ?? neutral;
    return labels && value !== neutral ? `${label}: ${labels[value].toLowerCase()}` : [];
  });
  return [
    ...(hasTariff(network) ? [`Tariff: ${counted(tariffOf(network).length, 'row')}`] : []),
    ...forAll.map((each) => `${each.label}: ${formatValue(network, each, required(network, each.key))}`),
    ...choices,
    ...forRows.map(({ label, kind, count }) => `${label}: set for ${counted(count, kind.slice(0, -1))}`),
  ];
}
