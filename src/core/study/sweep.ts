/** The price of a requirement: one network, solved for each of several values of it. */
import { carryOver } from '../design/complete';
import type { Design } from '../design/design';
import { evaluateDesign } from '../design/evaluation';
import { formatChange } from '../figures';
import { InputError } from '../input-error';
import { memoizeBoth } from '../memoize';
import { checkValue, REQUIREMENTS, type Requirement, type RequirementKey } from '../network/attributes';
import { changeSettings } from '../network/edits/settings';
import type { Network } from '../network/network';
import { attributesInUse, formatValue, isRequired } from '../network/requirements';
import { binds, choosesRoutes, totalTraffic } from '../network/traffic';
import { describeOptimality, hasWideGap } from '../runs/optimality';
import type { NoDesign, RunResult } from '../runs/run';
import { counted } from '../wording';

export const MOST_SWEEP_VALUES = 50;

/** `null` lifts a limit. */
export type SweepValue = number | null;

/** What is known of one value. It is small enough to send at every change. */
export interface SweepPoint {
  readonly value: SweepValue;
  /** A `stopped` one was cut short with what it had found, and a `skipped` one before it had anything. */
  readonly status: 'waiting' | 'running' | 'done' | 'stopped' | 'skipped' | 'failed';
  readonly found: {
    readonly cost: number;
    readonly linkCount: number;
    readonly hubCount: number;
    readonly lowerBound: number | null;
    readonly optimal: boolean;
  } | null;
  readonly noDesign: Pick<NoDesign, 'proved' | 'reasons' | 'seconds'> | null;
  readonly error: string | null;
}

/** Each value once, in the order given. */
export function checkSweepValues(key: RequirementKey, given: readonly SweepValue[]): SweepValue[] {
  const requirement = REQUIREMENTS[key];
  const unset = requirement.neutral === Infinity ? null : requirement.neutral;
  const values = [...new Set(given.map((value) => value ?? unset))];
  for (const value of values) checkValue(requirement, value ?? undefined);
  if (values.length === 0) throw new InputError('Give at least one value.');
  if (values.length > MOST_SWEEP_VALUES) throw new InputError(`Give at most ${MOST_SWEEP_VALUES} values.`);
  return values;
}

/** Rows that have a value of their own keep it. */
export function networkAt(network: Network, key: RequirementKey, value: SweepValue): Network {
  return changeSettings(network, { [key]: value === null || value === REQUIREMENTS[key].neutral ? undefined : value });
}

export function ascending(one: SweepValue, other: SweepValue): number {
  return (one ?? Infinity) - (other ?? Infinity);
}

/** The places of these values, from the tightest to the loosest. */
export function tightestFirst(key: RequirementKey, values: readonly SweepValue[]): number[] {
  const places = [...values.keys()].sort((a, b) => ascending(values[a], values[b]));
  return REQUIREMENTS[key].looser === 'higher' ? places : places.reverse();
}

/** How many values away a design is tried, where links have sizes or routes are chosen. */
const REACH = 6;

/**
 * The best design for each network, of a list from the tightest to the loosest. A search may do worse on a looser
 * problem, so designs are handed along the list, whole. Each is priced and judged afresh, since "looser" promises
 * neither: a third link in a route can shorten the route that a detour limit is measured by.
 */
export function bestDesigns(
  networks: readonly Network[],
  results: readonly (RunResult | undefined)[],
): (Design | undefined)[] {
  const own = networks.map((_, place) => results[place]?.design ?? undefined);
  const best = [...own];
  const offer = (offered: Design | undefined, to: number): void => {
    const design = offered && carriedTo(networks[to], offered).design;
    if (design && design.cost < (best[to]?.cost ?? Infinity)) best[to] = design;
  };
  // A tariff's prices rise in steps, so a design that loses at the next value may still win further on.
  if (networks.some(choosesRoutes)) {
    for (const from of own.keys())
      for (const to of own.keys()) if (to !== from && Math.abs(to - from) <= REACH) offer(own[from], to);
  }
  // A design for a looser value may happen to meet a tighter one.
  for (let place = networks.length - 1; place > 0; place--) offer(best[place], place - 1);
  for (let place = 1; place < networks.length; place++) offer(best[place - 1], place);
  return best;
}

/** The same links, paths and routes, sized and priced anew. None where they break a requirement. */
const carriedTo = memoizeBoth((network: Network, given: Design): { design?: Design } => {
  const design = carryOver(network, given);
  return evaluateDesign(network, design).isValid ? { design } : {};
});

/** The network to check before a sweep. What is refused there would be refused at every value. */
export function loosestNetwork(network: Network, key: RequirementKey, values: readonly SweepValue[]): Network {
  const given = tightestFirst(key, values).map((place) => values[place]);
  return networkAt(network, key, given.findLast((value) => value !== null) ?? null);
}

export function formatSweepValue(network: Network, key: RequirementKey, value: SweepValue): string {
  return value === null ? 'No limit' : formatValue(network, REQUIREMENTS[key], value);
}

/** What a point without a design says in its place. */
export function describeEmptyPoint({ status, noDesign }: SweepPoint): string {
  if (noDesign) return noDesign.proved ? 'Impossible' : 'None found';
  return { waiting: 'Waiting', running: 'Solving…', failed: 'Failed' }[status as string] ?? 'Not solved';
}

/** A wide gap is left unsaid: with no room to explain it, it would read as a poor design. */
export function describeQuality({ found }: SweepPoint): string {
  return (found && !hasWideGap(found) && describeOptimality(found)) || '';
}

/** "+12%": how much dearer than the cheapest point. Empty for that one. */
export function describeSurcharge({ found }: SweepPoint, points: readonly SweepPoint[]): string {
  const cheapest = Math.min(...points.map((point) => point.found?.cost ?? Infinity));
  return found && found.cost > cheapest ? formatChange(found.cost, cheapest) : '';
}

/** Where the curve does not mean quite what it seems to. */
export function sweepCaveats(network: Network, key: RequirementKey): string[] {
  const own = attributesInUse(network).find((attribute) => attribute.key === key);
  const skips = network.settings.skipUnroutable && key === 'maxRouteLength';
  const shortens = key === 'maxHops' && isRequired(network, 'maxDetour');
  return [
    describeNoEffect(network, key),
    shortens &&
      'A detour is measured against the shortest route of so many links. Allowing more can therefore cost more.',
    own &&
      `The value does not apply to ${counted(own.count, own.kind.slice(0, -1))} with a value of ${own.count > 1 ? 'their' : 'its'} own.`,
    skips && 'Demands that cannot meet the limit are skipped, so a tighter value may serve fewer of them, for less.',
  ].filter((caveat) => typeof caveat === 'string');
}

function describeNoEffect(network: Network, key: RequirementKey): string | false {
  const requirement: Requirement = REQUIREMENTS[key];
  const needsTraffic = ['maxLoad', 'maxTransit', 'maxUtilisation', 'trafficFactor', 'trafficCost'].includes(key);
  if (needsTraffic && totalTraffic(networkAt(network, 'trafficFactor', 1)) === 0)
    return 'No demand has a volume, so this value changes no cost.';
  const missing = requirement.bindsWith === 'tariff' ? 'a tariff' : 'a tariff, a traffic cost or a limit on loads';
  return !binds(network, requirement) && `Without ${missing}, this value changes no cost.`;
}
