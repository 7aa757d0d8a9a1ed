/**
 * The design problem as a mixed-integer model. Each demand takes one of its routings, each link climbs the stairs of its
 * price on one of its paths, and each load must fit in normal running and after every failure.
 */
import type { Highs } from 'highs';
import { hubCostOf, routeOf, viaOf, type Layout } from '../../design/design';
import { candidatesOf } from '../../network/candidates';
import { tariffOf, type Demand, type Network, type SiteId } from '../../network/network';
import { byPair } from '../../network/pairs';
import { chosen, countsHubs, required } from '../../network/requirements';
import { isOwnEnd, type Risk } from '../../network/risks';
import { routeRulesOf } from '../../network/routes';
import { findSite, siteIndex } from '../../network/sites';
import { capacityNeeded } from '../../network/tariff';
import { hasCapacities, loadOf, trafficOf } from '../../network/traffic';
import { DisjointSets } from '../disjoint-sets';
import { IntegerModel, type Term } from '../exact/integer-model';
import type { Choices, LinkChoice, RouteChoice, Routing } from './choices';
import { addCuts, cutSetsOf, type Carried } from './cuts';
import { stairsOf, type Stair } from './stairs';

/** What carries traffic: a link on one path, or a hub. */
type Part = LinkChoice | SiteId;

export interface DesignModel {
  /** Its objective leaves out the exit fees of all that is in place, which keeping a circuit earns back. */
  readonly model: IntegerModel;
  /** Adds rows that no design breaks, and that bring the bound nearer to the optimum. */
  strengthen(highs: Highs, isLate: () => boolean): void;
  layoutOf(values: Float64Array): Layout;
}

/** `undefined` where a link has too many sizes to choose from. */
export function modelOf(network: Network, choices: Choices): DesignModel | undefined {
  const model = new IntegerModel();
  const routings = addRoutings(model, network, choices);
  const mostLoads = mostLoadsOf(network, choices);
  const stairs = new Map<LinkChoice, (Stair & { column: number })[]>();
  for (const choice of [...choices.links.values()].flat()) {
    const own = stairsOf(network, choice.link, mostLoads.get(choice) ?? 0);
    if (!own) return undefined;
    // A column for "at least this stair", and not for "this stair", lets a branch rule out half of them at once.
    const climbed = own.map((stair, place) => ({
      ...stair,
      column: model.addBinary(stair.price - (own[place - 1]?.price ?? 0)),
    }));
    climbed.slice(1).forEach(({ column }, below) =>
      model.addRow(
        [
          [column, 1],
          [climbed[below].column, -1],
        ],
        -Infinity,
        0,
      ),
    );
    stairs.set(choice, climbed);
  }
  /** The column that is 1 where the link is built large enough for this load, if it can be. */
  const built = (choice: LinkChoice, load = 0): Term[] => {
    const stair = stairs.get(choice)?.find((each) => each.load >= load * (1 - 1e-9));
    return stair ? [[stair.column, 1]] : [];
  };
  const hubs = addHubs(model, network);
  addLinkRules(model, network, choices, built);

  for (const [demand, own] of routings) {
    const volume = volumeOf(network, demand);
    for (const [part, users] of usersByPart(own, (routing) => routing)) {
      const open = typeof part === 'number' ? hubs.get(part) : built(part);
      if (open) model.addRow([...users, ...negated(open)], -Infinity, 0);
    }
    // Whoever loads a link needs it at least as large as itself. That is implied, but makes the bound much stronger.
    for (const [part, users] of usersByPart(own, (routing) => loadedRoutes(network, routing)))
      if (typeof part !== 'number' && built(part, volume)[0]?.[0] !== built(part)[0]?.[0])
        model.addRow([...users, ...negated(built(part, volume))], -Infinity, 0);
  }

  for (const [part, loads] of hasCapacities(network) ? loadsByPart(network, routings) : []) {
    const limit = typeof part === 'number' ? required(network, 'maxTransit', findSite(network, part)) : Infinity;
    const room =
      typeof part === 'number'
        ? []
        : (stairs.get(part) ?? []).map(({ column, load }, place, all): Term => [
            column,
            (all[place - 1]?.load ?? 0) - load,
          ]);
    if (typeof part === 'number' && limit === Infinity) continue;
    const most = typeof part === 'number' ? limit : 0;
    const worsened = [...loads.changes.values()].filter((changes) => changes.some(([, change]) => change > 0));
    if (worsened.length === 0) {
      model.addRow([...loads.normal, ...room], -Infinity, most);
      continue;
    }
    const spare = model.addContinuous(0, Infinity);
    model.addRow([...loads.normal, ...room, [spare, 1]], -Infinity, most);
    for (const changes of worsened) model.addRow([...changes, [spare, -1]], -Infinity, 0);
  }

  return {
    model,
    strengthen(highs, isLate) {
      if (!hasCapacities(network)) return;
      const carried = carriedByPart(network, routings);
      const links = [...stairs].map(([choice, sizes]) => ({
        ...choice.link,
        sizes,
        carried: carried.get(choice) ?? [],
      }));
      const flows = [...routings.keys()].map((demand) => ({
        ...demand,
        load: volumeOf(network, demand) * (isDedicated(network) ? routeRulesOf(network).routesNeeded(demand) : 1),
      }));
      const modules = new Set(tariffOf(network).flatMap(({ capacity }) => capacity / capacityNeeded(network, 1) || []));
      addCuts(highs, model, links, cutSetsOf(links, flows, [...modules]), isLate);
    },
    layoutOf: (values) => ({
      links: [...stairs.keys()].flatMap((choice) =>
        built(choice).some(([column]) => values[column] > 0.5) ? choice.link : [],
      ),
      routes: [...routings].map(([demand, own]) => {
        const { routing } = own.reduce((one, other) => (values[other.column] > values[one.column] ? other : one));
        return routeOf(
          demand,
          routing.map(({ hubs: middles }) => viaOf(middles)),
        );
      }),
    }),
  };
}

