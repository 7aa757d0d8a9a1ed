/** What a selection brings out: its routes, its demands, the spans beneath it and its candidates. */
import type { Placed } from '../../design/align-sites';
import { builtLinks } from '../../design/built-links';
import { hubsVia, legsVia, viasOf, type Design, type Route, type Via } from '../../design/design';
import { sharedSpans } from '../../design/failures';
import { memoize } from '../../memoize';
import { candidatesOf } from '../../network/candidates';
import { lengthUnit } from '../../network/lengths';
import type { Pair, SiteId } from '../../network/network';
import { byPair, keyOf, touches } from '../../network/pairs';
import { spansOf } from '../../network/paths';
import { unroutableDemands } from '../../network/routes';
import { siteIndexes, siteName } from '../../network/sites';
import { counted, formatNumber, formatRoundedCost } from '../../wording';
import { crowdOpacity, FULL_RADIUS, legendOf, lineMark, NO_LAYER } from '../marks/picture';
import type { Layer, LineLook, LineMark, SiteMark } from '../marks/picture';
import {
  candidateLines,
  demandLines,
  drawnLegs,
  isOutOfDate,
  MOST_DEMANDS,
  MOST_PRICED,
  withPrice,
} from './network-picture';
import type { EditorPicture } from './network-picture';

/** Links and demands are keyed by `keyOf`. */
export interface Picked {
  readonly sites: ReadonlySet<SiteId>;
  readonly links: ReadonlyMap<number, Pair>;
  readonly demands: ReadonlyMap<number, Pair>;
}

/** Lines, and the sites that stand out with them. */
export interface Emphasis extends Layer {
  readonly sites: readonly SiteMark[];
  /** Whether the rest of the picture gives way to it. */
  readonly fades: boolean;
  /** What the picture left out, and this shows a share of. */
  readonly shows?: { readonly candidates: boolean; readonly demands: boolean };
}

const MOST_NAMED = 30;
const MOST_HALOS = 40;
const MOST_AT_SITE = 500;
const MOST_LIT = 1000;
/** More arcs than this would bury the routes that they explain. */
const MOST_CARRIED = 60;
/** The routes of more demands than this could not be told apart. */
const MOST_TRACED = 5;

const linksOf = memoize((lines: readonly LineMark[]) => byPair(lines.filter(({ kind }) => kind === 'link')));

export function selectionEmphasis(picture: EditorPicture, picked: Picked): Emphasis {
  const { shown, alongSpans } = picture.content;
  const links = shown && alongSpans ? linksOver(shown, picked.links) : picked.links;
  const carried = shown ? routesThrough(shown.design, { sites: picked.sites, links, demands: picked.demands }) : [];
  const isTraced = picked.demands.size <= MOST_TRACED && picked.sites.size + picked.links.size === 0;
  const routes = shown && isTraced ? tracedRoutes(picture, shown, carried) : litLinks(picture, carried);
  const [candidates, spans] = [candidatesAtSite(picture, picked), spansBeneath(picture, picked)];
  const demands = chosenDemands(picture, picked, carried);
  const layers = [candidates, spans, routes, pickedLinks(picture, picked), demands];

  const amongDemands = demands.lines.length > 0 && picture.lines.length - linksOf(picture.lines).size > 20;
  const fades = routes.lines.length + spans.lines.length > 0 || amongDemands;
  const named = new Set([...pickedSites(shown?.design ?? null, picked), ...endsOf(spans.lines)]);
  const onLines = endsOf(routes.lines.length > 0 ? routes.lines : fades ? demands.lines : []);
  const { picked: colour, paper } = picture.palette;
  const radius = FULL_RADIUS + (picked.sites.size > MOST_NAMED ? 0 : 1.5);
  const sites = picture.sites
    .filter(({ id }) => named.has(id) || onLines.has(id))
    .map((site) => ({
      ...site,
      ...(picked.sites.has(site.id) && {
        halo: colour,
        fill: colour,
        edge: paper,
        radius: Math.max(site.radius, radius),
      }),
      rank: site.rank + (named.has(site.id) && named.size <= MOST_NAMED ? 2 : 0),
    }));
  return {
    sites,
    lines: layers.flatMap(({ lines }) => lines),
    legend: layers.flatMap(({ legend }) => legend),
    notes: layers.flatMap(({ notes }) => notes),
    fades,
    shows: { candidates: candidates !== NO_LAYER, demands: demands.lines.length > 0 },
  };
}

export function endsOf(pairs: readonly Pair[]): Set<SiteId> {
  const ends = new Set<SiteId>();
  for (const { source, target } of pairs) ends.add(source).add(target);
  return ends;
}

