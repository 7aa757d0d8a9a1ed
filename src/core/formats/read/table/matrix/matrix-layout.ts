import { LIMITS } from '../../../../network/limits';
import { mentions } from '../../text/headings';
import { withoutPointZero } from '../../text/names';
import { isVoid } from '../../values/blanks';
import { isNumeric, roughNumber } from '../../values/numbers';
import { filled, textAt, widest, widthOf, type Cell, type Grid, type Row } from '../cells/grid';
import { chosenColumns, columnsOf } from '../columns';
import { despiteHint, hintOf, isMatrixKind, type Expectations, type Headed, type Layout } from '../layout';
import { weigh, WEIGHTS } from '../weights';
import { blocksOf, isTotalLabel, splitsOf } from './bare-blocks';
import { isValue, labelKey, labelledBlock, type Block } from './labelled-block';

/** This many rows and columns are looked at. */
const SAMPLE = 40;

interface Judged extends Block {
  readonly plausibility: number;
  readonly sure: boolean;
}

/** The table as a matrix, in each way that it could be one. */
export function matrixLayouts(grid: Grid, expected: Expectations): Layout[] {
  const { corrections } = expected;
  const isCertain = isMatrixKind(corrections.kind);
  if (grid.rows.length > 2 * LIMITS.sites && !isCertain) return [];
  const chosenLabels = ({ header, body }: Headed): number | null | undefined => {
    const chosen = chosenColumns(columnsOf(header, body.slice(0, 5)), { columns: { name: corrections.columns?.name } });
    return typeof chosen === 'string' ? undefined : chosen.name && chosen.name.index;
  };

  const labelled = corrections.columns?.name === null ? undefined : labelledBlock(grid.rows, corrections.headerRow);
  const judged: Judged[] = [];
  if (labelled)
    judged.push({ ...judgeLabelled(labelled, grid, expected), labels: chosenLabels(labelled) ?? labelled.labels });
  if (!judged[0]?.sure) {
    const splits = splitsOf(grid, corrections.headerRow);
    const blocks = splits.flatMap((split) => blocksOf(split, chosenLabels(split)));
    judged.push(...blocks.flatMap((block) => judgeBare(block, expected, isCertain) ?? []));
    // What is said to be a matrix is read as one, so that the fault in it is named.
    if (isCertain && judged.length === 0 && splits.length > 0)
      judged.push({ ...splits[splits.length - 1], labels: 0, first: 1, plausibility: 0, sure: true });
  }
  return judged.map(({ header, body, labels, first, plausibility, sure }) => ({
    ...{ header, body, fields: { name: labels }, columns: [], firstValue: first, plausibility, sure },
    ...kindOf(grid, { header, body }, expected),
  }));
}

/** The top left of a block's values. `null` is a cell with no amount. */
function valuesOf({ body, first }: Block, size: number): (number | null)[][] {
  const valueOf = (cell: Cell | undefined): number | null => (isVoid(cell) ? null : roughNumber(cell ?? ''));
  const count = Math.min(size, SAMPLE);
  return body.slice(0, count).map(({ cells }) => Array.from({ length: count }, (_, i) => valueOf(cells[first + i])));
}

/** What a square of values has in common with a matrix of costs. */
function shapeOf(values: readonly (readonly (number | null)[])[]): { emptyDiagonal: boolean; symmetric: boolean } {
  const diagonal = values.map((row, i) => row[i]);
  // A solver's input may have -1 or 9999 all along it.
  const isFiller = (value: number | null): boolean =>
    value === diagonal[0] && /^(-1|9{3,}|10{3,})$/.test(String(value));
  return {
    emptyDiagonal: diagonal.every((value) => value === null || value === 0 || isFiller(value)),
    symmetric: values.every((row, i) => row.every((value, j) => value === values[j][i])),
  };
}

function hasSecondDiagonal(values: readonly (readonly (number | null)[])[]): boolean {
  const beside = [values.slice(1).map((row, i) => row[i]), values.slice(0, -1).map((row, i) => row[i + 1])];
  return beside.some((line) =>
    line.every((value) => value === line[0] && value !== null && /^(0|-1|9{3,})$/.test(String(value))),
  );
}

