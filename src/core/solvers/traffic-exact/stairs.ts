import { capacityOf } from '../../design/design';
import { sizeLink } from '../../design/pricing';
import { loadLimitOf } from '../../network/bottlenecks';
import { CAPACITY_TOLERANCE } from '../../network/module-mix';
import type { Network } from '../../network/network';
import type { LaidLink } from '../../network/paths';
import { capacityNeeded, spread } from '../../network/tariff';

/** A link's price for every load up to `load`. It is net of the exit fees that keeping circuits spares. */
export interface Stair {
  readonly load: number;
  readonly price: number;
}

/** Each stair is a variable, and a link with more has modules so small that a proof is out of reach. */
export const MOST_STAIRS = 400;

/** The link's price as a staircase, rising, as far as `mostLoad` or its limit. `undefined` where it has too many stairs. */
export function stairsOf(network: Network, link: LaidLink, mostLoad: number): Stair[] | undefined {
  const top = Math.min(mostLoad, loadLimitOf(network, link));
  const stairs: Stair[] = [];
  for (let [load, tried] = [0, 0]; tried < 4 * MOST_STAIRS && stairs.length <= MOST_STAIRS; tried++) {
    const sized = sizeLink(network, link, load);
    const carries = Math.min(top, (capacityOf(sized?.link ?? {}) ?? Infinity) / capacityNeeded(network, 1));
    if (!sized || carries < load) return stairs;
    const price = sized.link.cost - spread(network, { price: 0, oneOff: sized.sparedFees });
    if (stairs.at(-1)?.price === price) stairs.pop();
    stairs.push({ load: carries, price });
    if (carries === top) return stairs;
    load = Math.min(top, carries * (1 + 1e-12) + 3 * CAPACITY_TOLERANCE);
  }
  return undefined;
}
