import { pointOf } from '../coordinates';
import type { Inventory } from '../inventory';
import type { FileContext } from '../origin';
import { isObject, lineOf, membersOf, type JsonObject } from '../text/json';
import { textOf } from './attributes';
import type { GraphEdge, GraphNode } from './graph';
import { graphInventory } from './graph-inventory';

/** A session's export keeps its networks in a list, or by name. */
function networksIn(json: unknown): unknown[] {
  const members: unknown[] = Array.isArray(json) ? json : membersOf(json).map(([, member]) => member);
  return members.length > 0 && members.every((member) => isObject(member) && 'elements' in member) ? members : [json];
}

/** Elements come as one list or as `nodes` and `edges`, under `elements` or bare. */
export function cytoscapeElements(file: unknown): JsonObject[] | undefined {
  const [json] = networksIn(file);
  const elements = isObject(json) && 'elements' in json ? json.elements : json;
  const list: unknown[] = (isObject(elements) ? [elements.nodes ?? [], elements.edges ?? []] : [elements]).flat();
  const isElement = (item: unknown): item is JsonObject =>
    isObject(item) && isObject(item.data) && (elements !== json || !('id' in item || 'source' in item));
  return list.length > 0 && list.every(isElement) ? list : undefined;
}

export function readCytoscape(elements: readonly JsonObject[], context: FileContext, json: unknown): Inventory {
  const { origin } = context;
  if (networksIn(json).length > 1) origin.warn(0, 'only the first of its graphs is read.');
  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  const groups = new Set<string>();
  for (const element of elements) {
    const line = lineOf(element);
    const { id, source, target, parent } = element.data as JsonObject;
    const attributes = new Map(membersOf(element.data).filter(([key]) => !/^(id|source|target|SUID)$/.test(key)));
    if (element.group === 'edges' || (element.group !== 'nodes' && target !== undefined)) {
      edges.push({ line, source: textOf(source), target: textOf(target), attributes });
    } else {
      const { x, y } = isObject(element.position) ? element.position : { x: null, y: null };
      nodes.push({ line, key: textOf(id), attributes, location: pointOf(x, y, origin, line) });
      if (parent !== undefined) groups.add(textOf(parent));
    }
  }
  return graphInventory({ nodes, edges, groups }, context);
}
