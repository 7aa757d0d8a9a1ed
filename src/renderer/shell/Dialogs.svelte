<script lang="ts">
  import type { Component } from 'svelte';
  import AddPairDialog from '../network/dialogs/AddPairDialog.svelte';
  import DemandRulesDialog from '../network/dialogs/DemandRulesDialog.svelte';
  import LinkRulesDialog from '../network/dialogs/LinkRulesDialog.svelte';
  import PriceLinksDialog from '../network/dialogs/PriceLinksDialog.svelte';
  import RiskGroupDialog from '../network/dialogs/RiskGroupDialog.svelte';
  import SolveDialog from '../network/dialogs/SolveDialog.svelte';
  import TariffDialog from '../network/tariff/TariffDialog.svelte';
  import { view, type DialogId } from '../state/view.svelte';
  import KeepScenarioDialog from '../what-if/KeepScenarioDialog.svelte';
  import DeletedDialog from './DeletedDialog.svelte';
  import GenerateDialog from './GenerateDialog.svelte';
  import RenameDialog from './RenameDialog.svelte';
  import ShortcutsDialog from './ShortcutsDialog.svelte';

  const DIALOGS: Record<DialogId, Component<{ onclose: () => void }>> = {
    generate: GenerateDialog,
    rename: RenameDialog,
    deleted: DeletedDialog,
    shortcuts: ShortcutsDialog,
    'link-rules': LinkRulesDialog,
    'demand-rules': DemandRulesDialog,
    'add-link': AddPairDialog,
    'add-demand': AddPairDialog,
    'price-links': PriceLinksDialog,
    'risk-group': RiskGroupDialog,
    tariff: TariffDialog,
    solve: SolveDialog,
    'keep-scenario': KeepScenarioDialog,
  };
</script>

{#if view.dialog}
  {@const Shown = DIALOGS[view.dialog]}
  <Shown onclose={() => (view.dialog = null)} />
{/if}
