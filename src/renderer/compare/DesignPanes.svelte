<!-- @component Designs side by side. Those that share a layout pan and zoom together, and each can take all the room. -->
<script lang="ts">
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import Minimize2 from '@lucide/svelte/icons/minimize-2';
  import type { Placed } from '../../core/design/align-sites';
  import type { Design } from '../../core/design/design';
  import type { Pair } from '../../core/network/network';
  import type { Layout } from '../../core/picture/layout/layout';
  import { breachesOf, describeBreaches } from '../../core/study/breaches';
  import DesignCanvas from '../canvas/DesignCanvas.svelte';
  import { View } from '../canvas/surface/view.svelte';
  import Button from '../ui/Button.svelte';
  import Swatch from '../ui/Swatch.svelte';

  interface Pane extends Placed {
    readonly key: string;
    readonly label: string;
    readonly detail: string;
    readonly colour?: string;
    readonly others: readonly Design[];
  }

  /** Below this, the names on a map cannot be read. Panes that do not fit are scrolled to. */
  const LEAST = { width: 330, height: 440 };
  /** The thesis's three algorithms stand in one row in any window. */
  const LEAST_COLUMNS = 3;

  const { panes, layout, pattern }: { panes: readonly Pane[]; layout?: Layout; pattern?: readonly Pair[] } = $props();
  const view = new View();
  let width = $state(0);
  let enlargedKey = $state<string>();
  const enlarged = $derived(panes.find(({ key }) => key === enlargedKey));
  const visible = $derived(enlarged ? [enlarged] : panes);
  const columns = $derived(Math.min(visible.length, Math.max(LEAST_COLUMNS, Math.floor(width / LEAST.width))));
  const breaches = $derived(visible.map(({ network, design }) => describeBreaches(breachesOf(network, design))));
</script>

<div class="panes" style:--columns={columns || 1} style:--least-height="{LEAST.height}px" bind:clientWidth={width}>
  {#each visible as { key, label, detail, colour, network, design, others }, index (key)}
    <figure>
      <figcaption>
        <span class="row">
          {#if colour}<Swatch {colour} />{/if}
          <strong class="clip grow" title={label}>{label}</strong>
          {#if panes.length > 1}
            <Button
              kind="quiet"
              small
              icon={enlarged ? Minimize2 : Maximize2}
              label={enlarged ? 'Show all side by side' : `Enlarge ${label}`}
              onclick={() => (enlargedKey = enlarged ? undefined : key)}
            />
          {/if}
        </span>
        <span class="muted clip" title={detail}>{detail}</span>
        <!-- On every pane or none, so that linked drawings are the same size. -->
        {#if breaches[index]}
          <span class="clip breaks" title={breaches[index]}>Has {breaches[index]}</span>
        {:else if breaches.some(Boolean)}
          <span class="clip meets">Meets its requirements</span>
        {/if}
      </figcaption>
      <div class="canvas">
        <DesignCanvas
          {network}
          {design}
          {others}
          {layout}
          {pattern}
          {colour}
          view={layout && view}
          label="Design of {label}"
        />
      </div>
    </figure>
  {/each}
</div>

<style>
  .panes {
    display: grid;
    flex: 1 0 auto;
    grid-auto-rows: minmax(var(--least-height), 1fr);
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    gap: 10px;
  }
  figure {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    margin: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  figcaption {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    padding: 3px 4px 5px 10px;
    border-bottom: 1px solid var(--border);
  }
  .breaks {
    color: var(--warning);
  }
  .meets {
    color: var(--success);
  }
  .canvas {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
</style>