interface RoutingColumn {
  readonly routing: Routing;
  readonly column: number;
}

type RoutingColumns = ReadonlyMap<Demand, readonly RoutingColumn[]>;

const negated = (terms: readonly Term[]): Term[] => terms.map(([column, factor]) => [column, -factor]);
const partsOf = ({ links, hubs }: RouteChoice): Part[] => [...links, ...hubs];
const volumeOf = (network: Network, demand: Demand): number => (hasCapacities(network) ? loadOf(network, demand) : 0);
const isDedicated = (network: Network): boolean => chosen(network, 'spare') === 'dedicated';

/** With shared capacity the first backup takes over when a link fails, and the others may never carry anything. */
function loadedRoutes(network: Network, routing: Routing): Routing {
  return isDedicated(network) ? routing : routing.slice(0, 2);
}

/** Where nothing has a capacity, a demand may be split in the model: each of its shares is then a valid choice. */
function addRoutings(model: IntegerModel, network: Network, { routings }: Choices): RoutingColumns {
  return new Map(
    [...routings].map(([demand, own]) => {
      const perLength = required(network, 'trafficCost') * trafficOf(network, demand);
      const columns = own.map((routing) => {
        const cost = perLength * routing[0].length;
        return { routing, column: hasCapacities(network) ? model.addBinary(cost) : model.addContinuous(cost, 1) };
      });
      model.addRow(
        columns.map(({ column }) => [column, 1]),
        1,
        1,
      );
      return [demand, columns];
    }),
  );
}

function addHubs(model: IntegerModel, network: Network): Map<SiteId, Term[]> {
  if (!countsHubs(network)) return new Map();
  const hubs = new Map(
    network.sites.map(({ id }): [SiteId, Term[]] => [id, [[model.addBinary(hubCostOf(network, id)), 1]]]),
  );
  model.addRow([...hubs.values()].flat(), -Infinity, required(network, 'maxHubs'));
  return hubs;
}

