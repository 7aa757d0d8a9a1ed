import { dot, plot, pointer, tip, type Markish } from '@observablehq/plot';
import { formatNumber } from '../../wording';
import type { Chart } from './chart';
import { drawKey, FONT_SIZE, keyHeight, svgElement, textWidth } from './key';

export interface Frame {
  /** The document to draw in: the window's own, or a stand-in on the command line. */
  readonly page: Document;
  readonly width: number;
  /** A chart takes more where its key or its rows need it. */
  readonly height: number;
  /** A `screen` follows the pointer with a script. A `report` has none, and a `file` must also stand alone. */
  readonly medium: 'screen' | 'report' | 'file';
}

const HEADING_HEIGHT = 24;
const FILE_MARGIN = 16;
const MOST_STILL_READINGS = 400;
const MARGIN = { belowKey: 12, bottom: 40 };
const LEAST_HEIGHT_OF_MARKS = { screen: 120, report: 230, file: 280 };

/** A long key makes a chart taller, and never squeezes its marks. */
export function leastHeightOf(chart: Chart, width: number, medium: Frame['medium']): number {
  const marks = Math.max(chart.leastHeight ?? 0, LEAST_HEIGHT_OF_MARKS[medium]);
  return keyHeight(chart.key, width) + MARGIN.belowKey + marks + MARGIN.bottom;
}

export function drawChart(chart: Chart, frame: Frame): ReturnType<typeof plot> {
  const { page, width, medium } = frame;
  const top = medium === 'file' ? HEADING_HEIGHT : 0;
  const height = Math.max(frame.height, top + leastHeightOf(chart, width, medium));
  const axis = { labelAnchor: 'center', labelArrow: 'none' } as const;
  const highest = Math.max(...((chart.plot.y?.domain ?? []) as number[]));
  const svg = plot({
    document: page,
    width,
    height,
    marginTop: top + keyHeight(chart.key, width) + MARGIN.belowKey,
    marginRight: 18,
    marginBottom: MARGIN.bottom,
    marginLeft: 34 + Math.max(26, textWidth(formatNumber(Number(highest.toPrecision(4))))),
    ...chart.plot,
    x: { ...axis, ...chart.plot.x },
    y: { ...axis, grid: true, tickSpacing: height > 300 ? 50 : 30, ...chart.plot.y },
    color: { type: 'identity' },
    marks: [chart.plot.marks, readingMarks(chart, medium)],
  });
  svg.append(drawKey(page, chart.key, top, width));
  // Plot names its groups with a label that ARIA does not allow on them. The chart is one image to a screen reader.
  for (const group of svg.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  const font = medium === 'file' ? 'system-ui, sans-serif' : 'inherit';
  setAttributes(svg, { role: 'img', 'aria-label': chart.title, 'font-size': FONT_SIZE, 'font-family': font });
  if (medium === 'file') standAlone(svg, chart.title, page, width, height);
  return svg;
}

function readingMarks({ readings }: Chart, medium: Frame['medium']): Markish {
  const place = { x: 'x', y: 'y' };
  if (medium === 'screen') {
    const near = { ...place, maxRadius: 80, ariaHidden: 'true' };
    return [
      dot(readings, pointer({ ...near, r: 5, stroke: 'currentColor' })),
      tip(
        readings,
        pointer({
          ...near,
          title: 'text',
          fill: 'var(--surface-raised)',
          fontSize: FONT_SIZE,
          lineHeight: 1.3,
          lineWidth: 40,
        }),
      ),
    ];
  }
  const every = Math.ceil(readings.length / MOST_STILL_READINGS);
  const some = readings.filter((_, index) => index % every === 0);
  return dot(some, { ...place, r: 7, fill: 'white', fillOpacity: 0, title: 'text' });
}

function standAlone(svg: Element, title: string, page: Document, width: number, height: number): void {
  const box = { x: -FILE_MARGIN, y: -FILE_MARGIN, width: width + 2 * FILE_MARGIN, height: height + 2 * FILE_MARGIN };
  setAttributes(svg, { width: box.width, height: box.height, viewBox: Object.values(box).join(' '), color: '#1b2029' });
  svg.prepend(
    svgElement(page, 'rect', { ...box, fill: 'white' }),
    svgElement(page, 'text', { y: 12, 'text-anchor': 'start', 'font-size': 14, 'font-weight': 600 }, title),
  );
}

function setAttributes(element: Element, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}
