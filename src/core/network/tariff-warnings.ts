/** What a tariff leaves uncovered, where that is likely to be an oversight. */
import { counted, listed } from '../wording';
import { candidatesOf } from './candidates';
import { hasTariff, type Network, type Pair } from './network';
import { keyOf } from './pairs';
import { pairName } from './sites';
import { tariffRows } from './tariff';
import { volumesBind } from './traffic';

export function tariffWarnings(network: Network): string[] {
  const some = (pairs: readonly Pair[], one: string, many: string, consequence: string): string[] =>
    pairs.length === 0
      ? []
      : [
          `${counted(pairs.length, one, many)} ${consequence}: ${listed(
            pairs.slice(0, 4).map((pair) => pairName(network, pair)),
            4,
          )}${pairs.length > 4 ? ' and others' : ''}.`,
        ];
  const unmeasured = volumesBind(network) ? network.demands.filter(({ volume }) => volume === undefined) : [];
  const warnings = some(unmeasured, 'demand has no volume, and counts', 'demands have no volume, and count', '0');
  if (!hasTariff(network)) return warnings;

  const { general, quotes, inPlace } = tariffRows(network);
  const candidates = candidatesOf(network);
  const onSale = (link: Pair): boolean => (quotes.get(keyOf(link)) ?? general).some(({ capacity }) => capacity > 0);
  const isSized = (link: Pair): boolean => inPlace.has(keyOf(link)) || onSale(link);
  const sellsSizes = [...general, ...[...quotes.values()].flat()].some(({ capacity }) => capacity > 0);
  const unlimited = sellsSizes ? candidates.existing.filter((link) => !inPlace.has(keyOf(link))) : [];
  warnings.push(
    ...some(unlimited, 'existing link has', 'existing links have', 'nothing in place, and so no price and no size'),
  );
  if (!sellsSizes || general.some(({ capacity }) => capacity > 0)) return warnings;

  if (network.settings.linkRule !== 'listed') {
    const unquoted =
      candidates.count - new Set([...quotes.keys(), ...inPlace.keys(), ...candidates.existing.map(keyOf)]).size;
    const message = `${counted(unquoted, 'candidate link has', 'candidate links have')} no quote, and so no size. Add modules for every link, or use only the listed links.`;
    return unquoted > 0 ? [...warnings, message] : warnings;
  }
  const unsized = network.links.filter((link) => !isSized(link) && !candidates.isExisting(link));
  return [
    ...warnings,
    ...some(unsized, 'link has', 'links have', 'no module on sale, and so can carry any load at a fixed price'),
  ];
}
