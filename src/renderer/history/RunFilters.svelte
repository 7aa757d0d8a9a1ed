<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { RUN_STATUSES } from '../../contract/runs';
  import { ALGORITHM_IDS, ALGORITHMS } from '../../core/runs/algorithms';
  import { STATUSES } from '../compare/wording';
  import { library } from '../state/library.svelte';
  import Button from '../ui/Button.svelte';
  import { browsing } from './browsing.svelte';

  const { filter } = $derived(browsing);
</script>

{#if filter.comparisonId}
  <Button icon={ArrowLeft} onclick={() => browsing.narrow({ comparisonId: undefined })}>All runs</Button>
  <strong>One comparison</strong>
{/if}
<input
  type="search"
  aria-label="Find in notes and network names"
  placeholder="Find a note or a network"
  maxlength="200"
  bind:value={() => filter.text, (text) => browsing.narrow({ text })}
/>
<select
  aria-label="Network"
  bind:value={() => filter.networkId ?? null, (id) => browsing.narrow({ networkId: id ?? undefined })}
>
  <option value={null}>All networks</option>
  {#each library.networks as { id, name } (id)}<option value={id}>{name}</option>{/each}
</select>
<select
  aria-label="Algorithm"
  bind:value={() => filter.algorithm ?? null, (id) => browsing.narrow({ algorithm: id ?? undefined })}
>
  <option value={null}>All algorithms</option>
  {#each ALGORITHM_IDS as id (id)}<option value={id}>{ALGORITHMS[id].label}</option>{/each}
</select>
<select
  aria-label="Status"
  bind:value={() => filter.status ?? null, (status) => browsing.narrow({ status: status ?? undefined })}
>
  <option value={null}>Any status</option>
  {#each RUN_STATUSES as status (status)}<option value={status}>{STATUSES[status].label}</option>{/each}
</select>
<select
  aria-label="Validity"
  bind:value={() => filter.validity ?? null, (validity) => browsing.narrow({ validity: validity ?? undefined })}
>
  <option value={null}>Valid or not</option>
  <option value="valid">Valid</option>
  <option value="invalid">Not valid</option>
</select>

<style>
  input {
    width: 220px;
    min-width: 120px;
  }
  select {
    min-width: 90px;
    max-width: 170px;
  }
</style>
