<script lang="ts">
  import CirclePlus from '@lucide/svelte/icons/circle-plus';
  import MousePointer from '@lucide/svelte/icons/mouse-pointer-2';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Route from '@lucide/svelte/icons/route';
  import Search from '@lucide/svelte/icons/search';
  import Slash from '@lucide/svelte/icons/slash';
  import Spline from '@lucide/svelte/icons/spline';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { editor } from '../../state/editor.svelte';
  import { library } from '../../state/library.svelte';
  import Button from '../../ui/Button.svelte';
  import type { Board } from './board.svelte';
  import CommandButton from '../overlays/CommandButton.svelte';
  import ZoomButtons from '../overlays/ZoomButtons.svelte';

  const { board }: { board: Board } = $props();

  const isRouted = $derived(board.linkNoun === 'span');
  const tools = $derived([
    { tool: 'select', text: 'Select', icon: MousePointer, tip: 'Select and move. Shift+drag selects a box' },
    { tool: 'site', text: 'Site', icon: CirclePlus, tip: 'Add sites' },
    {
      tool: 'link',
      text: isRouted ? 'Span' : 'Link',
      icon: Slash,
      tip: isRouted ? 'Draw spans' : 'Draw candidate links',
    },
    { tool: 'demand', text: 'Demand', icon: Spline, tip: 'Draw demands' },
  ] as const);
  const { redo } = $derived(editor.head);
  const undo = $derived(library.justDeleted ? `Delete “${library.justDeleted.name}”` : editor.head.undo);
</script>

<div class="bar" role="group" aria-label="Canvas tools">
  {#if board.tool !== 'design'}<div>
      {#each tools as { tool, text, icon, tip } (tool)}
        <CommandButton command="tool-{tool}" {icon} {tip} label="{text} tool" aria-pressed={board.tool === tool}>
          <span>{text}</span>
        </CommandButton>
      {/each}
    </div>{/if}
  <div>
    <CommandButton command="undo" icon={Undo} tip={undo ? `Undo: ${undo}` : undefined} disabled={!undo} />
    <CommandButton command="redo" icon={Redo} tip={redo ? `Redo: ${redo}` : undefined} disabled={!redo} />
  </div>
  <div class="last">
    {#if board.hasSpans}
      <Button
        kind="quiet"
        icon={Route}
        label="Along spans"
        title="Draw the design along the spans that its links run over"
        aria-pressed={board.wantsSpans}
        onclick={() => (board.wantsSpans = !board.wantsSpans)}
      >
        <span>Along spans</span>
      </Button>
    {/if}
    <CommandButton command="find-site" icon={Search} disabled={editor.network.sites.length === 0} />
    <ZoomButtons viewport={board.viewport} />
  </div>
</div>

<style>
  .bar {
    --control-height: 28px;
    position: absolute;
    z-index: 1;
    inset: 10px 10px auto;
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    container-type: inline-size;
    pointer-events: none;
  }
  .bar > div {
    display: flex;
    gap: 1px;
    padding: 3px;
    border: 1px solid var(--border);
    border-radius: 9px;
    background: var(--surface-raised);
    box-shadow: 0 1px 3px rgb(0 0 0 / 7%);
    pointer-events: auto;
  }
  .last {
    margin-left: auto;
  }
  @container (max-width: 690px) {
    span {
      display: none;
    }
  }
</style>
