import { attributeNames, isGiven, textOf, type Attributes } from '../graph/attributes';
import type { GraphNode } from '../graph/graph';
import { quoted, type Origin } from '../origin';
import { bestHeading, mentions, rankHeadings } from '../text/headings';
import { isObject } from '../text/json';
import { foldName } from '../text/names';
import { markedEnds } from '../table/list/ends';
import { isBlank } from '../values/blanks';
import { isDate } from '../values/dates';
import { shapeOf, type Feature } from './feature';
import { reachOf, type LineEnd, type MapLine } from './line-map';
import { lengthOf, nearbyFinder } from './nearby';

type Headings = readonly [source: string, target: string];

// Pairs that surveyors and routing programs use, and that say nothing one at a time.
const USUAL_PAIRS = [
  /^(u)$|^(v)$/i,
  /^(a)[-_ ]?(?:end|site|node)$|^([bz])[-_ ]?(?:end|site|node)$/i,
  /^(?:end|site|node)[-_ ]?(?:([a1])|([bz2]))$/i,
];

function headingPairs(names: readonly string[]): Headings[] {
  const [sources, targets] = [rankHeadings(names, 'source'), rankHeadings(names, 'target')];
  const usual = USUAL_PAIRS.map((pattern) => [1, 2].map((end) => names.find((name) => pattern.exec(name)?.[end])));
  return [...usual, ...sources.map((source, rank) => [source, targets[rank]])].flatMap(([source, target]) =>
    source !== undefined && target !== undefined && source !== target ? [[source, target] as const] : [],
  );
}

export function namesEnds(attributes: Attributes): boolean {
  return headingPairs([...attributes.keys()]).some((pair) => pair.every((name) => isGiven(attributes.get(name))));
}

/** An end is a name or an id, or a whole node, as the Open Fibre Data Standard writes it. */
function keyOf(value: unknown): string {
  return textOf(isObject(value) ? (value.id ?? value.name) : value);
}

/** The two sites that each line's attributes name, if they do. "Start" and "end" are as often dates. */
export function endsOfLines(
  lines: readonly Feature[],
  nodes: readonly GraphNode[],
  inDegrees: boolean,
  origin: Origin,
): MapLine['ends'][] {
  const names = attributeNames(lines);
  const isName = (key: string): boolean => key !== '' && !isDate(key);
  const pairs = [...headingPairs(names), ...markedEnds(names).filter((pair) => isProvedByDrawing(lines, pair))].filter(
    (pair) => lines.some(({ attributes }) => pair.every((name) => isName(keyOf(attributes.get(name))))),
  );
  const isById = (pair: Headings): number => Number(mentions(pair[0], 'id'));
  const [best] = pairs
    .toSorted((a, b) => isById(b) - isById(a))
    .map((pair) => ({ pair, ...nodeFinder(lines, pair, nodes) }))
    .sort((a, b) => b.found - a.found);
  const isDrawn = lines.every(({ parts }) => parts.length > 0);
  if (!best) return [];
  const { pair, find, found } = best;
  if (isDrawn && found === 0 && !fitsDrawing(lines, pair)) {
    origin.warn(
      0,
      `${quoted(pair[0])} and ${quoted(pair[1])} do not name the lines' ends, so those are found on the map.`,
    );
    return [];
  }

  // `from_id` may come with `from_name`.
  const labels = pairs.find(
    (other) => other !== pair && other.every((name) => mentions(name, 'name') && !mentions(name, 'id')),
  );
  const nearby = nearbyFinder(nodes, inDegrees);
  return lines.map(({ line, parts, attributes }) => {
    const values = pair.map((name) => attributes.get(name));
    const keys = values.map(keyOf);
    if (parts.length === 0 && keys.includes('')) throw origin.error(line, 'one end is missing.');
    const ids = keys.map(find);
    if (keys.some((key, end) => parts.length > 0 && isBlank(key) && ids[end] === undefined)) return undefined;
    const unknown = keys.find((_, end) => ids[end] === undefined && !isObject(values[end]));
    if (unknown !== undefined && nodes.length > 0) {
      if (parts.length === 0) throw origin.error(line, `the file has no point ${quoted(unknown)}.`);
      const reach = reachOf(lengthOf(parts.flat(), inDegrees), inDegrees);
      if ([parts[0][0], parts.at(-1)?.at(-1)].every((tip) => tip && nearby(tip, reach).length > 0)) {
        origin.warn(line, `${quoted(unknown)} names no one point, so the line joins those where it ends.`);
        return undefined;
      }
    }
    const endOf = (end: number): LineEnd => {
      const value = values[end];
      const key = ids[end] ?? keys[end];
      if (!isObject(value)) return { key, label: textOf(attributes.get(labels?.[end] ?? '')) || undefined };
      const [location] = shapeOf(value.location ?? value.geometry, line, origin).points;
      return { key, label: textOf(value.name) || undefined, location: inDegrees ? location : undefined };
    };
    return [endOf(0), endOf(1)];
  });
}

/** Finds a node by whichever of its attributes the most ends are values of. */
function nodeFinder(
  lines: readonly Feature[],
  pair: Headings,
  nodes: readonly GraphNode[],
): { find: (key: string) => string | undefined; found: number } {
  const keys = [...new Set(lines.flatMap(({ attributes }) => pair.map((name) => keyOf(attributes.get(name)))))];
  const names = attributeNames(nodes);
  const finders = [bestHeading(names, 'name') ?? 'name', ...names].map((name) => {
    const [exact, folded] = [(text: string): string => text, foldName].map((form) => {
      const ids = new Map<string, string | undefined>();
      for (const { key, attributes } of nodes) {
        const text = form(textOf(attributes.get(name)));
        if (text !== '') ids.set(text, ids.has(text) ? undefined : key);
      }
      return ids;
    });
    const find = (key: string): string | undefined => exact.get(key) ?? folded.get(foldName(key));
    return { find, found: keys.filter((key) => find(key) !== undefined).length };
  });
  return finders.sort((a, b) => b.found - a.found)[0];
}

/** Lines that meet have an end in common, and hardly a line has one site at both ends. */
function fitsDrawing(lines: readonly Feature[], pair: Headings): boolean {
  const keysAt = new Map<string, string[]>();
  let balance = 0;
  for (const { parts, attributes } of lines) {
    const keys = pair.map((name) => keyOf(attributes.get(name)));
    if (keys.includes('')) continue;
    if (keys[0] === keys[1]) balance--;
    for (const tip of [parts[0][0], parts.at(-1)?.at(-1)]) {
      const others = keysAt.get(`${tip?.x} ${tip?.y}`);
      if (others) balance += others.some((key) => keys.includes(key)) ? 1 : -1;
      else keysAt.set(`${tip?.x} ${tip?.y}`, keys);
    }
  }
  return balance >= 0;
}

/** "bus0" and "bus1" could be anything. They are ends if each value keeps to one point, and some lines meet by them. */
function isProvedByDrawing(lines: readonly Feature[], pair: Headings): boolean {
  const tipsOf = new Map<string, string[]>();
  for (const { parts, attributes } of lines) {
    const tips = [parts[0]?.[0], parts.at(-1)?.at(-1)].map((tip) => `${tip?.x} ${tip?.y}`);
    const keys = pair.map((name) => keyOf(attributes.get(name)));
    if (keys[0] === keys[1]) return false;
    for (const key of keys)
      tipsOf.set(
        key,
        (tipsOf.get(key) ?? tips).filter((tip) => tips.includes(tip)),
      );
  }
  return tipsOf.size < 2 * lines.length && [...tipsOf.values()].every((tips) => tips.length > 0);
}
