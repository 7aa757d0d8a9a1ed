<!-- @component What a tariff's figures are in. They are names, and convert nothing. -->
<script lang="ts">
  import { formatRoundedCost } from '../../../core/wording';
  import Field from '../../ui/Field.svelte';
  import Fields from '../../ui/Fields.svelte';

  interface Props {
    currency: string;
    period: string;
    volumeUnit: string;
    largestLoad: number;
  }

  let { currency = $bindable(), period = $bindable(), volumeUnit = $bindable(), largestLoad }: Props = $props();
  const id = $props.id();
</script>

{#snippet usual(name: string, values: readonly string[])}
  <datalist id="{id}-{name}">
    {#each values as value (value)}<option {value}></option>{/each}
  </datalist>
{/snippet}

<Fields columns={3}>
  <Field label="Currency">
    <input list="{id}-currency" maxlength="20" placeholder="€, $, £…" bind:value={currency} />
  </Field>
  <Field label="Period" hint="What a price is for.">
    <input list="{id}-period" maxlength="20" placeholder="month, year, day…" bind:value={period} />
  </Field>
  <Field
    label="Unit of volume"
    hint={largestLoad > 0 ? `The largest demand is ${formatRoundedCost(largestLoad, volumeUnit.trim())}.` : undefined}
  >
    <input list="{id}-volume" maxlength="20" placeholder="Gbit/s, tonnes…" bind:value={volumeUnit} />
  </Field>
</Fields>
{@render usual('currency', ['€', '$', '£', '¥', '₹', 'CHF'])}
{@render usual('period', ['day', 'week', 'month', 'year'])}
{@render usual('volume', ['Mbit/s', 'Gbit/s', 'tonnes', 'pallets', 'parcels', 'passengers'])}
