import type { Point } from '../../../network/network';
import { unescapeControls } from '../../cell-text';
import { pointOf } from '../coordinates';
import type { Inventory } from '../inventory';
import type { FileContext, Origin } from '../origin';
import { all, child, descendants, parseXml, type XmlElement } from '../text/xml';
import { textOf } from './attributes';
import type { GraphEdge, GraphNode } from './graph';
import { graphInventory } from './graph-inventory';

export function readGraphml(text: string, context: FileContext): Inventory {
  const { origin } = context;
  const root = parseXml(text, origin);
  const [graph, second] = all(root, 'graph');
  if (!graph) throw origin.error(root.line, 'it has no graph.');
  if (second) origin.warn(second.line, 'only the first of its graphs is read.');
  const [ofNode, ofEdge, ofGraph] = ['node', 'edge', 'graph'].map((owner) => attributeReader(root, owner));

  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  const groups = new Set<string>();
  const collect = (container: XmlElement): void => {
    for (const element of container.children) {
      const { name, line, attributes } = element;
      const [id, source, target] = [attributes.id, attributes.source, attributes.target].map(textOf);
      if (name === 'hyperedge') throw origin.error(line, 'a hyperedge cannot be a link, which joins two sites.');
      if (name === 'edge') edges.push({ line, source, target, attributes: ofEdge(element) });
      if (name !== 'node') continue;
      nodes.push({ line, key: id, attributes: ofNode(element), location: centreOf(element, origin) });
      for (const inner of all(element, 'graph')) {
        groups.add(id);
        collect(inner);
      }
    }
  };
  collect(graph);
  return graphInventory({ nodes, edges, groups, crs: ofGraph(graph).get('crs') }, context);
}

function attributeReader(root: XmlElement, owner: string): (element: XmlElement) => Map<string, unknown> {
  const names = new Map<string | undefined, string>();
  const defaults: [string, string][] = [];
  // Prefuse and its followers declare their keys inside the graph.
  const keys = [...all(root, 'key'), ...all(root, 'graph', 'key')];
  for (const key of keys.filter(({ attributes }) => [owner, 'all', undefined].includes(attributes.for))) {
    const name = key.attributes['attr.name'] ?? key.attributes.id ?? '';
    names.set(key.attributes.id, name);
    const value = child(key, 'default')?.text;
    if (value) defaults.push([name, value]);
  }
  return (element) => {
    // Files typed without keys put a weight on the element itself.
    const own = Object.entries(element.attributes).filter(([name]) => !/^(id|source|target)$|[.:]/.test(name));
    const found = new Map<string, unknown>([...defaults, ...own]);
    for (const data of element.children) {
      if (data.name !== 'data') continue;
      const { key = '' } = data.attributes;
      if (data.children.length === 0) found.set(names.get(key) ?? key, unescapeControls(data.text));
      else if (!found.get('label')) found.set('label', drawnLabel(data));
    }
    return found;
  };
}

/** The text on a node or an edge, as yEd and yEd Live write it. */
function drawnLabel(data: XmlElement): string | undefined {
  const labels = ['NodeLabel', 'EdgeLabel', 'Label.Text', 'Label'].flatMap((name) => descendants(data, name));
  return labels
    .map(({ text, attributes }) => text || attributes.Text)
    .find(Boolean)
    ?.replace(/\s*\n\s*/g, ' ');
}

function centreOf(node: XmlElement, origin: Origin): Point | undefined {
  const [box] = all(node, 'data').flatMap((data) => [...descendants(data, 'Geometry'), ...descendants(data, 'RectD')]);
  if (!box) return undefined;
  const { x, y, X, Y, width, height, Width, Height } = box.attributes;
  const corner = pointOf(x ?? X, y ?? Y, origin, box.line);
  const half = (size?: string): number => Number(size) / 2 || 0;
  return corner && { x: corner.x + half(width ?? Width), y: corner.y + half(height ?? Height) };
}
