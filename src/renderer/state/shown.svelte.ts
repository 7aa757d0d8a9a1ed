import { untrack } from 'svelte';
import type { RunSummary } from '../../contract/runs';
import type { Placed } from '../../core/design/align-sites';
import type { Design } from '../../core/design/design';
import { evaluateDesign } from '../../core/design/evaluation';
import { designFailures } from '../../core/design/failures';
import { completeDesign } from '../../core/design/complete';
import { designLoads } from '../../core/design/loads';
import { problemFingerprint } from '../../core/network/fingerprint';
import type { Network, Pair } from '../../core/network/network';
import type { LinkChoices } from '../../core/runs/run';
import type { DesignSource } from '../../core/study/scenario';
import { editor } from './editor.svelte';
import { isSmall, prepare } from './preparation';
import { recallDesign, rememberDesign } from './unsaved-design';

/** A design of the open network, with the revision of the network that it is for. */
export interface NamedDesign extends Placed {
  /** Where it came from: "Auto", "Edited by hand", a file's or a scenario's name. */
  readonly label: string;
  /** The run that found it, if one did. */
  readonly run?: RunSummary;
  /** The planner chose these links, so they are judged again whenever the network changes, and never go out of date. */
  readonly chosenLinks?: readonly Pair[];
  /** The links added and dropped by hand on the way to it. */
  readonly choices?: LinkChoices;
  /** Of a design without a run. */
  readonly source?: DesignSource;
}

export function fromChosenLinks(network: Network, label: string, chosenLinks: readonly Pair[]): NamedDesign {
  return { network, label, chosenLinks, design: completeDesign(network, { links: chosenLinks }).design };
}

/** The design on the Network screen, whatever its origin. */
class Shown {
  #given = $state.raw<NamedDesign | null>(null);
  #before = $state.raw<NamedDesign | null>(null);
  #fromFile = $state.raw<NamedDesign | null>(null);
  #prepared = $state.raw<{ design: Design; fingerprint: string } | null>(null);
  #networkId = $state<number | null>(null);
  readonly #isOpen = $derived(this.#networkId === editor.networkId);

  /** Its `network` is the open one, with today's names and volumes, unless the design is out of date. */
  readonly current = $derived(this.#isOpen ? this.#given && onOpenNetwork(this.#given) : null);
  /** The design that this one replaced, to compare with. */
  readonly previous = $derived(this.#before);
  /** The last design that was loaded from a file, such as today's network. It stays to be compared with. */
  readonly fromFile = $derived(this.#fromFile && onOpenNetwork(this.#fromFile));
  /** It may name sites that have since been deleted. */
  readonly design: Design | null = $derived(this.current?.design ?? null);
  readonly outOfDate = $derived(this.current !== null && this.current.network !== editor.network);
  readonly loads = $derived(this.current && designLoads(this.current.network, this.current.design));
  /** `current`, once it can be judged without holding up the window. `evaluation` and `failures` wait for that too. */
  readonly judged = $derived.by(() => {
    const [{ current }, prepared] = [this, this.#prepared];
    if (!current || isSmall(current.network)) return current;
    return prepared?.design === current.design && prepared.fingerprint === problemFingerprint(current.network)
      ? current
      : null;
  });
  readonly evaluation = $derived(this.judged && evaluateDesign(this.judged.network, this.judged.design));
  readonly failures = $derived(this.judged && designFailures(this.judged.network, this.judged.design));

  show(next: NamedDesign): void {
    const isSameRun = next.run !== undefined && next.run.id === this.#given?.run?.id;
    if (!isSameRun && next.design !== this.design) this.#before = this.current;
    this.#given = next;
  }

  /** A further step on the shown design, which is still compared with the same one. */
  revise(next: NamedDesign): void {
    this.#given = next;
  }

  showFile(name: string, links: readonly Pair[]): void {
    this.show((this.#fromFile = { ...fromChosenLinks(editor.network, name, links), source: 'file' }));
  }

  clear(): void {
    this.#given = this.#before = null;
  }

  /** Call when another network may have been opened. */
  followEditor(): void {
    const { networkId, network } = editor;
    if (networkId === this.#networkId) return;
    const unsaved = networkId === null ? undefined : recallDesign(networkId, network);
    this.#networkId = networkId;
    this.#given = unsaved ? { ...unsaved, ...fromChosenLinks(network, unsaved.label, unsaved.chosenLinks) } : null;
    this.#before = this.#fromFile = null;
  }

  /** For an effect, which calls what it returns when the design changes. */
  prepareToJudge(): (() => void) | undefined {
    const { current, previous } = this;
    if (!current || untrack(() => this.judged)) return undefined;
    const prepared = { design: current.design, fingerprint: problemFingerprint(current.network) };
    return prepare(previous ? [previous, current] : [current], () => (this.#prepared = prepared));
  }

  /** For an effect: it reads the shown design. */
  rememberUnsaved(): void {
    const [{ networkId, network }, { current }] = [editor, this];
    if (networkId === null || !this.#isOpen) return;
    rememberDesign(networkId, network, current?.chosenLinks && { ...current, chosenLinks: current.chosenLinks });
  }
}

function onOpenNetwork(given: NamedDesign): NamedDesign {
  const { network } = editor;
  if (problemFingerprint(given.network) === problemFingerprint(network)) return { ...given, network };
  return given.chosenLinks ? { ...given, ...fromChosenLinks(network, given.label, given.chosenLinks) } : given;
}

export const shown = new Shown();
