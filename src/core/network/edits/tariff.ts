import { InputError } from '../../input-error';
import { checkValue } from '../attribute';
import { candidatesOf } from '../candidates';
import { isLengthUnit } from '../lengths';
import { hasEnds, hasTariff, tariffOf, withTariff, type Network, type TariffRow } from '../network';
import { isRequired } from '../requirements';
import { pairName } from '../sites';
import { moduleOf } from '../tariff';
import { TARIFF_FIGURES, tariffRowFault } from '../tariff-columns';
import { changeSettings } from './settings';

/** Replaces the whole tariff. Reuse the rows that stay, so that the stored change holds only the others. */
export function setTariff(network: Network, rows: readonly TariffRow[]): Network {
  const known = new Set(tariffOf(network));
  rows.forEach((row, index) => {
    if (known.has(row)) return;
    for (const figure of TARIFF_FIGURES) checkValue(figure, row[figure.key]);
    const fault = newRowFault(network, row);
    if (fault) throw new InputError(`Row ${index + 1} of the tariff ${fault}.`);
  });
  return withTariff(network, rows);
}

/** Why the row cannot be added to this network's tariff. It completes "The row …". */
export function newRowFault(network: Network, row: TariffRow): string | undefined {
  const fault = tariffRowFault(row);
  if (fault || !hasEnds(row) || candidatesOf(network).get(row.source, row.target)) return fault;
  return `is for ${pairName(network, row)}, which is no candidate link`;
}

/**
 * Where links cost their length, so do hubs and traffic, and a tariff that comes or goes changes their unit. This is
 * the rate between the two: that of the cheapest module on a typical link. `undefined` where nothing needs converting.
 */
export function hubCostRate(before: Network, after: Network, typicalLength?: number): number | undefined {
  const hasCosts = isRequired(before, 'hubCost') || isRequired(before, 'trafficCost');
  if (!hasCosts || !typicalLength || !isLengthUnit(before.settings.unit)) return undefined;
  if (hasTariff(before) === hasTariff(after)) return undefined;
  const sized = hasTariff(after) ? after : before;
  const prices = tariffOf(sized).map(
    (row) => (row.capacity > 0 && moduleOf(sized, row, typicalLength).price) || Infinity,
  );
  const rate = Number((prices.reduce((one, other) => Math.min(one, other)) / typicalLength).toPrecision(2));
  if (rate === Infinity) return undefined;
  return sized === after ? rate : 1 / rate;
}

/** Multiplies the cost of every hub, and that of traffic. */
export function withHubCostsTimes(network: Network, rate: number): Network {
  if (rate === 1) return network;
  const times = (cost?: number): number | undefined => cost && Number((cost * rate).toPrecision(9));
  const { hubCost, trafficCost } = network.settings;
  const sites = network.sites.map((site) => (site.hubCost ? { ...site, hubCost: times(site.hubCost) } : site));
  return changeSettings({ ...network, sites }, { hubCost: times(hubCost), trafficCost: times(trafficCost) });
}
