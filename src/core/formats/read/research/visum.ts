import { tidy } from '../../../network/decimals';
import { checkLimit } from '../../../network/limits';
import { formatNumber } from '../../../wording';
import type { Inventory } from '../inventory';
import type { FileContext } from '../origin';
import type { Row } from '../table/cells/grid';
import { readTables } from '../table/tables';
import { amountOf } from '../text/amounts';
import { wordLines } from '../text/lines';

/**
 * PTV's matrices, which SUMO reads too: `$O` lists pairs, and `$V` has the zones and then every value. With an M, a
 * mode comes first. Without an N, there follow a period and a factor that multiplies each value.
 */
export function readVisum(text: string, context: FileContext): Inventory[] {
  const { origin } = context;
  const [mark, ...lines] = wordLines(text.replace(/^\*.*|^\$NAMES[^]*/gm, ''));
  const [, form, options] = /^\$([OV])([MNR]*)/.exec(mark?.words[0] ?? '') ?? [];
  if (!form) throw origin.error(1, 'expected a VISUM matrix, which begins with $O or $V.');
  const head = lines.splice(0, Number(options.includes('M')) + (options.includes('N') ? 0 : 2));
  const written = options.includes('N') ? undefined : head.at(-1);
  if (written && written.words.length > 1) throw origin.error(written.line, 'expected the factor, after the period.');
  const factor = written ? amountOf(written.words[0], 'volume', origin, written.line) : 1;
  if (factor !== 1) origin.warn(written?.line ?? 0, `its values are multiplied by its factor, ${factor}.`);

  const rows: Row[] = [{ line: mark.line, cells: ['from zone', 'to zone', 'volume'] }];
  const add = (line: number, source: string, target: string, value = ''): void => {
    const volume = value === '-' ? 0 : tidy(factor * amountOf(value, 'volume', origin, line));
    if (volume > 0) rows.push({ line, cells: [source, target, volume] });
  };
  if (form === 'O') for (const { line, words } of lines) add(line, words[0], words[1], words[2]);
  else {
    const [count, ...values] = lines.flatMap(({ line, words }) => words.map((word) => ({ line, word })));
    const zones = values.splice(0, Number(count?.word)).map(({ word }) => word);
    checkLimit('sites', zones.length);
    if (zones.length === 0 || values.length !== zones.length ** 2)
      throw origin.error(0, `it has ${formatNumber(values.length)} values for ${zones.length} zones. Is it cut short?`);
    values.forEach(({ line, word }, i) =>
      add(line, zones[Math.floor(i / zones.length)], zones[i % zones.length], word),
    );
  }
  return readTables([{ title: '', origin, rows, preset: { headerRow: mark.line } }], context);
}
