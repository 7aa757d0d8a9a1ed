import type { Placed } from '../../design/align-sites';
import { builtLinks } from '../../design/built-links';
import { legsVia, type Design } from '../../design/design';
import { designLoads } from '../../design/loads';
import { memoize } from '../../memoize';
import type { Pair } from '../../network/network';
import { keyOf, pairKey } from '../../network/pairs';
import { formatNumber } from '../../wording';
import { clamp } from '../layout/geometry';
import type { Palette } from './palette';
import {
  crowdOpacity,
  legendOf,
  lineMark,
  type Layer,
  type LegendEntry,
  type LineLook,
  type LineMark,
} from './picture';
import { majorHubs } from './site-marks';

/** Past this a design is a solid mass, and drawing it would stall the window. */
export const MOST_DESIGN_LINES = 6000;
/** Among more lines, dashes are slow to draw and cannot be seen. */
const MOST_DASHED = 1500;

/** How many backup routes use each link, by `keyOf` it. */
export const backupCounts = memoize(({ routes }: Design): ReadonlyMap<number, number> => {
  const counts = new Map<number, number>();
  for (const route of routes) {
    for (const via of route.backups ?? [])
      for (const key of legsVia(route, via).map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
});

/** A design's line for a link that exists already: its load still shows, but it never looks like a candidate. */
export function asExisting({ width }: LineLook, palette: Palette): Partial<LineLook> {
  return { colour: palette.existing, width: Math.max(width, 1.8) };
}

/** A link or a span, with the number of main routes and of backups that it carries. */
export interface Loaded extends Pair {
  readonly load: number;
  readonly backups: number;
}

export function loadedLinks({ network, design }: Placed): Loaded[] {
  const [loads, backups] = [designLoads(network, design).links, backupCounts(design)];
  return design.links.map(({ source, target }) => {
    const key = pairKey(source, target);
    return { source, target, load: loads.get(key)?.routes.length ?? 0, backups: backups.get(key) ?? 0 };
  });
}

/** Under the `routed` rule, the spans that a design's links run along, each with the sum of their loads. */
export function loadedSpans(placed: Placed): Loaded[] {
  const spans = new Map<number, Loaded>();
  for (const link of loadedLinks(placed)) {
    for (const span of builtLinks(placed.network, placed.design).spans(link, null)) {
      const { load = 0, backups = 0 } = spans.get(keyOf(span)) ?? {};
      spans.set(keyOf(span), { ...span, load: load + link.load, backups: backups + link.backups });
    }
  }
  return [...spans.values()];
}

/** The busier the thicker and the higher up, and dashed if only backups use them. */
export function designLines(links: readonly Loaded[], colour: string): { lines: LineMark[]; notes: string[] } {
  const ranked = links.toSorted((a, b) => a.load - b.load).slice(-MOST_DESIGN_LINES);
  // Where all links are about as busy, none is drawn at full thickness.
  const mean = ranked.reduce((sum, { load }) => sum + load, 0) / ranked.length;
  const busiest = ranked.reduce((most, { load }) => Math.max(most, load), Math.max(4, 2.5 * mean));
  const thinnest = clamp(4.5 / links.length ** 0.33, 0.6, 2);
  const faintest = 0.85 * crowdOpacity(links.length, 50, 0.15);

  const lines = ranked.map(({ load, backups, ...link }) => {
    const share = Math.max(0, load - 1) / (busiest - 1);
    const opacity = faintest + (Math.min(0.95, 2 * faintest) - faintest) * share;
    const isDashed = load === 0 && backups > 0 && links.length <= MOST_DASHED;
    return lineMark('link', link, {
      colour,
      width: thinnest * (1 + 2.2 * share),
      opacity,
      ...(isDashed && { dash: 'dashed' }),
    });
  });
  const cut = `Showing the ${formatNumber(lines.length)} busiest of the design’s ${formatNumber(links.length)} links.`;
  return { lines, notes: lines.length < links.length ? [cut] : [] };
}

export function backupLegend(lines: readonly LineMark[], colour: string): LegendEntry[] {
  const line = { colour, width: 1.5, opacity: 0.9, dash: 'dashed' } as const;
  return legendOf([[lines.some(({ dash }) => dash), { label: 'Backup only', line }]]);
}

/** Spans are far fewer than the links over them, and lie side by side where those would overlap, so they are bolder. */
export function spanLines(placed: Placed, colour: string): Layer {
  const { lines } = designLines(loadedSpans(placed), colour);
  const entry = { label: 'Span in use (thicker is busier)', line: { colour, width: 2.5, opacity: 1 } };
  return {
    lines: lines.map((line) => ({ ...line, width: 1.6 * line.width, opacity: Math.min(1, 1.5 * line.opacity) })),
    legend: [...legendOf([[lines.length, entry]]), ...backupLegend(lines, colour)],
    notes: [],
  };
}

/** Past this share of a design's links, those between its major hubs are no core that could stand out. */
const MOST_IN_CORE = 0.35;

/** Brings out the links between the major hubs, which are a design's backbone, over those that feed them. */
export function withCore(lines: readonly LineMark[], design: Design, colour: string): Omit<Layer, 'notes'> {
  const hubs = majorHubs(design);
  const isCore = ({ source, target }: Pair): boolean => hubs.has(source) && hubs.has(target);
  const core = lines.filter(isCore);
  if (core.length === 0 || core.length > MOST_IN_CORE * lines.length) return { lines, legend: [] };
  return {
    lines: [
      ...lines.filter((line) => !isCore(line)),
      ...core.map((line) => ({ ...line, colour, width: 0.8 + line.width, opacity: 0.9 })),
    ],
    legend: [{ label: 'Between major hubs', line: { colour, width: 2.5, opacity: 0.9 } }],
  };
}
