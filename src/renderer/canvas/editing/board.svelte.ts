import { isSmall } from '../../../core/design/analysis/analysis';
import type { Pair, Point, SiteId } from '../../../core/network/network';
import { chosen } from '../../../core/network/requirements';
import { fromScreen } from '../../../core/picture/view/camera';
import { distance, type Box } from '../../../core/picture/layout/geometry';
import { layoutOf, withMoved } from '../../../core/picture/layout/layout';
import { withHighlight, type HighlightedPicture } from '../../../core/picture/editor/highlight';
import { isSpanDrawn, networkPicture, type EditorContent } from '../../../core/picture/editor/network-picture';
import { sitePoint } from '../../../core/picture/view/pick';
import { editor } from '../../state/editor.svelte';
import { handEdit } from '../../state/hand-edit.svelte';
import { marks } from '../../state/marks.svelte';
import { selection } from '../../state/selection.svelte';
import { shown } from '../../state/shown.svelte';
import { view as screens } from '../../state/view.svelte';
import { currentPalette } from '../surface/paint';
import type { View } from '../surface/view.svelte';
import { Viewport } from '../surface/viewport.svelte';

type NetworkTool = 'select' | 'site' | 'link' | 'demand';

/** The open network and its design as they stand. Reactive. */
export function editorContent(editsDemands = false, alongSpans = false): EditorContent {
  const byHand = { added: handEdit.added, dropped: handEdit.dropped };
  return {
    network: editor.network,
    shown: shown.current,
    editsDemands,
    alongSpans,
    sitesAtFault: marks.sitesAtFault,
    byHand,
  };
}

/** The editor's canvas: its picture, its tool, and whatever the planner is in the middle of. */
export class Board {
  #chosenTool = $state<NetworkTool>('select');
  /** `design` adds and drops the design's links, and leaves the network alone. */
  readonly tool: NetworkTool | 'design' = $derived(handEdit.isOn ? 'design' : this.#chosenTool);
  /** Where sites are being dragged to, in the layout's units. */
  dragged = $state.raw<ReadonlyMap<SiteId, Point> | null>(null);
  /** The first end of a link or demand that is being drawn. */
  from = $state<SiteId | null>(null);
  pointer = $state.raw<Point | null>(null);
  /** The loose end of that link or demand, while the button is down. */
  looseEnd = $state.raw<Point | null>(null);
  box = $state.raw<Box | null>(null);
  /** The site whose name, or the link whose cost, is being typed. */
  typing = $state.raw<{ site: SiteId; at: Point } | { link: Pair } | null>(null);
  menuAt = $state.raw<Point | null>(null);
  /** A site that was asked for, and may still be waiting for earlier edits to be saved. */
  adding: { site: SiteId; at: Point } | null = null;
  #choseSpans = $state<boolean>();
  readonly viewport: Viewport;

  readonly #editsDemands = $derived(this.tool === 'demand' || screens.panel === 'demands');
  /** Whether the design could be drawn along its spans. Its links must show while they are being edited. */
  readonly hasSpans = $derived(
    editor.network.settings.linkRule === 'routed' && shown.current !== null && !shown.outOfDate && !handEdit.isOn,
  );
  /** On a large network, the paths of a design's links come with its analysis. */
  readonly #alongSpans = $derived(
    this.hasSpans && this.wantsSpans && (isSmall(editor.network) || shown.judged !== null),
  );
  readonly content = $derived(editorContent(this.#editsDemands, this.#alongSpans));
  readonly #plain = $derived(networkPicture(this.content, currentPalette()));
  readonly #still = $derived(withHighlight(this.#plain, selection, marks.failure));
  readonly picture: HighlightedPicture = $derived(
    this.dragged ? { ...this.#still, layout: withMoved(this.#still.layout, this.dragged) } : this.#still,
  );

  constructor(view: View) {
    this.viewport = new Viewport(() => ({ view, layout: layoutOf(editor.network) }));
    if (editor.network.sites.length === 0) this.#chosenTool = 'site';
  }

  /** Until the planner chooses, a design that must survive a cut is drawn along its spans. */
  get wantsSpans(): boolean {
    return this.#choseSpans ?? chosen(editor.network, 'diversity') !== 'link';
  }

  set wantsSpans(wants: boolean) {
    this.#choseSpans = wants;
  }

  isSpan(pair: Pair): boolean {
    return isSpanDrawn(this.content, pair);
  }

  /** What the Link tool draws. */
  get linkNoun(): 'span' | 'link' {
    return editor.network.settings.linkRule === 'routed' ? 'span' : 'link';
  }

  get connects(): boolean {
    return this.tool !== 'select' && this.tool !== 'site';
  }

  use(tool: NetworkTool): void {
    handEdit.isOn = false;
    this.#chosenTool = tool;
    this.from = null;
  }

  pointOf(site: SiteId): Point {
    return sitePoint(this.picture, this.viewport.frame, site);
  }

  /** The network's coordinates at a pixel, with no more decimals than the pointer can tell apart. */
  coordinatesAt(pixel: Point): Point {
    const exact = (at: Point): Point => this.picture.layout.projection.invert(fromScreen(this.viewport.frame, at));
    const point = exact(pixel);
    const perPixel = distance(point, exact({ x: pixel.x, y: pixel.y + 1 })) || 1;
    const decimals = Math.max(0, Math.min(12, Math.ceil(-Math.log10(perPixel))));
    return { x: Number(point.x.toFixed(decimals)) + 0, y: Number(point.y.toFixed(decimals)) + 0 };
  }
}
