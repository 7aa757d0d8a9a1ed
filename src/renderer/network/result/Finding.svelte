<!-- @component One finding about a design, with the fix beside it where it is a weakness. -->
<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import type { Snippet } from 'svelte';
  import { REQUIREMENTS, type RequirementKey } from '../../../core/network/attributes';
  import { shown } from '../../state/shown.svelte';
  import { solving } from '../../state/solving.svelte';
  import { view } from '../../state/view.svelte';
  import Button from '../../ui/Button.svelte';
  import { editAndSolve } from '../solve';
  import { applyFix, type Fix } from './fixes';

  const { title, fix, children }: { title: string; fix?: Fix; children: Snippet } = $props();

  function apply(fix: Fix): Promise<void> {
    return editAndSolve(fix.label, (network) => applyFix(network, fix));
  }

  function chart(key: RequirementKey): void {
    view.requirementToPrice = key;
    view.screen = 'what-if';
  }
</script>

<li>
  <div class="row">
    <h3 class="grow">{title}</h3>
    {#if fix && !shown.outOfDate}
      {@const { key } = fix}
      <Button
        small
        disabled={solving.isBusy}
        title="Sets this requirement, and solves again"
        onclick={() => apply(fix)}
      >
        {fix.label}
      </Button>
      {#if key}
        <Button
          small
          kind="quiet"
          icon={ChartLine}
          label="Chart the cost against: {REQUIREMENTS[key].label.toLowerCase()}"
          onclick={() => chart(key)}
        />
      {/if}
    {/if}
  </div>
  <p>{@render children()}</p>
</li>

<style>
  .row {
    gap: 2px;
    min-height: 26px;
  }
</style>
