<script lang="ts">
  import { portsUsed } from '../../../core/design/evaluation';
  import { locateSite, moveSites } from '../../../core/network/edits/sites';
  import { findSite } from '../../../core/network/sites';
  import { counted } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import { selection } from '../../state/selection.svelte';
  import { shown } from '../../state/shown.svelte';
  import { solving } from '../../state/solving.svelte';
  import { view } from '../../state/view.svelte';
  import Button from '../../ui/Button.svelte';
  import CommitInput from '../../ui/CommitInput.svelte';
  import { rename } from '../../state/edit-actions';
  import { marks } from '../../state/marks.svelte';
  import { listDemands } from '../../state/selection-actions';
  import AttributeFields from './AttributeFields.svelte';
  import Carried from './Carried.svelte';

  const { network } = $derived(editor);
  const ids = $derived([...selection.sites]);
  const sites = $derived(ids.flatMap((id) => findSite(network, id) ?? []));
  const only = $derived(sites.length === 1 ? sites[0] : undefined);
  const moved = $derived(sites.filter((site) => site.position && network.settings.metric));
  const own = $derived(
    only ? network.demands.filter(({ source, target }) => source === only.id || target === only.id) : [],
  );
  const design = $derived(solving.isImproving ? null : shown.judged?.design);
  const failure = $derived(design && only ? shown.failures?.hubs.get(only.id) : undefined);
  const whole = $derived(
    design && only && network.settings.linkRule === 'routed' ? shown.failures?.sites.get(only.id) : undefined,
  );

  function relocate(): void {
    const chosen = moved;
    void editor.edit('Change coordinates', (current) =>
      chosen.reduce((next, { id, position }) => locateSite(next, id, position), current),
    );
  }

  function putBack(): void {
    const home = new Map(moved.map(({ id }) => [id, undefined]));
    void editor.edit('Put back', (current) => moveSites(current, home));
  }
</script>

{#if only}<CommitInput aria-label="Name" value={only.name} commit={rename.bind(null, only.id)} />{/if}
<AttributeFields kind="sites" rows={sites} />
{#if sites.length > 1}
  <div class="row">
    {#if sites.length === 2}
      <Button small onclick={() => (view.dialog = 'add-link')}>Add a link…</Button>
      <Button small onclick={() => (view.dialog = 'add-demand')}>Add a demand…</Button>
    {/if}
    <Button small onclick={() => (view.dialog = 'demand-rules')}>Demands by rule…</Button>
  </div>
{/if}
{#if moved.length > 0}
  <p class="muted">
    {#if moved.every((site) => site.location)}
      Moved on the drawing only: costs are unchanged.
      <button class="link" onclick={putBack}>Put back</button> or
    {:else}
      Drawn without coordinates:
    {/if}
    <button class="link" onclick={relocate}>price from here</button>.
  </p>
{/if}
{#if only}
  <p>
    {#if own.length > 0}<button class="link" onclick={() => listDemands(own)}>{counted(own.length, 'demand')}</button>
      {own.length === 1 ? 'ends' : 'end'} here.{:else}No demand ends here.{/if}
    {#if design}It has {counted(portsUsed(design).get(only.id) ?? 0, 'link')}{failure ? '' : ', and is no hub'}.{/if}
  </p>
  {#if whole && whole.lost.length > (failure?.lost.length ?? 0)}
    <p>
      Losing the whole site, with the spans through it, loses
      <button class="link" onclick={() => marks.fail(whole)}>{counted(whole.lost.length, 'demand')}</button> between other
      sites.
    </p>
  {/if}
  {#if failure}<Carried load={shown.loads?.hubs.get(only.id)} {failure} />{/if}
{/if}
