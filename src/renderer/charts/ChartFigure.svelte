<!-- @component A chart that fills its box, with its title, caption and exports. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import type { Chart } from '../../core/report/charts/chart';
  import { drawChart, leastHeightOf } from '../../core/report/charts/draw';
  import Menu from '../ui/Menu.svelte';
  import { saveChartSvg, saveCsv } from './export';

  interface Props {
    chart: Chart;
    controls?: Snippet;
    /** A click, with its place along the x axis. The keyboard needs another way to the same. */
    onpick?: (x: number) => void;
  }

  const { chart, controls, onpick }: Props = $props();
  let width = $state(0);
  let height = $state(0);

  const exports = [
    { label: 'Picture (SVG)', run: () => saveChartSvg(chart) },
    { label: 'Figures (CSV)', run: () => saveCsv(chart.title, chart.table) },
  ];

  function draw(box: HTMLElement): void {
    if (width === 0 || height === 0) return;
    const svg = drawChart(chart, { page: document, width, height, medium: 'screen' });
    box.replaceChildren(svg);
    box.onclick = ({ clientX }) => onpick?.(svg.scale('x')?.invert?.(clientX - box.getBoundingClientRect().left));
  }
</script>

<figure aria-label={chart.title}>
  <div class="row">
    <h3 class="grow clip" title={chart.title}>{chart.title}</h3>
    {@render controls?.()}
    <Menu items={exports} kind="quiet" small icon={Download} label="Export “{chart.title}”" />
  </div>
  <div
    class="box"
    class:pickable={onpick}
    style:min-height="{leastHeightOf(chart, width || Infinity, 'screen')}px"
    bind:clientWidth={width}
    bind:clientHeight={height}
  >
    <div {@attach draw}></div>
  </div>
  <figcaption><small class="muted">{chart.caption}</small></figcaption>
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    gap: 4px;
    min-width: 0;
    margin: 0;
  }
  .box {
    position: relative;
    flex: 1;
  }
  .pickable {
    cursor: pointer;
  }
  /* Out of the flow, so that the drawing follows the box and never holds it open. */
  .box > div {
    position: absolute;
    inset: 0;
  }
  .box :global(svg) {
    overflow: visible;
  }
</style>
