<script lang="ts">
  import { phaseCharts } from '../../../core/report/charts/phases';
  import ChartFigure from '../../charts/ChartFigure.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { loaded } from '../loaded.svelte';
  import type { ShownStudy } from './shown-study.svelte';

  const { shownStudy }: { shownStudy: ShownStudy } = $props();
  const profiles = loaded(() => shownStudy.profiles());
  const charts = $derived(phaseCharts(profiles.value ?? []));
</script>

{#if charts.length > 0}
  <div class="row">
    <label class="row">
      Seed
      <select value={shownStudy.seed} onchange={(event) => (shownStudy.chosenSeed = Number(event.currentTarget.value))}>
        {#each shownStudy.seeds as seed (seed)}<option value={seed}>{seed}</option>{/each}
      </select>
    </label>
    <p class="muted">One run of each algorithm, phase by phase, on the same scales.</p>
  </div>
  <div class="charts">
    {#each charts as { cost, seconds }, index (index)}
      <ChartFigure chart={cost} />
      <ChartFigure chart={seconds} />
    {/each}
  </div>
{:else if profiles.value}
  <EmptyState
    title="No phases to show"
    text="Construction, local search and relinking are the phases of GRASP-PR and its two hybrids. Include one of those to see them."
  />
{/if}

<style>
  label {
    margin-right: 8px;
  }
  .charts {
    display: grid;
    flex: 1;
    grid-auto-rows: minmax(270px, 1fr);
    grid-template-columns: 1fr 1fr;
    gap: 16px 32px;
  }
</style>
