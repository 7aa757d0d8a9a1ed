import { checkLimit } from '../../../network/limits';
import { counted, formatNumber } from '../../../wording';
import type { LinkRecord } from '../inventory';
import { quoted, type Origin } from '../origin';
import { amountOf } from '../text/amounts';
import type { WordLine } from '../text/lines';

/** A `KEYWORD : value` line, with the lines of numbers under it if it begins a section. */
export interface Entry {
  readonly line: number;
  readonly value: string;
  readonly rows: WordLine[];
}

export interface Node {
  readonly line: number;
  readonly key: string;
  readonly axes: readonly number[];
}

/** The columns that a row holds, from the first up to but not the last. One triangle by columns is the other by rows. */
function spanOf(format: string, row: number, size: number): readonly [number, number] {
  if (format === 'FULL_MATRIX') return [0, size];
  const diagonal = Number(format.includes('DIAG'));
  return /^UPPER.*ROW|^LOWER.*COL/.test(format) ? [row + 1 - diagonal, size] : [0, row + diagonal];
}

/** Every weight is a distance, so unlike in a planner's matrix a zero is a free link. */
export function explicitLinks(section: Entry, format: string, size: number, origin: Origin): LinkRecord[] {
  if (!/^(FULL_MATRIX|(UPPER|LOWER)(_DIAG)?_(ROW|COL))$/.test(format))
    throw origin.error(0, `${quoted(format)} is not an EDGE_WEIGHT_FORMAT.`);
  checkLimit('links', (size * (size - 1)) / 2);
  const spans = Array.from({ length: size }, (_, row) => spanOf(format, row, size));
  const needed = spans.reduce((sum, [first, end]) => sum + end - first, 0);
  const found = section.rows.reduce((sum, { words }) => sum + words.length, 0);
  if (found !== needed) {
    const shape = `${format} of ${counted(size, 'node')} has ${formatNumber(needed)} weights`;
    throw origin.error(section.line, `${shape}, but this section has ${formatNumber(found)}.`);
  }

  const keys = spans.map((_, i) => String(i + 1));
  const links: LinkRecord[] = [];
  let [lineIndex, wordIndex] = [0, 0];
  spans.forEach(([first, end], row) => {
    for (let column = first; column < end; column++, wordIndex++) {
      if (wordIndex === section.rows[lineIndex].words.length) [lineIndex, wordIndex] = [lineIndex + 1, 0];
      if (column === row) continue;
      const { line, words } = section.rows[lineIndex];
      const cost = amountOf(words[wordIndex], 'cost', origin, line);
      links.push({ line, source: keys[row], target: keys[column], cost });
    }
  });
  return links;
}

type Distance = (...differences: number[]) => number;

export const SPATIAL_DISTANCES: Readonly<Record<string, Distance>> = {
  EUC_3D: (x, y, z) => Math.sqrt(x * x + y * y + z * z),
  MAN_3D: (x, y, z) => x + y + z,
  MAX_3D: Math.max,
};

/** A network has two dimensions, so distances in three are listed. */
export function spatialLinks(nodes: readonly Node[], distance: Distance): LinkRecord[] {
  checkLimit('links', (nodes.length * (nodes.length - 1)) / 2);
  return nodes.flatMap((from, i) =>
    nodes.slice(i + 1).map(({ line, key, axes }) => ({
      line,
      source: from.key,
      target: key,
      cost: Math.round(distance(...axes.map((value, axis) => Math.abs(value - from.axes[axis])))),
    })),
  );
}

/** EDGE_LIST is pairs, and ADJ_LIST is a node and its neighbours up to a −1. A further −1 ends both. */
export function edgeData(section: Entry, format: string, origin: Origin): LinkRecord[] {
  const links: LinkRecord[] = [];
  let source: string | undefined;
  for (const { line, words } of section.rows) {
    for (const word of words) {
      if (word === '-1' && source === undefined) return links;
      if (source === undefined) source = word;
      else {
        if (word !== '-1' || format !== 'ADJ_LIST') links.push({ line, source, target: word, cost: null });
        if (word === '-1' || format !== 'ADJ_LIST') source = undefined;
      }
    }
  }
  throw origin.error(section.line, 'this section does not end in -1. Is the file cut short?');
}
