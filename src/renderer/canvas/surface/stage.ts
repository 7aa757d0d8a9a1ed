import { FADED, shareMarks, type Picture } from '../../../core/picture/marks/picture';
import { marksSvg } from '../../../core/picture/svg/svg-marks';
import { fromScreen, toScreen, type Frame } from '../../../core/picture/view/camera';
import { fitMarks } from '../../../core/picture/view/fit-marks';
import { chooseLabels, type Label } from '../../../core/picture/view/labels';
import type { Outlines } from '../../../core/picture/view/outline-map';
import { Bitmap } from './bitmap';
import { Graph } from './graph';
import { paintLabels, paintMap } from './paint';

/** From the bottom up. */
export interface Layers {
  readonly map: HTMLCanvasElement;
  readonly graph: HTMLElement;
  readonly highlight: SVGElement;
  readonly labels: HTMLCanvasElement;
}

interface FramedPicture {
  readonly picture: Picture;
  readonly frame: Frame;
  readonly outlines?: Outlines;
}

/** A picture with more marks than this is too slow to redraw for each frame of a pan or zoom. */
const MOST_REDRAWN_LIVE = 400;
/** With more than this, Cytoscape's drawing would hold up the page. */
const MOST_IN_CYTOSCAPE = 1500;
/** The candidates at a picked site can be hundreds. */
const MOST_HAIRLINES_APART = 150;
const REST_MS = 140;

const markCount = ({ sites, lines }: Picture): number => sites.length + lines.length;

/**
 * Draws the layers. The graph is the slow one, so a selection is drawn over it and leaves it alone, and while the view
 * moves over a large picture, its last drawing slides instead.
 */
export class Stage {
  readonly #layers: Layers;
  /** What draws the graph, and what drew it before: that stays on screen until the other has drawn. */
  #graph?: Graph | Bitmap;
  #formerGraph?: Graph | Bitmap;
  #wanted?: FramedPicture;
  /** What the graph was last given, and what it has drawn: it draws in its own time. */
  #given?: FramedPicture;
  #drawn?: FramedPicture;
  #mapped?: FramedPicture;
  #highlighted?: FramedPicture;
  #labels: readonly Label[] = [];
  #rest?: ReturnType<typeof setTimeout>;
  #request = 0;
  /**
   * A large picture waits until then, so that a running solve leaves time for the planner. The first waits a moment
   * too: a network's design arrives just after the network, and would have it drawn twice.
   */
  #busyUntil = performance.now() + REST_MS;
  #givenAt = 0;
  /** Whether other marks wait for the drawing that is under way. */
  #isBehind = false;

  constructor(layers: Layers) {
    this.#layers = layers;
    void document.fonts.ready.then(() => this.#paint());
  }

  show(wanted: FramedPicture): void {
    this.#wanted = wanted;
    this.#layers.graph.dataset.settled = 'false';
    this.#request ||= requestAnimationFrame(() => this.#onFrame());
  }

  destroy(): void {
    cancelAnimationFrame(this.#request);
    clearTimeout(this.#rest);
    this.#wanted = undefined;
    this.#graph?.destroy();
    this.#formerGraph?.destroy();
  }

  #onFrame(): void {
    this.#request = 0;
    clearTimeout(this.#rest);
    if (!this.#wanted) return;
    const { picture, frame } = this.#wanted;
    const keepsMarks = shareMarks(picture, this.#given?.picture);
    if (keepsMarks && frame === this.#given?.frame && this.#rest === undefined) return this.#keepGraph(this.#wanted);

    const large = markCount(picture) > MOST_REDRAWN_LIVE;
    // If each change began it anew, a large picture would never be drawn while a site is dragged.
    this.#isBehind = large && !keepsMarks && this.#givenAt > 0;
    if (this.#isBehind) return this.#paint();
    const wait = keepsMarks ? REST_MS : large ? this.#busyUntil - performance.now() : 0;
    if (wait > 0) this.#rest = setTimeout(() => this.#give(true), wait);
    if (wait <= 0 || !large) this.#give(wait <= 0);
    else this.#paint();
  }

  #keepGraph(wanted: FramedPicture): void {
    this.#given = wanted;
    this.#labels = chooseLabels(fitMarks(wanted.picture, wanted.frame), wanted.frame);
    if (!this.#givenAt) this.#onDrawn();
  }

  /** Labels are chosen only at rest, so that they do not flicker on the way. */
  #give(atRest: boolean): void {
    if (!this.#wanted) return;
    const { frame } = (this.#given = this.#wanted);
    const picture = fitMarks(this.#given.picture, frame);
    this.#givenAt = performance.now();
    if (atRest) {
      this.#labels = chooseLabels(picture, frame);
      this.#rest = undefined;
    }
    this.#graphFor(picture).show(picture, frame);
  }

  #graphFor(picture: Picture): Graph | Bitmap {
    const Kind = markCount(picture) > MOST_IN_CYTOSCAPE ? Bitmap : Graph;
    if (this.#graph instanceof Kind) return this.#graph;
    if (this.#formerGraph) this.#graph?.destroy();
    else this.#formerGraph = this.#graph;
    const graph = new Kind(this.#layers.graph, () => graph === this.#graph && this.#onRender());
    return (this.#graph = graph);
  }

  #onRender(): void {
    if (!this.#givenAt) return;
    this.#busyUntil = 2 * performance.now() - this.#givenAt;
    this.#givenAt = 0;
    this.#formerGraph?.destroy();
    this.#formerGraph = undefined;
    this.#onDrawn();
    if (this.#isBehind && this.#wanted) this.show(this.#wanted);
  }

  #onDrawn(): void {
    this.#drawn = this.#given;
    this.#paint();
    this.#layers.graph.dataset.settled = String(this.#drawn === this.#wanted && this.#rest === undefined);
  }

  #paint(): void {
    if (!this.#wanted || !this.#drawn) return;
    const { frame, outlines, picture } = this.#wanted;
    const { x, y } = toScreen(frame, fromScreen(this.#drawn.frame, { x: 0, y: 0 }));
    const slide = `translate(${x}px, ${y}px) scale(${frame.scale / this.#drawn.frame.scale})`;
    for (const layer of [this.#layers.graph, this.#layers.highlight])
      layer.style.transform = frame === this.#drawn.frame ? '' : slide;
    this.#paintHighlight(shareMarks(picture, this.#drawn.picture) ? { ...this.#drawn, picture } : this.#drawn);

    const mapped = this.#mapped;
    if (frame !== mapped?.frame || outlines !== mapped.outlines || picture.palette !== mapped.picture.palette) {
      paintMap(this.#layers.map, frame, picture.palette, outlines);
    }
    this.#mapped = this.#wanted;
    paintLabels(this.#layers.labels, frame, this.#drawn.picture, this.#labels);
  }

  /** In the frame of the graph beneath it, so that the two slide together. */
  #paintHighlight({ picture, frame }: FramedPicture): void {
    if (picture === this.#highlighted?.picture && frame === this.#highlighted.frame) return;
    this.#highlighted = { picture, frame };
    const { highlight } = fitMarks(picture, frame);
    this.#layers.graph.style.opacity = String(highlight?.fades ? FADED : 1);
    // Shapes and colours only: no name reaches this markup.
    this.#layers.highlight.innerHTML = highlight
      ? marksSvg(highlight, picture.layout, frame, MOST_HAIRLINES_APART)
      : '';
  }
}
