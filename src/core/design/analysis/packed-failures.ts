/** A large design's failures name its routes millions of times, so they travel as numbers. */
import type { Pair } from '../../network/network';
import type { Risk } from '../../network/risks';
import { isSameVia, type Layout, type Route, type Via } from '../design';
import type { Failure } from '../failures';
import { itemsAt, packLists, placeAmong, type Lists } from './lists';

/** One entry for each failure, with links and routes by their places in the design. */
export interface PackedFailures {
  readonly risks: readonly Risk[];
  readonly volumesLost: readonly number[];
  readonly links: Lists;
  readonly lost: Lists;
  /** By place in `moves`. */
  readonly moved: Lists;
  /** Each different move once: a demand takes the same backup in many failures. */
  readonly moves: { readonly routes: number[]; readonly vias: Via[] };
}

/** A failure without what it does. */
export function riskOf({ kind, sites, name }: Risk): Risk {
  return name === undefined ? { kind, sites } : { kind, sites, name };
}

export function packFailures(layout: Layout, failures: readonly Failure[]): PackedFailures {
  const [placeOfLink, placeOfRoute] = [placeAmong<Pair>(layout.links), placeAmong(layout.routes)];
  const moves: PackedFailures['moves'] = { routes: [], vias: [] };
  const movesOfRoute = layout.routes.map((): number[] => []);
  const placeOfMove = ({ route, via }: { route: Route; via: Via }): number => {
    const own = movesOfRoute[placeOfRoute(route)];
    const known = own.find((move) => isSameVia(moves.vias[move], via));
    if (known !== undefined) return known;
    own.push(moves.vias.length);
    moves.routes.push(placeOfRoute(route));
    return moves.vias.push(via) - 1;
  };
  return {
    risks: failures.map(riskOf),
    volumesLost: failures.map(({ volumeLost }) => volumeLost),
    links: packLists(failures.map(({ links }) => links.map(placeOfLink))),
    lost: packLists(failures.map(({ lost }) => lost.map(placeOfRoute))),
    moved: packLists(failures.map(({ moved }) => moved.map(placeOfMove))),
    moves,
  };
}

export function unpackFailures({ links, routes }: Layout, packed: PackedFailures): Failure[] {
  const moves = packed.moves.vias.map((via, move) => ({ route: routes[packed.moves.routes[move]], via }));
  return packed.risks.map((risk, place) =>
    Object.assign(riskOf(risk), {
      links: itemsAt(packed.links, place, links),
      lost: itemsAt(packed.lost, place, routes),
      volumeLost: packed.volumesLost[place],
      moved: itemsAt(packed.moved, place, moves),
    }),
  );
}
