import { decodeHTMLStrict } from 'entities/decode';
import { pointOf } from '../coordinates';
import type { Inventory } from '../inventory';
import { READ_LIMITS, TOO_DEEP } from '../limits';
import { quoted, type FileContext, type Origin } from '../origin';
import { countLineBreaks } from '../text/lines';
import { textOf } from './attributes';
import { graphInventory } from './graph-inventory';

interface GmlList {
  readonly line: number;
  readonly entries: [key: string, value: string | GmlList][];
}

export function readGml(text: string, context: FileContext): Inventory {
  const { origin } = context;
  const [graph, second] = lists(parseGml(text, origin), 'graph');
  if (!graph) throw origin.error(0, 'it has no graph.');
  if (second) origin.warn(second.line, 'only the first of its graphs is read.');
  const nodes = lists(graph, 'node').map((node) => {
    const [box] = lists(node, 'graphics');
    const centre = lists(box, 'center')[0] ?? box;
    return {
      line: node.line,
      key: textOf(valueOf(node, 'id') ?? valueOf(node, 'name') ?? valueOf(node, 'label')),
      attributes: attributesOf(node),
      location: pointOf(valueOf(centre, 'x'), valueOf(centre, 'y'), origin, node.line),
    };
  });
  const edges = lists(graph, 'edge').map((edge) => ({
    line: edge.line,
    source: textOf(valueOf(edge, 'source')),
    target: textOf(valueOf(edge, 'target')),
    attributes: attributesOf(edge),
  }));
  const groups = new Set(nodes.filter(({ attributes }) => attributes.get('isGroup') === '1').map(({ key }) => key));
  return graphInventory({ nodes, edges, groups, crs: valueOf(graph, 'crs') }, context);
}

function lists(parent: GmlList | undefined, name: string): GmlList[] {
  return (parent?.entries ?? []).flatMap(([key, value]) =>
    typeof value !== 'string' && key.toLowerCase() === name ? [value] : [],
  );
}

function valueOf(parent: GmlList | undefined, name: string): string | undefined {
  return parent?.entries.find(([key, value]) => typeof value === 'string' && key.toLowerCase() === name)?.[1] as string;
}

/** NetworkX writes a list as a key that repeats, which is how a `pos` comes. */
function attributesOf(item: GmlList): Map<string, unknown> {
  const found = new Map<string, unknown>();
  for (const [key, value] of item.entries) {
    if (typeof value !== 'string' || /^(id|source|target)$/i.test(key)) continue;
    const known = found.get(key);
    if (known === undefined) found.set(key, value);
    else if (key === 'pos' && typeof known === 'string') found.set(key, [known, value]);
  }
  const drawnLabel = valueOf(lists(item, 'labelgraphics')[0], 'text');
  return found.has('label') || !drawnLabel ? found : found.set('label', drawnLabel);
}

function parseGml(text: string, origin: Origin): GmlList {
  const open: GmlList[] = [{ line: 0, entries: [] }];
  let key: string | undefined;
  let line = 1;
  for (const [token] of text.matchAll(/\n|#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    const list = open[open.length - 1];
    if (token === '\n') line++;
    else if (token[0] === '#') continue;
    else if (key === undefined) {
      if (token === ']' && open.length > 1) open.pop();
      else if (/^[\p{L}_]/u.test(token)) key = token;
      else throw origin.error(line, `expected a key, and found ${quoted(token)}.`);
    } else if (token === ']') throw origin.error(line, `${quoted(key)} has no value.`);
    else {
      const value = token === '[' ? { line, entries: [] } : token[0] === '"' ? unquoted(token, origin, line) : token;
      list.entries.push([key, value]);
      key = undefined;
      if (typeof value === 'string') line += countLineBreaks(token);
      else if (open.push(value) > READ_LIMITS.nesting) throw origin.error(line, TOO_DEEP);
    }
  }
  if (open.length > 1) throw origin.error(open[open.length - 1].line, 'this [ is never closed. Is the file cut short?');
  return open[0];
}

/** GML names its letters as HTML does. */
function unquoted(token: string, origin: Origin, line: number): string {
  if (token.length < 2 || !token.endsWith('"')) throw origin.error(line, 'a quotation mark is never closed.');
  return decodeHTMLStrict(token.slice(1, -1));
}
