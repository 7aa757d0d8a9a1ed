<!-- @component A table's first rows, under the meaning that each column was given. -->
<script lang="ts">
  import type { ImportFile } from '../../contract/imports';
  import { FIELDS, FIELDS_OF, NUMBER_FORMATS, POINT_ORDERS, TABLE_KINDS } from '../../core/formats/read/corrections';
  import type { Field as ColumnField, TableCorrections } from '../../core/formats/read/corrections';
  import { describeLeftOut, type TableAccount } from '../../core/formats/read/reading';
  import { counted } from '../../core/wording';
  import CommitInput from '../ui/CommitInput.svelte';
  import Field from '../ui/Field.svelte';
  import Fields from '../ui/Fields.svelte';
  import { asCorrected, assignColumn, correctTable, splitTable } from './correcting';
  import Guess from './Guess.svelte';
  import { optionsOf } from './options';

  interface Props {
    file: ImportFile;
    table: TableAccount;
    oncorrect: (file: ImportFile) => void;
  }

  const { file, table, oncorrect }: Props = $props();
  const { headings, sample, rowCount } = $derived(table);
  const { kind, headerRow, numberFormat, pointOrder, columns } = $derived(asCorrected(file, table));
  const headerRows = $derived(
    [...new Set([0, headerRow, ...sample.map(({ line }) => line)])].map(
      (line) => [line, line ? `Row ${line}` : 'None'] as const,
    ),
  );
  const fields = $derived(headings.map((_, i) => FIELDS_OF[kind].find((field) => columns[field] === i + 1)));
  const correct = (corrections: TableCorrections): void => oncorrect(correctTable(file, table, corrections));

  const leftOut = $derived(describeLeftOut(table));
  const isLeftOut = (line: number): boolean => table.leftOut?.rows.includes(line) ?? line < headerRow;
  const holdsValues = (index: number): boolean =>
    kind.endsWith('matrix') && !(table.leftOut?.columns.includes(index + 1) ?? index + 1 < Number(columns.name ?? 0));

  function assign(column: number, field: string): void {
    oncorrect(assignColumn(file, table, column, field ? (field as ColumnField) : undefined));
  }
</script>

<Fields columns={4}>
  <Guess label="Kind of table" value={kind} options={optionsOf(TABLE_KINDS)} onchange={(kind) => correct({ kind })} />
  {#if kind !== 'ignored'}
    <Guess label="Header" value={headerRow} options={headerRows} onchange={(headerRow) => correct({ headerRow })} />
    <Guess
      label="Numbers"
      value={numberFormat}
      options={optionsOf(NUMBER_FORMATS)}
      onchange={(numberFormat) => correct({ numberFormat })}
    />
    {#if pointOrder}
      <Guess
        label="Order in a cell"
        value={pointOrder}
        options={optionsOf(POINT_ORDERS)}
        onchange={(pointOrder) => correct({ pointOrder })}
      />
    {/if}
  {/if}
  {#if table.blocks}
    <Field label="More tables at rows">
      <CommitInput
        onkeypress={(event) => event.key === 'Enter' && event.preventDefault()}
        value={table.blocks.join(', ')}
        placeholder="None"
        title="Where this holds several tables, the first row of each further one: 12, 40"
        commit={(text) => oncorrect(splitTable(file, table, (text.match(/\d{1,8}/g) ?? []).map(Number)))}
      />
    </Field>
  {/if}
</Fields>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<div class="sample" role="region" aria-label="The first rows" tabindex="0">
  <table>
    {#if kind !== 'ignored'}
      <thead>
        <tr>
          <th class="line"><span class="visually-hidden">Row</span></th>
          {#each headings.keys() as i (i)}
            {@const heading = sample.find(({ line }) => line === headerRow)?.cells[i] ?? ''}
            <th>
              <select
                class:used={fields[i]}
                aria-label="Column {i + 1}{heading && `: ${heading}`}"
                value={fields[i] ?? ''}
                onchange={(event) => assign(i + 1, event.currentTarget.value)}
              >
                <option value="">{holdsValues(i) ? 'Values' : 'Not used'}</option>
                {#each FIELDS_OF[kind] as field (field)}<option value={field}>{FIELDS[field]}</option>{/each}
              </select>
            </th>
          {/each}
        </tr>
      </thead>
    {/if}
    <tbody>
      {#each sample as { line, cells } (line)}
        <tr class:header={line === headerRow} class:muted={isLeftOut(line)}>
          <th class="line figure muted" scope="row">{line}</th>
          {#if isLeftOut(line) && cells.filter(Boolean).length === 1}
            <td class="clip" colspan={headings.length}>{cells.join('')}</td>
          {:else}
            {#each headings.keys() as i (i)}
              <td class="clip" class:muted={!fields[i] && !holdsValues(i)} title={cells[i]}>{cells[i]}</td>
            {/each}
          {/if}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if rowCount > sample.length}<p class="muted">and {counted(rowCount - sample.length, 'more row')}</p>{/if}
</div>
{#if leftOut}<p class="left-out muted">Left out: {leftOut}.</p>{/if}

<style>
  .sample {
    position: relative;
    flex: 1;
    min-height: 110px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
  table {
    min-width: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    max-width: 220px;
    padding: 3px 12px;
    border-bottom: 1px solid var(--border);
    text-align: left;
  }
  thead th {
    position: sticky;
    top: 0;
    padding: 5px 4px;
    background: var(--surface-sunken);
  }
  select {
    width: 100%;
    min-width: 96px;
    height: 26px;
    padding: 0 4px;
    color: var(--text-muted);
    font-weight: 400;
  }
  .used {
    min-width: 132px;
    border-color: var(--accent-text);
    background: var(--accent-soft);
    color: var(--accent-text);
    font-weight: 500;
  }
  .line {
    width: 1%;
    padding: 0 4px 0 10px;
    font-size: 11px;
    font-weight: 400;
    text-align: right;
  }
  .header td {
    font-weight: 600;
  }
  .left-out {
    margin-top: -6px;
    font-size: 12px;
  }
  .sample p {
    position: sticky;
    left: 0;
    padding: 5px 12px;
    font-size: 12px;
  }
</style>
