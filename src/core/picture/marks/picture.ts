import type { Pair, SiteId } from '../../network/network';
import { byPair, keyOf } from '../../network/pairs';
import type { Layout } from '../layout/layout';
import type { Palette } from './palette';

// A picture says what to draw, in pixels and colours, for the screen and for SVG alike. Zooming spreads the sites
// apart and hardly changes the marks, as on a map.

export interface SiteLook {
  readonly shape: 'ellipse' | 'rectangle';
  readonly radius: number;
  readonly fill: string;
  readonly edge: string;
  readonly opacity: number;
  /** The colour of a ring around the site. */
  readonly halo?: string;
}

export interface SiteMark extends SiteLook {
  readonly id: SiteId;
  readonly name: string;
  /** Where labels compete, the higher rank wins. Above 0 the label is bold. */
  readonly rank: number;
}

export interface LineLook {
  readonly colour: string;
  readonly width: number;
  readonly opacity: number;
  readonly dash?: 'dashed' | 'dotted';
  /** The colour of a band under the line. */
  readonly halo?: string;
  /** In a highlight, the colours of a cross on its middle. That lies over the sites, which can hide a short line. */
  readonly cross?: { readonly fill: string; readonly ink: string };
}

export interface LineMark extends LineLook, Pair {
  /** A link is straight, and a demand is an arc. */
  readonly kind: 'link' | 'demand';
  readonly text?: string;
  /** In a highlight, how many pixels to one side it is drawn, so that lines between the same sites all show. */
  readonly aside?: number;
}

export type LegendEntry = { readonly label: string } & ({ readonly line: LineLook } | { readonly site: SiteLook });

/** One part of a picture. Lines are drawn in order, the last on top. */
export interface Layer {
  readonly lines: readonly LineMark[];
  readonly legend: readonly LegendEntry[];
  /** Sentences on what was left out. */
  readonly notes: readonly string[];
}

export const NO_LAYER: Layer = { lines: [], legend: [], notes: [] };

/** Marks laid over a picture, to bring out a part of it. A site here covers the picture's own mark for it. */
export interface Highlight {
  readonly sites: readonly SiteMark[];
  readonly lines: readonly LineMark[];
  /** Whether the picture beneath is drawn at `FADED` opacity. */
  readonly fades: boolean;
}

export interface Picture extends Layer {
  readonly layout: Layout;
  readonly palette: Palette;
  readonly sites: readonly SiteMark[];
  readonly highlight?: Highlight;
}

/** An ordinary site's radius where there is room. A picture is made at this size. */
export const FULL_RADIUS = 7;
export const CROSS_RADIUS = 8;
export const FADED = 0.25;
export const HALO = { reach: 4, opacity: 0.35 };

/** The lengths of a stroke and of a gap. They grow with a thick line, whose dashes would otherwise look like dots. */
export function dashesOf({ dash, width }: Pick<LineLook, 'dash' | 'width'>): number[] {
  const unit = Math.max(1.6, width);
  return dash === 'dashed' ? [3 * unit, 2.2 * unit] : dash === 'dotted' ? [unit, 1.4 * unit] : [];
}

/** Whether they differ in their highlight at most. */
export function shareMarks(one: Picture, other?: Picture): boolean {
  return one.sites === other?.sites && one.lines === other.lines && one.layout === other.layout;
}

/** One for each pair: the last. */
export function topmost<Line extends Pair>(lines: readonly Line[]): Line[] {
  const last = byPair(lines);
  return lines.filter((line) => last.get(keyOf(line)) === line);
}

export function siteEdgeWidth({ radius }: SiteLook): number {
  return radius < 2 ? 0.6 : radius < 4 ? 1 : 1.5;
}

export function lineMark(kind: LineMark['kind'], { source, target }: Pair, look: LineLook): LineMark {
  return { kind, source, target, ...look };
}

/** Many thin lines add up to a dark mass, so each gets fainter as they get more. */
export function crowdOpacity(count: number, clearUpTo: number, least: number): number {
  return Math.max(least, Math.min(1, Math.sqrt(clearUpTo / count)));
}

/** The entries whose mark is in the picture. */
export function legendOf(entries: readonly (readonly [present: unknown, entry: LegendEntry])[]): LegendEntry[] {
  return entries.filter(([present]) => present).map(([, entry]) => entry);
}
