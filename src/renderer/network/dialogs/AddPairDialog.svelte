<!-- @component Adds a link or a demand between two sites that are chosen by name. -->
<script lang="ts">
  import { InputError } from '../../../core/input-error';
  import { candidatesOf } from '../../../core/network/candidates';
  import { addDemands, setDemandAttributes } from '../../../core/network/edits/demands';
  import { addLink } from '../../../core/network/edits/links';
  import { MAX_COST } from '../../../core/network/limits';
  import type { Network, Pair, SiteId } from '../../../core/network/network';
  import { keyOf } from '../../../core/network/pairs';
  import { hasQuotes, ownCosts } from '../../../core/network/quoted-prices';
  import { pairName, siteName } from '../../../core/network/sites';
  import { listedUnit, volumeUnit } from '../../../core/network/units';
  import { formatCost } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import { selection } from '../../state/selection.svelte';
  import { view } from '../../state/view.svelte';
  import Banner from '../../ui/Banner.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import Fields from '../../ui/Fields.svelte';
  import NumberField from '../../ui/NumberField.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const list = $props.id();
  const { network } = editor;
  const { linkRule, metric } = network.settings;
  const isLink = view.dialog === 'add-link';
  const noun = isLink ? (linkRule === 'routed' ? 'span' : 'link') : 'demand';
  const title = `Add a ${noun}`;
  const [quantity, unit] = isLink ? ['Cost', listedUnit(network)] : ['Volume', volumeUnit(network)];
  const selected = [...selection.sites].slice(0, 2).map((id) => siteName(network, id));
  let from = $state(selected[0] ?? '');
  let to = $state(selected[1] ?? '');
  let figure = $state<number | null>(null);

  function siteNamed(typed: string): SiteId | undefined {
    const name = typed.trim();
    const alike = network.sites.filter((site) => site.name.toLowerCase() === name.toLowerCase());
    return (alike.length === 1 ? alike[0] : alike.find((each) => each.name === name))?.id;
  }

  const pair = $derived.by(() => {
    const [source, target] = [siteNamed(from), siteNamed(to)];
    return source === undefined || target === undefined ? undefined : { source, target };
  });
  const known = $derived(pair && knownAs(pair));

  /** What is there already between these sites. */
  function knownAs(ends: Pair): { name: string; figure?: number | null } | undefined {
    const isSame = (other: Pair): boolean => keyOf(other) === keyOf(ends);
    const candidate = candidatesOf(network).get(ends.source, ends.target);
    const link = noun === 'span' ? network.links.find(isSame) : candidate?.excluded ? undefined : candidate;
    const demand = network.demands.find(isSame);
    if (isLink) return link && { name: pairName(network, link), figure: link.cost };
    return demand && { name: pairName(network, demand), figure: demand.volume };
  }

  function placeholder(): string {
    if (!isLink) return 'optional';
    if (!metric) return ownCosts(network).every(({ cost }) => cost === 1) ? '1' : '';
    return hasQuotes(network) ? (noun === 'span' ? '' : 'estimated') : 'by distance';
  }

  function add(current: Network, ends: Pair): Network {
    if (isLink) return addLink(current, ends, figure ?? undefined);
    const added = addDemands(current, [ends]);
    return figure === null ? added : setDemandAttributes(added, [ends], { volume: figure });
  }

  async function run(): Promise<void> {
    const ends = pair;
    if (!ends) throw new InputError(`There is no site named “${(siteNamed(from) === undefined ? from : to).trim()}”.`);
    await editor.editOrThrow(known ? `Change a ${quantity.toLowerCase()}` : title, (current) => add(current, ends));
    selection.reveal(isLink ? { links: [ends] } : { demands: [ends] });
  }

  const submit = $derived({
    label: known ? `Replace its ${quantity.toLowerCase()}` : 'Add',
    disabled: !from.trim() || !to.trim() || (known !== undefined && figure === null),
    run,
  });
</script>

<Dialog {title} {onclose} {submit}>
  <Fields>
    <Field label="From"><input {list} bind:value={from} /></Field>
    <Field label="To"><input {list} bind:value={to} /></Field>
    <NumberField
      label="{quantity}{unit && ` (${unit})`}"
      {unit}
      range={{ min: 0, max: MAX_COST }}
      placeholder={placeholder()}
      bind:value={figure}
    />
  </Fields>
  {#if known}
    <Banner tone="warning">
      {known.name} is a {noun} already{typeof known.figure === 'number'
        ? `, with a ${quantity.toLowerCase()} of ${formatCost(known.figure, unit)}`
        : ''}.
    </Banner>
  {/if}
  <datalist id={list}>
    {#each network.sites as { id, name } (id)}<option value={name}></option>{/each}
  </datalist>
</Dialog>
