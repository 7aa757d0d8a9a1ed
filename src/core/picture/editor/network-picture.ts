/** The editor's picture of a network and its design. It does not depend on the selection: see `withHighlight`. */
import type { Placed } from '../../design/align-sites';
import { builtLinks } from '../../design/built-links';
import { capacityOf, legsVia, type Design, type Route, type Via } from '../../design/design';
import { memoize } from '../../memoize';
import { candidatesOf, type Candidate, type Candidates } from '../../network/candidates';
import { hasTariff, type Network, type Pair, type SiteId } from '../../network/network';
import { byPair, keyOf } from '../../network/pairs';
import { unroutableDemands } from '../../network/routes';
import { siteIndexes } from '../../network/sites';
import { volumeUnit } from '../../network/units';
import { counted, formatNumber, formatRoundedCost } from '../../wording';
import { layoutOf } from '../layout/layout';
import {
  asExisting,
  asKept,
  backupLegend,
  describeWidths,
  designLines,
  isKept,
  MOST_DESIGN_LINES,
  spanLines,
} from '../marks/design-lines';
import type { Palette } from '../marks/palette';
import { crowdOpacity, legendOf, lineMark, topmost } from '../marks/picture';
import type { Layer, LineLook, LineMark, Picture } from '../marks/picture';
import { siteMarks } from '../marks/site-marks';
import { weighedLinks } from '../marks/weights';

export interface EditorContent {
  readonly network: Network;
  /**
   * The design, with the network that it is for. Where that is not `network`, the design is out of date, and may name
   * sites, links and demands that are gone.
   */
  readonly shown: Placed | null;
  /** Demands give way to the design that serves them, unless the planner is working on them. */
  readonly editsDemands?: boolean;
  /** Draws the design along the spans that its links run over. Only for a current one, under the `routed` rule. */
  readonly alongSpans?: boolean;
  readonly sitesAtFault?: ReadonlySet<SiteId>;
  /** The links that the planner has added to the design and dropped from it. */
  readonly byHand?: { readonly added: readonly Pair[]; readonly dropped: readonly Pair[] };
}

export interface EditorPicture extends Picture {
  readonly content: EditorContent;
  /** Sentences on what is left out until a site is selected. */
  readonly undrawn: { readonly candidates?: string; readonly demands?: string };
}

const FEW_CANDIDATES = { always: 200, perSite: 6, perSiteUnderDesign: 3, most: 3000 };
export const MOST_PRICED = 20;
export const MOST_DEMANDS = 1000;
const MOST_DASHED = 60;

/** Candidates, the design over them, then demands. */
export function networkPicture(content: EditorContent, palette: Palette): EditorPicture {
  const { network, shown, sitesAtFault } = content;
  const [built, candidates, demands] = [designLayer, candidateLayer, demandLayer].map((layer) =>
    layer(content, palette),
  );
  const links = topmost([...candidates.lines, ...built.lines]);
  const main = shown ? built.lines : links;
  const priced = byPair(main.length <= MOST_PRICED && !content.alongSpans ? main : []);
  const hubColour = isOutOfDate(content) ? palette.stale : palette.hub;
  const { sites, legend } = siteMarks(network, shown, palette, hubColour, sitesAtFault);
  return {
    content,
    layout: layoutOf(network),
    palette,
    sites,
    lines: [...links.map((link) => (priced.has(keyOf(link)) ? withFigure(content, link) : link)), ...demands.lines],
    legend: [...built.legend, ...candidates.legend, ...demands.legend, ...legend],
    notes: [...built.notes, ...demands.notes],
    undrawn: { candidates: candidates.undrawn, demands: demands.undrawn },
  };
}

type EditorLayer = Layer & { readonly undrawn?: string };

export function isOutOfDate({ network, shown }: EditorContent): boolean {
  return shown !== null && shown.network !== network;
}

/** The lines that stand for a route's links: those links, or the spans beneath them. */
export function drawnLegs({ shown, alongSpans }: EditorContent, route: Route, via: Via): Pair[] {
  return shown && alongSpans ? builtLinks(shown.network, shown.design).spans(route, via) : legsVia(route, via);
}

const spansOf = memoize(({ links }: Network) => byPair(links));
export const linksOf = memoize(({ links }: Design) => byPair(links));

/** Whether the line between these sites stands for a span: it is one, and no link of the design is drawn over it. */
export function isSpanDrawn({ network, shown, alongSpans }: EditorContent, pair: Pair): boolean {
  if (network.settings.linkRule !== 'routed' || !spansOf(network).has(keyOf(pair))) return false;
  return !shown || !!alongSpans || !linksOf(shown.design).has(keyOf(pair));
}

