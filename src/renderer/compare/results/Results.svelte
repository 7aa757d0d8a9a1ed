<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import { caveatsOf } from '../../../core/study/conditions';
  import { withRuns } from '../../../core/study/study';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Banner from '../../ui/Banner.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import ChangesTab from './ChangesTab.svelte';
  import ConvergenceTab from './ConvergenceTab.svelte';
  import DesignsTab from './DesignsTab.svelte';
  import { exportItems } from './exports';
  import type { ShownStudy } from './shown-study.svelte';
  import IterationsTab from './IterationsTab.svelte';
  import SeriesFilter from './SeriesFilter.svelte';
  import SummaryTab from './SummaryTab.svelte';
  import { RESULTS_TABS, type ResultsTab } from './tabs';
  import TargetTab from './TargetTab.svelte';

  interface Props {
    shownStudy: ShownStudy;
    /** The header already counts the runs of a comparison that is under way. */
    isUnderWay?: boolean;
    /** Shown while no run has finished. */
    empty: { title: string; text: string };
    tab: ResultsTab;
    header: Snippet;
    footer?: Snippet;
  }

  let { shownStudy, isUnderWay = false, empty, tab = $bindable(), header, footer }: Props = $props();

  const PANELS = {
    summary: SummaryTab,
    designs: DesignsTab,
    changes: ChangesTab,
    convergence: ConvergenceTab,
    target: TargetTab,
    iterations: IterationsTab,
  };
  const Panel = $derived(PANELS[tab]);
  const { shortfalls = [] } = $derived(shownStudy.whole);
  const hasRuns = $derived(withRuns(shownStudy.study).length > 0);
  const caveats = $derived(hasRuns ? '' : caveatsOf(shownStudy.whole).join(' '));
  const whyEmpty = $derived(caveats ? { title: 'No run has found a design', text: caveats } : empty);
</script>

<div class="results">
  {@render header()}
  <div class="row bar">
    <div class="grow"><Tabs label="Results" tabs={RESULTS_TABS} bind:value={tab} /></div>
    <SeriesFilter {shownStudy} />
    <Menu small icon={Download} disabled={!hasRuns} items={hasRuns ? exportItems(shownStudy) : []}>Export</Menu>
  </div>
  {#if shortfalls.length > 0 && !isUnderWay}<Banner tone="warning">{shortfalls.join(' ')}</Banner>{/if}
  <div class="panel" role="tabpanel" tabindex="0" aria-label={RESULTS_TABS.find(({ id }) => id === tab)?.label}>
    {#if hasRuns}<Panel {shownStudy} />{:else if shownStudy.whole.series.length > 0}<EmptyState
        icon={ChartLine}
        {...whyEmpty}
      />{/if}
  </div>
  {@render footer?.()}
</div>

<style>
  .results {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .bar {
    flex: none;
    padding: 0 12px 0 8px;
    border-bottom: 1px solid var(--border);
  }
  .results > :global(.banner) {
    border-radius: 0;
  }
  .panel {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 16px;
    min-height: 0;
    padding: 14px 20px;
    overflow: auto;
  }
</style>
