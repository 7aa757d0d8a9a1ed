/** Under the `direct` and `routed` rules, a cost in the list of links may not be what a design pays. That must be said. */
import { candidatesOf } from '../../core/network/candidates';
import { setLinkCost } from '../../core/network/edits/links';
import type { Link, Network } from '../../core/network/network';
import { describeRate, hasQuotes, pricesByDistance } from '../../core/network/quoted-prices';
import { pairName } from '../../core/network/sites';
import { counted, listed } from '../../core/wording';
import { editor } from '../state/editor.svelte';
import { notify } from '../state/notices.svelte';
import { view } from '../state/view.svelte';

/** Those of these listed links that the rule prices at something other than their listed cost. */
export function overruledLinks(network: Network, links: readonly Link[]): Link[] {
  if (network.settings.linkRule === 'listed') return [];
  return links.filter(({ source, target, cost }) => {
    const candidate = cost === null ? undefined : candidatesOf(network).get(source, target);
    if (!candidate || candidate.overridden || candidate.existing || candidate.excluded) return false;
    return Math.abs((candidate.cost ?? 0) - (cost ?? 0)) > 1e-9 * (cost ?? 0);
  });
}

export function useListedCosts(links: readonly Link[]): Promise<boolean> {
  return editor.edit('Use the listed costs', (network) => {
    const byCost = new Map(links.map(({ cost }) => [cost, [] as Link[]]));
    for (const link of links) byCost.get(link.cost)?.push(link);
    return [...byCost].reduce((edited, [cost, same]) => setLinkCost(edited, same, cost), network);
  });
}

/** Under `routed`, each of them may take a search. */
const MOST_CHECKED = 300;

/** Call after any edit, so that no way of entering a cost is missed. */
export function tellOfCosts(before: Network, after: Network): void {
  tellOfEstimates(before, after);
  tellOfOverruledCosts(before, after);
}

function tellOfEstimates(before: Network, after: Network): void {
  const { linkRule, rate } = after.settings;
  const isNewlyDirect = linkRule === 'direct' && before.settings.linkRule !== 'direct';
  const change = { label: 'Rule and prices…', run: () => (view.dialog = 'link-rules') };
  if (
    (isNewlyDirect || rate !== before.settings.rate) &&
    linkRule !== 'routed' &&
    pricesByDistance(after) &&
    hasQuotes(after)
  )
    notify(
      `Quoted links keep their prices. The others are estimated at ${describeRate(after, rate)}, and marked ~.`,
      change,
    );
  else if (isNewlyDirect && after.links.some(({ cost }) => cost !== null))
    notify('Each link is now priced by its distance, and no longer at its listed cost.', change);
}

function tellOfOverruledCosts(before: Network, after: Network): void {
  if (before.links === after.links || after.settings.linkRule === 'listed') return;
  const known = new Set(before.links.map(({ source, target, cost }) => `${source} ${target} ${cost}`));
  const entered = after.links.filter(
    ({ source, target, cost }) => cost !== null && !known.has(`${source} ${target} ${cost}`),
  );
  const rule = after.settings.linkRule === 'direct' ? 'by distance' : 'by its cheapest path';
  if (entered.length > MOST_CHECKED)
    return notify(`Each link is priced ${rule}, which may not be its listed cost. The Links table can list those.`);
  const overruled = overruledLinks(after, entered);
  if (overruled.length === 0) return;
  const names = listed(
    overruled.map((link) => pairName(after, link)),
    2,
  );
  notify(
    `${counted(overruled.length, 'listed cost is', 'listed costs are')} not used, as each link is priced ${rule}: ${names}.`,
    {
      label: overruled.length === 1 ? 'Use it' : 'Use them',
      run: () => useListedCosts(overruled),
    },
  );
}
