<!-- @component A form's field for one number. It shows a doubt or a fault as it is typed, and a fault holds the form back. -->
<script lang="ts">
  import { messageOf } from '../../core/input-error';
  import { describeRange, isInRange } from '../../core/network/attributes';
  import Doubt from './Doubt.svelte';
  import Field from './Field.svelte';
  import { plainText, readNumber, typedText, type NumberHints, type Typed } from './typed-number';

  interface Props extends NumberHints {
    label: string;
    hint?: string;
    placeholder?: string;
    /** `null` while the field is empty or wrong. */
    value: number | null;
  }

  let { label, hint, placeholder, unit, range, value = $bindable() }: Props = $props();
  /** What was last typed, which stands until `value` is changed from outside. */
  let typed = $state.raw<Typed<number | null> & { text: string; fault?: string }>();
  let isLeft = $state(false);
  const current = $derived(typed?.value === value ? typed : undefined);

  function type(text: string): void {
    try {
      const { value = null, doubt } = readNumber(text, { unit, range });
      const isWrong = value !== null && range && !isInRange(value, range);
      typed = isWrong
        ? { text, value: null, fault: `It must be ${describeRange(range)}.` }
        : { text, value, doubt: doubt && { ...doubt, value: doubt.value ?? null } };
    } catch (error) {
      typed = { text, value: null, fault: messageOf(error) };
    }
    value = typed.value;
  }

  function choose(other: number | null): void {
    type(plainText(other ?? undefined));
  }
</script>

<Field {label} {hint}>
  <input
    inputmode="decimal"
    {placeholder}
    aria-invalid={isLeft && current?.fault !== undefined}
    bind:value={() => current?.text ?? typedText(value), type}
    onfocus={() => (isLeft = false)}
    onblur={() => (isLeft = true)}
    oninvalid={() => (isLeft = true)}
    {@attach (input) => input.setCustomValidity(current?.fault ?? '')}
  />
  {#snippet remark()}
    {#if isLeft && current?.fault}<small role="alert">{current.fault}</small>{/if}
    <Doubt doubt={current?.doubt} {choose} />
  {/snippet}
</Field>

<style>
  small {
    color: var(--danger);
    font-size: 12px;
  }
</style>
