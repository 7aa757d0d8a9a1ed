<!-- @component Stands where the design will: what the network has, what it lacks, and the way to each. -->
<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { candidatesOf } from '../../../core/network/candidates';
  import { hasTariff } from '../../../core/network/network';
  import { describeRequirements, hasRequirements, required } from '../../../core/network/requirements';
  import { unroutableDemands } from '../../../core/network/routes';
  import { counted } from '../../../core/wording';
  import { runCommand } from '../../state/commands';
  import { editor } from '../../state/editor.svelte';
  import { solving } from '../../state/solving.svelte';
  import { view } from '../../state/view.svelte';
  import Button from '../../ui/Button.svelte';
  import { RULE_LABELS } from '../../ui/labels';
  import { chooseDesignFile } from '../own-design';

  const WAYS = ['each by a link of its own', 'directly or through one other site', 'through at most two other sites'];
  const { network } = $derived(editor);
  const { sites, demands, settings } = $derived(network);
  const links = $derived(candidatesOf(network).count);
  const blocked = $derived(!settings.skipUnroutable && unroutableDemands(network).length > 0);
  const steps = $derived([
    {
      done: sites.length > 1,
      title: sites.length > 0 ? counted(sites.length, 'site') : 'Sites',
      text: 'The places to join. Click on the canvas with the site tool to add one.',
      action: 'Site tool',
      command: 'tool-site',
    },
    {
      done: links > 0 && !blocked,
      title: links > 0 ? counted(links, 'candidate link') : 'Candidate links',
      text:
        links > 0
          ? `${RULE_LABELS[settings.linkRule]}. ${hasTariff(network) ? 'Each is bought in the size that its traffic needs' : 'Each is paid for once, however many routes share it'}.`
          : 'What you could build. Draw them with the link tool, or allow every pair.',
      action: 'Rule and prices…',
      command: 'link-rules',
    },
    {
      done: demands.length > 0,
      title: demands.length > 0 ? counted(demands.length, 'demand') : 'Demands',
      text: `The pairs that must be joined, ${WAYS[required(network, 'maxHops') - 1]}.`,
      action: 'Make by rule…',
      command: 'add-demands',
    },
  ] as const);
  const ready = $derived(steps.every((step) => step.done));
</script>

<div class="stack steps">
  <h2>{solving.isBusy ? 'Looking for a first design…' : ready ? 'Ready to solve' : 'No design yet'}</h2>
  <ol class="stack">
    {#each steps as { done, title, text, action, command } (command)}
      {@const Mark = done ? CircleCheck : Circle}
      <li class:done>
        <Mark size={17} role="img" aria-label={done ? 'Done' : 'To do'} />
        <div>
          <h3>{title}</h3>
          <p class="muted">{text} <button class="link" onclick={() => runCommand(command)}>{action}</button></p>
        </div>
      </li>
    {/each}
  </ol>
  {#if ready}
    <p class="muted">
      {#if hasRequirements(network)}{describeRequirements(network).join(' · ')}.
      {:else}Protection, detours, ports and hubs can be limited now, or once you have seen a design.{/if}
      <button class="link" onclick={() => (view.panel = 'requirements')}>Requirements…</button>
    </p>
    <div class="row">
      <Button kind="primary" disabled={solving.isBusy} onclick={() => runCommand('solve')}>
        Find the cheapest design
      </Button>
      <Button kind="quiet" onclick={chooseDesignFile}>Load a design…</Button>
    </div>
  {:else if blocked}
    <p>Some demands have no possible route. Choose a way out above the canvas, then solve.</p>
  {/if}
</div>

<style>
  .steps {
    gap: 16px;
    padding: 18px 18px;
    overflow-y: auto;
  }
  ol {
    gap: 16px;
    margin: 0;
    padding: 0;
  }
  li {
    display: flex;
    gap: 10px;
    color: var(--text-muted);
  }
  .done {
    color: var(--success);
  }
  h3 {
    color: var(--text);
  }
</style>
