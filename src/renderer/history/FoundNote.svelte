<!-- @component A row with the whole of a note that the search found, since the Note column shows only its beginning. -->
<script lang="ts">
  const { note, sought, columns }: { note: string; sought?: string; columns: number } = $props();
  const [text, part] = $derived([note.normalize(), sought?.normalize() ?? '']);
  const at = $derived(part ? text.toLowerCase().indexOf(part.toLowerCase()) : -1);
</script>

{#if at >= 0}
  <tr>
    <td></td>
    <td colspan={columns} class="muted">
      {text.slice(0, at)}<mark>{text.slice(at, at + part.length)}</mark>{text.slice(at + part.length)}
    </td>
  </tr>
{/if}

<style>
  td {
    white-space: normal;
    overflow-wrap: anywhere;
  }
  mark {
    background: var(--accent-soft);
    color: var(--text);
    font-weight: 600;
  }
</style>
