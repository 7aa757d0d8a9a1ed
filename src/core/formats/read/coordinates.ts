import type { Metric, Point } from '../../network/network';
import { counted } from '../../wording';
import type { Coordinates } from './corrections';
import type { SiteRecord } from './inventory';
import { quoted, type FileContext, type Origin } from './origin';
import { plainNumber } from './text/amounts';
import { isBlank } from './values/blanks';
import { degreesIn, type LetterO } from './values/degrees';

const LARGEST_COORDINATE = 1e11;

export function coordinateOf(value: unknown, origin: Origin, line: number, written = value): number {
  const number = plainNumber(value);
  if (Math.abs(number) <= LARGEST_COORDINATE) return number + 0;
  throw origin.error(
    line,
    `the coordinate ${quoted(written)} is ${Number.isNaN(number) ? 'not a number' : 'too large'}.`,
  );
}

/** An x and a y that must both be there. */
export function positionOf([x = '', y = '']: readonly unknown[], origin: Origin, line: number): Point {
  return { x: coordinateOf(x, origin, line), y: coordinateOf(y, origin, line) };
}

/** A point from two values as any file has them: numbers, or degrees in words. A blank leaves the site unlocated. */
export function pointOf(x: unknown, y: unknown, origin: Origin, line: number, letterO?: LetterO): Point | undefined {
  if (isBlank(x) !== isBlank(y)) origin.warn(line, 'a site has only one coordinate, so it is kept without any.');
  if (isBlank(x) || isBlank(y)) return undefined;
  const read = (value: unknown): number =>
    coordinateOf(typeof value === 'string' ? degreesIn(value.trim(), letterO) : value, origin, line, value);
  return { y: read(y), x: read(x) };
}

/** Some files count longitude from 0 to 360. */
export function fitsGlobe({ x, y }: Point): boolean {
  return Math.abs(y) <= 90 && x >= -180 && x <= 360;
}

/** One stray point, or swapped axes, is a mistake that is reported by its line, and does not count. */
export function areOffTheGlobe(points: readonly Point[], fewest = 2): boolean {
  const astray = points.filter(({ x, y }) => !fitsGlobe({ x, y }) && !fitsGlobe({ x: y, y: x }));
  return astray.length >= fewest && astray.length * 2 > points.length;
}

/** Whether points could be degrees. Drawings and grids have whole numbers, or larger ones. */
export function lookLikeDegrees(sites: readonly SiteRecord[]): boolean {
  const points = sites.flatMap(({ location }) => location ?? []);
  const whole = points.filter(({ x, y }) => Number.isInteger(x) && Number.isInteger(y));
  return points.every((point) => fitsGlobe(point) && point.x <= 180) && whole.length * 2 < points.length;
}

/**
 * Gives the sites' points, which come as `location`, their meaning: the planner's, or else the reader's guess.
 * `screenY` is the way that y grows if they turn out to be a drawing's.
 */
export function placeSites(
  sites: readonly SiteRecord[],
  guess: Coordinates,
  { origin, corrections, account }: Pick<FileContext, 'origin' | 'corrections' | 'account'>,
  screenY: 'up' | 'down' = 'down',
): { sites: readonly SiteRecord[]; metric?: Metric } {
  if (!sites.some((site) => site.location)) return { sites };
  const meaning = (account.coordinates = corrections.coordinates ?? guess);
  if (meaning !== 'screen') {
    const located = corrections.placeholders === 'literal' ? sites : withoutPlaceholders(sites, meaning, origin);
    if (meaning === 'plane') return { sites: located, metric: 'euclidean' };
    return { sites: located.map((site) => onGlobe(site, origin)), metric: 'great-circle' };
  }
  const drawn = ({ x, y }: Point): Point => ({ x, y: screenY === 'up' ? y : 0 - y });
  return { sites: sites.map(({ location, ...site }) => (location ? { ...site, position: drawn(location) } : site)) };
}

/** No land is nearer to 0, 0 than this many degrees. */
export const OPEN_SEA = 4;
/** A national grid has its origin at least this many metres outside its country. */
const OFF_THE_GRID = 100_000;

/** Databases fill in 0, 0, or -1 or -999 twice, where they have no location. */
function withoutPlaceholders(
  sites: readonly SiteRecord[],
  meaning: Coordinates,
  origin: Origin,
): readonly SiteRecord[] {
  const isFiller = ({ x, y }: Point): boolean => x === y && /^(0|-1|-?9{2,}(\.9+)?)$/.test(String(x));
  const suspects = new Set(sites.filter(({ location }) => location && isFiller(location)));
  if (suspects.size === 0) return sites;
  const others = sites.flatMap((site) => (suspects.has(site) ? [] : (site.location ?? [])));
  // A made-up network may well have one site at the origin, and whole degrees or near neighbours give that away.
  const isSurveyed = others.some(({ x, y }) => !Number.isInteger(x) || !Number.isInteger(y));
  const isRemote = isSurveyed && others.every(({ x, y }) => Math.hypot(x, y) > OPEN_SEA);
  const [{ line, location, key, label = key }] = suspects;
  const isPossible = Math.abs(location?.x ?? 0) <= 1;
  if (meaning === 'plane' ? !isFarFromOrigin(others) : suspects.size === 1 && isPossible && !isRemote) return sites;

  const who = quoted(label) + (suspects.size > 1 ? ` and ${counted(suspects.size - 1, 'more site')}` : '');
  const message = `the coordinates ${location?.y}, ${location?.x} of ${who} are taken as no location.`;
  if (isPossible || meaning === 'plane') origin.offer(line, message, 'Keep them', { placeholders: 'literal' });
  else origin.warn(line, message);
  return sites.map((site) => (suspects.has(site) ? { ...site, location: undefined } : site));
}

/** Points on a grid, which lie much nearer to each other than to its origin. */
function isFarFromOrigin(points: readonly Point[]): boolean {
  const [first] = points;
  const isNearFirst = ({ x, y }: Point): boolean => Math.hypot(x - first.x, y - first.y) * 2 < Math.hypot(x, y);
  return (
    points.length > 2 && points.every((point) => Math.hypot(point.x, point.y) > OFF_THE_GRID && isNearFirst(point))
  );
}

function onGlobe(site: SiteRecord, origin: Origin): SiteRecord {
  const { location, line } = site;
  if (!location) return site;
  if (!fitsGlobe(location)) {
    throw origin.error(
      line,
      `latitude ${location.y}, longitude ${location.x} is not on the globe. ` +
        'Are the two swapped, or are they x and y? Correct the columns or the meaning of the coordinates.',
    );
  }
  return location.x > 180 ? { ...site, location: { ...location, x: Number((location.x - 360).toFixed(10)) } } : site;
}
