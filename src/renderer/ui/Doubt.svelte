<!-- @component Under a field: both readings of what was typed, and the way to the other one. -->
<script lang="ts" generics="Value">
  import type { Typed } from './typed-number';

  const { doubt, choose }: { doubt: Typed<Value>['doubt']; choose: (value: Value) => void } = $props();
</script>

{#if doubt}
  <small role="status">
    {doubt.message}
    <button type="button" class="link" onclick={() => choose(doubt.value)}>{doubt.label}</button>
  </small>
{/if}

<style>
  small {
    color: var(--warning);
    font-size: 12px;
  }
</style>
