<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Play from '@lucide/svelte/icons/play';
  import { ALGORITHM_IDS, ALGORITHMS, ignoresRules } from '../../core/runs/algorithms';
  import { runCommand, shortcutOf } from '../state/commands';
  import { editor } from '../state/editor.svelte';
  import { solving } from '../state/solving.svelte';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { solveWith } from './solve';

  const items = $derived([
    ...ALGORITHM_IDS.map((id) => {
      const { label, summary, colour } = ALGORITHMS[id];
      const detail = ignoresRules(id, editor.network) ? `Ignores the requirements. ${summary}` : summary;
      return { label, detail, colour, run: () => solveWith(id) };
    }),
    {
      label: 'With options…',
      shortcut: shortcutOf('solve-with'),
      startsGroup: true,
      run: () => runCommand('solve-with'),
    },
  ]);
  const disabled = $derived(solving.isBusy);
</script>

<div>
  <Button
    kind="primary"
    icon={Play}
    title="Solve with Auto ({shortcutOf('solve')})"
    {disabled}
    onclick={() => runCommand('solve')}
  >
    Solve
  </Button>
  <Menu {items} kind="primary" icon={ChevronDown} label="Other solvers" {disabled} />
</div>

<style>
  div {
    display: flex;
    gap: 1px;
  }
  div > :global(button:first-of-type) {
    border-radius: var(--radius) 0 0 var(--radius);
  }
  div > :global(button:last-of-type) {
    border-radius: 0 var(--radius) var(--radius) 0;
  }
</style>
