import { app } from '../state/app.svelte';
import { runCommand } from '../state/commands';
import { library } from '../state/library.svelte';
import { attempt, report } from '../state/notices.svelte';
import { solving } from '../state/solving.svelte';
import { call, onEvent } from '../state/workbench';
import { registerAppCommands } from './app-commands';
import { handleKey, isTyping, modalIsOpen } from './keyboard';
import { keepPlaceOverReloads } from './place';

/** Connects the state to the workbench's events, and loads what the first screen shows. */
export async function startUp(): Promise<void> {
  registerAppCommands();
  window.addEventListener('keydown', handleKey);
  // A field saves its text when it loses focus, which a reload or a closing window would skip.
  window.addEventListener('beforeunload', () => (document.activeElement as HTMLElement | null)?.blur());
  onEvent('command', ({ command }) => {
    // From the menu, these mean the text being typed before they mean the network.
    const textCommand = { undo: 'undo', redo: 'redo', 'select-all': 'selectAll', 'delete-selection': 'delete' }[
      command as string
    ];
    if (textCommand && isTyping(document.activeElement)) document.execCommand(textCommand);
    else if (!modalIsOpen()) runCommand(command);
  });
  onEvent('storage-fault', ({ message }) => report(message));
  onEvent(['unreachable', 'refresh'], ({ type }) => (app.isReachable = type === 'refresh'));
  onEvent(['networks', 'history', 'refresh'], ({ type }) => {
    if (!app.info.storageFault) void attempt(() => library.catchUp(type !== 'networks'));
  });
  solving.listen();

  await attempt(async () => {
    app.info = await call('app.info', {});
    if (app.info.storageFault) return;
    await library.refresh();
    await library.reopenLast();
    keepPlaceOverReloads();
  });
}
