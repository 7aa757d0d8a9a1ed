import type { Pair } from '../../core/network/network';
import { byPair, keyOf } from '../../core/network/pairs';
import { pairName } from '../../core/network/sites';
import { carriedTo, NO_CHOICES, toggleLinks } from '../../core/study/draft';
import { counted } from '../../core/wording';
import { editor } from './editor.svelte';
import { shown } from './shown.svelte';

/** A step's label may have 200 characters, and a site's name more. */
const LONGEST_NAMES = 190;

/** Adding and dropping links of the shown design. The network itself is not changed. */
class HandEdit {
  /** While on, the canvas toggles links instead of editing the network. */
  isOn = $state(false);
  readonly #choices = $derived.by(() => {
    const origin = shown.current?.origin;
    return (origin && 'choices' in origin ? origin.choices : undefined) ?? NO_CHOICES;
  });
  readonly added = $derived(this.#choices.added);
  readonly dropped = $derived(this.#choices.dropped);

  /** Adds each link to the design, or drops it if it is there, as one step. Says why where neither can be. */
  async toggle(...links: readonly Pair[]): Promise<void> {
    if (links.length === 0) return;
    await editor.editDesign((network) => {
      const before = shown.design && shown.outOfDate ? carriedTo(network, shown.design) : shown.design;
      const { design, choices } = toggleLinks(network, { design: before, choices: this.#choices }, links);
      const verb = byPair(design.links).has(keyOf(links[0])) ? 'Add' : 'Drop';
      const what = links.length > 1 ? counted(links.length, 'link') : pairName(network, links[0]);
      return { label: `${verb} ${what.slice(0, LONGEST_NAMES)}`, design, origin: { kind: 'hand', choices } };
    });
  }
}

export const handEdit = new HandEdit();
