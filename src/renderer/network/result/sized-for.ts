import type { Placed } from '../../../core/design/align-sites';
import { designLoads } from '../../../core/design/loads';
import { peakLoads } from '../../../core/design/peak-loads';
import { nameOfFailure } from '../../../core/design/phrases';
import type { Pair } from '../../../core/network/network';
import { keyOf } from '../../../core/network/pairs';

/** When a link has its peak load: "normal running", "hub Kassel down". */
export function sizedFor({ network, design }: Placed, link: Pair): string {
  const { failure, volume = 0 } = peakLoads(network, design).get(keyOf(link)) ?? {};
  if (failure) return `${nameOfFailure(network, failure)} down`;
  const normal = designLoads(network, design).links.get(keyOf(link))?.volume ?? 0;
  return volume > normal ? 'main routes and backups at once' : 'normal running';
}
