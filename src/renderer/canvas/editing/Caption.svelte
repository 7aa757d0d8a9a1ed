<!-- @component The foot of the canvas: what the tool does, what is not drawn, and the legend. -->
<script lang="ts">
  import { findSite, siteName } from '../../../core/network/sites';
  import { editor } from '../../state/editor.svelte';
  import type { Board } from './board.svelte';
  import Legend from '../overlays/Legend.svelte';

  const { board }: { board: Board } = $props();

  const hint = $derived.by(() => {
    const { network } = editor;
    const { tool, from, dragged } = board;
    if (dragged && [...dragged.keys()].some((id) => findSite(network, id)?.location))
      return 'Moving changes the drawing only. Costs stay as they are.';
    if (tool === 'select' || network.sites.length === 0) return undefined;
    if (tool === 'site') return 'Click to add a site. Double-click a site to rename it.';
    if (tool === 'design')
      return from === null ? undefined : `Now the other end of the link from ${siteName(network, from)}. Esc gives up.`;
    const noun = tool === 'link' ? board.linkNoun : tool;
    if (network.sites.length < 2) return `A ${noun} joins two sites: add another with the Site tool.`;
    if (from !== null) return `Now the other end of the ${noun} from ${siteName(network, from)}. Esc gives up.`;
    return `Drag from one site to another to add a ${noun}.`;
  });
  const { legend, notes, waitsForSite } = $derived(board.picture);
</script>

<div class="caption">
  <div aria-live="polite">
    {#if hint}<p class="hint">{hint}</p>{/if}
  </div>
  {#if legend.length + notes.length > 0}
    <div class="key">
      <Legend entries={legend} />
      <p class="muted">{notes.join(' ')} {waitsForSite ? 'Select a site to see its own.' : ''}</p>
    </div>
  {/if}
</div>

<style>
  .caption {
    position: absolute;
    inset: auto 10px 10px;
    display: grid;
    justify-items: start;
    gap: 4px;
    font-size: 11.5px;
    pointer-events: none;
  }
  .key,
  .hint {
    padding: 4px 9px;
    border-radius: 7px;
  }
  .key {
    border: 1px solid var(--border);
    background: var(--surface-raised);
  }
  .hint {
    background: var(--accent-soft);
    color: var(--accent-text);
    font-size: 12px;
  }
</style>
