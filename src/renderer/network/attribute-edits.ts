/** Editing and showing the values that `core/network/attributes.ts` describes. No attribute is named here. */
import { InputError } from '../../core/input-error';
import { REQUIREMENT_LIST, type ATTRIBUTES, type Attribute, type Keyed } from '../../core/network/attributes';
import type { Requirement, RequirementKey, RowAttribute } from '../../core/network/attributes';
import { setDemandAttributes } from '../../core/network/edits/demands';
import { setLinkAttributes } from '../../core/network/edits/links';
import { changeSettings } from '../../core/network/edits/settings';
import { setSiteAttributes } from '../../core/network/edits/sites';
import type { Network, Pair, Site } from '../../core/network/network';
import { unitName } from '../../core/network/units';
import { editor } from '../state/editor.svelte';
import { parseTypedNumber } from '../ui/typed-number';

export type RowKind = keyof typeof ATTRIBUTES;
export type AnyRowAttribute = Keyed<RowAttribute, string>;
type Row = Site | Pair;
type Value = number | boolean | undefined;

export const valueOf = (row: Row, { key }: AnyRowAttribute): Value => Reflect.get(row, key);

/** What a row without a value of its own takes from the network. */
export function inheritedValue(network: Network, { key }: AnyRowAttribute): number | undefined {
  const requirement = REQUIREMENT_LIST.find((each) => each.key === key);
  return requirement && network.settings[requirement.key];
}

/** Beside a field, × would look like a button that clears it. */
export function unitOf(network: Network, { unit }: Attribute): string {
  return unitName(network, unit);
}

/** What an empty field means. */
export function describeUnset({ key }: Keyed<Attribute, string>): string {
  const neutral = REQUIREMENT_LIST.find((each) => each.key === key)?.neutral;
  return neutral === Infinity ? 'no limit' : neutral ? String(neutral) : 'none';
}

/** The unit that the field shows may be typed too: 1.5×, 900 km. */
function parseValue(network: Network, attribute: Attribute, text: string): number | undefined {
  const unit = unitOf(network, attribute);
  const figure = attribute.unit === 'factor' ? text.replace(/(x|×|times)\s*$/i, '') : text.replace(unit, '');
  if (figure.trim() === '' && text.trim() !== '') throw new InputError(`${attribute.label} needs a number.`);
  return parseTypedNumber(figure);
}

export function withAttribute(
  network: Network,
  kind: RowKind,
  attribute: AnyRowAttribute,
  rows: readonly Row[],
  given: string | boolean,
): Network {
  const values = { [attribute.key]: typeof given === 'string' ? parseValue(network, attribute, given) : given };
  const [ids, pairs] = [rows.flatMap((row) => ('id' in row ? row.id : [])), rows.filter((row) => 'source' in row)];
  if (kind === 'sites') return setSiteAttributes(network, ids, values);
  return (kind === 'links' ? setLinkAttributes : setDemandAttributes)(network, pairs, values);
}

const changeOf = ({ label }: Attribute): string => `Change “${label}”`;

/** Text is read inside the edit, which reports what is wrong with it. Empty text clears the value. */
export function setAttribute(
  kind: RowKind,
  attribute: AnyRowAttribute,
  rows: readonly Row[],
  given: string | boolean,
): Promise<boolean> {
  return editor.edit(changeOf(attribute), (network) => withAttribute(network, kind, attribute, rows, given));
}

export function setRequirement(requirement: Keyed<Requirement, RequirementKey>, text: string): Promise<boolean> {
  return editor.edit(changeOf(requirement), (network) => {
    const value = parseValue(network, requirement, text);
    return changeSettings(network, { [requirement.key]: value === requirement.neutral ? undefined : value });
  });
}
