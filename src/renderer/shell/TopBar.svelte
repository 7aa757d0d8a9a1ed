<script lang="ts">
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import ExportMenu from '../network/ExportMenu.svelte';
  import SolveButton from '../network/SolveButton.svelte';
  import { editor } from '../state/editor.svelte';
  import { library } from '../state/library.svelte';
  import { view } from '../state/view.svelte';
  import Button from '../ui/Button.svelte';
  import Tabs from '../ui/Tabs.svelte';

  let { sidebar = $bindable() }: { sidebar: boolean } = $props();

  const screens = [
    { id: 'network', label: 'Network' },
    { id: 'what-if', label: 'What if' },
    { id: 'compare', label: 'Compare algorithms' },
    { id: 'history', label: 'History' },
  ] as const;
  // History lists the runs of every network.
  const title = $derived(view.screen === 'history' ? 'History' : (library.current?.name ?? 'Twopath'));
</script>

<header class="row">
  <Button
    kind="quiet"
    icon={PanelLeft}
    label="{sidebar ? 'Hide' : 'Show'} the list of networks"
    onclick={() => (sidebar = !sidebar)}
  />
  <Tabs label="Screens" tabs={screens} bind:value={view.screen} />
  <h1 class="grow clip" {title}>{title}</h1>
  <div class="row actions">
    {#if editor.networkId !== null && view.screen === 'network'}
      <ExportMenu />
      <SolveButton />
    {/if}
  </div>
</header>

<style>
  header {
    grid-area: top;
    gap: 4px;
    padding: 0 12px 0 8px;
    border-bottom: 1px solid var(--border);
  }
  h1 {
    padding: 0 12px;
    font-size: 13px;
    text-align: center;
  }
  .actions {
    justify-content: end;
    min-width: 260px;
  }
</style>
