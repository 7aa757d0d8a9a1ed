// Which columns of a list say where a site is, and the points that they give.

import type { Point } from '../../../../network/network';
import { coordinateOf, pointOf } from '../../coordinates';
import type { Coordinates, Field, NumberFormat, PointOrder } from '../../corrections';
import { referenceSystemOf } from '../../map/reference-system';
import { quoted, type Origin } from '../../origin';
import { mentions, tokensOf } from '../../text/headings';
import type { Topic } from '../../text/vocabulary';
import { isBlank } from '../../values/blanks';
import { degreesIn, letterOAmong, splitPoint } from '../../values/degrees';
import { numberIn, roughNumber } from '../../values/numbers';
import { geometryKind, shapeIn, sridOf } from '../../values/wkt';
import { textAt, type Row } from '../cells/grid';
import { hasFractions, headed, holdsWords, isAbout, isWholeExponent, nameOfColumn, overlap } from '../columns';
import { shareOf, variety, type Assignment, type Column } from '../columns';
import type { Assigned, Doubt, Layout } from '../layout';
import { areCounterparts } from './header-words';

/** Two columns of coordinates, or one with both. */
export interface Place {
  readonly y?: Column;
  readonly x?: Column;
  readonly point?: Column;
  /** Only its cells suggest it. */
  readonly isUnheaded?: boolean;
}

const PLACE_FIELDS = {
  site: { y: 'latitude', x: 'longitude', point: 'point' },
  source: { y: 'sourceLatitude', x: 'sourceLongitude', point: 'sourcePoint' },
  target: { y: 'targetLatitude', x: 'targetLongitude', point: 'targetPoint' },
} as const satisfies Record<string, Record<'y' | 'x' | 'point', Field>>;
export type PlaceOwner = keyof typeof PLACE_FIELDS;

export const NOT_COORDINATES: readonly Topic[] = ['other', 'cost', 'volume', 'id'];

const byIndex = (a: Column, b: Column): number => a.index - b.index;
const isWithin = (limit: number, column: Column): boolean =>
  shareOf(column, (value) => Math.abs(roughNumber(value)) > limit) === 0;

export function leadOf({ y, x, point }: Place): Column {
  return (y ?? x ?? point) as Column;
}

/** The places in these columns, the most trustworthy kind first: degrees, x and y, both in a cell, and bare decimals. */
export function placesIn(columns: readonly Column[]): Place[][] {
  // A table whose latitudes are all still blank is a list of sites too, unless other columns are filled in.
  const axes = (north: Column[], east: Column[]): Place[] => {
    if (north.length === east.length && north.length > 1) [north, east].forEach((axis) => axis.sort(byIndex));
    return north.slice(0, east.length).map((y, i) => ({ y, x: east[i] }));
  };
  const numeric = columns.filter((column) => column.numeric);
  const inDegrees = numeric.filter(({ heading }) => /wgs|4326/i.test(heading));
  // These are too short, or too like names of places, to mean an axis over any other numbers.
  const inMetres = (axis: RegExp): Column[] =>
    numeric.filter((column) => axis.test(column.heading) && shareOf(column, (value) => roughNumber(value) > 1e5) > 0.9);
  const kinds = [
    axes(headed(columns, 'latitude'), headed(columns, 'longitude')),
    axes(headed(inDegrees, 'y'), headed(inDegrees, 'x')),
    axes(headed(numeric, 'y'), headed(numeric, 'x')),
    axes(inMetres(/^(utm.?)?(n|norte|noord)$/i), inMetres(/^(utm.?)?(e|est|l?este|oost)$/i)),
    columns.filter(({ geometry }) => geometry === 'point').map((point) => ({ point })),
    unheadedPlaces(columns),
  ].filter((places) => places.length > 0);
  const isFilled = ([place]: Place[]): number => Number(leadOf(place).values.some((value) => !isBlank(value)));
  return kinds.sort((a, b) => isFilled(b) - isFilled(a));
}

