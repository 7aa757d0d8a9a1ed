/** What each link and hub must be sized for. */
import { memoizeBoth } from '../memoize';
import type { Network, SiteId } from '../network/network';
import { keyOf } from '../network/pairs';
import { chosen } from '../network/requirements';
import { diversityKinds } from '../network/risks';
import { hasCapacities, loadOf } from '../network/traffic';
import { hubsOf, hubsVia, legsVia, viasOf, type Layout, type Route, type Via } from './design';
import { designFailures, type Failure } from './failures';
import { demandOf, designLoads } from './loads';

/** The peak in routes and the peak in volume may come in different failures. */
export interface PeakLoad {
  readonly routes: number;
  readonly volume: number;
  /** The failure that brings the peak volume. Absent where that is the load in normal running, or capacity is dedicated. */
  readonly failure?: Failure;
}

type Loads = Map<number, PeakLoad>;

/** Links by `keyOf`, and hubs by their id. */
interface Parts {
  readonly links: Loads;
  readonly hubs: Loads;
}

const IDLE: PeakLoad = { routes: 0, volume: 0 };

/** By `keyOf` the link, for every link of the design. */
export function peakLoads(network: Network, layout: Layout): ReadonlyMap<number, PeakLoad> {
  return peaksOf(network, layout).links;
}

/** What passes through each hub of the design, at most. */
export function peakTransits(network: Network, layout: Layout): ReadonlyMap<SiteId, PeakLoad> {
  return peaksOf(network, layout).hubs;
}

export const peaksOf = memoizeBoth((network: Network, layout: Layout): Parts => {
  const loads = designLoads(network, layout);
  const usual = (part: keyof Parts, keys: readonly number[]): Loads =>
    new Map(
      keys.map((key) => {
        const load = loads[part].get(key);
        return [key, load ? { routes: load.routes.length, volume: load.volume } : IDLE];
      }),
    );
  const normal = {
    links: usual('links', layout.links.map(keyOf)),
    hubs: usual('hubs', hubsOf(network, layout.routes)),
  };
  const peaks = { links: new Map(normal.links), hubs: new Map(normal.hubs) };

  if (chosen(network, 'spare') === 'dedicated') {
    const backedUp = new Shifts(network, normal);
    for (const route of layout.routes) for (const via of viasOf(route).slice(1)) backedUp.add(route, via, 1);
    backedUp.raise(peaks);
    return peaks;
  }
  const failures = designFailures(network, layout);
  // Links are sized for the failures that the network asks to survive. Without sizes, the peak is over all of them.
  for (const failure of hasCapacities(network) ? failures.ofKinds(diversityKinds(network)) : failures.all) {
    if (failure.moved.length === 0) continue;
    const after = new Shifts(network, normal);
    const interrupted = new Set(failure.links.flatMap((link) => loads.links.get(keyOf(link))?.routes ?? []));
    for (const route of interrupted) after.add(route, route.via, -1);
    for (const { route, via } of failure.moved) after.add(route, via, 1);
    after.raise(peaks, failure);
  }
  return peaks;
});

/** The loads that differ from those of normal running. */
class Shifts {
  readonly #network: Network;
  readonly #normal: Parts;
  readonly #changed: Parts = { links: new Map(), hubs: new Map() };

  constructor(network: Network, normal: Parts) {
    this.#network = network;
    this.#normal = normal;
  }

  add(route: Route, via: Via, sign: 1 | -1): void {
    const volume = sign * loadOf(this.#network, demandOf(this.#network, route));
    for (const leg of legsVia(route, via)) shift(this.#changed.links, this.#normal.links, keyOf(leg), sign, volume);
    for (const hub of hubsVia(via)) shift(this.#changed.hubs, this.#normal.hubs, hub, sign, volume);
  }

  raise(peaks: Parts, failure?: Failure): void {
    for (const part of ['links', 'hubs'] as const) {
      for (const [key, load] of this.#changed[part]) {
        const peak = peaks[part].get(key);
        if (!peak || (load.routes <= peak.routes && load.volume <= peak.volume)) continue;
        const routes = Math.max(peak.routes, load.routes);
        // Adding and taking away leaves more noise than `tidy` drops.
        const volume = Number.isInteger(load.volume) ? load.volume : Number(load.volume.toPrecision(13));
        const isHigher = volume > peak.volume * (1 + 1e-12);
        peaks[part].set(key, loadIn(routes, isHigher ? volume : peak.volume, isHigher ? failure : peak.failure));
      }
    }
  }
}

function shift(changed: Loads, normal: Loads, key: number, routes: number, volume: number): void {
  const load = changed.get(key) ?? normal.get(key) ?? IDLE;
  changed.set(key, { routes: load.routes + routes, volume: load.volume + volume });
}

function loadIn(routes: number, volume: number, failure?: Failure): PeakLoad {
  return failure ? { routes, volume, failure } : { routes, volume };
}
