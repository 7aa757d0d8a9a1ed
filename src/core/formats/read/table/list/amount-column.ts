// Which column of a list of pairs holds the cost or the volume.
import { listed } from '../../../../wording';
import { areDesignLinks } from '../../../design-columns';
import { whyNoLength } from '../../map/false-lengths';
import { isNoWholeCost, says, tokensOf, totalAmong } from '../../text/headings';
import type { Topic } from '../../text/vocabulary';
import { isBlank } from '../../values/blanks';
import { isNumeric, roughNumber } from '../../values/numbers';
import type { NumberRules, WrittenAmounts } from '../../values/quantities';
import { rateIn } from '../../values/rates';
import { headsUnits } from '../../values/units';
import { geometryKind, shapeIn } from '../../values/wkt';
import { textAt, type Row } from '../cells/grid';
import { Assignment, countsRows, hasFractions, headed, headedExactly, isAbout } from '../columns';
import { nameOfColumn, referenceTo, shareOf, withValues, type Column } from '../columns';
import type { Assigned, Doubt } from '../layout';
import { isLikelyAttribute } from './attribute-columns';
import type { ListTable } from './header';

const NO_AMOUNTS: readonly Topic[] = ['id', 'other', 'latitude', 'longitude', 'x', 'y', 'source', 'target'];
const NOT = { cost: [...NO_AMOUNTS, 'volume'], volume: [...NO_AMOUNTS, 'distance', 'time'] } as const;

// Numbers that cannot be read must be refused by line, not passed over.
const hasDigits = (column: Column): boolean => shareOf(column, (value) => /\d/.test(value) || isBlank(value)) >= 0.5;
// "E1" and "5k" are as often a name and a price.
const holdsRates = (column: Column): boolean =>
  shareOf(column, (value) => /g|b|stm|oc/i.test(value) && rateIn(value)) > 0.5;

/**
 * Finds the costs or the volumes among the columns of a list or the attributes of a graph, and names the others that
 * could have been them. `aboutPairs` may be taken under an unknown heading, if they pass `mayGuess`.
 */
export function assignAmount(
  left: Assignment,
  aboutPairs: readonly Column[],
  field: 'cost' | 'volume',
  { header, body, sure, columns, origin }: Pick<ListTable, 'header' | 'body' | 'sure' | 'columns' | 'origin'>,
  mayGuess = (column: Column): boolean => field === 'volume' || !header || couldBeCost(column, aboutPairs),
): { isHeaded: boolean; doubts: Doubt[] } {
  const route = columns[left.fields.route ?? -1] as Column | undefined;
  const isFalseLength = ({ heading, cells }: Column): boolean =>
    route !== undefined &&
    whyNoLength(heading, cells, (row) =>
      geometryKind(route.cells[row]) ? shapeIn(route.cells[row], origin, body[row].line).parts : [],
    ) !== undefined;
  const used = withValues(left.free).filter(
    (column) => !column.geometry && !isFalseLength(column) && !isLikelyAttribute(column, 'demands', 'links'),
  );
  const named = headed(used, field).filter((column) => hasDigits(column) || says(column.heading, field));
  // What describes a link is what a demand asks for.
  const isRate = (column: Column): boolean =>
    holdsRates(column) ||
    (hasDigits(column) && /bandwidth|bandbreite|capacity|speed|[mg]bps|^bw$/i.test(column.heading));
  const byHeading = field === 'volume' && named.length === 0 ? used.filter(isRate) : named;
  const unexplained = used.filter(
    (column) =>
      aboutPairs.includes(column) &&
      !isAbout(column, NOT[field]) &&
      !holdsRates(column) &&
      !(column.index === 0 && !column.isAttribute && countsRows(column)) &&
      (column.numeric || (!header && used.length === 1 && (hasDigits(column) || column.values.some(isNumeric)))),
  );
  const totals = unexplained.filter((column) => says(column.heading, 'total') && !column.isAttribute);
  // A layer from a GIS has many numbers that are no cost.
  const isLayer = route && header && unexplained.length > 1;
  const guessable = unexplained.filter((column) => totals.includes(column) || (!isLayer && mayGuess(column)));
  const ranked = withTotalFirst(byHeading.length > 0 ? [...new Set([...byHeading, ...totals])] : guessable);

  const isOpen = field === 'volume' && header && left.isOpen(field);
  const ways = isOpen ? bothWays(used.filter(hasDigits), byHeading.length > 0 ? ranked[0] : undefined) : undefined;
  const amount = left.assign(field, ways?.[0] ?? ranked[0]);
  if (field === 'volume') left.assign('returnVolume', ways?.[1]);
  const others = ways ? [] : ranked.filter((column) => column !== amount);
  const isHeaded = byHeading.length > 0;
  const offer = (message: string, label: string, other?: Column) => ({
    isHeaded,
    doubts: [{ message, instead: [label, { columns: { [field]: other ? referenceTo(other) : null } }] } as const],
  });
  // An exported design has its cost, and then facts such as length and load.
  if (!left.isOpen(field) || areDesignLinks(columns.map(({ heading }) => heading))) return { isHeaded, doubts: [] };
  if (!amount && unexplained.length === 1)
    return offer(`${nameOfColumn(unexplained[0])} could be a ${field}, but is left out.`, 'Use it', unexplained[0]);
  if (!amount || (others.length === 0 && (isHeaded || !sure || field === 'volume'))) return { isHeaded, doubts: [] };
  const next = others.at(0);
  const passed = next ? `, not ${listed(others.map(nameOfColumn))}` : '';
  const label = next ? `Use ${next.isAttribute ? nameOfColumn(next) : `column ${next.index + 1}`}` : 'Leave it out';
  return offer(`${field}s are taken from ${nameOfColumn(amount)}${passed}.`, label, next);
}