/** Nobody names sites 48.85 and 2.35. */
function unheadedPlaces(columns: readonly Column[]): Place[] {
  const decimals = columns.filter(
    (column) =>
      column.numeric &&
      shareOf(column, (value) => /\d[.,]\d/.test(value) && !isWholeExponent(value)) > 0.5 &&
      !isAbout(column, NOT_COORDINATES),
  );
  const places: Place[] = [];
  for (let i = 0; i + 1 < decimals.length; i++) {
    if (decimals[i + 1].index === decimals[i].index + 1) places.push(unheadedPlace(decimals[i], decimals[++i]));
  }
  return places;
}

/** Latitude comes first where the numbers allow it, and x where they are no degrees. */
export function unheadedPlace(first: Column, second: Column): Place {
  const isSaid = mentions(first.heading, 'longitude') || mentions(second.heading, 'latitude');
  const isLatitudeFirst = hasFractions(first) && isWithin(90, first) && isWithin(180, second) && !isSaid;
  return isLatitudeFirst ? { y: first, x: second, isUnheaded: true } : { y: second, x: first, isUnheaded: true };
}

/** Surveyed degrees have many decimals, or minus signs, which no cost has. */
export function looksSurveyed({ y, x }: Place): boolean {
  const axes = [y, x].filter((axis) => axis !== undefined);
  return (
    axes.every((axis) => shareOf(axis, (value) => /^-?1?\d?\d[.,]\d{3}/.test(value)) > 0.5) ||
    axes.some((axis) => shareOf(axis, (value) => /^-1?\d?\d[.,]/.test(value)) > 0.5)
  );
}

/** The places of a link's two ends, the first end's first. `areMarked` where their headings say that they are. */
export function endPlaces(
  columns: readonly Column[],
): { places: readonly Place[]; areMarked: boolean; couldBeOne?: boolean } | undefined {
  for (const kind of placesIn(columns)) {
    const about = (topic: Topic): Place | undefined => kind.find((place) => mentions(leadOf(place).heading, topic));
    const [source, target] = [about('source'), about('target')];
    if (source && target && source !== target) return { places: [source, target], areMarked: true };
    if (kind.length !== 2) continue;
    const [a, b] = kind.map((place) => leadOf(place).heading);
    // Spreadsheets and pandas number a heading that comes twice.
    const isRepeated =
      a !== '' && [tokensOf(b), tokensOf(b).filter((t) => !/^[12]$/.test(t))].some((t) => `${t}` === `${tokensOf(a)}`);
    const areMarked = isRepeated || areCounterparts(a, b) || Boolean(target && !kind[0].isUnheaded);
    if (!areMarked && areTwoSites(kind, columns)) return { places: kind, areMarked: true, couldBeOne: true };
    if (areMarked || kind[0].isUnheaded || mentions(a, 'latitude')) return { places: kind, areMarked };
  }
  return undefined;
}

/** The word in which the headings of two places differ, for each: "home" and "work", or "" and "twin". None if they differ otherwise. */
export function marksOf(places: readonly Place[]): string[] {
  const [first = [], second = []] = places.map((place) => tokensOf(leadOf(place).heading));
  const added = second.filter((token) => !first.includes(token));
  if (added.length === 1 && second.length === first.length + 1) return ['', added[0]];
  const differing = first.flatMap((token, i) => (token === second[i] ? [] : [token, second[i]]));
  return first.length === second.length && differing.length === 2 ? differing : [];
}

