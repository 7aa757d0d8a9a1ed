import { quoted, type Origin } from '../../origin';
import { mentions, says } from '../../text/headings';
import { isBlank } from '../../values/blanks';
import { splitPoint } from '../../values/degrees';
import { isNumeric } from '../../values/numbers';
import { geometryKind } from '../../values/wkt';
import { commonest, filled, firstWithCells, sameCells, textAt, widest } from '../cells/grid';
import type { Cell, Grid, Row } from '../cells/grid';
import type { Chosen, Column } from '../columns';
import { TITLE_ROWS, type Expectations, type Headed, type Layout } from '../layout';
import { weigh, WEIGHTS } from '../weights';
import { wholeHeader } from './header-tiers';
import { counterpartsAmong, isPlainHeader, namesColumns, type Test } from './header-words';

/** Where a list begins, with what speaks for that. */
export type HeaderOption = Headed & Pick<Layout, 'plausibility' | 'sure' | 'doubts'>;

/** A list under one header, with what its first rows show, and the columns that the planner has named. */
export interface ListTable extends HeaderOption {
  readonly columns: readonly Column[];
  readonly chosen: Chosen;
  readonly origin: Origin;
}

const SAMPLE_ROWS = 5000;
/** The rows under a header that show what its columns hold. */
const ROWS_BELOW = 20;
/** A row with less than this for it is not worth trying as a header. */
const HOPELESS = -2;

interface Top {
  readonly rows: readonly Row[];
  /** How many cells most rows fill. */
  readonly usual: number;
  /** The first row that is more than a title. */
  readonly first: number;
  readonly isSite: (name: string) => boolean;
}

function splitAt(grid: Grid, headerRow: number): Headed {
  if (headerRow === 0) return { body: grid.rows.slice(topOf(grid, () => false).first) };
  const index = grid.rows.findIndex(({ line }) => line === headerRow);
  if (index < 0) throw grid.origin.error(headerRow, 'this is blank or past the end, so it cannot be the header.');
  return { header: grid.rows[index], body: grid.rows.slice(index + 1) };
}

/** A list under its likeliest header, and the same without one. The likelier of the two comes first. */
export function headerOptions(grid: Grid, { corrections, knownNetwork }: Expectations): HeaderOption[] {
  const { rows, separator } = grid;
  if (corrections.headerRow !== undefined)
    return [{ ...splitAt(grid, corrections.headerRow), plausibility: 0, sure: true, doubts: [] }];
  const top = topOf(grid, knownNetwork.hasSite);
  const title = { line: rows[0].line, message: `${shown(rows[0])} is taken as a title, and skipped.` };
  const bare = { body: rows.slice(top.first), plausibility: 0, sure: false, doubts: top.first > 0 ? [title] : [] };

  const judged = rows.slice(0, TITLE_ROWS).map((_, index) => ({ index, ...judgeAsHeader(top, index) }));
  const { index, plausibility, sure } = judged.reduce((best, next) =>
    next.plausibility > best.plausibility || (next.plausibility === best.plausibility && !best.sure) ? next : best,
  );
  if (plausibility < HOPELESS) return [bare];
  const row = rows[index];
  const { header: whole, end } = wholeHeader(rows, index);
  const header = withRowNames(whole, rows.slice(end, end + 3), separator);
  const doubts = sure ? [] : [{ line: row.line, message: `${shown(row)} is taken as the header.` }];
  const headed = { header, body: rows.slice(end), plausibility, sure, doubts };
  // Under known words, a list that cannot be read is refused, and not read some other way.
  if (sure && plausibility > 0) return [headed];
  return plausibility > 0 ? [headed, bare] : [bare, headed];
}

