/** Edits of all that a network asks for at once. */
import { SETTING_LIST } from '../attributes';
import { tariffOf, withTariff, type Link, type Network, type Override } from '../network';
import { withoutRequirements } from '../requirements';
import { changeSettings } from './settings';
import { newRowFault } from './tariff';

export function isSameTariff(one: Network, other: Network): boolean {
  return one.tariff === other.tariff || JSON.stringify(tariffOf(one)) === JSON.stringify(tariffOf(other));
}

/**
 * The network with the requirements, choices and tariff of an earlier revision. Rows keep their own values, and a
 * quote for a link that is gone is left out.
 */
export function withRequirementsOf(earlier: Network, network: Network): Network {
  const keys = SETTING_LIST.filter(({ role }) => role === 'requirement').map(({ key }) => key);
  const asked = changeSettings(network, Object.fromEntries(keys.map((key) => [key, earlier.settings[key]])));
  if (isSameTariff(earlier, network)) return asked;
  const { currency, period, volumeUnit = network.settings.volumeUnit } = earlier.settings;
  const rows = tariffOf(earlier).filter((row) => !newRowFault(network, row));
  return withTariff(changeSettings(asked, { currency, period, volumeUnit }), rows);
}

/** The tariff and the risk groups are facts about the network, and stay. */
export function clearRequirements(network: Network): Network {
  const cleared = withoutRequirements(network);
  const withGroups = <Row extends Link | Override>(rows: readonly Row[], before: readonly Row[]): readonly Row[] =>
    before.some(({ riskGroups }) => riskGroups)
      ? rows.map((row, index) => (before[index].riskGroups ? { ...row, riskGroups: before[index].riskGroups } : row))
      : rows;
  const [links, overrides] = [
    withGroups(cleared.links, network.links),
    withGroups(cleared.overrides, network.overrides),
  ];
  return withTariff({ ...cleared, links, overrides }, tariffOf(network));
}