/** The sites that must be in view for the planner to see what was picked: a demand's hubs as well as its ends. */
export function pickedSites(design: Design | null, { sites, links, demands }: Picked): Set<SiteId> {
  const routes = demands.size > 0 ? (design?.routes ?? []).filter((route) => demands.has(keyOf(route))) : [];
  const hubs = routes.flatMap(viasOf).flatMap(hubsVia);
  return new Set([...sites, ...endsOf([...links.values(), ...demands.values()]), ...hubs]);
}

/** Where spans are drawn, a picked span stands for the design's links over it. */
function linksOver({ network, design }: Placed, picked: Picked['links']): Picked['links'] {
  const isPicked = (pair: Pair): boolean => picked.has(keyOf(pair));
  return picked.size === 0
    ? picked
    : byPair(design.links.filter((link) => isPicked(link) || spansOf(network, link).some(isPicked)));
}

/** A demand, with those of its routes that the selection is about. */
interface Carried {
  readonly route: Route;
  readonly vias: readonly Via[];
}

/** Runs over every route for each pick, so it does little for one that it passes by. */
function routesThrough({ routes }: Design, { sites, links, demands }: Picked): Carried[] {
  const isPicked = (route: Route, via: Via): boolean =>
    hubsVia(via).some((hub) => sites.has(hub)) ||
    (links.size > 0 && legsVia(route, via).some((leg) => links.has(keyOf(leg))));
  const carried: Carried[] = [];
  for (const route of routes) {
    if (demands.has(keyOf(route)) || touches(route, sites)) carried.push({ route, vias: viasOf(route) });
    else if (isPicked(route, route.via) || route.backups?.some((via) => isPicked(route, via)))
      carried.push({ route, vias: viasOf(route).filter((via) => isPicked(route, via)) });
  }
  return carried;
}

/** Where the routes take in most of a large design, as a star's hub does, lighting them would single nothing out. */
function litLinks({ lines, content, palette }: EditorPicture, carried: readonly Carried[]): Layer {
  const legs = new Map<number, Pair>();
  for (const { route, vias } of carried) {
    for (const via of vias) for (const leg of drawnLegs(content, route, via)) legs.set(keyOf(leg), leg);
    if (legs.size > MOST_LIT) return NO_LAYER;
  }
  const unseen = { colour: palette.design, width: 1, opacity: 0 };
  const lit = [...legs].flatMap(([key, leg]) => {
    // An out-of-date design's link may be gone; a current one is missing only from a design too large to draw whole.
    const line = linksOf(lines).get(key) ?? (isOutOfDate(content) ? undefined : lineMark('link', leg, unseen));
    if (!line) return [];
    const opacity = Math.max(line.opacity, crowdOpacity(legs.size, 40, 0));
    return { ...line, opacity, width: Math.max(line.width, Math.min(3, 8 / Math.sqrt(legs.size))) };
  });
  return { ...NO_LAYER, lines: lit };
}

const ROUTE_KINDS = [
  { name: 'Main route', width: 4 },
  { name: 'Backup 1', width: 3, dash: 'dashed' },
  { name: 'Backup 2', width: 3, dash: 'dotted' },
] as const;

/** Each picked demand's main route and backups, in lines that differ without their colour. */
function tracedRoutes(
  { content, palette }: EditorPicture,
  { network, design }: Placed,
  carried: readonly Carried[],
): Layer {
  const routes = carried.map(({ route }) => route);
  const colour = isOutOfDate(content) ? palette.stale : palette.design;
  const layers = ROUTE_KINDS.map(({ name, ...stroke }, place) => {
    const look: LineLook = { ...stroke, colour, opacity: 1 };
    const having = routes.filter((route) => place < viasOf(route).length);
    const length =
      routes.length === 1 &&
      having.length === 1 &&
      builtLinks(network, design).routeLength(routes[0], viasOf(routes[0])[place]);
    const label = length === false ? name : `${name}, ${formatRoundedCost(length, lengthUnit(network))}`;
    const lines = having.flatMap((route) =>
      drawnLegs(content, route, viasOf(route)[place]).map((leg) => lineMark('link', leg, look)),
    );
    return { lines, legend: legendOf([[lines.length, { label, line: look }]]) };
  });
  const shared = routes.flatMap((route) => sharedSpans(network, design, route));
  const warning = { colour: palette.fault, width: 7, opacity: 0.55 };
  return {
    lines: [
      ...shared.map((span) => lineMark('link', span, warning)),
      ...layers.toReversed().flatMap(({ lines }) => lines),
    ],
    legend: [
      ...layers.flatMap(({ legend }) => legend),
      ...legendOf([[shared.length, { label: 'Span under both main and backup', line: warning }]]),
    ],
    notes: [],
  };
}

