/** Loosening a requirement, as plain data: what to set, and where. */
import { counted, listed } from '../wording';
import {
  ATTRIBUTES,
  CHOICES,
  REQUIREMENT_LIST,
  REQUIREMENTS,
  type RequirementKey,
  type Requirements,
} from './attributes';
import { candidatesOf } from './candidates';
import { setDemandAttributes } from './edits/demands';
import { setLinkAttributes } from './edits/links';
import { changeSettings } from './edits/settings';
import { setSiteAttributes } from './edits/sites';
import type { Network, Pair, Site, SiteId } from './network';
import { byPair, keyOf, pairKey } from './pairs';
import { formatValue, required, type Violation } from './requirements';
import { findSite, pairName, siteName } from './sites';

/** A row is a site, or the two ends of a link or a demand. */
type RowKey = readonly SiteId[];
type Row = (Site | Pair) & Requirements;

export type Loosening =
  | {
      readonly key: RequirementKey;
      /** `null` lifts a limit. */
      readonly value: number | null;
      /** Whether the network's own value is set, besides that of these rows. */
      readonly isForAll: boolean;
      readonly rows: readonly RowKey[];
    }
  | { readonly key: 'mustBuild'; readonly rows: readonly RowKey[] }
  | { readonly key: 'diversity'; readonly value: keyof typeof CHOICES.diversity.choices };

const KINDS = ['sites', 'links', 'demands'] as const;

const kindOf = (key: string): (typeof KINDS)[number] | undefined =>
  KINDS.find((kind) => ATTRIBUTES[kind].some((each) => each.key === key));
const keyOfRow = (row: Row): RowKey => ('id' in row ? [row.id] : [row.source, row.target]);
const pairsOf = (rows: readonly RowKey[]): Pair[] => rows.map(([source, target]) => ({ source, target }));

function rowsOf(network: Network, key: RequirementKey): readonly Row[] {
  const kind = kindOf(key);
  return kind === 'links' ? [...network.links, ...network.overrides] : kind ? network[kind] : [];
}

export function isTighter(key: RequirementKey, one: number, other: number): boolean {
  return REQUIREMENTS[key].looser === 'higher' ? one < other : one > other;
}

/** Sets the value wherever a tighter one holds: on the network, and on these rows where they have their own. */
export function loosenTo(
  network: Network,
  key: RequirementKey,
  value: number,
  rows: readonly (Row | undefined)[] = [undefined, ...rowsOf(network, key)],
): Loosening {
  const tighter = rows.filter((row) => isTighter(key, required(network, key, row), value));
  return {
    key,
    value: value === Infinity ? null : value,
    isForAll: tighter.some((row) => row?.[key] === undefined),
    rows: tighter.flatMap((row) => (row?.[key] === undefined ? [] : [keyOfRow(row)])),
  };
}

/** For each rule that these violations break, the least that removes them. `isNarrow` changes only the rows at fault. */
export function looseningsFor(network: Network, violations: readonly Violation[], isNarrow = false): Loosening[] {
  const under = (rule: string): Violation[] => violations.filter((each) => each.rule === rule && !each.excused);
  const atFault = new Set(violations.flatMap(({ sites }) => (sites.length === 2 ? pairKey(sites[0], sites[1]) : [])));
  const demands = byPair(network.demands.filter((demand) => atFault.has(keyOf(demand))));
  const numeric = REQUIREMENT_LIST.flatMap(({ key, rule, range }): Loosening | [] => {
    const mendable = under(rule).filter(({ wouldDo }) => wouldDo !== undefined);
    if (mendable.length === 0) return [];
    const loosest = mendable.reduce(
      (most, { wouldDo = most }) => (isTighter(key, most, wouldDo) ? wouldDo : most),
      mendable[0].wouldDo ?? 0,
    );
    const [value, kind] = [Math.max(range.min, loosest), kindOf(key)];
    const rows = mendable.map(({ sites: [a, b] }): Row | undefined =>
      kind === 'sites'
        ? findSite(network, a)
        : kind === 'links'
          ? candidatesOf(network).get(a, b)
          : kind && demands.get(pairKey(a, b)),
    );
    if (isNarrow && kind)
      return { key, value, isForAll: false, rows: [...new Set(rows)].flatMap((row) => (row ? [keyOfRow(row)] : [])) };
    // A site that has ports enough of its own is short of them at its neighbours.
    const isElsewhere = kind === 'sites' && !rows.every((row) => isTighter(key, required(network, key, row), value));
    return loosenTo(network, key, value, isElsewhere ? network.sites : [...new Set(rows)]);
  });
  const unbuilt = under('must-build').map(({ sites }) => sites);
  return [
    ...numeric,
    ...(unbuilt.length > 0 ? [{ key: 'mustBuild', rows: unbuilt } as const] : []),
    ...(under('diversity').length > 0 ? [{ key: 'diversity', value: 'link' } as const] : []),
  ];
}

export function loosened(network: Network, loosenings: readonly Loosening[]): Network {
  return loosenings.reduce((edited, loosening) => {
    if (loosening.key === 'mustBuild') return setLinkAttributes(edited, pairsOf(loosening.rows), { mustBuild: false });
    if (loosening.key === 'diversity')
      return changeSettings(edited, { diversity: loosening.value === 'link' ? undefined : loosening.value });
    const { key, value, isForAll, rows } = loosening;
    const next = isForAll
      ? changeSettings(edited, { [key]: value === REQUIREMENTS[key].neutral ? undefined : (value ?? undefined) })
      : edited;
    const values = { [key]: value ?? undefined };
    if (rows.length === 0) return next;
    if (kindOf(key) === 'sites') return setSiteAttributes(next, rows.flat(), values);
    return (kindOf(key) === 'links' ? setLinkAttributes : setDemandAttributes)(next, pairsOf(rows), values);
  }, network);
}

/** An order: "Set ports to 3 for Lyon". */
export function describeLoosening(network: Network, loosening: Loosening): string {
  if (loosening.key === 'diversity')
    return loosening.value === 'link' ? 'Do not require surviving cuts' : 'Do not require surviving a whole site';
  const names = loosening.rows.map(([source, target]) =>
    target === undefined ? siteName(network, source) : pairName(network, { source, target }),
  );
  if (loosening.key === 'mustBuild')
    return `Do not require ${names.length === 1 ? names[0] : counted(names.length, 'link')}`;
  const { key, value, isForAll } = loosening;
  const [label, where] = [REQUIREMENTS[key].label.toLowerCase(), isForAll ? '' : ` for ${listed(names, 2)}`];
  return value === null
    ? `Lift the limit: ${label}${where}`
    : `Set ${label} to ${formatValue(network, REQUIREMENTS[key], value)}${where}`;
}

/** The same on the command line, where a flag can do it. */
export function flagOfLoosening(loosening: Loosening): string | undefined {
  if (loosening.key === 'diversity') return `--diversity ${loosening.value}`;
  if (loosening.key === 'mustBuild' || loosening.rows.length > 0 || loosening.value === null) return undefined;
  return `--${REQUIREMENTS[loosening.key].rule} ${loosening.value}`;
}
