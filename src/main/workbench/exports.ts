import type { Handlers } from '../../contract';
import type { Scenario } from '../../contract/designs';
import type { DesignFormatId, Exported, fileCalls } from '../../contract/files';
import type { Additions, Export } from '../../core/formats/write/content';
import { safeFileStem } from '../../core/formats/write/file-names';
import { InputError } from '../../core/input-error';
import { chosenScenarios, handoverOf } from '../../core/network/handover';
import { counted } from '../../core/wording';
import type { Spawn } from '../runs/child';
import { replyOf, fromPieces, piecesOf } from '../runs/pieces';
import type { Store } from '../store';
import type { Context } from './context';
import { asShown } from './drafts';
import type { ExportOrder } from './export-order';
import { errorOf } from './faults';

export function exportHandlers(context: Context): Handlers<keyof typeof fileCalls> {
  async function deliver(order: ExportOrder, ownNotes: readonly string[] = []): Promise<Exported> {
    const { files, notes, omission } = await writeApart(context.host.spawn, order);
    return { ...(await context.host.deliver(files)), notes: [...notes, ...ownNotes], omission };
  }

  async function deliverDesign(format: DesignFormatId, order: Omit<ExportOrder, 'format'>): Promise<Exported> {
    if (format !== 'pdf') return deliver({ ...order, format });
    const { host } = context;
    if (!host.printToPdf)
      throw new InputError('Only the desktop app saves a PDF. Export the web page, and print that.');
    const { files, notes } = await writeApart(host.spawn, { ...order, format: 'html' });
    const bytes = await host.printToPdf(new TextDecoder().decode(files[0].bytes));
    return { ...(await host.deliver([{ name: files[0].name.replace(/html$/, 'pdf'), bytes }])), notes };
  }

  return {
    async 'files.exportShown'({ format, ...asked }) {
      const { store } = context;
      const { networkId, revisionId, design, run, ...claim } = await asShown(context, asked.design, asked.revisionId);
      // A design that is out of date lies on an older revision, but the paragraph is the one on screen.
      const handover = additionsIn(store, asked.revisionId);
      const compared = [handover.baseline ?? [], handover.alternatives].flat().map((each) => each.revisionId);
      const revisions = recipes(store, endingWith(revisionId, compared));
      const isOutOfDate = revisionId !== asked.revisionId;
      const order = { name: store.networks.summary(networkId).name, revisions, isOutOfDate, handover };
      return deliverDesign(
        format,
        run ? { ...order, run: store.history.stored(run), design } : { ...order, design, claim },
      );
    },
    'files.exportRun'({ runId, format }) {
      const { store } = context;
      const summary = store.history.summary(runId);
      if (summary.cost === null) throw new InputError('This run has no design to export.');
      const revisions = recipes(store, [summary.revisionId]);
      return deliverDesign(format, { name: summary.networkName, revisions, run: store.history.stored(summary) });
    },
    'files.exportDesign'({ networkId, revisionId, design, format }) {
      const { store } = context;
      const { name } = store.networks.summary(networkId);
      return deliverDesign(format, { name, revisions: recipes(store, [revisionId]), design });
    },
    'files.exportNetwork'({ networkId, format }) {
      const { store } = context;
      const { name } = store.networks.summary(networkId);
      const head = store.networks.head(networkId).revisionId;
      if (format !== 'project') return deliver({ format, name, revisions: recipes(store, [head]) });

      const all = store.history.ofNetwork(networkId);
      const runs = all.filter(({ cost, status }) => cost !== null && status !== 'running');
      const scenarios = store.scenarios.list(networkId).map(({ id }) => store.scenarios.get(id));
      const shown = store.drafts.current(networkId);
      // A run's own design is no draft, and its file keeps a lower version.
      const draft = shown?.origin.kind === 'run' && !shown.origin.choices ? null : shown;
      const steps = draft ? store.drafts.latestSteps(head) : [];
      const held = [...runs, ...scenarios, draft, ...steps.map(({ before }) => before)].filter((each) => each !== null);
      const revisions = recipes(
        store,
        endingWith(
          head,
          held.map(({ revisionId }) => revisionId),
        ),
      );
      const comparisonIds = new Set(runs.flatMap(({ comparison }) => comparison?.id ?? []));
      const history = {
        comparisons: new Map([...comparisonIds].map((id) => [id, store.comparisons.record(id)])),
        runs: runs.map((run) => store.history.stored(run)),
        scenarios,
        draft,
        steps,
      };
      const leftOut = `The file leaves out ${counted(all.length - runs.length, 'run')} still going or without a design.`;
      return deliver({ format, name, revisions, history }, runs.length < all.length ? [leftOut] : []);
    },
    'files.save': ({ name, base64 }) =>
      context.host.deliver([{ name: safeName(name), bytes: Buffer.from(base64, 'base64') }]),
  };
}

function safeName(name: string): string {
  const [extension] = /(\.\w{1,8}){1,2}$/.exec(name) ?? [''];
  return safeFileStem(name.slice(0, name.length - extension.length)) + extension;
}

function additionsIn(store: Store, revisionId: number): Additions<Scenario> {
  const network = store.revisions.load(revisionId);
  const all = store.scenarios.list(store.revisions.networkIdOf(revisionId));
  const { baseline, alternatives } = chosenScenarios(network, all);
  return {
    note: handoverOf(network).note,
    baseline: baseline && store.scenarios.get(baseline.id),
    alternatives: alternatives.map(({ id }) => store.scenarios.get(id)),
  };
}

/** Each revision once, oldest first, but for the one to write. */
function endingWith(last: number, others: readonly number[]): number[] {
  return [...[...new Set(others)].filter((id) => id !== last).sort((a, b) => a - b), last];
}

function recipes(store: Store, revisionIds: readonly number[]): ExportOrder['revisions'] {
  return revisionIds.map((id, index) => [id, store.revisions.recipe(id, new Set(revisionIds.slice(0, index)))]);
}

/** A large workbook takes many seconds and much memory, which the process behind the window cannot spare. */
async function writeApart(spawn: Spawn, order: ExportOrder): Promise<Export> {
  const child = spawn('export-process');
  const replied = replyOf(child, 'The export');
  for (const piece of piecesOf(order)) child.send(piece);
  child.send('write');
  const { reply, pieces } = await replied;
  child.kill();
  if (!reply.ok) throw errorOf(reply.fault);
  return fromPieces(pieces);
}