/** One path and one size for a link, the fixed links, the ports, and enough links to join what the demands chain together. */
function addLinkRules(
  model: IntegerModel,
  network: Network,
  { links, routings }: Choices,
  built: (choice: LinkChoice) => Term[],
): void {
  const { existing, mustBuild } = candidatesOf(network);
  const fixed = byPair([...existing, ...mustBuild]);
  for (const [key, paths] of links)
    model.addRow(
      paths.flatMap((choice) => built(choice)),
      Number(fixed.has(key)),
      1,
    );
  const all = [...links.values()].flat();
  for (const site of network.sites) {
    const at = all.filter(({ link }) => link.source === site.id || link.target === site.id);
    const ports = required(network, 'maxPorts', site);
    if (ports < at.length)
      model.addRow(
        at.flatMap((choice) => built(choice)),
        -Infinity,
        ports,
      );
  }
  const groups = new DisjointSets(network.sites.length);
  let joins = 0;
  for (const { source, target } of routings.keys()) {
    const [a, b] = [siteIndex(network, source), siteIndex(network, target)];
    if (groups.find(a) !== groups.find(b)) joins++;
    groups.join(a, b);
  }
  model.addRow(
    all.flatMap((choice) => built(choice)),
    joins,
    Infinity,
  );
}

/** For each part, the demand's routings that have it on one of these routes. */
function usersByPart(own: readonly RoutingColumn[], routesOf: (routing: Routing) => Routing): Map<Part, Term[]> {
  const users = new Map<Part, Term[]>();
  for (const { routing, column } of own)
    for (const part of new Set(routesOf(routing).flatMap(partsOf)))
      if (!users.get(part)?.push([column, 1])) users.set(part, [[column, 1]]);
  return users;
}

/** The demands that each part may carry in normal running, which with dedicated capacity takes in their backups. */
function carriedByPart(network: Network, routings: RoutingColumns): Map<Part, Carried[]> {
  const carried = new Map<Part, Carried[]>();
  for (const [demand, own] of routings) {
    for (const [part, users] of usersByPart(own, (routing) => (isDedicated(network) ? routing : routing.slice(0, 1)))) {
      const use = { load: loadOf(network, demand), columns: users.map(([column]) => column) };
      if (use.load > 0 && !carried.get(part)?.push(use)) carried.set(part, [use]);
    }
  }
  return carried;
}

/** No link needs a size for more than all the demands that could use it. */
function mostLoadsOf(network: Network, { routings }: Choices): Map<Part, number> {
  const loads = new Map<Part, number>();
  for (const [demand, own] of routings) {
    const times = new Map<Part, number>();
    for (const parts of own.map((routing) => routing.flatMap(({ links }) => links)))
      for (const part of parts)
        times.set(
          part,
          Math.max(times.get(part) ?? 1, isDedicated(network) ? parts.filter((other) => other === part).length : 1),
        );
    for (const [part, count] of times) loads.set(part, (loads.get(part) ?? 0) + count * volumeOf(network, demand));
  }
  return loads;
}

interface Loads {
  readonly normal: Term[];
  /** What each failure adds to the normal load, or takes from it. */
  readonly changes: Map<Risk, Term[]>;
}

function loadsByPart(network: Network, routings: RoutingColumns): Map<Part, Loads> {
  const byPart = new Map<Part, Loads>();
  const add = (route: RouteChoice, term: Term, risk?: Risk): void => {
    for (const part of partsOf(route)) {
      const loads = byPart.get(part) ?? { normal: [], changes: new Map<Risk, Term[]>() };
      byPart.set(part, loads);
      if (!risk) loads.normal.push(term);
      else if (!loads.changes.get(risk)?.push(term)) loads.changes.set(risk, [term]);
    }
  };
  const mains = [...routings.values()].flatMap((own) => [...new Set(own.map(({ routing }) => routing[0]))]);
  const atSites = [...new Set(mains.flatMap(({ risks }) => [...risks]))].filter(({ sites }) => sites.length === 1);
  for (const [demand, own] of routings) {
    const volume = volumeOf(network, demand);
    const atOwnEnds = atSites.filter((risk) => isOwnEnd(demand, risk));
    for (const { routing, column } of volume > 0 ? own : []) {
      const [main] = routing;
      for (const route of isDedicated(network) ? routing : [main]) add(route, [column, volume]);
      for (const risk of isDedicated(network) ? [] : [...main.risks, ...atOwnEnds]) {
        add(main, [column, -volume], risk);
        const next = atOwnEnds.includes(risk) ? undefined : routing.find(({ risks }) => !risks.has(risk));
        if (next) add(next, [column, volume], risk);
      }
    }
  }
  return byPart;
}
