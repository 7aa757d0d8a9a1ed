/** The part for whoever places the orders: the lists, the sum, the materials and the years to come. */
import type { Placed } from '../../design/align-sites';
import type { Decision } from '../../design/decision/decision';
import { priceOfItems, type Item } from '../../design/decision/holdings';
import { materialsOf } from '../../design/decision/materials';
import { plannedYears } from '../../design/decision/next-years';
import { ACTIONS, countOf, type Action, type LinkOrder, type Part } from '../../design/decision/orders';
import { ACTION_LABELS, describeUpgrade, nounForItems } from '../../design/decision/phrases';
import { evaluateDesign } from '../../design/evaluation';
import { describeModules } from '../../design/phrases';
import { sumDecimals } from '../../network/decimals';
import { hasTariff, type Network } from '../../network/network';
import { assumed, required } from '../../network/requirements';
import { siteName } from '../../network/sites';
import { costUnit, perPeriod, volumeUnit } from '../../network/units';
import { counted, formatNumber, listed } from '../../wording';
import { html, type Markup } from '../markup';
import { shortPath } from './details';
import { table, type Column } from './table';

const MOST_UPGRADES = 6;

/** "£ a month". */
export function priceUnit(network: Network): string {
  return (costUnit(network) + (perPeriod(network) || (hasTariff(network) ? ' per period' : ''))).trim();
}

function money<Row>(label: string, unit: string, figure: (row: Row) => number | undefined): Column<Row> {
  return { label, unit, figure, isSummed: true, isMoney: true };
}

export function ordersPart(placed: Placed, decision: Decision): Markup {
  const { baseline, orders } = decision;
  const lists = ACTIONS.filter((action) => orders[action].length > 0).map(
    (action) =>
      html`<h3>${ACTION_LABELS[action]}: ${counted(orders[action].length, 'link')}</h3>
        ${table(ACTION_LABELS[action], orders[action], columnsFor(placed.network, action, orders[action]))}`,
  );
  return html`${baseline?.kind === 'scenario' && html`<p>The lists start from “${baseline.name}”, as if that were built.</p>`}
  ${sumPart(placed, decision)} ${lists}`;
}

function columnsFor(network: Network, action: Action, links: readonly LinkOrder[]): (Column<LinkOrder> | false)[] {
  const [price, once, size] = [priceUnit(network), costUnit(network), volumeUnit(network)];
  const items = (label: string, part: Part): Column<LinkOrder> | false =>
    links.some((link) => link[part].length > 0) && { label, text: (link) => describeModules(link[part]) };
  const [hadSize, hasSize] = [links.some((link) => link.capacityBefore), links.some((link) => link.capacity)];
  const [isResize, isCancel] = [action === 'resize', action === 'cancel'];
  return [
    { label: 'Link', text: ({ ends }) => ends.join(' – ') },
    links.some(({ through }) => through.length > 0) && {
      label: 'Runs through',
      text: ({ through }) => shortPath(through),
    },
    items('Keep', 'kept'),
    items('Cancel', 'cancelled'),
    items('Order', 'ordered'),
    hadSize &&
      (isResize || isCancel) && {
        label: isCancel ? 'Size' : 'Old size',
        unit: size,
        figure: (link) => link.capacityBefore,
      },
    hasSize && { label: isResize ? 'New size' : 'Size', unit: size, figure: ({ capacity }) => capacity },
    (isResize || isCancel) && money(isCancel ? 'Price spared' : 'Old price', price, ({ priceBefore }) => priceBefore),
    !isCancel && money(isResize ? 'New price' : 'Price', price, (link) => link.price),
    links.some(({ oneOff }) => oneOff > 0) && money(isCancel ? 'Exit fee' : 'One-off', once, ({ oneOff }) => oneOff),
  ];
}

