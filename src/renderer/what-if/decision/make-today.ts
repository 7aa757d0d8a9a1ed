import { makeToday } from '../../../core/design/decision/next-years';
import { changeHandover } from '../../../core/network/edits/handover';
import { editor } from '../../state/editor.svelte';
import { notify } from '../../state/notices.svelte';
import { shown } from '../../state/shown.svelte';
import { call } from '../../state/workbench';

/** Takes the design on screen as built, in one step to undo. */
export async function makeShownToday(): Promise<void> {
  const revisionId = await editor.savedRevision();
  const { current, outOfDate } = shown;
  if (!current || outOfDate) return;
  // A run's design would go out of date with this edit. As a scenario it stays on screen, and records what was built.
  const name = `As built, ${new Date().toLocaleDateString('en-GB', { dateStyle: 'medium' })}`;
  const { id } = await call('scenarios.keepShown', { name, revisionId, design: current.ref });
  const isMade = await editor.edit(
    'Make this today’s network',
    (network) => changeHandover(makeToday(network, current.design), { baseline: undefined }),
    { of: 'scenario', id },
  );
  if (!isMade) return;
  const made = editor.head.revisionId;
  notify(`Its links are now in place, and it is kept as the scenario “${name}”.`, {
    label: 'Undo',
    run: () => editor.head.revisionId === made && editor.step('undo'),
  });
}
