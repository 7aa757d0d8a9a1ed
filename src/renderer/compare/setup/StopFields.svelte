<script lang="ts">
  import { costUnit } from '../../../core/network/units';
  import { editor } from '../../state/editor.svelte';
  import Field from '../../ui/Field.svelte';
  import Fields from '../../ui/Fields.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { setup } from './setup.svelte';
</script>

<Fields columns={3}>
  <Field label="Stop each run">
    <select bind:value={setup.stopKind}>
      <option value="iterations">After its iterations</option>
      <option value="time">After equal time</option>
      <option value="target">At a target cost</option>
    </select>
  </Field>
  {#if setup.stopKind === 'iterations'}
    <NumberField
      label="Iterations"
      placeholder="1000"
      range={{ min: 1, integer: true }}
      bind:value={setup.iterations}
    />
  {:else if setup.stopKind === 'time'}
    <NumberField label="Seconds per run" unit="s" range={{ min: 0 }} bind:value={setup.seconds} />
  {:else}
    <NumberField label="Target cost" unit={costUnit(editor.network)} range={{ min: 0 }} bind:value={setup.target} />
    <NumberField label="Give up after (s)" unit="s" range={{ min: 0 }} bind:value={setup.patience} />
  {/if}
</Fields>
{#if setup.stopKind === 'iterations' && setup.entries.some(({ algorithm, ticked }) => ticked && algorithm === 'auto')}
  <small class="muted">
    Auto counts iterations in its own way, and stops by itself if you leave them empty. Equal time is the fairest test.
  </small>
{/if}
