<script lang="ts">
  import { changeLinkRule, changePrices, convertsToMoney } from '../../../core/network/edits/pricing';
  import { changeSettings } from '../../../core/network/edits/settings';
  import { MAX_COST } from '../../../core/network/limits';
  import {
    isGeographic,
    LINK_RULES,
    type LinkRule,
    type Metric,
    type Network,
    type Settings,
  } from '../../../core/network/network';
  import { hasNoRate, hasQuotes, quotedRate } from '../../../core/network/quoted-prices';
  import { formatCost, formatNumber } from '../../../core/wording';
  import { editor } from '../../state/editor.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import Fields from '../../ui/Fields.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { RULE_LABELS } from '../../ui/labels';

  const { onclose }: { onclose: () => void } = $props();
  const { network } = editor;
  const { settings, links, sites } = network;

  let linkRule = $state(settings.linkRule);
  let metric = $state(settings.metric);
  let unit = $state(settings.unit);
  const typed = $state<Record<'fixedCharge' | 'rate' | 'maxLength', number | null>>({
    fixedCharge: settings.fixedCharge,
    rate: settings.rate,
    maxLength: settings.maxLength,
  });
  /** What the chosen rule would bring with it. */
  let proposed = settings;
  const range = { min: 0, max: MAX_COST };

  const metrics: [Metric | null, string][] = [
    ['great-circle', 'Latitude and longitude (km)'],
    ['euclidean', 'x and y on a plane'],
  ];
  if (settings.metric?.startsWith('tsplib')) metrics.push([settings.metric, 'As the TSPLIB file defines them']);
  if (!sites.some((site) => site.location)) metrics.push([null, 'None']);

  const perLength = $derived(isGeographic({ metric }) && linkRule !== 'routed' ? 'km' : 'unit of length');
  const prices = $derived({ unit: unit.trim(), fixedCharge: typed.fixedCharge ?? 0, rate: typed.rate ?? 1 });
  const example = $derived(
    `A link of 100${perLength === 'km' ? ' km' : ''} costs ${formatCost(prices.fixedCharge + 100 * prices.rate, prices.unit)}.`,
  );
  const hints: Record<LinkRule, string> = $derived({
    listed: `Only those that you draw or import (${formatNumber(links.length)} so far).`,
    direct: metric
      ? 'Any two sites, priced by the distance between them.'
      : 'Needs coordinates, which this network does not have.',
    routed: 'Any two connected sites, priced by the shortest path: circuits over fibre, services over roads.',
  });

  const LISTED_COSTS: Record<LinkRule, string> = {
    listed: 'Links with a cost of their own keep it. The charge and the rate price the others by distance.',
    direct: hasQuotes(network)
      ? 'Quoted links keep their prices, and the others are estimates. The rate proposed is the quotes’ average.'
      : 'The costs of the listed links are not used under this rule. One that you type from now on is.',
    routed:
      'The listed costs are summed along each path, so a listed link with a cheaper way round is priced at that. A cost that you type from now on holds as it is.',
  };

  /** Without a quote to go by, the typed rate has to serve. */
  function underRule(current: Network, rate = 1): Network {
    const needsRate = linkRule === 'direct' && hasQuotes(current) && quotedRate(current) === undefined;
    return changeLinkRule(needsRate ? changeSettings(current, { rate }) : current, linkRule);
  }

  /** A field that the planner has not changed follows the rule. */
  function chooseRule(rule: LinkRule): void {
    linkRule = rule;
    let next: Settings;
    try {
      next = underRule(network).settings;
    } catch {
      // Applying it says what is missing.
      return;
    }
    for (const key of ['fixedCharge', 'rate'] as const) if (typed[key] === proposed[key]) typed[key] = next[key];
    if (unit === proposed.unit) unit = next.unit;
    proposed = next;
  }

  function run(): Promise<void> {
    return editor.editOrThrow('Change candidate links and prices', (current) =>
      changePrices(underRule(changeSettings(current, { metric, maxLength: typed.maxLength }), prices.rate), prices),
    );
  }
</script>

<Dialog
  title="Candidate links and prices"
  width={520}
  {onclose}
  submit={{ label: 'Apply', disabled: linkRule === 'direct' && !metric, run }}
>
  <div class="stack" role="radiogroup" aria-label="Candidate links">
    {#each LINK_RULES as rule (rule)}
      <Choice label={RULE_LABELS[rule]} hint={hints[rule]}>
        <input type="radio" name="rule" checked={rule === linkRule} onchange={() => chooseRule(rule)} />
      </Choice>
    {/each}
  </div>
  <Fields columns={3}>
    <NumberField label="Fixed charge" hint="For each link" unit={prices.unit} {range} bind:value={typed.fixedCharge} />
    <NumberField label="Rate" hint="For each {perLength}" unit={prices.unit} {range} bind:value={typed.rate} />
    <NumberField
      label="Longest link"
      hint={perLength === 'km' ? 'In km' : 'In units of length'}
      unit={perLength === 'km' ? 'km' : ''}
      placeholder="No limit"
      {range}
      bind:value={typed.maxLength}
    />
  </Fields>
  <p class="muted">
    {#if metric && linkRule !== 'routed' && !(hasNoRate(prices) && ['', 'km'].includes(prices.unit))}{example}{/if}
    {#if convertsToMoney(network, prices)}
      Every cost that is in {settings.unit} now, those of hubs too, is converted at this rate.
    {:else if links.some((link) => link.cost !== null)}{LISTED_COSTS[linkRule]}{/if}
  </p>
  <Fields>
    <Field label="Show costs in"><input maxlength="20" placeholder="€, $, km…" bind:value={unit} /></Field>
    <Field label="Coordinates">
      <select bind:value={metric}>
        {#each metrics as [value, label] (value)}<option {value}>{label}</option>{/each}
      </select>
    </Field>
  </Fields>
</Dialog>
