<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Layers from '@lucide/svelte/icons/layers';
  import type { ComparisonSummary } from '../../contract/comparisons';
  import type { RunPage, RunQuery, RunSummary } from '../../contract/runs';
  import { describeBreaches } from '../../core/study/breaches';
  import { alignedFormat } from '../../core/study/tables';
  import { ALGORITHMS } from '../../core/runs/algorithms';
  import { formatCost, formatNumber, formatRoundedCost, formatSeconds } from '../../core/wording';
  import StatusBadge from '../compare/StatusBadge.svelte';
  import { openComparison } from '../compare/watch.svelte';
  import { describeRunCount, formatMoment, statusOf } from '../compare/wording';
  import { attempt } from '../state/notices.svelte';
  import Badge from '../ui/Badge.svelte';
  import Swatch from '../ui/Swatch.svelte';
  import { isUnderWay, labelOf } from './actions';
  import { browsing } from './browsing.svelte';
  import FoundNote from './FoundNote.svelte';
  import RunNote from './RunNote.svelte';

  const COLUMNS: { label: string; sort: RunQuery['sort']; width?: string; figure?: boolean }[] = [
    { label: 'Algorithm', sort: 'algorithm', width: '14%' },
    { label: 'Seed', sort: 'seed', width: '56px', figure: true },
    { label: 'Network', sort: 'network' },
    { label: 'Cost', sort: 'cost', width: '124px', figure: true },
    { label: 'Time', sort: 'seconds', width: '84px', figure: true },
    { label: 'Iterations', sort: 'iterations', width: '86px', figure: true },
    { label: 'Status', sort: 'status', width: '104px' },
    { label: 'Started', sort: 'created', width: '136px' },
  ];

  interface Props extends Pick<RunPage, 'runs' | 'groupSizes'> {
    comparisons: readonly ComparisonSummary[];
  }

  const { runs, groupSizes, comparisons }: Props = $props();
  const { picks } = browsing;
  /** The comparison that a row stands for, if it stands for more than its own run. */
  const groupOf = ({ comparison }: RunSummary): number | undefined =>
    comparison && groupSizes[comparison.id] > 1 ? comparison.id : undefined;
  const ticked = $derived(runs.filter(({ id }) => picks.has(id)));
  const Arrow = $derived(browsing.descending ? ArrowDown : ArrowUp);
  const formats = $derived(
    new Map(
      [...new Set(runs.map(({ networkId }) => networkId))].map((id) => [
        id,
        alignedFormat(runs.flatMap(({ networkId, cost }) => (networkId === id && cost !== null ? cost : []))),
      ]),
    ),
  );
  /** Where a range ticked with Shift begins. */
  let anchor = 0;

  // A ticked run may since have ended or been annotated.
  $effect(() =>
    browsing.pick(
      ticked.filter((run) => picks.get(run.id) !== run),
      true,
    ),
  );

  /** One network's costs line up on the point. Money, which begins with its sign, has its own decimals. */
  function alignedCost({ networkId, unit }: RunSummary, cost: number): string {
    return formatRoundedCost(cost, unit).replace(/^[\d,.]+/, (figure) => formats.get(networkId)?.(cost) ?? figure);
  }

  function tick(event: MouseEvent & { currentTarget: HTMLInputElement }, index: number): void {
    const from = event.shiftKey ? anchor : index;
    tickRows(runs.slice(Math.min(from, index), Math.max(from, index) + 1), event.currentTarget.checked);
    anchor = index;
  }

  function tickRows(rows: readonly RunSummary[], checked: boolean): void {
    browsing.pick(rows, checked);
    for (const group of rows.map(groupOf)) if (group) void attempt(() => browsing.pickAllMatching(group, checked));
  }

  function toTopOnNewQuery(box: HTMLElement): void {
    void browsing.query;
    box.scrollTop = 0;
  }
</script>

