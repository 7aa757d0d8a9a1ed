// Finds and reads the attributes that `network/attributes.ts` describes, among a table's columns.

import {
  ATTRIBUTES,
  describeRange,
  isInRange,
  namesIn,
  REQUIREMENT_LIST,
  type AttributeValue,
} from '../../../network/attributes';
import type {
  DemandAttributes,
  Keyed,
  LinkAttributes,
  RowAttribute,
  SiteAttributes,
} from '../../../network/attributes';
import type { NumberFormat } from '../corrections';
import { quoted, type Origin } from '../origin';
import { plainNumber } from '../text/amounts';
import { flagOf, isFlag } from '../text/flags';
import { mentions, tokensOf } from '../text/headings';
import { isBlank, isFailedLookup } from './blanks';
import { valueOf, writtenNumber } from './numbers';

export type Owner = keyof typeof ATTRIBUTES;
export type ImportedAttribute = Keyed<RowAttribute, keyof (SiteAttributes & LinkAttributes & DemandAttributes)>;

/** A volume is read like a cost, with its units, and not here. */
export function attributesOf(owner: Owner): readonly ImportedAttribute[] {
  return (ATTRIBUTES[owner] as readonly ImportedAttribute[]).filter(({ key }) => key !== 'volume');
}

const wordsOf = (heading: string): string => tokensOf(heading.replace(/(?<=\S)\s*[([].*/s, '')).join(' ');

/** The heading is the attribute's own column, or another name for it. */
export function mayName(heading: string, { column, otherHeadings, role }: RowAttribute): boolean {
  const spellings = [column, ...otherHeadings].map(wordsOf);
  const words = wordsOf(heading);
  if (spellings.some((spelling) => spelling.replaceAll(' ', '') === words.replaceAll(' ', ''))) return true;
  // "Existing fibre" says whether there is one, and "existing capacity" does not.
  const isWithin = spellings.some(
    (spelling) => ` ${words} `.includes(` ${spelling} `) && (role !== 'requirement' || spelling.includes(' ')),
  );
  return (
    isWithin &&
    (role === 'requirement' || !(['cost', 'other', 'volume'] as const).some((topic) => mentions(heading, topic)))
  );
}

/** A requirement changes the design, and old files have columns such as "ports", so only its own name is taken unasked. */
export function isTakenUnasked(heading: string, attribute: RowAttribute): boolean {
  return heading.toLowerCase() === attribute.column || (attribute.since === 1 && mayName(heading, attribute));
}

export function isAttributeColumn(heading: string, owner: Owner): boolean {
  return attributesOf(owner).some((attribute) => isTakenUnasked(heading, attribute));
}

export interface FoundAttribute {
  /** The heading to read it from. */
  readonly taken?: string;
  /** Failing that, one that is likely to be it. */
  readonly proposed?: string;
}

export function findAttribute(
  attribute: RowAttribute,
  headings: readonly string[],
  valuesOf: (heading: string) => readonly unknown[],
): FoundAttribute {
  // A column such as "Built" may hold years, and one such as "Ports" their names.
  const fits = (heading: string): boolean =>
    valuesOf(heading).some((value) =>
      attribute.range ? /^\D{0,4}\d/.test(String(value)) : attribute.isList ? !isBlank(value) : isFlag(value),
    );
  const own = headings.find((heading) => heading.toLowerCase() === attribute.column);
  const likely =
    own ??
    headings.find(
      (heading) => mayName(heading, attribute) && (fits(heading) || wordsOf(heading) === wordsOf(attribute.column)),
    );
  if (likely === undefined) return {};
  return isTakenUnasked(likely, attribute) ? { taken: likely } : { proposed: likely };
}

/** Why a column that bears the name of a requirement does nothing where it stands, if that is so. */
export function whyMisplaced(heading: string, owner: Owner): string | undefined {
  const name = heading.toLowerCase();
  const home = (['sites', 'links', 'demands'] as const).find((each) =>
    attributesOf(each).some(({ column, role }) => column === name && role === 'requirement'),
  );
  if (home) return home === owner ? undefined : `it belongs in a list of ${home}, and these are read as ${owner}`;
  return REQUIREMENT_LIST.some(({ rule }) => rule === name.replaceAll('_', '-'))
    ? 'it can be set only for the whole network'
    : undefined;
}

/** A blank is no for a yes-or-no attribute, and unset for a number. */
export function attributeValue(
  { range, role, isList }: RowAttribute,
  value: unknown,
  heading: string,
  origin: Origin,
  line: number,
  format?: NumberFormat,
): AttributeValue | undefined {
  const place = (): string => `${quoted(value)} under ${quoted(heading)}`;
  if (role === 'requirement' && isFailedLookup(value))
    throw origin.error(line, `${place()} is a failed lookup. Give a value, or clear it.`);
  if (isList) return isBlank(value) ? undefined : namesIn(String(value));
  if (!range) return flagOf(isBlank(value) ? '' : value, heading, origin, line);
  if (isBlank(value)) return undefined;
  const written = typeof value === 'string' && (format || !value.includes(',')) && writtenNumber(value.trim());
  const number = written ? valueOf(written, format ?? 'point') : plainNumber(value);
  if (!isInRange(number, range) || (written && written.unit !== '' && range.integer))
    throw origin.error(line, `${place()} must be ${describeRange(range)}.`);
  if (written && written.unit !== '')
    origin.tally(`unit of ${heading}`, line, () => `${quoted(value)} is read as ${number}, in the network's own unit.`);
  return number + 0;
}
