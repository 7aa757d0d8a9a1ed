<script lang="ts">
  import { candidatesOf } from '../../core/network/candidates';
  import { ALGORITHMS } from '../../core/runs/algorithms';
  import { counted, formatRoundedCost, formatSeconds } from '../../core/wording';
  import ComparisonStatus from '../compare/ComparisonStatus.svelte';
  import { UNREACHABLE } from '../bridge/http-wire';
  import { app } from '../state/app.svelte';
  import { runCommand } from '../state/commands';
  import { editor } from '../state/editor.svelte';
  import { ownTurn } from '../state/own-turn.svelte';
  import { solving } from '../state/solving.svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import { typing } from '../ui/CommitInput.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';

  const { network } = $derived(editor);
  const { active, progress } = $derived(solving);
  const countsCandidates = ownTurn();
  const counts = $derived(
    [
      counted(network.sites.length, 'site'),
      ...(countsCandidates() ? [counted(candidatesOf(network).count, 'candidate link')] : []),
      counted(network.demands.length, 'demand'),
    ].join(' · '),
  );
  const figures = $derived(
    active && progress
      ? [
          ...(progress.cost === null ? [] : [`best ${formatRoundedCost(progress.cost, active.unit)}`]),
          formatSeconds(progress.seconds),
        ].join(' · ')
      : 'starting',
  );
</script>

<footer class="row muted">
  <p class="row grow">
    {#if !app.isReachable}
      <Badge tone="error">Not connected</Badge><span class="clip">{UNREACHABLE}</span>
    {:else if editor.networkId !== null}
      {#if editor.saveFault}
        <span class="clip">{counts}</span>
        <span class="row" title={editor.saveFault}><Badge tone="error">The last edit was not saved</Badge></span>
      {:else}
        <span class="clip">{counts} · {editor.waiting > 0 ? 'saving…' : typing.isUnsaved ? 'editing…' : 'saved'}</span>
      {/if}
    {/if}
  </p>
  {#if app.isReachable}<ComparisonStatus />{/if}
  {#if active}
    <span class="figure">{ALGORITHMS[active.request.algorithm].label} · {figures}</span>
    <div class="row bar"><ProgressBar label="Solving" fraction={progress?.fraction ?? null} /></div>
    <Button small onclick={() => runCommand('stop')}>Stop</Button>
  {:else if solving.isStarting}
    <span>Preparing the network</span>
    <div class="row bar"><ProgressBar label="Preparing" fraction={null} /></div>
  {/if}
</footer>

<style>
  footer {
    grid-area: status;
    gap: 12px;
    padding: 0 12px 0 16px;
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
    font-size: 12px;
    white-space: nowrap;
  }
  .bar {
    width: 140px;
  }
</style>
