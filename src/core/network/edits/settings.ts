import { checkValue, SETTING_LIST } from '../attributes';
import type { Network, Settings } from '../network';
import { checkedLocation } from './sites';
import { withField } from './with-field';

/** `undefined` clears a setting. */
export function changeSettings(network: Network, changes: Partial<Settings>): Network {
  for (const setting of SETTING_LIST) checkValue(setting, changes[setting.key]);
  const keys = Object.keys(changes) as (keyof Settings)[];
  const settings = keys.reduce((edited, key) => withField(edited, key, changes[key]), network.settings);
  if (settings === network.settings) return network;
  const next = { ...network, settings };
  if (next.settings.metric !== network.settings.metric) {
    for (const { location } of next.sites) if (location) checkedLocation(next, location);
  }
  return next;
}
