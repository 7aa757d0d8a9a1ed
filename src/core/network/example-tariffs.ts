/** Made-up price lists, for a first look at what sizing does. They are marked as examples wherever they are in use. */
import { tariffOf, type Network, type TariffRow } from './network';

export interface ExampleTariff {
  readonly title: string;
  readonly volumeUnit: string;
  readonly period: string;
  /** For vehicles, in km/h, and the hours that a load waits at a hub. */
  readonly travel?: { readonly speed: number; readonly hoursAtHub: number };
  /** In euros, with rates per km. The smallest comes first. */
  readonly rows: readonly Required<Pick<TariffRow, 'name' | 'capacity' | 'cost' | 'rate'>>[];
}

export const EXAMPLE_TARIFFS: readonly ExampleTariff[] = [
  {
    title: 'Optical waves',
    volumeUnit: 'Gbit/s',
    period: 'month',
    rows: [
      { name: '10G', capacity: 10, cost: 250, rate: 0.9 },
      { name: '100G', capacity: 100, cost: 950, rate: 2.6 },
      { name: '400G', capacity: 400, cost: 2400, rate: 6.2 },
    ],
  },
  {
    title: 'Ethernet circuits',
    volumeUnit: 'Mbit/s',
    period: 'month',
    rows: [
      { name: '100M', capacity: 100, cost: 185, rate: 0.6 },
      { name: '1G', capacity: 1000, cost: 430, rate: 1.3 },
      { name: '10G', capacity: 10_000, cost: 1250, rate: 3.4 },
    ],
  },
  {
    title: 'Trucks',
    volumeUnit: 'tonnes',
    period: 'day',
    travel: { speed: 70, hoursAtHub: 2 },
    rows: [
      { name: 'Van', capacity: 1.2, cost: 95, rate: 0.9 },
      { name: 'Rigid truck', capacity: 9, cost: 165, rate: 1.7 },
      { name: 'Semi-trailer', capacity: 24, cost: 235, rate: 2.4 },
    ],
  },
  {
    title: 'Aircraft',
    volumeUnit: 'passengers',
    period: 'day',
    travel: { speed: 750, hoursAtHub: 1.5 },
    rows: [
      { name: 'Turboprop', capacity: 70, cost: 2700, rate: 7.5 },
      { name: 'Narrow-body', capacity: 180, cost: 6200, rate: 13 },
      { name: 'Wide-body', capacity: 300, cost: 12_500, rate: 24 },
    ],
  },
];

/** An example's rows for links whose own cost is no length: multiples of it, as their prices stand on a link of 300 km. */
export function asMultiples({ rows }: ExampleTariff): TariffRow[] {
  const prices = rows.map(({ cost, rate }) => cost + 300 * rate);
  return rows.map(({ name, capacity }, place) => ({
    name,
    capacity,
    rate: Number((prices[place] / prices[0]).toPrecision(2)),
  }));
}

const EXAMPLE_ROWS = EXAMPLE_TARIFFS.flatMap((example) => [...example.rows, ...asMultiples(example)]);

/** Capacities and rates may have been brought to the network's units, so the name and one price tell. */
export function isExampleRow({ name, cost, rate, source }: TariffRow): boolean {
  const isSame = (row: TariffRow): boolean => row.name === name && row.cost === cost && (!!cost || row.rate === rate);
  return source === undefined && EXAMPLE_ROWS.some(isSame);
}

export function hasExamplePrices(network: Network): boolean {
  return tariffOf(network).some(isExampleRow);
}
