/** A design as this family's searches give it, and the way between that and the network's layouts. */
import { hubsVia, routeOf, viaOf, viasOf, type Layout } from '../../design/design';
import { candidatesOf } from '../../network/candidates';
import type { Network, Pair } from '../../network/network';
import { byPair, keyOf } from '../../network/pairs';
import { isCheapest, stepsOf, type LaidLink } from '../../network/paths';
import { siteIndexes } from '../../network/sites';
import type { TrafficProblem } from './problem';

/** By site index. Routes are in the order of the problem's demands. */
export interface Plan {
  /** `spans` lead from `a` to `b`. With none, the link takes its cheapest path. */
  readonly links: readonly { readonly a: number; readonly b: number; readonly spans: readonly number[] }[];
  /** For each demand its routes, the main one first, and for each route its middle sites from the demand's origin. */
  readonly routes: readonly (readonly (readonly number[])[])[];
}

/** Links are in row order, and have a path only where it is not the cheapest. */
export function layoutOf(network: Network, problem: TrafficProblem, plan: Plan): Layout {
  const id = (index: number): number => network.sites[index].id;
  const laid = ({ a, b, spans }: Plan['links'][number]): LaidLink => {
    const pair = { source: id(Math.min(a, b)), target: id(Math.max(a, b)) };
    if (spans.length === 0) return pair;
    const stops = [a];
    for (const span of spans) stops.push(problem.spans[span].a + problem.spans[span].b - stops[stops.length - 1]);
    const link = { ...pair, path: (a < b ? stops : stops.reverse()).map(id) };
    return isCheapest(network, link) ? pair : link;
  };
  const rank = ({ a, b }: Plan['links'][number]): number => Math.min(a, b) * problem.siteCount + Math.max(a, b);
  return {
    links: plan.links.toSorted((one, other) => rank(one) - rank(other)).map(laid),
    routes: problem.demands.flatMap(({ from, to }, demand) => {
      const vias = plan.routes[demand].map((middles) => viaOf(middles.map(id)));
      return vias.length > 0 ? routeOf({ source: id(from), target: id(to) }, vias) : [];
    }),
  };
}

/** What is left of a layout, perhaps of another revision. It may leave demands unserved, and break rules. */
export function planOf(network: Network, problem: TrafficProblem, layout: Layout): Plan {
  const indexes = siteIndexes(network);
  const id = (index: number): number => network.sites[index].id;
  const spanNumbers = new Map(problem.spans.map(({ a, b }, span) => [keyOf({ source: id(a), target: id(b) }), span]));
  const spansAlong = (path: readonly number[] = []): number[] => {
    const spans = stepsOf(path).flatMap((step) => spanNumbers.get(keyOf(step)) ?? []);
    return spans.length === path.length - 1 ? spans : [];
  };
  const links = layout.links.flatMap((link) => {
    const [a, b] = [indexes.get(link.source), indexes.get(link.target)];
    if (a === undefined || b === undefined || problem.basis[a * problem.siteCount + b] === Infinity) return [];
    return {
      a,
      b,
      spans: spanNumbers.size > 0 ? spansAlong(link.path ?? candidatesOf(network).cheapestPath(link)) : [],
    };
  });

  const given = byPair(layout.routes);
  const routesOf = (demand: Pair): number[][] => {
    const route = given.get(keyOf(demand));
    return (route ? viasOf(route) : [])
      .map((via) => hubsVia(via).map((hub) => indexes.get(hub) ?? -1))
      .filter((middles) => !middles.includes(-1))
      .map((middles) => (route?.source === demand.source ? middles : middles.reverse()));
  };
  return { links, routes: problem.demands.map(({ from, to }) => routesOf({ source: id(from), target: id(to) })) };
}
