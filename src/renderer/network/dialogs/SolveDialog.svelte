<script lang="ts" module>
  import type { AlgorithmId } from '../../../core/runs/algorithms';

  interface Choices {
    algorithm: AlgorithmId;
    seconds: number | null;
    iterations: number | null;
    seed: number;
    parameters: Record<string, number>;
    fromShown: boolean;
  }

  // Kept between openings: a planner tries one thing after another.
  const choices: Choices = $state({
    algorithm: 'auto',
    seconds: null,
    iterations: null,
    seed: 1,
    parameters: {},
    fromShown: true,
  });
</script>

<script lang="ts">
  import { costUnit } from '../../../core/network/units';
  import { MAX_SEED } from '../../../core/random';
  import { ALGORITHM_IDS, ALGORITHMS, ignoresRules } from '../../../core/runs/algorithms';
  import { app } from '../../state/app.svelte';
  import { editor } from '../../state/editor.svelte';
  import { shown } from '../../state/shown.svelte';
  import { solving } from '../../state/solving.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import Fields from '../../ui/Fields.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import ParameterFields from '../../ui/ParameterFields.svelte';
  import { defaultJobs, solveRequest } from '../solve';

  const { onclose }: { onclose: () => void } = $props();
  const algorithm = $derived(ALGORITHMS[choices.algorithm]);
  let target = $state<number | null>(null);
  let jobs = $derived(defaultJobs(choices.algorithm));

  function run(): Promise<void> {
    const stop = {
      seconds: choices.seconds ?? undefined,
      iterations: choices.iterations ?? undefined,
      target: target ?? undefined,
    };
    return solveRequest(
      { algorithm: choices.algorithm, parameters: choices.parameters, seed: choices.seed, stop, jobs },
      choices.fromShown,
    );
  }
</script>

<Dialog title="Solve with options" width={500} {onclose} submit={{ label: 'Solve', disabled: solving.isBusy, run }}>
  <Field label="Solver" hint={algorithm.summary}>
    <select bind:value={choices.algorithm} onchange={() => (choices.parameters = {})}>
      {#each ALGORITHM_IDS as id (id)}<option value={id}>{ALGORITHMS[id].label}</option>{/each}
    </select>
  </Field>
  {#if ignoresRules(choices.algorithm, editor.network)}
    <p>{algorithm.label} ignores this network’s requirements. Its design is marked with what it breaks.</p>
  {/if}
  {#if algorithm.seeded}
    <Fields columns={3}>
      <NumberField
        label="Time limit (s)"
        unit="s"
        range={{ min: 0.01 }}
        placeholder="None"
        bind:value={choices.seconds}
      />
      <NumberField
        label="Iterations"
        range={{ min: 1, integer: true }}
        placeholder={String((choices.seconds ? null : algorithm.defaultIterations) ?? 'No limit')}
        bind:value={choices.iterations}
      />
      <NumberField
        label="Target cost"
        unit={costUnit(editor.network)}
        range={{ min: 0 }}
        placeholder="None"
        bind:value={target}
      />
    </Fields>
    <p class="muted">
      The run ends at the first stop that is met, or by itself if you set none. Stop ends it sooner, and keeps the best
      design so far.
    </p>
    {#if algorithm.warmStart && shown.current}
      <Choice label="Start from the design on screen">
        <input type="checkbox" bind:checked={choices.fromShown} />
      </Choice>
    {/if}
    <details>
      <summary>Advanced</summary>
      <div class="stack advanced">
        <Fields>
          <Field label="Seed"><input type="number" required min="1" max={MAX_SEED} bind:value={choices.seed} /></Field>
          {#if algorithm.parallel}
            <Field label="Processes">
              <input type="number" required min="1" max={app.info.cores} bind:value={jobs} />
            </Field>
          {/if}
        </Fields>
        <ParameterFields algorithm={choices.algorithm} bind:values={choices.parameters} />
      </div>
    </details>
  {/if}
</Dialog>

<style>
  .advanced {
    margin-top: 12px;
  }
</style>
