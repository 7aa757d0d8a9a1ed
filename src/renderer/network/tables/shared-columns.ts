import { isNumeric } from '../../../core/formats/read/values/numbers';
import { memoize } from '../../../core/memoize';
import { decimalPlaces } from '../../../core/network/decimals';
import type { Network, Pair, Site, SiteId } from '../../../core/network/network';
import { siteName } from '../../../core/network/sites';
import { formatNumber } from '../../../core/wording';
import type { Column } from '../../ui/table/columns';
import { typedText } from '../../ui/typed-number';

export const collator = new Intl.Collator(undefined, { numeric: true });

const nameRanks = memoize((sites: readonly Site[]) => {
  const sorted = sites.toSorted((a, b) => collator.compare(a.name, b.name));
  return new Map(sorted.map(({ id }, rank) => [id, rank]));
});

export function siteColumn<Row>(
  network: Network,
  label: string,
  siteOf: (row: Row) => SiteId | null | undefined,
): Column<Row> {
  const ranks = nameRanks(network.sites);
  return {
    label,
    text: (row) => {
      const id = siteOf(row);
      return id === null || id === undefined ? '' : siteName(network, id);
    },
    sortKey: (row) => ranks.get(siteOf(row) ?? -1),
  };
}

export function endColumns<Row extends Pair>(network: Network): Column<Row>[] {
  return [
    { ...siteColumn(network, 'From', (row) => row.source), isKey: true },
    { ...siteColumn(network, 'To', (row) => row.target), isKey: true },
  ];
}

const SHOWN_DIGITS = 5;
const MOST_PLACES = 3;
// Inter's widths at the table's size, and the room for padding and the sort arrow.
const [DIGIT_WIDTH, LETTER_WIDTH, CELL_PADDING, HEADER_PADDING] = [8.5, 6, 14, 22];

export const headingWidth = (label: string): number => LETTER_WIDTH * label.length + HEADER_PADDING;
export const figureWidth = (figure: string): number => DIGIT_WIDTH * (figure.length + 1) + CELL_PADDING;

/** As wide as its largest figure, with as many decimals in every row. Hovering, editing and copying give all of them. */
export function figureColumn<Row, Model = Network>(
  label: string,
  rows: readonly Row[],
  figureOf: (row: Row) => number | null | undefined,
): Column<Row, Model> {
  let [largest, needed] = [0, 0];
  for (const row of rows) {
    const figure = figureOf(row) ?? 0;
    largest = Math.max(largest, Math.abs(figure));
    if (needed < MOST_PLACES) needed = decimalPlaces(figure, needed);
  }
  const places = Math.max(0, Math.min(needed, MOST_PLACES, SHOWN_DIGITS - largest.toFixed(0).length));
  const { format } = new Intl.NumberFormat('en-US', { minimumFractionDigits: places, maximumFractionDigits: places });
  // A small figure must not pass for zero.
  const rounded = (figure: number): string =>
    figure && Math.abs(figure) < 10 ** -places ? formatNumber(figure) : format(figure);
  const written = (write: (figure: number) => string) => (row: Row) => {
    const figure = figureOf(row);
    return figure === null || figure === undefined ? '' : write(figure);
  };
  const width = Math.max(figureWidth(format(largest)), headingWidth(label));
  return {
    label,
    width,
    numeric: true,
    text: written(rounded),
    exact: written(typedText),
    sortKey: figureOf,
    accepts: isNumeric,
  };
}

export const endsOf = ({ source, target }: Pair): SiteId[] => [source, target];
