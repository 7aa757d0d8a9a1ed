<!-- @component What links can be bought in: modules for every link, quotes for single ones, and what is in place. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { changeSettings } from '../../../core/network/edits/settings';
  import { hubCostRate, setTariff, withHubCostsTimes } from '../../../core/network/edits/tariff';
  import { EXAMPLE_TARIFFS, isExampleRow, type ExampleTariff } from '../../../core/network/example-tariffs';
  import { problemFingerprint } from '../../../core/network/fingerprint';
  import { isLengthUnit } from '../../../core/network/lengths';
  import { hasTariff, tariffOf, withTariff, type Network } from '../../../core/network/network';
  import { tariffWarnings } from '../../../core/network/tariff-warnings';
  import { loadOf } from '../../../core/network/traffic';
  import { costUnit } from '../../../core/network/units';
  import { greatest } from '../../../core/study/statistics';
  import { formatNumber, formatRoundedCost } from '../../../core/wording';
  import { importer } from '../../import/importer.svelte';
  import Notices from '../../shell/Notices.svelte';
  import { editor } from '../../state/editor.svelte';
  import { attempt } from '../../state/notices.svelte';
  import { shown } from '../../state/shown.svelte';
  import { solving } from '../../state/solving.svelte';
  import { view } from '../../state/view.svelte';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { Edit } from '../../ui/table/columns';
  import Tabs from '../../ui/Tabs.svelte';
  import { solveWith } from '../solve';
  import { SECONDS_AN_HOUR } from '../travel';
  import { hasCapacity, KINDS, linesOf, rowsOf, withLines, type Kind, type Lines } from './lines';
  import ModuleTable from './ModuleTable.svelte';
  import QuoteTable from './QuoteTable.svelte';
  import { fitExample, typicalLinkCost } from './typical';
  import UnitFields from './UnitFields.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const opened = editor.network;
  const solves = view.panel === 'result';
  const typical = typicalLinkCost(opened, shown.outOfDate ? undefined : (shown.design ?? undefined));

  // These follow the network, so that an import shows here at once.
  const { network } = $derived(editor);
  let lines: Lines = $derived(hasTariff(network) ? linesOf(tariffOf(network)) : withLines([], 'module', [{}]));
  let currency = $derived(
    network.settings.currency ?? (isLengthUnit(network.settings.unit) ? '' : network.settings.unit),
  );
  let period = $derived(network.settings.period ?? '');
  let volumeUnit = $derived(network.settings.volumeUnit ?? '');
  let kind: Kind = $derived(linesOf(tariffOf(network)).find((line) => line.kind !== 'circuit')?.kind ?? 'module');
  let travel = $state.raw<ExampleTariff['travel']>();
  let convertsHubCosts = $state(true);

  const under = (wanted: Kind): Lines => lines.filter((line) => line.kind === wanted);
  const rows = $derived(lines.map(({ row }) => row).filter(hasCapacity));
  const tabs = $derived(
    (Object.keys(KINDS) as Kind[]).map((id) => {
      const count = under(id).filter(({ row }) => hasCapacity(row)).length;
      return { id, label: KINDS[id].label + (count > 0 ? ` (${formatNumber(count)})` : '') };
    }),
  );
  const sized = $derived(withTariff(network, rows));
  const hubRate = $derived(hubCostRate(opened, sized, typical));
  const largestLoad = $derived(greatest([0, ...sized.demands.map((demand) => loadOf(sized, demand))]));

  function change(edit: Edit<Lines>): boolean {
    lines = edit(lines);
    return true;
  }

  function takeExample(example: ExampleTariff): void {
    const fitted = fitExample(example, network.settings.unit, volumeUnit);
    lines = withLines(
      lines.filter((line) => line.kind !== 'module'),
      'module',
      fitted.rows,
    );
    [volumeUnit, currency, period] = [fitted.volumeUnit, currency || '€', period || example.period];
    travel = example.travel;
  }

  /** Read now, since what is on screen starts afresh once the network changes. */
  function asEdit(): Edit<Network> {
    const finished = rowsOf(network, lines);
    const named = (text: string): string | undefined => text.trim() || undefined;
    const settings = {
      currency: finished.length > 0 ? named(currency) : undefined,
      period: named(period),
      volumeUnit: named(volumeUnit),
      ...(travel &&
        network.settings.speed === undefined && {
          speed: travel.speed / SECONDS_AN_HOUR,
          hubDelay: 1000 * SECONDS_AN_HOUR * travel.hoursAtHub,
        }),
    };
    return (edited) => setTariff(changeSettings(edited, settings), finished);
  }

  async function save(): Promise<void> {
    const [edit, rate] = [asEdit(), convertsHubCosts ? hubRate : undefined];
    await editor.editOrThrow('Change the tariff', (edited) => withHubCostsTimes(edit(edited), rate ?? 1));
    // Naming a unit changes no design.
    const isStale = !shown.current || problemFingerprint(editor.network) !== problemFingerprint(opened);
    if (solves && isStale && !solving.isBusy && !solving.noDesign?.proved) void attempt(() => solveWith('auto'));
  }

  /** The importer adds to the stored network, in its units, so what has been typed is saved first. */
  function importWith(begin: () => void): void {
    void attempt(async () => {
      await editor.editOrThrow('Change the tariff', asEdit());
      begin();
    });
  }

  // Cells that a table takes for itself never get here.
  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (event.defaultPrevented || importer.job || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    importWith(() => importer.pasteText(text, 'tariff'));
  }

  // Like every dialog it would refuse a drop. Once the preview is open, that takes them.
  function ondrop(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length > 0 && !importer.job) importWith(() => importer.addFiles(files, 'tariff'));
  }

  function ondragover({ dataTransfer }: DragEvent): void {
    if (dataTransfer?.types.includes('Files')) dataTransfer.dropEffect = 'copy';
  }
