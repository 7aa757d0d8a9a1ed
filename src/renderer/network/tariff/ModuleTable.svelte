<!-- @component The few modules that every link can be bought in, as fields to fill in. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { messageOf } from '../../../core/input-error';
  import type { Network } from '../../../core/network/network';
  import { moduleOf } from '../../../core/network/tariff';
  import { formatRoundedCost } from '../../../core/wording';
  import Button from '../../ui/Button.svelte';
  import CommitInput from '../../ui/CommitInput.svelte';
  import { enterTyped } from '../../ui/enter-typed';
  import { exactText, readEntries, type Edit } from '../../ui/table/columns';
  import { hasCapacity, withLines, type Line, type Lines } from './lines';
  import { tariffColumns, type TariffColumn, type Units } from './tariff-columns';

  interface Props {
    network: Network;
    lines: Lines;
    units: Units;
    /** The own cost of a typical link. */
    typical?: number;
    change: (edit: Edit<Lines>) => boolean;
  }

  const { network, lines, units, typical, change }: Props = $props();

  const columns = $derived(tariffColumns(network, 'module', lines, units));

  const faults = $derived(
    lines.flatMap(({ refused = {} }) => Object.values(refused).flatMap((each) => each?.message ?? [])),
  );

  function enter(column: TariffColumn, line: Line, text: string): void {
    const mark = (message?: string): boolean =>
      change((all) =>
        all.map((each) =>
          each.id === line.id
            ? { ...each, refused: { ...each.refused, [column.label]: message ? { text, message } : undefined } }
            : each,
        ),
      );
    try {
      const read = readEntries([{ column, cells: [[line, text]] }]);
      mark();
      void enterTyped(() => read, change);
    } catch (error) {
      mark(messageOf(error));
    }
  }

  function typicalPrice({ row }: Line): string {
    if (!hasCapacity(row) || typical === undefined) return '';
    const price = formatRoundedCost(moduleOf(network, row, typical).price, units.currency);
    return row.capacity === 0 ? `${price} to set up` : price;
  }
</script>

<table aria-label="Modules">
  <thead>
    <tr>
      {#each columns as { label, hint, numeric } (label)}
        <th scope="col" class:figure={numeric} title={hint}>{label}</th>
      {/each}
      <th scope="col" class="figure typical">
        {typical === undefined ? '' : `On a typical link of ${formatRoundedCost(typical, network.settings.unit)}`}
      </th>
      <td></td>
    </tr>
  </thead>
  <tbody>
    {#each lines as line, index (line.id)}
      <tr>
        {#each columns as column (column.label)}
          <td>
            <CommitInput
              aria-label="{column.label} of module {index + 1}"
              class={{ figure: column.numeric }}
              maxlength={200}
              aria-invalid={line.refused?.[column.label] !== undefined}
              value={line.refused?.[column.label]?.text ?? exactText(column, line)}
              commit={(text) => enter(column, line, text)}
            />
          </td>
        {/each}
        <td class="figure">{typicalPrice(line)}</td>
        <td>
          <Button
            kind="quiet"
            small
            icon={Trash}
            label="Delete module {index + 1}"
            onclick={() => change((all) => all.filter(({ id }) => id !== line.id))}
          />
        </td>
      </tr>
    {/each}
  </tbody>
</table>
{#if faults.length > 0}<p role="alert">{faults.join(' ')}</p>{/if}
<div>
  <Button small icon={Plus} onclick={() => change((all) => withLines(all, 'module', [{}]))}>Add a module</Button>
</div>

<style>
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }
  th,
  td {
    padding: 2px 6px 2px 0;
  }
  th {
    color: var(--text-muted);
    font-size: 12px;
    font-weight: 500;
  }
  th:first-child {
    width: 22%;
    text-align: left;
  }
  p {
    color: var(--danger);
  }
  .typical {
    width: 170px;
  }
  td:last-child {
    width: 28px;
    padding: 0;
  }
  td > :global(input) {
    width: 100%;
  }
</style>