function judgeLabelled(block: Block, { rows }: Grid, { knownNetwork, corrections }: Expectations): Judged {
  const { labels = 0 } = block;
  const body = block.body.filter((row) => isNumeric(textAt(row, labels)));
  const header = block.header as Row;
  const corner = textAt(header, labels);
  const names = body.map((row) => withoutPointZero(textAt(row, labels)));
  const values = valuesOf({ ...block, body }, body.length);
  const shape = shapeOf(values);
  const across = new Set(filled(header).map((cell) => labelKey(String(cell))));
  const words = block.body.filter((row) => !isValue(row.cells[labels]) && across.has(labelKey(textAt(row, labels))));
  const isPlain = words.length > 1 || body.length < 2 || !isValue(corner) || corrections.headerRow !== undefined;
  // A blank corner is how labels begin, unless the whole diagonal is blank.
  const isUnderNames = rows
    .slice(0, SAMPLE)
    .some(
      (row) =>
        row.line < header.line &&
        filled(row).length >= body.length &&
        filled(row).length > 1 &&
        !row.cells.some(isNumeric) &&
        widthOf(row) === widthOf(header),
    );
  if (isPlain || (corner === '' && values.some((row, i) => row[i] !== null)))
    return { ...block, plausibility: WEIGHTS.labels.agreeing, sure: true };

  // The first row and column are then either the sites' numbers or the first site's costs.
  const numbers = names.map(Number);
  const costs = values.flat().filter((value): value is number => Boolean(value));
  const areWhole = names.every((name) => /^\d+$/.test(name)) && new Set(names).size === names.length;
  const rise = areWhole && numbers.every((number, i) => i === 0 || number > numbers[i - 1]);
  const median = costs.toSorted((a, b) => a - b)[costs.length >> 1];
  const othersRise = values.every((row, i) =>
    row.every((value, j) => j <= i + 1 || Number(value) > Number(row[j - 1])),
  );
  const span = Math.max(...numbers) - Math.min(...numbers) + 1;
  const asLabels = weigh(WEIGHTS.numbers, {
    unfit: !areWhole || (widthOf(header) - block.first !== body.length && corner !== ''),
    rising: rise,
    consecutive: rise && span === numbers.length,
    dense: numbers.length >= 6 && span <= 3 * numbers.length,
    blankCorner: corner === '',
    knownSites: names.every(knownNetwork.hasSite),
  });
  const contrast = weigh(WEIGHTS.contrast, {
    // Where sites lie along a line, or are numbered by distance, every row rises.
    narrow: rise && ((span * 3 < median && !othersRise) || span * 20 < median),
    larger: Math.min(...numbers) > 3 * Math.max(...costs),
    wholeAmongFractions: costs.filter((cost) => !Number.isInteger(cost)).length * 2 > costs.length,
    asymmetric: !shape.symmetric,
    tooFewForCosts: body.length < 3 && !isUnderNames,
  });
  return {
    ...block,
    plausibility: WEIGHTS.numbers.any + weigh(WEIGHTS.square, shape) + asLabels + contrast,
    sure: false,
  };
}

/** Without labels that agree, a matrix shows itself by being square with nothing on its diagonal, or by its corner. */
function judgeBare(block: Block, expected: Expectations, isCertain: boolean): Judged | undefined {
  const { header, body, first, labels } = block;
  const hasTotalRow = isTotalLabel(body[body.length - 1].cells[labels ?? -1]);
  const hasTotalColumn = isTotalLabel(header && filled(header).at(-1));
  let end = Number(labels) > first ? Number(labels) : widest(header ? [header, ...body] : body);
  const holdsRemarks = (column: number): boolean =>
    body.some(({ cells }) => !isValue(cells[column])) && !body.some(({ cells }) => isNumeric(cells[column] ?? ''));
  while (end > first + body.length && holdsRemarks(end - 1)) end--;
  const width = end - first - Number(hasTotalColumn);
  const size =
    body.length - Number(hasTotalRow || (hasTotalColumn && labels === undefined && body.length === width + 1));
  const room = Math.max(end, body[0].cells.length) - first;
  // A lower triangle has nothing to write in its last column.
  const isWideEnough = header
    ? widthOf(header) - first >= size
    : room >= size || body[0].cells.slice(first).every(isVoid);
  const isSquare = size >= 3 && width <= size + Number(hasTotalRow) && width >= size - 1 && isWideEnough;
  const shape = isSquare ? shapeOf(valuesOf(block, size)) : undefined;
  // Travel within a zone takes some time, but less than travel to any other.
  const isLeastOnDiagonal =
    isSquare &&
    size > 3 &&
    valuesOf(block, size).every((row, i) => row.every((value, j) => i === j || Number(value) > Number(row[i])));
  const isMatrix =
    shape?.emptyDiagonal ||
    isLeastOnDiagonal ||
    (size > 3 && shape?.symmetric) ||
    (isSquare && size > 7 && !header && labels === undefined);
  const isCrossed = isCrossTable(block, expected, isCertain);
  if (!isMatrix && !isCrossed && !isCertain) return undefined;

  const names = labels === undefined ? [] : body.slice(0, size).map((row) => textAt(row, labels));
  const headings = header?.cells.slice(first, first + width) ?? [];
  const areNames = (cells: readonly Cell[]): boolean =>
    cells.length > 0 && new Set(cells).size === cells.length && cells.filter(isValue).length * 2 < cells.length;
  const count = (cells: readonly Cell[]): boolean => cells.every((cell, i) => Number(cell) === Number(cells[0]) + i);
  const areOdd = (cells: readonly Cell[]): number =>
    Number(!isCrossed && cells.length > 0 && !areNames(cells) && !count(cells));
  const byValues = weigh(WEIGHTS.square, {
    ...shape,
    oblong: !isSquare,
    leastOnDiagonal: isLeastOnDiagonal && !shape?.emptyDiagonal,
    // A title would pass for the first row of a triangle, and a diagonal of 99999 for costs next to a blank one.
    secondDiagonal: isSquare && hasSecondDiagonal(valuesOf(block, size)),
    threeColumns: !header && end < 4 && body.every((row) => filled(row).length === 3),
  });
  const byLabels = weigh(WEIGHTS.labels, {
    crossed: isCrossed,
    namesAcross: areNames(headings),
    namesDown: areNames(names),
    loneFirst: isSquare && labels !== undefined && !header && filled(body[0]).length === 1 && width < size,
    neitherNamesNorCounts: areOdd(headings) + areOdd(names),
  });
  return { ...block, plausibility: byValues + byLabels, sure: isCertain };
}

