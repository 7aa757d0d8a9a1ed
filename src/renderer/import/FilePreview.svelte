<!-- @component How one file was understood, with every guess open to correction. -->
<script lang="ts">
  import type { ImportFile } from '../../contract/imports';
  import * as labels from '../../core/formats/read/corrections';
  import type { FileAccount } from '../../core/formats/read/reading';
  import EmptyState from '../ui/EmptyState.svelte';
  import Fields from '../ui/Fields.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { correctFile } from './correcting';
  import Guess from './Guess.svelte';
  import { attributeOptions, optionsOf } from './options';
  import TablePreview from './TablePreview.svelte';

  interface Props {
    file: ImportFile;
    account: FileAccount;
    /** Whether there is a network for this file to bring only its sites or demands to. */
    accompanies: boolean;
    oncorrect: (file: ImportFile) => void;
  }

  const { file, account, accompanies, oncorrect }: Props = $props();
  const { format, encoding, separator, costAttribute, nameAttribute, coordinates, tables, excerpt } = $derived(account);
  let chosenSheet = $state<string>();
  const table = $derived(
    tables.find(({ title }) => title === chosenSheet) ?? tables.find(({ kind }) => kind !== 'ignored') ?? tables.at(0),
  );
  const correct = (corrections: labels.Corrections): void => oncorrect(correctFile(file, corrections));
</script>

<Fields columns={4}>
  <Guess label="Format" value={format} options={optionsOf(labels.FORMATS)} onchange={(format) => correct({ format })} />
  {#if encoding && format !== 'project'}
    <Guess
      label="Encoding"
      value={encoding}
      options={optionsOf(labels.ENCODINGS)}
      onchange={(encoding) => correct({ encoding })}
    />
  {/if}
  {#if separator}
    <Guess
      label="Separator"
      value={separator}
      options={optionsOf(labels.SEPARATORS)}
      onchange={(separator) => correct({ separator })}
    />
  {/if}
  {#if accompanies && format !== 'table' && format !== 'project'}
    <Guess
      label="Take from it"
      value={account.role}
      options={optionsOf(labels.ROLES)}
      onchange={(role) => oncorrect({ ...file, role })}
    />
  {/if}
  {#if costAttribute}
    <Guess
      label="Cost attribute"
      value={costAttribute.value}
      options={attributeOptions(costAttribute, 'None')}
      onchange={(costAttribute) => correct({ costAttribute })}
    />
  {/if}
  {#if nameAttribute}
    <Guess
      label="Name attribute"
      value={nameAttribute.value}
      options={attributeOptions(nameAttribute, 'None: use the ids')}
      onchange={(nameAttribute) => correct({ nameAttribute })}
    />
  {/if}
  {#if coordinates}
    <Guess
      label="Coordinates"
      value={coordinates}
      options={optionsOf(labels.COORDINATES)}
      onchange={(coordinates) => correct({ coordinates })}
    />
  {/if}
</Fields>

{#if table}
  {#if tables.length > 1}
    <div class="sheets">
      <Tabs
        label="Sheets"
        tabs={tables.map(({ title, kind }) => ({
          id: title,
          label: (title || 'First table') + (kind === 'ignored' ? ' (not imported)' : ''),
        }))}
        bind:value={() => table.title, (title) => (chosenSheet = title)}
      />
    </div>
  {/if}
  <TablePreview {file} {table} {oncorrect} />
{:else if format === 'project' && !account.error}
  <EmptyState
    title="Written by Twopath"
    text="It is read whole, and every design in it has been checked against its network."
  />
{:else if excerpt}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <pre role="region" aria-label="The first lines of the file" tabindex="0">{excerpt.join('\n')}</pre>
{/if}
{#if account.leftOut?.length}<p class="left-out muted">Left out: {account.leftOut.join(', ')}.</p>{/if}

<style>
  .left-out {
    margin-top: -6px;
    font-size: 12px;
  }
  .sheets {
    flex: none;
    margin-top: -6px;
    overflow: auto hidden;
    border-bottom: 1px solid var(--border);
  }
  pre {
    flex: 1;
    min-height: 0;
    margin: 0;
    padding: 10px 12px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: 12px;
  }
</style>
