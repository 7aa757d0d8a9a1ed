<script lang="ts">
  import Signpost from '@lucide/svelte/icons/signpost';
  import { editor } from '../state/editor.svelte';
  import { view } from '../state/view.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import DecisionTab from './decision/DecisionTab.svelte';
  import PriceTab from './PriceTab.svelte';
  import ScenariosTab from './ScenariosTab.svelte';
  import { whatIf } from './what-if.svelte';

  const TABS = [
    { id: 'price', label: 'The price of a requirement' },
    { id: 'scenarios', label: 'Compare designs' },
    { id: 'decision', label: 'What to keep, cancel and order' },
  ] as const;

  $effect.pre(() => {
    if (view.requirementToPrice) whatIf.tab = 'price';
  });
</script>

{#if editor.networkId === null}
  <EmptyState
    icon={Signpost}
    title="No network to ask about"
    text="Open a network or an example, and then see here what each requirement would cost."
  >
    <Button kind="primary" onclick={() => (view.screen = 'network')}>Choose a network</Button>
  </EmptyState>
{:else}
  <div class="screen">
    <div class="bar"><Tabs label="What if" tabs={TABS} bind:value={whatIf.tab} /></div>
    <div class="panel" role="tabpanel" tabindex="0" aria-label={TABS.find(({ id }) => id === whatIf.tab)?.label}>
      {#key editor.networkId}
        {#if whatIf.tab === 'price'}
          <PriceTab networkId={editor.networkId} />
        {:else if whatIf.tab === 'scenarios'}
          <ScenariosTab networkId={editor.networkId} />
        {:else}
          <DecisionTab networkId={editor.networkId} />
        {/if}
      {/key}
    </div>
  </div>
{/if}

<style>
  .screen {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .bar {
    padding: 0 8px;
    border-bottom: 1px solid var(--border);
  }
  .panel {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 12px;
    min-height: 0;
    padding: 12px 20px;
    overflow: auto;
  }
</style>
