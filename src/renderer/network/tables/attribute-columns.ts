import { isFlag } from '../../../core/formats/read/text/flags';
import { ATTRIBUTES, isYesOrNo } from '../../../core/network/attributes';
import type { Network, Pair, Site } from '../../../core/network/network';
import { formatNumber } from '../../../core/wording';
import { view } from '../../state/view.svelte';
import type { Column } from '../../ui/table/columns';
import { helpOf, inheritedValue, isInUse, readAttribute, textOf, unitOf, valueOf } from '../attribute-edits';
import type { AnyRowAttribute, RowKind } from '../attribute-edits';
import { collator, figureColumn, figureWidth, headingWidth } from './shared-columns';

const LIST_WIDTH = 96;

/** A link's yes-or-no attributes are its Status, and have no columns. */
const attributesOf = (kind: RowKind): readonly AnyRowAttribute[] =>
  (ATTRIBUTES[kind] as readonly AnyRowAttribute[]).filter((each) => kind !== 'links' || !isYesOrNo(each));

/** All but the basic attributes get their column once some row has them, or the planner asks for them all. Reactive. */
export function attributeColumns<Row extends Site | Pair>(
  network: Network,
  kind: RowKind,
  rows: readonly Row[],
): Column<Row>[] {
  return attributesOf(kind)
    .filter((attribute) => attribute.since === 1 || view.showsAllColumns || isInUse(network, attribute))
    .map((attribute) => ({
      ...(attribute.range
        ? numberColumn(network, attribute, rows)
        : attribute.isList
          ? listColumn(attribute, rows)
          : flagColumn(attribute)),
      enter: (chosen, texts) => readAttribute(kind, attribute, chosen, texts),
    }));
}

function numberColumn<Row extends Site | Pair>(
  network: Network,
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
    hint: `${helpOf(network, attribute)}.${unit && ` In ${unit}.`}${unset && ' A value in brackets is the network’s.'}`,
    text: (row) => (own(row) === undefined ? unset : column.text(row)),
    tone: (row) => (own(row) === undefined ? 'muted' : undefined),
  };
}

function listColumn(attribute: AnyRowAttribute, rows: readonly (Site | Pair)[]): Column<Site | Pair> {
  const text = (row: Site | Pair): string => textOf(valueOf(row, attribute));
  const lists = [...new Set(rows.map(text))].filter(Boolean).sort(collator.compare);
  const ranks = new Map(lists.map((list, rank) => [list, rank]));
  return {
    label: attribute.label,
    hint: attribute.help,
    width: LIST_WIDTH,
    text,
    sortKey: (row) => ranks.get(text(row)),
  };
}

function flagColumn(attribute: AnyRowAttribute): Column<Site | Pair> {
  return {
    label: attribute.label,
    hint: attribute.help,
    width: headingWidth(attribute.label),
    isFlag: true,
    accepts: isFlag,
    text: (row) => (valueOf(row, attribute) ? 'yes' : 'no'),
    sortKey: (row) => Number(valueOf(row, attribute) ?? false),
  };
}

/** For a table's filter: the rows that have each attribute of their own. */
export function attributeSubsets<Row extends Site | Pair>(
  kind: RowKind,
): Record<string, { label: string; holds: (row: Row) => boolean }> {
  return Object.fromEntries(
    attributesOf(kind)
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
