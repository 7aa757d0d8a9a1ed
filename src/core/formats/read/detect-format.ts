import type { Format } from './corrections';
import type { Origin } from './origin';
import { otherXmlError, refuseOtherBinary, refuseOtherText } from './other-formats';
import { startsWith } from './text/decode';
import { wordLines } from './text/lines';

/** What a file that is not text is wrapped in. `compound` is the container of Office's old formats. */
export function containerOf(bytes: Uint8Array, origin: Origin): 'gzip' | 'zip' | 'compound' | undefined {
  refuseOtherBinary(bytes, origin);
  if (startsWith(bytes, [0x1f, 0x8b])) return 'gzip';
  if (startsWith(bytes, [0x50, 0x4b, 3, 4]) || startsWith(bytes, [0x50, 0x4b, 5, 6])) return 'zip';
  return startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]) ? 'compound' : undefined;
}

type TextFormat = Exclude<Format, 'xlsx'> | 'json';

/** JSON is told apart further once it is parsed. */
export function textFormat(text: string, origin: Origin): TextFormat {
  const start = text.slice(0, 65_536).trimStart();
  if (/^[ \t]*<(NUMBER OF \w+|END OF METADATA|TOTAL OD FLOW)>/im.test(start)) return 'tntp';
  if (/^node[ \t]+x\S*[ \t]+y\S*[ \t]+;/i.test(start)) return 'tntp';
  if (/^<([?!]|(\w+:)?(graphml|gexf|network|html|table|svg|kml|graph|gpx|osm|Document|Folder)[\s>])/i.test(start))
    return xmlFormat(start, origin);
  // A sequence of JSON texts may put a record separator before each (RFC 7464).
  if (/^\{\s*("|\}|$)|^\{\s*\n|^\[\s*([[{\]]|$)/.test(start.replace(/^(\/\/.*\n\s*)+|^\p{Cc}/u, ''))) return 'json';
  if (/^\$[OV][MNR]*(;\w+)*[ \t]*\n/.test(start)) return 'visum';
  if (/^\?SNDlib|^NODES[ \t]*\([ \t]*$/im.test(start)) return 'sndlib';
  if (/^[ \t]*(DIMENSION[ \t]*[: \t][ \t]*\d+[ \t]*$|EDGE_WEIGHT_TYPE[ \t]*:|NODE_COORD_SECTION)/im.test(start))
    return 'tsplib';
  refuseOtherText(start, origin);
  if (/(^|["\d][ \t]+)[ \t]*graph\s*\[/im.test(start)) return 'gml';
  // Cells pasted from a spreadsheet begin with a tab where the corner is blank.
  return isThesis(start) && !/^\t.*\n\S/.test(text.slice(0, 200)) ? 'thesis' : 'table';
}

function xmlFormat(start: string, origin: Origin): TextFormat {
  const elements = start.replace(/<!--[^]*?(-->|$)|<!DOCTYPE[^[>]*\[[^]*?(\]\s*>|$)/g, '');
  const root = /<(?:[\w.-]+:)?([\w.-]+)/.exec(elements)?.[1] ?? '';
  if (root === 'graphml' || root === 'gexf') return root;
  if (/^(kml|Folder|Placemark)$/.test(root) || (root === 'Document' && /kml|<Placemark/.test(elements))) return 'kml';
  if (root === 'demandSet' || (root === 'network' && /<(physicalTopology|demandSet|layer)\b|\bxCoord=/.test(elements)))
    return 'net2plan';
  if (root === 'network' && /sndlib|<(\w+:)?(networkStructure|meta|demands)\b/i.test(elements)) return 'sndlib-xml';
  throw otherXmlError(root, origin);
}

/** A line of counts, and then lines of one number more. */
function isThesis(start: string): boolean {
  const [header, ...rows] = wordLines(start).slice(0, 20);
  if (!header || header.words.length > 2 || !header.words.every((word) => /^\d+$/.test(word))) return false;
  if (rows.length === 0) return header.words.at(-1) === '0';
  // A count and as many points may be followed by a matrix.
  const count = Number(header.words[0]);
  if (header.words.length === 1 && count > 2 && wordLines(start)[count + 1]?.words.length === count) return false;
  const fitting = rows.filter(({ words }) => words.length === header.words.length + 1 && /^\d+$/.test(words[0]));
  return fitting.length * 2 > rows.length;
}