/** Under the `routed` rule, where the picked links really run. */
function spansBeneath({ content: { network, shown }, palette }: EditorPicture, { links }: Picked): Layer {
  const present = [...links.values()].filter(({ source, target }) =>
    [source, target].every((id) => siteIndexes(network).has(id)),
  );
  const paths =
    links.size <= MOST_HALOS
      ? present.map((link) => spansOf(network, shown ? builtLinks(shown.network, shown.design).laid(link) : link))
      : [];
  const spans = byPair(paths.filter((path) => path.length > 1).flat());
  const look = { colour: palette.picked, width: 4, opacity: 0.9 };
  return {
    lines: [...spans.values()].map((span) => lineMark('link', span, look)),
    legend: legendOf([
      [spans.size, { label: `Spans that ${links.size > 1 ? 'they run' : 'it runs'} along`, line: look }],
    ]),
    notes: [],
  };
}

/** With a halo, unless they are so many that halos would merge. */
function pickedLinks({ content: { network }, lines, palette }: EditorPicture, { links }: Picked): Layer {
  const plain = { colour: palette.candidate, width: 1.3, opacity: 1 };
  const marks = [...links].slice(0, 3 * MOST_LIT).map(([key, link]): LineMark => {
    const line = linksOf(lines).get(key) ?? lineMark('link', link, plain);
    if (links.size > MOST_HALOS)
      return { ...line, colour: palette.picked, opacity: crowdOpacity(links.size, 20, 0.25) };
    return { ...(links.size <= MOST_PRICED ? withPrice(network, line) : line), halo: palette.picked, opacity: 1 };
  });
  return { ...NO_LAYER, lines: marks };
}

/** Where the picture leaves the candidates out, those of the one picked site. */
function candidatesAtSite(
  { content: { network, shown, alongSpans }, lines, palette, undrawn }: EditorPicture,
  { sites }: Picked,
): Layer {
  const [site] = sites;
  // An out-of-date design's list of hubs can pick a site that is gone.
  const index = undrawn.candidates && !alongSpans && sites.size === 1 ? siteIndexes(network).get(site) : undefined;
  if (index === undefined) return NO_LAYER;
  const own = candidatesOf(network).at(index);
  const cheapest = own.sort((a, b) => (a.cost ?? 0) - (b.cost ?? 0)).slice(0, MOST_AT_SITE);
  const look = {
    colour: palette.candidate,
    width: 1,
    opacity: (shown ? 0.3 : 0.7) * crowdOpacity(cheapest.length, 30, 0.3),
  };
  const which = cheapest.length < own.length ? `the ${formatNumber(cheapest.length)} cheapest` : 'those';
  const all =
    network.settings.linkRule === 'routed'
      ? 'the candidate links'
      : counted(candidatesOf(network).count, 'candidate link');
  return {
    ...candidateLines(
      cheapest.filter((link) => !linksOf(lines).has(keyOf(link))),
      look,
      'Candidate',
      palette,
    ),
    notes: [`Of ${all}, only ${which} of ${siteName(network, site)} are drawn.`],
  };
}

/** The picked demands, those of the one picked site, and those that the selection carries while they are few. */
function chosenDemands(
  { content: { network }, palette }: EditorPicture,
  { sites, demands }: Picked,
  carried: readonly Carried[],
): Layer {
  const isCrowded = carried.length > MOST_CARRIED;
  const routed = byPair(isCrowded ? [] : carried.map(({ route }) => route));
  const isChosen = (demand: Pair): boolean =>
    demands.has(keyOf(demand)) ||
    routed.has(keyOf(demand)) ||
    (sites.size === 1 && !isCrowded && touches(demand, sites));
  const chosen = network.demands.filter(isChosen).slice(0, MOST_DEMANDS);
  const faulty = byPair(unroutableDemands(network));
  const layers = [
    demandLines(
      chosen.filter((demand) => !faulty.has(keyOf(demand))),
      palette.demand,
      'Demand',
      0.25,
    ),
    demandLines(
      chosen.filter((demand) => faulty.has(keyOf(demand))),
      palette.fault,
      'Demand with no route',
      0.25,
    ),
  ];
  // A demand whose routes are traced stands out by those, and a halo would outshine them.
  const hasHalo = (line: LineMark): boolean =>
    demands.size <= MOST_HALOS && demands.has(keyOf(line)) && !(demands.size <= MOST_TRACED && routed.has(keyOf(line)));
  return {
    lines: layers
      .flatMap(({ lines }) => lines)
      .map((line) => (hasHalo(line) ? { ...line, halo: palette.picked, opacity: 1 } : line)),
    legend: layers.flatMap(({ legend }) => legend),
    notes: [],
  };
}
