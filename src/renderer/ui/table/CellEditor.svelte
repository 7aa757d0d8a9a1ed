<script lang="ts">
  import type { Move } from './cell-editing.svelte';

  interface Props {
    label: string;
    initial: string;
    /** The text is the key that began the edit, so typing goes on after it. */
    typed: boolean;
    choices?: readonly string[];
    /** `null` abandons the edit. */
    finish: (text: string | null, move?: Move) => void;
  }

  const { label, initial, typed, choices, finish }: Props = $props();
  type Control = HTMLInputElement | HTMLSelectElement;

  function begin(control: Control): void {
    control.focus();
    if (control instanceof HTMLInputElement && !typed) control.select();
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: Control }): void {
    event.stopPropagation();
    const moves: Record<string, Move | undefined> = {
      Enter: event.shiftKey ? 'up' : 'down',
      Tab: event.shiftKey ? 'previous' : 'next',
      ...(!choices && { ArrowUp: 'up', ArrowDown: 'down' }),
    };
    const move = moves[event.key];
    if (event.isComposing || (!move && event.key !== 'Escape')) return;
    event.preventDefault();
    finish(move ? event.currentTarget.value : null, move);
  }

  const keep = ({ currentTarget }: { currentTarget: Control }): void => finish(currentTarget.value);
</script>

{#if choices}
  <select aria-label={label} value={initial} {onkeydown} onchange={keep} onblur={keep} {@attach begin}>
    {#each choices as choice (choice)}<option>{choice}</option>{/each}
  </select>
{:else}
  <input aria-label={label} value={initial} spellcheck="false" {onkeydown} onblur={keep} {@attach begin} />
{/if}

<style>
  input:not([type]),
  select {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    padding: 0 5px;
    border-radius: 2px;
    color: var(--text);
    text-align: inherit;
  }
</style>