/** Any two words may mark the ends, unless the places are one site's: in two systems, or the corners of its area. */
function areTwoSites(places: readonly Place[], columns: readonly Column[]): boolean {
  const marks = marksOf(places);
  const [a, b] = places.map(leadOf);
  const areDegrees = [a, b].every((axis) => axis.numeric && isWithin(90, axis));
  const areApart = shareOf(a, (value, row) => Math.abs(roughNumber(value) - roughNumber(b.cells[row])) > 0.005) > 0.5;
  const names = headed(columns, 'name').map(({ heading }) => tokensOf(heading));
  const words = columns.filter(holdsWords).map(({ heading }) => tokensOf(heading));
  const namesBoth = marks.every((mark) => mark === '' || [...names, ...words].some((tokens) => tokens.includes(mark)));
  return (
    marks.length > 0 &&
    !marks.some((mark) => /^(min|max|rad|deg|old|new|ne|sw|north|south)$/.test(mark)) &&
    areApart &&
    // Beside a plain "lat", a "capital_lat" that many rows share is a fact about each.
    (marks[0] !== '' || (overlap(a, b) > 0 && variety(b) * 2 > variety(a))) &&
    (namesBoth || (areDegrees && names.length === 0))
  );
}

/** Gives a place's columns to its fields. Where the planner chose one form of coordinates, the other is not guessed. */
export function assignPlace(left: Assignment, owner: PlaceOwner, guess: Place = {}): Place | undefined {
  const fields = PLACE_FIELDS[owner];
  const hasAxes = Boolean(left.chosen[fields.y] ?? left.chosen[fields.x]);
  const point = left.assign(fields.point, hasAxes ? undefined : guess.point);
  if (point) return { point };
  const other = (topics: readonly Topic[]): Column | undefined =>
    hasAxes ? topics.flatMap((topic) => headed(left.free, topic))[0] : undefined;
  const y = left.assign(fields.y, guess.y ?? other(['latitude', 'y']));
  const x = left.assign(fields.x, guess.x ?? other(['longitude', 'x']));
  return y && x ? { y, x, isUnheaded: guess.isUnheaded && !hasAxes } : undefined;
}

export function meaningOf({ y, x }: Place = {}): Coordinates | undefined {
  const isHeaded = (topics: readonly Topic[]): boolean => [y, x].some((axis) => axis && isAbout(axis, topics));
  if (isHeaded(['latitude', 'longitude']) || /wgs|4326/i.test(y?.heading ?? '')) return 'geographic';
  return isHeaded(['x', 'y']) ? 'plane' : undefined;
}

export function doubtsAbout(place: Place | undefined, owner: PlaceOwner): Doubt[] {
  if (!place?.isUnheaded || !place.y || !place.x) return [];
  const { y, x } = PLACE_FIELDS[owner];
  const message = `${nameOfColumn(place.y)} is taken as latitude or y, and ${nameOfColumn(place.x)} as longitude or x.`;
  return [{ message, instead: ['Swap them', { columns: { [y]: place.x.index + 1, [x]: place.y.index + 1 } }] }];
}

