import { tidy } from '../../../network/decimals';
import { lookLikeDegrees, placeSites } from '../coordinates';
import type { Coordinates } from '../corrections';
import { choose } from '../graph/attributes';
import { checkEnds, inventoryOf, pairName, type Inventory, type PairRecord, type TariffRecord } from '../inventory';
import type { FileContext, Origin } from '../origin';
import { offerTariff } from '../tariff/tariff-tables';
import { amountOf } from '../text/amounts';

/** What SNDlib's two syntaxes have in common, with its figures as they are written. */
export interface SndlibNetwork extends Pick<Inventory, 'sites'> {
  /** `installed` is a capacity and its cost, and `modules` several of those in a row. */
  readonly links: readonly (PairRecord & { setUp: string; installed: string[]; modules: string[] })[];
  readonly demands: readonly (PairRecord & { value?: string; unit: string; pathLimit?: string })[];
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
  const isListed = corrections.modules === 'listed';
  const hasModules = links.some(({ modules }) => modules.length > 0);
  account.leftOut = [isListed ? 'routing costs' : 'capacities, modules, routing costs and path limits'];
  if (hasModules && !isListed && context.role !== 'demands' && context.role !== 'sites') offerTariff('modules', origin);
  const costs = links.map(({ setUp, line }) => amountOf(setUp, 'cost', origin, line));
  const guess = costs.some(Boolean) ? SETUP_COST : null;
  const isPriced = (account.costAttribute = choose([SETUP_COST], guess, corrections.costAttribute, origin)).value;
  return inventoryOf(origin, {
    ...placeSites(sites, coordinates ?? (lookLikeDegrees(sites) ? 'geographic' : 'screen'), context),
    links: links.map(({ line, source, target, installed }, i) => {
      const existing = (isListed && Number(installed[0]) > 0) || undefined;
      return { line, source, target, cost: isPriced ? costs[i] : null, existing };
    }),
    demands: demands.map(({ value, unit, pathLimit = '', ...pair }) => {
      // A demand's value counts its routing units, each of which takes up so much capacity.
      const [count, size] = [value ?? 1, unit].map((figure) => amountOf(figure, 'volume', origin, pair.line));
      const maxHops = isListed && /^[123]$/.test(pathLimit) ? Number(pathLimit) : undefined;
      return { ...pair, volume: value === undefined ? undefined : tidy(count * size), maxHops };
    }),
    ...(isListed ? { tariff: { rows: tariffRows(links, origin), isBesideLinks: true } } : { hasModules }),
  });
}

function tariffRows(links: SndlibNetwork['links'], origin: Origin): TariffRecord[] {
  const charged = new Set<string>();
  return links.flatMap(({ setUp, installed, modules, ...pair }) => {
    const row = (capacity = '0', cost = '0'): TariffRecord => ({
      ...pair,
      capacity: amountOf(capacity, 'volume', origin, pair.line),
      cost: amountOf(cost, 'cost', origin, pair.line),
    });
    const onSale = modules.flatMap((size, i) => (i % 2 === 0 ? row(size, modules[i + 1] ?? '') : []));
    const inPlace = [{ ...row(installed[0], installed[1]), inPlace: 1 }].filter(({ capacity }) => capacity > 0);
    // Parallel links are one link here, which is set up once.
    const isCharged = !charged.has(pairName(pair)) && (Number(setUp) > 0 || onSale.length + inPlace.length === 0);
    if (isCharged) charged.add(pairName(pair));
    return [...onSale, ...inPlace, ...(isCharged ? [row('0', setUp)] : [])];
  });
}
