<!-- @component The attributes of the selected rows. A value typed here goes to all of them, as one step. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { ATTRIBUTES, isYesOrNo } from '../../../core/network/attributes';
  import type { Pair, Site } from '../../../core/network/network';
  import { formatNumber } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import { view } from '../../state/view.svelte';
  import Choice from '../../ui/Choice.svelte';
  import CommitInput from '../../ui/CommitInput.svelte';
  import {
    describeUnset,
    helpOf,
    inheritedValue,
    isInUse,
    setAttribute,
    textOf,
    unitOf,
    valueOf,
  } from '../attribute-edits';
  import type { AnyRowAttribute, RowKind } from '../attribute-edits';

  const { kind, rows, children }: { kind: RowKind; rows: readonly (Site | Pair)[]; children?: Snippet } = $props();

  /** Those that came with link sizes and diversity are rare, and wait until they are in use or asked for. */
  const RARE_SINCE = 3;
  let isExpanded = $state(false);
  // A link's yes-or-no attributes exclude each other, and are shown as its status.
  const all = $derived(
    (ATTRIBUTES[kind] as readonly AnyRowAttribute[]).filter((each) => kind !== 'links' || !isYesOrNo(each)),
  );
  const attributes = $derived(
    all.filter(
      (each) => each.since < RARE_SINCE || isExpanded || view.showsAllColumns || isInUse(editor.network, each),
    ),
  );
  const hidden = $derived(all.filter((each) => !attributes.includes(each)).map(({ label }) => label));

  function placeholder(attribute: AnyRowAttribute): string {
    const inherited = inheritedValue(editor.network, attribute);
    return inherited === undefined ? describeUnset(attribute) : `(${formatNumber(inherited)})`;
  }
</script>

<div class="fields">
  {#each attributes as attribute (attribute.key)}
    {@const values = new Set(
      rows.map((row) => (isYesOrNo(attribute) ? valueOf(row, attribute) : textOf(valueOf(row, attribute)))),
    )}
    {@const unit = unitOf(editor.network, attribute)}
    {#if !isYesOrNo(attribute)}
      <label title={helpOf(editor.network, attribute)}>
        <span class="muted">{attribute.label}{unit && ` (${unit})`}</span>
        <CommitInput
          class={{ figure: attribute.range }}
          size={attribute.range ? 6 : 16}
          inputmode={attribute.range && 'decimal'}
          placeholder={values.size > 1 ? 'various' : placeholder(attribute)}
          value={values.size === 1 ? String([...values][0]) : ''}
          commit={setAttribute.bind(null, kind, attribute, rows)}
        />
      </label>
    {:else}
      <div class="flag" title={attribute.help}>
        <Choice label={attribute.label}>
          <input
            type="checkbox"
            indeterminate={values.size > 1}
            bind:checked={
              () => values.size === 1 && values.has(true), (checked) => setAttribute(kind, attribute, rows, checked)
            }
          />
        </Choice>
      </div>
    {/if}
  {/each}
  {#if hidden.length > 0}
    <button class="link more" title={hidden.join(', ')} onclick={() => (isExpanded = true)}>More…</button>
  {/if}
  {@render children?.()}
</div>

<style>
  .fields {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 6px 12px;
  }
  label {
    display: grid;
    flex: 1 1 auto;
    gap: 2px;
  }
  span {
    font-size: 12px;
  }
  .flag,
  .more {
    padding-bottom: 4px;
  }
</style>