/** Origins down the side and other destinations along the top, with a corner that is blank or reads "From/To". */
function isCrossTable({ header, body, labels, first }: Block, expected: Expectations, isCertain: boolean): boolean {
  if (!header || labels !== first - 1) return false;
  const { role, knownNetwork } = expected;
  const across = header.cells.slice(first).filter((cell) => cell !== '');
  const down = body.map((row) => textAt(row, labels));
  const isSite = (cell: Cell): boolean => role === 'demands' && knownNetwork.hasSite(String(cell));
  // Pandas heads a list ",0,1" too, which is why the labels may not begin with 0.
  const areSites = across[0] !== '0' && [...across, down[0]].every(isSite);
  // A site and then a number are the rest of a demand.
  const namesSites =
    !(across.length === 2 && isNumeric(across[1])) && across.some((cell) => !isNumeric(cell) && isSite(cell));
  const describes = (cell: Cell): boolean =>
    (['cost', 'latitude', 'x'] as const).some((topic) => mentions(String(cell), topic));
  return (
    (/^$|[\\/]/.test(textAt(header, labels)) || isCertain || namesSites) &&
    across.length >= (areSites ? 1 : 2) &&
    !across.some(describes) &&
    (areSites || !down.every(isNumeric)) &&
    new Set(down).size === down.length
  );
}

/** The words around a matrix: its sheet's or file's name, its titles and its corner. */
export function captionsOf({ rows }: Grid, { header, body }: Headed, label: string): string[] {
  const top = Math.min(header?.line ?? Infinity, body.find(({ line }) => line > 0)?.line ?? 0);
  const titles = rows.slice(0, SAMPLE).filter(({ line }) => line < top);
  return [label, ...titles.map((row) => filled(row).join(' ')), String(header?.cells[0] ?? '')];
}

function kindOf(grid: Grid, table: Headed, expected: Expectations): Pick<Layout, 'kind' | 'doubts'> {
  const { corrections, role, label, knownNetwork, isWholeNetwork } = expected;
  if (corrections.kind) return { kind: corrections.kind, doubts: [] };
  if (role === 'demands') return { kind: 'od-matrix', doubts: [] };
  const hint = captionsOf(grid, table, label).map(hintOf).find(Boolean);
  const hasTotals = table.header?.cells.some((cell) => mentions(String(cell), 'total'));
  const guess = hint ?? (knownNetwork.hasLinks && (hasTotals || !role) ? 'demands' : 'links');
  if (guess === 'links') return { kind: 'cost-matrix', doubts: [] };
  if (isWholeNetwork) return { kind: 'cost-matrix', doubts: [despiteHint('od-matrix')] };
  const message = 'it is taken as a matrix of demands, since there are links already.';
  return { kind: 'od-matrix', doubts: hint ? [] : [{ message, instead: ['Read as costs', { kind: 'cost-matrix' }] }] };
}
