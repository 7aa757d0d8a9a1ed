/** What the tariff dialog says about this network, so that a planner can see whether prices and units are plausible. */
import type { Design } from '../../../core/design/design';
import { conversion, usualUnit } from '../../../core/formats/read/values/units';
import { candidatesOf } from '../../../core/network/candidates';
import { tidy } from '../../../core/network/decimals';
import { asMultiples, type ExampleTariff } from '../../../core/network/example-tariffs';
import type { Network, Pair, TariffRow } from '../../../core/network/network';
import { quantile } from '../../../core/study/statistics';

/** Under the `routed` rule, pricing a link takes a search. */
const MOST_SAMPLED = 60;

/** The median own cost of the design's links or, with no design yet, of the demands' direct ones. */
export function typicalLinkCost(network: Network, design?: Design): number | undefined {
  const costsOf = (pairs: readonly Pair[]): number[] =>
    pairs
      .filter((_, index) => index % Math.ceil(pairs.length / MOST_SAMPLED) === 0)
      .flatMap(({ source, target }) => candidatesOf(network).get(source, target)?.cost ?? []);
  for (const pairs of [design?.links ?? [], network.demands, network.links]) {
    const costs = costsOf(pairs);
    if (costs.length > 0) return Number(quantile(costs, 0.5).toPrecision(2));
  }
  return undefined;
}

/** The example's rows in the network's units, and the unit of volume that they are then in. */
export function fitExample(
  example: ExampleTariff,
  ownCostUnit: string,
  volumeUnit: string,
): { rows: TariffRow[]; volumeUnit: string } {
  const kmEach = conversion(usualUnit(ownCostUnit), 'km');
  const scale = conversion(usualUnit(example.volumeUnit), usualUnit(volumeUnit));
  const rows = kmEach ? example.rows.map((row) => ({ ...row, rate: tidy(row.rate * kmEach) })) : asMultiples(example);
  return {
    rows: rows.map((row) => ({ ...row, capacity: tidy(row.capacity * (scale ?? 1)) })),
    volumeUnit: scale ? volumeUnit : example.volumeUnit,
  };
}
