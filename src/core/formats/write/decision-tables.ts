/** A workbook's sheets for those who place the orders: the report's lists, with every digit. */
import type { Placed } from '../../design/align-sites';
import type { NamedDesign } from '../../design/decision/baseline';
import { decisionOf } from '../../design/decision/decision';
import type { Item } from '../../design/decision/holdings';
import { materialsOf, type ModuleTotal, type SitePorts } from '../../design/decision/materials';
import { plannedYears, type PlannedYear } from '../../design/decision/next-years';
import { ACTIONS, type LinkOrder, type Orders } from '../../design/decision/orders';
import { describeUpgrade } from '../../design/decision/phrases';
import { describeModules } from '../../design/phrases';
import { tidy } from '../../network/decimals';
import { hasTariff, type Network } from '../../network/network';
import { required } from '../../network/requirements';
import { siteName } from '../../network/sites';
import { listed } from '../../wording';
import { joinPath } from '../design-columns';
import type { Leading } from './design-tables';
import { tabulate, type Table } from './tables';

/** By the sheet's name. Without a tariff or a baseline, the links are the orders and need no second list. */
export function decisionTables(placed: Placed, scenario?: NamedDesign): Record<string, Table> {
  const { network } = placed;
  if (!hasTariff(network) && !scenario) return {};
  const { orders } = decisionOf(placed, scenario);
  const { modules, sites } = materialsOf(network, orders);
  const tables = {
    Orders: orderTable(orders),
    Modules: moduleTable(modules),
    Ports: portTable(network, sites),
    Growth: growthTable(plannedYears(placed)),
  };
  return Object.fromEntries(Object.entries(tables).filter(([, { rows }]) => rows.length > 0));
}

interface OrderRow extends Item {
  readonly link: LinkOrder;
  readonly action: 'order' | 'cancel' | 'keep';
}

/** A row for each kind of circuit on a link. `list` is what becomes of the link, and `action` of these circuits. */
function orderTable(orders: Orders): Table {
  const rows = ACTIONS.flatMap((list) => orders[list]).flatMap((link): OrderRow[] => [
    ...link.cancelled.map((item) => ({ ...item, link, action: 'cancel' as const })),
    ...link.ordered.map((item) => ({ ...item, link, action: 'order' as const })),
    ...link.kept.map((item) => ({ ...item, link, action: 'keep' as const })),
  ]);
  const leading: Leading<'Orders', OrderRow> = {
    list: ({ link }) => link.action,
    action: ({ action }) => action,
    source: ({ link }) => link.ends[0],
    target: ({ link }) => link.ends[1],
    name: ({ name }) => name,
  };
  const hasPaths = rows.some(({ link }) => link.through.length > 0);
  return tabulate(rows, leading, {
    capacity: ({ capacity }) => capacity,
    count: ({ count }) => count,
    path: ({ link: { ends, through } }) => (hasPaths ? joinPath([ends[0], ...through, ends[1]]) : undefined),
    price_each: ({ price }) => price,
    price_to_pay: ({ action, count, price }) => (action === 'cancel' ? undefined : tidy(count * price)),
    price_spared: ({ action, count, price }) => (action === 'cancel' ? tidy(count * price) : undefined),
    one_off: ({ action, count, oneOff }) => (action === 'order' ? tidy(count * oneOff) : undefined),
    exit_fee: ({ action, count, exitFee }) => (action === 'cancel' ? tidy(count * exitFee) : undefined),
  });
}

function moduleTable(modules: readonly ModuleTotal[]): Table {
  const leading: Leading<'Modules', ModuleTotal> = {
    module: ({ name }) => name,
    capacity: ({ capacity }) => capacity,
    kept: ({ kept }) => kept,
    to_order: ({ ordered }) => ordered,
  };
  return tabulate(modules, leading, { price: ({ price }) => price, one_off: ({ oneOff }) => oneOff });
}

function portTable(network: Network, sites: readonly SitePorts[]): Table {
  const leading: Leading<'Ports', SitePorts> = {
    site: ({ site }) => siteName(network, site),
    links: ({ links }) => links,
    ports: ({ ports }) => ports,
    new_ports: ({ ordered }) => ordered,
  };
  return tabulate(sites, leading, { sizes: ({ bySize }) => describeModules(bySize) || undefined });
}

function growthTable(years: readonly PlannedYear[]): Table {
  const leading: Leading<'Growth', PlannedYear> = {
    year: ({ year }) => year,
    traffic_factor: ({ network }) => tidy(required(network, 'trafficFactor')),
    recurring_cost: ({ recurringCost }) => recurringCost,
    cost: ({ design }) => design?.cost ?? null,
  };
  return tabulate(years, leading, {
    links_upgraded: ({ design, upgrades }) => (design ? upgrades.length : undefined),
    upgrades: ({ network, design, upgrades }) =>
      design
        ? listed(
            upgrades.map((upgrade) => describeUpgrade(network, upgrade)),
            MOST_UPGRADES,
          )
        : 'A limit forbids this much traffic',
  });
}

/** A cell holds 32,767 characters. */
const MOST_UPGRADES = 200;
