import { isDeepStrictEqual } from 'node:util';
import type { Handlers } from '../../contract';
import type { DesignRef, Draft, draftCalls } from '../../contract/drafts';
import type { RunSummary } from '../../contract/runs';
import type { Design } from '../../core/design/design';
import { InputError } from '../../core/input-error';
import { claimOf, placeSolved } from '../../core/study/draft';
import { claimOfRun, type Claim } from '../../core/study/scenario';
import { Checker } from '../runs/checker';
import type { Store } from '../store';
import type { NewDraft } from '../store/drafts';
import type { Context } from './context';
import { checkSentDesign } from './solvable';

export function draftHandlers(context: Context): Handlers<keyof typeof draftCalls> {
  function show({ networkId, base, label }: { networkId: number; base: number; label: string }, draft: NewDraft): null {
    const { store } = context;
    store.write(() => {
      store.networks.checkAt(networkId, base);
      store.drafts.show(networkId, draft, { label });
    });
    context.emit({ type: 'networks' });
    return null;
  }

  return {
    'drafts.get': ({ networkId }) => context.store.drafts.current(networkId),
    'drafts.show': ({ design, ...step }) => show(step, copyOf(context.store, step.networkId, design)),
    async 'drafts.save'({ design, origin, ...step }) {
      const network = context.store.revisions.load(step.base);
      await checkSentDesign(context, network, design);
      return show(step, { revisionId: step.base, design, origin });
    },
  };
}

function readOwn(store: Store, networkId: number, ref: DesignRef): Draft {
  const draft = store.drafts.read(ref);
  if (store.revisions.networkIdOf(draft.revisionId) !== networkId)
    throw new InputError('That design belongs to another network.');
  return draft;
}

export function copyOf(store: Store, networkId: number, ref: DesignRef): NewDraft {
  const { revisionId, design, origin } = readOwn(store, networkId, ref);
  return origin.kind === 'run' ? { runId: origin.run.id, choices: origin.choices } : { revisionId, design, origin };
}

/** A stored design as the window shows it on a revision, which is what an export or a scenario must hold. */
export interface AsShown extends Claim {
  readonly networkId: number;
  /** The revision asked for, unless the design is out of date there. */
  readonly revisionId: number;
  readonly design: Design;
  /** The run that found this very design, while History has it. */
  readonly run?: RunSummary;
}

export async function asShown({ store, host }: Context, ref: DesignRef, revisionId: number): Promise<AsShown> {
  const networkId = store.revisions.networkIdOf(revisionId);
  const { origin, ...draft } = readOwn(store, networkId, ref);
  const made = { network: store.revisions.load(draft.revisionId), design: draft.design };
  const network = store.revisions.load(revisionId);
  if (origin.kind === 'run') {
    const { run } = origin;
    const placed = placeSolved(made, network);
    return {
      ...claimOfRun(run),
      networkId,
      revisionId: placed.network === network ? revisionId : draft.revisionId,
      design: placed.design,
      run,
    };
  }
  const placed = await Checker.once(host.spawn, network, (checker) => checker.ask('place', made, origin));
  const shown = { ...claimOf(placed.origin), networkId, revisionId, design: placed.design };
  return origin.kind === 'scenario' ? { ...shown, run: runBehind(store, shown) } : shown;
}

export async function namedCopyOf(context: Context, ref: DesignRef, shownOn: number, name: string): Promise<NewDraft> {
  const { revisionId, design, source, lowerBound, optimal } = await asShown(context, ref, shownOn);
  return { revisionId, design, origin: { kind: 'scenario', name, source, lowerBound, optimal } };
}

/** A scenario outlives its run, and does not name it. So the run is known by what it found. */
function runBehind(store: Store, { networkId, revisionId, design, ...claim }: AsShown): RunSummary | undefined {
  const fingerprint = store.revisions.fingerprintOf(revisionId);
  return store.history
    .ofNetwork(networkId)
    .find(
      (run) =>
        run.fingerprint === fingerprint &&
        run.cost === design.cost &&
        isDeepStrictEqual(claimOfRun(run), claim) &&
        isDeepStrictEqual(store.drafts.read({ of: 'run', id: run.id }).design, design),
    );
}
