// Finds and reads the attributes that `network/attributes.ts` describes, among a table's columns.

import { ATTRIBUTES, describeRange, isInRange, namesIn, REQUIREMENT_LIST } from '../../../../network/attributes';
import type { AttributeValue, RowAttribute } from '../../../../network/attributes';
import { quoted } from '../../origin';
import { flagOf, isFlag } from '../../text/flags';
import { mentions, tokensOf } from '../../text/headings';
import { isBlank, isFailedLookup } from '../../values/blanks';
import type { NumberRules } from '../../values/quantities';
import { measureIn } from '../../values/units';
import type { Row } from '../cells/grid';
import { nameOfColumn, referenceTo, type Assignment, type Column } from '../columns';
import { doubt, type Assigned, type Doubt } from '../layout';

export type Owner = keyof typeof ATTRIBUTES;

/** A volume is read like a cost, with its units, and not here. */
const attributesOf = (owner: Owner) => [...ATTRIBUTES[owner]].filter(({ key }) => key !== 'volume');

const wordsOf = (heading: string): string => tokensOf(heading.replace(/(?<=\S)\s*[([].*/s, '')).join(' ');

/** The heading is the attribute's own column, or another name for it. */
function mayName(heading: string, { column, otherHeadings, role }: RowAttribute): boolean {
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
function isTakenUnasked(heading: string, attribute: RowAttribute): boolean {
  return heading.toLowerCase() === attribute.column || (attribute.since === 1 && mayName(heading, attribute));
}

export function isAttributeColumn(heading: string, owner: Owner): boolean {
  return attributesOf(owner).some((attribute) => isTakenUnasked(heading, attribute));
}

export function isLikelyAttribute({ heading }: Column, ...owners: Owner[]): boolean {
  return heading !== '' && owners.flatMap(attributesOf).some((attribute) => mayName(heading, attribute));
}

/** Gives each attribute its column, and proposes those that go by another name. */
export function assignAttributes(left: Assignment, owner: Owner): Doubt[] {
  const proposals = attributesOf(owner).flatMap((attribute) => {
    const { key, column, range, isList } = attribute;
    // A column such as "Built" may hold years, and one such as "Ports" their names.
    const fits = (value: string): boolean =>
      range ? /^\D{0,4}\d/.test(value) : isList ? !isBlank(value) : isFlag(value);
    const isLikely = ({ heading, values }: Column): boolean =>
      heading !== '' && mayName(heading, attribute) && (values.some(fits) || wordsOf(heading) === wordsOf(column));
    const likely = left.free.find(({ heading }) => heading.toLowerCase() === column) ?? left.free.find(isLikely);
    const taken = left.assign(key, likely && isTakenUnasked(likely.heading, attribute) ? likely : undefined);
    if (taken || !likely || !left.isOpen(key)) return [];
    const label = quoted(attribute.label);
    const message = `${nameOfColumn(likely)} looks like the requirement ${label}, but is left out.`;
    return doubt(message, `Use it as ${label}`, { columns: { [key]: referenceTo(likely) } });
  });
  const misplaced = left.free.flatMap((column) => {
    const why = column.values.length > 0 && whyMisplaced(column.heading, owner);
    return why ? { message: `${nameOfColumn(column)} is left out: ${why}.` } : [];
  });
  return [...proposals, ...misplaced];
}

/** Why a column that bears the name of a requirement does nothing where it stands, if that is so. */
function whyMisplaced(heading: string, owner: Owner): string | undefined {
  const name = heading.toLowerCase();
  const home = (['sites', 'links', 'demands'] as const).find((each) =>
    attributesOf(each).some(({ column, role }) => column === name && role === 'requirement'),
  );
  if (home) return home === owner ? undefined : `it belongs in a list of ${home}, and these are read as ${owner}`;
  return REQUIREMENT_LIST.some(({ rule }) => rule === name.replaceAll('_', '-'))
    ? 'it can be set only for the whole network'
    : undefined;
}

/** Reads a row's attributes, where the list has any. */
export function attributeReader({ fields, columns }: Assigned, owner: Owner, rules: NumberRules) {
  const found = attributesOf(owner).filter(({ key }) => fields[key] !== undefined);
  if (found.length === 0) return undefined;
  return (row: Row): object =>
    Object.fromEntries(found.map((each) => [each.key, valueIn(row, columns[Number(fields[each.key])], each, rules)]));
}

/** A blank is no for a yes-or-no attribute, and unset for a number. */
function valueIn(
  { cells, line }: Row,
  column: Column,
  attribute: RowAttribute,
  rules: NumberRules,
): AttributeValue | undefined {
  const [{ range, role, isList, label }, { origin, format }] = [attribute, rules];
  const [cell, heading] = [cells[column.index], column.heading || label];
  const refusal = (cause: string): Error => origin.error(line, `${quoted(cell)} under ${quoted(heading)} ${cause}.`);
  if (role === 'requirement' && isFailedLookup(cell)) throw refusal('is a failed lookup. Give a value, or clear it');
  if (isList) return isBlank(cell) ? undefined : namesIn(String(cell));
  if (!range) return flagOf(isBlank(cell) ? '' : cell, heading, origin, line);
  if (isBlank(cell)) return undefined;
  const { value, unit } = measureIn(cell, format);
  if (!isInRange(value, range) || (unit && range.integer)) throw refusal(`must be ${describeRange(range)}`);
  if (unit) origin.tally(heading, line, () => `${quoted(cell)} is read as ${value}, in the network's own unit.`);
  return value + 0;
}
