import { memoize } from '../memoize';
import { distanceBetween } from './distance';
import { isGeographic, type Link, type Network } from './network';

/** Where lengths come from: listed costs that are distances, the sites' locations, or costs for want of better. */
export type LengthBasis = 'listed-distance' | 'locations' | 'cost';

const LENGTH_UNIT = /^(km|m|mi|miles?|nmi|ft|kilomet(er|re)s?|met(er|re)s?)$/i;

export function isLengthUnit(unit: string): boolean {
  return LENGTH_UNIT.test(unit);
}

function usesListedCosts({ links, settings }: Network): boolean {
  return settings.linkRule !== 'direct' && links.some((link) => link.cost !== null);
}

export const lengthBasis = memoize((network: Network): LengthBasis => {
  const { sites, settings } = network;
  if (usesListedCosts(network) && (settings.costsAreLengths ?? isLengthUnit(settings.unit))) return 'listed-distance';
  return settings.metric && sites.every((site) => site.location) ? 'locations' : 'cost';
});

/** A link that is priced by its distance is that long, even while some other site has no location. */
const basisInUse = memoize((network: Network): LengthBasis => {
  const hasDistances = network.settings.metric && network.sites.some((site) => site.location);
  return hasDistances && !usesListedCosts(network) ? 'locations' : lengthBasis(network);
});

/** Whether the listed costs are km, which the network's rate turns into money. */
export function listsLengthsToPrice({ settings }: Network): boolean {
  const { costsAreLengths, unit, rate, fixedCharge } = settings;
  return costsAreLengths === true && unit !== '' && !isLengthUnit(unit) && (rate !== 1 || fixedCharge !== 0);
}

export function lengthUnit(network: Network): string {
  if (basisInUse(network) === 'listed-distance' && listsLengthsToPrice(network)) return 'km';
  if (basisInUse(network) !== 'locations') return network.settings.unit;
  return isGeographic(network.settings) ? 'km' : '';
}

/** Whether no path is shorter than the cheapest one, because each listed link is as long as it is dear. */
export function cheapestIsShortest(network: Network): boolean {
  return !usesListedCosts(network) || lengthBasis(network) !== 'locations';
}

/** Says which lengths are in use: "Lengths are great-circle distances." */
export function describeLengths(network: Network): string {
  const what = {
    'listed-distance': 'the listed distances',
    locations: isGeographic(network.settings) ? 'great-circle distances' : 'straight-line distances',
    cost: "the links' costs, as not every site has a location",
  }[basisInUse(network)];
  return `Lengths are ${what}${network.settings.linkRule === 'routed' ? ', summed along the path of each link' : ''}.`;
}

/** The length of one stretch between the sites at these indexes, which is `link` if it is listed. */
export function spanLength(network: Network, a: number, b: number, link?: Link): number | undefined {
  const isDistance = network.settings.costsAreLengths;
  const listed = link && (isDistance || lengthBasis(network) !== 'locations') ? link.cost : null;
  return listed ?? distanceBetween(network, a, b);
}
