<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { handEdit } from '../../state/hand-edit.svelte';
  import { solving } from '../../state/solving.svelte';
  import { view } from '../../state/view.svelte';
  import Button from '../../ui/Button.svelte';
  import Menu from '../../ui/Menu.svelte';
  import { showDecision } from '../../what-if/what-if.svelte';
  import { chooseDesignFile, solveAroundChoices } from '../own-design';

  const items = $derived([
    {
      label: 'Keep as a scenario…',
      detail: 'To put beside others, under What if',
      run: () => (view.dialog = 'keep-scenario'),
    },
    { label: 'What to keep, cancel and order', detail: 'With the bill of materials, and growth', run: showDecision },
    { label: 'Load a design from a file…', detail: 'An edge list, such as today’s network', run: chooseDesignFile },
    {
      label: 'Solve around my choices',
      detail: 'The cheapest design with the links added by hand, and without those dropped',
      disabled: handEdit.added.length + handEdit.dropped.length === 0,
      run: solveAroundChoices,
    },
  ]);
</script>

{#if !solving.isBusy}
  <div>
    <Button
      small
      kind="quiet"
      icon={Pencil}
      aria-pressed={handEdit.isOn}
      onclick={() => (handEdit.isOn = !handEdit.isOn)}
    >
      Edit by hand
    </Button>
    <Menu {items} small kind="quiet" icon={Ellipsis} label="More for this design" />
  </div>
{/if}

<style>
  div {
    display: flex;
    margin-right: -8px;
  }
</style>
