<!-- @component An algorithm's parameters, from its description. An empty field means the default. -->
<script lang="ts">
  import { ALGORITHMS, type AlgorithmId } from '../../core/runs/algorithms';
  import Fields from './Fields.svelte';
  import NumberField from './NumberField.svelte';
  import { typedText } from './typed-number';

  let { algorithm, values = $bindable() }: { algorithm: AlgorithmId; values: Readonly<Record<string, number>> } =
    $props();

  function set(name: string, value: number | null): void {
    const others = Object.entries(values).filter(([other]) => other !== name);
    values = Object.fromEntries(value === null ? others : [...others, [name, value]]);
  }
</script>

<Fields>
  {#each ALGORITHMS[algorithm].parameters as { name, label, help, integer, min, max, default: usual } (name)}
    <NumberField
      {label}
      hint={help}
      range={{ min, max, integer }}
      placeholder={typedText(usual)}
      bind:value={() => values[name] ?? null, (value) => set(name, value)}
    />
  {/each}
</Fields>
