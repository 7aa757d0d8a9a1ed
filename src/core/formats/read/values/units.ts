import { mentions, says } from '../text/headings';
import { writtenNumber } from './numbers';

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
  kbps: 'kbps kb/s kbit/s',
  Mbps: 'mbps mb/s mbit/s',
  Gbps: 'gbps gb/s gbit/s',
  Tbps: 'tbps tb/s tbit/s',
  t: 'tonne tonnes',
};
const USUAL = new Map(
  Object.entries(SPELLINGS).flatMap(([unit, spellings]) => spellings.split(' ').map((each) => [each, unit])),
);

type Sizes = Readonly<Partial<Record<string, number>>>;
const METRES: Sizes = { km: 1000, mi: 1609.344, nm: 1852, m: 1, yd: 0.9144, ft: 0.3048 };

/** Units that convert into each other, with their sizes. A mixture is given in the first that it has. */
const FAMILIES: readonly Sizes[] = [
  METRES,
  { min: 60, h: 3600, s: 1, ms: 0.001 },
  {
    Gbps: 1e9,
    Mbps: 1e6,
    Tbps: 1e12,
    kbps: 1e3,
    bps: 1,
    'GB/s': 8e9,
    'MB/s': 8e6,
    'TB/s': 8e12,
    'kB/s': 8e3,
    'B/s': 8,
  },
  { t: 1000, kg: 1 },
];

export function usualUnit(written: string): string {
  const bare = written.replace(/\.$/, '').slice(0, 20);
  // Only its capital tells a byte from a bit.
  if (/^[kKmMgGtT]B(ps|\/[sS])$/.test(bare)) return `${bare[0].toUpperCase().replace('K', 'k')}B/s`;
  return USUAL.get(bare.toLowerCase()) ?? (/^[a-z]{3}$/i.test(bare) && /[A-Z]/.test(bare) ? bare.toUpperCase() : bare);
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
