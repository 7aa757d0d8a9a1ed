/** Loads a problem into an instance of the WebAssembly kernel. */
import { instantiate } from '../wasm';
import base64 from './assembly/index.ts?wasm';
import type { ConcentratorProblem } from './problem';
import { TUNING } from './tuning';

/** What is decided of a facility. */
export const [FREE, OPEN, CLOSED] = [0, 1, 2];

type Global = { readonly value: number };

/** What `assembly/index.ts` exports, beside its tables. Truth comes back as 0 or 1. */
interface Calls extends Record<'bestPrice' | 'cutoff' | 'bound' | 'offersLeft', Global> {
  seedRandom(seed: number, stream: number): void;
  fraction(): number;
  workDone(): number;
  seekBelow(price: number): void;
  propose(): void;
  enterBranch(offerCount: number): number;
  beginAscent(steps: number, stride: number, isRoot: boolean): void;
  ascend(work: number): number;
  narrow(): number;
  extentOf(facility: number): number;
  doubtfulOffer(): number;
  beginAnnealing(): number;
  anneal(sweeps: number, heat: number): void;
}

/** The tables are views that stay valid, since the kernel takes all its memory at the start. */
export interface Kernel
  extends
    Calls,
    Record<'offers' | 'offerFacility' | 'offerClient' | 'proposed' | 'best', Int32Array>,
    Record<'offerPrice' | 'fees', Float64Array> {
  readonly decided: Uint8Array;
  /** Every price is a multiple of this, or it is 0. */
  readonly priceGrain: number;
}

export function loadKernel({ facilities, clients, maxHubs, hasCapacities }: ConcentratorProblem): Kernel {
  const offers = facilities.flatMap((facility) => facility.offers);
  const [facilityCount, clientCount, offerCount] = [facilities.length, clients.length, offers.length];
  const wholeLoad = sum(clients.map(({ load }) => load));
  // Loads are rounded down to multiples of one power of two, so that every sum is exact.
  const loadGrain = 2 ** (Math.ceil(Math.log2(wholeLoad * facilityCount || 1)) - 52);
  const rounded = (load: number): number => Math.floor(load / loadGrain) * loadGrain;
  const loads = clients.map(({ load }) => rounded(load));
  const totalLoad = sum(loads);
  const [openingPrices, offerPrices] = [facilities.map((each) => each.openingPrice), offers.map(({ price }) => price)];
  const priceGrain = grainOf(openingPrices.concat(offerPrices));

  const exports = instantiate(base64, {
    problem: {
      facilityCount,
      clientCount,
      offerCount,
      totalLoad,
      priceGrain,
      maxHubs: Math.min(maxHubs, facilityCount),
    },
    tuning: TUNING.kernel,
  }) as Calls & Record<string, Global> & { memory: WebAssembly.Memory };
  const view = <Table>(
    Kind: new (buffer: ArrayBuffer, at: number, length: number) => Table,
    name: string,
    length: number,
  ): Table => new Kind(exports.memory.buffer, exports[name].value, length);
  const kernel: Kernel = {
    ...exports,
    priceGrain,
    decided: view(Uint8Array, 'decided', facilityCount),
    fees: view(Float64Array, 'fees', clientCount),
    proposed: view(Int32Array, 'proposed', clientCount),
    best: view(Int32Array, 'best', clientCount),
    offers: view(Int32Array, 'offers', offerCount),
    offerFacility: view(Int32Array, 'offerFacility', offerCount),
    offerClient: view(Int32Array, 'offerClient', offerCount),
    offerPrice: view(Float64Array, 'offerPrice', offerCount),
  };

  const capacities = facilities.map(({ capacity }) => Math.min(rounded(capacity), totalLoad));
  const reaches = facilities.map((facility, place) =>
    facility.offers.reduce((most, { client, load }) => most + loads[client] - rounded(load), capacities[place]),
  );
  // Where capacity is short, a client's fee is mostly for its load.
  const hefts = loads.map((load) => (hasCapacities ? Math.max(0.1, (load * clientCount) / totalLoad) : 1));
  const reals = { openingPrice: openingPrices, capacity: capacities, reach: reaches, heft: hefts };
  for (const [name, values] of Object.entries(reals)) view(Float64Array, name, values.length).set(values);
  view(Uint8Array, 'isHub', facilityCount).set(facilities.map(({ isHub }) => Number(isHub)));
  const twinOf = (place: number): number =>
    [place - 1, place + 1].find((other) => facilities[other]?.site === facilities[place].site) ?? -1;
  view(Int32Array, 'twin', facilityCount).set(facilities.map((_, place) => twinOf(place)));
  view(Float64Array, 'offerLoad', offerCount).set(offers.map(({ load }) => rounded(load)));
  kernel.offerPrice.set(offerPrices);
  kernel.offerClient.set(offers.map(({ client }) => client));
  let first = 0;
  facilities.forEach((facility, place) => kernel.offerFacility.fill(place, first, (first += facility.offers.length)));
  return kernel;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** A better design is then cheaper by at least this, which rules out many more branches. */
function grainOf(prices: readonly number[]): number {
  const isMultiple = (price: number, grain: number): boolean =>
    Math.abs(price - Math.round(price / grain) * grain) <= 1e-13 * price;
  return [1, 0.1, 0.01].find((grain) => prices.every((price) => isMultiple(price, grain))) ?? 0;
}
