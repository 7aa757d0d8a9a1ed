/** The figures in a row of the tariff, as data: its schema, its file columns and its table on screen come from here. */
import { listOf, type RowAttribute, type ValuesOf } from './attribute';
import { MAX_COST } from './limits';
import type { TariffRow } from './network';

const figure = { role: 'requirement', since: 3 } as const;
const money = { ...figure, range: { min: 0, max: MAX_COST }, unit: 'cost' } as const;

const FIGURES = {
  capacity: {
    ...figure,
    column: 'capacity',
    otherHeadings: ['bandwidth', 'speed', 'size', 'bit rate', 'bitrate', 'line rate', 'seats', 'payload', 'bandbreite'],
    label: 'Capacity',
    help: 'In the unit of the volumes. 0 makes the row a set-up charge, which each new link pays once',
    range: { min: 0 },
    unit: 'volume',
  },
  cost: {
    ...money,
    column: 'cost',
    otherHeadings: ['price', 'monthly', 'mrc', 'recurring', 'rental', 'rent', 'charge', 'annual', 'yearly', 'preis'],
    label: 'Price',
    help: 'Paid each period for one module, whatever the link',
  },
  rate: {
    ...money,
    column: 'rate',
    otherHeadings: ['per km', 'per mile', 'per kilometre', 'per kilometer', 'pro km'],
    label: 'Rate',
    help: 'Paid each period for one module, times the link’s own cost: per km where links cost their length',
  },
  oneOff: {
    ...money,
    column: 'one_off',
    otherHeadings: [
      'one off',
      'one time',
      'nrc',
      'otc',
      'non recurring',
      'install',
      'installation',
      'setup',
      'set up',
      'connection fee',
      'einmalig',
    ],
    label: 'One-off',
    help: 'Paid once, on ordering',
  },
  inPlace: {
    ...figure,
    column: 'in_place',
    otherHeadings: [],
    label: 'In place',
    help: 'So many of these are there today. Each can be kept or cancelled, and no more can be ordered',
    range: { min: 0, max: 1e6, integer: true },
  },
  exitFee: {
    ...money,
    column: 'exit_fee',
    otherHeadings: ['exit fee', 'exit', 'termination', 'cancellation', 'etf', 'penalty', 'break fee'],
    label: 'Exit fee',
    help: 'Paid once for each circuit in place that is cancelled',
  },
} as const satisfies Record<string, RowAttribute>;

export type TariffFigures = ValuesOf<typeof FIGURES>;

export const TARIFF_FIGURES = listOf<keyof TariffFigures, RowAttribute>(FIGURES);

/** What is wrong with a row whose figures are each in range. It completes "The row …". */
export function tariffRowFault({ source, target, capacity, inPlace }: TariffRow): string | undefined {
  if ((source === undefined) !== (target === undefined)) return 'names only one end of its link';
  if (source !== undefined && source === target) return 'joins a site to itself';
  if (inPlace && source === undefined) return 'has circuits in place, but does not say between which sites';
  return inPlace && capacity === 0 ? 'has circuits in place that have no capacity' : undefined;
}
