import { listed } from '../../../wording';
import { quoted, type Origin } from '../origin';
import type { Choice } from '../reading';
import { cellOf } from '../table/cells/grid';
import { foldName } from '../text/names';
import { isEmpty } from '../values/blanks';

export type Attributes = ReadonlyMap<string, unknown>;

export const isGiven = (value: unknown): boolean => !isEmpty(value);

export const textOf = (value: unknown): string => String(cellOf(value));

/** The names that have a value for some item, in the order first met. */
export function attributeNames(items: readonly { readonly attributes: Attributes }[]): string[] {
  const names = new Set<string>();
  for (const { attributes } of items) for (const [name, value] of attributes) if (isGiven(value)) names.add(name);
  return [...names];
}

/** The planner's choice among a file's attributes, or else the guess. `null`, for none, is always on offer. */
export function choose(
  names: readonly string[],
  guess: string | null,
  correction: string | null | undefined,
  origin: Origin,
): Choice<string | null> {
  const options = [...names, null];
  if (correction === undefined || correction === null) return { value: correction === null ? null : guess, options };
  const value =
    names.find((name) => name === correction) ?? names.find((name) => foldName(name) === foldName(correction));
  if (value !== undefined) return { value, options };
  const others = names.length > 0 ? ` It has ${listed(names.map(quoted), 12)}.` : '';
  throw origin.error(0, `it has no attribute ${quoted(correction)}.${others}`);
}
