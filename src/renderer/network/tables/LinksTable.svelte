<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Spline from '@lucide/svelte/icons/spline';
  import { LINK_FLAGS } from '../../../core/network/attributes';
  import { candidatesOf, type Candidate } from '../../../core/network/candidates';
  import type { SiteId } from '../../../core/network/network';
  import { keyOf } from '../../../core/network/pairs';
  import { counted } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import { selection } from '../../state/selection.svelte';
  import { shown } from '../../state/shown.svelte';
  import { view } from '../../state/view.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Column } from '../../ui/table/columns';
  import DataTable from '../../ui/table/DataTable.svelte';
  import { fillCosts, LINK_MARKS, LINK_STATUSES, setCost, setStatus, statusOf } from '../../state/edit-actions';
  import { RULE_LABELS } from '../../ui/labels';
  import { overruledLinks } from '../overruled-costs';
  import { filterRows } from '../../ui/filter';
  import ImportButton from './ImportButton.svelte';
  import { candidatesAt, candidatesBetween, everyCandidate, MOST_LINK_ROWS } from './link-rows';
  import { endColumns, endsOf, figureColumn } from './shared-columns';
  import TableBar from './TableBar.svelte';

  const { network } = $derived(editor);
  const candidates = $derived(candidatesOf(network));
  const tooMany = $derived(candidates.count > MOST_LINK_ROWS);

  // Picking a row replaces the selected sites, so the last ones are remembered.
  let lastSites = $state.raw<ReadonlySet<SiteId>>(new Set());
  $effect(() => {
    if (selection.sites.size > 0) lastSites = selection.sites;
  });

  const atSites = (): Candidate[] => candidatesAt(network, lastSites);
  const overridden = (): Candidate[] => candidatesBetween(network, network.overrides);
  const unpriced = (): Candidate[] =>
    candidatesBetween(
      network,
      network.links.filter((link) => link.cost === null),
    ).filter((link) => link.cost === null);
  const SUBSETS = {
    all: { label: 'All links', rows: () => (tooMany ? atSites() : everyCandidate(candidates)) },
    design: { label: 'In the design', rows: () => candidatesBetween(network, shown.design?.links ?? []) },
    sites: { label: 'At selected sites', rows: atSites },
    ...Object.fromEntries(
      LINK_FLAGS.map(({ key, label }) => [key, { label, rows: () => candidatesBetween(network, candidates[key]) }]),
    ),
    excluded: { label: 'Excluded', rows: () => overridden().filter((link) => link.excluded) },
    overridden: { label: 'Cost overridden', rows: () => overridden().filter((link) => link.overridden) },
    overruled: {
      label: 'Listed cost not used',
      rows: () => candidatesBetween(network, overruledLinks(network, network.links)),
    },
    unpriced: { label: 'Without a cost', rows: unpriced },
  };

  let query = $state('');
  let subset = $state<keyof typeof SUBSETS>('all');
  const rows = $derived(
    filterRows<Candidate>(SUBSETS[subset].rows(), query, network.sites, {
      sitesOf: endsOf,
      figureOf: (link) => link.cost,
    }),
  );
  const cost = $derived(figureColumn('Cost', rows, (link) => link.cost));
  const columns = $derived<Column<Candidate>[]>([
    ...endColumns(network),
    {
      ...cost,
      hint: 'Empty it to price the link by its rule again. * marks a cost that you set in place of the rule’s.',
      text: (link) => (link.cost === null ? 'none' : (link.overridden ? '*' : '') + cost.text(link)),
      tone: (link) => (link.cost === null ? 'warning' : undefined),
      edit: (link, text) => setCost([link], text),
      fill: fillCosts,
    },
    {
      ...figureColumn<Candidate>('Routes', [], (link) => shown.loads?.links.get(keyOf(link))?.routes.length),
      hint: 'Demands that the design routes over the link',
    },
    {
      label: 'Status',
      hint: LINK_MARKS.map(({ label, help }) => `${label}: ${help.toLowerCase()}.`).join(' '),
      width: 84,
      text: statusOf,
      sortKey: (link) => LINK_STATUSES.indexOf(statusOf(link)) || null,
      tone: (link) => (statusOf(link) === 'candidate' ? 'muted' : undefined),
      choices: LINK_STATUSES,
      edit: (link, status) => setStatus([link], status),
    },
  ]);
</script>

{#snippet actions()}
  <Button small icon={Plus} disabled={network.sites.length < 2} onclick={() => (view.dialog = 'add-link')}>
    Add link…
  </Button>
  <Button small title={RULE_LABELS[network.settings.linkRule]} onclick={() => (view.dialog = 'link-rules')}>
    Rule and prices…
  </Button>
  <ImportButton into="links" />
{/snippet}

{#if candidates.count === 0 && network.overrides.length === 0}
  <EmptyState
    icon={Spline}
    title="No candidate links yet"
    text="Drag from site to site with the link tool, paste a list of links, or make every pair a candidate by rule."
  >
    {@render actions()}
  </EmptyState>
{:else}
  <TableBar
    noun="links"
    placeholder="Names, or a cost like >100"
    subsets={SUBSETS}
    shown={rows.length}
    bind:query
    bind:subset
  >
    {@render actions()}
  </TableBar>
  {#if tooMany && subset === 'all'}
    <p class="muted">{counted(candidates.count, 'link')} are too many to list. Select a site to see its links.</p>
  {/if}
  <DataTable
    label="Links"
    {columns}
    {rows}
    selected={selection.links}
    {keyOf}
    select={(links) => selection.reveal({ links })}
  />
{/if}

<style>
  p {
    padding: 2px 12px;
    font-size: 12px;
  }
</style>
