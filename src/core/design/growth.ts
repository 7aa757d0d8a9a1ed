import type { Network } from '../network/network';
import { assumed, required } from '../network/requirements';
import type { Design } from './design';
import { capacityViolations } from './capacity-violations';
import { createDesign } from './pricing';

export interface Year {
  /** From 1. */
  readonly year: number;
  /** The network with that year's traffic. */
  readonly network: Network;
  /** `null` where a limit forbids that much traffic. */
  readonly design: Design | null;
}

/** Each year of growth: the same links, paths and routes, sized afresh against today's circuits. */
export function yearsOf(network: Network, design: Design): Year[] {
  return Array.from({ length: assumed(network, 'years') }, (_, index) => {
    const factor = required(network, 'trafficFactor') * (1 + assumed(network, 'growth') / 100) ** (index + 1);
    const grown = { ...network, settings: { ...network.settings, trafficFactor: factor } };
    const sized = createDesign(grown, design);
    return { year: index + 1, network: grown, design: capacityViolations(grown, sized).next().done ? sized : null };
  });
}
