<!-- @component The open network and its design, to read and to draw on. It fills its box. -->
<script lang="ts">
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import { untrack } from 'svelte';
  import type { Point } from '../../core/network/network';
  import { pairName, siteName } from '../../core/network/sites';
  import { pickedSites } from '../../core/picture/editor/selection';
  import { describeSelection } from '../state/selection-actions';
  import { onCommand } from '../state/commands';
  import { editor } from '../state/editor.svelte';
  import { selection } from '../state/selection.svelte';
  import { shown } from '../state/shown.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { Board } from './editing/board.svelte';
  import CanvasMenu from './editing/CanvasMenu.svelte';
  import Caption from './editing/Caption.svelte';
  import FindSite from './overlays/FindSite.svelte';
  import { hoverAt } from './overlays/hover';
  import InPlaceField from './editing/InPlaceField.svelte';
  import { focusPoint, useKey } from './editing/keys';
  import { doubleClick, openMenu, press, snapTarget } from './editing/pointer';
  import { offerBoard } from './editing/save-picture';
  import Sketch from './editing/Sketch.svelte';
  import Surface from './surface/Surface.svelte';
  import Toolbar from './editing/Toolbar.svelte';
  import Tooltip from './overlays/Tooltip.svelte';
  import { viewOfNetwork } from './surface/view.svelte';
  import { ZOOM_STEP } from './surface/viewport.svelte';

  const board = new Board(viewOfNetwork(editor.networkId));
  const { viewport } = board;
  let surface: Surface;
  let finding = $state(false);
  const takeFocus = (): void => surface.focus();

  const hover = $derived.by(() => {
    const { pointer, picture } = board;
    if (!pointer || board.typing || board.menuAt || board.from !== null) return undefined;
    if (board.connects && (board.tool !== 'design' || snapTarget(board, pointer))) return undefined;
    const found = hoverAt(
      picture,
      viewport.frame,
      pointer,
      editor.network,
      shown.current && { ...shown.current, isJudged: shown.judged !== null },
      (pair) => board.isSpan(pair),
    );
    return board.tool === 'site' && found && !('id' in found.mark) ? undefined : found;
  });
  const cursor = $derived(
    board.dragged ? 'grabbing' : hover ? 'pointer' : board.tool === 'select' ? 'default' : 'crosshair',
  );

  const announcement = $derived.by(() => {
    if (selection.size !== 1) return describeSelection();
    const [[site], [pair]] = [selection.sites, [...selection.links.values(), ...selection.demands.values()]];
    return pair ? pairName(editor.network, pair) : siteName(editor.network, site);
  });

  for (const tool of ['select', 'site', 'link', 'demand'] as const) {
    $effect(() => onCommand(`tool-${tool}`, () => (board.use(tool), takeFocus())));
  }
  $effect(() => onCommand('fit', () => viewport.fit()));
  $effect(() => onCommand('zoom-in', () => viewport.zoom(ZOOM_STEP)));
  $effect(() => onCommand('zoom-out', () => viewport.zoom(1 / ZOOM_STEP)));
  $effect(() => onCommand('find-site', () => (finding = true)));
  $effect(() => offerBoard(board));

  let revealed = selection.reveals;
  $effect(() => {
    if (selection.reveals === revealed || viewport.width === 0) return;
    revealed = selection.reveals;
    untrack(() => {
      const sites = [...pickedSites(shown.design, selection), ...board.picture.tracedSites];
      viewport.reveal(sites.flatMap((id) => board.picture.layout.positions.get(id) ?? []));
    });
  });

  // Coordinates mean something else on another map, and a deleted site starts no link.
  let projection = board.picture.layout.projection;
  $effect(() => {
    const { layout } = board.picture;
    if (layout.projection !== projection) viewport.fit();
    projection = layout.projection;
    if (board.from !== null && !layout.positions.has(board.from)) board.from = null;
  });

  function onmenu(at: Point | null): void {
    if (at) openMenu(board, at);
    else board.menuAt = focusPoint(board);
  }
</script>

<div class="editor">
  <Toolbar {board} />
  <Surface
    bind:this={surface}
    picture={board.picture}
    {viewport}
    {cursor}
    label="Network canvas. Arrow keys go from site to site, Enter uses the tool, and Shift+F10 opens the menu."
    onpress={(at, event) => press(board, at, event)}
    onhover={(at) => (board.pointer = at)}
    ondouble={(at) => doubleClick(board, at)}
    onkey={(event) => useKey(board, event)}
    {onmenu}
  />
  <Sketch {board} />
  {#if hover && board.tool !== 'site'}<Tooltip {hover} picture={board.picture} frame={viewport.frame} />{/if}
  {#if editor.network.sites.length === 0}
    <div class="empty">
      <EmptyState
        icon={Waypoints}
        title="An empty canvas"
        text="{board.tool === 'site'
          ? 'Click anywhere'
          : 'Choose the Site tool and click'} to add a site, then drag between sites to draw links and demands. Or drop a file here, or paste cells from a spreadsheet."
      />
    </div>
  {/if}
  <Caption {board} />
  {#if board.typing}{#key board.typing}<InPlaceField {board} subject={board.typing} leave={takeFocus} />{/key}{/if}
  {#if board.menuAt}
    {#key board.menuAt}
      <CanvasMenu {board} at={board.menuAt} onclose={() => ((board.menuAt = null), takeFocus())} />
    {/key}
  {/if}
  {#if finding}
    <FindSite
      choose={({ id }) => selection.reveal({ sites: [id] })}
      leave={takeFocus}
      onclose={() => (finding = false)}
    />
  {/if}
  <p class="visually-hidden" aria-live="polite">{announcement && `Selected: ${announcement}`}</p>
</div>

<style>
  .editor {
    position: relative;
    overflow: clip;
    isolation: isolate;
  }
  .empty {
    position: absolute;
    inset: 0;
    display: flex;
    pointer-events: none;
  }
</style>
