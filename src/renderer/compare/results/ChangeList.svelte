<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Placed } from '../../../core/design/align-sites';
  import { designChanges, measureOf, type CostChange } from '../../../core/design/differences';
  import { formatChange } from '../../../core/figures';
  import { costUnit } from '../../../core/network/units';
  import { breachesOf, describeBreaches } from '../../../core/study/breaches';
  import { counted, formatRoundedCost, formatNumber } from '../../../core/wording';
  import { saveCsv } from '../../charts/export';
  import { attempt } from '../../state/notices.svelte';
  import Button from '../../ui/Button.svelte';

  const MOST_LISTED = 200;
  const CHANGES = { came: 'that came', went: 'that went', repriced: 'with another price' } as const;

  const { from, to }: { from: Placed; to: Placed } = $props();
  const { links, hubs, others, difference } = $derived(designChanges(from, to));
  const unit = $derived(costUnit(to.network));
  const isAlike = $derived(measureOf(from.network) === measureOf(to.network));
  const breaches = $derived([from, to].map(({ network, design }) => describeBreaches(breachesOf(network, design))));
  const lists = $derived(
    Object.entries({ hub: hubs, link: links })
      .flatMap(([kind, items]) =>
        (['came', 'went', 'repriced'] as const).map((change) => ({ kind, change, items: items[change] })),
      )
      .filter(({ change, items }) => items.length > 0 && (isAlike || change !== 'repriced')),
  );
  const parts = $derived(
    [{ name: 'Links', ...links }, { name: 'Hubs', ...hubs }, ...others].filter((part) => part.difference),
  );
  const signed = (value: number, text: string): string => (value > 0 ? '+' : value < 0 ? '−' : '') + text;

  function save(): Promise<void> {
    const all = [...lists, { kind: 'other', change: 'repriced', items: others }];
    const rows = all.flatMap(({ kind, change, items }) =>
      items.map(({ name, before, after, difference }) => [
        ...[name, change, before, after, isAlike ? difference : null],
        ...[kind, ...breaches],
      ]),
    );
    const columns = [
      'link',
      'change',
      'cost_before',
      'cost_after',
      'difference',
      'kind',
      'first_breaks',
      'second_breaks',
    ];
    return saveCsv('Changes', { columns, rows });
  }
</script>

{#snippet table(title: string, items: readonly Pick<CostChange, 'name' | 'difference'>[])}
  <table class="plain" aria-label={title}>
    <thead>
      <tr>
        <th scope="col" class="kind">{title}</th>{#if isAlike}<th scope="col" class="figure">Change in cost</th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each items.slice(0, MOST_LISTED) as { name, difference }, index (index)}
        <tr>
          <td>{name}</td>
          {#if isAlike}<td class="figure">{signed(difference, formatRoundedCost(Math.abs(difference), unit))}</td>{/if}
        </tr>
      {/each}
      {#if items.length > MOST_LISTED}
        <tr><td colspan="2" class="muted">The export has {formatNumber(items.length - MOST_LISTED)} more.</td></tr>
      {/if}
    </tbody>
  </table>
{/snippet}

<section class="stack" aria-label="What changed">
  <div>
    <div class="row">
      <h3 class="grow">
        {#if !isAlike}
          Their costs are in different units
        {:else if difference === 0}
          The same cost
        {:else}
          {formatRoundedCost(Math.abs(difference), unit)}
          {difference < 0 ? 'cheaper' : 'dearer'}
          {#if from.design.cost > 0}({formatChange(to.design.cost, from.design.cost)}){/if}
        {/if}
      </h3>
      <Button kind="quiet" small icon={Download} label="Export the changes (CSV)" onclick={() => attempt(save)} />
    </div>
    <p class="muted">
      {#if links.came.length + links.went.length === 0}
        Both have the same {counted(links.kept, 'link')}.
      {:else}
        {counted(links.came.length, 'link')} came, {formatNumber(links.went.length)} went and {formatNumber(links.kept)} stayed.
      {/if}
    </p>
    {#each ['first', 'second'] as end, index (end)}
      {#if breaches[index]}<p class="breaches">The {end} is not valid: it has {breaches[index]}.</p>{/if}
    {/each}
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="stack lists" role="group" aria-label="Links and hubs" tabindex="0">
    {#if isAlike && parts.some(({ name }) => name !== 'Links')}{@render table('In all', parts)}{/if}
    {#each lists as { kind, change, items } (kind + change)}
      {@render table(`${kind === 'hub' ? 'Hubs' : 'Links'} ${CHANGES[change]}`, items)}
    {/each}
  </div>
</section>

<style>
  h3 {
    font-size: 16px;
  }
  .breaches {
    color: var(--warning);
  }
  .lists {
    min-height: 0;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
  td.figure {
    white-space: nowrap;
  }
  table.plain thead .kind {
    color: var(--text);
    font-weight: 600;
  }
  table.plain tr > :first-child {
    padding-left: 0;
  }
</style>
