import { builtLinks, type BuiltLinks } from '../../design/built-links';
import { holdingsOf } from '../../design/decision/holdings';
import {
  capacityOf,
  hubCostOf,
  hubNames,
  legsVia,
  type Design,
  type DesignLink,
  type Route,
  type Via,
} from '../../design/design';
import { evaluateDesign, portsUsed } from '../../design/evaluation';
import { designFailures } from '../../design/failures';
import { designLoads } from '../../design/loads';
import { peakLoads, type PeakLoad } from '../../design/peak-loads';
import { describeModules, nameOfFailure } from '../../design/phrases';
import { availabilityOf, delayOf, hasServiceFigures } from '../../design/service';
import { ATTRIBUTES, type LinkAttributes } from '../../network/attributes';
import { candidatesOf } from '../../network/candidates';
import { sumDecimals } from '../../network/decimals';
import { hasTariff, type Network, type Pair, type Site, type SiteId } from '../../network/network';
import { byPair, keyOf } from '../../network/pairs';
import { pathOf, type LaidLink } from '../../network/paths';
import { riskName, risksOf } from '../../network/risks';
import { siteName } from '../../network/sites';
import type { Charge } from '../../network/tariff';
import { choosesPaths, hasVolumes } from '../../network/traffic';
import { joinPath, type DESIGN_COLUMNS, type DESIGN_SHEETS } from '../design-columns';
import {
  columnsByAge,
  ends,
  linksToWrite,
  linkTable,
  siteTable,
  tabulate,
  type Cell,
  type Column,
  type Columns,
  type Table,
} from './tables';

/** These types hold the tables to the names that the readers know. */
type Added<Kind extends keyof typeof DESIGN_COLUMNS, Item> = Record<
  (typeof DESIGN_COLUMNS)[Kind][number],
  Column<Item>
>;
export type Leading<Sheet extends keyof typeof DESIGN_SHEETS, Item> = Record<
  (typeof DESIGN_SHEETS)[Sheet][number],
  Column<Item>
>;

/** On every row, so that no part of the file passes for a design that meets the requirements. */
function brokenRules(network: Network, design: Design): () => string | undefined {
  const rules = evaluateDesign(network, design).violations.map(({ rule }) => rule);
  const text = [...new Set(rules)].join(' ');
  return () => text || undefined;
}

export function designLinkTable(network: Network, design: Design): Table {
  const [loads, peaks] = [designLoads(network, design).links, peakLoads(network, design)];
  const [withVolumes, isRouted] = [hasVolumes(network), network.settings.linkRule === 'routed'];
  const peakOf = (link: Pair): PeakLoad => peaks.get(keyOf(link)) ?? { routes: 0, volume: 0 };
  const charges = byPair(hasTariff(network) ? holdingsOf(network, design.links) : []);
  const charged = (part: keyof Charge) => (link: Pair) => {
    const items = charges.get(keyOf(link))?.items;
    return items && sumDecimals(items.map((item) => item.count * item[part]));
  };
  const added: Added<'links', DesignLink> = {
    routes: (link) => loads.get(keyOf(link))?.routes.length ?? 0,
    volume: (link) => (withVolumes ? (loads.get(keyOf(link))?.volume ?? 0) : undefined),
    length: (link) => evaluateDesign(network, design).linkLength(link),
    peak_routes: (link) => peakOf(link).routes,
    peak_volume: (link) => (withVolumes ? peakOf(link).volume : undefined),
    design_breaks: brokenRules(network, design),
    path: (link) => (isRouted ? pathCell(network, pathOf(network, link)) : undefined),
    modules: ({ modules }) => modules && describeModules(modules),
    total_capacity: capacityOf,
    utilisation: (link) => link.modules && Number((peakOf(link).volume / (capacityOf(link) ?? 1)).toFixed(4)),
    sized_for(link) {
      const { failure } = peakOf(link);
      return link.modules && failure && nameOfFailure(network, failure);
    },
    recurring_cost: charged('price'),
    one_off_cost: charged('oneOff'),
  };
  const links = design.links.map((link) => ({ ...attributesOf(network, link), ...link }));
  const [early, late] = columnsByAge(links, ATTRIBUTES.links);
  const { routes, volume, length, peak_routes, peak_volume, design_breaks, ...ofTraffic } = added;
  return tabulate(
    links,
    { ...ends(network), cost: (link) => link.cost, routes },
    { volume, ...early, length, peak_routes, peak_volume, design_breaks, ...late, ...ofTraffic },
  );
}

/** A link is in the risk groups of every span that it runs over. */
function attributesOf(network: Network, link: DesignLink): LinkAttributes {
  const { mustBuild, maxLoad } = candidatesOf(network).get(link.source, link.target) ?? {};
  const groups = risksOf(network).ofLink(link, ['group']);
  return {
    mustBuild,
    maxLoad,
    riskGroups: groups.length > 0 ? groups.map((group) => riskName(network, group)) : undefined,
  };
}

function pathCell(network: Network, sites: readonly SiteId[]): string {
  return joinPath(sites.map((site) => siteName(network, site)));
}

