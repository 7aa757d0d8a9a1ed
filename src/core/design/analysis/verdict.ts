/** A design's evaluation as plain data: one thread or process works it out, and another takes it over. */
import { candidatesOf } from '../../network/candidates';
import type { Demand } from '../../network/network';
import { risksOf, type Risk } from '../../network/risks';
import { siteIndexes } from '../../network/sites';
import type { Placed } from '../align-sites';
import { evaluateDesign, evaluationFrom, type Findings } from '../evaluation';
import { priceLayout, type Pricing } from '../pricing';
import { itemsAt, listAt, packLists, placeAmong, type Lists } from './lists';

export interface Verdict extends Pick<Findings, 'violations'> {
  /** The spans of the cheapest path of each of the `routedPairs`. */
  readonly paths: Lists;
  readonly pricing: Pricing;
  readonly unavoidable: readonly Risk[];
  /** The unserved demands, and then those of each unavoidable failure, by their places in the network. */
  readonly demands: Lists;
}

export function verdictOn(placed: Placed): Verdict {
  const { network, design } = placed;
  const { violations, unserved, unavoidable } = evaluateDesign(network, design);
  const placeOf = placeAmong<Demand>(network.demands);
  return {
    paths: packLists(routedPairs(placed).map(([a, b]) => candidatesOf(network).rule.paths.spansBetween(a, b))),
    pricing: priceLayout(network, design),
    violations,
    unavoidable: [...unavoidable.keys()],
    demands: packLists([unserved, ...unavoidable.values()].map((demands) => demands.map(placeOf))),
  };
}

/** From here on, `evaluateDesign` and `priceLayout` answer at once, and no link's path is searched for. */
export function adoptVerdict(placed: Placed, { paths, pricing, violations, unavoidable, demands }: Verdict): void {
  const { network, design } = placed;
  routedPairs(placed).forEach(([a, b], place) => candidatesOf(network).rule.paths.learn(a, b, listAt(paths, place)));
  const demandsAt = (place: number): Demand[] => itemsAt(demands, place, network.demands);
  const findings = {
    violations,
    unserved: demandsAt(0),
    unavoidable: new Map(unavoidable.map((risk, place) => [risksOf(network).own(risk), demandsAt(place + 1)])),
  };
  priceLayout.remember(network, design, pricing);
  evaluateDesign.remember(network, design, evaluationFrom(network, design, findings));
}

/** The ends of the design's links that have a path over spans, by index. */
function routedPairs({ network, design }: Placed): [number, number][] {
  if (network.settings.linkRule !== 'routed') return [];
  const [indexes, { paths }] = [siteIndexes(network), candidatesOf(network).rule];
  return design.links.flatMap(({ source, target }): [number, number][] => {
    const [a, b] = [indexes.get(source), indexes.get(target)];
    return a !== undefined && b !== undefined && paths.joins(a, b) ? [[a, b]] : [];
  });
}
