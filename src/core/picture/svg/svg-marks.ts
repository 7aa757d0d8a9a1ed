import type { Point } from '../../network/network';
import { arcControl } from '../layout/geometry';
import {
  CROSS_RADIUS,
  dashesOf,
  HALO,
  siteEdgeWidth,
  type Highlight,
  type LegendEntry,
  type LineLook,
  type LineMark,
  type SiteLook,
} from '../marks/picture';
import type { Layout } from '../layout/layout';
import { toScreen, type Frame } from '../view/camera';
import { middleOf, screenStrokes } from '../view/strokes';

type Attributes = Record<string, string | number | undefined>;

export const SAMPLE = { width: 18, height: 14 };

const short = (value: number): string => String(Math.round(value * 100) / 100);

export function coordinates({ x, y }: Point): string {
  return `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
}

/** Characters that XML cannot hold at all become U+FFFD. */
export function escaped(text: string): string {
  return text
    .replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

/** `content` is markup already. */
export function element(name: string, attributes: Attributes, content = ''): string {
  let written = '';
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) written += ` ${key}="${typeof value === 'number' ? short(value) : escaped(value)}"`;
  }
  return `<${name}${written}${content ? `>${content}</${name}>` : '/>'}`;
}

function outline(from: Point, to: Point, arc: boolean): string {
  return `M${coordinates(from)}${arc ? `Q${coordinates(arcControl(from, to))} ` : 'L'}${coordinates(to)}`;
}

export function lineSvg(look: LineLook, from: Point, to: Point, arc = false): string {
  return pathSvg(look, outline(from, to, arc));
}

function pathSvg({ colour, width, opacity, dash, halo }: LineLook, d: string): string {
  const stroke = (stroke: string, width: number, opacity: number, dashes?: string): string =>
    element('path', { d, stroke, 'stroke-width': width, 'stroke-opacity': opacity, 'stroke-dasharray': dashes });
  const band = halo ? stroke(halo, width + 2 * HALO.reach, HALO.opacity) : '';
  return band + stroke(colour, width, opacity, dash && dashesOf({ dash, width }).map(short).join(' '));
}

function siteSvg(look: SiteLook, { x, y }: Point): string {
  const { shape, radius, fill, edge, opacity, halo } = look;
  const figure = (reach: number, paint: Attributes): string =>
    shape === 'ellipse'
      ? element('circle', { cx: x, cy: y, r: reach, ...paint })
      : element('rect', { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach, ...paint });
  const ring = halo ? figure(radius + HALO.reach, { fill: halo, opacity: HALO.opacity }) : '';
  const paint = { fill, stroke: edge, 'stroke-width': siteEdgeWidth(look), opacity: opacity < 1 ? opacity : undefined };
  return ring + figure(radius, paint);
}

function crossSvg({ cross }: LineLook, middle?: Point, radius = CROSS_RADIUS): string {
  if (!cross || !middle) return '';
  const [{ x, y }, arm] = [middle, 0.42 * radius];
  const bars = [arm, -arm].map((rise) => element('line', { x1: x - arm, y1: y - rise, x2: x + arm, y2: y + rise }));
  const disc = element('circle', { cx: x, cy: y, r: radius, fill: cross.fill });
  return element('g', { stroke: cross.ink, 'stroke-width': radius / 4.5 }, disc + bars.join(''));
}

const LOOK = ['colour', 'width', 'opacity', 'dash', 'halo'] as const;

/** Neighbours that look the same. */
function runsOf(lines: readonly LineMark[]): LineMark[][] {
  const runs: LineMark[][] = [];
  for (const line of lines) {
    const run = runs.at(-1);
    if (run && LOOK.every((part) => run[0][part] === line[part])) run.push(line);
    else runs.push([line]);
  }
  return runs;
}

/**
 * The lines, the sites over them, and any crosses on top. More than `mostApart` hairlines of one look become one path,
 * which a page shows much sooner.
 */
export function marksSvg(
  { sites, lines }: Pick<Highlight, 'sites' | 'lines'>,
  layout: Layout,
  frame: Frame,
  mostApart = Infinity,
): string {
  const strokes = runsOf(lines).flatMap((run) => {
    const outlines = run.flatMap((line) =>
      screenStrokes(layout, frame, line).map((stroke) => outline(...stroke, line.kind === 'demand')),
    );
    const isJoined = run.length > mostApart && run[0].width <= 1;
    return (isJoined ? [outlines.join('')] : outlines).map((d) => pathSvg(run[0], d));
  });
  const figures = sites
    .toSorted((a, b) => a.rank - b.rank)
    .map((site) => siteSvg(site, toScreen(frame, layout.positions.get(site.id) ?? frame.centre)));
  const crosses = lines.flatMap((line) => (line.cross ? crossSvg(line, middleOf(layout, frame, line)) : []));
  return element('g', { fill: 'none' }, strokes.join('\n')) + element('g', {}, [...figures, ...crosses].join('\n'));
}

/** A legend entry's mark, in a box of `SAMPLE`'s size at the origin. */
export function sampleSvg(entry: LegendEntry): string {
  const y = SAMPLE.height / 2;
  return 'line' in entry
    ? lineSvg(entry.line, { x: 0, y }, { x: SAMPLE.width, y }) + crossSvg(entry.line, { x: SAMPLE.width / 2, y }, 6)
    : siteSvg(entry.site, { x: SAMPLE.width / 2, y });
}
