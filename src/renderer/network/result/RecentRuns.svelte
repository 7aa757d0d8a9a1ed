<!-- @component The open network's latest designs. Picking one puts it on the canvas. -->
<script lang="ts">
  import type { RunSummary } from '../../../contract/runs';
  import { problemFingerprint } from '../../../core/network/fingerprint';
  import { ALGORITHMS } from '../../../core/runs/algorithms';
  import { describeBreaches } from '../../../core/study/breaches';
  import { formatRoundedCost, formatSeconds } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import { attempt } from '../../state/notices.svelte';
  import { labelOfRun, shown } from '../../state/shown.svelte';
  import { recentRuns, solving } from '../../state/solving.svelte';
  import { onEvent } from '../../state/workbench';
  import Swatch from '../../ui/Swatch.svelte';

  let runs = $state.raw<readonly RunSummary[]>([]);

  async function refresh(): Promise<void> {
    if (editor.networkId !== null) runs = (await recentRuns(editor.networkId)).filter((run) => run.cost !== null);
  }

  void attempt(refresh);
  $effect(() =>
    onEvent(['run', 'history', 'refresh'], (event) => {
      if (event.type !== 'run' || !event.run.comparison) void attempt(refresh);
    }),
  );
</script>

<ul aria-label="Recent runs">
  {#each runs as run (run.id)}
    {@const { id, request, cost, seconds, unit, fingerprint, breaches } = run}
    <li>
      <button
        class="row"
        aria-current={id === shown.run?.id}
        disabled={solving.isBusy}
        onclick={() => editor.showRun(id)}
      >
        <Swatch colour={ALGORITHMS[request.algorithm].colour} />
        <span class="grow clip">
          {labelOfRun(run)}
          {#if breaches.length > 0}<span class="breaks" title={describeBreaches(breaches)}>
              · breaks requirements
            </span>{/if}
          {#if fingerprint !== problemFingerprint(editor.network)}<span class="muted">· out of date</span>{/if}
        </span>
        <span class="figure">{formatRoundedCost(cost ?? 0, unit)}</span>
        <span class="figure muted time">{formatSeconds(seconds)}</span>
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    padding: 4px 0;
    overflow-y: auto;
    list-style: none;
  }
  button {
    width: 100%;
    height: 28px;
    padding: 0 16px;
  }
  button:hover {
    background: var(--surface-sunken);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
  }
  .breaks {
    color: var(--danger);
  }
  .time {
    min-width: 58px;
  }
</style>
