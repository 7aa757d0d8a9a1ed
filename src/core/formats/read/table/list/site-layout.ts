import { says } from '../../text/headings';
import { isNumeric } from '../../values/numbers';
import { Assignment, countsRows, hasFractions, headed, headedExactly, holdsWords, isAbout } from '../columns';
import { isDistinct, shareOf, variety, withValues, type Column } from '../columns';
import type { Expectations, Layout } from '../layout';
import { weigh, WEIGHTS } from '../weights';
import { assignAttributes, isLikelyAttribute } from './attribute-columns';
import type { ListTable } from './header';
import { assignPlace, doubtsAbout, endPlaces, looksSurveyed, meaningOf, placesIn } from './places';
import { NOT_COORDINATES, unheadedPlace, type Place } from './places';
import { zoneColumns } from './utm-zones';

const isMostlyDistinct = (column: Column): boolean => variety(column) * 2 > column.values.length;

/** The table as a list of sites, if anything suggests that it is one. `isCertain` where the planner says so. */
export function siteLayouts(table: ListTable, { label, knownNetwork }: Expectations, isCertain: boolean): Layout[] {
  const { header, body, columns, chosen, sure } = table;
  const left = new Assignment(columns, chosen);
  const attributeDoubts = assignAttributes(left, 'sites');
  const hasAttributes = Object.keys(left.fields).length > 0;
  const isLabelled = says(label, 'name') || says(label, 'sites');
  const [places = []] = placesIn(left.free);
  const guess =
    places.find((each) => each.isUnheaded && looksSurveyed(each)) ??
    places.at(0) ??
    (isCertain || isLabelled || (!header && isNameAndNumbers(columns)) ? lastTwoNumbers(left.free) : undefined);
  const place = assignPlace(left, 'site', guess);
  const coordinates = meaningOf(place);
  left.assign('trafficZone', trafficZoneColumn(left.free, place?.x));
  left.assign('zone', place && coordinates !== 'geographic' ? zoneColumns(left.free, place.x)[0] : undefined);
  const name = left.assign('name', nameColumn(left.free));
  left.assign('id', idColumn(columns, left.free, name, knownNetwork.hasSite));

  const used = withValues(columns);
  const words = used.filter(holdsWords);
  const isNamed = Boolean(name && (headed([name], 'name').length > 0 || says(name.heading, 'id')));
  const isBareList = isNamed && used.length <= 2 && used[0].heading !== used[1]?.heading;
  const isRegister = isNamed && words.length > 1 && Boolean(name && isDistinct(name));
  const isTold = isCertain || isLabelled || hasAttributes || (isNamed && attributeDoubts.length > 0);
  if (!isTold && !place && !isBareList && !isRegister) return [];

  const isUnheaded = place?.isUnheaded;
  const asList = weigh(WEIGHTS.sites, {
    attributes: hasAttributes,
    likelyAttributes: attributeDoubts.some(({ instead }) => instead),
    titled: isLabelled,
    bareList: isBareList,
    twoEnds: endPlaces(columns)?.areMarked,
    // "x, y, cost" lists links.
    costsOnly: used.length === 3 && (name ? says(name.heading, 'cost') : headedExactly(columns, 'cost')),
  });
  const byPlace = weigh(WEIGHTS.place, {
    [isUnheaded ? 'unheaded' : place?.point ? 'inOneCell' : 'headed']: place,
    besideName: isUnheaded && words.length <= 1 && used.length <= 4,
    surveyed: isUnheaded && looksSurveyed(place),
  });
  const byNames = weigh(WEIGHTS.names, {
    headed: isNamed && !(name && countsRows(name) && place),
    register: isRegister && !place && /^name$/i.test(name?.heading ?? ''),
    distinct: name && isDistinct(name),
    repeated: name && !isMostlyDistinct(name),
  });
  const plausibility = table.plausibility + WEIGHTS.sites.any + asList + byPlace + byNames;
  const doubts = [...table.doubts, ...doubtsAbout(place, 'site'), ...attributeDoubts];
  return [{ kind: 'sites', header, body, columns, fields: left.fields, coordinates, plausibility, sure, doubts }];
}

