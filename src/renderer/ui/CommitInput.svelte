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
  }

  const { value, commit, ...rest }: Props = $props();
  // The selection may change before the field loses focus, so the text goes to the target that it was typed for.
  let draft = $state.raw<{ text: string; commit: Props['commit'] } | null>(null);

  function finish(): void {
    const finished = draft;
    draft = null;
    finished?.commit(finished.text);
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Enter') finish();
    if (key === 'Escape') draft = null;
  }

  $effect(() => () => finish());
  $effect(() => {
    if (!draft) return;
    typing.isUnsaved = true;
    return () => (typing.isUnsaved = false);
  });
</script>

<input
  {...rest}
  value={draft?.text ?? value}
  oninput={(event) => (draft = { text: event.currentTarget.value, commit: draft?.commit ?? commit })}
  onblur={finish}
  {onkeydown}
/>
