import { ATTRIBUTES } from '../../../core/network/attributes';
import type { Network, Pair, Site } from '../../../core/network/network';
import { attributesInUse } from '../../../core/network/requirements';
import { formatNumber } from '../../../core/wording';
import { view } from '../../state/view.svelte';
import type { Column } from '../../ui/table/columns';
import { inheritedValue, setAttribute, unitOf, valueOf, withAttribute } from '../attribute-edits';
import type { AnyRowAttribute, RowKind } from '../attribute-edits';
import { filling } from '../../state/edit-actions';
import { figureColumn, figureWidth, headingWidth } from './shared-columns';

/** A requirement gets its column once some row has it, or the planner asks for them all. Reactive. */
export function attributeColumns<Row extends Site | Pair>(
  network: Network,
  kind: RowKind,
  rows: readonly Row[],
): Column<Row>[] {
  const isUsed = (key: string): boolean => attributesInUse(network).some((used) => used.key === key);
  const attributes: readonly AnyRowAttribute[] = ATTRIBUTES[kind];
  return attributes
    .filter(({ key, since }) => since === 1 || view.showsAllColumns || isUsed(key))
    .map((attribute) => (attribute.range ? numberColumn(network, kind, attribute, rows) : flagColumn(kind, attribute)));
}

function numberColumn<Row extends Site | Pair>(
  network: Network,
  kind: RowKind,
  attribute: AnyRowAttribute,
  rows: readonly Row[],
): Column<Row> {
  const own = (row: Row): number | undefined => valueOf(row, attribute) as number | undefined;
  const column = figureColumn(attribute.label, rows, own);
  const [inherited, unit] = [inheritedValue(network, attribute), unitOf(network, attribute)];
  const unset = inherited === undefined ? '' : `(${formatNumber(inherited)})`;
  return {
    ...column,
    width: Math.max(column.width ?? 0, figureWidth(unset)),
    hint: `${attribute.help}${unit && `, in ${unit}`}.${inherited === undefined ? '' : ' A value in brackets is the network’s.'}`,
    text: (row) => (own(row) === undefined ? unset : column.text(row)),
    tone: (row) => (own(row) === undefined ? 'muted' : undefined),
    edit: (row, text) => setAttribute(kind, attribute, [row], text),
    fill: filling<Row>(`Paste “${attribute.label}”`, (edited, chosen, text) =>
      withAttribute(edited, kind, attribute, chosen, text),
    ),
  };
}

function flagColumn<Row extends Site | Pair>(kind: RowKind, attribute: AnyRowAttribute): Column<Row> {
  return {
    label: attribute.label,
    hint: attribute.help,
    width: headingWidth(attribute.label),
    text: (row) => (valueOf(row, attribute) ? 'yes' : 'no'),
    sortKey: (row) => Number(valueOf(row, attribute) ?? false),
    toggle: (row) => setAttribute(kind, attribute, [row], !valueOf(row, attribute)),
  };
}

/** For a table's filter: the rows that have each attribute of their own. */
export function attributeSubsets<Row extends Site | Pair>(
  kind: RowKind,
): Record<string, { label: string; holds: (row: Row) => boolean }> {
  const attributes: readonly AnyRowAttribute[] = ATTRIBUTES[kind];
  return Object.fromEntries(
    attributes
      .filter(({ role }) => role !== 'information')
      .map((attribute) => [
        attribute.key,
        {
          label: attribute.range ? `Own ${attribute.label.toLowerCase()}` : attribute.label,
          holds: (row: Row) => (valueOf(row, attribute) ?? false) !== false,
        },
      ]),
  );
}
