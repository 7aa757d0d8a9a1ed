<!-- @component What the planner adds to the report's first page. -->
<script lang="ts">
  import { changeHandover } from '../../../core/network/edits/handover';
  import { chosenScenarios, HANDOVER_LIMITS, handoverOf } from '../../../core/network/handover';
  import { costUnit } from '../../../core/network/units';
  import { formatRoundedCost } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import Choice from '../../ui/Choice.svelte';
  import CommitInput from '../../ui/CommitInput.svelte';
  import Field from '../../ui/Field.svelte';
  import type { PlacedScenario } from '../scenarios';

  const { scenarios }: { scenarios: readonly PlacedScenario[] } = $props();

  const chosen = $derived(chosenScenarios(editor.network, scenarios).alternatives.map(({ uid }) => uid));

  function write(note: string): void {
    void editor.edit('Change the report’s paragraph', (network) => changeHandover(network, { note }));
  }

  function choose(uid: string, isChosen: boolean): void {
    const alternatives = isChosen ? [...chosen, uid] : chosen.filter((other) => other !== uid);
    void editor.edit('Choose the report’s scenarios', (network) => changeHandover(network, { alternatives }));
  }
</script>

<div class="both">
  <Field label="Your own paragraph" hint="It opens the report: say what you recommend, and why.">
    <CommitInput
      lines={8}
      maxlength={HANDOVER_LIMITS.noteLength}
      value={handoverOf(editor.network).note ?? ''}
      commit={write}
    />
  </Field>
  <fieldset class="stack">
    <legend>Scenarios to show beside the design, up to {HANDOVER_LIMITS.alternatives}</legend>
    {#each scenarios as { uid, name, cost, network } (uid)}
      <Choice label={name} hint={formatRoundedCost(cost, costUnit(network))}>
        <input
          type="checkbox"
          disabled={!chosen.includes(uid) && chosen.length >= HANDOVER_LIMITS.alternatives}
          bind:checked={() => chosen.includes(uid), (isChosen) => choose(uid, isChosen)}
        />
      </Choice>
    {:else}
      <p class="muted">There are none yet. Keep other designs under Compare designs.</p>
    {/each}
  </fieldset>
</div>

<style>
  .both {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    gap: 32px;
    margin-top: 6px;
  }
  fieldset {
    gap: 6px;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    margin-bottom: 6px;
    padding: 0;
    font-size: 12px;
    font-weight: 500;
  }
</style>
