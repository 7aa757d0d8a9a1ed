<script lang="ts">
  import { COMMANDS, type Command, type CommandId } from '../../contract/commands';
  import { app } from '../state/app.svelte';
  import { IS_MAC, shortcutOf } from '../state/commands';
  import Dialog from '../ui/Dialog.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const commandsOf = (...menus: Command['menu'][]): string[][] =>
    (Object.keys(COMMANDS) as CommandId[])
      .filter((id) => menus.includes(COMMANDS[id].menu) && shortcutOf(id) !== '')
      .map((id) => [COMMANDS[id].label.replace('…', ''), shortcutOf(id)]);

  const groups = {
    'Files and solving': commandsOf('File', 'Design', 'Help'),
    View: commandsOf('View'),
    Editing: [...commandsOf('Edit'), ['Clear the selection', 'Esc']],
    'In a table': [
      ['Extend the selection', 'Shift+Arrows'],
      ['Edit a cell', 'Enter'],
      ['Tick a box', 'Space'],
      ['Clear the cells', 'Delete'],
      ['Delete the rows', 'Shift+Delete'],
    ],
    'On the canvas': [
      ['Go to the next site', 'Arrows'],
      ['Move the selection', 'Shift+Arrows'],
      ['Pan', `${IS_MAC ? '⌘' : 'Ctrl+'}Arrows`],
      ['Use the tool', 'Enter'],
      ['Rename, or set a cost', 'F2'],
      ['Menu', 'Shift+F10'],
      ['Select a box', 'Shift+drag'],
      ['Add or rename a site', 'Double-click'],
    ],
  };
</script>

<Dialog title="Keyboard shortcuts" width={860} {onclose}>
  <div class="groups">
    {#each Object.entries(groups) as [heading, shortcuts] (heading)}
      <section>
        <h3>{heading}</h3>
        <dl>
          {#each shortcuts as [label, keys] (label)}
            <div class="row">
              <dt class="grow">{label}</dt>
              <dd><kbd>{keys}</kbd></dd>
            </div>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
  {#snippet footer()}<p class="clip muted">
      Twopath {app.info.version} keeps its data in {app.info.dataFolder}
    </p>{/snippet}
</Dialog>

<style>
  .groups {
    columns: 3;
    column-gap: 32px;
  }
  section {
    padding-bottom: 14px;
    break-inside: avoid;
  }
  .row {
    padding: 3px 0;
    border-bottom: 1px solid var(--border);
  }
</style>
