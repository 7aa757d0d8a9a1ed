<!-- @component Why the requirements leave no design, or none was found, with the changes that would help. -->
<script lang="ts">
  import type { Network } from '../../../core/network/network';
  import type { Violation } from '../../../core/network/requirements';
  import { wayOutBy, waysOut, type WayOut } from '../../../core/network/ways-out';
  import { describeNoDesign } from '../../../core/runs/no-design';
  import { createRequest } from '../../../core/runs/request';
  import { canTryRemedies } from '../../../core/study/remedies';
  import { editor } from '../../state/editor.svelte';
  import { attempt } from '../../state/notices.svelte';
  import { solving } from '../../state/solving.svelte';
  import { view } from '../../state/view.svelte';
  import { call } from '../../state/workbench';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import Violations from '../result/Violations.svelte';
  import { defaultJobs, editAndSolve, solveRequest } from '../solve';

  const MOST_OFFERS = 4;

  const { noDesign } = $derived(solving);
  const longer = $derived(30 * Math.max(1, Math.ceil((noDesign?.seconds ?? 0) / 10)));

  const offers = $derived(noDesign && !solving.isBusy ? waysThatWork(editor.network, noDesign.reasons) : []);

  /** Where none can be tried, or none gave a design, the changes that at least remove the reasons. */
  async function waysThatWork(network: Network, reasons: readonly Violation[]): Promise<WayOut[]> {
    const ask = async () =>
      call('designs.remedies', { revisionId: await editor.savedRevision(), reasons: [...reasons] });
    const remedies = canTryRemedies(network) ? await ask().catch(() => []) : [];
    if (remedies.length === 0) return waysOut(network, reasons);
    return remedies
      .slice(0, MOST_OFFERS)
      .map((remedy) => wayOutBy(network, remedy, 'A short search found a design with this change.'));
  }

  // One who is still setting values is left to finish.
  function take({ label, apply }: WayOut): Promise<unknown> {
    return view.panel === 'result' ? editAndSolve(label, apply) : editor.edit(label, apply);
  }

  function searchLonger(): void {
    const request = createRequest('auto', { jobs: defaultJobs('auto'), stop: { seconds: longer } });
    void attempt(() => solveRequest(request, true));
  }
</script>

{#if noDesign && !solving.isBusy}
  <Banner tone={noDesign.proved ? 'error' : 'warning'}>
    <strong>{noDesign.proved ? 'Proved impossible.' : 'None found.'}</strong>
    {describeNoDesign(noDesign)}
    {noDesign.proved ? '' : 'In the nearest:'}
    <Violations violations={noDesign.reasons} isSample />
    {#snippet actions()}
      {#await offers}
        <span class="muted" role="status">Trying changes…</span>
      {:then ways}
        {#each ways as way, place (place)}
          <Button small title={way.hint} onclick={() => take(way)}>{way.label}</Button>
        {/each}
      {/await}
      {#if !noDesign.proved}<Button small onclick={searchLonger}>Search for {longer} s</Button>{/if}
      {#if view.panel !== 'requirements'}
        <Button small kind="quiet" onclick={() => (view.panel = 'requirements')}>Change the requirements</Button>
      {/if}
    {/snippet}
  </Banner>
{/if}
