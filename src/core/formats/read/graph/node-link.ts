import type { Inventory } from '../inventory';
import { quoted, type FileContext, type Origin } from '../origin';
import { markedEnds } from '../table/list/ends';
import { bestHeading, mentions, says } from '../text/headings';
import { isObject, lineOf, membersOf, objectsIn, type JsonObject } from '../text/json';
import type { Topic } from '../text/vocabulary';
import { attributeNames, textOf, type Attributes } from './attributes';
import type { GraphEdge, GraphNode } from './graph';
import { graphInventory } from './graph-inventory';

const NODE_LISTS = ['nodes', 'vertices', 'sites'];
const ID_NAMES = ['id', 'key', 'ID', 'Id'];
const EDGE_LISTS = ['links', 'edges', 'arcs'];

const memberOf = (parent: unknown, names: readonly string[]): unknown =>
  membersOf(parent).find(([key, value]) => names.includes(key.toLowerCase()) && typeof value === 'object')?.[1];

/** The names under which a record has its two ends. */
function endNames(names: readonly string[]): readonly [source: string, target: string] | undefined {
  if (names.includes('source') && names.includes('target')) return ['source', 'target'];
  const [source, target] = (['source', 'target'] as const).map((end) =>
    names.includes(end) ? end : bestHeading(names, end),
  );
  return source !== undefined && target !== undefined && source !== target ? [source, target] : markedEnds(names)[0];
}

const namesOf = (record: unknown): string[] => membersOf(record).map(([name]) => name);

/** A site may have an "address1" and an "address2", but then it has a place too. */
const hasEnds = (record: unknown): boolean => {
  const names = namesOf(record);
  const [source] = endNames(names) ?? [];
  return (
    source !== undefined && (mentions(source, 'source') || !(bestHeading(names, 'latitude') ?? bestHeading(names, 'x')))
  );
};

/** The links under their usual names, or else any records with two ends: "roads", "connections". */
function edgeList(root: unknown): unknown {
  const isLinks = ([key, value]: readonly [string, unknown]): boolean =>
    Array.isArray(value) && hasEnds(value[0]) && !mentions(key, 'demands');
  return memberOf(root, EDGE_LISTS) ?? membersOf(root).find(isLinks)?.[1];
}

const isKey = (name: string): boolean => mentions(name, 'id') || says(name, 'name');

/** The nodes under their usual names, or else the records that the first link's source is one of. */
function nodeList(root: JsonObject): unknown {
  const edges = edgeList(root);
  const link = new Map(Array.isArray(edges) ? membersOf(edges[0]) : []);
  const source = textOf(link.get(endNames([...link.keys()])?.[0] ?? ''));
  const isSource = (record: unknown): boolean =>
    !hasEnds(record) && membersOf(record).some(([key, value]) => isKey(key) && textOf(value) === source);
  const holdsSource = (value: unknown): boolean => source !== '' && Array.isArray(value) && value.some(isSource);
  return memberOf(root, NODE_LISTS) ?? Object.values(root).find(holdsSource);
}

/** NetworkX's dictionary of dictionaries: `{ "A": { "B": 5 }, "B": { "C": 2 } }`, or of lists: `{ "A": ["B"] }`. */
function isAdjacency(json: unknown): boolean {
  const rows = membersOf(json);
  const ends = new Set(rows.flatMap(([, row]) => neighboursIn(row).map(([end]) => end)));
  return (
    rows.every(([, row]) => isObject(row) || Array.isArray(row)) &&
    rows.filter(([name]) => ends.has(name)).length * 2 >= Math.max(1, rows.length)
  );
}

/** Each with its cost or its attributes, if any. In a list, a neighbour is a name or `[name, cost]`. */
function neighboursIn(row: unknown): [string, unknown][] {
  if (!Array.isArray(row)) return membersOf(row);
  return row.map((item: unknown) =>
    Array.isArray(item) && item.length === 2 ? [textOf(item[0]), item[1]] : [textOf(item), undefined],
  );
}

/** The object that holds the lists, which JSON Graph Format and others put one level down. */
export function nodeLinkRoot(json: unknown): JsonObject | undefined {
  // A bare list of records is a list of links if they have two ends, and otherwise of nodes.
  if (Array.isArray(json) && json.length > 0) {
    const isLink = Array.isArray(json[0]) || hasEnds(json[0]) || bestHeading(namesOf(json[0]), 'target');
    return isLink ? { links: json } : { nodes: json };
  }
  const inner = isObject(json) ? [Array.isArray(json.graphs) && json.graphs[0], ...Object.values(json)] : [];
  const root = [json, ...inner]
    .filter(isObject)
    .find((each) => memberOf(each, [...NODE_LISTS, 'demands']) ?? edgeList(each));
  return root ?? (isAdjacency(json) ? { links: json } : undefined);
}

