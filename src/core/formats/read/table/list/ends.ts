import { mentions, says, tokensOf } from '../../text/headings';
import type { Topic } from '../../text/vocabulary';
import { isBlank } from '../../values/blanks';
import { countsRows, hasFractions, headed, headedExactly, isAbout, overlap, shareSites } from '../columns';
import { shareOf, variety, withValues, type Column } from '../columns';
import { isAttributeColumn } from './attribute-columns';
import { counterpartsAmong } from './header-words';

export type Ends = readonly [source: Column, target: Column];

const NOT_ENDS: readonly Topic[] = ['cost', 'volume', 'other', 'latitude', 'longitude', 'x', 'y'];
/** A table of more columns than this, without a word to go by, is no list. */
const WIDEST = 7;

const couldBeEnd = (heading: string): boolean =>
  !NOT_ENDS.some((topic) => mentions(heading, topic)) && !/^\d+$/.test(heading);

/** Some two links have an end in common. */
export const meet = ([a, b]: Ends): boolean => variety(a, b) < a.values.length + b.values.length;

/** A network has at most one site more than it has links. Whole-numbered points, read as pairs, make many more. */
export const hardlyMeet = (pairs: number, sites: number): boolean => pairs > 3 && sites > 1.25 * pairs + 1;

/** The attributes that are marked as a first and a second of something: "city1" and "city2", or "u" and "v". */
export function markedEnds(names: readonly string[]): (readonly [string, string])[] {
  return counterpartsAmong(names.slice(0, 100).filter(couldBeEnd), String);
}

const PORT = /^[a-z -]*\d+([/:]\d+)+(\.\d+)?$|^(eth|ethernet|en[ops]|swp|port|[gxt]e|gi|et|mgmt)[ -]?\d/i;

/** The ports of devices, such as xe-0/0/1. A sea port has no number. */
const holdsSockets = (column: Column): boolean =>
  shareOf(column, (value) => (isAbout(column, ['socket']) ? /\d/ : PORT).test(value)) > 0.5;

/** The two columns whose headings mark them as a first and a second end. Ports and gaps serve only if nothing else does. */
export function namedEnds(all: readonly Column[]): Ends | undefined {
  const isSparse = (column: Column): boolean => !says(column.heading, 'target') && shareOf(column, isBlank) > 0.5;
  const likely = all.filter((column) => !holdsSockets(column) && !isSparse(column));
  return endsAmongHeadings(likely) ?? (likely.length < all.length ? endsAmongHeadings(all) : undefined);
}

function endsAmongHeadings(all: readonly Column[]): Ends | undefined {
  const columns = all.filter(({ geometry }) => !geometry);
  const [exactSource, exactTarget] = [headedExactly(columns, 'source'), headedExactly(columns, 'target')];
  if (exactSource && exactTarget) return [exactSource, exactTarget];

  const used = withValues(all).length > 0 ? withValues(columns) : columns;
  const possible = used.filter(({ heading }) => couldBeEnd(heading));
  const targets = headed(used, 'target');
  const worded = headed(used, 'source').flatMap((source) =>
    targets.flatMap((target): Ends[] => (source === target ? [] : [[source, target]])),
  );
  const marked = counterpartsAmong(possible, ({ heading }) => heading);
  // "source_id" goes with "target_id", not with "target_name".
  const areAlike = ([a, b]: Ends): boolean =>
    tokensOf(a.heading).filter((token) => !tokensOf(b.heading).includes(token)).length === 1 &&
    tokensOf(a.heading).length === tokensOf(b.heading).length;
  const pairs = [worded.filter(areAlike), worded, marked].find((found) => found.length > 0);
  // Of "origin country" and "origin city", the finer one names the site. Beside numbered sites, finer values that
  // never recur are their sockets, unless they are headed as names.
  const isFiner = (pair: Ends, best: Ends): boolean =>
    (!pair[0].numeric || mentions(pair[0].heading, 'id')) &&
    variety(...pair) > variety(...best) &&
    !isAbout(pair[0], ['remark']) &&
    !(best[0].numeric && meet(best) && !meet(pair) && !isAbout(pair[0], ['name']));
  return pairs?.reduce((best, pair) => (isFiner(pair, best) ? pair : best));
}

/** The two columns that share their values or, failing that, the first two that could be names. */
export function endsByContent(columns: readonly Column[]): readonly Column[] {
  const used = withValues(columns).filter(({ geometry }) => !geometry);
  if (used.length === 3 && says(used[0].heading, 'x') && says(used[1].heading, 'y') && overlap(used[0], used[1]) > 0)
    return used.slice(0, 2);
  const most = Math.max(...used.map(({ values }) => values.length));
  const possible = used.filter(
    ({ values, heading }) =>
      values.length * 2 >= most &&
      !isAttributeColumn(heading, 'links') &&
      !NOT_ENDS.some((topic) => says(heading, topic)),
  );
  const words = possible.filter(({ numeric }) => !numeric);
  const devices = words.filter((column) => !holdsSockets(column));
  if (devices.length >= 2) return endsAmongWords(devices);
  return words.length >= 2 ? endsAmongWords(words) : endsAmongNumbers(possible, possible.length < used.length);
}

const isIndex = (column: Column): boolean => says(column.heading, 'id') || countsRows(column);

function endsAmongWords(words: readonly Column[]): readonly Column[] {
  const pairs = words.slice(0, WIDEST).flatMap((a, i) => words.slice(i + 1, WIDEST).map((b): Ends => [a, b]));
  const best = pairs.reduce((best, pair) => (overlap(...pair) > overlap(...best) ? pair : best));
  return overlap(...best) === 0 && words.length > 2 && isIndex(words[0]) ? words.slice(1, 3) : best;
}

/** `costIsKnown` where another column has been set aside by its heading. */
function endsAmongNumbers(columns: readonly Column[], costIsKnown: boolean): readonly Column[] {
  const [first, second, third] = columns;
  if (!second || columns.length > WIDEST) return [];
  const hasSpare = columns.length > (costIsKnown ? 2 : 3);
  if (hasSpare && !hasFractions(third) && leadsEnds(first, second, third)) return [second, third];
  if (areUnlike(first, second) && columns.length !== 3) return [];
  if (!third || first.heading === '' || hasFractions(second) || hasFractions(third)) return [first, second];
  const isCostFirst = hasFractions(first) || (overlap(first, second) === 0 && shareSites(second, third));
  return isCostFirst ? [second, third] : [first, second];
}

/** A column that counts 1, 2, 3 may be the first ends of a chain, unless the next two look more like ends. */
function leadsEnds(first: Column, second: Column, third: Column): boolean {
  if (!first.numeric) return isIndex(first) || overlap(second, third) > 0;
  if (says(first.heading, 'id')) return true;
  return countsRows(first) && ((first.heading === '' && second.heading !== '') || shareSites(second, third));
}

/** Words in one and numbers in the other, with no value in common. */
export function areUnlike(a: Column, b: Column): boolean {
  return a.numeric !== b.numeric && overlap(a, b) === 0;
}
