/** Where picked demands and links really run: along the spans, on the design's own paths. */
import type { Placed } from '../../design/align-sites';
import { builtLinks } from '../../design/built-links';
import { legsVia, viasOf, type Route, type Via } from '../../design/design';
import { lengthUnit } from '../../network/lengths';
import type { Network, Pair } from '../../network/network';
import { byPair, keyOf } from '../../network/pairs';
import { isCheapest, lengthOf, spansOf, type LaidLink } from '../../network/paths';
import { risksOf } from '../../network/risks';
import { siteIndexes } from '../../network/sites';
import { formatRoundedCost } from '../../wording';
import type { Palette } from '../marks/palette';
import { legendOf, lineMark, NO_LAYER, type Layer, type LineLook, type LineMark } from '../marks/picture';
import { isOutOfDate, isSpanDrawn, linksOf, type EditorPicture } from './network-picture';

/** From the middle of one route to that of the next, in pixels, where they run together. */
const LANE = 4.5;
const MOST_WITH_PATHS = 40;

/** The spans beneath a route or, where links have none, the links themselves. */
export function groundOf({ network, design }: Placed, route: Pair, via: Via): Pair[] {
  return network.settings.linkRule === 'routed' ? builtLinks(network, design).spans(route, via) : legsVia(route, via);
}

/** The names of the risk groups that a span is in or, where links have no spans, a link. */
export function groupsOf(network: Network, { source, target }: Pair): string[] {
  const risks = risksOf(network).ofLink({ source, target, path: [source, target] }, ['group']);
  return risks.flatMap(({ name }) => name ?? []);
}

/** Neighbours in the list differ without their colour too. */
function routeLook(place: number, palette: Palette): LineLook {
  if (place === 0) return { colour: palette.design, width: 4, opacity: 1 };
  const colours = [palette.came, palette.warning, palette.text, palette.demand, palette.stale];
  return { colour: colours[(place - 1) % colours.length], width: 3, opacity: 1, dash: place % 2 ? 'dashed' : 'dotted' };
}

/** Each demand's main route and all its backups, side by side where they run together. */
export function tracedRoutes({ content, palette }: EditorPicture, shown: Placed, routes: readonly Route[]): Layer {
  const { network, design } = shown;
  const colours = isOutOfDate(content) ? { ...palette, design: palette.stale } : palette;
  const places = Array.from({ length: Math.max(0, ...routes.map((route) => viasOf(route).length)) }, (_, place) => {
    const having = routes.filter((route) => place < viasOf(route).length);
    const name = place === 0 ? 'Main route' : `Backup ${place}`;
    const length = builtLinks(network, design).routeLength(having[0], viasOf(having[0])[place]);
    return {
      label: routes.length === 1 ? `${name}, ${formatRoundedCost(length, lengthUnit(network))}` : name,
      line: routeLook(place, colours),
      ground: byPair(having.flatMap((route) => groundOf(shown, route, viasOf(route)[place]))),
    };
  });
  const sharing = (key: number): typeof places => places.filter(({ ground }) => ground.has(key));
  const lines = places.flatMap((place) =>
    [...place.ground].map(([key, pair]): LineMark => {
      const lane = sharing(key).indexOf(place) - (sharing(key).length - 1) / 2;
      return { ...lineMark('link', pair, place.line), aside: LANE * lane * Math.sign(pair.target - pair.source) };
    }),
  );

  const fatal = byPair(routes.flatMap((route) => underEveryRoute(shown, route)));
  const together = [...byPair(routes.flatMap((route) => underSeveralRoutes(shown, route))).values()];
  const bands = [
    { label: 'Routes run together', colour: palette.candidate, pairs: together.filter((at) => !fatal.has(keyOf(at))) },
    { label: 'One cut takes every route', colour: palette.fault, pairs: [...fatal.values()] },
  ].filter(({ pairs }) => pairs.length > 0);
  const band = (colour: string, lanes: number): LineLook => ({ colour, width: LANE * lanes + 7, opacity: 0.35 });
  return {
    lines: [
      ...bands.flatMap(({ colour, pairs }) =>
        pairs.map((pair) => lineMark('link', pair, band(colour, sharing(keyOf(pair)).length))),
      ),
      ...lines.toReversed(),
    ],
    legend: [
      ...places.map(({ label, line }) => ({ label, line })),
      ...bands.map(({ label, colour }) => ({ label, line: band(colour, 0) })),
    ],
    notes: [],
  };
}

function underSeveralRoutes(shown: Placed, route: Route): Pair[] {
  const grounds = viasOf(route).map((via) => byPair(groundOf(shown, route, via)));
  return grounds.flatMap((ground, place) =>
    [...ground].flatMap(([key, pair]) => (grounds.slice(0, place).some((other) => other.has(key)) ? pair : [])),
  );
}

/** Where a protected demand loses all its routes at once: to the cut of a span, or of a risk group. */
function underEveryRoute(shown: Placed, route: Route): Pair[] {
  if (!route.backups) return [];
  const { network, design } = shown;
  const shared = builtLinks(network, design).sharedRisks(route, viasOf(route), ['group']);
  const grounds = viasOf(route).map((via) => byPair(groundOf(shown, route, via)));
  return grounds
    .flatMap((ground) => [...ground.values()])
    .filter(
      (pair) =>
        grounds.every((ground) => ground.has(keyOf(pair))) ||
        groupsOf(network, pair).some((group) => shared.some(({ name }) => name === group)),
    );
}

/** Under the `routed` rule, the paths of the picked links, and the cheapest where the design takes another. */
export function linkPaths({ content, palette }: EditorPicture, picked: readonly Pair[]): Layer {
  const { network, design } = content.shown ?? { network: content.network, design: undefined };
  if (network.settings.linkRule !== 'routed' || picked.length > MOST_WITH_PATHS) return NO_LAYER;
  const links = picked
    .filter((link) => [link.source, link.target].every((id) => siteIndexes(network).has(id)))
    .filter((link) => (design && linksOf(design).has(keyOf(link))) || !isSpanDrawn(content, link))
    .map((link): LaidLink => (design ? builtLinks(network, design).laid(link) : link));
  const astray = links.filter((link) => !isCheapest(network, link));
  const parts = [
    {
      name: links.length > 1 ? 'Their paths' : 'Its path',
      links: links.filter((link) => astray.includes(link) || spansOf(network, link).length > 1),
      line: { colour: palette.picked, width: 4.5, opacity: 0.95 },
    },
    {
      name: 'Cheapest path',
      links: astray.map(({ source, target }) => ({ source, target })),
      line: { colour: palette.text, width: 2, opacity: 0.9, dash: 'dashed' } as const,
    },
  ];
  const lengthText = ([link]: readonly LaidLink[]): string =>
    link && links.length === 1 ? `, ${formatRoundedCost(lengthOf(network, link) ?? 0, lengthUnit(network))}` : '';
  return {
    lines: parts.flatMap(({ links, line }) =>
      [...byPair(links.flatMap((link) => spansOf(network, link))).values()].map((span) => lineMark('link', span, line)),
    ),
    legend: legendOf(parts.map(({ name, links, line }) => [links.length, { label: name + lengthText(links), line }])),
    notes: [],
  };
}
