import type { Design } from '../../core/design/design';
import { checkRoutable } from '../../core/network/diagnosis';
import type { Network } from '../../core/network/network';
import { checkRequest } from '../../core/runs/request';
import type { RunRequest } from '../../core/runs/run';
import { checkBelongs } from '../../core/study/scenario';
import { Checker } from '../runs/checker';
import type { Context } from './context';

/** Refuses what every solver would refuse, so that History does not fill with failed runs. */
export async function prepareRuns({ host }: Context, network: Network, requests: readonly RunRequest[]): Promise<void> {
  requests.forEach(checkRequest);
  // Only a limit on routed links takes searches to tell which sites can be joined.
  const { linkRule, maxLength } = network.settings;
  if (linkRule !== 'routed' || maxLength === null) return checkRoutable(network);
  await Checker.once(host.spawn, network, (checker) => checker.ask('routable'));
}

/** For a design that the page has sent. */
export async function checkSentDesign({ host }: Context, network: Network, design: Design): Promise<void> {
  await Checker.once(host.spawn, network, (checker) => checker.evaluate(design));
  checkBelongs(network, design);
}
