/** How the settings of the whole network are grouped on screen, and which of them wait to be asked for. */
import { SETTING_LIST, type Keyed, type NetworkAttributes, type Setting } from '../../../core/network/attributes';
import { hasTariff, tariffOf, type Network } from '../../../core/network/network';
import { isRequired } from '../../../core/network/requirements';
import { hasCapacities } from '../../../core/network/traffic';
import { canBeCut } from '../result/exposure';

export type SettingKey = keyof NetworkAttributes;
export type AnySetting = Keyed<Setting, SettingKey>;

export const GROUPS = [
  'Protection',
  'Length of routes',
  'Sites and hubs',
  'Traffic',
  'Delay and availability',
] as const;
type Group = (typeof GROUPS)[number];

const always = (): boolean => true;
const rarely = (): boolean => false;
const isProtected = (network: Network): boolean => isRequired(network, 'minRoutes');

/** Each setting's group, and when it shows unasked. Growth is set where its figures are, under What if. */
const PLACES: Record<Exclude<SettingKey, 'growth' | 'years'>, [Group, (network: Network) => boolean]> = {
  minRoutes: ['Protection', always],
  diversity: ['Protection', canBeCut],
  spare: ['Protection', (network) => isProtected(network) && hasCapacities(network)],
  maxDetour: ['Length of routes', always],
  maxRouteLength: ['Length of routes', always],
  maxHops: ['Length of routes', always],
  maxPorts: ['Sites and hubs', always],
  hubCost: ['Sites and hubs', always],
  maxHubs: ['Sites and hubs', always],
  maxTransit: ['Sites and hubs', rarely],
  maxUtilisation: ['Traffic', hasTariff],
  horizon: ['Traffic', (network) => tariffOf(network).some(({ oneOff, exitFee }) => oneOff || exitFee)],
  trafficFactor: ['Traffic', rarely],
  trafficCost: ['Traffic', rarely],
  maxLoad: ['Traffic', rarely],
  bothWays: ['Traffic', rarely],
  speed: ['Delay and availability', rarely],
  hubDelay: ['Delay and availability', rarely],
  cutRate: ['Delay and availability', rarely],
  repairHours: ['Delay and availability', rarely],
};

export function settingsIn(group: Group): AnySetting[] {
  return Object.entries(PLACES).flatMap(([key, [own]]) =>
    own === group ? SETTING_LIST.filter((setting) => setting.key === key) : [],
  );
}

/** A value that is set is never hidden. */
export function showsUnasked(network: Network, { key }: AnySetting): boolean {
  return network.settings[key] !== undefined || (key !== 'growth' && key !== 'years' && PLACES[key][1](network));
}
