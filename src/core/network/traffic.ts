/** When traffic changes a design, and how much of it a demand has. */
import { memoize } from '../memoize';
import type { Attribute } from './attribute';
import { sumDecimals, tidy } from './decimals';
import { hasTariff, tariffOf, type Demand, type Network } from './network';
import { chosen, isRequired, required } from './requirements';

/** Whether links have sizes, or links or hubs have limits. Then a demand keeps to its listed routes after a failure. */
export const hasCapacities = memoize(
  (network: Network): boolean =>
    tariffOf(network).some(({ capacity }) => capacity > 0) ||
    isRequired(network, 'maxLoad') ||
    isRequired(network, 'maxTransit'),
);

export function volumesBind(network: Network): boolean {
  return hasCapacities(network) || isRequired(network, 'trafficCost');
}

/** Whether a design chooses each demand's routes, in place of "direct, then shortest". That takes Auto's second family. */
export const choosesRoutes = memoize(
  (network: Network): boolean =>
    hasTariff(network) ||
    volumesBind(network) ||
    isRequired(network, 'maxHops') ||
    chosen(network, 'diversity') !== 'link',
);

/** Whether a design also chooses the spans that each link runs over. */
export function choosesPaths(network: Network): boolean {
  return network.settings.linkRule === 'routed' && choosesRoutes(network);
}

/** Whether this attribute's value can change a design of this network. */
export function binds(network: Network, { role, bindsWith }: Attribute): boolean {
  if (bindsWith === 'volumes') return volumesBind(network);
  if (bindsWith === 'tariff') return hasTariff(network);
  return bindsWith === 'diversity' ? chosen(network, 'diversity') !== 'link' : role !== 'information';
}

/** Whether any demand has a volume, be it 0. `totalTraffic` says whether there is any traffic. */
export const hasVolumes = memoize(({ demands }: Network): boolean =>
  demands.some(({ volume }) => volume !== undefined),
);

/** A demand's traffic in both directions together. It pays the traffic cost, and is what a failure loses. */
export function trafficOf(network: Network, demand?: Demand): number {
  return scaled(network, demand?.volume ?? 0);
}

export const totalTraffic = memoize((network: Network): number =>
  sumDecimals(network.demands.map((demand) => trafficOf(network, demand))),
);

/** Unlike `hasVolumes`, this is false where every volume is 0. */
export function hasTraffic(network: Network): boolean {
  return totalTraffic(network) > 0;
}

/** What a demand takes up on a link. Links are duplex, so where they have capacities only the larger direction counts. */
export function loadOf(network: Network, demand?: Demand): number {
  if (demand?.largerVolume === undefined || !hasCapacities(network) || chosen(network, 'bothWays') === 'sum')
    return trafficOf(network, demand);
  return scaled(network, demand.largerVolume);
}

export function isLargerDirection(larger: number, volume = 0): boolean {
  return larger <= volume && 2 * larger >= volume;
}

function scaled(network: Network, volume: number): number {
  const factor = required(network, 'trafficFactor');
  return factor === 1 ? volume : tidy(volume * factor);
}
