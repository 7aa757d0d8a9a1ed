<!-- @component The links to order, resize, cancel or keep. Picked rows can be copied into a spreadsheet. -->
<script lang="ts">
  import type { Item } from '../../../core/design/decision/holdings';
  import type { Action, LinkOrder } from '../../../core/design/decision/orders';
  import { ACTION_LABELS, formatPrice } from '../../../core/design/decision/phrases';
  import { describeModules } from '../../../core/design/phrases';
  import { sumDecimals } from '../../../core/network/decimals';
  import type { Network } from '../../../core/network/network';
  import { keyOf } from '../../../core/network/pairs';
  import { costUnit, volumeUnit } from '../../../core/network/units';
  import { counted, formatRoundedCost } from '../../../core/wording';
  import { collator, figureColumn } from '../../network/tables/shared-columns';
  import type { Column } from '../../ui/table/columns';
  import DataTable from '../../ui/table/DataTable.svelte';

  const { network, action, orders }: { network: Network; action: Action; orders: readonly LinkOrder[] } = $props();

  let selected = $state.raw<ReadonlySet<number>>(new Set());
  const [isThere, stays] = $derived([action !== 'order', action !== 'cancel']);
  const total = (part: 'price' | 'priceBefore' | 'oneOff'): number => sumDecimals(orders.map((order) => order[part]));

  /** A column that would be empty is left out. */
  function words(label: string, text: (order: LinkOrder) => string): Column<LinkOrder>[] {
    const ranks = new Map([...new Set(orders.map(text))].sort(collator.compare).map((each, rank) => [each, rank]));
    return orders.some(text) ? [{ label, text, sortKey: (order) => ranks.get(text(order)) }] : [];
  }

  function figures(label: string, unit: string, figureOf: (order: LinkOrder) => number | undefined) {
    return orders.some(figureOf) ? [figureColumn(unit ? `${label} (${unit})` : label, orders, figureOf)] : [];
  }

  const items = (label: string, itemsOf: (order: LinkOrder) => readonly Item[]): Column<LinkOrder>[] =>
    words(label, (order) => describeModules(itemsOf(order)));

  const columns = $derived.by(() => {
    const [money, volume, before] = [costUnit(network), volumeUnit(network), action === 'resize' ? ' before' : ''];
    return [
      ...words('Link', ({ ends }) => ends.join(' – ')),
      ...words('By way of', ({ through }) => through.join(', ')),
      ...items('Keep', ({ kept }) => kept),
      ...items('Cancel', ({ cancelled }) => cancelled),
      ...items('Order', ({ ordered }) => ordered),
      ...(isThere && action !== 'keep'
        ? figures(`Size${before}`, before ? '' : volume, (order) => order.capacityBefore)
        : []),
      ...(stays ? figures('Size', volume, ({ capacity }) => capacity) : []),
      ...(isThere && action !== 'keep'
        ? figures(`Price${before}`, before ? '' : money, (order) => order.priceBefore)
        : []),
      ...(stays ? figures('Price', money, ({ price }) => price) : []),
      ...figures(stays ? 'One-off' : 'Exit fee', money, ({ oneOff }) => oneOff),
    ];
  });
</script>

<div>
  <DataTable
    label={ACTION_LABELS[action]}
    {columns}
    rows={orders}
    {selected}
    {keyOf}
    select={(picked) => (selected = new Set(picked.map(keyOf)))}
  />
</div>
<p role="status">
  {counted(orders.length, 'link')}: {formatPrice(network, total(stays ? 'price' : 'priceBefore'))}{action === 'resize'
    ? `, in place of ${formatRoundedCost(total('priceBefore'), costUnit(network))}`
    : ''}{total('oneOff') > 0 ? `, and ${formatRoundedCost(total('oneOff'), costUnit(network))} once` : ''}.
</p>

<style>
  div {
    display: flex;
    flex: 1 1 0;
    min-height: 160px;
  }
  p {
    margin-top: -12px;
    padding: 8px 12px 0;
    border-top: 1px solid var(--border);
    font-weight: 500;
  }
</style>
