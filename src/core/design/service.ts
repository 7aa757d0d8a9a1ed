/** The delay and the availability that a design gives each demand. They are reported, and bind no design. */
import { memoizeBoth } from '../memoize';
import { tidy } from '../network/decimals';
import { lengthUnit } from '../network/lengths';
import type { Network, Pair } from '../network/network';
import { lengthOfSpan } from '../network/paths';
import { assumed } from '../network/requirements';
import type { Risk } from '../network/risks';
import { hasTraffic, trafficOf } from '../network/traffic';
import { builtLinks } from './built-links';
import { hubsVia, viasOf, type Layout, type Route, type Via } from './design';
import { designFailures, type Failure } from './failures';
import { demandOf } from './loads';

const HOURS_A_YEAR = 8760;

/** Backups past these add less than can be shown, and each one doubles the work. */
const MOST_ROUTES_COUNTED = 10;

/** Delay and availability need lengths in km. */
export function hasServiceFigures(network: Network): boolean {
  return /^(km|kilomet(er|re)s?)$/i.test(lengthUnit(network));
}

/** In km/s. No vehicle is so fast, and no signal so slow. */
const FASTEST_VEHICLE = 10;

export function isTransport(network: Network): boolean {
  return assumed(network, 'speed') < FASTEST_VEHICLE;
}

/** The default rate of cuts is that of fibre, and says nothing about a road. */
export function showsAvailability(network: Network): boolean {
  return !isTransport(network) || network.settings.cutRate !== undefined;
}

/** In ms: the time on the way, and at each hub. */
export function delayOf(network: Network, layout: Layout, route: Route, via = route.via): number {
  const length = builtLinks(network, layout).routeLength(route, via);
  return tidy((1000 * length) / assumed(network, 'speed') + hubsVia(via).length * assumed(network, 'hubDelay'));
}

/** The length that traffic covers in so many ms, hubs aside. */
export function lengthWithin(network: Network, milliseconds: number): number {
  return tidy((milliseconds * assumed(network, 'speed')) / 1000);
}

const endsOf = ({ sites: [source, target] }: Risk): Pair => ({ source, target });
const lengthAtRisk = memoizeBoth((network: Network, span: Risk): number => lengthOfSpan(network, endsOf(span)));

/** The chance that some listed route is whole. Spans fail on their own; equipment and risk groups are not counted. */
export function availabilityOf(network: Network, layout: Layout, route: Route): number {
  const built = builtLinks(network, layout);
  const kind = network.settings.linkRule === 'routed' ? 'span' : 'link';
  const hoursDownPerKm = (assumed(network, 'cutRate') * assumed(network, 'repairHours')) / 1000;
  const chanceUp = (risk: Risk): number => {
    const km = kind === 'span' ? lengthAtRisk(network, risk) : built.linkLength(endsOf(risk));
    return HOURS_A_YEAR / (HOURS_A_YEAR + hoursDownPerKm * km);
  };
  // Sorted, so that the last digit does not depend on which way round a path is written.
  const routes = viasOf(route)
    .slice(0, MOST_ROUTES_COUNTED)
    .map((via) => [...built.risks(route, via, [kind])].sort((a, b) => chanceUp(a) - chanceUp(b)));

  /** By inclusion and exclusion: the chance that one of the routes from `first` on is whole, given that `up` are. */
  const anyWhole = (first: number, up: ReadonlySet<Risk>): number => {
    if (first === routes.length) return 0;
    const whole = routes[first].reduce((chance, span) => (up.has(span) ? chance : chance * chanceUp(span)), 1);
    if (first === routes.length - 1) return whole;
    return whole + anyWhole(first + 1, up) - whole * anyWhole(first + 1, new Set([...up, ...routes[first]]));
  };
  return Math.min(1, anyWhole(0, new Set()));
}

export function minutesDownAYear(availability: number): number {
  return (1 - availability) * HOURS_A_YEAR * 60;
}

export interface Delays {
  readonly worst: { readonly route: Route; readonly via: Via; readonly delay: number };
  /** Weighted by traffic, or a plain mean where there is none. */
  readonly mean: number;
}

export interface Service {
  readonly normal: Delays;
  /** The highest of each figure after any one failure, among the demands that survive it. Absent where none moves. */
  readonly afterFailure?: Delays & { readonly failure: Failure };
  readonly leastAvailable: { readonly route: Route; readonly availability: number };
}

/** `undefined` where lengths are not in km, or the design has no route. */
export const serviceOf = memoizeBoth((network: Network, layout: Layout): Service | undefined => {
  if (!hasServiceFigures(network) || layout.routes.length === 0) return undefined;
  const weightOf = (route: Route): number => (hasTraffic(network) ? trafficOf(network, demandOf(network, route)) : 1);
  const timed = (route: Route, via: Via): Delays['worst'] => ({
    route,
    via,
    delay: delayOf(network, layout, route, via),
  });
  const slowest = (all: Delays['worst'][]): Delays['worst'] =>
    all.reduce((one, other) => (other.delay > one.delay ? other : one));
  const weightIn = (routes: readonly Route[]): number => routes.reduce((sum, route) => sum + weightOf(route), 0);
  const delayIn = (all: Delays['worst'][]): number =>
    all.reduce((sum, { route, delay }) => sum + weightOf(route) * delay, 0);
  const usual = (routes: readonly Route[]): Delays['worst'][] => routes.map((route) => timed(route, route.via));

  const mains = usual(layout.routes);
  const [weight, total] = [weightIn(layout.routes), delayIn(mains)];
  const normal = { worst: slowest(mains), mean: total / (weight || 1) };

  let afterFailure: Service['afterFailure'];
  for (const failure of designFailures(network, layout).all.filter(({ moved }) => moved.length > 0)) {
    const moved = failure.moved.map(({ route, via }) => timed(route, via));
    const left = usual([...failure.lost, ...moved.map(({ route }) => route)]);
    const mean = (total - delayIn(left) + delayIn(moved)) / (weight - weightIn(failure.lost) || 1);
    const worst = slowest(moved);
    const slower = !afterFailure || worst.delay > afterFailure.worst.delay ? { worst, failure } : afterFailure;
    afterFailure = { ...slower, mean: Math.max(mean, afterFailure?.mean ?? 0) };
  }
  // A demand that a failure leaves alone is as slow as before.
  if (afterFailure && afterFailure.worst.delay < normal.worst.delay)
    afterFailure = { ...afterFailure, worst: normal.worst };

  const leastAvailable = layout.routes
    .map((route) => ({ route, availability: availabilityOf(network, layout, route) }))
    .reduce((one, other) => (other.availability < one.availability ? other : one));
  return { normal, afterFailure, leastAvailable };
});
