import { completeDesign } from '../../src/core/design/complete';
import { withTariff, type Network } from '../../src/core/network/network';
import { networkOf, pairs } from './by-hand';

const [AB, AC, AD] = pairs('AB AC AD');
const bare = networkOf('AB10 AC20 AD30 BC10 BD10 AE10', 'AB AC AD AE', {
  unit: 'km',
  currency: '£',
  period: 'month',
  volumeUnit: 'Mbit/s',
  horizon: 10,
});

/** Today A has a circuit to each of B, C and D. The one to B is too small, the one to D is dear, and E has none. */
export const smallWan: Network = withTariff(
  { ...bare, demands: bare.demands.map((demand, index) => ({ ...demand, volume: [150, 40, 50, 10][index] })) },
  [
    { name: '100M', capacity: 100, cost: 100, oneOff: 50 },
    { name: '1G', capacity: 1000, cost: 150, oneOff: 200 },
    { ...AB, name: 'Circuit 1', capacity: 100, cost: 120, inPlace: 1, exitFee: 60 },
    { ...AC, name: 'Circuit 2', capacity: 100, cost: 90, inPlace: 1, exitFee: 500 },
    { ...AD, name: 'Circuit 3', capacity: 100, cost: 400, inPlace: 1, exitFee: 300 },
  ],
);

/** It reaches D through B. */
export const smallWanDesign = completeDesign(smallWan, { links: pairs('AB AC BD AE') }).design;
