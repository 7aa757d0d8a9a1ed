import cytoscape, { type Core, type ElementDefinition, type SingularElementArgument } from 'cytoscape';
import type { Point, SiteId } from '../../../core/network/network';
import { keyOf } from '../../../core/network/pairs';
import { toScreen, type Frame } from '../../../core/picture/view/camera';
import { arcBend } from '../../../core/picture/layout/geometry';
import {
  dashesOf,
  HALO,
  shareMarks,
  siteEdgeWidth,
  type LineMark,
  type Picture,
  type SiteMark,
} from '../../../core/picture/marks/picture';
import { strokesOf, type Stroke } from '../../../core/picture/view/strokes';

type Data = ElementDefinition['data'] & { id: string };

interface Part {
  readonly data: Data;
  readonly position?: Point;
}

interface Shown {
  readonly element: SingularElementArgument;
  data: Data;
}

/** Cytoscape does not document this. Without it a large drawing is the same, but stalls the page for longer. */
interface WithRenderer {
  renderer(): { flushRenderedStyleQueue?(): void; getCachedZSortedEles?(): void };
}

/** From this zoom up, Cytoscape draws shapes and not cached bitmaps of them, which would blur. */
const ZOOM = 8;

/** Styling a thousand marks can take a tenth of a second, so Cytoscape gets so many at a time, for so long in one task. */
const PORTION = { parts: 100, milliseconds: 20 };
/** Up to so many are styled at once. */
const FEW_PARTS = 300;

/** A length in Cytoscape's units. Restyling is slow, so a change too small to see is rounded away. */
const units = (pixels: number): number => Math.round(5 * pixels) / 5 / ZOOM;

const scaled = ({ x, y }: Point, scale: number): Point => ({ x: x * scale, y: y * scale });
const place = (point: Point | undefined, scale: number): Point => scaled(point ?? { x: 0, y: 0 }, scale / ZOOM);

const mapped = (names: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(names).map(([property, name]) => [property, `data(${name})`]));
const halo = { 'underlay-color': 'data(halo)', 'underlay-opacity': HALO.opacity };

const STYLE = [
  { selector: 'node[^shape]', style: { width: units(1), height: units(1), 'background-opacity': 0 } },
  {
    selector: 'node[shape]',
    style: {
      ...mapped({ width: 'size', height: 'size', shape: 'shape', 'z-index': 'level', 'background-color': 'fill' }),
      ...mapped({ 'border-color': 'edge', 'border-width': 'edgeWidth', opacity: 'opacity' }),
    },
  },
  {
    selector: 'node[?halo]',
    style: { ...halo, 'underlay-padding': units(HALO.reach + 1), 'underlay-shape': 'ellipse' },
  },
  {
    selector: 'edge',
    style: {
      ...mapped({ width: 'width', 'line-color': 'colour', 'line-opacity': 'opacity', 'z-index': 'level' }),
      // The cheapest kind of line: straight, from centre to centre.
      'curve-style': 'haystack',
    },
  },
  {
    selector: 'edge[?dash]',
    style: {
      'line-style': 'dashed',
      'line-dash-pattern': (edge: SingularElementArgument) =>
        dashesOf({ dash: edge.data('dash'), width: edge.data('width') * ZOOM }).map(units),
    },
  },
  { selector: 'edge[?halo]', style: { ...halo, 'underlay-padding': 'data(haloReach)' } },
  {
    selector: 'edge[bend > 0]',
    style: {
      'curve-style': 'unbundled-bezier',
      'control-point-distances': 'data(bend)',
      'edge-distances': 'node-position',
    },
  },
] as cytoscape.StylesheetJson;

// Names would break Cytoscape's selectors, so ids are made from numbers.
const nodeId = (id: SiteId): string => `site${id}`;

/**
 * Cytoscape, kept in step with a picture. Its zoom is fixed and the sites move apart instead, so that marks keep
 * their size and the network's units never reach it.
 */
export class Graph {
  readonly #cy: Core;
  readonly #shown = new Map<string, Shown>();
  #last?: { picture: Picture; frame: Frame };
  /** The steps that are left until Cytoscape holds the last picture. */
  #steps: (() => void)[] = [];
  #nextTask?: ReturnType<typeof setTimeout>;
  #size = '';

  constructor(layer: HTMLElement, onRender: () => void) {
    // Cytoscape draws everything again when any attribute of its container changes, as the layer's often do.
    const container = layer.appendChild(document.createElement('div'));
    container.style.cssText = 'position: absolute; inset: 0';
    this.#cy = cytoscape({ container, style: STYLE, zoom: ZOOM, layout: { name: 'preset' } });
    this.#cy.on('render', onRender);
  }

