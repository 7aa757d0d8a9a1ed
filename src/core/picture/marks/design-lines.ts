import type { Placed } from '../../design/align-sites';
import type { DesignLink } from '../../design/design';
import { volumeUnit } from '../../network/units';
import { formatNumber, formatRoundedCost } from '../../wording';
import { clamp } from '../layout/geometry';
import type { Palette } from './palette';
import { crowdOpacity, legendOf, lineMark } from './picture';
import type { Layer, LegendEntry, LineLook, LineMark } from './picture';
import { measureOf, weighedSpans, type Weighed } from './weights';

/** Past this a design is a solid mass, and drawing it would stall the window. */
export const MOST_DESIGN_LINES = 6000;
/** Among more lines, dashes are slow to draw and cannot be seen. */
const MOST_DASHED = 1500;
/** In pixels, for the heaviest line of a design that is not crowded. */
const THICKEST = 8;
/** The core is the heaviest lines, until they have this share of all the weight, or are this share of the lines. */
const CORE = { ofWeight: 0.5, ofLines: 0.2, most: 60, leastOverMedian: 2, fewestLines: 12 };

/** A design's line for a link that exists already: its load still shows, but it never looks like a candidate. */
export function asExisting({ width }: LineLook, palette: Palette): Partial<LineLook> {
  return { colour: palette.existing, width: Math.max(width, 1.8) };
}

/** Whether all of the link's modules are in place today, so that nothing is ordered for it. */
export function isKept({ modules }: DesignLink): boolean {
  return !!modules?.length && modules.every(({ kept }) => kept);
}

export function asKept({ opacity }: LineLook, palette: Palette): Partial<LineLook> {
  return { colour: palette.kept, opacity: Math.min(1, 0.15 + opacity) };
}

/**
 * The heavier the thicker, the stronger and the higher up, and dashed if only backups use them. Width goes with the
 * square root of weight, so that weights a hundred times apart can both be seen. The core takes `coreColour`.
 */
export function designLines(links: readonly Weighed[], colour: string, coreColour?: string): Layer {
  const ranked = links.toSorted((a, b) => a.weight - b.weight).slice(-MOST_DESIGN_LINES);
  const total = ranked.reduce((sum, { weight }) => sum + weight, 0);
  // Where all links weigh about the same, none is drawn at full thickness.
  const heaviest = Math.max(ranked.at(-1)?.weight ?? 0, (6 * total) / ranked.length) || 1;
  const thickest = THICKEST * crowdOpacity(links.length, 120, 0.3);
  const thinnest = clamp(4 / links.length ** 0.33, 0.6, 1.6);
  const [faintest, strongest] = [0.75 * crowdOpacity(links.length, 30, 0.15), crowdOpacity(links.length, 400, 0.4)];
  const leastInCore = coreColour ? leastWeightInCore(ranked, total) : Infinity;

  const lines = ranked.map((link) => {
    const share = Math.sqrt(link.weight / heaviest);
    const isCore = link.weight >= leastInCore;
    const isDashed = link.routes === 0 && link.backups > 0 && links.length <= MOST_DASHED;
    return lineMark('link', link, {
      colour: (isCore && coreColour) || colour,
      width: Math.max(thinnest, thickest * share),
      opacity: isCore ? 0.9 : faintest + (0.95 * strongest - faintest) * share,
      ...(isDashed && { dash: 'dashed' }),
    });
  });
  const cut = `Showing the ${formatNumber(lines.length)} busiest of the design’s ${formatNumber(links.length)} links.`;
  const core = { label: 'Core', line: { colour: coreColour ?? colour, width: 4, opacity: 0.9 } };
  return { lines, legend: legendOf([[leastInCore < Infinity, core]]), notes: lines.length < links.length ? [cut] : [] };
}

/** `ranked` has the lightest first. Lines of one weight are all in the core or all out, and an even design has none. */
function leastWeightInCore(ranked: readonly Weighed[], total: number): number {
  if (ranked.length < CORE.fewestLines) return Infinity;
  const bar = CORE.leastOverMedian * ranked[ranked.length >> 1].weight;
  const most = Math.min(CORE.most, CORE.ofLines * ranked.length);
  let [least, taken] = [Infinity, 0];
  for (let count = 1; count <= most; count++) {
    const [{ weight }, next] = [ranked[ranked.length - count], ranked[ranked.length - count - 1]];
    if (weight < bar) break;
    taken += weight;
    if (next.weight < weight) least = weight;
    if (least === weight && taken >= CORE.ofWeight * total) break;
  }
  return least;
}

/** "by capacity (up to 800 Gbit/s)": what the width of these lines says. */
export function describeWidths(placed: Placed, links: readonly Weighed[]): string {
  const measure = measureOf(placed);
  const most = links.reduce((heaviest, { weight }) => Math.max(heaviest, weight), 0);
  if (measure === 'demands') return 'by demands carried';
  return `by ${measure} (up to ${formatRoundedCost(most, volumeUnit(placed.network))})`;
}

export function backupLegend(lines: readonly LineMark[], colour: string): LegendEntry[] {
  const line = { colour, width: 1.5, opacity: 0.9, dash: 'dashed' } as const;
  return legendOf([[lines.some(({ dash }) => dash), { label: 'Backup only', line }]]);
}

/** Spans lie side by side where the links over them would overlap, so they can be stronger. */
export function spanLines(placed: Placed, { design: colour, hub }: Palette): Layer {
  const spans = [...weighedSpans(placed).values()];
  const { lines, legend } = designLines(spans, colour, hub);
  const entry = { label: `Span in use, ${describeWidths(placed, spans)}`, line: { colour, width: 2.5, opacity: 1 } };
  return {
    lines: lines.map((line) => ({ ...line, width: 0.5 + line.width, opacity: Math.min(1, 1.3 * line.opacity) })),
    legend: [...legendOf([[lines.length, entry]]), ...legend, ...backupLegend(lines, colour)],
    notes: [],
  };
}