/** "zone_id" beside "node_id". On its own it is the id, and a bare "zone" may be UTM's. */
function trafficZoneColumn(columns: readonly Column[], x?: Column): Column | undefined {
  const isZone = (column: Column): boolean => isAbout(column, ['trafficZone']) && !/utm|time/i.test(column.heading);
  const hasOwnKey = columns.some(
    (column) => !isZone(column) && (isAbout(column, ['id']) || /^node$/i.test(column.heading)),
  );
  const isUtm = (column: Column): boolean => !isAbout(column, ['id']) && zoneColumns([column], x).length > 0;
  return hasOwnKey ? columns.find((column) => isZone(column) && !isUtm(column)) : undefined;
}

/** "A, 3, 5": a new name on every row, and whole numbers that are too varied to be a few hubs. */
function isNameAndNumbers(columns: readonly Column[]): boolean {
  const [name, ...others] = withValues(columns);
  return (
    others.length === 2 &&
    name.values.length > 3 &&
    isDistinct(name) &&
    !name.values.some(isNumeric) &&
    others.every((column) => shareOf(column, isNumeric) === 1 && !hasFractions(column)) &&
    variety(others[0]) > Math.sqrt(name.values.length)
  );
}

/** In what is known to be a list of sites, whole numbers may be x and y too. */
function lastTwoNumbers(columns: readonly Column[]): Place | undefined {
  const numbers = columns.filter(
    (column, i) =>
      column.numeric &&
      (i > 0 || hasFractions(column) || (columns.length === 2 && column.heading === '' && !countsRows(column))) &&
      !isAbout(column, NOT_COORDINATES) &&
      !isLikelyAttribute(column, 'sites'),
  );
  const decimals = numbers.filter(hasFractions);
  const [first, second] = decimals.length >= 2 ? decimals : numbers.slice(-2);
  return second && unheadedPlace(first, second);
}

/** A column that is mostly blank, or says the same on every row, names no sites, whatever its heading. */
function nameColumn(columns: readonly Column[]): Column | undefined {
  const used = withValues(columns).filter(({ geometry }) => !geometry);
  const most = Math.max(...used.map(({ values }) => values.length));
  const [names, ids] = [headed(used, 'name'), headed(used, 'id')];
  const others = used.filter(
    (column) =>
      !hasFractions(column) && !(column.numeric && (isAbout(column, NOT_COORDINATES) || /^z$/i.test(column.heading))),
  );
  const couldName = (column: Column): boolean =>
    holdsWords(column) &&
    column.values.length * 2 > most &&
    !ids.includes(column) &&
    !isAbout(column, ['other', 'remark']) &&
    shareOf(column, (value) => /^\d{4}-\d\d-\d\d|:\/\/|^\S+@\S+$/.test(value)) < 0.5;
  return (
    names.find((column) => holdsWords(column) && isMostlyDistinct(column)) ??
    used.find(
      (column) =>
        couldName(column) &&
        isDistinct(column) &&
        (column.heading === '' || ids.length === 0 || column.index <= ids[0].index + 1),
    ) ??
    names.find(isMostlyDistinct) ??
    ids.find(isDistinct) ??
    names[0] ??
    ids[0] ??
    others.find(isDistinct) ??
    others[0]
  );
}

/** The id is whatever the other files call the sites, or else a column that is headed as one. */
function idColumn(
  all: readonly Column[],
  free: readonly Column[],
  name: Column | undefined,
  isSite: (name: string) => boolean,
): Column | undefined {
  const count = name?.values.length ?? 0;
  const used = withValues(free).filter(({ geometry }) => !geometry);
  const keys = used.filter((column) => isDistinct(column) && column.values.length >= count - 1);
  const known = (column?: Column): number => column?.values.filter(isSite).length ?? 0;
  const isLeading = (column: Column): boolean =>
    !all.some((other) => other.index < column.index && (other === name || used.includes(other))) &&
    (column.heading === '' || headed([column], 'name').length > 0);
  return (
    keys.filter((column) => known(column) > known(name)).sort((a, b) => known(b) - known(a))[0] ??
    // An id that every row shares is that of the whole network.
    used.find((column) => /^id$/i.test(column.heading) && (variety(column) > 1 || headed(keys, 'id').length === 0)) ??
    headed(keys, 'id').find(({ values }) => values.length >= count) ??
    keys.find(isLeading)
  );
}
