import { pointOf } from '../coordinates';
import type { Inventory } from '../inventory';
import type { FileContext } from '../origin';
import { all, child, parseXml, type XmlElement } from '../text/xml';
import { textOf } from './attributes';
import type { GraphEdge, GraphNode } from './graph';
import { graphInventory } from './graph-inventory';

export function readGexf(text: string, context: FileContext): Inventory {
  const { origin } = context;
  const root = parseXml(text, origin);
  const graph = child(root, 'graph');
  if (!graph) throw origin.error(root.line, 'it has no graph.');
  const [ofNode, ofEdge] = ['node', 'edge'].map((owner) => attributeReader(graph, owner));

  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  const groups = new Set<string>();
  const collect = (container: XmlElement): void => {
    for (const node of all(container, 'nodes', 'node')) {
      const [id, parent] = [textOf(node.attributes.id), node.attributes.pid];
      const { x, y } = child(node, 'position')?.attributes ?? {};
      nodes.push({ line: node.line, key: id, attributes: ofNode(node), location: pointOf(x, y, origin, node.line) });
      if (parent !== undefined) groups.add(parent);
      if (all(node, 'nodes', 'node').length > 0) groups.add(id);
      collect(node);
    }
    for (const edge of all(container, 'edges', 'edge')) {
      const { source, target } = edge.attributes;
      edges.push({ line: edge.line, source: textOf(source), target: textOf(target), attributes: ofEdge(edge) });
    }
  };
  collect(graph);

  // A weight of 1 is the default, which Gephi does not write.
  const weighted = edges.some(({ attributes }) => attributes.has('weight'));
  const withWeight = (edge: GraphEdge): GraphEdge => ({
    ...edge,
    attributes: new Map([['weight', 1], ...edge.attributes]),
  });
  return graphInventory({ nodes, edges: weighted ? edges.map(withWeight) : edges, groups, screenY: 'up' }, context);
}

function attributeReader(graph: XmlElement, owner: string): (element: XmlElement) => Map<string, unknown> {
  const declared = all(graph, 'attributes')
    .filter(({ attributes }) => attributes.class === owner)
    .flatMap((list) => all(list, 'attribute'));
  const titleOf = ({ attributes: { id = '', title = id } }: XmlElement): string =>
    /^weight$/i.test(title) ? 'weight' : title;
  const titles = new Map(declared.map((attribute) => [attribute.attributes.id, titleOf(attribute)]));
  const defaults = declared.flatMap((attribute) =>
    all(attribute, 'default').map(({ text }) => [titleOf(attribute), text] as const),
  );
  return (element) => {
    const found = new Map<string, unknown>(defaults);
    for (const name of ['label', 'weight']) if (element.attributes[name]) found.set(name, element.attributes[name]);
    // A label that repeats an edge's id is no cost written on it.
    if (owner === 'edge' && found.get('label') === element.attributes.id) found.delete('label');
    for (const { attributes } of all(element, 'attvalues', 'attvalue')) {
      const key = attributes.for ?? attributes.id ?? '';
      found.set(titles.get(key) ?? key, attributes.value);
    }
    return found;
  };
}