function topOf({ rows, separator }: Grid, isSite: Top['isSite']): Top {
  const widths = rows.slice(0, 200).map((row) => filled(row).length);
  // In a short table, its titles may be as many as its rows of any one width.
  const titles = widths.findIndex((width) => width > 1);
  const usual = commonest(
    titles > 0 && widths.filter((width) => width > 1).length > titles ? widths.slice(titles) : widths,
  );
  const wide = firstWithCells(rows.slice(0, TITLE_ROWS), Math.min(usual, 2));
  return { rows, usual, first: wide + Number(isPreamble(rows.slice(wide), usual, separator)), isSite };
}

const shown = (row: Row): string => quoted(filled(row).join(', '));
const isFigure = (cell: Cell): boolean =>
  isNumeric(cell) || splitPoint(String(cell)) !== undefined || geometryKind(String(cell)) !== undefined;

function judgeAsHeader(top: Top, index: number): Pick<HeaderOption, 'plausibility' | 'sure'> {
  const { rows, usual, first } = top;
  const row = rows[index];
  if (lettersColumns(top, index) || numbersColumns(top, index))
    return { plausibility: WEIGHTS.words.lettersOrCounts, sure: true };
  const words = filled(row).map(String);
  const isPlain =
    isPlainHeader(row) || (rows.length === 1 && words.filter((word) => mentions(word, 'latitude')).length > 1);
  const below = rows.slice(index + 1, index + 1 + ROWS_BELOW);
  if (!isPlain && (index < first || below.length === 0 || words.length < Math.min(usual, 2)))
    return { plausibility: -Infinity, sure: false };

  const cellsAt = (column: number): Cell[] => below.map(({ cells }) => cells[column]).filter((cell) => !isBlank(cell));
  const all = Array.from({ length: Math.min(100, widest(below)) }, (_, i) => ({
    heading: textAt(row, i),
    cells: cellsAt(i),
  }));
  const columns = all.filter(({ cells }) => cells.length > 0);
  const ofFigures = columns.filter(({ cells }) => cells.filter(isFigure).length * 2 >= cells.length);
  const isOverFigures = ofFigures.some(({ heading }) => !isBlank(heading) && !isFigure(heading));
  const hasFigures = (below.length > 0 ? ofFigures.map(({ heading }) => heading) : words).some(isFigure);
  const unheaded = columns.filter(({ heading }) => heading === '').length / Math.max(1, columns.length);

  const pairsEnds =
    words.length <= 100 &&
    counterpartsAmong(
      words.filter((word) => word.length > 1),
      String,
    ).length > 0;
  const hasKnownWord = words.some((word) => isQuantity(word, says) || isSiteHeading(word) || says(word, 'point'));
  const hintsAtWords = namesColumns(row, mentions) || (isOverFigures && words.some((w) => isQuantity(w, mentions)));
  // "From, To" heads a list even where a site is called so. "Start, End, 9" does not.
  const isBeyondDoubt = !hasFigures && (isPlain || (isOverFigures && words.some((word) => isQuantity(word, says))));
  const isData = !isBeyondDoubt && namesSites(top, index);
  const isLikeData = (above: Row): boolean =>
    filled(above).length >= Math.max(usual, 2) && (ofFigures.length === 0 || above.cells.some(isFigure));
  const isMeaningful = isPlain || hasKnownWord || hintsAtWords;
  const byWords = weigh(WEIGHTS.words, {
    plain: isPlain,
    known: hasKnownWord,
    hinted: hintsAtWords,
    pairedEnds: pairsEnds,
    qualified: qualifiesOwnWords(row) && !below.some(qualifiesOwnWords),
    meaningless: !isMeaningful && !pairsEnds && !isOverFigures,
  });
  const byPlace = weigh(WEIGHTS.row, {
    overFigures: isOverFigures,
    overSites: !isData && filled(below[0] ?? row).some((cell) => !isNumeric(cell) && top.isSite(String(cell))),
    hasFigures,
    hasGaps: unheaded,
    namesSites: isData,
    underData: rows.slice(first, index).some(isLikeData),
  });
  const marksEnds = pairsEnds && (isOverFigures || words.some((word) => /end|side/i.test(word)));
  return { plausibility: WEIGHTS.row.any + byWords + byPlace, sure: !isData && (isMeaningful || marksEnds) };
}

