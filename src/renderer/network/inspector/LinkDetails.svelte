<script lang="ts">
  import { hasTariff } from '../../../core/network/network';
  import { keyOf } from '../../../core/network/pairs';
  import { describeRate, estimatedLinks, estimateTest } from '../../../core/network/quoted-prices';
  import { formatRoundedCost } from '../../../core/wording';
  import { runCommand } from '../../state/commands';
  import { editor } from '../../state/editor.svelte';
  import { handEdit } from '../../state/hand-edit.svelte';
  import { selection } from '../../state/selection.svelte';
  import { shown } from '../../state/shown.svelte';
  import { solving } from '../../state/solving.svelte';
  import Button from '../../ui/Button.svelte';
  import Choice from '../../ui/Choice.svelte';
  import CommitInput from '../../ui/CommitInput.svelte';
  import { LINK_MARKS, setCost, setStatus, statusOf } from '../../state/edit-actions';
  import { typedText } from '../../ui/typed-number';
  import { overruledLinks, useListedCosts } from '../overruled-costs';
  import { candidatesBetween } from '../tables/link-rows';
  import AttributeFields from './AttributeFields.svelte';
  import BuiltLink from './BuiltLink.svelte';

  const { network } = $derived(editor);
  const current = $derived(solving.isImproving ? null : shown.judged);
  const links = $derived(candidatesBetween(network, selection.links.values()));
  const only = $derived(links.length === 1 ? links[0] : undefined);
  const costs = $derived(new Set(links.map((link) => link.cost)));
  const overruled = $derived(
    only &&
      overruledLinks(
        network,
        network.links.filter((link) => keyOf(link) === keyOf(only)),
      )[0],
  );
  const built = $derived(only && current?.design.links.find((link) => keyOf(link) === keyOf(only)));
</script>

{#if current && built?.modules}<BuiltLink network={current.network} design={current.design} link={built} />{/if}
<div class="row">
  <label
    class="row"
    title={hasTariff(network) ? 'Not paid where modules are on sale. Their rates multiply it' : undefined}
  >
    {hasTariff(network) ? 'Own cost' : 'Cost'}
    <CommitInput
      class="figure"
      size={9}
      inputmode="decimal"
      placeholder={costs.size > 1 ? 'various' : 'none'}
      value={costs.size === 1 ? typedText(links[0].cost) : ''}
      commit={setCost.bind(null, links)}
    />
    <span class="muted">{network.settings.unit}</span>
  </label>
  <span class="grow"></span>
  {#if only && current && !only.existing && !only.excluded && !solving.isBusy}
    <Button small onclick={() => handEdit.toggle(only)}>
      {built ? 'Drop from the design' : 'Add to the design'}
    </Button>
  {/if}
</div>
<div class="row marks">
  {#each LINK_MARKS as { status, label, help } (status)}
    {@const marked = links.filter((link) => statusOf(link) === status).length}
    <div title={help}>
      <Choice {label}>
        <input
          type="checkbox"
          indeterminate={marked > 0 && marked < links.length}
          bind:checked={() => marked === links.length, (checked) => setStatus(links, checked ? status : 'candidate')}
        />
      </Choice>
    </div>
  {/each}
</div>
<AttributeFields kind="links" rows={links}>
  {#if links.length > 1}<Button small onclick={() => runCommand('add-to-risk-group')}>Add to risk group…</Button>{/if}
</AttributeFields>
{#if only?.existing}
  <p class="muted">It exists, so no design pays its cost.</p>
{:else if links.some((link) => link.overridden)}
  <p class="muted">
    Priced by you{network.settings.linkRule === 'routed'
      ? ', for this link only and not for those that run over it'
      : ''}.
    <button class="link" onclick={() => setCost(links, '')}>Use the rule’s cost</button>
  </p>
{:else if only && estimateTest(network)(only)}
  {@const basis =
    estimatedLinks(network).size > 0 ? 'from the quoted links' : `at ${describeRate(network, network.settings.rate)}`}
  <p class="muted">An estimate, {basis}. Type its price once you have one.</p>
{:else if overruled}
  <p class="muted">
    Priced by the rule, and not at its listed {formatRoundedCost(overruled.cost ?? 0, network.settings.unit)}.
    <button class="link" onclick={() => useListedCosts([overruled])}>Use the listed cost</button>
  </p>
{/if}
{#if current && built && !built.modules}
  <BuiltLink network={current.network} design={current.design} link={built} />
{:else if current && only && !built}
  <p>It is not in the design.</p>
{/if}

<style>
  .marks {
    gap: 16px;
  }
</style>