/** A sized link is labelled with its capacity. Another has its price, unless a tariff makes that a mere length. */
export function withFigure({ network, shown }: EditorContent, line: LineMark): LineMark {
  const built = shown?.network === network ? linksOf(shown.design).get(keyOf(line)) : undefined;
  const capacity = built && capacityOf(built);
  if (capacity !== undefined) return { ...line, text: formatRoundedCost(capacity, volumeUnit(network)) };
  const { cost: listed = null, existing, excluded } = candidatesOf(network).get(line.source, line.target) ?? {};
  const cost = built?.cost ?? listed;
  if (cost === null || existing || excluded || hasTariff(network)) return line;
  return { ...line, text: formatNumber(cost >= 100 ? Math.round(cost) : Number(cost.toPrecision(3))) };
}

function designLayer(content: EditorContent, palette: Palette): EditorLayer {
  const { network, shown, byHand: { added = [], dropped = [] } = {} } = content;
  if (!shown) return { lines: [], legend: [], notes: [] };
  if (content.alongSpans) return spanLines(shown, palette);
  const [candidates, indexes, outOfDate] = [candidatesOf(network), siteIndexes(network), isOutOfDate(content)];
  const stillThere = ({ source, target }: Pair): boolean => {
    const [a, b] = [indexes.get(source), indexes.get(target)];
    return a !== undefined && b !== undefined && candidates.isUsable(a, b);
  };
  const colour = outOfDate ? palette.stale : palette.design;
  const links = weighedLinks(shown).filter((link) => !outOfDate || stillThere(link));
  const kept = byPair(outOfDate ? [] : shown.design.links.filter(isKept));
  // Where colours tell what is kept from what is new, none is left for the core.
  const { lines, legend, notes } = designLines(links, colour, outOfDate || kept.size > 0 ? undefined : palette.hub);

  const [existing, mustBuild, isAdded] = [candidates.existing, candidates.mustBuild, added].map(byPair);
  const addedLook = { colour: palette.came, width: 3, opacity: 1 };
  const droppedLook = { colour: palette.fault, width: 1.6, opacity: 0.8, dash: 'dotted' } as const;
  const restyled = lines.map((line): LineMark => {
    const key = keyOf(line);
    if (existing.has(key)) return { ...line, ...asExisting(line, palette) };
    return {
      ...line,
      ...(kept.has(key) && asKept(line, palette)),
      ...(mustBuild.has(key) && { halo: palette.design }),
      ...(isAdded.has(key) && addedLook),
    };
  });
  const label = outOfDate ? 'Out-of-date design' : `Link, ${describeWidths(shown, links)}`;
  const sample = { colour, width: 2.5, opacity: 1 };
  return {
    lines: [...dropped.filter(stillThere).map((link) => lineMark('link', link, droppedLook)), ...restyled],
    notes,
    legend: [
      ...legendOf([
        [lines.length, { label, line: sample }],
        [kept.size, { label: 'Kept, with nothing to order', line: { ...sample, ...asKept(sample, palette) } }],
      ]),
      ...legend,
      ...backupLegend(lines, colour),
      ...legendOf([
        [added.length, { label: 'Added by hand', line: addedLook }],
        [dropped.length, { label: 'Dropped by hand', line: droppedLook }],
      ]),
    ],
  };
}

const everyCandidate = memoize((candidates: Candidates): Candidate[] => [...candidates]);

/** What tells one kind of candidate from another. A span is drawn without its price, which would take a search. */
type Marked = Pair & Partial<Candidate>;

/** `look` and `label` are those of an ordinary one. */
export function candidateLines(links: readonly Marked[], look: LineLook, label: string, palette: Palette): Layer {
  const looks = {
    'Existing link': { colour: palette.existing, width: 2, opacity: 0.85 },
    'Must build': { colour: palette.design, width: 1.5, opacity: 0.9, halo: palette.design },
    [label]: look,
    'No price': { colour: palette.warning, width: 1.2, opacity: 0.8, dash: 'dashed' },
    Excluded: { colour: palette.fault, width: 1, opacity: 0.35, dash: 'dashed' },
  } satisfies Record<string, LineLook>;
  const kindOf = ({ excluded, existing, mustBuild, cost }: Marked): string =>
    excluded ? 'Excluded' : existing ? 'Existing link' : cost === null ? 'No price' : mustBuild ? 'Must build' : label;
  const kinds = new Set(topmost(links).map(kindOf));
  return {
    lines: links.map((link) => lineMark('link', link, looks[kindOf(link)])),
    legend: Object.entries(looks).flatMap(([kind, line]) =>
      kinds.has(kind) ? { label: kind, line: { ...line, opacity: Math.max(0.5, line.opacity) } } : [],
    ),
    notes: [],
  };
}

