<!-- @component The requirements for the whole network, and the way to those of single rows. -->
<script lang="ts">
  import { ATTRIBUTES } from '../../../core/network/attributes';
  import { clearRequirements } from '../../../core/network/edits/requirements';
  import { describeLengths } from '../../../core/network/lengths';
  import { withTariff } from '../../../core/network/network';
  import { attributesInUse, hasRequirements } from '../../../core/network/requirements';
  import { formatNumber } from '../../../core/wording';
  import { runCommand } from '../../state/commands';
  import { editor } from '../../state/editor.svelte';
  import { shown } from '../../state/shown.svelte';
  import { solving } from '../../state/solving.svelte';
  import { view } from '../../state/view.svelte';
  import Button from '../../ui/Button.svelte';
  import type { RowKind } from '../attribute-edits';
  import { GROUPS, settingsIn, showsUnasked, type AnySetting } from './setting-groups';
  import SettingField from './SettingField.svelte';
  import TariffLine from './TariffLine.svelte';

  const { network } = $derived(editor);
  const KINDS = Object.keys(ATTRIBUTES) as RowKind[];
  let showsRare = $state(false);
  const isShown = (setting: AnySetting): boolean => showsRare || showsUnasked(network, setting);

  function describePerRow(kind: RowKind): string {
    const used = attributesInUse(network).filter((each) => each.kind === kind && each.role === 'requirement');
    const parts = used.map(({ label, count }) => `${label.toLowerCase()} for ${formatNumber(count)}`);
    return parts.length > 0 ? ` (${parts.join(', ')})` : '';
  }

  function showTable(kind: RowKind): void {
    view.showAllColumns();
    view.panel = kind;
  }
</script>

<section aria-label="Requirements">
  <div class="groups">
    {#each GROUPS as group (group)}
      {@const settings = settingsIn(group).filter(isShown)}
      {#if settings.length > 0 || group === 'Traffic'}
        <div class="group">
          <h3>{group}</h3>
          {#if group === 'Traffic'}<TariffLine />{/if}
          {#each settings as setting (setting.key)}<SettingField {setting} />{/each}
        </div>
      {/if}
    {/each}
    <div class="notes muted">
      <p>
        Single
        {#each KINDS as kind, place (kind)}
          <button class="link" onclick={() => showTable(kind)}>{kind}</button>{describePerRow(kind)}{[
            ', ',
            ' and ',
            '',
          ][place]}
        {/each}
        can have values of their own, which come first.
      </p>
      <p>{describeLengths(network)}</p>
    </div>
  </div>
  <div class="foot">
    <div class="row">
      <Button kind="primary" disabled={solving.isBusy || solving.noDesign?.proved} onclick={() => runCommand('solve')}>
        Find the cheapest design
      </Button>
      {#if hasRequirements(withTariff(network, []))}
        <Button
          kind="quiet"
          title="The tariff and the risk groups stay"
          onclick={() => editor.edit('Clear the requirements', clearRequirements)}
        >
          Clear all
        </Button>
      {/if}
      <span class="grow"></span>
      <button class="link" aria-expanded={showsRare} onclick={() => (showsRare = !showsRare)}>
        {showsRare ? 'Fewer settings' : 'More settings'}
      </button>
    </div>
    {#if shown.outOfDate}<p class="muted">The design on the canvas is out of date.</p>{/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .groups {
    flex: 1;
    padding: 0 16px;
    overflow-y: auto;
  }
  .group,
  .notes {
    display: grid;
    gap: 6px;
    padding: 8px 0 10px;
  }
  .group {
    border-bottom: 1px solid var(--border);
  }
  h3 {
    color: var(--text-muted);
    font-size: 11px;
    letter-spacing: 0.04em;
    text-transform: uppercase;
  }
  p {
    font-size: 12px;
  }
  .foot {
    display: grid;
    gap: 4px;
    padding: 8px 16px;
    border-top: 1px solid var(--border);
  }
  .row {
    gap: 4px;
  }
</style>
