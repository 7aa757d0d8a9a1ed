import { setImmediate } from 'node:timers/promises';
import { candidatesOf } from '../../core/network/candidates';
import type { Network } from '../../core/network/network';
import { checkRoutable } from '../../core/network/diagnosis';
import { limitsLengths } from '../../core/network/requirements';
import { checkRequest } from '../../core/runs/request';
import type { RunRequest } from '../../core/runs/run';

/** Prices the links, and refuses what every solver would refuse, so that History does not fill with failed runs. */
export async function prepareRuns(network: Network, requests: readonly RunRequest[]): Promise<void> {
  requests.forEach(checkRequest);
  await priceRoutedLinks(network);
  checkRoutable(network);
}

/** Checking designs needs the paths beneath the links, which are remembered. All at once, they would freeze the window. */
export async function priceRoutedLinks(network: Network): Promise<void> {
  if (network.settings.linkRule !== 'routed') return;
  const candidates = candidatesOf(network);
  for (let site = 0; site < network.sites.length; site++) {
    if (limitsLengths(network)) candidates.lengths(site);
    else candidates.prices(site);
    await setImmediate();
  }
}
