/** The tables of a design's report: links, hubs and ports, and routes. */
import {
  capacityOf,
  hubCostOf,
  hubNames,
  hubsVia,
  type Design,
  type DesignLink,
  type Route,
  type Via,
} from '../../design/design';
import { evaluateDesign, portsUsed } from '../../design/evaluation';
import { designFailures } from '../../design/failures';
import { designLoads } from '../../design/loads';
import { peakLoads, peakTransits } from '../../design/peak-loads';
import { nameOfFailure } from '../../design/phrases';
import { detourOf, weaknessesOf } from '../../design/weaknesses';
import { candidatesOf } from '../../network/candidates';
import { lengthUnit } from '../../network/lengths';
import { hasTariff, type Demand, type Network, type Pair, type Site, type SiteId } from '../../network/network';
import { byPair, keyOf } from '../../network/pairs';
import { pathOf } from '../../network/paths';
import { attributesInUse, chosen, isRequired, required } from '../../network/requirements';
import { pairName, siteName } from '../../network/sites';
import { hasCapacities, hasVolumes, trafficOf } from '../../network/traffic';
import { costUnit, volumeUnit } from '../../network/units';
import { formatNumber, formatRoundedCost, roundedUp } from '../../wording';
import { html, type Markup } from '../markup';
import { MOST_ROWS, table, type Column } from './table';

/** A link over more spans is named by the first and the last few. */
const MOST_STOPS = 12;

const inOrder = new Intl.Collator('en', { numeric: true }).compare;

/** Where the orders have the prices and the paths, this has only what an engineer adds. */
export function linksPart(network: Network, design: Design, hasOrders: boolean): Markup {
  const mustBuild = byPair(candidatesOf(network).mustBuild);
  const [loads, peaks] = [designLoads(network, design).links, peakLoads(network, design)];
  const isBackup = (link: Pair): boolean => !loads.has(keyOf(link)) && Boolean(peaks.get(keyOf(link))?.routes);
  const remark = (link: Pair): string =>
    mustBuild.has(keyOf(link)) ? ' (must build)' : isBackup(link) ? ' (backup only)' : '';
  const named = design.links
    .map((link) => ({ ...link, name: pairName(network, link) + remark(link) }))
    .sort((a, b) => inOrder(a.name, b.name));
  const linkTable = (label: string, links: readonly NamedLink[], isPaid: boolean): Markup | false =>
    links.length > 0 &&
    table<NamedLink>(label, links, [
      { label: 'Link', text: ({ name }) => name },
      !hasOrders &&
        network.settings.linkRule === 'routed' && { label: 'Runs through', text: (link) => stopsOf(network, link) },
      isPaid && { label: 'Cost', unit: costUnit(network), figure: ({ cost }) => cost, isSummed: true },
      ...loadColumns(network, design),
    ]);

  const peak =
    chosen(network, 'spare') === 'dedicated'
      ? 'A link’s peak load is that of all the routes over it, backups too, as each has capacity of its own.'
      : `A link’s peak load is the most that it carries, in normal running or after one failure moves demands onto it.${hasTariff(network) ? '' : ' Size it for that.'}`;
  if (hasOrders)
    return html`<p>${peak}</p>
      ${linkTable('Links', named, false)}`;
  const [existing, toBuild] = [named.filter((link) => link.existing), named.filter((link) => !link.existing)];
  return html`<p>${peak}</p>
    ${linkTable('Links to build', toBuild, true) || html`<p>No link needs to be built.</p>`}
    ${
      existing.length > 0 &&
      html`<h3>Existing links</h3>
        ${linkTable('Existing links', existing, false)}`
    }`;
}

interface NamedLink extends DesignLink {
  readonly name: string;
}

function loadColumns(network: Network, design: Design): (Column<DesignLink> | false)[] {
  const normal = (link: Pair) => designLoads(network, design).links.get(keyOf(link));
  const peak = (link: Pair) => peakLoads(network, design).get(keyOf(link));
  const [unit, isSized] = [volumeUnit(network), design.links.some((link) => link.modules)];
  const cause = (link: Pair): string => {
    const failure = peak(link)?.failure;
    return failure ? nameOfFailure(network, failure) : '';
  };
  return [
    { label: 'Length', unit: lengthUnit(network), figure: evaluateDesign(network, design).linkLength, isSummed: true },
    { label: 'Demands', unit: 'normal', figure: (link) => normal(link)?.routes.length ?? 0 },
    !isSized && { label: 'Demands', unit: 'peak', figure: (link) => peak(link)?.routes },
    hasVolumes(network) && { label: 'Normal load', unit, figure: (link) => normal(link)?.volume ?? 0 },
    hasVolumes(network) && { label: 'Peak load', unit, figure: (link) => peak(link)?.volume },
    isSized && { label: 'Size', unit, figure: capacityOf },
    isSized && {
      label: 'Used',
      unit: '% at peak',
      places: 0,
      figure: (link) => link.modules && Math.round((100 * (peak(link)?.volume ?? 0)) / (capacityOf(link) ?? 1)),
    },
    isSized && design.links.some(cause) && { label: 'Peak after a failure of', text: cause },
  ];
}

function stopsOf(network: Network, link: DesignLink): string {
  const passed = pathOf(network, link).slice(1, -1);
  return shortPath(passed.map((site) => siteName(network, site)));
}

export function shortPath(stops: readonly string[]): string {
  if (stops.length <= MOST_STOPS) return stops.join(', ');
  const half = MOST_STOPS / 2 - 1;
  return [...stops.slice(0, half), `${formatNumber(stops.length - 2 * half)} more`, ...stops.slice(-half)].join(', ');
}

