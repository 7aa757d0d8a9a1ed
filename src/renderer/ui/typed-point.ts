import { degreesIn, splitPoint } from '../../core/formats/read/values/degrees';
import { isNumeric } from '../../core/formats/read/values/numbers';
import { InputError } from '../../core/input-error';
import type { Point } from '../../core/network/network';
import { mapTyped, readNumbers, type Typed } from './typed-number';

const GAPS = [/\s*;\s*|,\s+/, /\s+/, /,/];

/** One coordinate, or both in the order that people write them. `undefined` for anything else. */
export function coordinatesIn(text: string, isGeographic: boolean): readonly string[] | undefined {
  const isOne = (part: string): boolean => (isGeographic ? !Number.isNaN(degreesIn(part)) : isNumeric(part));
  if (isOne(text)) return [text];
  const halves = isGeographic ? splitPoint(text)?.halves : undefined;
  return halves ?? GAPS.map((gap) => text.split(gap)).find((parts) => parts.length === 2 && parts.every(isOne));
}

/** Reads the cells of one axis. A cell may hold the whole point, and an empty one clears its axis. */
export function readCoordinates(
  cells: readonly string[],
  axis: keyof Point,
  isGeographic: boolean,
): Typed<Partial<Point>[]> {
  const parts = cells.map((cell) => {
    const text = cell.trim();
    if (isGeographic && /^-?\d+ \d\d?$/.test(text))
      throw new InputError(`“${text}” could be degrees and minutes, or two coordinates. Add a ° or a comma.`);
    const found = text === '' ? [''] : coordinatesIn(text, isGeographic);
    if (found) return found;
    throw new InputError(`“${text}” is not a coordinate. Write it like 40.42, or both like 40.42, -3.70.`);
  });
  const figures = isGeographic
    ? { value: parts.flat().map((part) => (part === '' ? undefined : degreesIn(part))) }
    : readNumbers(parts.flat(), { unit: '' });
  const [first, second] = isGeographic ? ['y', 'x'] : ['x', 'y'];
  return mapTyped(figures, (values) => {
    let next = 0;
    return parts.map(({ length }) =>
      length === 1 ? { [axis]: values[next++] } : { [first]: values[next++], [second]: values[next++] },
    );
  });
}
