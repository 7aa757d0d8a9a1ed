<!-- @component What would be stored. -->
<script lang="ts">
  import type { NetworkPreview, Tally } from '../../contract/imports';
  import { counted, formatCost, formatNumber } from '../../core/wording';
  import { RULE_LABELS } from '../ui/labels';

  const { networks, withLinks }: { networks: readonly NetworkPreview[]; withLinks: boolean } = $props();

  function changes({ added, updated }: Tally): string {
    if (added === undefined) return '';
    const parts = [added && `${formatNumber(added)} new`, updated && `${formatNumber(updated)} updated`];
    return parts.filter(Boolean).join(', ') || 'No change';
  }

  function pricing({ links, linkRule, costs, unit }: NetworkPreview): string {
    if (linkRule !== 'listed') return RULE_LABELS[linkRule];
    if (!costs) return links.total > 0 ? 'Priced by distance' : '';
    const most = formatCost(costs.most, unit);
    return costs.least === costs.most ? `Each costs ${most}` : `Costs from ${formatNumber(costs.least)} to ${most}`;
  }

  function tariffFacts({ modules, quotes, inPlace }: NetworkPreview['tariff']): ReturnType<typeof facts> {
    const parts = [
      modules && counted(modules, 'module'),
      quotes && counted(quotes, 'quote'),
      inPlace && `${formatNumber(inPlace)} in place`,
    ];
    return modules + quotes + inPlace > 0
      ? [['Tariff rows', modules + quotes + inPlace, parts.filter(Boolean).join(', ')]]
      : [];
  }

  function facts(network: NetworkPreview): [label: string, count: number, detail: string][] {
    const { sites, links, demands, firstNames, unroutable, tariff } = network;
    const names = firstNames.join(', ') + (sites.total > firstNames.length ? '…' : '');
    const farApart = unroutable > 0 ? `${formatNumber(unroutable)} more than two links apart` : '';
    return [
      ['Sites', sites.total, changes(sites) || names],
      ['Candidate links', links.total, changes(links) || pricing(network)],
      ['Demands', demands.total, changes(demands) || (demands.total > 0 ? farApart : 'Add a file, or make them later')],
      ...tariffFacts(tariff),
    ];
  }
</script>

<section aria-label="What will be imported">
  {#if networks.length === 1}
    {@const [network] = networks}
    <dl>
      {#each [...facts(network), ...(network.runs > 0 ? [['Runs', network.runs, ''] as const] : [])] as [label, count, detail] (label)}
        <div>
          <dt>{label}</dt>
          <dd class="figure"><strong>{formatNumber(count)}</strong></dd>
          {#if detail}<dd class="detail muted clip" title={detail}>{detail}</dd>{/if}
        </div>
      {/each}
    </dl>
    {#if withLinks && network.firstLinks.length > 0}
      <h3>The first links</h3>
      {#each network.firstLinks as { name, cost }, i (i)}
        <p class="row">
          <span class="grow clip" title={name}>{name}</span>
          <span class="figure">{cost === null ? 'unpriced' : formatCost(cost, network.unit)}</span>
        </p>
      {/each}
    {/if}
  {:else}
    {#each networks as { name, sites, links, demands, runs }, i (i)}
      <div>
        <strong class="clip">{name}</strong>
        <span class="detail muted">
          {counted(sites.total, 'site')} · {counted(links.total, 'link')} · {counted(demands.total, 'demand')}
          {#if runs > 0}· {counted(runs, 'run')}{/if}
        </span>
      </div>
    {/each}
  {/if}
</section>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    padding: 6px 0;
    border-bottom: 1px solid var(--border);
  }
  h3 {
    margin: 14px 0 4px;
    font-size: 12px;
    font-weight: 500;
  }
  p {
    padding: 2px 0;
    color: var(--text-muted);
    font-size: 12px;
  }
  .detail {
    grid-column: 1 / -1;
    font-size: 12px;
  }
</style>