/** How the lists add up to the figures of the first page. */
function sumPart({ network, design }: Placed, { baseline, orders }: Decision): Markup {
  const { hubCost, trafficCost } = evaluateDesign(network, design);
  const links = ACTIONS.flatMap((action) => orders[action]);
  const all = (part: Part): Item[] => links.flatMap((link) => link[part]);
  const once = (items: Item[], charge: 'oneOff' | 'exitFee'): number =>
    sumDecimals(items.map((item) => item.count * item[charge]));
  const [kept, ordered, cancelled] = [all('kept'), all('ordered'), all('cancelled')];
  const linksBefore = sumDecimals(links.map(({ priceBefore }) => priceBefore));
  const restBefore = sumDecimals([baseline?.cost ?? linksBefore, -linksBefore]);
  const rows: { name: string; part?: Part; before?: number; after?: number; oneOff?: number }[] = [
    {
      name: 'Kept',
      part: 'kept',
      before: sumDecimals([linksBefore, -priceOfItems(cancelled)]),
      after: priceOfItems(kept),
    },
    { name: 'Cancelled', part: 'cancelled', before: priceOfItems(cancelled), oneOff: once(cancelled, 'exitFee') },
    { name: 'Ordered', part: 'ordered', after: priceOfItems(ordered), oneOff: once(ordered, 'oneOff') },
    {
      name: trafficCost > 0 ? 'Hubs and traffic' : 'Hubs',
      before: restBefore,
      after: sumDecimals([hubCost, trafficCost]),
    },
  ];
  const used = rows.filter(({ before, after, oneOff }) => before || after || oneOff);
  type Row = (typeof rows)[number];
  if (used.length < 2) return html``;
  return table<Row>('The sum', used, [
    { label: 'In all', text: ({ name }) => name },
    {
      label: { link: 'Links', circuit: 'Circuits', module: 'Modules' }[nounForItems({ network, design })],
      figure: ({ part }) => part && countOf(orders, part),
    },
    baseline !== undefined && money(baseline.name, priceUnit(network), ({ before }) => before),
    money('This design', priceUnit(network), ({ after }) => after),
    used.some(({ oneOff }) => oneOff) && money('One-off', costUnit(network), ({ oneOff }) => oneOff),
  ]);
}

export function materialsPart({ network }: Placed, { orders }: Decision): Markup | false {
  const { modules, sites } = materialsOf(network, orders);
  if (modules.length === 0) return false;
  const isAnyKept = modules.some(({ kept }) => kept > 0);
  return html`${table('Modules', modules, [
      { label: 'Module', text: ({ name }) => name },
      { label: 'Size', unit: volumeUnit(network), figure: ({ capacity }) => capacity },
      isAnyKept && { label: 'Kept', figure: ({ kept }) => kept, isSummed: true },
      { label: 'To order', figure: ({ ordered }) => ordered, isSummed: true },
      money('Price of all', priceUnit(network), ({ price }) => price),
      modules.some(({ oneOff }) => oneOff > 0) && money('One-off', costUnit(network), ({ oneOff }) => oneOff),
    ])}
    <h3>Ports by site</h3>
    <p>Each module takes a port at both ends of its link.</p>
    ${table('Ports by site', sites, [
      { label: 'Site', text: ({ site }) => siteName(network, site) },
      { label: 'Links', figure: ({ links }) => links },
      { label: 'Ports', figure: ({ ports }) => ports, isSummed: true },
      isAnyKept && { label: 'New ports', figure: ({ ordered }) => ordered, isSummed: true },
      { label: 'Sizes', text: ({ bySize }) => describeModules(bySize) },
    ])}`;
}

export function growthPart(placed: Placed): Markup | false {
  const { network } = placed;
  const years = plannedYears(placed);
  if (years.length === 0) return false;
  const hasOneOff = years.some(({ design, recurringCost }) => design && design.cost !== recurringCost);
  const upgradesOf = ({ design, upgrades }: (typeof years)[number]): string => {
    if (!design) return 'A limit forbids this much traffic';
    const names = upgrades.map((upgrade) => describeUpgrade(network, upgrade));
    return listed(names, MOST_UPGRADES) || 'None';
  };
  return html`<p>
      Traffic grows by ${formatNumber(assumed(network, 'growth'))}% a year. Each year has the same links and routes,
      sized afresh from today’s circuits. Its changes are those since the year before.
    </p>
    ${table('Growth', years, [
      { label: 'Year', text: ({ year }) => String(year) },
      {
        label: 'Traffic',
        unit: '× today’s',
        places: 2,
        figure: (year) => required(year.network, 'trafficFactor') / (required(network, 'trafficFactor') || 1),
      },
      { label: 'Cost', unit: priceUnit(network), figure: ({ recurringCost }) => recurringCost ?? undefined },
      hasOneOff && { label: 'With one-off costs', unit: 'spread', figure: ({ design }) => design?.cost },
      { label: 'Links resized', figure: ({ design, upgrades }) => (design ? upgrades.length : undefined) },
      { label: 'Changes', text: upgradesOf },
    ])}`;
}
