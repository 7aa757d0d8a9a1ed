// Brings volumes, capacities and prices to one unit each, and adds the rows of a tariff to a network.

import { tidy } from '../../../network/decimals';
import { changeSettings } from '../../../network/edits/settings';
import { newRowFault } from '../../../network/edits/tariff';
import { hasEnds, tariffOf, withTariff, type Network, type TariffRow } from '../../../network/network';
import { keyOf } from '../../../network/pairs';
import { hasOwnLinks, type DemandRecord, type Inventory, type TariffRecord } from '../inventory';
import { conversion, usualUnit } from '../values/units';
import { SiteBook } from './site-book';

const IN_A_YEAR: Readonly<Partial<Record<string, number>>> = { year: 1, month: 12, week: 52 };

const rowsOf = ({ tariff }: Inventory): readonly TariffRecord[] => tariff?.rows ?? [];

/** Builds a network from the inventories, with their volumes in one unit, and then gives it their tariff. */
export function withTariffOf(
  base: Network,
  read: readonly Inventory[],
  build: (inventories: Inventory[]) => Network,
): Network {
  const { inventories, volumeUnit } = inOneUnit(base, withQuotedLinks(base, read));
  const network = changeSettings(build(inventories), { volumeUnit });
  return inventories.some(({ tariff }) => tariff) ? withRows(network, inventories) : network;
}

/** Quotes and circuits name the candidate links only where nothing else lists any. */
function withQuotedLinks(base: Network, inventories: readonly Inventory[]): Inventory[] {
  const hasOthers = base.links.length > 0 || inventories.some(hasOwnLinks);
  return inventories.map((inventory) =>
    hasOthers && !hasOwnLinks(inventory) ? { ...inventory, links: [] } : inventory,
  );
}

/** The inventories with their volumes and capacities in the network's unit, or else in that of the first volumes. */
function inOneUnit(
  base: Network,
  inventories: readonly Inventory[],
): { inventories: Inventory[]; volumeUnit?: string } {
  const volumeUnit =
    base.settings.volumeUnit ??
    inventories.find((each) => each.volumeUnit)?.volumeUnit ??
    unitOfCapacities(base, inventories);
  const converted = inventories.map((inventory) => {
    const scaled = (amount: number, unit: string | undefined, line: number): number => {
      const factor =
        !unit || !volumeUnit || unit === usualUnit(volumeUnit) ? 1 : conversion(unit, usualUnit(volumeUnit));
      if (factor) return tidy(amount * factor);
      throw inventory.origin.error(line, `it is in ${unit}, but the network's volumes are in ${volumeUnit}.`);
    };
    const { tariff, demands, volumeUnit: own } = inventory;
    const rows = rowsOf(inventory).map((row) => ({
      ...row,
      capacity: scaled(row.capacity, row.capacityUnit, row.line),
    }));
    const inUnit = (demand: DemandRecord): DemandRecord => {
      const [volume, largerVolume] = [demand.volume, demand.largerVolume].map((v) => v && scaled(v, own, demand.line));
      return { ...demand, volume, largerVolume };
    };
    const isOther = own && own !== volumeUnit;
    return { ...inventory, tariff: tariff && { ...tariff, rows }, demands: isOther ? demands.map(inUnit) : demands };
  });
  return { inventories: converted, volumeUnit };
}

/** Where the volumes have no unit: that of the capacities in which a usual module is nearest to the largest volume. */
function unitOfCapacities(base: Network, inventories: readonly Inventory[]): string | undefined {
  const first = inventories.find((inventory) => rowsOf(inventory).some(({ capacityUnit }) => capacityUnit));
  if (!first) return undefined;
  const sized = rowsOf(first).flatMap(({ capacity, capacityUnit: unit }) =>
    unit && capacity > 0 ? { capacity, unit } : [],
  );
  const volumes = [base, ...inventories].flatMap(({ demands }) => demands.map(({ volume = 0 }) => volume));
  const largest = volumes.reduce((a, b) => Math.max(a, b), 0);
  const usual = conversion(sized[0].unit, 'bps') && largest > 0 ? ['Mbps', 'Gbps'] : [];
  const ratiosIn = (unit: string): number[] =>
    sized.map((each) => (each.capacity * (conversion(each.unit, unit) ?? 1)) / (largest || 1));
  const distanceIn = (unit: string): number => Math.abs(ratiosIn(unit).reduce((sum, each) => sum + Math.log(each), 0));
  const [unit] = [...new Set([...sized.map(({ unit }) => unit), ...usual])].sort(
    (a, b) => distanceIn(a) - distanceIn(b),
  );
  const taken = `They are taken to be in ${unit}: name the unit of volume if they are not.`;
  if (largest > 0) first.origin.warn(0, `its capacities have a unit, and the volumes have none. ${taken}`);
  return unit;
}

/** What was read replaces the network's rows of the same kind: those for every link, or a link's quotes, or its circuits. */
function withRows(network: Network, inventories: readonly Inventory[]): Network {
  const book = new SiteBook(network.sites);
  for (const { key, label = key } of inventories.flatMap(({ sites }) => sites))
    for (const id of book.matches(label)) book.alias(key, id);
  let { currency, period } = network.settings;
  const read = inventories.flatMap((inventory) => {
    const { origin, tariff } = inventory;
    if (!tariff) return [];
    [currency, period] = [currency ?? tariff.currency, period ?? tariff.period];
    const clash = `its prices are in ${tariff.currency}, but the others are in ${currency}`;
    if (tariff.currency && currency && tariff.currency !== usualUnit(currency))
      throw origin.error(0, `${clash}. Convert them to one currency.`);
    const factor =
      tariff.period === period ? 1 : (IN_A_YEAR[tariff.period ?? ''] ?? NaN) / (IN_A_YEAR[period ?? ''] ?? NaN) || 1;
    if (factor !== 1)
      origin.warn(0, `its prices are for a ${tariff.period}, and are converted to those for a ${period}.`);
    return tariff.rows.map(({ line, name, capacity, oneOff, inPlace, exitFee, ...rest }) => {
      const [source, target] = [rest.source, rest.target].map((end) => end && book.find(end, origin, line));
      const [cost, rate] = [rest.cost, rest.rate].map((price) => price && tidy(price * factor));
      const given = { name, cost, rate, oneOff, source, target, inPlace, exitFee };
      const row = { capacity, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
      const fault = newRowFault(network, row);
      if (fault) throw origin.error(line, `the row ${fault}.`);
      return row;
    });
  });
  if (read.length === 0) return network;
  const kindOf = (row: TariffRow): string => (hasEnds(row) ? `${keyOf(row)} ${Boolean(row.inPlace)}` : 'general');
  const replaced = new Set(read.map(kindOf));
  const kept = tariffOf(network).filter((row) => !replaced.has(kindOf(row)));
  return changeSettings(withTariff(network, [...kept, ...read]), { currency, period });
}
