<!-- @component A text field that hands over its text on Enter or when it loses focus, and then shows `value` again. -->
<script lang="ts" module>
  /** Whether some field holds text that it has not handed over yet. */
  export const typing = $state({ isUnsaved: false });
</script>

<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    value: string;
    commit: (text: string) => unknown;
    /** Makes it a box of so many lines, in which Enter begins a new one. */
    lines?: number;
  }

  const { value, commit, lines, ...rest }: Props = $props();
  // The selection may change before the field loses focus, so the text goes to the target that it was typed for.
  let draft = $state.raw<{ text: string; commit: Props['commit'] } | null>(null);

  function finish(): void {
    const finished = draft;
    draft = null;
    finished?.commit(finished.text);
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Enter' && !lines) finish();
    if (key === 'Escape') draft = null;
  }

  function oninput({ currentTarget }: { currentTarget: { value: string } }): void {
    draft = { text: currentTarget.value, commit: draft?.commit ?? commit };
  }

  $effect(() => () => finish());
  $effect(() => {
    if (!draft) return;
    typing.isUnsaved = true;
    return () => (typing.isUnsaved = false);
  });
</script>

{#if lines}
  <textarea rows={lines} maxlength={rest.maxlength} value={draft?.text ?? value} {oninput} onblur={finish} {onkeydown}
  ></textarea>
{:else}
  <input {...rest} value={draft?.text ?? value} {oninput} onblur={finish} {onkeydown} />
{/if}

<style>
  textarea {
    height: auto;
    padding: 6px 8px;
    resize: vertical;
  }
</style>
