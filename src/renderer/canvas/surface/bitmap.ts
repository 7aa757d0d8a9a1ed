import type { Point } from '../../../core/network/network';
import { arcControl } from '../../../core/picture/layout/geometry';
import {
  dashesOf,
  HALO,
  siteEdgeWidth,
  type LineMark,
  type Picture,
  type SiteLook,
} from '../../../core/picture/marks/picture';
import { toScreen, type Frame } from '../../../core/picture/view/camera';
import { screenStrokes, type Stroke } from '../../../core/picture/view/strokes';
import { pixelSize } from './paint';

type Pen = OffscreenCanvasRenderingContext2D;

/** So many marks are painted between two looks at the clock, for so long in one task. */
const PORTION = { marks: 200, milliseconds: 16 };

/**
 * Paints a picture that is too large for Cytoscape, which draws all its marks in one task. This paints them off screen,
 * a portion in each task, and the last picture stays until the next is whole.
 */
export class Bitmap {
  readonly #canvas: HTMLCanvasElement;
  readonly #onRender: () => void;
  #nextTask?: ReturnType<typeof setTimeout>;

  constructor(layer: HTMLElement, onRender: () => void) {
    this.#canvas = layer.appendChild(document.createElement('canvas'));
    this.#canvas.style.position = 'absolute';
    this.#onRender = onRender;
  }

  show(picture: Picture, frame: Frame): void {
    const portions = this.#paint(picture, frame);
    const goOn = (): void => {
      const end = performance.now() + PORTION.milliseconds;
      do if (portions.next().done) return this.#onRender();
      while (performance.now() < end);
      this.#nextTask = setTimeout(goOn);
    };
    clearTimeout(this.#nextTask);
    this.#nextTask = setTimeout(goOn);
  }

  destroy(): void {
    clearTimeout(this.#nextTask);
    this.#canvas.remove();
  }

  /** In the order of the exported picture: the lines, and the sites over them. */
  *#paint({ lines, sites, layout }: Picture, frame: Frame): Generator<void> {
    const { width, height } = pixelSize(frame);
    const sheet = new OffscreenCanvas(width, height);
    const pen = sheet.getContext('2d', { willReadFrequently: true });
    if (!pen) return;
    pen.scale(devicePixelRatio, devicePixelRatio);
    yield* inPortions(pen, lines, (line) => {
      for (const stroke of screenStrokes(layout, frame, line)) paintLine(pen, line, stroke);
    });
    pen.setLineDash([]);
    yield* inPortions(
      pen,
      sites.toSorted((a, b) => a.rank - b.rank),
      (site) => paintSite(pen, site, toScreen(frame, layout.positions.get(site.id) ?? frame.centre)),
    );
    Object.assign(this.#canvas, { width, height });
    Object.assign(this.#canvas.style, { width: `${frame.width}px`, height: `${frame.height}px` });
    this.#canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(sheet.transferToImageBitmap());
  }
}

function* inPortions<Mark>(pen: Pen, marks: readonly Mark[], paint: (mark: Mark) => void): Generator<void> {
  for (let first = 0; first < marks.length; first += PORTION.marks) {
    for (const mark of marks.slice(first, first + PORTION.marks)) paint(mark);
    // A canvas only notes what it is told until a pixel is read, and would do all the work at the end.
    pen.getImageData(0, 0, 1, 1);
    yield;
  }
}

/** Each has a path of its own, so that faint lines add up where they cross. */
function paintLine(pen: Pen, line: LineMark, [from, to]: Stroke): void {
  function stroke(colour: string, width: number, opacity: number, dashes: number[]): void {
    pen.strokeStyle = colour;
    pen.lineWidth = width;
    pen.globalAlpha = opacity;
    pen.setLineDash(dashes);
    pen.stroke();
  }
  pen.beginPath();
  pen.moveTo(from.x, from.y);
  const control = line.kind === 'demand' && arcControl(from, to);
  if (control) pen.quadraticCurveTo(control.x, control.y, to.x, to.y);
  else pen.lineTo(to.x, to.y);
  if (line.halo) stroke(line.halo, line.width + 2 * HALO.reach, HALO.opacity, []);
  stroke(line.colour, line.width, line.opacity, dashesOf(line));
}

function paintSite(pen: Pen, site: SiteLook, { x, y }: Point): void {
  function fill(reach: number, colour: string, opacity: number): void {
    pen.beginPath();
    if (site.shape === 'ellipse') pen.arc(x, y, reach, 0, 2 * Math.PI);
    else pen.rect(x - reach, y - reach, 2 * reach, 2 * reach);
    pen.fillStyle = colour;
    pen.globalAlpha = opacity;
    pen.fill();
  }
  if (site.halo) fill(site.radius + HALO.reach, site.halo, HALO.opacity);
  fill(site.radius, site.fill, site.opacity);
  pen.strokeStyle = site.edge;
  pen.lineWidth = siteEdgeWidth(site);
  pen.stroke();
}
