/** Every number that is typed or pasted is read here, by the importer's reader, so that both take the same spellings. */
import type { NumberFormat } from '../../core/formats/read/corrections';
import { guessNumberFormat } from '../../core/formats/read/table/cells/number-format';
import { numberIn, roughNumber, writtenNumber } from '../../core/formats/read/values/numbers';
import { conversion, usualUnit } from '../../core/formats/read/values/units';
import { InputError } from '../../core/input-error';
import { isInRange, type NumberRange } from '../../core/network/attributes';
import { tidy } from '../../core/network/decimals';

/** What some text was read as, and what else it could mean. */
export interface Typed<Value> {
  readonly value: Value;
  readonly doubt?: { readonly message: string; readonly label: string; readonly value: Value };
}

export interface NumberHints {
  /** The field's unit. Another that is typed is converted to it, or refused. '' is unknown, and takes any. */
  readonly unit?: string;
  /** A reading outside it gives way to one inside. The caller still checks the value. */
  readonly range?: NumberRange;
  readonly locale?: string;
}

export function localFormat(locale: string | undefined = globalThis.navigator?.language): NumberFormat {
  return (1.5).toLocaleString(locale).includes(',') ? 'comma' : 'point';
}

/** A figure in full, as this user would type it: for a field that is to be edited, and for the clipboard. */
export function typedText(value: number | null | undefined, format = USER_FORMAT): string {
  const text = String(value ?? '');
  return format === 'comma' ? text.replace('.', ',') : text;
}

/** Text with one reading in any locale: 1.125 gets a fourth decimal. */
export function plainText(value?: number): string {
  return typedText(value).replace(/^-?[1-9]\d{0,2}[.,]\d{3}$/, '$&0');
}

const USER_FORMAT = localFormat();

/** Reads a column in one format, which its own cells settle, or else the user's locale. An empty cell is `undefined`. */
export function readNumbers(typed: readonly string[], hints: NumberHints = {}): Typed<(number | undefined)[]> {
  const { unit, range, locale } = hints;
  const cells = typed.map((text) => withoutUnit(text.trim(), unit));
  const stray = cells.findIndex((cell) => cell !== '' && !Number.isFinite(roughNumber(cell)));
  if (stray >= 0) throw new InputError(`“${typed[stray].trim()}” is not a number. Write it like ${typedText(1200.5)}.`);
  const read = (format: NumberFormat): (number | undefined)[] =>
    cells.map((cell) => (cell === '' ? undefined : inUnit(numberIn(cell, format), cell, unit)));
  const readings = { point: read('point'), comma: read('comma') };

  const [notPoint, notComma] = [readings.point, readings.comma].map((values) => values.findIndex(Number.isNaN));
  if (notPoint >= 0 && notComma >= 0)
    throw new InputError(
      `“${cells[notComma]}” has a decimal point, and “${cells[notPoint]}” a decimal comma. Use one.`,
    );
  if (notPoint >= 0 || notComma >= 0) return { value: notPoint >= 0 ? readings.comma : readings.point };
  const at = readings.point.findIndex((value, index) => value !== readings.comma[index]);
  if (at < 0) return { value: readings.point };

  const fits = (format: NumberFormat): boolean =>
    readings[format].every((value) => value === undefined || !range || isInRange(value, range));
  if (fits('point') !== fits('comma')) return { value: fits('point') ? readings.point : readings.comma };

  const local = locale ? localFormat(locale) : USER_FORMAT;
  const [value, other] = [readings[local], readings[local === 'point' ? 'comma' : 'point']];
  if (isSettled(cells, at, local)) return { value };
  const [taken, instead] = [value[at], other[at]].map((figure) => typedText(figure, local));
  const message = `“${cells[at]}” is read as ${taken}. It could mean ${instead}.`;
  return { value, doubt: { message, label: `Read as ${instead}`, value: other } };
}

/** Whether the locale's reading of a cell such as 1,250 is beyond reasonable doubt. */
function isSettled(cells: readonly string[], at: number, local: NumberFormat): boolean {
  const isDecimal = cells[at].includes(local === 'point' ? '.' : ',');
  // The screens write a decimal point too.
  if (isDecimal) return local === 'point';
  const rows = cells.map((cell, line) => ({ line, cells: [cell] }));
  const isRound = cells.every((cell) => !/[.,]\d\d[1-9]|[.,]\d[1-9]/.test(cell));
  const hasCompany = cells.length > 1 || /\p{Sc}/u.test(cells[at]);
  return isRound || (hasCompany && guessNumberFormat({ separator: 'tab' }, rows, [0], []).format === local);
}

/** The field's own unit may be typed too, whatever it is: 1.5×, 900 points. */
function withoutUnit(text: string, unit?: string): string {
  if (!unit || Number.isFinite(roughNumber(text))) return text;
  const figure = unit === 'times' ? text.replace(/(x|×|times)$/i, '') : text.replace(unit, '');
  return figure.trim() || text;
}

function inUnit(value: number, cell: string, unit?: string): number {
  const written = usualUnit(writtenNumber(cell)?.unit ?? '');
  if (written === '' || unit === '' || written === usualUnit(unit ?? '')) return value;
  const factor = unit && conversion(written, usualUnit(unit));
  if (factor) return tidy(value * factor);
  throw new InputError(`“${cell}” is in ${written}, but this ${unit ? `is in ${unit}` : 'takes a plain number'}.`);
}

export function readNumber(typed: string, hints?: NumberHints): Typed<number | undefined> {
  return mapTyped(readNumbers([typed], hints), ([value]) => value);
}

export function mapTyped<From, To>({ value, doubt }: Typed<From>, map: (value: From) => To): Typed<To> {
  return { value: map(value), ...(doubt && { doubt: { ...doubt, value: map(doubt.value) } }) };
}

/** For a field that shows the number back at once. Any other should show `readNumber`'s doubt. */
export function parseTypedNumber(typed: string, hints?: NumberHints): number | undefined {
  return readNumber(typed, hints).value;
}
