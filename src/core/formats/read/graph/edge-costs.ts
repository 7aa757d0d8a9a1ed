import { tidy } from '../../../network/decimals';
import { formatPercent } from '../../../wording';
import type { NumberFormat } from '../corrections';
import { NO_LINK, type Inventory } from '../inventory';
import { distanceBetween } from '../map/nearby';
import { quoted, type FileContext } from '../origin';
import type { Row } from '../table/cells/grid';
import { guessNumberFormat } from '../table/cells/number-format';
import { headed, headedExactly, type Column } from '../table/columns';
import { voice } from '../table/layout';
import { amountsIn, assignAmount } from '../table/list/amount-column';
import { isNumeric } from '../values/numbers';
import { readCosts, type Costs } from '../values/quantities';
import { AttributeTable } from './attribute-table';
import { choose } from './attributes';
import type { Graph } from './graph';

/** Offered beside a map's own attributes: the length of each line with all its bends. */
const DRAWN_LENGTH = 'drawn length';

/** `isMap` where the nodes have real places, so that the graph is no mere drawing. */
export function linksOf(
  graph: Graph,
  isMap: boolean,
  context: FileContext,
): Pick<Inventory, 'links' | 'unit' | 'costsAreLengths'> {
  const { edges } = graph;
  if (edges.length === 0) return { links: [] };
  const table = new AttributeTable('links', edges, context);
  const { costs, ...measure } = costsOf(graph, table, assignCost(graph, table, isMap));
  const links = edges.map(({ line, source, target }, i) => ({ line, source, target, cost: costs[i] }));
  return { links: table.completed(links), ...measure };
}

/** Returns the attribute that was chosen, or the drawn length. */
function assignCost({ edges }: Graph, { left, columns, context }: AttributeTable, isMap: boolean): string | null {
  const { corrections, account, origin } = context;
  const numeric = columns.filter(({ heading, values }) => /^(cost|weight)$/i.test(heading) || values.some(isNumeric));
  const names = numeric.map(({ heading }) => heading);
  const options = edges.some(({ drawnLength }) => drawnLength) ? [...names, DRAWN_LENGTH] : names;
  if (corrections.costAttribute !== undefined) {
    const { value } = (account.costAttribute = choose(options, null, corrections.costAttribute, origin));
    left.assign('cost', numeric[names.indexOf(value ?? '')]);
    return value;
  }

  // In a drawing, the cost is what is written on the link.
  const isWritten = ({ heading, cells }: Column): boolean =>
    !isMap && /^label$/i.test(heading) && cells.every(isNumeric);
  const hasChoice = headed(numeric, 'cost').length > 1 || numeric.some(isWritten);
  const passed = left.free.filter(
    (column) => !numeric.includes(column) || isDrawingWeight(column, columns, isMap, hasChoice),
  );
  left.free = left.free.filter((column) => !passed.includes(column));
  const list = { columns, origin, body: [], sure: true };
  for (const { message, instead } of assignAmount(left, isMap ? [] : numeric, 'cost', list, isWritten).doubts)
    if (instead) origin.offer(0, message, instead[0], { costAttribute: instead[1].columns?.cost as string | null });
  left.free.push(...passed);

  const { value } = (account.costAttribute = {
    value: columns[left.fields.cost ?? -1]?.heading ?? null,
    options: [...options, null],
  });
  const unread =
    value === null &&
    headedExactly(
      passed.filter((column) => !numeric.includes(column)),
      'cost',
    );
  if (unread)
    origin.warn(0, `the attribute ${quoted(unread.heading)} holds no numbers, so it is not taken as the cost.`);
  // On a map, a line's "value" is as often what flows along it.
  if (isMap && /^value$/i.test(value ?? ''))
    origin.offer(0, `costs are taken from the attribute ${quoted(value)}.`, 'Leave it out', { costAttribute: null });
  return value;
}

/** Gephi gives every edge a weight of 1, and a web map's weight is the width of its line. */
function isDrawingWeight(
  { heading, values }: Column,
  all: readonly Column[],
  isMap: boolean,
  hasChoice: boolean,
): boolean {
  if (!/^weight$/i.test(heading)) return false;
  const has = (name: string): boolean => isMap && all.some((column) => column.heading === name);
  const isEven = new Set(values.map(Number)).size === 1;
  return has('opacity') || (isEven && (has('color') || (hasChoice && Number(values[0]) === 1)));
}

function costsOf(graph: Graph, table: AttributeTable, heading: string | null): Costs {
  const { edges } = graph;
  const { context, fields } = table;
  const { origin, corrections } = context;
  if (heading === null) {
    if (corrections.costAttribute === undefined) offerDrawnLengths(graph, context);
    return { costs: edges.map(() => null), unit: '', costsAreLengths: false };
  }
  if (fields.cost === undefined) {
    const costs = edges.map(({ drawnLength }) => (drawnLength ? Number(drawnLength.toFixed(3)) : null));
    return { costs, unit: graph.coordinates === 'geographic' ? 'km' : '', costsAreLengths: true };
  }
  const rows = table.rows();
  const format = numberFormatOf(rows, fields.cost, context);
  const read = readCosts(amountsIn(rows, table, [fields.cost], { origin, format }), corrections);
  const costs = read.costs.map((cost, i) => {
    const { share = 1, line } = edges[i];
    if (share === 1 || cost === null || cost === NO_LINK) return cost;
    origin.warn(line, "a link is part of a line, and takes a share of that line's cost, by length.");
    return tidy(Number((cost * share).toPrecision(9)));
  });
  return { ...read, costs, unit: read.unit || (graph.units?.[heading] ?? '') };
}

/** Numbers that people typed into a map or a drawing have commas, which are judged as a table's are. */
function numberFormatOf(rows: readonly Row[], column: number, context: FileContext): NumberFormat | undefined {
  if (!rows.some(({ cells }) => String(cells[column]).includes(','))) return undefined;
  const chosen = context.corrections.tables?.['']?.numberFormat ?? context.corrections.table?.numberFormat;
  if (chosen) return chosen;
  const { format, doubts } = guessNumberFormat({ separator: 'comma' }, rows, [column], []);
  voice(context, doubts);
  return format;
}

/** A link without a cost is priced by the straight distance, and a route with many bends is a good deal longer. */
function offerDrawnLengths({ nodes, edges, coordinates }: Graph, { origin }: FileContext): void {
  if (coordinates === undefined || coordinates === 'screen') return;
  const points = new Map(nodes.map(({ key, location }) => [key, location]));
  let [straight, drawn] = [0, 0];
  for (const { source, target, drawnLength } of edges) {
    const [from, to] = [points.get(source), points.get(target)];
    if (!from || !to || !drawnLength) continue;
    straight += distanceBetween(from, to, coordinates === 'geographic');
    drawn += drawnLength;
  }
  if (straight === 0 || drawn < 1.02 * straight) return;
  const message = `its lines are ${formatPercent(drawn / straight - 1, 0)} longer than the straight distances that price them.`;
  origin.offer(0, message, 'Price them as drawn', { costAttribute: DRAWN_LENGTH });
}
