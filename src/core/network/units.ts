/** What a network's costs, lengths and volumes are measured in. An empty name means that it is not known. */
import type { Attribute } from './attribute';
import { isLengthUnit, lengthUnit, listsLengthsToPrice } from './lengths';
import { hasTariff, type Network } from './network';

/** What a design's cost is in. Under a tariff that is money, even where the links' own costs are km. */
export function costUnit(network: Network): string {
  const { unit, currency, costsAreLengths = isLengthUnit(unit) } = network.settings;
  return hasTariff(network) ? (currency ?? (costsAreLengths ? '' : unit)) : unit;
}

/** What the costs in the list of links are in. */
export function listedUnit(network: Network): string {
  return listsLengthsToPrice(network) && network.settings.linkRule === 'routed' ? 'km' : network.settings.unit;
}

export function volumeUnit({ settings }: Network): string {
  return settings.volumeUnit ?? '';
}

/** Follows a cost: " a month". Empty where the network names no period. */
export function perPeriod({ settings: { period } }: Network): string {
  return period ? ` ${/^([aeio]|hour)/i.test(period) ? 'an' : 'a'} ${period}` : '';
}

export function unitName(network: Network, unit: Attribute['unit']): string {
  const periods = `${network.settings.period || 'period'}s`;
  const names = { cost: costUnit(network), length: lengthUnit(network), volume: volumeUnit(network), periods };
  return unit ? { ...names, factor: 'times', percent: '%' }[unit] : '';
}

/** Whether the costs of two designs can be set against each other: km cannot be taken from euros, nor a month from a year. */
export function haveLikeCosts(one: Network, other: Network): boolean {
  const periodOf = (network: Network): string => (hasTariff(network) ? perPeriod(network) : '');
  return costUnit(one) === costUnit(other) && periodOf(one) === periodOf(other);
}
