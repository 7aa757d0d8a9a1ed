/** Editing and showing the values that `core/network/attributes.ts` describes. No attribute is named here. */
import { yesOrNo } from '../../core/formats/read/text/flags';
import { InputError } from '../../core/input-error';
import {
  namesIn,
  REQUIREMENT_LIST,
  SETTING_LIST,
  type ATTRIBUTES,
  type Attribute,
  type Keyed,
} from '../../core/network/attributes';
import type { AttributeValue, RowAttribute } from '../../core/network/attributes';
import { setDemandAttributes } from '../../core/network/edits/demands';
import { setLinkAttributes } from '../../core/network/edits/links';
import { checkGroupable } from '../../core/network/edits/risk-groups';
import { setSiteAttributes } from '../../core/network/edits/sites';
import { isLengthUnit } from '../../core/network/lengths';
import type { Network, Pair, Site } from '../../core/network/network';
import { attributesInUse } from '../../core/network/requirements';
import { hasCapacities } from '../../core/network/traffic';
import { unitName } from '../../core/network/units';
import { eachValue, editTyped } from '../state/edit-actions';
import { editor } from '../state/editor.svelte';
import type { Edit } from '../ui/table/columns';
import { mapTyped, readNumbers, typedText, type Typed } from '../ui/typed-number';
import { readLengths } from './travel';

export type RowKind = keyof typeof ATTRIBUTES;
export type AnyRowAttribute = Keyed<RowAttribute, string>;
type Row = Site | Pair;
type Value = AttributeValue | undefined;

export const valueOf = (row: Row, { key }: AnyRowAttribute): Value => Reflect.get(row, key);

/** A number or a list, as it is typed. */
export function textOf(value: Value): string {
  return typeof value === 'number' ? typedText(value) : Array.isArray(value) ? value.join('; ') : '';
}

/** Whether some row has it, and it counts: files fill in some volumes that matter only once links have sizes. */
export function isInUse(network: Network, { key, role }: AnyRowAttribute): boolean {
  return (
    attributesInUse(network).some((used) => used.key === key) && (role !== 'information' || hasCapacities(network))
  );
}

/** What a row without a value of its own takes from the network. */
export function inheritedValue(network: Network, { key }: AnyRowAttribute): number | undefined {
  const requirement = REQUIREMENT_LIST.find((each) => each.key === key);
  return requirement && network.settings[requirement.key];
}

export const unitOf = (network: Network, { unit }: Attribute): string => unitName(network, unit);

/** Its help, and what a cost stands for where links cost their length. */
export function helpOf(network: Network, attribute: Attribute): string {
  const unit = unitOf(network, attribute);
  if (attribute.unit !== 'cost' || !isLengthUnit(unit)) return attribute.help;
  return `${attribute.help}. Links cost their length here, so give the ${unit} of link that cost as much, or first set a price per ${unit} under Rule and prices`;
}

/** What an empty field means. */
export function describeUnset({ key }: Keyed<Attribute, string>): string {
  const neutral = SETTING_LIST.find((each) => each.key === key)?.neutral;
  return neutral === Infinity ? 'no limit' : neutral ? String(neutral) : 'none';
}

export function readValues(attribute: Attribute, texts: readonly string[]): Typed<Value[]> {
  const { label, range, isList, unit } = attribute;
  const hints = { range, unit: unit && unitOf(editor.network, attribute) };
  if (range) return unit === 'length' ? readLengths(editor.network, texts, hints) : readNumbers(texts, hints);
  if (isList) return { value: texts.map(namesIn) };
  const stray = texts.find((text) => yesOrNo(text) === undefined);
  if (stray !== undefined) throw new InputError(`${label} is yes or no, and not “${stray}”.`);
  return { value: texts.map(yesOrNo) };
}

/** The edit that gives each row its text, or all of them the only one. Empty text clears the value. */
export function readAttribute(
  kind: RowKind,
  attribute: AnyRowAttribute,
  rows: readonly Row[],
  texts: readonly string[],
): Typed<Edit<Network>> {
  function withValue(network: Network, same: readonly Row[], value: Value): Network {
    const values = { [attribute.key]: value };
    const [ids, pairs] = [same.flatMap((row) => ('id' in row ? row.id : [])), same.filter((row) => 'source' in row)];
    if (attribute.isList && value) checkGroupable(network, pairs);
    if (kind === 'sites') return setSiteAttributes(network, ids, values);
    return (kind === 'links' ? setLinkAttributes : setDemandAttributes)(network, pairs, values);
  }
  return mapTyped(readValues(attribute, texts), (values) => eachValue(rows, values, withValue));
}

export const changeOf = ({ label }: Attribute): string => `Change “${label}”`;

export function setAttribute(
  kind: RowKind,
  attribute: AnyRowAttribute,
  rows: readonly Row[],
  given: string | boolean,
): Promise<boolean> {
  return editTyped(changeOf(attribute), () => readAttribute(kind, attribute, rows, [String(given)]));
}