/**
 * All candidates where they are few. Under the `routed` rule it is the spans beneath them instead, so that no pair is
 * priced. Existing and must-build links are always there.
 */
function candidateLayer({ network, shown }: EditorContent, palette: Palette): EditorLayer {
  const candidates = candidatesOf(network);
  const isRouted = network.settings.linkRule === 'routed';
  const count = isRouted ? network.links.length : candidates.count;
  const { always, most } = FEW_CANDIDATES;
  const perSite = shown ? FEW_CANDIDATES.perSiteUnderDesign : FEW_CANDIDATES.perSite;
  const areFew = count <= (isRouted ? 2 * most : Math.min(most, Math.max(always, perSite * network.sites.length)));
  const spans = (): Marked[] => [
    ...network.links.map(({ source, target }) => ({ source, target })),
    ...network.overrides.filter(({ excluded }) => excluded).slice(0, most),
  ];
  const ordinary = !areFew ? [] : isRouted ? spans() : everyCandidate(candidates).slice(0, 2 * most);
  const special = [
    ...candidates.existing.map((link) => ({ ...link, existing: true })),
    ...candidates.mustBuild.map((link) => ({ ...link, mustBuild: true })),
  ].slice(0, MOST_DESIGN_LINES);

  const opacity =
    (shown ? (isRouted ? 0.4 : 0.3) : 0.7) * crowdOpacity(ordinary.length / network.sites.length, 1.6, 0.5);
  const look = { colour: palette.candidate, width: shown ? 1 : 1.3, opacity };
  const tooMany = `${counted(count, isRouted ? 'span' : 'candidate link')} are too many to draw.`;
  return {
    ...candidateLines([...ordinary, ...special], look, isRouted ? 'Span' : 'Candidate', palette),
    undrawn: !areFew ? tooMany : isRouted && count > 0 && !shown ? 'Candidate links run along the spans.' : undefined,
  };
}

/** The demands that wait for a design, and those that can have no route. */
function demandLayer(content: EditorContent, palette: Palette): EditorLayer {
  const { network, shown, editsDemands } = content;
  const unroutable = unroutableDemands(network);
  const design = editsDemands ? undefined : shown?.design;
  const isCurrent = design !== undefined && !isOutOfDate(content);
  const isComplete = isCurrent && design.routes.length + unroutable.length >= network.demands.length;
  const settled = byPair<Pair>(isComplete ? [] : [...(design?.routes ?? []), ...unroutable]);
  const waiting = isComplete ? [] : network.demands.filter((demand) => !settled.has(keyOf(demand)));
  // A design that skips many demands would be lost under them.
  const flagged = isCurrent && unroutable.length > MOST_DASHED ? [] : unroutable.slice(0, MOST_DEMANDS);

  const drawn = waiting.length <= MOST_DEMANDS ? waiting : [];
  const layers = isCurrent
    ? [demandLines([...drawn, ...flagged], palette.fault, 'Demand with no route')]
    : [demandLines(drawn, palette.demand, 'Demand'), demandLines(flagged, palette.fault, 'Demand with no route')];
  const left = unroutable.length - flagged.length;
  return {
    lines: layers.flatMap(({ lines }) => lines),
    legend: layers.flatMap(({ legend }) => legend),
    notes: left > 0 ? [`Not drawn: ${counted(left, 'demand')} with no route.`] : [],
    undrawn: drawn.length < waiting.length ? `${counted(waiting.length, 'demand')} are too many to draw.` : undefined,
  };
}

export function demandLines(demands: readonly Pair[], colour: string, label: string, leastOpacity = 0.07): Layer {
  const { length } = demands;
  const opacity = Math.max(leastOpacity, 0.85 * Math.min(1, 20 / length) ** 0.65);
  const look: LineLook = {
    colour,
    width: length > 40 ? 1 : 1.4,
    opacity,
    dash: length <= MOST_DASHED ? 'dashed' : undefined,
  };
  return {
    lines: demands.map((demand) => lineMark('demand', demand, look)),
    legend: legendOf([[length, { label, line: { ...look, width: 1.4, opacity: 0.85 } }]]),
    notes: [],
  };
}
