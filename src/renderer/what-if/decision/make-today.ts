import { makeToday } from '../../../core/design/decision/next-years';
import { isCheapest } from '../../../core/network/paths';
import { counted } from '../../../core/wording';
import { editor } from '../../state/editor.svelte';
import { notices } from '../../state/notices.svelte';
import { shown } from '../../state/shown.svelte';

/** Takes the design on screen as built, in one step to undo. */
export async function makeShownToday(): Promise<void> {
  await editor.savedRevision();
  const { current, outOfDate } = shown;
  if (!current || outOfDate) return;
  const { design, ref } = current;
  // A run's design would go out of date with this edit. A copy of it stays on screen.
  const showAs = `As built, ${new Date().toLocaleDateString('en-GB', { dateStyle: 'medium' })}`;
  if (!(await editor.edit('Make this today’s network', (network) => makeToday(network, design), { show: ref, showAs })))
    return;
  const made = editor.head.revisionId;
  const moved = design.links.filter((link) => !link.modules && !isCheapest(current.network, link)).length;
  const caveat = ` An existing link counts as on its cheapest path, which moves ${counted(moved, 'link')}.`;
  notices.add({
    tone: 'info',
    text: `Its links are now in place.${moved > 0 ? caveat : ''}`,
    action: { label: 'Undo', run: () => editor.head.revisionId === made && editor.step('undo') },
    isPassing: true,
  });
}
