import { InputError } from '../../input-error';
import { checkValue } from '../attribute';
import { candidatesOf } from '../candidates';
import { hasEnds, tariffOf, withTariff, type Network, type TariffRow } from '../network';
import { pairName } from '../sites';
import { TARIFF_FIGURES, tariffRowFault } from '../tariff-columns';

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
