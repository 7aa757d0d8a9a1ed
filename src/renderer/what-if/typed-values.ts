import { InputError } from '../../core/input-error';
import { isInRange, REQUIREMENTS, type RequirementKey } from '../../core/network/attributes';
import { ascending, checkSweepValues, type SweepValue } from '../../core/study/sweep';
import { localFormat, mapTyped, readNumbers, typedText, type Typed } from '../ui/typed-number';

const THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

/**
 * Reads "1.2, 1.5, none", lowest first. A comma may part two values or belong to one: "2,3, 5" is three ports, and
 * either three or two detours. The requirement's range decides where it can, and otherwise the user's locale.
 */
export function readTypedValues(key: RequirementKey, typed: string, locale?: string): Typed<SweepValue[]> {
  const text = typed.trim().replace(/no limit/gi, 'none');
  const words = text.split(/,?[\s;]+|,$/).filter(Boolean);
  const commasMayPart = !text.includes(';') && (words.length === 1 || /,\s/.test(text));
  const pieces = words.flatMap((word) => (words.length > 1 && THOUSANDS.test(word) ? word : word.split(',')));
  const read = (cells: readonly string[]): Typed<SweepValue[]> =>
    mapTyped(readValues(key, cells, locale), (values) => checkSweepValues(key, values).sort(ascending));
  if (!commasMayPart || pieces.length === words.length) return read(words);

  const parted = pieces.filter(Boolean);
  // Nobody lists a value twice, or writes one as 000.
  const isSensible = (cells: readonly string[]): boolean =>
    new Set(cells).size === cells.length && !cells.some((cell) => /^0\d/.test(cell)) && allFit(key, cells, locale);
  if (!isSensible(words)) return read(parted);
  if (!isSensible(parted)) return read(words);
  if (/,.*,/.test(words[0]) && words.length === 1) return read(parted);
  const isWhole = localFormat(locale) === 'comma' || THOUSANDS.test(text);
  const [{ value }, { value: other }] = (isWhole ? [words, parted] : [parted, words]).map(read);
  const [taken, instead] = [value, other].map((values) => formatTypedValues(values, '; '));
  const message = `These are read as ${taken}. They could mean ${instead}.`;
  return { value, doubt: { message, label: `Read as ${instead}`, value: other } };
}

function readValues(key: RequirementKey, cells: readonly string[], locale?: string): Typed<SweepValue[]> {
  const figures = cells.map((cell) => (/^none$/i.test(cell) ? '' : cell));
  const numbers = readNumbers(figures, { unit: 'times', range: REQUIREMENTS[key].range, locale });
  return mapTyped(numbers, (values) => values.map((value) => value ?? null));
}

function allFit(key: RequirementKey, cells: readonly string[], locale?: string): boolean {
  try {
    return readValues(key, cells, locale).value.every((one) => one === null || isInRange(one, REQUIREMENTS[key].range));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function formatTypedValues(
  values: readonly SweepValue[],
  separator = localFormat() === 'comma' ? '; ' : ', ',
): string {
  return values.map((value) => (value === null ? 'none' : typedText(value))).join(separator);
}
