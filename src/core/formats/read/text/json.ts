import { visit as visitJson } from 'jsonc-parser';
import { messageOf } from '../../../input-error';
import { READ_LIMITS, TOO_DEEP } from '../limits';
import type { Origin } from '../origin';
import { lineAt } from './lines';

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

// The member that `parseLocatedJson` adds to every object.
const LINE = '\u0000line';

const RECORD_SEPARATOR = '\u001e';

export function lineOf(value: unknown, otherwise = 0): number {
  return (isObject(value) && (value[LINE] as number | undefined)) || otherwise;
}

export function membersOf(value: unknown): [string, unknown][] {
  return isObject(value) ? Object.entries(value).filter(([key]) => key !== LINE) : [];
}

/** The objects in a list, or none if it is no list. */
export function objectsIn(value: unknown): JsonObject[] {
  return Array.isArray(value) ? value.filter(isObject) : [];
}

/** Visits the brackets, long integers and Python's non-numbers that stand outside strings. */
function scan(text: string, visit: (token: string, at: number, line: number) => void): void {
  const tokens = /["\n[\]{}]|NaN|-?Infinity|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;
  let line = 1;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    if (match[0] === '\n') line++;
    else if (match[0] !== '"') visit(match[0], match.index, line);
    else {
      let end = match.index + 1;
      while (end < text.length && text[end] !== '"' && text[end] !== '\n') end += text[end] === '\\' ? 2 : 1;
      tokens.lastIndex = text[end] === '"' ? end + 1 : end;
    }
  }
}

/**
 * JSON whose objects know their lines (see `lineOf`). Integers too long for a number become text, so that ids stay
 * distinct, and the NaN that Python writes is an empty value. Several documents in a row, as in JSON Lines, are a list.
 */
export function parseLocatedJson(whole: string, origin: Origin): unknown {
  const pieces: string[] = [];
  const empty = /\s*\}/y;
  let [depth, copied, documents] = [0, 0, 0];
  const text = whole
    .replaceAll(RECORD_SEPARATOR, ' ')
    .replace(/^(\s*\/\/.*)+/, (comments) => comments.replace(/.+/g, ''));
  scan(text, (token, at, line) => {
    if (depth === 0 && token === '{' && documents++ > 0) {
      pieces.push(text.slice(copied, at), ',');
      copied = at;
    }
    if ((token === '[' || token === '{') && ++depth > READ_LIMITS.nesting) throw origin.error(line, TOO_DEEP);
    if (token === ']' || token === '}') depth--;
    empty.lastIndex = at + 1;
    if (token.length === 1 && (token !== '{' || empty.test(text))) return;
    const marked = token === '{' ? `{"\\u0000line":${line},` : token === 'NaN' ? 'null' : `"${token}"`;
    pieces.push(text.slice(copied, at), marked);
    copied = at + token.length;
  });
  const marked = pieces.join('') + text.slice(copied);
  return parseJson(documents > 1 ? `[${marked}]` : marked, origin);
}

export function parseJson(text: string, origin: Origin): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const [cause] = messageOf(error).split(/ in JSON| at position|, (?:\.\.\.)?"/);
    throw origin.error(
      lineAt(text, faultOffset(text, messageOf(error))),
      `the JSON is damaged or cut short: ${cause}.`,
    );
  }
}

/** The engine does not always give the position. The second parser recurses, and may give up before it. */
function faultOffset(text: string, message: string): number {
  const offsets = [Number(/ at position (\d+)/.exec(message)?.[1] ?? Infinity), text.trimEnd().length];
  try {
    if (offsets[0] === Infinity)
      visitJson(text, { onError: (_, at) => (offsets[0] = Math.min(offsets[0], at)) }, { disallowComments: true });
  } catch {
    // The end is then the best guess.
  }
  return Math.min(...offsets);
}
