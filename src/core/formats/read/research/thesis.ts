import { checkLimit } from '../../../network/limits';
import { counted } from '../../../wording';
import { inventoryOf, type Inventory } from '../inventory';
import { quoted, type FileContext, type Origin } from '../origin';
import { hardlyMeet } from '../table/list/ends';
import { amountOf } from '../text/amounts';
import { wordLines, type WordLine } from '../text/lines';

/** The links file is `sites links` and then `i j cost`; the demands file is their count and then `i j`. */
export function readThesis(text: string, { origin, knownNetwork, role }: FileContext): Inventory {
  const [header] = wordLines(text.slice(0, text.search(/\S/) + 100));
  if (!header || header.words.length > 2 || !header.words.every((word) => /^\d+$/.test(word)))
    throw origin.error(header?.line ?? 0, 'expected the numbers of sites and links, or the number of demands.');
  const counts = header.words.map(Number);
  const kinds = counts.length === 1 ? (['demands'] as const) : (['sites', 'links'] as const);
  kinds.forEach((kind, i) => checkLimit(kind, counts[i]));
  const rows = wordLines(text).slice(1);

  if (counts.length === 1) {
    checkRows(origin, header, rows, 'demand', 'origin destination');
    if (
      role !== 'demands' &&
      !knownNetwork.hasLinks &&
      hardlyMeet(rows.length, new Set(rows.flatMap(({ words }) => words)).size)
    ) {
      const message = 'each line is read as a demand, though few of them meet. They could be the x and y of sites.';
      origin.offer(0, message, 'Read as sites', { format: 'table', table: { kind: 'sites' } });
    }
    const site = siteNumbers(origin, knownNetwork.hasSite('0') ? 0 : 1, Infinity);
    return inventoryOf(origin, {
      demands: rows.map(({ line, words }) => ({ line, source: site(words[0], line), target: site(words[1], line) })),
    });
  }
  checkRows(origin, header, rows, 'link', 'i j cost');
  const uses = (number: number): boolean => rows.some(({ words }) => words.slice(0, 2).includes(String(number)));
  const first = uses(0) && !uses(counts[0]) ? 0 : 1;
  if (first === 0) origin.warn(0, 'its sites are numbered from 0.');
  const site = siteNumbers(origin, first, first + counts[0] - 1);
  return inventoryOf(origin, {
    sites: Array.from({ length: counts[0] }, (_, i) => ({ line: header.line, key: String(first + i) })),
    links: rows.map(({ line, words: [source, target, cost] }) => ({
      line,
      source: site(source, line),
      target: site(target, line),
      cost: amountOf(cost, 'cost', origin, line),
    })),
  });
}

function checkRows(origin: Origin, header: WordLine, rows: readonly WordLine[], noun: string, shape: string): void {
  const width = shape.split(' ').length;
  const odd = rows.find(({ words }) => words.length !== width);
  if (odd) throw origin.error(odd.line, `expected ${quoted(shape)}, and found ${quoted(odd.words.join(' '))}.`);
  const declared = Number(header.words.at(-1));
  if (rows.length !== declared)
    throw origin.error(header.line, `it announces ${counted(declared, noun)}, but the file has ${rows.length}.`);
}

function siteNumbers(origin: Origin, first: number, last: number): (word: string, line: number) => string {
  return (word, line) => {
    const number = Number(word);
    if (Number.isInteger(number) && number >= first && number <= last) return String(number);
    throw origin.error(
      line,
      `${quoted(word)} is not a site's number, from ${first}${last < Infinity ? ` to ${last}` : ''}.`,
    );
  };
}
