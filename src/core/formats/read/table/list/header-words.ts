import { says, tokensOf } from '../../text/headings';
import type { Topic } from '../../text/vocabulary';
import type { Row } from '../cells/grid';
import { isNumeric } from '../../values/numbers';
import { isAttributeColumn } from './attribute-columns';

export type Test = (heading: string, topic: Topic) => boolean;

/** Two different cells of the row are about these two topics. */
function names(row: Row, test: Test, first: Topic, second: Topic): boolean {
  const cells = row.cells.slice(0, 100).map(String);
  return cells.some((a, i) => a !== '' && test(a, first) && cells.some((b, j) => i !== j && test(b, second)));
}

export function namesColumns(row: Row, test: Test): boolean {
  const has = (first: Topic, second: Topic): boolean => names(row, test, first, second);
  if (row.cells.some(isNumeric)) return test === says && has('source', 'target');
  const site = (topic: Topic): boolean => has(topic, 'name') || has(topic, 'id');
  const isNamed = row.cells.some((cell) => test(String(cell), 'name') || test(String(cell), 'id'));
  return (
    has('source', 'target') ||
    has('latitude', 'longitude') ||
    (has('x', 'y') && site('x')) ||
    (row.cells.some((cell) => isAttributeColumn(String(cell), 'sites')) && isNamed) ||
    site('point')
  );
}

/** Such as "From, To" or "Name, Latitude, Longitude": no row of data reads so. */
export function isPlainHeader(row: Row): boolean {
  return namesColumns(row, says);
}

/** The marks of a first and a second end: "A end" and "Z end", "s_city" and "e_city". */
const END_MARKS = /^(a [bz]|1 2|0 1|i j|u v|[sf] t|s [de]|o d|а б|left right|first second|near far|local remote)$/;

/** The words in which two headings differ, as "a z", if they differ in just one. */
function differenceOf(first: readonly string[], second: readonly string[]): string {
  const local = second.filter((token) => !/^(remote|peer|neighbou?r)$/.test(token));
  if (first.length !== second.length) return first.length > 0 && String(first) === String(local) ? 'local remote' : '';
  const differing = first.flatMap((token, i) => (token === second[i] ? [] : `${token} ${second[i]}`));
  return differing.length === 1 ? differing[0] : '';
}

/** "Node A" and "Node Z", "city1" and "city2", "A end" and "B end". */
export function areCounterparts(a: string, b: string): boolean {
  return END_MARKS.test(differenceOf(tokensOf(a), tokensOf(b)));
}

/** The pairs of counterparts. "N1" and "N2" are none where "N3" follows. */
export function counterpartsAmong<Item>(
  items: readonly Item[],
  headingOf: (item: Item) => string,
): (readonly [Item, Item])[] {
  const tokens = items.map((item) => tokensOf(headingOf(item)));
  return tokens.flatMap((first, i) => {
    const differences = tokens.map((second) => differenceOf(first, second));
    if (differences.some((difference) => /^([01] 3|0 2|a c)$/.test(difference))) return [];
    return differences.flatMap((difference, j) => (END_MARKS.test(difference) ? [[items[i], items[j]] as const] : []));
  });
}
