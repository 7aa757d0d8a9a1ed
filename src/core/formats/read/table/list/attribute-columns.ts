import { quoted } from '../../origin';
import { attributesOf, attributeValue, findAttribute, mayName } from '../../values/attributes';
import { whyMisplaced, type Owner } from '../../values/attributes';
import type { WrittenAmounts } from '../../values/quantities';
import type { Row } from '../cells/grid';
import { nameOfColumn, referenceTo, type Assignment, type Column } from '../columns';
import type { Assigned, Doubt } from '../layout';

export function isLikelyAttribute({ heading }: Column, owner: Owner): boolean {
  return heading !== '' && attributesOf(owner).some((attribute) => mayName(heading, attribute));
}

/** Gives each attribute its column, and proposes those that go by another name. */
export function assignAttributes(left: Assignment, owner: Owner): Doubt[] {
  const proposals = attributesOf(owner).flatMap((attribute): Doubt[] => {
    const under = (heading?: string): Column | undefined => left.free.find((column) => column.heading === heading);
    const headings = left.free.map(({ heading }) => heading).filter(Boolean);
    const { taken, proposed } = findAttribute(attribute, headings, (heading) => under(heading)?.values ?? []);
    const column = left.isOpen(attribute.key) ? under(proposed) : undefined;
    left.assign(attribute.key, under(taken));
    if (!column) return [];
    const label = quoted(attribute.label);
    const message = `${nameOfColumn(column)} looks like the requirement ${label}, but is left out.`;
    return [{ message, instead: [`Use it as ${label}`, { columns: { [attribute.key]: referenceTo(column) } }] }];
  });
  const misplaced = left.free.flatMap((column) => {
    const why = column.values.length > 0 && whyMisplaced(column.heading, owner);
    return why ? { message: `${nameOfColumn(column)} is left out: ${why}.` } : [];
  });
  return [...proposals, ...misplaced];
}

/** Reads a row's attributes, where the list has any. */
export function attributeReader(
  { fields, columns }: Assigned,
  owner: Owner,
  { origin, format }: Pick<WrittenAmounts, 'origin' | 'format'>,
): ((row: Row) => object) | undefined {
  const found = attributesOf(owner).flatMap((attribute) => {
    const column = columns[fields[attribute.key] ?? -1] as Column | undefined;
    return column ? { attribute, index: column.index, heading: column.heading || attribute.label } : [];
  });
  if (found.length === 0) return undefined;
  return ({ cells, line }) =>
    Object.fromEntries(
      found.map(({ attribute, index, heading }) => [
        attribute.key,
        attributeValue(attribute, cells[index], heading, origin, line, format),
      ]),
    );
}
