<!-- @component What the tariff holds, and the way to it. -->
<script lang="ts">
  import { tariffOf } from '../../../core/network/network';
  import { counted, joined } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import { view } from '../../state/view.svelte';
  import Button from '../../ui/Button.svelte';
  import { KINDS, linesOf } from '../tariff/lines';

  const lines = $derived(linesOf(tariffOf(editor.network)));
  const parts = $derived(
    Object.entries(KINDS).flatMap(([kind, { noun, plural }]) => {
      const count = lines.filter((line) => line.kind === kind).length;
      return count > 0 ? counted(count, noun, plural) : [];
    }),
  );
</script>

<div class="row">
  <div class="grow">
    <span>Tariff</span>
    <p class="muted">{joined(parts) || 'None, so a link costs the same whatever it carries'}.</p>
  </div>
  <Button onclick={() => (view.dialog = 'tariff')}>{parts.length > 0 ? 'Edit the tariff…' : 'Size the links…'}</Button>
</div>

<style>
  span {
    font-weight: 500;
  }
  p {
    font-size: 12px;
    line-height: 1.3;
  }
</style>
