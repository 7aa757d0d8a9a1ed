<!-- @component The dialog of one import: what would be stored on the left, how each file was read on the right. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import type { ImportFile } from '../../contract/imports';
  import { counted } from '../../core/wording';
  import { library } from '../state/library.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import { takeOffer } from './correcting';
  import FileList from './FileList.svelte';
  import FilePreview from './FilePreview.svelte';
  import { finishImport } from './finish';
  import Guess from './Guess.svelte';
  import { importer } from './importer.svelte';
  import type { Destination, ImportJob } from './job.svelte';
  import Messages from './Messages.svelte';
  import NetworkSummary from './NetworkSummary.svelte';

  const { job }: { job: ImportJob } = $props();
  let selectedId = $state<number>();
  let typedName = $state<string>();
  let storing = $state(false);

  const preview = $derived(job.shown?.preview);
  const networks = $derived(preview?.networks ?? []);
  const errors = $derived([...job.refusals, ...(job.fault ? [job.fault] : []), ...(preview?.errors ?? [])]);
  const isUnclear = (one: ImportFile): boolean =>
    job.accountOf(one)?.tables.some((table) => table.isUnclear && table.kind !== 'ignored') ?? false;
  const unclear = $derived(job.files.find(isUnclear));
  const file = $derived(
    job.files.find(({ fileId }) => fileId === selectedId) ??
      job.files.find((one) => job.accountOf(one)?.error) ??
      unclear ??
      job.files.at(0),
  );
  const account = $derived(file && job.accountOf(file));
  const takesName = $derived(job.destination === 'together' && networks.length <= 1 && !networks[0]?.fromRunFiles);
  const destinations = $derived.by(() => {
    const all: [Destination, string][] = [['together', 'A new network']];
    if (job.files.length > 1 && (preview?.separately !== null || job.destination === 'open'))
      all.push(['separately', 'A new network for each file']);
    if (library.current && !preview?.hasHistory) all.push(['open', `“${library.current.name}”`]);
    return all;
  });
  const title = $derived(job.files.length > 1 ? counted(job.files.length, 'file') : file ? `“${file.name}”` : '');

  const choices = $derived(
    new Map(
      job.files.flatMap((one) =>
        (job.accountOf(one)?.offers ?? []).map(
          (offer) => [offer.warning, { label: offer.label, choose: () => correct(takeOffer(one, offer)) }] as const,
        ),
      ),
    ),
  );

  function correct(corrected: ImportFile): void {
    selectedId = corrected.fileId;
    job.correct(corrected);
  }

  async function run(): Promise<void> {
    storing = true;
    await finishImport(job, (takesName && typedName?.trim()) || undefined).finally(() => (storing = false));
  }
</script>

<Dialog
  title="Import {title}"
  width={1080}
  onclose={() => importer.close(job)}
  submit={{
    label: 'Import',
    disabled: job.busy || !preview || preview.errors.length > 0 || unclear !== undefined,
    cancellable: job.destination !== 'open',
    run,
  }}
>
  <div class="panes" aria-busy={job.busy}>
    <div class="side stack">
      {#if destinations.length > 1}
        <Guess
          label="Import into"
          value={job.destination}
          options={destinations}
          onchange={(chosen) => job.sendTo(chosen)}
        />
      {/if}
      {#if takesName}
        <Field label="Name">
          <input
            maxlength="200"
            placeholder="From the file"
            bind:value={() => typedName ?? networks[0]?.name ?? '', (name) => (typedName = name)}
          />
        </Field>
      {/if}
      <div class:stale={job.busy}>
        <NetworkSummary {networks} withLinks={job.files.length === 1} />
        {#if unclear}<p>
            <strong>What does “{unclear.name}” hold?</strong> Say what kind of table it is and what its columns are, or where
            more tables begin.
          </p>{:else if preview?.errors.length}<p class="muted">
            Nothing can be imported yet. Correct a guess here, or mend the file and add it again.
          </p>{/if}
      </div>
      {#if job.files.length > 1}
        <FileList {job} selected={file} onselect={({ fileId }) => (selectedId = fileId)} />
      {/if}
    </div>
    <div class="main stack">
      {#if file && account}
        {#key file.fileId}
          <FilePreview
            {file}
            {account}
            accompanies={job.destination === 'open' || (job.destination === 'together' && job.files.length > 1)}
            oncorrect={correct}
          />
        {/key}
      {/if}
      <Messages tone="error" messages={errors} />
      <Messages tone="warning" messages={preview?.warnings ?? []} {choices} disabled={job.busy} />
    </div>
  </div>

  {#snippet footer()}
    <Button icon={Plus} title="Demands, sites or more runs" onclick={() => importer.chooseFiles()}>Add files…</Button>
    {#if file?.corrections}
      <Button kind="quiet" icon={RotateCcw} onclick={() => job.correct({ ...file, corrections: undefined })}>
        Guess again
      </Button>
    {/if}
    {#if job.fault && !job.busy}<Button onclick={() => job.read()}>Try again</Button>{/if}
    {#if job.busy || storing}
      {@const label = storing ? 'Storing…' : 'Reading…'}
      <div class="row progress muted">{label}<ProgressBar {label} fraction={null} /></div>
    {/if}
  {/snippet}
</Dialog>

<style>
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / 250px minmax(0, 1fr);
    gap: 20px;
    height: min(620px, 100vh - 180px);
    min-height: 0;
  }
  .side,
  .main {
    overflow-y: auto;
  }
  .side {
    padding-right: 20px;
    border-right: 1px solid var(--border);
  }
  .stale {
    opacity: 0.5;
  }
  .progress {
    width: 200px;
    margin-left: 8px;
  }
</style>
