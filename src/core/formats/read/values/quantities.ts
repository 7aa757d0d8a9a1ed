// The costs and volumes of every format are read here, so that a value means the same wherever it stands.

import { tidy } from '../../../network/decimals';
import { counted } from '../../../wording';
import { NUMBER_FORMATS, type Corrections, type NumberFormat } from '../corrections';
import { NO_LINK } from '../inventory';
import { quoted, type Origin } from '../origin';
import { amountOf, type Quantity } from '../text/amounts';
import { mentions } from '../text/headings';
import { isBlank, isEmpty, isInfinite } from './blanks';
import { DIGITS, isNumeric } from './numbers';
import { rateIn } from './rates';
import { conversion, isLengthUnit, leadingUnit, measureIn, unitOfHeading, usualUnit } from './units';

export interface NumberRules {
  readonly origin: Origin;
  /** Without one, a comma could be either mark, and is refused. */
  readonly format?: NumberFormat;
}

/** A column, a matrix or an attribute, with its values as the file has them. */
export interface WrittenAmounts extends NumberRules {
  readonly values: readonly unknown[];
  readonly lineOf: (index: number) => number;
  /** It may tell the unit, and that costs are distances. */
  readonly heading?: string;
  /** Where a column of its own has each value's unit or currency. */
  readonly unitOf?: (index: number) => string;
  /** A matrix has a cell for every pair, so it needs a way to say "none". */
  readonly isMatrix?: boolean;
}

export interface Costs {
  /** One for each value: `null` where nothing is written, and `NO_LINK` where the file says that there is none. */
  readonly costs: readonly (number | null)[];
  readonly unit: string;
  readonly costsAreLengths: boolean;
}

export function readCosts(written: WrittenAmounts, { placeholders }: Corrections): Costs {
  const { values, lineOf, origin, heading = '', isMatrix } = written;
  const { numbers, unit } = readNumbers(written, 'cost');
  const huge = placeholders === 'literal' ? [] : hugeFillers(numbers, isMatrix);
  const doubted = placeholders === 'missing' ? undefined : huge.find(({ isSure }) => !isSure);
  const fillers = [negativeFiller(numbers, isMatrix), ...huge.flatMap((each) => (each === doubted ? [] : each.value))];
  const hasCosts = numbers.some((number) => number !== null);
  const costs = numbers.map((number, i) => {
    if (number === null) return isEmpty(values[i]) || !hasCosts ? null : NO_LINK;
    return fillers.includes(number) ? NO_LINK : amountOf(number, 'cost', origin, lineOf(i), values[i]);
  });

  for (const mark of [null, ...fillers]) {
    // In a matrix a dash is as plain as a blank.
    const places = mark === false || (mark === null && isMatrix) ? [] : indexesOf(costs, numbers, mark);
    if (places.length === 0) continue;
    const [line, value] = [lineOf(places[0]), quoted(values[places[0]])];
    const message = `the cost ${value} is taken as no link${places.length > 1 ? `, in ${counted(places.length, 'place')}` : ''}.`;
    if (Number(mark) > 0) origin.offer(line, message, 'Take it as a cost', { placeholders: 'literal' });
    else origin.warn(line, message);
  }
  if (doubted) {
    const at = numbers.indexOf(doubted.value);
    const message = `${quoted(values[at])} is taken as a cost, though it could stand for no link.`;
    origin.offer(lineOf(at), message, 'Take it as no link', { placeholders: 'missing' });
  }
  if (costs.length > 2 && costs.every((cost) => cost === 0)) origin.warn(0, 'every cost is 0, so every link is free.');
  const isDistance = unit === '' ? mentions(heading, 'distance') : isLengthUnit(unit);
  return { costs, unit, costsAreLengths: isDistance && !mentions(heading, 'price') };
}

/** One volume for each value, `undefined` where the file gives none, all in their commonest unit. */
export function readVolumes(written: WrittenAmounts): { volumes: (number | undefined)[]; volumeUnit?: string } {
  const { values, lineOf, origin, isMatrix } = written;
  const { numbers, unit } = readNumbers(written, 'volume');
  const filler = isMatrix && negativeFiller(numbers, isMatrix);
  if (filler) origin.warn(lineOf(numbers.indexOf(filler)), `the volume ${filler} is taken as no demand.`);
  const lost = isMatrix ? -1 : numbers.findIndex((number, i) => number === null && /\w/.test(String(values[i] ?? '')));
  if (lost >= 0) origin.warn(lineOf(lost), `the volume ${quoted(values[lost])} is no number, so that demand has none.`);
  const volumes = numbers.map((number, i) =>
    number === null || number === filler ? undefined : amountOf(number, 'volume', origin, lineOf(i), values[i]),
  );
  return { volumes, volumeUnit: unit || undefined };
}

