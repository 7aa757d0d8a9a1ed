import type { Separator } from '../../corrections';
import { commonest } from '../cells/grid';
import { WORDS } from './split';

type Gap = 'space' | 'aligned' | 'tab';

const SAMPLE = { characters: 500_000, lines: 300 };

/** A comma that is not inside a number. */
const FREE_COMMA = /(?<!\d),|,(?!\d)/;

/** The first lines of a text, with each quoted cell cut down to one letter. */
class Sample {
  readonly lines: readonly string[];

  constructor(text: string) {
    this.lines = text
      .slice(0, SAMPLE.characters)
      .replace(/"[^"]*"/g, 'q')
      .split('\n', SAMPLE.lines)
      .filter((line) => line.trim() !== '' && !/^\s*(#|%|\/\/)\s/.test(line));
  }

  having(mark: RegExp): number {
    return this.lines.filter((line) => mark.test(line.trim())).length;
  }

  /** Every line has this mark equally often, and twice at least. */
  isEven(mark: string): boolean {
    const widths = this.lines.map((line) => line.split(mark).length);
    return widths.every((width) => width > 2 && width === widths[0]);
  }

  #widths(separator: Gap): number[] {
    const cut = (line: string) => (separator === 'tab' ? line.trimEnd().split('\t') : line.match(WORDS[separator]));
    return this.lines.map((line) => cut(line)?.length ?? 0);
  }

  /** How many lines have the usual number of cells when cut this way, counting only those with two or more. */
  agreeing(separator: Gap): number {
    const widths = this.#widths(separator).filter((width) => width > 1);
    const usual = commonest(widths);
    return widths.filter((width) => width === usual).length;
  }

  /** How often that number changes from one line to the next, which in a text of several tables is seldom. */
  changes(separator: Gap): number {
    return this.#widths(separator).filter((width, i, all) => width !== all[i - 1]).length;
  }
}

export function guessSeparator(text: string, mayBeNamesOnly: boolean): Separator {
  const sample = new Sample(text);
  const rare = rareSeparator(sample);
  if (rare) return rare;
  if (isSeparatedByCommas(sample)) return 'comma';
  // A list of names, one to a line, has no separator at all.
  const hasColumns =
    sample.having(/\d\s+[-\d]|transit/i) > 0 || (!mayBeNamesOnly && sample.having(/\s/) * 2 > sample.lines.length);
  return hasColumns ? spacing(sample) : 'comma';
}

/** A tab, semicolon or bar is seldom there by chance, while commas and spaces are also inside names and numbers. */
function rareSeparator(sample: Sample): Separator | undefined {
  const marks = [
    ['tab', /[^,;|\s] *\t/],
    ['semicolon', /;./],
    ['bar', /\|/],
  ] as const;
  const [{ separator, count }] = marks
    .map(([separator, mark]) => ({ separator, count: sample.having(mark) }))
    .sort((a, b) => b.count - a.count);
  const all = sample.lines.length;
  const beatsCommas = count >= 0.75 * sample.having(FREE_COMMA) && count * 4 >= sample.having(/,/);
  if (count === 0 || !beatsCommas || count * 2 <= Math.min(sample.agreeing('space'), all - 3)) return undefined;
  if (count < all && sample.isEven(',')) return undefined;
  if (separator !== 'tab' || sample.agreeing('tab') === all || (sample.isEven('\t') && !sample.having(/\t\t/)))
    return separator;
  // A matrix pasted with a blank diagonal has as many words on every line, too.
  if (/^\t[^\t]/.test(sample.lines[0]) && !sample.lines[1]?.startsWith('\t')) return 'tab';
  const lastBlanks = sample.lines.map((line) => line.split('\t').lastIndexOf(''));
  if (all > 3 && lastBlanks.every((column, i) => column === lastBlanks[0] + i)) return 'tab';
  // Tabs that only line columns up come in runs of any length, or mixed with spaces.
  const padded = (['aligned', 'space'] as const).find((each) => sample.agreeing(each) === all);
  // Under one-word titles, a program that splits at any white space lets its users mix the two.
  const isMixed =
    sample.having(/^\S+$/) > 1 && !sample.having(/\t\t/) && sample.changes('space') + 1 < sample.changes('tab');
  return padded ?? (isMixed ? 'space' : 'tab');
}

function isSeparatedByCommas(sample: Sample): boolean {
  const withCommas = sample.lines.filter((line) => line.includes(','));
  const hasOnlyDecimals = (line: string): boolean => {
    const words = line.trim().split(/\s+/);
    return words.length > 2 && words.every((word) => !word.includes(',') || /^[-\d.]+,[\d.]+$/.test(word));
  };
  if (withCommas.every(hasOnlyDecimals)) return false;
  return withCommas.length * 2 >= sample.agreeing('space') || sample.having(/,[^,]*,/) > 1;
}

/** Where wide gaps make an even table, a single space is inside a name. */
function spacing(sample: Sample): Separator {
  const all = sample.lines.length;
  if (sample.having(/\d \d(?!\d\d\b)/) * 3 > all) return 'space';
  const [aligned, spaced] = [sample.agreeing('aligned'), sample.agreeing('space')];
  return aligned > spaced || (aligned === spaced && sample.having(/\S {2,}\S/) * 2 > all) ? 'aligned' : 'space';
}
