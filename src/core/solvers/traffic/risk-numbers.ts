import { candidatesOf } from '../../network/candidates';
import type { Demand, Network, Pair } from '../../network/network';
import { stepsOf } from '../../network/paths';
import { chosen } from '../../network/requirements';
import { diversityKinds, risksOf, type Risk, type RiskKind } from '../../network/risks';
import { routeRulesOf } from '../../network/routes';
import { siteIndex } from '../../network/sites';
import { isAvoidable } from '../../network/unavoidable';

export interface Span {
  readonly a: number;
  readonly b: number;
  /** What it adds to the basis of a link that runs over it. */
  readonly basis: number;
  readonly length: number;
  /** Its own cut and its groups. */
  readonly risks: readonly number[];
}

/** Numbers the failures that can take several links at once: sites by their index, and the rest as they are met. */
export class RiskNumbers {
  /** Whether any demand must survive such a failure. */
  readonly areShared: boolean;
  readonly #network: Network;
  readonly #kinds: readonly RiskKind[];
  readonly #numbers = new Map<Risk, number>();

  constructor(network: Network, isProtected: boolean) {
    this.#network = network;
    this.areShared = isProtected && chosen(network, 'diversity') !== 'link';
    this.#kinds = this.areShared ? diversityKinds(network).filter((kind) => kind !== 'link' && kind !== 'hub') : [];
  }

  get count(): number {
    return this.#network.sites.length + this.#numbers.size;
  }

  /** At the path given, or else the cheapest. Its own failure and its ends are left out. */
  ofLink(link: Pair & { readonly path?: readonly number[] }): number[] {
    return [...risksOf(this.#network).ofRoute(link, [link], this.#kinds)].map((risk) => this.#numberOf(risk));
  }

  spans(): Span[] {
    const network = this.#network;
    if (network.settings.linkRule !== 'routed') return [];
    return network.links.flatMap((link) => {
      const [a, b] = [siteIndex(network, link.source), siteIndex(network, link.target)];
      const { cost, length } = candidatesOf(network).rule.span(a, b, link);
      const risks = this.ofLink({ ...link, path: [link.source, link.target] });
      return cost < Infinity ? { a, b, basis: this.basisOfPath(cost), length, risks } : [];
    });
  }

  /** Even where the rate is 0, cheaper paths come first, and a limit on their cost holds. */
  basisOfPath(cost: number): number {
    return cost * Math.max(this.#network.settings.rate, Number.EPSILON);
  }

  /** A failure that no design could survive takes every way between the demand's ends, so one way lists them all. */
  excusedFor(demand: Demand): number[] {
    const network = this.#network;
    const isRouted = network.settings.linkRule === 'routed';
    if (!this.areShared || (!isRouted && !risksOf(network).hasGroups)) return [];
    const rules = routeRulesOf(network);
    const [first] = isRouted ? [] : rules.possibleRoutes(demand, rules.longestRoute(demand));
    const links = stepsOf([demand.source, ...(first?.hubs ?? []).map((hub) => network.sites[hub].id), demand.target]);
    return [...risksOf(network).ofRoute(demand, links, this.#kinds)]
      .filter((risk) => !isAvoidable(network, demand, risk))
      .map((risk) => this.#numberOf(risk));
  }

  #numberOf(risk: Risk): number {
    if (risk.kind === 'site') return siteIndex(this.#network, risk.sites[0]);
    if (!this.#numbers.has(risk)) this.#numbers.set(risk, this.count);
    return this.#numbers.get(risk) ?? 0;
  }
}
