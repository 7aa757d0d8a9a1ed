/** What a selection brings out: its routes, its demands, the spans beneath it and its candidates. */
import { builtLinks } from '../../design/built-links';
import { hubsVia, legsVia, viasOf, type Design, type DesignLink, type Route, type Via } from '../../design/design';
import { memoize } from '../../memoize';
import { candidatesOf } from '../../network/candidates';
import type { Pair, SiteId } from '../../network/network';
import { byPair, keyOf, touches } from '../../network/pairs';
import { unroutableDemands } from '../../network/routes';
import { siteIndexes, siteName } from '../../network/sites';
import { counted, formatNumber } from '../../wording';
import { crowdOpacity, FULL_RADIUS, lineMark, NO_LAYER } from '../marks/picture';
import type { Layer, LineMark, SiteMark } from '../marks/picture';
import { plainSite } from '../marks/site-marks';
import {
  candidateLines,
  demandLines,
  drawnLegs,
  isOutOfDate,
  MOST_DEMANDS,
  MOST_PRICED,
  isSpanDrawn,
  withFigure,
} from './network-picture';
import type { EditorContent, EditorPicture } from './network-picture';
import { linkPaths, tracedRoutes } from './paths';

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
  /** Whether it is a few routes or paths, which have the legend to themselves and should be in view whole. */
  readonly isTrace?: boolean;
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

const drawnLinks = memoize((lines: readonly LineMark[]) => byPair(lines.filter(({ kind }) => kind === 'link')));

export function selectionEmphasis(picture: EditorPicture, picked: Picked): Emphasis {
  const { shown } = picture.content;
  const paths = linkPaths(picture, [...picked.links.values()]);
  // The routes over a link would bury its path.
  const links = paths.lines.length > 0 ? new Map<number, Pair>() : linksMeant(picture.content, picked.links);
  const carried = shown ? routesThrough(shown.design, { sites: picked.sites, links, demands: picked.demands }) : [];
  const isTraced = picked.demands.size <= MOST_TRACED && picked.sites.size + picked.links.size === 0;
  const traced =
    shown &&
    isTraced &&
    tracedRoutes(
      picture,
      shown,
      carried.map(({ route }) => route),
    );
  const routes = traced || litLinks(picture, carried);
  const candidates = candidatesAtSite(picture, picked);
  const demands = chosenDemands(picture, picked, carried);
  const layers = [candidates, routes, paths, pickedLinks(picture, picked), demands];

  const amongDemands = demands.lines.length > 0 && picture.lines.length - drawnLinks(picture.lines).size > 20;
  const fades = routes.lines.length + paths.lines.length > 0 || amongDemands;
  const named = pickedSites(shown?.design ?? null, picked);
  const onLines = endsOf([...paths.lines, ...(routes.lines.length > 0 ? routes.lines : fades ? demands.lines : [])]);
  const { picked: colour, paper } = picture.palette;
  const radius = FULL_RADIUS + (picked.sites.size > MOST_NAMED ? 0 : 1.5);
  const sites = picture.sites
    .filter(({ id }) => named.has(id) || onLines.has(id))
    .map((site) => ({
      ...site,
      // A hub that a traced route merely passes is no hub to it.
      ...(traced && !named.has(site.id) && { ...plainSite(picture.palette), shape: site.shape, rank: 0 }),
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
    isTrace: paths.lines.length > 0 || (isTraced && routes.lines.length > 0),
    shows: { candidates: candidates !== NO_LAYER, demands: demands.lines.length > 0 },
  };
}

export function endsOf(pairs: readonly Pair[]): Set<SiteId> {
  const ends = new Set<SiteId>();
  for (const { source, target } of pairs) ends.add(source).add(target);
  return ends;
}

/** What was picked, with a demand's hubs as well as its ends. */
export function pickedSites(design: Design | null, { sites, links, demands }: Picked): Set<SiteId> {
  const routes = demands.size > 0 ? (design?.routes ?? []).filter((route) => demands.has(keyOf(route))) : [];
  const hubs = routes.flatMap(viasOf).flatMap(hubsVia);
  return new Set([...sites, ...endsOf([...links.values(), ...demands.values()]), ...hubs]);
}

/** A picked span stands for the design's links over it. */
function linksMeant(content: EditorContent, picked: Picked['links']): Picked['links'] {
  const spans = byPair([...picked.values()].filter((pair) => isSpanDrawn(content, pair)));
  if (spans.size === 0 || !content.shown) return picked;
  const { network, design } = content.shown;
  const built = builtLinks(network, design);
  const isMeant = (link: DesignLink): boolean =>
    (picked.has(keyOf(link)) && !spans.has(keyOf(link))) ||
    built.spans(link, null).some((span) => spans.has(keyOf(span)));
  return byPair(design.links.filter(isMeant));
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
    const line = drawnLinks(lines).get(key) ?? (isOutOfDate(content) ? undefined : lineMark('link', leg, unseen));
    if (!line) return [];
    const opacity = Math.max(line.opacity, crowdOpacity(legs.size, 40, 0));
    return { ...line, opacity, width: Math.max(line.width, Math.min(3, 8 / Math.sqrt(legs.size))) };
  });
  return { ...NO_LAYER, lines: lit };
}

/** With a halo, unless they are so many that halos would merge. */
function pickedLinks({ content, lines, palette }: EditorPicture, { links }: Picked): Layer {
  const plain = { colour: palette.candidate, width: 1.3, opacity: 1 };
  const marks = [...links].slice(0, 3 * MOST_LIT).map(([key, link]): LineMark => {
    const line = drawnLinks(lines).get(key) ?? lineMark('link', link, plain);
    if (links.size > MOST_HALOS)
      return { ...line, colour: palette.picked, opacity: crowdOpacity(links.size, 20, 0.25) };
    const isLabelled = links.size <= MOST_PRICED && !isSpanDrawn(content, link);
    return { ...(isLabelled ? withFigure(content, line) : line), halo: palette.picked, opacity: 1 };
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
      cheapest.filter((link) => !drawnLinks(lines).has(keyOf(link))),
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
