import { isSmall } from '../../core/design/analysis/analysis';
import { editor } from './editor.svelte';

/**
 * The first look at a large network is slow for each part of the window, so each waits for a task of its own. Call it
 * while a component is made. What it returns says whether that part's turn has come, and is reactive.
 */
export function ownTurn(): () => boolean {
  let hadTurnOn = $state<number | null>(null);
  $effect(() => {
    const { networkId } = editor;
    const turn = setTimeout(() => (hadTurnOn = networkId));
    return () => clearTimeout(turn);
  });
  return () => hadTurnOn === editor.networkId || isSmall(editor.network);
}
