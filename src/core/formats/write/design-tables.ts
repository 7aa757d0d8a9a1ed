import { hubCostOf, hubNames, legsOf, legsVia, type Design, type Route, type Via } from '../../design/design';
import { evaluateDesign, portsUsed } from '../../design/evaluation';
import { designFailures } from '../../design/failures';
import { designLoads } from '../../design/loads';
import { peakLoads } from '../../design/peak-loads';
import { ATTRIBUTES } from '../../network/attributes';
import { candidatesOf } from '../../network/candidates';
import type { Network, Pair, Site } from '../../network/network';
import { byPair, keyOf } from '../../network/pairs';
import { riskName } from '../../network/risks';
import { siteName } from '../../network/sites';
import { hasVolumes } from '../../network/traffic';
import type { DESIGN_COLUMNS, DESIGN_SHEETS } from '../design-columns';
import {
  attributeColumns,
  ends,
  linksToWrite,
  linkTable,
  siteTable,
  tabulate,
  type Column,
  type Columns,
  type Table,
} from './tables';

/** These types hold the tables to the names that the readers know. */
type Added<Kind extends keyof typeof DESIGN_COLUMNS, Item> = Record<
  (typeof DESIGN_COLUMNS)[Kind][number],
  Column<Item>
>;
type Leading<Sheet extends keyof typeof DESIGN_SHEETS, Item> = Record<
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
  const withVolumes = hasVolumes(network);
  const { routes, volume, ...later }: Added<'links', Pair> = {
    routes: (link) => loads.get(keyOf(link))?.routes.length ?? 0,
    volume: (link) => (withVolumes ? (loads.get(keyOf(link))?.volume ?? 0) : undefined),
    length: (link) => evaluateDesign(network, design).linkLength(link),
    peak_routes: (link) => peaks.get(keyOf(link))?.routes ?? 0,
    peak_volume: (link) => (withVolumes ? (peaks.get(keyOf(link))?.volume ?? 0) : undefined),
    design_breaks: brokenRules(network, design),
  };
  const { existing, mustBuild } = candidatesOf(network);
  const marked = byPair([...existing, ...mustBuild]);
  const links = design.links.map((link) => ({
    ...(marked.has(keyOf(link)) && candidatesOf(network).get(link.source, link.target)),
    ...link,
  }));
  return tabulate(
    links,
    { ...ends(network), cost: (link) => link.cost, routes },
    { volume, ...attributeColumns(links, ATTRIBUTES.links), ...later },
  );
}

export function designSiteTable(network: Network, design: Design): Table {
  const [hubs, ports] = [new Set(evaluateDesign(network, design).hubs), portsUsed(design)];
  const added: Added<'sites', Site> = { is_hub: ({ id }) => hubs.has(id), ports_used: ({ id }) => ports.get(id) ?? 0 };
  return siteTable(network, added);
}

export function routeTable(network: Network, design: Design): Table {
  const demands = byPair(network.demands);
  const routes = design.routes.map((route) => ({ ...demands.get(keyOf(route)), ...route }));
  const evaluation = evaluateDesign(network, design);
  const nameOf = (via: Via): string | null => hubNames(network, via)[0] ?? null;
  const backups: Columns<Route> = {};
  const mostBackups = routes.reduce((most, route) => Math.max(most, route.backups?.length ?? 0), 0);
  for (let index = 0; index < mostBackups; index++) {
    const add = (name: string, cell: (route: Route, via: Via) => string | number | null): void => {
      backups[`backup_${index + 1}_${name}`] = (route) =>
        route.backups?.[index] === undefined ? undefined : cell(route, route.backups[index]);
    };
    add('via', (_, via) => nameOf(via));
    add('hops', (route, via) => legsVia(route, via).length);
    add('length', (route, via) => evaluation.routeLength(route, via));
  }
  const leading: Leading<'Routes', Route> = {
    ...ends(network),
    via: ({ via }) => nameOf(via),
    hops: (route) => legsOf(route).length,
  };
  return tabulate(routes, leading, {
    ...attributeColumns(
      routes,
      ATTRIBUTES.demands.filter(({ since }) => since < 3),
    ),
    length: (route) => evaluation.routeLength(route),
    ...backups,
    design_breaks: brokenRules(network, design),
    via_2: ({ via }) => hubNames(network, via)[1],
    ...attributeColumns(
      routes,
      ATTRIBUTES.demands.filter(({ since }) => since === 3),
    ),
  });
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
export function graphTables(network: Network, design?: Design): { sites: Table; links: Table; pairs: readonly Pair[] } {
  if (design)
    return { sites: designSiteTable(network, design), links: designLinkTable(network, design), pairs: design.links };
  const pairs = linksToWrite(network);
  return { sites: siteTable(network), links: linkTable(network, pairs), pairs };
}
