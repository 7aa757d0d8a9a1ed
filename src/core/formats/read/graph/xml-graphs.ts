// GraphML and GEXF nest nodes and edges alike, and differ in where they keep attributes and positions.

import type { Point } from '../../../network/network';
import { unescapeControls } from '../../cell-text';
import { pointOf } from '../coordinates';
import type { Inventory } from '../inventory';
import type { FileContext, Origin } from '../origin';
import { all, child, descendants, parseXml, type XmlElement } from '../text/xml';
import { textOf } from './attributes';
import type { GraphEdge, GraphNode } from './graph';
import { graphInventory } from './graph-inventory';

type AttributeReader = (element: XmlElement) => Map<string, unknown>;

export function readGraphml(text: string, context: FileContext): Inventory {
  const root = parseXml(text, context.origin);
  const graph = graphIn(root, (owner) => graphmlAttributes(root, owner), centreOf, context.origin);
  return graphInventory({ ...graph, crs: graphmlAttributes(root, 'graph')(all(root, 'graph')[0]).get('crs') }, context);
}

export function readGexf(text: string, context: FileContext): Inventory {
  const root = parseXml(text, context.origin);
  const graph = graphIn(root, (owner) => gexfAttributes(root, owner), drawnAt, context.origin);
  // A weight of 1 is the default, which Gephi does not write.
  const isWeighted = graph.edges.some(({ attributes }) => attributes.has('weight'));
  const edges = isWeighted
    ? graph.edges.map((edge) => ({ ...edge, attributes: new Map([['weight', 1], ...edge.attributes]) }))
    : graph.edges;
  return graphInventory({ ...graph, edges, screenY: 'up' }, context);
}

function graphIn(
  root: XmlElement,
  readerFor: (owner: string) => AttributeReader,
  locate: typeof centreOf,
  origin: Origin,
) {
  const [graph, second] = all(root, 'graph');
  if (!graph) throw origin.error(root.line, 'it has no graph.');
  if (second) origin.warn(second.line, 'only the first of its graphs is read.');
  const [ofNode, ofEdge] = ['node', 'edge'].map(readerFor);
  const [nodes, edges, groups]: [GraphNode[], GraphEdge[], Set<string>] = [[], [], new Set()];
  const collect = (element: XmlElement, parent?: string): void => {
    const { name, line, attributes, children } = element;
    const [id, source, target] = [attributes.id, attributes.source, attributes.target].map(textOf);
    if (name === 'hyperedge') throw origin.error(line, 'a hyperedge cannot be a link, which joins two sites.');
    if (name === 'edge') edges.push({ line, source, target, attributes: ofEdge(element) });
    if (name === 'node') nodes.push({ line, key: id, attributes: ofNode(element), location: locate(element, origin) });
    if (name === 'node' || name === 'graph') groups.add(attributes.pid ?? parent ?? '');
    if (/^(graph|nodes?|edges)$/.test(name))
      for (const inner of children) collect(inner, name === 'node' ? id : parent);
  };
  collect(graph);
  groups.delete('');
  return { nodes, edges, groups };
}

function graphmlAttributes(root: XmlElement, owner: string): AttributeReader {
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

function drawnAt(node: XmlElement, origin: Origin): Point | undefined {
  const { x, y } = child(node, 'position')?.attributes ?? {};
  return pointOf(x, y, origin, node.line);
}

function gexfAttributes(root: XmlElement, owner: string): AttributeReader {
  const declared = all(child(root, 'graph'), 'attributes')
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
