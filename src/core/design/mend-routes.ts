import type { Network } from '../network/network';
import { isSameVia, routesByDemand, viasOf, type Design } from './design';
import { createDesign } from './pricing';
import { Router } from './router';

/** A demand whose routes no longer do takes others over the same links, if those give it better ones. */
export function withRoutesMended(network: Network, design: Design): Design {
  const [router, known] = [new Router(network, design.links), routesByDemand(network, design)];
  const routes = network.demands.flatMap((demand, index) => {
    const route = known[index];
    if (!route) return [];
    const allowed = router.allowedVias(demand);
    const kept = viasOf(route).filter((via) => allowed.some((each) => isSameVia(each, via)));
    const lacks = kept.length < viasOf(route).length ? Infinity : router.shortfall(demand, route);
    if (lacks === 0) return route;
    const [topped, fresh] = [router.route(demand, kept), router.route(demand)];
    const best = router.shortfall(demand, fresh) < router.shortfall(demand, topped) ? fresh : topped;
    return best && router.shortfall(demand, best) < lacks ? best : route;
  });
  const isSame = routes.every((route, index) => route === design.routes[index]);
  return isSame ? design : createDesign(network, { links: design.links, routes });
}