/** NetworkX's node-link and adjacency forms, D3's, Graphology's and JSON Graph Format. */
export function readNodeLink(root: JsonObject, context: FileContext, json: unknown): Inventory {
  const { origin } = context;
  const list = nodeList(root);
  const nodes: GraphNode[] = Array.isArray(list)
    ? list.map((item, index) => nodeOf(item, index, root))
    : membersOf(list).map(([key, item]) => ({ line: lineOf(item, lineOf(list)), key, attributes: attributesOf(item) }));

  const pairs = (list: unknown, value: string): GraphEdge[] =>
    withIds(
      nodes,
      Array.isArray(list) ? list.map((item) => edgeOf(item, value, origin, lineOf(root))) : nested(list, value),
    );
  const neighbours = edgeList(root) || context.role === 'sites' ? undefined : neighboursName(nodes);
  const edges = neighbours ? listedByNodes(nodes, neighbours) : pairs(edgeList(root), 'weight');
  // What `solve --json` prints has a route for each demand, and lists that follow from its links.
  const isDesign =
    ('cost' in root || context.records !== undefined) &&
    Array.isArray(root.routes) &&
    objectsIn(root.routes).every((route) => 'via' in route);
  const demandList = memberOf(root, ['demands']) ?? memberOf(root.graph, ['demands']);
  const routes = isDesign ? objectsIn(root.routes).map(({ source, target }) => [source, target]) : undefined;
  const demands = pairs(demandList ?? routes, 'volume');
  for (const [key, member] of isDesign ? [] : membersOf(root)) {
    const isUsed =
      [list, edgeList(root), demandList, root.adjacency].includes(member) ||
      (key === 'edges' && isRepeat(member, root.links));
    if (Array.isArray(member) && member.length > 0 && !isUsed) origin.warn(0, `its list ${quoted(key)} is left out.`);
  }
  if (isObject(json) && Array.isArray(json.graphs) && json.graphs.length > 1)
    origin.warn(0, 'only the first of its graphs is read.');
  const crs = isObject(root.graph) ? root.graph.crs : undefined;
  const all = nodes.length > 0 ? nodes : nodesAtEnds(edgeList(root));
  return graphInventory({ nodes: all, edges, demands, neighbours, crs }, context);
}

/** A file for every version of NetworkX has its links under both names. */
const isRepeat = (edges: unknown, links: unknown): boolean => objectsIn(edges).length === objectsIn(links).length;

/** Some dialects keep attributes in an object of their own. */
export function attributesOf(item: unknown): Map<string, unknown> {
  const found = new Map<string, unknown>();
  for (const [key, value] of membersOf(item)) {
    if (!isObject(value) || says(key, 'source') || says(key, 'target')) found.set(key, value);
    else if (value.type === 'Point' && Array.isArray(value.coordinates))
      found.set('longitude', value.coordinates[0]).set('latitude', value.coordinates[1]);
    else if (says(key, 'cost') && 'value' in value)
      found.set(key, `${textOf(value.value)} ${textOf(value.unit)}`.trim());
    else if (/^(attributes|data|metadata|properties|location|geo)$/.test(key) || says(key, 'point'))
      for (const [name, inner] of membersOf(value)) if (!found.has(name)) found.set(name, inner);
  }
  return found;
}

/** Where there is no list of nodes, each link may describe both of its own. */
function nodesAtEnds(edges: unknown): GraphNode[] {
  const nodes = new Map<string, GraphNode>();
  for (const edge of objectsIn(edges)) {
    const ends = membersOf(edge).filter(([key, end]) => isObject(end) && (says(key, 'source') || says(key, 'target')));
    if (ends.length !== 2) return [];
    for (const [, end] of ends) {
      const [id, attributes] = [idOfEnd(end), attributesOf(end)];
      // A place given as `coordinates` is longitude and latitude, as in GeoJSON.
      const place = attributes.get('coordinates');
      if (Array.isArray(place)) attributes.set('longitude', place[0]).set('latitude', place[1]);
      if (!nodes.has(id)) nodes.set(id, { line: lineOf(end), key: id, attributes });
    }
  }
  return [...nodes.values()];
}

/** A D3 simulation replaces each end with its node. An end that has only a place goes by that. */
function idOfEnd(end: unknown): string {
  if (!isObject(end)) return textOf(end);
  return textOf(end.id ?? end.name ?? end.index ?? membersOf(end).map(([, value]) => value));
}

function nodeOf(item: unknown, index: number, root: JsonObject): GraphNode {
  const line = lineOf(root);
  if (!isObject(item)) return { line, key: textOf(item), attributes: new Map() };
  const attributes = attributesOf(item);
  // NetworkX keeps each node's neighbours in a list beside the nodes.
  if (Array.isArray(root.adjacency)) attributes.set('adjacency', root.adjacency[index]);
  const key = ID_NAMES.find((name) => attributes.has(name));
  const id = key === undefined ? String(index) : textOf(attributes.get(key));
  return { line: lineOf(item, line), key: id, attributes };
}

