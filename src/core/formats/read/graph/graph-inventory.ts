import { checkLimit } from '../../../network/limits';
import { counted } from '../../../wording';
import { placeSites } from '../coordinates';
import { checkEnds, inventoryOf, withoutRepeats, type Inventory } from '../inventory';
import { quoted, type FileContext, type Origin } from '../origin';
import { headed } from '../table/columns';
import { voice } from '../table/layout';
import { amountsIn, assignAmount } from '../table/list/amount-column';
import { bestHeading, rankHeadings } from '../text/headings';
import { readVolumes } from '../values/quantities';
import { AttributeTable } from './attribute-table';
import { attributeNames, choose, isGiven, textOf } from './attributes';
import { linksOf } from './edge-costs';
import type { Graph, GraphEdge, GraphNode } from './graph';
import { nodePoints } from './node-points';

export function graphInventory(graph: Graph, context: FileContext): Inventory {
  const { origin } = context;
  const { demands = [] } = graph;
  const nodes = withoutRepeats(withoutGroups(graph, origin), ({ key, attributes }) => [key, ...attributes], origin);
  checkLimit('sites', nodes.length);
  const isMap = graph.coordinates !== undefined || bestHeading(attributeNames(nodes), 'latitude') !== undefined;
  const { links, ...pricing } = linksOf({ ...graph, nodes }, isMap, context);
  const label = nameAttribute(nodes, context);
  const table = new AttributeTable('sites', nodes, context);
  const { points, meaning, pair } = nodePoints({ ...graph, nodes }, table, links);
  const records = nodes.map(({ line, key, attributes, reach }, i) => {
    if (key === '') throw origin.error(line, 'a node has no id.');
    if (graph.coordinates && label !== null && reach === undefined && !isGiven(attributes.get(label)))
      origin.warn(line, `a point has no ${quoted(label)}, so it is called ${quoted(key)}.`);
    const name = (label !== null && textOf(attributes.get(label))) || undefined;
    return { line, key, label: name, location: points[i], reach };
  });
  const sites = table.completed(records, [label, graph.neighbours, pair]);

  if (nodes.length > 0) checkEnds(sites, [...links, ...demands], origin);
  const open = [...links, ...demands].find(({ source, target }) => source === '' || target === '');
  if (open) throw origin.error(open.line, 'one end is missing.');
  const placed = placeSites(sites, meaning, context, graph.screenY);
  return inventoryOf(origin, { ...pricing, ...placed, links, ...demandsOf(demands, context) });
}

function demandsOf(pairs: readonly GraphEdge[], context: FileContext): Pick<Inventory, 'demands' | 'volumeUnit'> {
  const table = new AttributeTable('demands', pairs, context);
  const { left, columns } = table;
  // A demand's "weight" or "value" is its volume.
  voice(
    context,
    assignAmount(left, headed(left.free, 'cost'), 'volume', { ...context, columns, body: [], sure: true }).doubts,
  );
  const { volumes, volumeUnit } = readVolumes(amountsIn(table.rows(), table, [left.fields.volume], context));
  const demands = pairs.map(({ line, source, target }, i) => ({ line, source, target, volume: volumes[i] }));
  return { demands: table.completed(demands), volumeUnit };
}

/** A node that only holds others is a frame in a drawing, unless an edge ends at it. */
function withoutGroups({ nodes, edges, groups }: Graph, origin: Origin): readonly GraphNode[] {
  if (!groups?.size) return nodes;
  const linked = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const sites = nodes.filter(({ key }) => !groups.has(key) || linked.has(key));
  if (sites.length < nodes.length)
    origin.warn(
      0,
      `${counted(nodes.length - sites.length, 'group')} of nodes became no site, but the nodes inside did.`,
    );
  return sites;
}

function nameAttribute(nodes: readonly GraphNode[], { corrections, account, origin }: FileContext): string | null {
  const names = attributeNames(nodes).filter((name) =>
    nodes.every(({ attributes }) => !isGiven(attributes.get(name)) || typeof attributes.get(name) !== 'object'),
  );
  const guess = ['label', 'name', 'shared_name'].flatMap((usual) =>
    names.filter((name) => name.toLowerCase() === usual),
  );
  // Ids such as n12, layer.12 or a UUID say nothing, and then any attribute that sounds like a name is better.
  const areSerial = nodes.every(({ key }) => /^(n|\w+[./])?\d+$|[\da-f]{8}-[\da-f-]{27}/i.test(key));
  const worded = names.filter((name) => nodes.some(({ attributes }) => /\p{L}{2}/u.test(textOf(attributes.get(name)))));
  const likely = [
    ...guess,
    ...(areSerial ? [...rankHeadings(worded, 'name'), ...worded.filter((name) => /^title$|name$/i.test(name))] : []),
  ];
  // Where every node is called "Substation", another attribute may tell them apart.
  const differs = (name: string): boolean =>
    new Set(nodes.map(({ attributes }) => textOf(attributes.get(name)))).size > 1;
  account.nameAttribute = choose(
    names,
    likely.find(differs) ?? likely.at(0) ?? null,
    corrections.nameAttribute,
    origin,
  );
  return account.nameAttribute.value;
}
