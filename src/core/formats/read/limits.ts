import { InputError } from '../../input-error';
import { LIMITS, MAX_NAME_LENGTH } from '../../network/limits';
import { formatNumber } from '../../wording';
import type { Origin } from './origin';

const MEGABYTE = 2 ** 20;

export const READ_LIMITS = {
  fileBytes: 200 * MEGABYTE,
  unpackedBytes: 400 * MEGABYTE,
  /** XLS, XLSB and ODS, unpacked. They cannot be counted without being read. */
  otherWorkbookBytes: 20 * MEGABYTE,
  /** Of XML elements, JSON values and GML lists. */
  nesting: 100,
  lines: 12_000_000,
  elements: 6_000_000,
  rows: 4_000_000,
  columns: 16_384,
  cells: 40_000_000,
  /** Lines drawn by hand have several ends for each site, until those are joined. */
  lineEnds: 4 * LIMITS.sites,
  nameLength: MAX_NAME_LENGTH,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}

/** Call it with a file's size before loading the file. */
export function checkFileSize(name: string, bytes: number): void {
  if (bytes <= READ_LIMITS.fileBytes) return;
  throw new InputError(`${name} is ${megabytes(bytes)}, more than the limit of ${megabytes(READ_LIMITS.fileBytes)}.`);
}

export function checkUnpackedSize(bytes: number, most: number, origin: Origin, qualifier = ''): void {
  if (bytes > most)
    throw origin.error(0, `it unpacks to ${qualifier}${megabytes(bytes)}, more than the limit of ${megabytes(most)}.`);
}

export const TOO_DEEP = `it is nested deeper than the limit of ${READ_LIMITS.nesting} levels.`;

export function tooMany(what: keyof typeof LIMITS | 'lines' | 'elements' | 'rows' | 'columns' | 'cells'): string {
  return `there are more ${what} than the limit of ${formatNumber({ ...LIMITS, ...READ_LIMITS }[what])}.`;
}
