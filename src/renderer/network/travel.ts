/** The same settings serve light in fibre and vehicles on roads, but people give them in different units. */
import { hasServiceFigures, isTransport, lengthWithin } from '../../core/design/service';
import { conversion, usualUnit } from '../../core/formats/read/values/units';
import type { NetworkAttributes } from '../../core/network/attributes';
import type { Network } from '../../core/network/network';
import { mapTyped, readNumber, readNumbers, type NumberHints, type Typed } from '../ui/typed-number';

export const SECONDS_AN_HOUR = 3600;

/** The unit that a field shows a setting in. */
export interface OwnUnit {
  readonly name: string;
  /** What one of it is, in the unit that the setting is stored in. */
  readonly size: number;
}

const SPEEDS: readonly (OwnUnit & { readonly spelling: RegExp })[] = [
  { name: 'km/s', size: 1, spelling: /km\s*\/\s*s$/i },
  { name: 'km/h', size: 1 / SECONDS_AN_HOUR, spelling: /(km\s*\/?\s*h|kph)$/i },
  { name: 'mph', size: 1.609344 / SECONDS_AN_HOUR, spelling: /mph$/i },
];

export function ownUnitOf(network: Network, key: keyof NetworkAttributes): OwnUnit | undefined {
  if (key === 'speed') return SPEEDS[isTransport(network) ? 1 : 0];
  if (key === 'repairHours') return { name: 'h', size: 1 };
  if (key !== 'hubDelay') return undefined;
  return isTransport(network) ? { name: 'h', size: 1000 * SECONDS_AN_HOUR } : { name: 'ms', size: 1 };
}

export function inOwnUnit(value: number, { size }: OwnUnit): number {
  return Number((value / size).toPrecision(9));
}

export function readInOwnUnit(typed: string, unit: OwnUnit): Typed<number | undefined> {
  const text = typed.trim();
  const speed = SPEEDS.some((each) => each === unit) ? SPEEDS.find(({ spelling }) => spelling.test(text)) : undefined;
  const read = speed ? readNumber(text.replace(speed.spelling, '')) : readNumber(text, { unit: unit.name });
  return mapTyped(read, (value) => value && value * (speed ?? unit).size);
}

/** A length may be typed as the time that traffic takes to cover it: "10 ms", "8 h". */
export function readLengths(
  network: Network,
  texts: readonly string[],
  hints: NumberHints,
): Typed<(number | undefined)[]> {
  const parts = texts.map((text) => {
    const [, figure = '', unit = ''] = /^(.*\d)\s*(\p{L}+)$/u.exec(text.trim()) ?? [];
    const inMs = hasServiceFigures(network) ? conversion(usualUnit(unit.toLowerCase()), 'ms') : undefined;
    return { figure: inMs ? figure : text, inMs };
  });
  const figures = readNumbers(
    parts.map(({ figure }) => figure),
    hints,
  );
  return mapTyped(figures, (values) =>
    values.map((value, place) => {
      const { inMs } = parts[place];
      return value && inMs ? lengthWithin(network, value * inMs) : value;
    }),
  );
}
