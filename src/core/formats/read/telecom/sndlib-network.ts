import { tidy } from '../../../network/decimals';
import { lookLikeDegrees, placeSites } from '../coordinates';
import type { Coordinates } from '../corrections';
import { checkEnds, inventoryOf, type Inventory } from '../inventory';
import { choose } from '../graph/attributes';
import type { FileContext, Origin } from '../origin';
import { amountOf } from '../text/amounts';

/** What SNDlib's two syntaxes have in common. A link's `cost` is its setup cost. */
export interface SndlibNetwork extends Pick<Inventory, 'sites' | 'links' | 'demands'> {
  readonly coordinates?: Coordinates;
}

const SETUP_COST = 'setupCost';

/** A link costs its setup cost where any in the file is above zero, and otherwise its length. */
export function sndlibInventory(
  { sites, links, demands, coordinates }: SndlibNetwork,
  context: FileContext,
): Inventory {
  const { origin, corrections, account } = context;
  if (sites.length > 0) checkEnds(sites, [...links, ...demands], origin);
  account.leftOut = ['capacities, modules, routing costs and path limits'];
  const guess = links.some(({ cost }) => cost) ? SETUP_COST : null;
  account.costAttribute = choose([SETUP_COST], guess, corrections.costAttribute, origin);
  return inventoryOf(origin, {
    ...placeSites(sites, coordinates ?? (lookLikeDegrees(sites) ? 'geographic' : 'screen'), context),
    links: account.costAttribute.value ? links : links.map((link) => ({ ...link, cost: null })),
    demands,
  });
}

/** A demand's value counts its routing units, each of which takes up so much capacity. */
export function demandVolume(value: string, routingUnit: string, origin: Origin, line: number): number {
  return tidy(amountOf(value, 'volume', origin, line) * amountOf(routingUnit, 'volume', origin, line));
}