function edgeOf(item: unknown, valueName: string, origin: Origin, rootLine: number): GraphEdge {
  if (Array.isArray(item)) {
    const attributes = isObject(item[2]) ? attributesOf(item[2]) : new Map([[valueName, item[2]]]);
    return { line: lineOf(item[2]), source: textOf(item[0]), target: textOf(item[1]), attributes };
  }
  const line = lineOf(item, rootLine);
  const attributes = attributesOf(item);
  const names = [...attributes.keys()];
  const ends = endNames(names);
  // Both ends may be in one list.
  const both = ends ? undefined : names.find((name) => /^(ends|end_?points|nodes|sites|between)$/i.test(name));
  const values: unknown = ends?.map((name) => attributes.get(name)) ?? attributes.get(both ?? '');
  if (!Array.isArray(values) || values.length !== 2)
    throw origin.error(line, `a link or demand has no ${bestHeading(names, 'source') ? 'target' : 'source'}.`);
  for (const name of ends ?? [both ?? '']) attributes.delete(name);
  return { line, source: idOfEnd(values[0]), target: idOfEnd(values[1]), attributes };
}

/** Where there is no list of links, each node may list its neighbours, by name or with a cost. */
function neighboursName(nodes: readonly GraphNode[]): string | undefined {
  const isList = (name: string): boolean =>
    nodes.some(({ attributes }) => neighboursIn(attributes.get(name)).length > 0);
  return attributeNames(nodes).find((name) => (says(name, 'neighbour') || EDGE_LISTS.includes(name)) && isList(name));
}

function listedByNodes(nodes: readonly GraphNode[], list: string): GraphEdge[] {
  const edges = nodes.flatMap(({ line, key: id, attributes }) => {
    const row = attributes.get(list);
    const records = objectsIn(row).map((item): GraphEdge => {
      const own = attributesOf(item);
      const names = [...own.keys()];
      const key =
        (list === 'adjacency' && own.has('id') ? 'id' : bestHeading(names, 'target')) ?? names.find(isKey) ?? '';
      return { line: lineOf(item), source: id, target: textOf(own.get(key)), attributes: own };
    });
    return records.length > 0 ? records : nested({ [id]: row }, 'weight').map((edge) => ({ ...edge, line }));
  });
  return withIds(nodes, edges, ['target']);
}

/** `{ "A": { "B": 5 } }`. */
function nested(table: unknown, valueName: string): GraphEdge[] {
  return membersOf(table).flatMap(([source, row]) =>
    neighboursIn(row).map(([target, value]): GraphEdge => {
      const attributes: Attributes = isObject(value) ? attributesOf(value) : new Map([[valueName, value]]);
      return { line: lineOf(value, lineOf(row)), source, target, attributes };
    }),
  );
}

/**
 * An end is a node's id or else, as in D3 and older NetworkX, its name, its place in the list, or its coordinates.
 * Nodes with no `id` are numbered from 0, which a key of their own such as `node_id` comes before.
 */
function withIds(
  nodes: readonly GraphNode[],
  edges: GraphEdge[],
  ends: readonly ('source' | 'target')[] = ['source', 'target'],
): GraphEdge[] {
  type Way = (node: GraphNode, index: number) => unknown;
  const names = attributeNames(nodes);
  const by =
    (name = ''): Way =>
    (node) =>
      node.attributes.get(name);
  const at = (...axes: Topic[]): Way => {
    const headings = axes.map((axis) => bestHeading(names, axis) ?? '');
    return (node) => headings.map((name) => node.attributes.get(name));
  };
  const keys = names.filter((name) => mentions(name, 'id')).map(by);
  const ways: Way[] = [
    ...(names.some((name) => ID_NAMES.includes(name)) || !nodes.every(({ key }, i) => key === String(i)) ? [] : keys),
    (node) => node.key,
    (node) => node.attributes.get('name') ?? node.attributes.get('label'),
    (_, index) => index,
    ...names.filter((name) => isKey(name) || says(name, 'point')).map(by),
    ...[at('longitude', 'latitude'), at('latitude', 'longitude'), at('x', 'y')],
  ];
  for (const way of ways) {
    const ids = new Map(nodes.map((node, index) => [textOf(way(node, index)), node.key]));
    if (ids.size < nodes.length || !edges.every((edge) => ends.every((end) => ids.has(edge[end])))) continue;
    const idOf = (edge: GraphEdge, end: 'source' | 'target'): string =>
      (ends.includes(end) && ids.get(edge[end])) || edge[end];
    return edges.map((edge) => ({ ...edge, source: idOf(edge, 'source'), target: idOf(edge, 'target') }));
  }
  return edges;
}
