<script lang="ts">
  import Field from '../../ui/Field.svelte';
  import Fields from '../../ui/Fields.svelte';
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
    <Field label="Iterations"><input type="number" min="1" placeholder="1000" bind:value={setup.iterations} /></Field>
  {:else if setup.stopKind === 'time'}
    <Field label="Seconds per run"><input type="number" min="0" step="any" bind:value={setup.seconds} /></Field>
  {:else}
    <Field label="Target cost"><input inputmode="decimal" bind:value={setup.target} /></Field>
    <Field label="Give up after (s)"><input type="number" min="0" step="any" bind:value={setup.patience} /></Field>
  {/if}
</Fields>
{#if setup.stopKind === 'iterations' && setup.entries.some(({ algorithm, ticked }) => ticked && algorithm === 'auto')}
  <small class="muted">
    Auto counts iterations in its own way, and stops by itself if you leave them empty. Equal time is the fairest test.
  </small>
{/if}
