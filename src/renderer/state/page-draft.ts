/** Up to version 2 of the database, a design that was edited by hand or loaded lay in the page's own storage. */
import { z } from 'zod';
import { completeDesign } from '../../core/design/complete';
import { problemFingerprint } from '../../core/network/fingerprint';
import { pairSchema } from '../../core/network/schema';
import { choicesSchema } from '../../core/runs/schema';
import { NO_CHOICES } from '../../core/study/draft';
import { editor } from './editor.svelte';
import { call } from './workbench';

const pageDraftSchema = z.object({
  fingerprint: z.string(),
  label: z.string().min(1),
  source: z.string().default('hand'),
  chosenLinks: z.array(pairSchema),
  choices: choicesSchema.optional(),
});

/** Moves the open network's into the database. It stays in the page until that has worked. */
export async function takeOverPageDraft(networkId: number): Promise<void> {
  const key = `unsaved-design-${networkId}`;
  const draft = read(key);
  // In another data folder, the same id is another network. The fingerprint tells.
  if (!draft || editor.networkId !== networkId || draft.fingerprint !== problemFingerprint(editor.network)) return;
  if (await save(networkId, draft)) localStorage.removeItem(key);
}

function read(key: string): z.infer<typeof pageDraftSchema> | undefined {
  try {
    return pageDraftSchema.parse(JSON.parse(localStorage.getItem(key) ?? ''));
  } catch {
    return undefined;
  }
}

async function save(networkId: number, draft: z.infer<typeof pageDraftSchema>): Promise<boolean> {
  const { label: name, source, chosenLinks, choices } = draft;
  // An adopted scenario was kept there as bare links, under its name.
  const scenarios = choices ? [] : await call('scenarios.list', { networkId });
  const scenario = scenarios.find((each) => each.name === name && each.source === source);
  if (scenario) return editor.show('Adopt a scenario', { of: 'scenario', id: scenario.id });
  return editor.editDesign((network) => {
    const { design, notCandidates: leftOut } = completeDesign(network, { links: chosenLinks });
    return source === 'file'
      ? { label: 'Load a design', design, origin: { kind: 'file', name, leftOut } }
      : { label: 'Edit by hand', design, origin: { kind: 'hand', choices: choices ?? NO_CHOICES } };
  });
}
