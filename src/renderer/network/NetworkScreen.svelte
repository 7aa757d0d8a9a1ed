<script lang="ts">
  import { untrack } from 'svelte';
  import { ATTRIBUTES } from '../../core/network/attributes';
  import EditorCanvas from '../canvas/EditorCanvas.svelte';
  import { onCommand } from '../state/commands';
  import { editor } from '../state/editor.svelte';
  import { handEdit } from '../state/hand-edit.svelte';
  import { marks } from '../state/marks.svelte';
  import { ownTurn } from '../state/own-turn.svelte';
  import { selection } from '../state/selection.svelte';
  import { shown } from '../state/shown.svelte';
  import { solving } from '../state/solving.svelte';
  import { view } from '../state/view.svelte';
  import Splitter from '../ui/Splitter.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import FailureBanner from './banners/FailureBanner.svelte';
  import HandEditBanner from './banners/HandEditBanner.svelte';
  import MixedCostsBanner from './banners/MixedCostsBanner.svelte';
  import NoDesignBanner from './banners/NoDesignBanner.svelte';
  import UnpricedBanner from './banners/UnpricedBanner.svelte';
  import UnroutableBanner from './banners/UnroutableBanner.svelte';
  import Inspector from './inspector/Inspector.svelte';
  import { tellOfCosts } from './overruled-costs';
  import RequirementsPanel from './requirements/RequirementsPanel.svelte';
  import ResultPanel from './result/ResultPanel.svelte';
  import { deleteSelection, selectAllSites } from '../state/selection-actions';
  import DemandsTable from './tables/DemandsTable.svelte';
  import LinksTable from './tables/LinksTable.svelte';
  import SitesTable from './tables/SitesTable.svelte';

  const PANELS = {
    result: ResultPanel,
    requirements: RequirementsPanel,
    sites: SitesTable,
    links: LinksTable,
    demands: DemandsTable,
  };
  const tabs = [
    { id: 'result', label: 'Result' },
    { id: 'requirements', label: 'Requirements' },
    { id: 'sites', label: 'Sites' },
    { id: 'links', label: 'Links' },
    { id: 'demands', label: 'Demands' },
  ] as const;
  const Panel = $derived(PANELS[view.panel]);
  const [showsBanners, showsPanel, showsCanvas] = [ownTurn(), ownTurn(), ownTurn()];

  $effect(() => onCommand('undo', () => editor.step('undo')));
  $effect(() => onCommand('redo', () => editor.step('redo')));
  $effect(() => onCommand('delete-selection', deleteSelection));
  $effect(() => onCommand('select-all', selectAllSites));
  $effect(() => (solving.isImproving ? undefined : shown.prepareToJudge()));
  $effect(() => (view.panel === 'result' && !solving.isBusy && editor.waiting === 0 ? shown.noteSeen() : undefined));
  $effect(() => () => {
    handEdit.isOn = false;
    marks.fail(null);
  });

  let before = editor.network;
  $effect(() => {
    const { network } = editor;
    untrack(() => tellOfCosts(before, network));
    before = network;
  });
</script>

<div class="screen">
  <div class="stage grow">
    <div class="banners">
      {#if showsBanners()}
        <UnroutableBanner /><UnpricedBanner /><MixedCostsBanner /><NoDesignBanner /><HandEditBanner /><FailureBanner />
      {/if}
    </div>
    <div class="canvas">
      {#if showsCanvas()}<EditorCanvas />{/if}
    </div>
  </div>
  <aside aria-label="Details" style:width="{view.panelWidth}px">
    <Splitter label="Width of the details" min={380} max={900} bind:size={view.panelWidth} />
    <div class="tabs"><Tabs label="Details" {tabs} bind:value={view.panel} /></div>
    <div class="panel">
      {#if showsPanel()}<Panel />{/if}
    </div>
    <!-- A table keeps room for it, so that the first click of a double click does not cover the row. -->
    {#if view.panel in ATTRIBUTES || selection.size > 0}<Inspector />{/if}
  </aside>
</div>

<style>
  .screen {
    display: flex;
  }
  .stage,
  aside,
  .panel {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .banners > :global(.banner) {
    border-bottom: 1px solid var(--border);
    border-radius: 0;
  }
  .canvas {
    position: relative;
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }
  aside {
    position: relative;
    flex: none;
    max-width: 60%;
    border-left: 1px solid var(--border);
  }
  .tabs {
    padding: 0 6px;
    border-bottom: 1px solid var(--border);
  }
  .panel {
    flex: 1;
  }
</style>