export function designSiteTable(network: Network, design: Design): Table {
  const [hubs, ports] = [new Set(evaluateDesign(network, design).hubs), portsUsed(design)];
  const added: Added<'sites', Site> = { is_hub: ({ id }) => hubs.has(id), ports_used: ({ id }) => ports.get(id) ?? 0 };
  return siteTable(network, added);
}

export function routeTable(network: Network, design: Design): Table {
  const demands = byPair(network.demands);
  const routes = design.routes.map((route) => ({ ...demands.get(keyOf(route)), ...route }));
  const built = builtLinks(network, design);
  const mostBackups = routes.reduce((most, route) => Math.max(most, route.backups?.length ?? 0), 0);
  const ofBackups = (cells: Record<string, ViaCell>): Columns<Route> => {
    const columns: Columns<Route> = {};
    for (let index = 0; index < mostBackups; index++)
      for (const [name, cell] of Object.entries(cells))
        columns[`backup_${index + 1}_${name}`] = (route) =>
          route.backups?.[index] === undefined ? undefined : cell(route, route.backups[index]);
    return columns;
  };
  const hasChosenPaths = choosesPaths(network) || design.links.some((link) => link.path);
  const cells = {
    via: (_, via) => hubNames(network, via)[0] ?? null,
    hops: (route, via) => legsVia(route, via).length,
    length: (route, via) => built.routeLength(route, via),
    via_2: (_, via) => hubNames(network, via)[1],
    path: (route, via) => (hasChosenPaths ? pathCell(network, sitesPassed(network, built, route, via)) : undefined),
  } satisfies Record<string, ViaCell>;
  const ofMain = (name: keyof typeof cells) => (route: Route) => cells[name](route, route.via);
  const hasService = hasServiceFigures(network);

  const leading: Leading<'Routes', Route> = { ...ends(network), via: ofMain('via'), hops: ofMain('hops') };
  const [early, late] = columnsByAge(routes, ATTRIBUTES.demands);
  return tabulate(routes, leading, {
    ...early,
    length: ofMain('length'),
    ...ofBackups({ via: cells.via, hops: cells.hops, length: cells.length }),
    design_breaks: brokenRules(network, design),
    via_2: ofMain('via_2'),
    path: ofMain('path'),
    ...ofBackups({ via_2: cells.via_2, path: cells.path }),
    delay_ms: (route) => (hasService ? delayOf(network, design, route) : undefined),
    availability: (route) => (hasService ? Number(availabilityOf(network, design, route).toFixed(10)) : undefined),
    ...late,
  });
}

type ViaCell = (route: Route, via: Via) => Cell | undefined;

/** Every site on the ground, from the demand's source to its target. */
function sitesPassed(network: Network, built: BuiltLinks, route: Route, via: Via): SiteId[] {
  const onward = legsVia(route, via).flatMap((leg) => {
    const path = pathOf(network, built.laid(leg));
    return (path[0] === leg.source ? path : path.toReversed()).slice(1);
  });
  return [route.source, ...onward];
}

export function hubTable(network: Network, design: Design): Table {
  const [loads, ports] = [designLoads(network, design).hubs, portsUsed(design)];
  const leading: Leading<'Hubs', Site['id']> = {
    hub: (hub) => siteName(network, hub),
    cost_paid: (hub) => hubCostOf(network, hub),
    ports_used: (hub) => ports.get(hub) ?? 0,
    routes: (hub) => loads.get(hub)?.routes.length ?? 0,
  };
  const withVolumes = hasVolumes(network);
  return tabulate(evaluateDesign(network, design).hubs, leading, {
    volume: (hub) => (withVolumes ? (loads.get(hub)?.volume ?? 0) : undefined),
  });
}

/** Worst first. */
export function failureTable(network: Network, design: Design): Table {
  const { all } = designFailures(network, design);
  const leading: Leading<'Failures', (typeof all)[number]> = {
    failure: ({ kind }) => kind,
    of: (failure) => riskName(network, failure),
    demands_lost: ({ lost }) => lost.length,
    demands_moved: ({ moved }) => moved.length,
  };
  const withVolumes = hasVolumes(network);
  return tabulate(all, leading, { volume_lost: ({ volumeLost }) => (withVolumes ? volumeLost : undefined) });
}

export function violationTable(network: Network, design: Design): Table {
  const { violations } = evaluateDesign(network, design);
  const leading: Leading<'Violations', (typeof violations)[number]> = {
    rule: ({ rule }) => rule,
    message: ({ message }) => message,
  };
  return tabulate(violations, leading, {});
}

/** The sites and links of a design or, without one, of the network. */
export function graphTables(
  network: Network,
  design?: Design,
): { sites: Table; links: Table; pairs: readonly LaidLink[] } {
  if (design)
    return { sites: designSiteTable(network, design), links: designLinkTable(network, design), pairs: design.links };
  const pairs = linksToWrite(network);
  return { sites: siteTable(network), links: linkTable(network, pairs), pairs };
}
