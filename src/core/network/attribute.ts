/** How an attribute is described. `attributes.ts` and `traffic-attributes.ts` hold the descriptions. */
import { InputError } from '../input-error';
import { formatNumber } from '../wording';

export interface NumberRange {
  readonly min: number;
  readonly max?: number;
  readonly integer?: boolean;
}

/** A number has a `range`, a choice has `choices`, and a list of names has `isList`. Any other is a yes or a no. */
export interface Attribute {
  readonly label: string;
  readonly help: string;
  readonly range?: NumberRange;
  /** Each value with its label. */
  readonly choices?: Readonly<Record<string, string>>;
  readonly isList?: boolean;
  /** What a value is measured in. `units.ts` has the network's name for each. */
  readonly unit?: 'cost' | 'length' | 'volume' | 'factor' | 'percent' | 'periods';
  /** A `requirement` binds Auto and Exact, a `constraint` binds every solver, and `information` changes no design. */
  readonly role: 'requirement' | 'constraint' | 'information';
  /** It asks for nothing by itself, and changes a design only where the network has this. */
  readonly bindsWith?: 'volumes' | 'tariff' | 'diversity';
  /** The first version of the project file that holds it. */
  readonly since: number;
}

export type AttributeValue = number | boolean | string | readonly string[];

export interface RowAttribute extends Attribute {
  /** Its heading in files. */
  readonly column: string;
  /** What else people call it, in lower case, with spaces between words. */
  readonly otherHeadings: readonly string[];
}

/** An attribute of the whole network. */
export interface Setting<Value = number | string> extends Attribute {
  /** Its flag without the dashes, and its name in a violation. */
  readonly rule: string;
  /** The value that holds where none is set. */
  readonly neutral: Value;
}

export interface Requirement extends Setting<number> {
  readonly range: NumberRange;
  /** Which way a value moves to allow more designs, or cheaper ones. */
  readonly looser: 'higher' | 'lower';
}

type ValueOf<Entry> = Entry extends { range: NumberRange }
  ? number
  : Entry extends { choices: infer Choices }
    ? keyof Choices
    : Entry extends { isList: true }
      ? readonly string[]
      : boolean;

/** The optional fields that a table of attributes describes. An unset one is absent. */
export type ValuesOf<Table> = { readonly [Key in keyof Table]?: ValueOf<Table[Key]> };

export type Keyed<Entry, Key> = Entry & { readonly key: Key };

export function listOf<Key extends string, Entry>(table: Record<Key, Entry>): readonly Keyed<Entry, Key>[] {
  return (Object.keys(table) as Key[]).map((key) => ({ ...table[key], key }));
}

export function isYesOrNo({ range, choices, isList }: Attribute): boolean {
  return !range && !choices && !isList;
}

export function isInRange(value: number, { min, max = Number.MAX_VALUE, integer }: NumberRange): boolean {
  return value >= min && value <= max && (!integer || Number.isSafeInteger(value));
}

/** Completes "It must be …": "a whole number from 1 to 3". */
export function describeRange({ min, max, integer }: NumberRange): string {
  const span = max === undefined ? `of ${min} or more` : `from ${min} to ${formatNumber(max)}`;
  return `a ${integer ? 'whole ' : ''}number ${span}`;
}

export function checkValue({ label, range, choices }: Attribute, value: AttributeValue | undefined): void {
  if (range && typeof value === 'number' && !isInRange(value, range))
    throw new InputError(`${label} must be ${describeRange(range)}, not ${value}.`);
  if (choices && typeof value === 'string' && !Object.hasOwn(choices, value))
    throw new InputError(`${label} must be one of ${Object.keys(choices).join(', ')}, not “${value}”.`);
}

/** A list as people write it in one cell: "Duct 4; Rhine bridge". `undefined` where it names nothing. */
export function namesIn(text: string): string[] | undefined {
  const names = [...new Set(text.split(';').map((name) => name.trim()))].filter(Boolean);
  return names.length > 0 ? names : undefined;
}

export function joinNames(names: readonly string[]): string {
  return names.join(';');
}