/** A list that heads its capacities in known words would have called a cost a cost. Numbers below 1 are chances. */
function couldBeCost(column: Column, columns: readonly Column[]): boolean {
  const isChance =
    !/^[wcd]?$/i.test(column.heading) &&
    hasFractions(column) &&
    shareOf(column, (value) => roughNumber(value) < 1) === 1;
  return !isChance && !columns.some((other) => other.numeric && isAbout(other, ['other']));
}

const WAYS =
  /^(ab ba|az za|12 21|od do|in out|(in|out)bound \w+bound|(up|down)\w* (up|down)\w*|[tr]x [tr]x|f\w*w\w*d (rev|back|bwd|ret)\w*|hin (zu)?ruck)$/;

/** The volumes there and back: "volume_ab" and "volume_ba", "A to B" and "B to A", or "trips" and "return trips". */
function bothWays(columns: readonly Column[], likeliest?: Column): readonly [Column, Column] | undefined {
  const areOpposite = ([a, b]: readonly Column[]): boolean => {
    const [there, back] = [a, b].map(({ heading }) => tokensOf(heading));
    const own = [there.filter((word) => !back.includes(word)), back.filter((word) => !there.includes(word))].flat();
    const isMirrored = own.length === 0 && String(there) !== String(back);
    return (
      isMirrored ||
      WAYS.test(own.join(' ')) ||
      WAYS.test(own.toReversed().join(' ')) ||
      /^(reverse|return|back)$/.test(own.join(' '))
    );
  };
  return columns
    .flatMap((a, i) => columns.slice(i + 1).map((b) => [a, b] as const))
    .find(
      (pair) =>
        (likeliest ? pair.includes(likeliest) : !isAbout(pair[0], ['distance', 'time', 'id', 'socket'])) &&
        areOpposite(pair),
    );
}

/** The values in some of a list's columns, one column after another, with their units if those have a column too. */
export function amountsIn(
  rows: readonly Row[],
  { columns }: Assigned,
  taken: readonly (number | undefined)[],
  rules: NumberRules,
): WrittenAmounts {
  const units = columns.find(({ heading }) => headsUnits(heading))?.index;
  return {
    ...rules,
    values: taken.flatMap((column = -1) => rows.map(({ cells }) => cells[column])),
    lineOf: (index) => rows[index % rows.length].line,
    heading: columns[taken[0] ?? -1]?.heading,
    unitOf: units === undefined ? undefined : (index) => textAt(rows[index % rows.length], units),
  };
}

/** A total beside its parts is the amount: by its heading, or by adding up. */
function withTotalFirst(amounts: readonly Column[]): readonly Column[] {
  if (headedExactly(amounts.slice(0, 1), 'price')) return amounts;
  const isSum = (total: Column): boolean => {
    const parts = amounts.filter(
      (part) => part !== total && isAbout(part, ['distance']) === isAbout(total, ['distance']),
    );
    const addsUp = (value: string, row: number): boolean => {
      const sum = parts.reduce((all, { cells }) => all + (roughNumber(cells[row]) || 0), 0);
      return sum > 0 && Math.abs(sum - roughNumber(value)) <= 1e-4 * sum;
    };
    return parts.length > 1 && !isNoWholeCost(total.heading) && total.values.length > 1 && shareOf(total, addsUp) > 0.9;
  };
  const named = totalAmong(amounts.map(({ heading }) => heading));
  const total = amounts.slice(0, 12).find(isSum) ?? amounts.find(({ heading }) => heading === named);
  return total ? [total, ...amounts.filter((column) => column !== total)] : amounts;
}
