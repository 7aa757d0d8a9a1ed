<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Spline from '@lucide/svelte/icons/spline';
  import { ATTRIBUTES, isYesOrNo } from '../../../core/network/attributes';
  import { candidatesOf, type Candidate } from '../../../core/network/candidates';
  import type { SiteId } from '../../../core/network/network';
  import { keyOf } from '../../../core/network/pairs';
  import { linksOf } from '../../../core/picture/editor/network-picture';
  import { backupCounts } from '../../../core/picture/marks/weights';
  import { estimatedLinks, estimateTest } from '../../../core/network/quoted-prices';
  import { counted } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import { selection } from '../../state/selection.svelte';
  import { deleteSelection } from '../../state/selection-actions';
  import { shown } from '../../state/shown.svelte';
  import { view } from '../../state/view.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Column } from '../../ui/table/columns';
  import DataTable from '../../ui/table/DataTable.svelte';
  import {
    eachValue,
    LINK_MARKS,
    LINK_STATUSES,
    readCosts,
    readSpanCosts,
    statusOf,
    withStatus,
  } from '../../state/edit-actions';
  import { RULE_LABELS } from '../../ui/labels';
  import { overruledLinks } from '../overruled-costs';
  import { attributeColumns } from './attribute-columns';
  import { filterRows } from '../../ui/filter';
  import ImportButton from './ImportButton.svelte';
  import {
    candidatesAt,
    candidatesBetween,
    candidatesWith,
    everyCandidate,
    MOST_LINK_ROWS,
    spanRows,
  } from './link-rows';
  import { endColumns, endsOf, figureColumn } from './shared-columns';
  import TableBar from './TableBar.svelte';

  const { network } = $derived(editor);
  const candidates = $derived(candidatesOf(network));
  const isRouted = $derived(network.settings.linkRule === 'routed');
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
    spans: { label: 'Spans', rows: () => spanRows(network) },
    design: { label: 'In the design', rows: () => candidatesBetween(network, shown.design?.links ?? []) },
    sites: { label: 'At selected sites', rows: atSites },
    ...Object.fromEntries(
      ATTRIBUTES.links.map((attribute) => [
        attribute.key,
        {
          label: isYesOrNo(attribute) || attribute.isList ? attribute.label : `Own ${attribute.label.toLowerCase()}`,
          rows: () => candidatesWith(network, attribute.key),
        },
      ]),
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
  let chosenSubset = $state<keyof typeof SUBSETS>('all');
  const subset = $derived(chosenSubset === 'spans' && !isRouted ? 'all' : chosenSubset);
  const subsets = $derived(
    Object.fromEntries(Object.entries(SUBSETS).filter(([id]) => isRouted || id !== 'spans')) as typeof SUBSETS,
  );
  const rows = $derived(
    filterRows<Candidate>(SUBSETS[subset].rows(), query, network.sites, {
      sitesOf: endsOf,
      figureOf: (link) => link.cost,
    }),
  );
  const isEstimate = $derived.by(() => {
    const spans = estimatedLinks(network);
    return subset === 'spans' ? (span: Candidate) => spans.has(keyOf(span)) : estimateTest(network);
  });
  const cost = $derived(figureColumn('Cost', rows, (link) => link.cost));
  const routes = $derived.by((): Column<Candidate> => {
    const { design, loads } = shown;
    const [built, backups] = design ? [linksOf(design), backupCounts(design)] : [];
    const countOf = (link: Candidate): number | undefined =>
      built?.has(keyOf(link)) ? (loads?.links.get(keyOf(link))?.routes.length ?? 0) : undefined;
    const column = figureColumn('Routes', [], countOf);
    return {
      ...column,
      width: 62,
      hint: 'Demands that the design routes over the link. Empty where the design does not build it.',
      text: (link) => (countOf(link) === 0 && backups?.has(keyOf(link)) ? 'backup' : column.text(link)),
    };
  });
  const columns = $derived<Column<Candidate>[]>([
    ...endColumns(network),
    {
      ...cost,
      hint:
        subset === 'spans'
          ? 'What the span adds to each link that runs over it. Empty it to use its distance.'
          : 'Empty it to price the link by its rule again. * marks a cost that holds in place of the rule’s, and ~ an estimate.',
      text: (link) =>
        link.cost === null ? 'none' : (link.overridden ? '*' : isEstimate(link) ? '~' : '') + cost.text(link),
      tone: (link) => (link.cost === null ? 'warning' : undefined),
      enter: subset === 'spans' ? readSpanCosts : readCosts,
    },
    ...(subset === 'spans' ? [] : [routes]),
    {
      label: 'Status',
      hint: LINK_MARKS.map(({ label, help }) => `${label}: ${help.toLowerCase()}.`).join(' '),
      width: 84,
      text: statusOf,
      sortKey: (link) => LINK_STATUSES.indexOf(statusOf(link)) || null,
      tone: (link) => (statusOf(link) === 'candidate' ? 'muted' : undefined),
      choices: LINK_STATUSES,
      accepts: (text) => LINK_STATUSES.includes(text.toLowerCase()),
      enter: (links, texts) => ({ value: eachValue(links, texts, withStatus) }),
    },
    ...attributeColumns(network, 'links', rows),
  ]);
</script>

{#snippet actions()}
  <Button small icon={Plus} disabled={network.sites.length < 2} onclick={() => (view.dialog = 'add-link')}>
    Add {isRouted ? 'span' : 'link'}…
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
    hasMoreColumns
    noun="links"
    placeholder="Names, or a cost like >100"
    {subsets}
    shown={rows.length}
    bind:query
    bind:subset={() => subset, (chosen) => (chosenSubset = chosen)}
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
    change={(label, edit) => editor.edit(label, edit)}
    remove={deleteSelection}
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
