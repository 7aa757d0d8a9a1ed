import type { NumberFormat } from '../corrections';
import { mentions, says } from '../text/headings';
import { plainNumber } from '../text/amounts';
import { valueOf, writtenNumber } from './numbers';

/** Each unit as it is shown, with its other spellings. */
const SPELLINGS = {
  '€': 'eur euro euros',
  $: 'usd us$ $us dollar dollars',
  '£': 'gbp',
  '¥': 'jpy 円 cny rmb 元',
  '₹': 'inr rs',
  '₩': 'krw 원',
  '₽': 'rub руб',
  '₺': 'try tl',
  R$: 'brl',
  PLN: 'pln zł',
  CZK: 'czk kč',
  km: 'km kms км 公里 千米 kilometer kilometers kilometre kilometres',
  m: 'м 米 meter meters metre metres',
  mi: 'mi mile miles',
  ft: 'feet',
  yd: 'yd yds yard yards',
  nm: 'nm nmi',
  min: 'min mins minute minutes',
  s: 'sec secs second seconds',
  h: 'hr hrs hour hours',
  t: 'tonne tonnes',
};
const USUAL = new Map(
  Object.entries(SPELLINGS).flatMap(([unit, spellings]) => spellings.split(' ').map((each) => [each, unit])),
);

type Sizes = Readonly<Partial<Record<string, number>>>;
const METRES: Sizes = { km: 1000, mi: 1609.344, nm: 1852, m: 1, yd: 0.9144, ft: 0.3048 };

const PREFIXES = Object.entries({ G: 1e9, M: 1e6, T: 1e12, k: 1e3, '': 1 });
const ratesIn = (unit: string, bits: number) => PREFIXES.map(([prefix, size]) => [prefix + unit, bits * size] as const);

/** Units that convert into each other, with their sizes. A mixture is given in the first that it has. */
const FAMILIES: readonly Sizes[] = [
  METRES,
  { min: 60, h: 3600, s: 1, ms: 0.001 },
  Object.fromEntries([...ratesIn('bps', 1), ...ratesIn('B/s', 8)]),
  { t: 1000, kg: 1 },
];

export function usualUnit(written: string): string {
  const bare = written.replace(/\.$/, '').slice(0, 20);
  const [, prefix, amount] = /^([kmgt]?)(b|bits?|bytes?)(?:ps|\/s|\/sec)$/i.exec(bare) ?? [];
  // Only its capital tells a byte from a bit, and MBPS has nothing else.
  const isBytes = /^byte/i.test(amount) || (amount === 'B' && !bare.endsWith('PS'));
  if (amount) return prefix.toUpperCase().replace('K', 'k') + (isBytes ? 'B/s' : 'bps');
  return USUAL.get(bare.toLowerCase()) ?? (/^[a-z]{3}$/i.test(bare) && /[A-Z]/.test(bare) ? bare.toUpperCase() : bare);
}

export interface Measure {
  readonly value: number;
  /** '' for a bare number. */
  readonly unit: string;
}

/** NaN for what is no number. Without a format, a comma could be either mark, and is none. */
export function measureIn(cell: unknown, format?: NumberFormat): Measure {
  const written = typeof cell === 'string' && (format || !cell.includes(',')) && writtenNumber(cell.trim());
  if (!written) return { value: plainNumber(cell), unit: '' };
  return { value: valueOf(written, format ?? 'point'), unit: written.unit && usualUnit(written.unit) };
}

/** The unit in a heading such as "Price (EUR)" or "length_km". */
export function unitOfHeading(heading: string): string {
  const last =
    heading
      .split(/[\s_()[\]]+/)
      .filter(Boolean)
      .at(-1) ?? '';
  // In a cell an M is a million, but a GIS heads its metres LENGTH_M.
  if (last === 'M' && mentions(heading, 'distance')) return 'm';
  return usualUnit(/\d/.test(last) ? '' : (writtenNumber(`1 ${last}`)?.unit ?? ''));
}

/** A heading over the units or the currencies of other values. */
export function headsUnits(heading: string): boolean {
  return says(heading, 'currency') || says(heading, 'unit') || /^(length|distance|cost)[ _]?units?$/i.test(heading);
}

/** A unit on its own, as under a heading: "km" or "(EUR)". */
export function isUnit(word: string): boolean {
  return /^(°|deg|degrees)$/i.test(word) || (!word.includes(' ') && unitOfHeading(word) !== '');
}

export function isLengthUnit(unit: string): boolean {
  return Object.hasOwn(METRES, unit);
}

/** How many of one unit make the other. Currencies have no fixed rate, and give `undefined`. */
export function conversion(from: string, to: string): number | undefined {
  const sizes = FAMILIES.find((family) => Object.hasOwn(family, from) && Object.hasOwn(family, to));
  return sizes && Number(sizes[from]) / Number(sizes[to]);
}

export function leadingUnit(units: readonly string[]): string {
  return FAMILIES.flatMap((family) => Object.keys(family)).find((unit) => units.includes(unit)) ?? units[0];
}