/** Which number comes first in a cell such as "18.4;-33.9". People put the latitude first, and GeoJSON the longitude. */
export function pointOrderOf({ columns, fields }: Layout): { order: PointOrder; doubts: Doubt[] } | undefined {
  const column = columns[fields.point ?? fields.sourcePoint ?? -1] as Column | undefined;
  const pairs = column?.values.flatMap((value) => splitPoint(value) ?? []).filter(({ isOrdered }) => !isOrdered) ?? [];
  if (!column || pairs.length === 0) return undefined;
  const { heading, values } = column;
  if (/lo?ng?.*lat|\bx\W*y\b/i.test(heading.replaceAll('_', ' '))) return { order: 'lon-lat', doubts: [] };
  const exceeds = (half: number): boolean => pairs.some(({ halves }) => Math.abs(degreesIn(halves[half])) > 90);
  if (/lat.*lo?n/i.test(heading) || (exceeds(1) && !exceeds(0))) return { order: 'lat-lon', doubts: [] };

  const isGeoJson =
    /^\[|^[^,\s]+,[^,\s]+,[^,\s]+$/.test(values[0]) ||
    /^(geometry|location|geom)[./_]coordinates/i.test(heading) ||
    columns.some((other) => shareOf(other, (value) => value === 'Point') > 0.5);
  const mostExceed = pairs.filter(({ halves }) => Math.abs(degreesIn(halves[0])) > 90).length * 2 > pairs.length;
  if (!isGeoJson && !mostExceed && !(exceeds(0) && !exceeds(1) && pairs.length < 20))
    return { order: 'lat-lon', doubts: [] };
  const message = `${nameOfColumn(column)} is read with the longitude or x first.`;
  return { order: 'lon-lat', doubts: [{ message, instead: ['Latitude first', { pointOrder: 'lat-lon' }] }] };
}

/** How the cells of one list are to be read. */
export interface CellRules {
  readonly origin: Origin;
  readonly format: NumberFormat;
  readonly pointOrder: PointOrder;
  /** Where it is known before the points are. */
  readonly coordinates?: Coordinates;
}

/** Reads one of a layout's places from each row. */
export function placeReader(
  { columns, fields }: Assigned,
  owner: PlaceOwner,
  rules: CellRules,
): ((row: Row) => Point | undefined) | undefined {
  const { origin, format, coordinates, pointOrder } = rules;
  const [y, x, point] = Object.values(PLACE_FIELDS[owner]).map(
    (field) => columns[fields[field] ?? -1] as Column | undefined,
  );
  const east = point ?? (y && x);
  if (!east) return undefined;
  const letterO = letterOAmong(east.values, east.heading);
  if (!letterO) origin.warn(0, `the O in ${nameOfColumn(east)} is taken as west. If it means east, write E.`);

  if (y && x && !point) {
    // Degrees never reach a thousand, so in them either mark is a decimal one.
    if (coordinates === undefined || coordinates === 'geographic') {
      const [across, up] = [signOf(x, origin), signOf(y, origin)];
      return ({ cells, line }) => {
        const found = pointOf(cells[x.index], cells[y.index], origin, line, letterO);
        return found && { x: across * found.x + 0, y: up * found.y + 0 };
      };
    }
    const project = projectionOf(mercatorCodeIn(x), origin);
    return ({ cells, line }) => {
      const [across, up] = [cells[x.index], cells[y.index]].map((cell) =>
        isBlank(cell) ? '' : coordinateOf(numberIn(cell, format), origin, line, cell),
      );
      const found = pointOf(across, up, origin, line);
      return found && project(found);
    };
  }
  const project = projectionOf(sridOf(east.values[0] ?? ''), origin);
  return (row) => {
    const text = textAt(row, east.index);
    if (isBlank(text)) return undefined;
    if (geometryKind(text)) {
      const { points } = shapeIn(text, origin, row.line);
      if (points.length !== 1 && !/empty$/i.test(text))
        origin.warn(row.line, 'a shape is not a single point, so its site is kept without coordinates.');
      return points.length === 1 ? project(points[0]) : undefined;
    }
    const { halves, isOrdered } = splitPoint(text) ?? (/^0[,; ]+0$/.test(text) ? { halves: ['0', '0'] } : {});
    if (!halves) throw origin.error(row.line, `${quoted(text)} is not a pair of coordinates.`);
    const [north, across] = isOrdered || pointOrder === 'lat-lon' ? halves : halves.toReversed();
    return pointOf(across, north, origin, row.line, letterO);
  };
}

/** Under "Longitude (°W)", plain numbers count westwards, unless most have their minus already. */
function signOf(axis: Column, origin: Origin): 1 | -1 {
  const isReversed = /[°(] ?[SW]\)?$|[ _(](south|west)\)?$/i.test(axis.heading);
  if (!isReversed || !axis.numeric || shareOf(axis, (value) => roughNumber(value) > 0) <= 0.5) return 1;
  origin.warn(0, `the degrees in ${nameOfColumn(axis)} are counted to the south or west, as its heading says.`);
  return -1;
}

export function mercatorCodeIn(column: Column | undefined): string | undefined {
  return /(?<!\d)(3857|900913)(?!\d)/.exec(column?.heading ?? '')?.[0];
}

/** Turns Web Mercator, whose metres are no distances, into degrees. Other points stay as they are. */
export function projectionOf(code: string | undefined, origin: Origin): (point: Point) => Point {
  return referenceSystemOf(code, origin)?.toDegrees ?? ((point) => point);
}
