/**
 * Where every demand ends at one root, such as a head office or a depot, and needs one route of at most two links, the
 * design is a facility location problem. A facility is a link from the root with the hub at its far end, the clients are
 * the demands, and an offer is a route.
 */
import { TUNING } from './tuning';

/** What a solver family knows of such a network, by site index. What may not be used has a price of Infinity. */
export interface RootedNetwork {
  readonly siteCount: number;
  readonly maxHubs: number;
  readonly demands: readonly { readonly from: number; readonly to: number; readonly load: number }[];
  linkPrice(a: number, b: number): number;
  linkLimit(a: number, b: number): number;
  hubPrice(site: number): number;
  hubLimit(site: number): number;
  /** What the demand pays beside the links and the hub, through this site or `DIRECT`. */
  routePrice(demand: number, hub: number): number;
}

/** In the place of a route's hub. */
export const DIRECT = -1;

export interface Facility {
  readonly site: number;
  readonly openingPrice: number;
  readonly capacity: number;
  /** Whether it counts towards the hub limit. */
  readonly isHub: boolean;
  readonly offers: readonly Offer[];
}

export interface Offer {
  readonly client: number;
  readonly price: number;
  /** What it takes of the facility's capacity. A site's own demand passes no hub, so it may take less than its load. */
  readonly load: number;
}

export interface ConcentratorProblem {
  /** In the order of their sites. Of two at one site, only one may be used. */
  readonly facilities: readonly Facility[];
  readonly clients: readonly { readonly site: number; readonly load: number }[];
  readonly maxHubs: number;
  /** Whether some facility could not serve all its offers at once. */
  readonly hasCapacities: boolean;
  /** Whether no design is cheaper than this problem's optimum, so that its bounds hold for the network. */
  readonly givesBounds: boolean;
}

/** `undefined` where the demands have no end in common, or the problem would be too large. */
export function poseConcentrators(network: RootedNetwork): ConcentratorProblem | undefined {
  const { siteCount, demands, maxHubs } = network;
  const isRoot = (site: number): boolean => demands.every(({ from, to }) => from === site || to === site);
  const root = [demands[0].from, demands[0].to].find(isRoot);
  if (root === undefined) return undefined;
  const clients = demands.map(({ from, to, load }) => ({ site: from + to - root, load }));
  const sites = [...Array(siteCount).keys()].filter(
    (site) => site !== root && network.linkPrice(root, site) < Infinity,
  );
  if (sites.length * clients.length > TUNING.mostPairs) return undefined;

  let [offerCount, routesHaveRules] = [0, false];
  const offersOf = (site: number): Offer[] => {
    const offers: Offer[] = [];
    const [trunkLimit, hubLimit] = [network.linkLimit(root, site), network.hubLimit(site)];
    clients.forEach(({ site: end, load }, client) => {
      const isOwn = end === site;
      const spokePrice = isOwn ? 0 : network.linkPrice(site, end);
      if (spokePrice === Infinity || (!isOwn && network.hubPrice(site) === Infinity)) return;
      if (load > (isOwn ? trunkLimit : Math.min(trunkLimit, hubLimit, network.linkLimit(site, end)))) return;
      const routePrice = network.routePrice(client, isOwn ? DIRECT : site);
      routesHaveRules ||= routePrice > 0;
      const besideHub = isOwn && trunkLimit > hubLimit ? trunkLimit - hubLimit : 0;
      if (routePrice < Infinity)
        offers.push({ client, price: spokePrice + routePrice, load: Math.max(0, load - besideHub) });
    });
    offerCount += offers.length;
    return offers;
  };

  const facilities = sites.flatMap((site): Facility[] => {
    if (offerCount > TUNING.mostOffers) return [];
    const [offers, trunkPrice, hubPrice] = [offersOf(site), network.linkPrice(root, site), network.hubPrice(site)];
    const own = offers.filter(({ client }) => clients[client].site === site);
    const capacity = Math.min(network.linkLimit(root, site), network.hubLimit(site));
    const asHub = { site, openingPrice: trunkPrice + hubPrice, capacity, isHub: true, offers };
    const alone = { site, openingPrice: trunkPrice, capacity, isHub: false, offers: own };
    if (offers.length === own.length) return own.length > 0 ? [alone] : [];
    return own.length > 0 && (hubPrice > 0 || maxHubs < siteCount) ? [asHub, alone] : [asHub];
  });
  if (offerCount > TUNING.mostOffers) return undefined;

  // Two hubs that carry each other's demand pay once for the link between them, but here twice. Only a rule on loads or
  // routes could make them do that.
  const ends = new Set(clients.map(({ site }) => site));
  const mayShareSpokes = facilities.filter(({ site, isHub }) => isHub && ends.has(site)).length > 1;
  const hasCapacities = facilities.some(
    ({ capacity, offers }) => offers.reduce((sum, { load }) => sum + load, 0) > capacity,
  );
  const hasLimits = facilities.some(({ capacity }) => capacity < Infinity);
  return {
    facilities,
    clients,
    maxHubs,
    hasCapacities,
    givesBounds: !(mayShareSpokes && (hasLimits || routesHaveRules)),
  };
}