function indexesOf(costs: Costs['costs'], numbers: Costs['costs'], mark: number | null): number[] {
  const found: number[] = [];
  for (let i = 0; i < costs.length; i++) if (costs[i] === NO_LINK && numbers[i] === mark) found.push(i);
  return found;
}

/** The values in one unit: `null` for a blank, and NaN for what is no number. */
function readNumbers(written: WrittenAmounts, what: Quantity): { numbers: (number | null)[]; unit: string } {
  const { values, lineOf, origin, format, unitOf, heading = '' } = written;
  const units = new Map<string, number[]>();
  const plain = format === 'comma' ? DIGITS : /^\d+(\.\d+)?$/;
  const numbers = values.map((value, i) => {
    if (isBlank(value) || isInfinite(value)) return null;
    const bare =
      typeof value === 'string' && plain.test(value) ? { value: Number(value), unit: '' } : measureIn(value, format);
    const { value: number, unit: own } =
      (Number.isNaN(bare.value) && what === 'volume' && rateIn(String(value), format)) || bare;
    if (Number.isNaN(number) && format && isNumeric(String(value))) {
      const cause = `does not fit the table's number format, ${NUMBER_FORMATS[format]}`;
      throw origin.error(lineOf(i), `the ${what} ${quoted(value)} ${cause}.`);
    }
    const unit = own || (unitOf ? usualUnit(unitOf(i)) : '');
    if (unit !== '' && !units.get(unit)?.push(i)) units.set(unit, [i]);
    return number;
  });

  const headed = unitOfHeading(heading);
  if (units.size === 0) return { numbers, unit: headed };
  const [[first], most] = [units.keys(), Math.max(...Array.from(units.values(), ({ length }) => length))];
  for (const [unit, [place]] of units)
    if (unit !== first && !conversion(unit, first))
      throw origin.error(lineOf(place), `this ${what} is in ${unit}, but an earlier one is in ${first}.`);
  const likely = [...units].flatMap(([unit, { length }]) => (what === 'cost' || length === most ? unit : []));
  const common = conversion(first, headed) ? headed : leadingUnit(likely);
  for (const [unit, places] of units) {
    const factor = conversion(unit, common) ?? 1;
    if (factor === 1) continue;
    for (const i of places) numbers[i] = tidy(Number(numbers[i]) * factor);
    origin.warn(lineOf(places[0]), `${what}s in ${unit} are converted to ${common}.`);
  }
  // Beside "850 m", a bare 4.2 is as likely to be kilometres.
  const marked = new Set(
    (isLengthUnit(common) || conversion(common, 'bps')) && headed === '' ? [...units.values()].flat() : [],
  );
  const bare = marked.size > 0 ? numbers.findIndex((number, i) => number && !marked.has(i)) : -1;
  if (bare >= 0)
    origin.warn(lineOf(bare), `the ${what} ${quoted(values[bare])} has no unit, and is taken to be in ${common}.`);
  return { numbers, unit: common };
}

/** -1 or -999, as the only negative value. A single one in a list is more likely a slip, and is refused. */
function negativeFiller(numbers: Costs['costs'], isMatrix = false): number | false {
  const negatives = numbers.filter((number) => Number(number) < 0) as number[];
  const [first] = negatives;
  const isUsual = /^-(1|9+)$/.test(String(first)) && negatives.every((number) => number === first);
  return isUsual && (isMatrix || negatives.length > 1) && first;
}

/** 99999, a model's "big M" or a program's largest number, above every real cost. One that is not sure comes last. */
function hugeFillers(
  numbers: Costs['costs'],
  isMatrix = false,
  below = Infinity,
): { value: number; isSure: boolean }[] {
  let [most, count, next] = [0, 0, 0];
  for (const number of numbers) {
    if (number === null || number >= below) continue;
    if (number > most) [next, most, count] = [most, number, 1];
    else if (number === most) count++;
    else if (number > next) next = number;
  }
  if (next === 0) return [];
  const isRepeated = isMatrix || count > 1;
  // A matrix has each cost twice.
  const isCommon = count > (isMatrix ? 2 : 1);
  const isNines = /^(9{3,}(\.9+)?|32767|65535|2147483647|4294967295)$/.test(String(most));
  const isRound = /^1(0{3,}|e\+\d+)$/.test(String(most));
  const gap = most / next;
  // 999 and a round million may be prices in a list, but hardly in a matrix.
  const isSure = isNines
    ? (isMatrix && isCommon && gap > 1.5) || (isRepeated ? gap > 3 : most > 9999 && gap > 10)
    : gap > 100 && (most >= 1e15 || (isRepeated && isRound && most >= (!isMatrix ? 1e9 : isCommon ? 1e3 : 1e5)));
  if (isSure) return [{ value: most, isSure }, ...hugeFillers(numbers, isMatrix, most)];
  return isCommon && (isNines || (isRound && gap > 10)) ? [{ value: most, isSure }] : [];
}
