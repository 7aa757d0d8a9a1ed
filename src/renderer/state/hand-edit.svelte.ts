import { priceLink } from '../../core/design/pricing';
import { InputError } from '../../core/input-error';
import { candidatesOf } from '../../core/network/candidates';
import type { Pair } from '../../core/network/network';
import { byPair, keyOf } from '../../core/network/pairs';
import { pairName } from '../../core/network/sites';
import { editor } from './editor.svelte';
import { notices, report } from './notices.svelte';
import { fromChosenLinks, shown, type NamedDesign } from './shown.svelte';

type Direction = 'undo' | 'redo';

interface Step {
  readonly label: string;
  readonly result: NamedDesign;
  /** The network's revision at the time, which gives the step its place among the edits of the network. */
  readonly revisionId: number;
}

/** Adding and dropping links of the shown design. The network itself is not changed. */
class HandEdit {
  /** While on, the canvas toggles links instead of editing the network. */
  isOn = $state(false);
  /** The first holds the design that editing began from. */
  #steps = $state.raw<readonly Step[]>([]);
  #place = $state(0);

  /** False once another design is shown. */
  readonly #isCurrent = $derived.by(() => {
    const [step, { current }] = [this.#steps.at(this.#place), shown];
    const { chosenLinks, design } = step?.result ?? {};
    return step !== undefined && (chosenLinks ? chosenLinks === current?.chosenLinks : design === current?.design);
  });
  readonly added = $derived(shown.current?.choices?.added ?? []);
  readonly dropped = $derived(shown.current?.choices?.dropped ?? []);
  /** What Undo and Redo would do: a step made here, or else an edit of the network. */
  readonly labels = $derived({
    undo: this.#stepTo('undo')?.label ?? editor.head.undo,
    redo: this.#stepTo('redo')?.label ?? editor.head.redo,
  });

  /** Adds the link to the design, or drops it if it is there. Says why where neither can be. */
  toggle({ source, target }: Pair): void {
    const [{ network }, link] = [editor, { source, target }];
    const [name, links] = [pairName(network, link), byPair<Pair>(shown.design?.links ?? [])];
    if (candidatesOf(network).get(source, target)?.existing)
      return report(new InputError(`${name} exists already, so it is in every design.`));
    const isDropped = links.delete(keyOf(link));
    if (!isDropped && !priceLink(network, link))
      return report(new InputError(`${name} is not a candidate link, so it cannot be built.`));
    if (!isDropped) links.set(keyOf(link), link);

    const others = (chosen: readonly Pair[]): Pair[] => chosen.filter((each) => keyOf(each) !== keyOf(link));
    const [added, dropped] = [others(this.added), others(this.dropped)];
    const takesBack = added.length + dropped.length < this.added.length + this.dropped.length;
    if (!takesBack) (isDropped ? dropped : added).push(link);
    this.#take(`${isDropped ? 'Drop' : 'Add'} ${name}`, {
      ...fromChosenLinks(network, 'Edited by hand', [...links.values()]),
      choices: { added, dropped },
      source: 'hand',
    });
  }

  /** Undoes or redoes whichever came last: a step made here, or an edit of the network. */
  async step(direction: Direction): Promise<void> {
    if (!this.#stepTo(direction)) return editor.step(direction);
    this.#place += direction === 'undo' ? -1 : 1;
    shown.revise(this.#steps[this.#place].result);
  }

  #stepTo(direction: Direction): Step | undefined {
    const place = direction === 'undo' ? this.#place : this.#place + 1;
    const step = this.#isCurrent && place > 0 ? this.#steps.at(place) : undefined;
    return step?.revisionId === editor.head.revisionId ? step : undefined;
  }

  #take(label: string, result: NamedDesign): void {
    const { revisionId } = editor.head;
    const isFirst = !this.#isCurrent || this.#place === 0;
    const start = shown.current ?? fromChosenLinks(editor.network, 'No links', []);
    const before = isFirst ? [{ label: '', result: start, revisionId }] : this.#steps.slice(0, this.#place + 1);
    this.#steps = [...before, { label, result, revisionId }];
    this.#place = before.length;
    notices.dismissRefusals();
    if (isFirst) shown.show(result);
    else shown.revise(result);
  }
}

export const handEdit = new HandEdit();
