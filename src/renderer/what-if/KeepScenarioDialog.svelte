<!-- @component Keeps the design of the Network screen under a name. -->
<script lang="ts">
  import { editor } from '../state/editor.svelte';
  import { shown } from '../state/shown.svelte';
  import { call } from '../state/workbench';
  import { suggestName } from './figures';
  import NameDialog from './NameDialog.svelte';
  import { announceKept } from './what-if.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { current } = shown;

  async function keep(name: string): Promise<void> {
    if (!current) return;
    const revisionId = await editor.savedRevision();
    announceKept(await call('scenarios.keepShown', { name, revisionId, design: current.ref }));
  }
</script>

{#if current}
  <NameDialog
    suggested={current.origin.kind === 'run' ? suggestName(current.network) : current.label.slice(0, 200)}
    onname={keep}
    {onclose}
  />
{/if}
