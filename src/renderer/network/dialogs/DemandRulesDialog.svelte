<script lang="ts">
  import { allPairs, fromSitesToAll, largestByVolume, randomPairs } from '../../../core/network/demand-rules';
  import { addDemands, replaceDemands } from '../../../core/network/edits/demands';
  import type { Demand } from '../../../core/network/network';
  import { hasVolumes } from '../../../core/network/traffic';
  import { MAX_SEED } from '../../../core/random';
  import { counted } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import { notify } from '../../state/notices.svelte';
  import { selection } from '../../state/selection.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import Fields from '../../ui/Fields.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { sites, demands } = editor.network;
  const all = sites.map((site) => site.id);
  const chosen = all.filter((id) => selection.sites.has(id));
  const pairsOf = (count: number): number => (count * (count - 1)) / 2;
  const withVolumes = hasVolumes(editor.network);

  let rule = $state(chosen.length > 1 ? 'among' : 'all');
  let count = $state(Math.max(1, Math.min(2 * all.length, Math.floor(pairsOf(all.length) / 2))));
  let seed = $state(1);
  let replace = $state(false);

  const rules: Record<string, { label: string; hint: string; possible: boolean; make(): Demand[] }> = {
    all: { label: 'All pairs', hint: counted(pairsOf(all.length), 'pair'), possible: true, make: () => allPairs(all) },
    among: {
      label: 'All pairs among the selected sites',
      hint: chosen.length > 1 ? counted(pairsOf(chosen.length), 'pair') : 'Select two or more sites first',
      possible: chosen.length > 1,
      make: () => allPairs(chosen),
    },
    outwards: {
      label: 'From the selected sites to all others',
      hint:
        chosen.length > 0
          ? counted(pairsOf(all.length) - pairsOf(all.length - chosen.length), 'pair')
          : 'Select a site first',
      possible: chosen.length > 0,
      make: () => fromSitesToAll(chosen, all),
    },
    random: {
      label: 'Random pairs',
      hint: 'The same seed gives the same pairs',
      possible: true,
      make: () => randomPairs(all, count, seed, replace ? [] : demands),
    },
    largest: {
      label: 'Keep only the largest by volume',
      hint: withVolumes
        ? `Out of the ${counted(demands.length, 'demand')} there are now`
        : 'These demands have no volumes',
      possible: withVolumes,
      make: () => largestByVolume(demands, count),
    },
  };

  async function run(): Promise<void> {
    const made = rules[rule].make();
    const combine = replace || rule === 'largest' ? replaceDemands : addDemands;
    await editor.editOrThrow('Make demands by rule', (network) => combine(network, made));
    notify(`The network now has ${counted(editor.network.demands.length, 'demand')}.`);
  }
</script>

<Dialog title="Make demands by rule" {onclose} submit={{ label: 'Apply', disabled: all.length < 2, run }}>
  <div class="stack" role="radiogroup" aria-label="Rule">
    {#each Object.entries(rules) as [id, { label, hint, possible }] (id)}
      <Choice {label} {hint}>
        <input type="radio" name="rule" value={id} disabled={!possible} bind:group={rule} />
      </Choice>
    {/each}
  </div>
  {#if rule === 'random' || rule === 'largest'}
    <Fields>
      <Field label="How many"><input type="number" required min="1" bind:value={count} /></Field>
      {#if rule === 'random'}
        <Field label="Seed"><input type="number" required min="1" max={MAX_SEED} bind:value={seed} /></Field>
      {/if}
    </Fields>
  {/if}
  {#snippet footer()}
    {#if demands.length > 0 && rule !== 'largest'}
      <Choice label="Replace the current demands"><input type="checkbox" bind:checked={replace} /></Choice>
    {/if}
  {/snippet}
</Dialog>
