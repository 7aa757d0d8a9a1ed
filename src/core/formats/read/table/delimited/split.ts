import Papa from 'papaparse';
import type { Separator } from '../../corrections';

export const DELIMITERS = { comma: ',', semicolon: ';', tab: '\t', bar: '|' } as const;

export const WORDS = { space: /"[^"]*(?:""[^"]*){0,99}"(?!\S)|[^ \t]+/g, aligned: /[^ \t]+(?: [^ \t]+)*/g } as const;

export interface Split {
  /** Blank lines included, so that lines can be counted. */
  readonly rows: string[][];
  /** The first row with a quotation mark out of place. */
  readonly misquoted?: number;
}

export function splitText(text: string, separator: Separator): Split {
  if (separator === 'space' || separator === 'aligned')
    return { rows: text.split('\n').map((line) => line.match(WORDS[separator])?.map(unquoted) ?? []) };
  const delimiter = DELIMITERS[separator];
  const { data, errors } = Papa.parse<string[]>(withQuotesFirst(text, delimiter), { delimiter, newline: '\n' });
  return { rows: data, misquoted: errors.find(({ type }) => type === 'Quotes')?.row };
}

function unquoted(word: string): string {
  return word.length > 1 && word[0] === '"' && word.endsWith('"') ? word.slice(1, -1).replaceAll('""', '"') : word;
}

/** People type `A, "B, north"`, but in CSV a quotation mark counts only at the very start of a cell. */
function withQuotesFirst(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  const cell = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*){0,99}") *(?=[${delimiter}]|$)`, 'gm');
  return text.replace(cell, '$1$2');
}
