<!-- @component Sets up a sweep of one requirement, and shows the latest. -->
<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import Play from '@lucide/svelte/icons/play';
  import { untrack } from 'svelte';
  import { InputError } from '../../core/input-error';
  import { REQUIREMENTS } from '../../core/network/attributes';
  import { basicObstacle } from '../../core/network/diagnosis';
  import { describeRequirements } from '../../core/network/requirements';
  import { binds, hasVolumes } from '../../core/network/traffic';
  import { networkAt } from '../../core/study/sweep';
  import { proposeValues } from '../../core/study/sweep-values';
  import { loaded } from '../compare/loaded.svelte';
  import { GROUPS, settingsIn, type AnySetting } from '../network/requirements/setting-groups';
  import { onCommand } from '../state/commands';
  import { editor } from '../state/editor.svelte';
  import { attempt, notices } from '../state/notices.svelte';
  import { shown } from '../state/shown.svelte';
  import { view } from '../state/view.svelte';
  import { call } from '../state/workbench';
  import Button from '../ui/Button.svelte';
  import Doubt from '../ui/Doubt.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { singleClick } from '../ui/single-click';
  import SweepView from './SweepView.svelte';
  import { formatTypedValues, readTypedValues } from './typed-values';
  import { whatIf } from './what-if.svelte';

  const { networkId }: { networkId: number } = $props();
  const sweeps = loaded(() => call('sweeps.list', { networkId }), { after: ({ type }) => type === 'sweep' });
  const sweep = $derived(sweeps.value?.find(({ key }) => key === whatIf.key));
  const running = $derived(sweeps.value?.find(({ isRunning }) => isRunning));
  const obstacle = $derived(basicObstacle(editor.network));
  const others = $derived(describeRequirements(networkAt(editor.network, whatIf.key, null)));

  const charted = $derived(sweep && formatTypedValues(sweep.points.map(({ value }) => value)));
  let typed = $derived(charted ?? proposed());

  const doubt = $derived.by(() => {
    try {
      return typed === charted ? undefined : readTypedValues(whatIf.key, typed).doubt;
    } catch {
      // A fault is reported when the sweep is started.
      return undefined;
    }
  });

  /** One that changes no cost of this network is left out. */
  function canBeCharted(setting: AnySetting): boolean {
    if (setting.key === whatIf.key) return true;
    const needsVolumes = setting.unit === 'volume' || setting.key === 'trafficCost';
    return (
      setting.key in REQUIREMENTS && binds(editor.network, setting) && (!needsVolumes || hasVolumes(editor.network))
    );
  }

  function proposed(): string {
    const design = shown.outOfDate ? undefined : (shown.design ?? undefined);
    return obstacle ? '' : formatTypedValues(proposeValues(editor.network, whatIf.key, design));
  }

  async function start(values: string): Promise<void> {
    const { key, seconds } = whatIf;
    notices.dismissPassing();
    if (seconds !== null && seconds <= 0) throw new InputError('Give a number of seconds above 0, or none.');
    const plan = { key, values: readTypedValues(key, values).value, stop: seconds === null ? {} : { seconds } };
    await call('sweeps.start', { revisionId: await editor.savedRevision(), ...plan });
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void attempt(() => start(typed));
  }

  const stop = async (): Promise<unknown> => running && call('sweeps.stop', { sweepId: running.id });
  $effect(() => (running ? onCommand('stop', stop) : undefined));

  // The planner has asked on another screen what this requirement costs.
  $effect(() => {
    const key = view.requirementToPrice;
    if (!key) return;
    view.requirementToPrice = null;
    whatIf.key = key;
    untrack(() => obstacle || attempt(() => start(proposed())));
  });
</script>

{#if obstacle}
  <EmptyState icon={ChartLine} title="This network cannot be solved yet" text={obstacle.message}>
    <Button kind="primary" onclick={() => (view.screen = 'network')}>Go to the network</Button>
  </EmptyState>
{:else}
  <form class="row" aria-label="What to vary" {onsubmit}>
    <Field label="Requirement">
      <select bind:value={whatIf.key}>
        {#each GROUPS as group (group)}
          {@const options = settingsIn(group).filter(canBeCharted)}
          {#if options.length > 0}
            <optgroup label={group}>
              {#each options as { key, label } (key)}<option value={key}>{label}</option>{/each}
            </optgroup>
          {/if}
        {/each}
      </select>
    </Field>
    <div class="grow values"><Field label="Values to try"><input bind:value={typed} spellcheck="false" /></Field></div>
    <div class="seconds">
      <NumberField label="Seconds for each" unit="s" placeholder="As needed" bind:value={whatIf.seconds} />
    </div>
    {#if running}
      <Button onclick={singleClick(() => attempt(stop))}>Stop</Button>
    {:else}
      <Button kind="primary" type="submit" icon={Play}>Chart the cost</Button>
    {/if}
  </form>
  <Doubt {doubt} choose={(values) => (typed = formatTypedValues(values, '; '))} />
  {#if sweep}
    {#key sweep.id}<SweepView {sweep} onagain={() => attempt(() => start(typed))} />{/key}
  {:else if sweeps.value}
    <EmptyState
      icon={ChartLine}
      title="What does it cost?"
      text="{REQUIREMENTS[whatIf.key].help}. Twopath finds a design for each value{others.length > 0
        ? `, with your other requirements kept (${others.join(', ')})`
        : ''}. The network changes only if you adopt one."
    />
  {/if}
{/if}

<style>
  form {
    align-items: end;
    gap: 12px;
  }
  .values {
    max-width: 420px;
  }
  .seconds {
    width: 120px;
  }
  form :global(input) {
    width: 100%;
  }
</style>