{#snippet networkCell({ networkName, revisionNumber }: RunSummary)}
  <td title="{networkName}, revision {revisionNumber}">
    <span class="row"><span class="label">{networkName}</span><small class="muted">rev. {revisionNumber}</small></span>
  </td>
{/snippet}

<div class="scroller" {@attach toTopOnNewQuery}>
  <table class="plain" aria-label="Runs">
    <thead>
      <tr>
        <th scope="col" class="tick">
          <input
            type="checkbox"
            aria-label="Tick the runs on this page"
            checked={ticked.length === runs.length}
            indeterminate={ticked.length > 0 && ticked.length < runs.length}
            onchange={(event) => tickRows(runs, event.currentTarget.checked)}
          />
        </th>
        {#each COLUMNS as { label, sort, width, figure } (sort)}
          {@const order = sort !== browsing.sort ? undefined : browsing.descending ? 'descending' : 'ascending'}
          <th scope="col" class:figure style:width aria-sort={order}>
            <button onclick={() => browsing.sortBy(sort)}>
              {label}{#if order}<Arrow size={12} aria-hidden="true" />{/if}
            </button>
          </th>
        {/each}
        <th scope="col" style:width="9%">Note</th>
      </tr>
    </thead>
    <tbody>
      {#each runs as run, index (run.id)}
        {@const group = groupOf(run)}
        <tr class:ticked={picks.has(run.id)}>
          <td class="tick">
            <input
              type="checkbox"
              aria-label={group ? `Tick the runs of comparison ${group}` : `Tick run ${run.id}`}
              checked={picks.has(run.id)}
              onclick={(event) => tick(event, index)}
            />
          </td>
          {#if group}
            {@const comparison = comparisons.find(({ id }) => id === group)}
            <td colspan="2">
              <button class="row open" title="List its runs" onclick={() => browsing.narrow({ comparisonId: group })}>
                <Layers size={12} aria-hidden="true" />
                <span class="clip link">Comparison{comparison ? `, ${describeRunCount(comparison)}` : ''}</span>
              </button>
            </td>
            {@render networkCell(run)}
            <td colspan="3" class="figure">
              <button class="link" onclick={() => attempt(() => openComparison(group, run.networkId))}>
                See results
              </button>
            </td>
            <td>
              {#if comparison}<StatusBadge status={statusOf(comparison)} />{/if}
            </td>
            <td class="muted">{formatMoment(run.createdAt)}</td>
            <td></td>
          {:else}
            {@const { colour, seeded } = ALGORITHMS[run.request.algorithm]}
            <td>
              <button
                class="row open"
                title="Open run {run.id}: {labelOf(run)}"
                onclick={() => (browsing.opened = { runId: run.id })}
              >
                <Swatch {colour} /><span class="link label">{labelOf(run)}</span>
              </button>
            </td>
            <td class="figure clip">{seeded ? run.request.seed : ''}</td>
            {@render networkCell(run)}
            <td class="figure clip" title={run.cost === null ? undefined : formatCost(run.cost, run.unit)}>
              {run.cost === null ? '–' : alignedCost(run, run.cost)}
            </td>
            <td class="figure">{isUnderWay(run) ? '–' : formatSeconds(run.seconds)}</td>
            <td class="figure clip">{isUnderWay(run) ? '–' : formatNumber(run.iterations)}</td>
            {#if run.noDesign}
              <td title={run.noDesign.reasons[0].message}>
                <Badge tone="warning">{run.noDesign.proved ? 'Impossible' : 'None found'}</Badge>
              </td>
            {:else if run.breaches.length > 0 && !run.error && !isUnderWay(run)}
              <td title="Has {describeBreaches(run.breaches)}"><Badge tone="warning">Not valid</Badge></td>
            {:else}
              <td title={run.error}><StatusBadge status={run.status} /></td>
            {/if}
            <td class="muted">{formatMoment(run.createdAt)}</td>
            <td class="note"><RunNote {run} /></td>
          {/if}
        </tr>
        <FoundNote note={run.note} sought={browsing.query.text} columns={COLUMNS.length + 1} />
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    flex: 1;
    overflow: auto;
  }
  table {
    min-width: 1020px;
    table-layout: fixed;
    white-space: nowrap;
  }
  th {
    position: sticky;
    top: 0;
    background: var(--surface-sunken);
  }
  th button {
    display: inline-flex;
    gap: 2px;
    align-items: center;
  }
  table.plain .tick {
    width: 40px;
    padding-left: 16px;
  }
  .tick input {
    display: block;
  }
  tbody tr:hover {
    background: var(--surface-sunken);
  }
  tbody tr.ticked {
    background: var(--accent-soft);
  }
  .label {
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .open {
    width: 100%;
  }
  table.plain .note {
    padding: 0 8px 0 0;
  }
  table.plain .note :global(input) {
    width: 100%;
    height: 26px;
    text-overflow: ellipsis;
  }
  table.plain .note :global(input:not(:hover, :focus)) {
    border-color: transparent;
    background: none;
  }
  tr:not(:hover, :focus-within) .note :global(::placeholder) {
    color: transparent;
  }
</style>