export function hubsPart(network: Network, design: Design): Markup {
  const [hubs, used] = [new Set(evaluateDesign(network, design).hubs), portsUsed(design)];
  const loads = designLoads(network, design).hubs;
  const backups = new Map<SiteId, number>();
  for (const route of design.routes)
    for (const hub of (route.backups ?? []).flatMap(hubsVia)) backups.set(hub, (backups.get(hub) ?? 0) + 1);
  const linksAt = ({ id }: Site): number => used.get(id) ?? 0;
  const sites = network.sites.toSorted((a, b) => linksAt(b) - linksAt(a) || inOrder(a.name, b.name));
  const limitOf = (site: Site): number => required(network, 'maxPorts', site);
  const ports = (site: Site): string =>
    formatNumber(linksAt(site)) + (limitOf(site) < Infinity ? ` of ${formatNumber(limitOf(site))}` : '');

  const hubTable = table(
    'Hubs',
    sites.filter(({ id }) => hubs.has(id)),
    [
      { label: 'Hub', text: ({ name }) => name },
      isRequired(network, 'hubCost') && {
        label: 'Cost',
        unit: costUnit(network),
        figure: ({ id }) => hubCostOf(network, id),
        isSummed: true,
      },
      { label: hasTariff(network) ? 'Links' : 'Ports used', figure: linksAt },
      isRequired(network, 'maxPorts') && {
        label: 'Port limit',
        figure: (site) => (limitOf(site) < Infinity ? limitOf(site) : undefined),
      },
      { label: 'Main routes', unit: 'in transit', figure: ({ id }) => loads.get(id)?.routes.length ?? 0 },
      backups.size > 0 && { label: 'Backups', unit: 'in transit', figure: ({ id }) => backups.get(id) ?? 0 },
      hasVolumes(network) && {
        label: 'Normal transit',
        unit: volumeUnit(network),
        figure: ({ id }) => loads.get(id)?.volume ?? 0,
      },
      hasVolumes(network) && {
        label: 'Peak transit',
        unit: volumeUnit(network),
        figure: ({ id }) => peakTransits(network, design).get(id)?.volume,
      },
      {
        label: 'Demands lost',
        unit: 'if it fails',
        figure: ({ id }) => designFailures(network, design).hubs.get(id)?.lost.length,
      },
    ],
  );

  // Most sites have one or two links, so they are listed by that number and not in a row each.
  const others = new Map<string, string[]>();
  for (const site of sites)
    if (!hubs.has(site.id) && !others.get(ports(site))?.push(site.name)) others.set(ports(site), [site.name]);
  const otherTable = table(
    'Ports at other sites',
    [...others],
    [
      { label: 'Ports used', text: ([count]) => count },
      { label: 'Sites', text: ([, names]) => names.join(', ') },
    ],
  );
  return html`${hubs.size > 0 ? hubTable : html`<p>The design has no hub: every route is direct.</p>`}
  ${
    others.size > 0 &&
    // The bill of materials has the ports of a sized design.
    !design.links.some((link) => link.modules) &&
    html`<h3>Other sites</h3>
      ${otherTable}`
  }`;
}

export function routesPart(network: Network, design: Design): Markup {
  const { routeLength, unserved } = evaluateDesign(network, design);
  const [routes, sharing] = [byPair(design.routes), new Set(weaknessesOf(network, design).sharingSpans)];
  const hubName = (via: Via): string => hubNames(network, via).join(' and ') || 'Direct';
  const ofRoute =
    <Cell>(cell: (route: Route) => Cell, otherwise: Cell) =>
    (demand: Demand): Cell => {
      const route = routes.get(keyOf(demand));
      return route ? cell(route) : otherwise;
    };
  const backupsOf = (route: Route): string =>
    (route.backups ?? [])
      .map((via) => `${hubName(via)} (${formatRoundedCost(routeLength(route, via), lengthUnit(network))})`)
      .join(', ') + (sharing.has(route) ? ' †' : '');
  const detour = (route: Route): number | undefined => {
    const { shortest, factor } = detourOf(network, design, route);
    return shortest > 0 ? roundedUp(factor) : undefined;
  };
  // Where the list is cut, the demands that have no route must not be among those left out.
  const demands =
    network.demands.length > MOST_ROWS ? [...new Set([...unserved, ...network.demands])] : network.demands;
  return html`<p>
      The detour is the main route’s length divided by the shortest possible.
      ${hasCapacities(network) && attributesInUse(network).some(({ key }) => key === 'largerVolume') && chosen(network, 'bothWays') === 'larger' && 'A volume is the sum of both directions. Links are sized for the larger one.'}
      ${sharing.size > 0 && '† marks a backup that shares a span with its main route.'}
    </p>
    ${table('Routes', demands, [
      { label: 'Demand', text: (demand) => pairName(network, demand) },
      { label: 'Main route through', text: ofRoute(({ via }) => hubName(via), 'NO ROUTE') },
      { label: 'Length', unit: lengthUnit(network), figure: ofRoute<number | undefined>(routeLength, undefined) },
      { label: 'Detour', places: 2, figure: ofRoute(detour, undefined) },
      hasVolumes(network) && {
        label: 'Volume',
        unit: volumeUnit(network),
        figure: (demand) => trafficOf(network, demand),
      },
      design.routes.some((route) => route.backups) && { label: 'Backups through', text: ofRoute(backupsOf, '') },
    ])}`;
}
