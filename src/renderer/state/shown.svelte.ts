import type { DesignRef, Origin } from '../../contract/drafts';
import type { RunSummary } from '../../contract/runs';
import type { Placed } from '../../core/design/align-sites';
import type { Design } from '../../core/design/design';
import { evaluateDesign } from '../../core/design/evaluation';
import { designFailures } from '../../core/design/failures';
import { designLoads } from '../../core/design/loads';
import type { Network, Pair } from '../../core/network/network';
import { ALGORITHMS } from '../../core/runs/algorithms';
import { claimOf, linksLeftOut, placeChosen, placeSolved } from '../../core/study/draft';
import { claimOfRun, type Claim } from '../../core/study/scenario';
import { analyseApart, isAnalysed } from './analyses.svelte';
import { editor, type OpenDraft } from './editor.svelte';

/** A design with the network that it is shown on: the open one, unless the design is out of date. */
export interface ShownDesign extends Placed, Claim {
  /** Names it in a call that exports it, keeps it or shows it again. */
  readonly ref: DesignRef;
  readonly origin: Origin;
  /** "Auto", "Edited by hand", a file's or a scenario's name. */
  readonly label: string;
}

/** What the planner has had in front of them, on one network. */
interface Seen {
  readonly networkId: number | null;
  readonly last: ShownDesign | null;
  readonly before: ShownDesign | null;
  readonly file: OpenDraft | null;
}

const NOTHING_SEEN: Seen = { networkId: null, last: null, before: null, file: null };

export const labelOfRun = ({ isRepair, request }: RunSummary): string =>
  isRepair ? 'Repaired' : ALGORITHMS[request.algorithm].label;

/** The design on the Network screen, and what is worked out from it. To change it, ask the `editor`. */
class Shown {
  #lastSeen = $state.raw(NOTHING_SEEN);
  readonly #seen = $derived(this.#lastSeen.networkId === editor.networkId ? this.#lastSeen : NOTHING_SEEN);
  readonly #file = $derived(this.#seen.file);

  readonly current = $derived(editor.draft && place(editor.draft, editor.network));
  /** It may name sites that have since been deleted. */
  readonly design: Design | null = $derived(this.current?.design ?? null);
  /** The run that found it, if it is a run's. */
  readonly run = $derived(this.current?.origin.kind === 'run' ? this.current.origin.run : undefined);
  readonly outOfDate = $derived(this.current !== null && this.current.network !== editor.network);
  /** The design that this one replaced, exactly as it was last seen. */
  readonly previous = $derived.by(() => {
    const [{ current }, { last, before }] = [this, this.#seen];
    const previous = current && last && continues(current, last) ? before : last;
    return current && previous && !isSame(current, previous) ? previous : null;
  });
  /** The last design that was loaded from a file, such as today's network. It stays to be compared with. */
  readonly fromFile = $derived(this.#file && place(this.#file, editor.network));
  readonly loads = $derived(this.current && designLoads(this.current.network, this.current.design));
  /** The next to analyse of `current` and the designs that it is compared with. */
  readonly #awaited = $derived([this.current, this.previous, this.fromFile].find((each) => each && !isAnalysed(each)));
  // Each apart, so that the work goes on where only the design's label or bound changes.
  readonly #awaitedNetwork = $derived(this.#awaited?.network);
  readonly #awaitedDesign = $derived(this.#awaited?.design);
  /** `current`, once it can be judged without holding up the window. `evaluation` and `failures` wait for that too. */
  readonly judged = $derived(this.#awaited ? null : this.current);
  readonly evaluation = $derived(this.judged && evaluateDesign(this.judged.network, this.judged.design));
  readonly failures = $derived(this.judged && designFailures(this.judged.network, this.judged.design));
  /** The links that the planner chose, and that are no candidates of the network as it stands. */
  readonly leftOut: readonly Pair[] = $derived.by(() => {
    const [{ draft }, { current }] = [editor, this];
    return draft && current && draft.origin.kind !== 'run' ? linksLeftOut(draft.design, draft.origin, current) : [];
  });

  /** For an effect that runs while the design's cost is on screen. It counts as seen once it has been painted. */
  noteSeen(): () => void {
    const [{ networkId, draft }, { current }] = [editor, this];
    const frame = requestAnimationFrame(() => {
      const file = draft?.origin.kind === 'file' ? draft : this.#file;
      if (current) this.#lastSeen = { networkId, last: current, before: this.previous, file };
    });
    return () => cancelAnimationFrame(frame);
  }

  /** For an effect, which calls what it returns when the design changes. */
  prepareToJudge(): (() => void) | undefined {
    const [network, design] = [this.#awaitedNetwork, this.#awaitedDesign];
    return network && design && analyseApart({ network, design });
  }
}

function place(draft: OpenDraft, network: Network): ShownDesign {
  const { ref, origin } = draft;
  if (origin.kind === 'run')
    return { ...placeSolved(draft, network), ...claimOfRun(origin.run), ref, origin, label: labelOfRun(origin.run) };
  const placed = placeChosen(draft, origin, network);
  return { ...placed, ...claimOf(placed.origin), ref, label: origin.kind === 'hand' ? 'Edited by hand' : origin.name };
}

const isSame = ({ ref }: ShownDesign, other: ShownDesign): boolean =>
  ref.of === other.ref.of && ref.id === other.ref.id;

/** What a planner's idea costs is measured from the design before the idea, not from an unfinished step of it. */
function continues(next: ShownDesign, last: ShownDesign): boolean {
  return isSame(next, last) || (last.origin.kind === 'hand' && (next.source === 'hand' || next.source === 'repair'));
}

export const shown = new Shown();
