import { tidy } from '../../../network/decimals';
import { lookLikeDegrees, placeSites } from '../coordinates';
import type { Coordinates } from '../corrections';
import {
  checkEnds,
  inventoryOf,
  type DemandRecord,
  type Inventory,
  type LinkRecord,
  type TariffRecord,
} from '../inventory';
import { choose } from '../graph/attributes';
import type { FileContext, Origin } from '../origin';
import { amountOf } from '../text/amounts';

/** What SNDlib's two syntaxes have in common. A link's `cost` is its setup cost. */
export interface SndlibNetwork extends Pick<Inventory, 'sites'> {
  readonly links: readonly SndlibLink[];
  readonly demands: readonly (DemandRecord & { readonly pathLimit?: string })[];
  readonly coordinates?: Coordinates;
}

/** Each module is its capacity and its cost, as written. */
export interface SndlibLink extends LinkRecord {
  readonly installed: readonly string[];
  readonly modules: readonly (readonly string[])[];
}

const SETUP_COST = 'setupCost';

/** A link costs its setup cost where any in the file is above zero, and otherwise its length. */
export function sndlibInventory(
  { sites, links, demands, coordinates }: SndlibNetwork,
  context: FileContext,
): Inventory {
  const { origin, corrections, account } = context;
  if (sites.length > 0) checkEnds(sites, [...links, ...demands], origin);
  const isListed = corrections.modules === 'listed';
  const hasModules = links.some(({ modules }) => modules.length > 0);
  account.leftOut = [isListed ? 'routing costs' : 'capacities, modules, routing costs and path limits'];
  if (hasModules && !isListed && context.role !== 'demands' && context.role !== 'sites')
    origin.offer(0, 'it lists modules with their prices, which are left out.', 'Use them as the tariff', {
      modules: 'listed',
    });
  const guess = links.some(({ cost }) => cost) ? SETUP_COST : null;
  account.costAttribute = choose([SETUP_COST], guess, corrections.costAttribute, origin);
  return inventoryOf(origin, {
    ...placeSites(sites, coordinates ?? (lookLikeDegrees(sites) ? 'geographic' : 'screen'), context),
    links: links.map(({ line, source, target, cost, installed }) => ({
      line,
      source,
      target,
      cost: account.costAttribute?.value ? cost : null,
      ...(isListed && Number(installed[0]) > 0 && { existing: true }),
    })),
    demands: demands.map(({ pathLimit = '', ...demand }) =>
      isListed && /^[123]$/.test(pathLimit) ? { ...demand, maxHops: Number(pathLimit) } : demand,
    ),
    ...(isListed ? { tariff: { rows: tariffRows(links, origin), isBesideLinks: true } } : { hasModules }),
  });
}

function tariffRows(links: readonly SndlibLink[], origin: Origin): TariffRecord[] {
  const charged = new Set<string>();
  return links.flatMap(({ line, source, target, cost: setUp, installed, modules }) => {
    const row = ([capacity = '0', cost = '0']: readonly string[]): TariffRecord => ({
      line,
      source,
      target,
      capacity: amountOf(capacity, 'volume', origin, line),
      cost: amountOf(cost, 'cost', origin, line),
    });
    const inPlace = row(installed).capacity > 0 ? [{ ...row(installed), inPlace: 1 }] : [];
    // Parallel links are one link here, which is set up once.
    const pair = [source, target].sort().join('\n');
    const isCharged = !charged.has(pair) && (Boolean(setUp) || modules.length + inPlace.length === 0);
    if (isCharged) charged.add(pair);
    return [...modules.map(row), ...inPlace, ...(isCharged ? [row(['0', String(setUp)])] : [])];
  });
}

/** A demand's value counts its routing units, each of which takes up so much capacity. */
export function demandVolume(value: string, routingUnit: string, origin: Origin, line: number): number {
  return tidy(amountOf(value, 'volume', origin, line) * amountOf(routingUnit, 'volume', origin, line));
}
