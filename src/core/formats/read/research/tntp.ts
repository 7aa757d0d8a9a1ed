import { checkLimit } from '../../../network/limits';
import { counted, formatNumber } from '../../../wording';
import { lookLikeDegrees, OPEN_SEA, positionOf } from '../coordinates';
import { inventoryOf, type Inventory, type DemandRecord } from '../inventory';
import { choose } from '../graph/attributes';
import { quoted, type FileContext, type Origin } from '../origin';
import { placeListedSites } from '../table/list/site-list';
import { amountOf } from '../text/amounts';
import { wordLines, type WordLine } from '../text/lines';

// The columns of a network file after its two nodes, in their usual order.
const COLUMNS = ['capacity', 'length', 'free_flow_time', 'b', 'power', 'speed', 'toll'];

type Metadata = (tag: string) => number;

/** Any of TNTP's three files: the network, the trips or the nodes. */
export function readTntp(text: string, context: FileContext): Inventory {
  const metadata: Metadata = (tag) => Number(new RegExp(`<${tag}>[ \\t]*(\\S+)`, 'i').exec(text)?.[1]);
  const rows = wordLines(text.replace(/^[ \t]*<.*|~.*/gm, '').replace(/[;:]/g, ' '));
  if (/^origin/i.test(rows[0]?.words[0] ?? '')) return readTrips(rows, metadata, context.origin);
  if (/^node/i.test(rows[0]?.words[0] ?? '')) return readNodes(rows, context);
  return readLinks(rows, linkHeadings(text), metadata, context);
}

/** The header is usually a comment. Its headings may have spaces where tabs part them. */
function linkHeadings(text: string): string[] {
  const header = /^[~ \t]*((?:init|tail|from).*\b(?:term|head|to).*)/im.exec(text)?.[1] ?? '';
  return header
    .split(header.includes('\t') ? '\t' : ' ')
    .map((heading) =>
      heading
        .replace(/\(.*\)|;/g, '')
        .trim()
        .toLowerCase()
        .replaceAll(' ', '_'),
    )
    .filter((heading) => heading !== '');
}

function nodeOf(word: string | undefined, origin: Origin, line: number): string {
  if (!/^\d+(\.0*)?$/.test(word ?? '')) throw origin.error(line, `${quoted(word ?? '')} is not a node's number.`);
  return String(Number(word));
}

function readLinks(
  rows: readonly WordLine[],
  headings: readonly string[],
  metadata: Metadata,
  context: FileContext,
): Inventory {
  const { origin, corrections, account } = context;
  const body = /^[a-z]/i.test(rows[0]?.words[0] ?? '') ? rows.slice(1) : rows;
  const columnOf = (name: string): number =>
    headings.length === body[0]?.words.length && headings.includes(name)
      ? headings.indexOf(name)
      : 2 + COLUMNS.indexOf(name);
  const guess = ['length', 'free_flow_time'].find((name) =>
    body.some(({ words }) => Number(words[columnOf(name)]) !== 0),
  );
  const { value } = (account.costAttribute = choose(COLUMNS, guess ?? null, corrections.costAttribute, origin));
  if (value === 'free_flow_time' && !corrections.costAttribute)
    origin.warn(0, 'every length is 0, so a link costs its free-flow time.');
  const links = body.map(({ line, words }) => ({
    line,
    source: nodeOf(words[0], origin, line),
    target: nodeOf(words[1], origin, line),
    cost: value === null ? null : amountOf(words[columnOf(value)] ?? '', 'cost', origin, line),
  }));
  const announced = metadata('NUMBER OF LINKS');
  if (announced >= 0 && announced !== links.length)
    origin.warn(0, `it announces ${counted(announced, 'link')}, but has ${formatNumber(links.length)}.`);

  // Zones are sites even without links, since trips name them. Those below the first through node carry no traffic.
  // Some files number their nodes freely, and then there is no telling which are zones.
  const nodes = metadata('NUMBER OF NODES');
  const isFreelyNumbered = links.some(({ source, target }) => Math.max(Number(source), Number(target)) > nodes);
  const zones = (!isFreelyNumbered && metadata('NUMBER OF ZONES')) || 0;
  checkLimit('sites', zones);
  const keys = new Set(Array.from({ length: zones }, (_, i) => String(i + 1)));
  for (const { source, target } of links) keys.add(source).add(target);
  const firstThrough = metadata('FIRST THRU NODE');
  if (firstThrough > 1) origin.warn(0, `the nodes below ${firstThrough}, its first through node, are no-transit.`);
  const sites = Array.from(keys, Number)
    .sort((a, b) => a - b)
    .map((number) => ({ line: 0, key: String(number), noTransit: (number > 0 && number < firstThrough) || undefined }));
  return inventoryOf(origin, { sites, links, costsAreLengths: value === 'length' });
}

function readTrips(rows: readonly WordLine[], metadata: Metadata, origin: Origin): Inventory {
  const demands: DemandRecord[] = [];
  let [source, total] = ['', 0];
  for (const { line, words } of rows) {
    const begins = /^origin$/i.test(words[0]);
    if (begins) source = nodeOf(words[1], origin, line);
    for (let at = begins ? 2 : 0; at < words.length; at += 2) {
      const target = nodeOf(words[at], origin, line);
      const volume = amountOf(words[at + 1] ?? '', 'volume', origin, line);
      total += volume;
      if (volume > 0) demands.push({ line, source, target, volume });
    }
  }
  const announced = metadata('TOTAL OD FLOW');
  if (Math.abs(total - announced) > 0.001 * announced)
    origin.warn(0, `it announces ${formatNumber(announced)} trips, but has ${formatNumber(total)}.`);
  return inventoryOf(origin, { demands });
}

function readNodes(rows: readonly WordLine[], context: FileContext): Inventory {
  const { origin } = context;
  const [x, y] = /^(y|lat)/i.test(rows[0].words[1] ?? '') ? [2, 1] : [1, 2];
  checkLimit('sites', rows.length - 1);
  const sites = rows.slice(1).map(({ line, words }) => ({
    line,
    key: nodeOf(words[0], origin, line),
    location: positionOf([words[x], words[y]], origin, line),
  }));
  // Some files count miles from a corner of the town. A town's degrees have many decimals, and lie far from 0, 0.
  const distances = sites.map(({ location }) => Math.hypot(location.x, location.y));
  const [nearest, furthest] = [Math.min(...distances), Math.max(...distances)];
  const isSurveyed =
    rows.slice(1).some(({ words }) => /\.\d{2}\d*[1-9]/.test(words[x])) && nearest > Math.max(OPEN_SEA, furthest / 2);
  const areDegrees = lookLikeDegrees(sites) && (isSurveyed || /lat/i.test(rows[0].words[y] ?? ''));
  return inventoryOf(origin, placeListedSites(sites, { coordinates: areDegrees ? 'geographic' : 'plane' }, context));
}
