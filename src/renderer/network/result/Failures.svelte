<!-- @component Every single failure, worst first. Picking one fails it on the canvas. -->
<script lang="ts">
  import type { Placed } from '../../../core/design/align-sites';
  import { failureKinds } from '../../../core/design/decision/assurance';
  import { designFailures, worstFirst, type Failure } from '../../../core/design/failures';
  import { nameOfFailure } from '../../../core/design/phrases';
  import type { RiskKind } from '../../../core/network/risks';
  import { hasTraffic } from '../../../core/network/traffic';
  import { marks } from '../../state/marks.svelte';
  import type { Column } from '../../ui/table/columns';
  import DataTable from '../../ui/table/DataTable.svelte';
  import { figureColumn } from '../tables/shared-columns';

  const { network, design }: Placed = $props();

  const KINDS = { site: 'Whole sites', hub: 'Hubs', group: 'Risk groups', span: 'Spans', link: 'Links' } as const;
  const failures = $derived(designFailures(network, design));
  const kinds = $derived(
    failureKinds(network)
      .filter((kind) => failures.ofKinds([kind]).length > 0)
      .reverse(),
  );
  let only = $state<RiskKind | ''>('');

  const rows = $derived(failures.ofKinds(only && kinds.includes(only) ? [only] : kinds).sort(worstFirst));
  const places = $derived(new Map(rows.map((failure, place) => [failure, place])));
  const placeOf = (failure: Failure): number => places.get(failure) ?? -1;
  const volume = $derived(figureColumn('Volume lost', rows, (failure) => failure.volumeLost));
  const columns = $derived<Column<Failure>[]>([
    { label: 'Failure', text: (failure) => nameOfFailure(network, failure), sortKey: placeOf },
    {
      ...figureColumn('Lost', rows, (failure) => failure.lost.length),
      hint: 'Demands left with no route. Those that end at a failed hub or site are not counted',
      tone: (failure) => (failure.lost.length > 0 ? undefined : 'muted'),
    },
    ...(hasTraffic(network) ? [volume] : []),
    { ...figureColumn('Moved', rows, (failure) => failure.moved.length), hint: 'Demands that take another route' },
  ]);
</script>

<div class="row">
  <p class="muted grow">Pick one to fail it on the canvas.</p>
  {#if kinds.length > 2}
    <select aria-label="Which failures to show" bind:value={only}>
      <option value="">All kinds</option>
      {#each kinds as kind (kind)}<option value={kind}>{KINDS[kind]}</option>{/each}
    </select>
  {/if}
</div>
<DataTable
  label="Failures"
  {columns}
  {rows}
  sort={{ label: 'Lost', descending: true }}
  selected={new Set(marks.failure ? [placeOf(marks.failure)] : [])}
  keyOf={placeOf}
  select={(chosen) => marks.fail(chosen.at(-1) ?? null)}
/>

<style>
  div {
    padding: 8px 12px 2px;
    font-size: 12px;
  }
  select {
    height: 26px;
  }
</style>
