import { coordinateOf } from '../coordinates';
import type { Inventory, SiteRecord } from '../inventory';
import { quoted, type FileContext, type Origin } from '../origin';
import { sndlibInventory, type SndlibNetwork } from './sndlib-network';
import { wordLines, type WordLine } from '../text/lines';

export function readSndlib(text: string, context: FileContext): Inventory {
  const { origin } = context;
  const type = /^\s*\?SNDlib[^\n]*?type:\s*(\w+)/i.exec(text)?.[1] ?? 'network';
  if (type.toLowerCase() !== 'network') throw origin.error(1, `it is an SNDlib ${type}, not a network.`);
  const sections = sectionsOf(text, origin);
  const entries = (name: string): WordLine[] => (sections.get(name) ?? []).map(withoutEmptyLists);
  const network = {
    sites: entries('NODES').map((entry) => siteOf(entry, origin)),
    links: entries('LINKS').map((entry) => linkOf(entry, origin)),
    demands: entries('DEMANDS').map((entry) => demandOf(entry, origin)),
  };
  const missing = ['NODES', 'LINKS', 'DEMANDS'].find((name) => !sections.has(name));
  if (missing) origin.warn(0, `it has no ${missing} section. Is it cut short?`);
  return sndlibInventory(network, context);
}

/** The lines of each `NAME ( … )`. */
function sectionsOf(text: string, origin: Origin): Map<string, WordLine[]> {
  const sections = new Map<string, WordLine[]>();
  let open: { name: string; line: number; entries: WordLine[] } | undefined;
  let depth = 0;
  for (const entry of wordLines(text.replace(/^[ \t]*\?.*|(?<!\S)#.*/gm, '').replace(/[()]/g, ' $& '))) {
    const { line, words } = entry;
    if (!open) {
      if (words[1] !== '(' || (words.length > 2 && words.slice(2).join('') !== ')'))
        throw origin.error(line, `expected a section such as “NODES (”, and found ${quoted(words.join(' '))}.`);
      open = { name: words[0].toUpperCase(), line, entries: [] };
      if (sections.has(open.name)) throw origin.error(line, `there is a second ${open.name} section.`);
      sections.set(open.name, open.entries);
    }
    // META holds free text, whose brackets need not match.
    if (open.name !== 'META' || line === open.line || words.length === 1)
      for (const word of words) depth += word === '(' ? 1 : word === ')' ? -1 : 0;
    if (line !== open.line && (depth > 0 || words.length > 1)) open.entries.push(entry);
    if (depth <= 0) [open, depth] = [undefined, 0];
  }
  if (open) throw origin.error(open.line, `the ${open.name} section is never closed. Is the file cut short?`);
  return sections;
}

/** An entry may end in lists of options that hold nothing: `( ) ( )`. */
function withoutEmptyLists({ line, words }: WordLine): WordLine {
  let end = words.length;
  while (words[end - 2] === '(' && words[end - 1] === ')') end -= 2;
  return { line, words: words.slice(0, end) };
}

function siteOf({ line, words }: WordLine, origin: Origin): SiteRecord {
  const [key, opening, x, y, closing] = words;
  if (words.length === 1) return { line, key };
  if (opening !== '(' || closing !== ')' || words.length > 5)
    throw origin.error(line, 'expected a node: “id ( longitude latitude )”.');
  return { line, key, location: { x: coordinateOf(x, origin, line), y: coordinateOf(y, origin, line) } };
}

function linkOf({ line, words }: WordLine, origin: Origin): SndlibNetwork['links'][number] {
  const [, opening, source, target, closing, capacity, capacityCost, , setUp, bracket = '(', ...listed] = words;
  if (opening !== '(' || closing !== ')' || setUp === undefined || bracket !== '(')
    throw origin.error(line, 'expected a link: “id ( source target ) capacity cost routing_cost setup_cost ( … )”.');
  const modules = listed.filter((word) => word !== ')');
  return { line, source, target, setUp, installed: [capacity, capacityCost], modules };
}

function demandOf({ line, words }: WordLine, origin: Origin): SndlibNetwork['demands'][number] {
  const [, opening, source, target, closing, unit, value, pathLimit] = words;
  if (opening !== '(' || closing !== ')' || value === undefined || words.length > 8)
    throw origin.error(line, 'expected a demand: “id ( source target ) routing_unit value max_path_length”.');
  return { line, source, target, value, unit, pathLimit };
}
