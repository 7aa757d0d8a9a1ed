import { checkLimit } from '../../../network/limits';
import type { Metric, Point } from '../../../network/network';
import { counted } from '../../../wording';
import { coordinateOf, placeSites } from '../coordinates';
import { checkEnds, inventoryOf, type Inventory, type LinkRecord, type SiteRecord } from '../inventory';
import { quoted, type FileContext, type Origin } from '../origin';
import { wordLines } from '../text/lines';
import { edgeData, explicitLinks, SPATIAL_DISTANCES, spatialLinks, type Entry, type Node } from './tsplib-links';

const METRICS: Readonly<Partial<Record<string, Metric>>> = {
  EUC_2D: 'tsplib-euclidean',
  CEIL_2D: 'tsplib-ceiling',
  MAN_2D: 'tsplib-manhattan',
  MAX_2D: 'tsplib-maximum',
  ATT: 'tsplib-att',
  GEO: 'tsplib-geo',
};

export function readTsplib(text: string, context: FileContext): Inventory {
  const { origin } = context;
  checkLimit('sites', Number(/^[ \t]*DIMENSION\W+(\d+)/im.exec(text)?.[1] ?? 0));
  const entries = entriesOf(text, origin);
  const need = (keyword: string): Entry => {
    const entry = entries.get(keyword);
    if (!entry) throw origin.error(0, `it has no ${keyword}.`);
    return entry;
  };
  const word = (keyword: string): string => entries.get(keyword)?.value.toUpperCase().split(/\s/)[0] ?? '';
  if (['TOUR', 'SOP'].includes(word('TYPE')))
    throw origin.error(need('TYPE').line, `a TSPLIB file of type ${word('TYPE')} holds no network.`);
  const size = /^\d+$/.test(word('DIMENSION')) ? Number(word('DIMENSION')) : NaN;
  if (!(size > 0)) throw origin.error(need('DIMENSION').line, 'DIMENSION must be the number of nodes.');

  const type = word('EDGE_WEIGHT_TYPE') || (entries.has('EDGE_WEIGHT_SECTION') ? 'EXPLICIT' : '');
  const edges = entries.get('EDGE_DATA_SECTION');
  const listed = edges && edgeData(edges, word('EDGE_DATA_FORMAT'), origin);
  const finish = (
    parts: Pick<Inventory, 'sites' | 'metric' | 'costsAreLengths'>,
    links: readonly LinkRecord[] = listed ?? [],
  ): Inventory => {
    checkEnds(parts.sites, listed ?? [], origin);
    return inventoryOf(origin, { ...parts, links: listed && links !== listed ? pricedFrom(links, listed) : links });
  };

  const metric = METRICS[type];
  if (metric) {
    const sites = nodesOf(need('NODE_COORD_SECTION'), size, 2, origin).map(({ line, key, axes: [a, b] }) => {
      const location: Point = type === 'GEO' ? { x: degreesOf(b), y: degreesOf(a) } : { x: a, y: b };
      return { line, key, location };
    });
    const meaning = type === 'GEO' ? 'geographic' : 'plane';
    context.account.coordinates = meaning;
    const corrected = (context.corrections.coordinates ?? meaning) !== meaning;
    return finish(corrected ? placeSites(sites, meaning, context, 'up') : { sites, metric });
  }
  if (Object.hasOwn(SPATIAL_DISTANCES, type)) {
    const nodes = nodesOf(need('NODE_COORD_SECTION'), size, 3, origin);
    return finish({ sites: nodes.map(drawnSite) }, spatialLinks(nodes, SPATIAL_DISTANCES[type]));
  }
  if (type !== 'EXPLICIT' && !(type === '' && listed))
    throw origin.error(need('EDGE_WEIGHT_TYPE').line, `distances of type ${quoted(type)} cannot be worked out.`);

  const display = entries.get('DISPLAY_DATA_SECTION') ?? entries.get('NODE_COORD_SECTION');
  const drawn = new Map(
    display?.rows.length ? nodesOf(display, size, 2, origin).map((n) => [n.key, drawnSite(n)]) : [],
  );
  const sites = Array.from({ length: size }, (_, i) => drawn.get(String(i + 1)) ?? { line: 0, key: String(i + 1) });
  if (type === '') return finish({ sites });
  need('EDGE_WEIGHT_FORMAT');
  return finish(
    { sites, costsAreLengths: true },
    explicitLinks(need('EDGE_WEIGHT_SECTION'), word('EDGE_WEIGHT_FORMAT'), size, origin),
  );
}

function entriesOf(text: string, origin: Origin): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  let section: Entry | undefined;
  for (const { line, words } of wordLines(text)) {
    if (words[0].toUpperCase() === 'EOF') break;
    const [, keyword, value] = (/^[a-z]/i.test(words[0]) && /^(\w+)\s*:?\s*(.*)$/.exec(words.join(' '))) || [];
    if (keyword && (!section || /_SECTION$/i.test(keyword) || words.slice(0, 2).join('').includes(':'))) {
      const entry: Entry = { line, value, rows: [] };
      entries.set(keyword.toUpperCase(), entry);
      section = /_SECTION$/i.test(keyword) ? entry : undefined;
      if (value) section?.rows.push({ line, words: value.split(' ') });
    } else if (section) section.rows.push({ line, words });
    else throw origin.error(line, `expected a keyword or a section, and found ${quoted(words.join(' '))}.`);
  }
  return entries;
}

function nodesOf({ line, rows }: Entry, size: number, dimensions: number, origin: Origin): Node[] {
  const nodes = rows.map(({ line, words: [key, ...axes] }) => {
    if (axes.length !== dimensions) throw origin.error(line, `expected a node's number and ${dimensions} coordinates.`);
    return { line, key: key.replace(/^0+(?=\d)/, ''), axes: axes.map((axis) => coordinateOf(axis, origin, line)) };
  });
  if (nodes.length !== size)
    throw origin.error(line, `DIMENSION is ${size}, but this section has ${counted(nodes.length, 'node')}.`);
  return nodes;
}

function drawnSite({ line, key, axes: [x, y] }: Node): SiteRecord {
  return { line, key, position: { x, y } };
}

/** GEO writes degrees and minutes as DDD.MM. The degrees are truncated, as in the code behind the published optima. */
function degreesOf(value: number): number {
  const degrees = Math.trunc(value);
  return degrees + (5 * (value - degrees)) / 3;
}

function pricedFrom(complete: readonly LinkRecord[], listed: readonly LinkRecord[]): LinkRecord[] {
  const wanted = new Set(listed.flatMap(({ source, target }) => [`${source} ${target}`, `${target} ${source}`]));
  return complete.filter(({ source, target }) => wanted.has(`${source} ${target}`));
}