</script>

<svelte:window {onpaste} {ondrop} {ondragover} />

<Dialog
  title="Size the links"
  width={780}
  {onclose}
  submit={{
    label: solves ? 'Save and solve' : 'Save',
    disabled: solves && !hasTariff(opened) && lines.every(({ row }) => Object.keys(row).length === 0),
    run: save,
  }}
>
  <p class="muted">Each link is bought as the cheapest mix of modules that carries its peak load.</p>
  <UnitFields bind:currency bind:period bind:volumeUnit {largestLoad} />
  <div class="tabs"><Tabs label="Parts of the tariff" {tabs} bind:value={kind} /></div>
  {#if kind === 'module'}
    <ModuleTable {network} lines={under(kind)} units={{ currency, volumeUnit }} {typical} {change} />
    <p class="examples">
      <span class="muted">Or start from made-up example prices:</span>
      {#each EXAMPLE_TARIFFS as example (example.title)}
        <button type="button" class="link" onclick={() => takeExample(example)}>{example.title}</button>
      {/each}
    </p>
    {#if rows.some(isExampleRow)}
      <Banner>These prices are an example, and no supplier’s. Put in your own before you rely on a cost.</Banner>
    {/if}
  {:else}
    {#key kind}<QuoteTable {network} {kind} lines={under(kind)} units={{ currency, volumeUnit }} {change} />{/key}
  {/if}
  {#each tariffWarnings(sized) as warning (warning)}<Banner tone="warning">{warning}</Banner>{/each}
  {#if hubRate !== undefined}
    {@const [from, to] = hasTariff(opened)
      ? [costUnit(opened), opened.settings.unit]
      : [opened.settings.unit, currency]}
    {@const sample = opened.settings.hubCost ?? 100}
    <Choice
      label="Convert the costs of hubs and traffic: {formatRoundedCost(sample, from)} becomes {formatRoundedCost(
        sample * hubRate,
        to,
      )}"
      hint="The rate is that of the cheapest module on a typical link. Otherwise the figures stay, in the new unit."
    >
      <input type="checkbox" bind:checked={convertsHubCosts} />
    </Choice>
  {/if}
  <!-- The window's own notices are behind the dialog. -->
  <div class="notices"><Notices /></div>
  {#snippet footer()}
    <Button icon={FolderOpen} onclick={() => importWith(() => importer.chooseFiles('tariff'))}>Import…</Button>
    <span class="muted grow">or drop a file, or paste cells with their headings</span>
    {#if rows.length > 0}<Button kind="quiet" onclick={() => (lines = [])}>Remove all</Button>{/if}
  {/snippet}
</Dialog>

<style>
  .tabs {
    margin: -6px 0 -4px;
    border-bottom: 1px solid var(--border);
  }
  .examples {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 14px;
  }
  .notices {
    display: contents;
  }
</style>
