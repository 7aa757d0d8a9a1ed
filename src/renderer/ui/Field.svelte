<!-- @component A label above one control, with an optional hint below. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    hint?: string;
    /** About what was typed. It stands outside the label, and so is no part of the control's name. */
    remark?: Snippet;
    children: Snippet;
  }

  const { label, hint, remark, children }: Props = $props();
</script>

<div>
  <label><span>{label}</span>{@render children()}</label>
  {#if hint}<small class="muted">{hint}</small>{/if}
  {@render remark?.()}
</div>

<style>
  div,
  label {
    display: flex;
    flex-direction: column;
    gap: 4px;
    min-width: 0;
  }
  span,
  small {
    font-size: 12px;
  }
  span {
    font-weight: 500;
  }
</style>
