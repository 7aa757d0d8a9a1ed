import type { DesignFormatId } from '../../src/contract/files';
import type { Pair } from '../../src/core/network/network';
import { NO_CHOICES, placeChosen, placeSolved, toggleLinks } from '../../src/core/study/draft';
import type { startWorkbench } from './support';

/** What a window does with one network's design, by the same calls and the same functions of the core. */
export function screenOf(app: ReturnType<typeof startWorkbench>, networkId: number) {
  const head = () => app.call('networks.head', { networkId });
  const at = async () => ({ networkId, base: (await head()).revisionId });
  async function shown() {
    const [draft, { network }] = [await app.call('drafts.get', { networkId }), await app.open(networkId)];
    if (!draft) throw new Error('No design is on screen.');
    const { ref, origin, design, revisionId } = draft;
    const made = { design, network: await app.call('revisions.get', { revisionId }) };
    return {
      ref,
      origin,
      ...(origin.kind === 'run' ? placeSolved(made, network) : placeChosen(made, origin, network)),
    };
  }
  const asked = async () => ({ design: (await shown()).ref, revisionId: (await head()).revisionId });
  return {
    head,
    at,
    shown,
    cost: async () => (await shown()).design.cost,
    step: async (direction: 'undo' | 'redo') => app.call(`networks.${direction}`, await at()),
    async toggle(link: Pair, label = 'By hand') {
      const { network, design: before, origin } = await shown();
      const work = { design: before, choices: ('choices' in origin && origin.choices) || NO_CHOICES };
      const { design, choices } = toggleLinks(network, work, [link]);
      await app.call('drafts.save', { ...(await at()), label, design, origin: { kind: 'hand', choices } });
    },
    keep: async (name: string) => app.call('scenarios.keepShown', { ...(await asked()), name }),
    async export(format: DesignFormatId) {
      const before = app.delivered.length;
      if (format === 'project') await app.call('files.exportNetwork', { networkId, format });
      else await app.call('files.exportShown', { ...(await asked()), format });
      const file = app.delivered[before];
      return { ...file, text: Buffer.from(file.bytes).toString() };
    },
  };
}
