/** Planning on from a design: its upgrades as traffic grows, and taking it as built. */
import { changeHandover } from '../../network/edits/handover';
import { setLinkAttributes } from '../../network/edits/links';
import { tariffOf, withTariff, type Network, type TariffRow } from '../../network/network';
import type { Placed } from '../align-sites';
import type { Design } from '../design';
import { yearsOf, type Year } from '../growth';
import { priceLayout } from '../pricing';
import { asBuiltOf } from './as-built';
import { holdingsOf } from './holdings';
import { ordersBetween, type LinkOrder } from './orders';

export interface PlannedYear extends Year {
  /** Per period, with no one-off charge spread over it. `design.cost` has those in it. */
  readonly recurringCost: number | null;
  /** The links that are sized differently from the year before. */
  readonly upgrades: readonly LinkOrder[];
}

export function plannedYears({ network, design }: Placed): PlannedYear[] {
  let before = holdingsOf(network, design.links);
  return yearsOf(network, design).map((year) => {
    if (!year.design) return { ...year, recurringCost: null, upgrades: [] };
    const after = holdingsOf(year.network, year.design.links);
    const upgrades = ordersBetween(before, after).resize;
    before = after;
    return { ...year, recurringCost: priceLayout(year.network, year.design).recurringCost, upgrades };
  });
}

/**
 * The network once the design is built. Its modules are the circuits in place, at the prices that it pays, and what it
 * cancels is gone. Their paths and routes are noted. A link without a size becomes an existing one.
 */
export function makeToday(network: Network, design: Design): Network {
  const circuits = holdingsOf(network, design.links).flatMap(({ source, target, items }) =>
    items.flatMap(({ name, capacity, price, count, exitFee }): TariffRow | [] =>
      capacity === undefined
        ? []
        : { name, capacity, cost: price, source, target, inPlace: count, ...(exitFee > 0 && { exitFee }) },
    ),
  );
  const built = changeHandover(
    withTariff(network, [...tariffOf(network).filter(({ inPlace }) => !inPlace), ...circuits]),
    { baseline: undefined, asBuilt: circuits.length > 0 ? asBuiltOf(design) : undefined },
  );
  const unsized = design.links.filter(({ modules, existing }) => !modules && !existing);
  return unsized.length > 0 ? setLinkAttributes(built, unsized, { existing: true }) : built;
}