  show(picture: Picture, frame: Frame): void {
    const last = this.#last;
    this.#last = { picture, frame };
    if (!shareMarks(picture, last?.picture) || frame.scale !== last?.frame.scale)
      this.#steps = this.#stepsTo(picture, frame.scale);
    // Setting Cytoscape up has been enough for one task.
    if (!last && this.#steps.length > 1) this.#goOnLater(frame);
    else this.#goOn(frame);
  }

  destroy(): void {
    clearTimeout(this.#nextTask);
    const container = this.#cy.container();
    this.#cy.destroy();
    container?.remove();
  }

  /** Between tasks a batch stays open, which keeps the last drawing on screen. */
  #goOnLater(frame: Frame): void {
    this.#cy.startBatch();
    this.#nextTask = setTimeout(() => this.#goOn(frame));
  }

  #goOn(frame: Frame): void {
    if (this.#nextTask !== undefined) this.#cy.endBatch();
    clearTimeout(this.#nextTask);
    this.#nextTask = undefined;
    const end = performance.now() + PORTION.milliseconds;
    // A small picture's one step is always made at once.
    do this.#steps.shift()?.();
    while (this.#steps.length > 0 && performance.now() < end);
    if (this.#steps.length > 0) return this.#goOnLater(frame);
    const size = `${frame.width} ${frame.height}`;
    if (size !== this.#size) this.#cy.resize();
    this.#size = size;
    this.#cy.pan(toScreen(frame, { x: 0, y: 0 }));
    this.#cy.forceRender();
  }

  #stepsTo({ sites, lines, layout }: Picture, scale: number): (() => void)[] {
    const wanted: Part[] = [
      ...sites.map((site) => ({ data: nodeData(site), position: place(layout.positions.get(site.id), scale) })),
      ...lines.flatMap((line) => lineParts(line, strokesOf(layout, line), scale)),
    ];
    const gone = new Map(this.#shown);
    for (const { data } of wanted) {
      const known = gone.get(data.id)?.data;
      if (known && known.source === data.source && known.target === data.target) gone.delete(data.id);
    }
    // A node would take its edges with it, so those go first.
    const leaving = [...gone.values()].sort((one, other) => +one.element.isNode() - +other.element.isNode());
    if (leaving.length + wanted.length <= FEW_PARTS) return [() => (this.#remove(leaving), this.#put(wanted))];
    return [
      ...portionsOf(leaving).map((portion) => () => this.#remove(portion)),
      ...portionsOf(wanted).map((portion) => () => this.#putAndMeasure(portion)),
      () => this.#renderer?.getCachedZSortedEles?.(),
    ];
  }

  get #renderer(): ReturnType<WithRenderer['renderer']> | undefined {
    return (this.#cy as Core & Partial<WithRenderer>).renderer?.();
  }

  #remove(leaving: readonly Shown[]): void {
    leaving.reduce((all, { element }) => all.merge(element), this.#cy.collection()).remove();
    for (const { data } of leaving) this.#shown.delete(data.id);
  }

  #put(parts: readonly Part[]): void {
    this.#cy.batch(() => {
      const added = parts.filter(({ data, position }) => {
        const known = this.#shown.get(data.id);
        if (!known) return true;
        if (Object.keys(data).some((key) => data[key] !== known.data[key])) known.element.data((known.data = data));
        if (position && known.element.isNode()) {
          const { x, y } = known.element.position();
          if (x !== position.x || y !== position.y) known.element.position(position);
        }
        return false;
      });
      this.#cy.add(added.map(({ data, position }) => ({ data: { ...data }, position })));
      for (const { data } of added) this.#shown.set(data.id, { element: this.#cy.getElementById(data.id), data });
    });
  }

  /** Cytoscape would leave all styling and measuring to its next drawing. */
  #putAndMeasure(parts: readonly Part[]): void {
    this.#put(parts);
    this.#renderer?.flushRenderedStyleQueue?.();
    for (const { data } of parts) this.#shown.get(data.id)?.element.boundingBox();
  }
}

function portionsOf<Item>(items: readonly Item[]): Item[][] {
  const count = Math.ceil(items.length / PORTION.parts);
  return Array.from({ length: count }, (_, place) => items.slice(place * PORTION.parts, (place + 1) * PORTION.parts));
}

function nodeData(site: SiteMark): Data {
  const { id, name, shape, radius, fill, edge, opacity, halo = null } = site;
  const [size, edgeWidth] = [units(2 * radius), units(siteEdgeWidth(site))];
  return { id: nodeId(id), name, shape, size, fill, edge, edgeWidth, opacity, halo, level: size + (halo ? 100 : 0) };
}

/** One edge, or for a line that leaves the map, one from each site to an unseen node at the map's side. */
function lineParts(line: LineMark, strokes: readonly Stroke[], scale: number): Part[] {
  const edges = strokes.map((stroke) => edgeData(line, stroke, scale));
  if (edges.length < 2) return edges.map((data) => ({ data }));
  const [exit, entry] = [`exit-${edges[0].id}`, `entry-${edges[0].id}`];
  return [
    { data: { id: exit }, position: place(strokes[0][1], scale) },
    { data: { id: entry }, position: place(strokes[1][0], scale) },
    { data: { ...edges[0], target: exit } },
    { data: { ...edges[1], id: `${edges[1].id}-rest`, source: entry } },
  ];
}

function edgeData(line: LineMark, [from, to]: Stroke, scale: number): Data {
  const { kind, source, target, colour, dash = null, halo = null } = line;
  const [width, opacity] = [units(line.width), Math.round(50 * line.opacity) / 50];
  return {
    id: `${kind}${keyOf(line)}`,
    source: nodeId(source),
    target: nodeId(target),
    ...{ colour, width, opacity, dash, halo, haloReach: width / 2 + units(HALO.reach) },
    bend: kind === 'demand' ? units(arcBend(scaled(from, scale), scaled(to, scale))) : 0,
    level: Math.round(10 * line.width * opacity) + (halo ? 100 : 0),
  };
}
