<!-- @component One setting of the whole network: a number or a choice. -->
<script lang="ts">
  import { formatDelay } from '../../../core/design/phrases';
  import { hasServiceFigures, isTransport, lengthWithin } from '../../../core/design/service';
  import { changeSettings } from '../../../core/network/edits/settings';
  import type { Network } from '../../../core/network/network';
  import { isRequired } from '../../../core/network/requirements';
  import { editTyped } from '../../state/edit-actions';
  import { editor } from '../../state/editor.svelte';
  import CommitInput from '../../ui/CommitInput.svelte';
  import { mapTyped, typedText, type Typed } from '../../ui/typed-number';
  import { changeOf, describeUnset, helpOf, readValues, unitOf } from '../attribute-edits';
  import { inOwnUnit, ownUnitOf, readInOwnUnit } from '../travel';
  import type { AnySetting } from './setting-groups';

  const { setting }: { setting: AnySetting } = $props();

  const id = $props.id();
  const { network } = $derived(editor);
  const { key, label, range, choices, neutral } = $derived(setting);
  const value = $derived(network.settings[key]);
  const ownUnit = $derived(ownUnitOf(network, key));
  const shownAs = (figure: number): string => typedText(ownUnit ? inOwnUnit(figure, ownUnit) : figure);

  const help = $derived.by(() => {
    if (key === 'speed') return 'The default is light in fibre. For vehicles, type a speed such as 70 km/h';
    if (key === 'diversity' && value && !isRequired(network, 'minRoutes'))
      return 'This protects nothing while every demand has one route. Set Routes to 2';
    if (key === 'hubDelay') return 'The time that each hub adds to a route';
    if (key !== 'maxRouteLength' || !hasServiceFigures(network)) return helpOf(network, setting);
    const time =
      typeof value === 'number'
        ? `That is ${formatDelay(value / lengthWithin(network, 1))} on the way${network.settings.hubDelay ? ', besides the time at hubs' : ''}`
        : `A time will do, such as ${isTransport(network) ? '8 h' : '10 ms'}`;
    return `${setting.help}. ${time}`;
  });

  function change(read: () => Typed<unknown>): Promise<boolean> {
    const set = (given: unknown) => (edited: Network) => {
      // No demand survives a cut on one route.
      const needsBackups = key === 'diversity' && given !== neutral && !isRequired(edited, 'minRoutes');
      return changeSettings(edited, {
        [key]: given === neutral ? undefined : given,
        ...(needsBackups && { minRoutes: 2 }),
      });
    };
    return editTyped(changeOf(setting), () => mapTyped(read(), set));
  }

  const commit = (text: string): Promise<boolean> =>
    change(() => (ownUnit ? readInOwnUnit(text, ownUnit) : mapTyped(readValues(setting, [text]), ([one]) => one)));
</script>

<div class="setting">
  <label for={id}>{label}</label>
  {#if choices}
    <select
      {id}
      aria-describedby="{id}-help"
      bind:value={() => value ?? neutral, (chosen) => change(() => ({ value: chosen }))}
    >
      {#each Object.entries(choices) as [choice, text] (choice)}<option value={choice}>{text}</option>{/each}
    </select>
  {:else}
    {@const unit = ownUnit?.name ?? unitOf(network, setting)}
    <span class="row">
      <CommitInput
        {id}
        aria-describedby="{id}-help {id}-unit"
        class="figure"
        inputmode={range?.integer ? 'numeric' : 'decimal'}
        placeholder={describeUnset(setting)}
        value={typeof value === 'number' ? shownAs(value) : ''}
        {commit}
      />
      <span id="{id}-unit" class="muted clip" title={unit}>{unit}</span>
    </span>
  {/if}
  <p id="{id}-help" class="muted">{help}.</p>
</div>

<style>
  .setting {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 1px 12px;
  }
  label {
    font-weight: 500;
  }
  p,
  .clip {
    font-size: 12px;
    line-height: 1.3;
  }
  p {
    grid-column: span 2;
  }
  .setting :global(:is(select, input:not([type]))) {
    height: 26px;
  }
  .row {
    gap: 5px;
  }
  .row > :global(input) {
    width: 88px;
  }
  .clip {
    width: 50px;
  }
</style>
