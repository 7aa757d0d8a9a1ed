import { quoted, type Origin } from '../origin';
import { plainWords } from './headings';

const YES = new Set(
  plainWords(
    'yes y true t 1 x on ✓ ✔ ja j wahr waar sant sand oui vrai sí verdadero vero sim verdadeiro tak prawda ano pravda ' +
      'igen igaz evet doğru kyllä tosi da да так истина ναι 是 はい 예',
  ),
);
const NO = new Set(
  plainWords(
    'no n false f 0 off - – nein falsch nee onwaar nej nei falskt falsk non faux falso não nie fałsz ne nepravda nem ' +
      'hamis hayır yanlış ei epätosi nu нет ні ложь όχι 否 いいえ 아니오',
  ),
);

const wordOf = (value: unknown): string => plainWords(String(value ?? '').replace(/^([01])[.,]0+$/, '$1')).join(' ');

export function isFlag(value: unknown): boolean {
  return YES.has(wordOf(value)) || NO.has(wordOf(value));
}

/** Yes or no, as people and spreadsheets write them. A blank is no, and any other word `undefined`. */
export function yesOrNo(value: unknown): boolean | undefined {
  const word = wordOf(value);
  return YES.has(word) || (word === '' || NO.has(word) ? false : undefined);
}

export function flagOf(value: unknown, heading: string, origin: Origin, line: number): boolean {
  const flag = yesOrNo(value);
  if (flag !== undefined) return flag;
  throw origin.error(line, `${quoted(value)} under ${quoted(heading)} is neither yes nor no.`);
}