/** "Feeder, Feeder type, Spur, Spur type": two of its cells say more about two others. */
function qualifiesOwnWords(row: Row): boolean {
  const words = filled(row).slice(0, 30).map(String);
  const isQualified = (word: string): boolean =>
    words.some((other) => other.startsWith(word) && /^[ _]\p{L}/u.test(other.slice(word.length)));
  return new Set(words.filter(isQualified)).size > 1;
}

/** A row is data if one of its words is a known site, or comes again further down. */
function namesSites({ rows, isSite }: Top, index: number): boolean {
  const words = new Set(filled(rows[index]).filter((cell) => !isNumeric(cell)));
  const recurs = (row: Row): boolean => row.cells.some((cell) => words.has(cell)) && !sameCells(row, rows[index]);
  return (
    words.size > 0 &&
    ([...words].some((word) => isSite(String(word))) || rows.slice(index + 1, SAMPLE_ROWS).some(recurs))
  );
}

/** Two kinds of first line pass for a link: the counts of sites and links, and a title such as "Road costs 2026". */
function isPreamble([row, ...rest]: readonly Row[], usual: number, separator: Grid['separator']): boolean {
  if (rest.length < 2 || usual < 3) return false;
  const cells = filled(row);
  const sample = rest.slice(0, SAMPLE_ROWS);
  if (cells.length === 2 && isNumeric(cells[1])) {
    if (!isNumeric(cells[0])) return rest[0].line > row.line + 1 && !sample.some((each) => isNumeric(textAt(each, 1)));
    const ends = new Set(sample.flatMap((each) => each.cells.slice(0, 2)));
    return Number(cells[1]) === rest.length && Number(cells[0]) >= ends.size;
  }
  const hasNumberedEnds = (each: Row): boolean => each.cells.slice(0, 2).every(isNumeric);
  return (
    separator === 'space' &&
    cells.some(isNumeric) &&
    !cells.slice(0, 2).some(isNumeric) &&
    sample.every(hasNumberedEnds)
  );
}

/** "O, D" and "i, j" head the ends even where a site has one of these letters for a name, but not where both do. */
function lettersColumns({ rows, first, isSite }: Top, index: number): boolean {
  const words = filled(rows[index]).map(String);
  if (index !== first || words.some(isNumeric) || !/^(o d|i j|u v|s t)$/i.test(words.slice(0, 2).join(' ')))
    return false;
  const later = rows.slice(index + 1, SAMPLE_ROWS);
  const isUsed = (word: string): boolean => isSite(word) || later.some(({ cells }) => cells.includes(word));
  return later.length > 0 && !words.slice(0, 2).every(isUsed);
}

/** Pandas heads columns that have no names 0, 1, 2. */
function numbersColumns({ rows, first }: Top, index: number): boolean {
  const columns = rows[index].cells.flatMap((cell, column) => (cell === '' ? [] : column));
  const below = rows.slice(index + 1, index + 20);
  return (
    index === first &&
    below.length > 0 &&
    columns.length > 1 &&
    columns.every((column, i) => textAt(rows[index], column) === String(i)) &&
    below.every((row) => !isNumeric(textAt(row, columns[0])))
  );
}

/** R numbers its rows in a first column that has no heading. Between commas, a cell too many is more likely a split number. */
function withRowNames(header: Row, body: readonly Row[], separator: Grid['separator']): Row {
  const isNumbered = body.every(
    ({ cells }, i) => cells.length === header.cells.length + 1 && cells[0] === String(i + 1),
  );
  return isNumbered && separator !== 'comma' ? { ...header, cells: ['', ...header.cells] } : header;
}

function isSiteHeading(word: string): boolean {
  return says(word, 'name') || says(word, 'id');
}

function isQuantity(cell: Cell, test: Test): boolean {
  return test(String(cell), 'cost') || test(String(cell), 'volume');
}
