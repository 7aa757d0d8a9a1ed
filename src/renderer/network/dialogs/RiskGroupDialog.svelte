<!-- @component Puts the selected links into a risk group. Under the routed rule, groups are made of spans. -->
<script lang="ts">
  import { addToRiskGroup, riskGroupNames } from '../../../core/network/edits/risk-groups';
  import { keyOf } from '../../../core/network/pairs';
  import { chosen } from '../../../core/network/requirements';
  import { counted } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import { notify } from '../../state/notices.svelte';
  import { selection } from '../../state/selection.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const list = $props.id();
  const { network } = editor;
  const isRouted = network.settings.linkRule === 'routed';
  const selected = [...selection.links.values()];
  const members = isRouted ? network.links.filter((span) => selection.links.has(keyOf(span))) : selected;
  const what = counted(members.length, isRouted ? 'span' : 'link');
  let name = $state('');

  async function run(): Promise<void> {
    await editor.editOrThrow('Add to a risk group', (current) => addToRiskGroup(current, members, name));
    const binds = chosen(editor.network, 'diversity') !== 'link';
    notify(`Added ${what} to “${name.trim()}”.${binds ? '' : ' Designs heed groups once they must survive a cut.'}`);
  }
</script>

<Dialog
  title="Add {what} to a risk group"
  width={420}
  {onclose}
  submit={{ label: 'Add', disabled: members.length === 0 || name.trim() === '', run }}
>
  <Field label="Risk group" hint="What fails together: a duct, a bridge or a carrier">
    <input {list} maxlength="200" bind:value={name} />
  </Field>
  {#if members.length < selected.length}
    <p class="muted">
      {counted(selected.length - members.length, 'selected link is', 'selected links are')} no span, and left out: a link
      shares the risks of the spans that it runs over.
    </p>
  {/if}
  <datalist id={list}>
    {#each riskGroupNames(network) as known (known)}<option value={known}></option>{/each}
  </datalist>
</Dialog>
