<script lang="ts">
  import { targetChart } from '../../../core/report/charts/target';
  import { costShownAs, raceTable } from '../../../core/study/tables';
  import { costsOf } from '../../../core/study/study';
  import { InputError } from '../../../core/input-error';
  import { formatCost } from '../../../core/wording';
  import ChartFigure from '../../charts/ChartFigure.svelte';
  import FigureTable from '../../charts/FigureTable.svelte';
  import CommitInput from '../../ui/CommitInput.svelte';
  import { enterTyped } from '../../ui/enter-typed';
  import { readNumber, typedText } from '../../ui/typed-number';
  import type { ShownStudy } from './shown-study.svelte';

  const { shownStudy }: { shownStudy: ShownStudy } = $props();
  const { study, target, targets } = $derived(shownStudy);
  const floor = $derived(formatCost(targets.floor, study.unit));

  function choose(wanted: number | undefined): boolean {
    shownStudy.chosenTarget = wanted && costShownAs(wanted, study.series.flatMap(costsOf), study.unit);
    if (wanted === undefined || wanted >= targets.floor) return true;
    throw new InputError(`The target cannot go below ${floor}${targets.floor > 0 ? ': runs stopped there' : ''}.`);
  }
</script>

<div class="row controls">
  <label class="row">
    Target cost
    <CommitInput
      inputmode="decimal"
      size={10}
      value={typedText(target)}
      commit={(text) => enterTyped(() => readNumber(text, { unit: study.unit }), choose)}
    />
  </label>
  <small class="muted">Harder</small>
  <input
    type="range"
    aria-label="Move the target"
    min={targets.hardest}
    max={targets.easiest}
    step={targets.step}
    value={target}
    oninput={(event) => (shownStudy.chosenTarget = event.currentTarget.valueAsNumber)}
  />
  <small class="muted">Easier</small>
  {#if targets.floor > 0}<small class="muted grow figure">Runs stopped at {floor}, so it cannot go lower.</small>{/if}
</div>
<div class="figures">
  <ChartFigure chart={targetChart(study, target)} />
  <FigureTable table={raceTable(study, target)} />
</div>

<style>
  .controls label {
    margin-right: 16px;
  }
  input {
    width: 280px;
  }
  .figures {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 16px 32px;
  }
  .figures > :global(figure) {
    flex: 3 1 400px;
    max-height: 720px;
  }
  .figures > :global(div) {
    flex: 2 1 260px;
  }
</style>
