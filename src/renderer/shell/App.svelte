<script lang="ts">
  import DatabaseZap from '@lucide/svelte/icons/database-zap';
  import type { Component } from 'svelte';
  import { messageOf } from '../../core/input-error';
  import ImportDialog from '../import/ImportDialog.svelte';
  import NetworkScreen from '../network/NetworkScreen.svelte';
  import { app } from '../state/app.svelte';
  import { onCommand } from '../state/commands';
  import { editor } from '../state/editor.svelte';
  import { library } from '../state/library.svelte';
  import { view, type Screen } from '../state/view.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Dialogs from './Dialogs.svelte';
  import Notices from './Notices.svelte';
  import Sidebar from './Sidebar.svelte';
  import StatusBar from './StatusBar.svelte';
  import TopBar from './TopBar.svelte';
  import Welcome from './Welcome.svelte';

  // These bring the charting library, which the first screen does not need.
  const LAZY_SCREENS: Record<Exclude<Screen, 'network'>, () => Promise<{ default: Component }>> = {
    'what-if': () => import('../what-if/WhatIfScreen.svelte'),
    compare: () => import('../compare/CompareScreen.svelte'),
    history: () => import('../history/HistoryScreen.svelte'),
  };

  let sidebar = $state(true);

  // Registered anew after each screen's own Undo, so that it comes first.
  $effect(() => {
    const deleted = view.screen && library.justDeleted;
    return deleted && onCommand('undo', () => library.restore(deleted.id));
  });
</script>

<svelte:head><title>{library.current ? `${library.current.name} – Twopath` : 'Twopath'}</title></svelte:head>

{#if app.info.storageFault}
  <main class="alone">
    <EmptyState icon={DatabaseZap} title="Twopath cannot open its database" text={app.info.storageFault} />
  </main>
{:else}
  <div class="frame">
    {#if sidebar}<Sidebar />{/if}
    <TopBar bind:sidebar />
    <main>
      <svelte:boundary>
        {#if view.screen !== 'network'}
          {#await LAZY_SCREENS[view.screen]() then { default: Loaded }}<Loaded />{/await}
        {:else if editor.networkId === null}
          <Welcome />
        {:else}
          {#key editor.networkId}<NetworkScreen />{/key}
        {/if}
        {#snippet failed(error, reset)}
          <EmptyState title="This screen could not be shown" text="{messageOf(error)}. Your work is saved.">
            <Button onclick={reset}>Try again</Button>
          </EmptyState>
        {/snippet}
      </svelte:boundary>
    </main>
    <StatusBar />
  </div>
  <Dialogs />
  <ImportDialog />
{/if}
<Notices />

<style>
  .frame {
    display: grid;
    grid-template:
      'sidebar top' 46px
      'sidebar main' minmax(0, 1fr)
      'status status' 32px / auto minmax(0, 1fr);
    height: 100%;
  }
  main {
    display: grid;
    grid-area: main;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .alone {
    height: 100%;
    overflow-wrap: anywhere;
  }
</style>
