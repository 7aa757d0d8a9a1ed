<!-- @component The requirements for the whole network, and the way to those of single rows. -->
<script lang="ts">
  import { ATTRIBUTES, REQUIREMENT_LIST } from '../../core/network/attributes';
  import { describeLengths } from '../../core/network/lengths';
  import { attributesInUse, formatVersionOf, withoutRequirements } from '../../core/network/requirements';
  import { formatNumber } from '../../core/wording';
  import { runCommand } from '../state/commands';
  import { editor } from '../state/editor.svelte';
  import { shown } from '../state/shown.svelte';
  import { solving } from '../state/solving.svelte';
  import { view } from '../state/view.svelte';
  import Button from '../ui/Button.svelte';
  import CommitInput from '../ui/CommitInput.svelte';
  import { typedText } from '../ui/typed-number';
  import { describeUnset, helpOf, setRequirement, unitOf, type AnyRowAttribute, type RowKind } from './attribute-edits';

  const id = $props.id();
  const { network } = $derived(editor);
  const KINDS = Object.keys(ATTRIBUTES) as RowKind[];

  function describePerRow(kind: RowKind, { key, label, role }: AnyRowAttribute): string[] {
    const used = attributesInUse(network).find((each) => each.kind === kind && each.key === key);
    return role === 'requirement'
      ? [`${label.toLowerCase()}${used ? ` (set for ${formatNumber(used.count)})` : ''}`]
      : [];
  }

  function showTable(kind: RowKind): void {
    view.showAllColumns();
    view.panel = kind;
  }
</script>

<section class="stack" aria-label="Requirements">
  {#each REQUIREMENT_LIST as requirement (requirement.key)}
    {@const { key, label, range } = requirement}
    <div class="requirement">
      <div>
        <label for="{id}-{key}">{label}</label>
        <p id="{id}-{key}-help" class="muted">{helpOf(network, requirement)}.</p>
      </div>
      <CommitInput
        id="{id}-{key}"
        aria-describedby="{id}-{key}-help {id}-{key}-unit"
        class="figure"
        inputmode={range.integer ? 'numeric' : 'decimal'}
        placeholder={describeUnset(requirement)}
        value={typedText(network.settings[key])}
        commit={setRequirement.bind(null, requirement)}
      />
      <span id="{id}-{key}-unit" class="muted clip">{unitOf(network, requirement)}</span>
    </div>
  {/each}
  <div class="notes muted">
    <p>{describeLengths(network)}</p>
    <p>Single rows can have their own values, which come first. Select them, or use the tables:</p>
    {#each KINDS as kind (kind)}
      <p>
        <button class="link kind" onclick={() => showTable(kind)}>{kind}</button>: {ATTRIBUTES[kind]
          .flatMap((each) => describePerRow(kind, each))
          .join(', ')}
      </p>
    {/each}
  </div>
  <div class="row">
    <Button kind="primary" disabled={solving.isBusy || solving.noDesign?.proved} onclick={() => runCommand('solve')}>
      Find the cheapest design
    </Button>
    {#if formatVersionOf(network) > 1}
      <Button kind="quiet" onclick={() => editor.edit('Clear the requirements', withoutRequirements)}>Clear all</Button>
    {/if}
  </div>
  {#if shown.outOfDate}<p class="muted">The design on the canvas is out of date.</p>{/if}
</section>

<style>
  section {
    gap: 10px;
    padding: 12px 16px;
    overflow-y: auto;
  }
  .requirement {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 76px 36px;
    align-items: center;
    gap: 6px;
  }
  .requirement > div {
    padding-right: 8px;
  }
  label {
    font-weight: 500;
  }
  p,
  span {
    font-size: 12px;
  }
  .kind {
    text-transform: capitalize;
  }
  .notes {
    display: grid;
    gap: 2px;
    padding-top: 12px;
    border-top: 1px solid var(--border);
  }
</style>
